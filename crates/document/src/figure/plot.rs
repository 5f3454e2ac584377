//! Real curves and surfaces, as they come from a worker: in floating point, and ready to be drawn in any window.

use serde::{Deserialize, Serialize};

use super::View;
use crate::{Formula, TONES};

/// A polynomial in up to three variables.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Real(pub Vec<(f64, [u32; 3])>);

/// The zeros of one polynomial.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Layer {
    pub name: String,
    /// Whether it belongs to the basis on show, and lights up with its element.
    pub is_element: bool,
    /// Irreducible, so each changes sign across its zeros wherever those are more than points or seams.
    pub factors: Vec<Real>,
}

/// A parametrised curve.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Path {
    pub name: Formula,
    /// Numerators and denominators.
    pub coordinates: Vec<[Real; 2]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Window {
    pub centre: [f64; 3],
    /// Half the width of the square, or the radius of the ball.
    pub half: f64,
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

impl Real {
    pub fn at(&self, place: [f64; 3]) -> f64 {
        let term = |(coefficient, exponents): &(f64, [u32; 3])| {
            (0..3).fold(*coefficient, |product, k| {
                product * place[k].powi(exponents[k] as i32)
            })
        };
        self.0.iter().map(term).sum()
    }
}

impl Layer {
    /// For colours. Those that are no elements get numbers that no element has.
    pub fn number(&self, place: usize) -> usize {
        if self.is_element {
            place
        } else {
            place + 1000 * TONES
        }
    }
}

impl Path {
    pub fn at(&self, time: f64) -> [f64; 3] {
        std::array::from_fn(|axis| {
            self.coordinates.get(axis).map_or(0.0, |[above, below]| {
                above.at([time, 0.0, 0.0]) / below.at([time, 0.0, 0.0])
            })
        })
    }

    /// Points for all real values of the parameter, closest together near 0.
    pub(super) fn samples(&self) -> impl Iterator<Item = [f64; 3]> {
        const COUNT: i32 = 3000;
        (1 - COUNT..COUNT).map(|k| {
            self.at(3.0 * (f64::from(k) / f64::from(COUNT) * std::f64::consts::FRAC_PI_2).tan())
        })
    }
}

pub(super) fn length(vector: [f64; 3]) -> f64 {
    vector.iter().map(|part| part * part).sum::<f64>().sqrt()
}

impl Window {
    /// From the centre, in units of `half`.
    pub(super) fn offset(&self, place: [f64; 3]) -> [f64; 3] {
        std::array::from_fn(|axis| (place[axis] - self.centre[axis]) / self.half)
    }

    pub(super) fn place(&self, offset: [f64; 3]) -> [f64; 3] {
        std::array::from_fn(|axis| self.centre[axis] + self.half * offset[axis])
    }

    /// Moved by an offset and then scaled, as far as floating point can still draw it.
    #[must_use]
    pub fn moved(&self, offset: [f64; 3], scale: f64) -> Self {
        let centre = self.place(offset).map(|part| part.clamp(-1e12, 1e12));
        Self {
            centre,
            half: (self.half * scale).clamp(1e-9 * length(centre).max(1.0), 1e12),
        }
    }

    pub fn setting(&self, axes: usize) -> String {
        let places = (3.0 - self.half.log10()).max(0.0) as usize;
        let rounded = |number: &f64| {
            (format!("{number:.places$}").parse().unwrap_or(0.0) + 0.0f64).to_string()
        };
        self.centre[..axes]
            .iter()
            .chain([&self.half])
            .map(rounded)
            .collect::<Vec<_>>()
            .join(",")
    }
}

impl Plot {
    pub fn new(names: &[String], layers: Vec<Layer>) -> Self {
        Self {
            names: names.to_vec(),
            layers,
            other: None,
            points: Vec::new(),
            path: None,
            window: Window {
                centre: [0.0; 3],
                half: 3.0,
            },
        }
    }

    /// With a window that shows the points, or else the middle of the path, or else some of each layer.
    pub fn fitted(mut self) -> Self {
        self.points.retain(|point| length(*point).is_finite());
        let farthest = |centre: [f64; 3]| {
            self.points
                .iter()
                .map(|point| length(Window { centre, half: 1.0 }.offset(*point)))
                .fold(0.0, f64::max)
        };
        if !self.points.is_empty() {
            let ends = |axis: usize| {
                [f64::min, f64::max].map(|pick| {
                    self.points
                        .iter()
                        .map(|point| point[axis])
                        .reduce(pick)
                        .unwrap_or(0.0)
                })
            };
            let centre = std::array::from_fn(|axis| ends(axis).iter().sum::<f64>() / 2.0);
            let least = if farthest([0.0; 3]) == 0.0 {
                2.0
            } else {
                (4.0 * farthest([0.0; 3])).min(2.0)
            };
            self.window = Window {
                centre,
                half: (1.5 * farthest(centre)).max(least),
            };
        } else if let Some(path) = &self.path {
            let mut sizes: Vec<f64> = (-40..=40)
                .map(|k| length(path.at(f64::from(k) / 10.0)))
                .filter(|size| size.is_finite())
                .collect();
            sizes.sort_by(f64::total_cmp);
            self.window.half = sizes
                .get(sizes.len() * 2 / 5)
                .map_or(3.0, |size| (1.4 * size).max(1.5));
        } else {
            let shows = |&half: &f64| {
                self.layers
                    .iter()
                    .all(|layer| layer.factors.iter().any(|f| changes_sign(f, half)))
            };
            self.window.half = [2.5, 8.0, 25.0, 80.0, 250.0, 1000.0]
                .into_iter()
                .find(shows)
                .unwrap_or(3.0);
        }
        self.window = self.window.moved([0.0; 3], 1.0);
        self
    }

    pub fn window_in(&self, view: &View) -> Window {
        match view.window.split_last() {
            Some((&half, centre)) if centre.len() == self.names.len() && half > 0.0 => Window {
                centre: std::array::from_fn(|axis| centre.get(axis).copied().unwrap_or(0.0)),
                half,
            }
            .moved([0.0; 3], 1.0),
            _ => self.window,
        }
    }

    pub fn layers_in(&self, view: &View) -> &[Layer] {
        self.other
            .as_deref()
            .filter(|_| view.shows_basis)
            .unwrap_or(&self.layers)
    }
}

fn changes_sign(f: &Real, half: f64) -> bool {
    let grid = || {
        itertools::iproduct!(-6..=6, -6..=6, -6..=6)
            .map(|(a, b, c)| f.at([a, b, c].map(|k| f64::from(k) * half / 10.0)))
    };
    grid().any(|value| value > 0.0) && grid().any(|value| value < 0.0)
}
