//! The part of the real plane, or of space, that a plot shows.

use serde::{Deserialize, Serialize};

/// Floating point cannot draw anything that is farther away or larger.
const FARTHEST: f64 = 1e12;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Window {
    pub centre: [f64; 3],
    /// Half the width of the square, or the radius of the ball.
    pub half: f64,
}

pub(super) fn length(vector: [f64; 3]) -> f64 {
    vector.iter().map(|part| part * part).sum::<f64>().sqrt()
}

impl Window {
    /// From the centre, in units of `half`.
    pub(super) fn offset(&self, place: [f64; 3]) -> [f64; 3] {
        std::array::from_fn(|axis| (place[axis] - self.centre[axis]) / self.half)
    }

    /// The inverse of [`Self::offset`].
    pub(super) fn place(&self, offset: [f64; 3]) -> [f64; 3] {
        std::array::from_fn(|axis| self.centre[axis] + self.half * offset[axis])
    }

    /// Moved by an offset and then scaled, as far as floating point can still draw it.
    #[must_use]
    pub fn moved(&self, offset: [f64; 3], scale: f64) -> Self {
        let centre = self
            .place(offset)
            .map(|part| part.clamp(-FARTHEST, FARTHEST));
        let smallest = 1e-9 * length(centre).max(1.0);
        let half = (self.half * scale).clamp(smallest, FARTHEST);
        Self { centre, half }
    }

    /// The nearest window that floating point can draw.
    pub(super) fn clamped(&self) -> Self {
        self.moved([0.0; 3], 1.0)
    }

    pub fn setting(&self, axes: usize) -> String {
        let decimals = (3.0 - self.half.log10()).max(0.0) as usize;
        let mut numbers = Vec::new();
        for number in self.centre[..axes].iter().chain([&self.half]) {
            let rounded: f64 = format!("{number:.decimals$}").parse().unwrap_or(0.0);
            // Adding 0 turns −0 into 0.
            numbers.push((rounded + 0.0).to_string());
        }
        numbers.join(",")
    }
}
