//! Real curves and surfaces as they come from a worker, ready to be drawn in any window.

use itertools::iproduct;
use serde::{Deserialize, Serialize};

use super::real::{Path, RealPolynomial};
use super::shape::tone_without_element;
use super::space_curve::trace;
use super::view::View;
use super::window::{Window, length};

const DEFAULT_WINDOW: Window = Window {
    centre: [0.0; 3],
    half: 3.0,
};

/// What is drawn in one colour: the zeros of a polynomial, or of a prime ideal.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Layer {
    pub name: String,
    /// Whether it belongs to the basis on show, and lights up with its element.
    pub is_element: bool,
    /// Irreducible, so each changes sign across its zeros where those form a curve or a surface.
    pub factors: Vec<RealPolynomial>,
    /// Equations that together give a curve in space.
    pub space_curve: Vec<RealPolynomial>,
    pub points: Vec<[f64; 3]>,
}

impl Layer {
    /// With nothing in it yet.
    pub fn named(name: String) -> Self {
        Self {
            name,
            ..Self::default()
        }
    }

    /// For [`Shape::of`](super::Shape::of), given its place among the layers.
    pub fn number(&self, place: usize) -> usize {
        if self.is_element {
            place
        } else {
            tone_without_element(place)
        }
    }

    fn shows_within(&self, half: f64) -> bool {
        let window = Window {
            half,
            ..DEFAULT_WINDOW
        };
        self.factors.iter().any(|f| changes_sign(f, half))
            || (!self.space_curve.is_empty() && !trace(&self.space_curve, &window).is_empty())
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Plot {
    /// Of two or three axes.
    pub names: Vec<String>,
    pub layers: Vec<Layer>,
    /// The basis, which a switch draws instead.
    pub other: Option<Vec<Layer>>,
    pub points: Vec<[f64; 3]>,
    pub path: Option<Path>,
    /// Until the user moves it.
    pub window: Window,
}

impl Plot {
    pub fn new(names: &[String], layers: Vec<Layer>) -> Self {
        Self {
            names: names.to_vec(),
            layers,
            other: None,
            points: Vec::new(),
            path: None,
            window: DEFAULT_WINDOW,
        }
    }

    /// With a window on the points, or else on the middle of the path, or else on every layer.
    pub fn fitted(mut self) -> Self {
        self.points.retain(|point| length(*point).is_finite());
        let mut points = self.points.clone();
        for layer in &mut self.layers {
            layer.points.retain(|point| length(*point).is_finite());
            points.extend(&layer.points);
        }
        if !points.is_empty() {
            self.window = window_around(&points);
        } else if let Some(path) = &self.path {
            self.window.half = half_width_for_path(path);
        } else {
            self.window.half = half_width_for_layers(&self.layers);
        }
        self.window = self.window.clamped();
        self
    }

    /// The window that the view asks for, if that is one for this plot.
    pub fn window_in(&self, view: &View) -> Window {
        match view.window.split_last() {
            Some((&half, centre)) if centre.len() == self.names.len() && half > 0.0 => {
                let centre = std::array::from_fn(|axis| centre.get(axis).copied().unwrap_or(0.0));
                Window { centre, half }.clamped()
            }
            _ => self.window,
        }
    }

    pub fn layers_in(&self, view: &View) -> &[Layer] {
        match &self.other {
            Some(basis) if view.shows_basis => basis,
            _ => &self.layers,
        }
    }
}

/// There must be at least one point.
fn window_around(points: &[[f64; 3]]) -> Window {
    let centre = std::array::from_fn(|axis| {
        let coordinates = points.iter().map(|point| point[axis]);
        let lowest = coordinates.clone().fold(f64::INFINITY, f64::min);
        let highest = coordinates.fold(f64::NEG_INFINITY, f64::max);
        (lowest + highest) / 2.0
    });
    // Points that are all near the origin get a small window.
    let from_origin = largest_distance(points, [0.0; 3]);
    let smallest = if from_origin == 0.0 {
        2.0
    } else {
        (4.0 * from_origin).min(2.0)
    };
    let half = (1.5 * largest_distance(points, centre)).max(smallest);
    Window { centre, half }
}

fn largest_distance(points: &[[f64; 3]], from: [f64; 3]) -> f64 {
    let mut largest: f64 = 0.0;
    for point in points {
        let difference = std::array::from_fn(|axis| point[axis] - from[axis]);
        largest = largest.max(length(difference));
    }
    largest
}

/// Enough for the nearer two fifths of the points with a parameter from −4 to 4. The rest may
/// run off to a pole.
fn half_width_for_path(path: &Path) -> f64 {
    let mut distances: Vec<f64> = (-40..=40)
        .map(|tenths| length(path.at(f64::from(tenths) / 10.0)))
        .filter(|distance| distance.is_finite())
        .collect();
    distances.sort_by(f64::total_cmp);
    match distances.get(distances.len() * 2 / 5) {
        Some(distance) => (1.4 * distance).max(1.5),
        None => DEFAULT_WINDOW.half,
    }
}

fn half_width_for_layers(layers: &[Layer]) -> f64 {
    for half in [2.5, 8.0, 25.0, 80.0, 250.0, 1000.0] {
        if layers.iter().all(|layer| layer.shows_within(half)) {
            return half;
        }
    }
    DEFAULT_WINDOW.half
}

/// Judged on a grid well inside a window round the origin.
fn changes_sign(f: &RealPolynomial, half: f64) -> bool {
    let mut has_positive = false;
    let mut has_negative = false;
    for (x, y, z) in iproduct!(-6..=6, -6..=6, -6..=6) {
        let value = f.at([x, y, z].map(|tenths| f64::from(tenths) * half / 10.0));
        has_positive |= value > 0.0;
        has_negative |= value < 0.0;
        if has_positive && has_negative {
            return true;
        }
    }
    false
}
