//! What a figure is made of.

use std::ops::{Add, Mul, Sub};

use super::paint::Paint;
use crate::{Label, TONES};

/// Of every figure.
pub const WIDTH: f64 = 360.0;

/// In the figure's units, with y downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        point(self.x * factor, self.y * factor)
    }
}

impl Point {
    pub fn length(self) -> f64 {
        self.x.hypot(self.y)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    pub outline: Outline,
    pub paint: Paint,
    /// The element whose colour it takes, and with which it lights up.
    pub element: Option<usize>,
    /// On the page it grows out from here when it appears.
    pub origin: Option<Point>,
}

/// For [`Shape::of`]: a number that has the given colour, but lights up with no element.
pub const fn tone_without_element(tone: usize) -> usize {
    // More than any basis on show has, and a multiple of the number of colours.
    const PAST_ALL_ELEMENTS: usize = 1000 * TONES;
    PAST_ALL_ELEMENTS + tone
}

impl Shape {
    pub fn new(paint: Paint, outline: Outline) -> Self {
        Self {
            outline,
            paint,
            element: None,
            origin: None,
        }
    }

    pub fn of(self, element: usize) -> Self {
        Self {
            element: Some(element),
            ..self
        }
    }

    pub(super) fn growing_from(self, origin: Option<Point>) -> Self {
        Self { origin, ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Outline {
    Polygon(Vec<Point>),
    /// Several open paths.
    Lines(Vec<Vec<Point>>),
    /// Several circles of one radius.
    Dots(Vec<Point>, f64),
    /// At the middle of its height.
    Label(Point, Anchor, Label),
}

impl Outline {
    /// As SVG path data. A label has none.
    pub fn path(&self) -> String {
        match self {
            Self::Polygon(points) => path_through(points) + "z",
            Self::Lines(lines) => lines.iter().map(|line| path_through(line)).collect(),
            Self::Dots(centres, radius) => path_of_circles(centres, *radius),
            Self::Label(..) => String::new(),
        }
    }
}

fn path_through(points: &[Point]) -> String {
    let mut path = String::new();
    for Point { x, y } in points {
        let command = if path.is_empty() { 'M' } else { 'L' };
        path += &format!("{command}{x:.1} {y:.1}");
    }
    path
}

/// Each circle is two arcs, from its leftmost point and back.
fn path_of_circles(centres: &[Point], radius: f64) -> String {
    let radius = (radius * 10.0).round() / 10.0;
    let diameter = 2.0 * radius;
    let arc = format!("a{radius} {radius} 0 0 0");
    let arcs = format!("{arc} {diameter} 0{arc} -{diameter} 0z");
    let mut path = String::new();
    for Point { x, y } in centres {
        let left = x - radius;
        path += &format!("M{left:.1} {y:.1}{arcs}");
    }
    path
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

impl Anchor {
    /// As SVG's `text-anchor`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Middle => "middle",
            Self::End => "end",
        }
    }
}
