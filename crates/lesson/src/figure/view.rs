//! Which part of the lattice is looked at, and from where.

use algebra::Monomial;

use super::Arm;
use crate::problem::{Key, Problem};

/// The settings that change nothing but the picture. So a bad one is ignored.
#[derive(Clone, Debug, PartialEq)]
pub struct View {
    /// One to three variables.
    pub axes: Vec<usize>,
    /// An exponent for every variable, or `None` to cut through the monomial that the step is about.
    pub slice: Option<Vec<u32>>,
    pub turn: Turn,
    /// The degree up to which standard monomials are counted.
    pub sweep: u32,
    /// The numbers of the setting, which a [`Plot`](super::Plot) makes sense of.
    pub window: Vec<f64>,
    pub shows_basis: bool,
    /// The parameter of a path's moving point.
    pub at: f64,
    pub arm: Arm,
    /// Whether the page paints the surfaces itself.
    pub is_shaded: bool,
}

/// In degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Turn {
    pub around: i32,
    pub above: i32,
}

impl Default for Turn {
    fn default() -> Self {
        Self {
            around: 35,
            above: 24,
        }
    }
}

impl Turn {
    #[must_use]
    pub fn by(self, around: i32, above: i32) -> Self {
        Self {
            around: self.around.saturating_add(around).rem_euclid(360),
            above: self.above.saturating_add(above).clamp(0, 90),
        }
    }

    pub fn setting(self) -> String {
        if self == Self::default() {
            String::new()
        } else {
            format!("{},{}", self.around, self.above)
        }
    }
}

impl View {
    pub const LONGEST_SWEEP: u32 = 10;

    pub fn of(problem: &Problem, variables: &[String]) -> Self {
        let list = |key: Key| problem.get(key).split(',').map(str::trim);
        let axes: Option<Vec<usize>> = list(Key::Axes)
            .map(|name| variables.iter().position(|known| known == name))
            .collect();
        let is_usable = |axes: &Vec<usize>| {
            (2..=3).contains(&axes.len()) && (1..axes.len()).all(|k| !axes[..k].contains(&axes[k]))
        };
        let slice: Option<Vec<u32>> = list(Key::Slice)
            .map(|exponent| exponent.parse().ok())
            .collect();
        let angles: Option<Vec<i32>> = list(Key::Turn).map(|angle| angle.parse().ok()).collect();
        let numbers = |key: Key| {
            let read = list(key).map(|number| {
                number
                    .parse()
                    .ok()
                    .filter(|number: &f64| number.abs() <= 1e12)
            });
            read.collect::<Option<Vec<f64>>>().unwrap_or_default()
        };
        Self {
            sweep: problem
                .get(Key::Sweep)
                .trim()
                .parse()
                .map_or(2, |degree: u32| degree.min(Self::LONGEST_SWEEP)),
            window: numbers(Key::Window),
            shows_basis: problem.get(Key::Curves).trim() == "basis",
            at: numbers(Key::At).first().copied().unwrap_or(0.5),
            arm: numbers(Key::Target).try_into().map(Arm).unwrap_or_default(),
            is_shaded: false,
            axes: axes
                .filter(is_usable)
                .unwrap_or_else(|| (0..variables.len().min(3)).collect()),
            slice: slice.filter(|slice| slice.len() == variables.len()),
            turn: match angles.as_deref() {
                Some(&[around, above]) => Turn {
                    around: 0,
                    above: 0,
                }
                .by(around, above),
                _ => Turn::default(),
            },
        }
    }
}

/// A point of a slice. Axes that it lacks are 0.
pub(super) type Spot = [u32; 3];

/// The monomials that agree with `base` in all but the variables of the axes.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Slice {
    pub axes: Vec<usize>,
    /// Its exponents on the axes are 0.
    pub base: Monomial,
}

impl Slice {
    pub fn through(axes: &[usize], exponents: &[u32]) -> Self {
        let off_axis = |(variable, &exponent): (usize, &u32)| {
            if axes.contains(&variable) {
                0
            } else {
                exponent
            }
        };
        Self {
            axes: axes.to_vec(),
            base: Monomial::new(exponents.iter().enumerate().map(off_axis)),
        }
    }

    pub fn project(&self, monomial: &Monomial) -> Spot {
        std::array::from_fn(|axis| {
            self.axes
                .get(axis)
                .map_or(0, |&variable| monomial.exponents()[variable])
        })
    }

    /// Where a monomial is, if it lies in the slice.
    pub fn spot(&self, monomial: &Monomial) -> Option<Spot> {
        (Self::through(&self.axes, monomial.exponents()).base == self.base)
            .then(|| self.project(monomial))
    }

    /// Where a monomial's multiples begin in the slice, if any lie there.
    pub fn shadow(&self, monomial: &Monomial) -> Option<Spot> {
        Self::through(&self.axes, monomial.exponents())
            .base
            .divides(&self.base)
            .then(|| self.project(monomial))
    }

    pub fn monomial(&self, spot: Spot) -> Monomial {
        let exponent = |(variable, &fixed): (usize, &u32)| {
            self.axes
                .iter()
                .position(|&axis| axis == variable)
                .map_or(fixed, |axis| spot[axis])
        };
        Monomial::new(self.base.exponents().iter().enumerate().map(exponent))
    }

    /// A power of the variable of one axis.
    pub fn power(&self, axis: usize, exponent: u32) -> Monomial {
        Monomial::power(self.base.exponents().len(), self.axes[axis], exponent)
    }
}

pub(super) fn divides(a: Spot, b: Spot) -> bool {
    (0..3).all(|axis| a[axis] <= b[axis])
}
