//! The scale of a flat staircase: from lattice points to the figure, and back.

use super::lattice::Lattice;
use super::shape::{Point, WIDTH, point};
use super::slice::LatticePoint;
use crate::{Label, Notation};

/// How far the picture runs past its last lattice line, in steps.
const OVERHANG: f64 = 0.7;
/// Above the picture and to its right.
const MARGIN: f64 = 8.0;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Plane {
    pub origin: Point,
    pub top_right: Point,
    /// The last exponent on each axis; 0 for the second axis of a line.
    pub last: [u32; 2],
    /// The distance between lattice points along each axis.
    pub step: [f64; 2],
}

impl Plane {
    pub fn new(lattice: &Lattice, notation: &Notation) -> Self {
        let across = round_up(lattice.extent[0]);
        if lattice.slice.axes.len() == 1 {
            return Self::line(across);
        }
        let up = round_up(lattice.extent[1]);
        let longer = across.max(up);
        // Square cells, unless they would squeeze the staircase into a strip.
        let last = if longer / 3 <= across.min(up) {
            [longer, longer]
        } else {
            [across, up]
        };
        let widest_tick = Label::Formula(notation.monomial(&lattice.slice.power(1, last[1])));
        let left = 20.0 + widest_tick.width();
        let side = WIDTH - left - MARGIN;
        Self {
            origin: point(left, side + MARGIN),
            top_right: point(left + side, MARGIN),
            last,
            step: steps(side, last),
        }
    }

    fn line(last_exponent: u32) -> Self {
        let left = 18.0;
        let side = WIDTH - left - MARGIN;
        let last = [last_exponent, 0];
        Self {
            origin: point(left, 52.0),
            top_right: point(left + side, 14.0),
            last,
            step: steps(side, last),
        }
    }

    pub fn is_line(&self) -> bool {
        self.last[1] == 0
    }

    /// The least distance between two lattice points.
    pub fn spacing(&self) -> f64 {
        if self.is_line() {
            self.step[0]
        } else {
            self.step[0].min(self.step[1])
        }
    }

    pub fn locate(&self, exponents: LatticePoint) -> Point {
        let across = f64::from(exponents[0]) * self.step[0];
        let up = f64::from(exponents[1]) * self.step[1];
        self.origin + point(across, -up)
    }

    /// The nearest one, if that is in the picture.
    pub fn lattice_point_at(&self, at: Point) -> Option<LatticePoint> {
        let across = self.exponent_at(0, at.x - self.origin.x)?;
        let up = self.exponent_at(1, self.origin.y - at.y)?;
        Some([across, up, 0])
    }

    fn exponent_at(&self, axis: usize, distance: f64) -> Option<u32> {
        let exponent = (distance / self.step[axis]).round();
        let is_shown = (0.0..=f64::from(self.last[axis])).contains(&exponent);
        is_shown.then_some(exponent as u32)
    }
}

fn steps(side: f64, last: [u32; 2]) -> [f64; 2] {
    last.map(f64::from)
        .map(|last| side / (last + OVERHANG.max(last / 25.0)))
}

/// Leaves a margin, and changes seldom as the exponent grows.
fn round_up(exponent: u32) -> u32 {
    match exponent.saturating_add(1) {
        ..=5 => 5,
        small @ ..=12 => small.next_multiple_of(2),
        large => large
            .checked_next_multiple_of(tick_interval(large, 12))
            .unwrap_or(u32::MAX),
    }
}

/// The least of 1, 2, 5, 10, … that gives at most so many intervals.
pub(super) fn tick_interval(last: u32, most: u32) -> u32 {
    for power in 0..9 {
        for digit in [1, 2, 5] {
            let interval = digit * 10u32.pow(power);
            if last / interval <= most {
                return interval;
            }
        }
    }
    1_000_000_000
}
