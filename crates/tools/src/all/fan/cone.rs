//! A cone of the fan, and the weights in it.

use algebra::fan::Weight;
use problem::{Key, Problem};
use serde::{Deserialize, Serialize};

use crate::trace::{Conclusion, Trace};

/// The two edges of the quadrant.
pub const FIRST_AXIS: Weight = [1, 0];
pub const SECOND_AXIS: Weight = [0, 1];

/// The weights between two walls, and the reduced basis that they all give.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FanCone {
    pub from: Weight,
    pub to: Weight,
    pub conclusion: Conclusion,
}

impl FanCone {
    /// A weight on a wall counts for the cone beyond it.
    pub fn contains(&self, weight: Weight) -> bool {
        cross_product(self.from, weight) >= 0 && cross_product(self.to, weight) < 0
    }

    /// The simplest weight strictly inside, by a search of the Stern–Brocot tree.
    pub fn inner_weight(&self) -> Weight {
        let mut below = FIRST_AXIS;
        let mut above = SECOND_AXIS;
        loop {
            let between = mediant(below, above);
            if between.contains(&i32::MAX) {
                return between;
            }
            if cross_product(self.from, between) <= 0 {
                below = between;
            } else if self.contains(between) {
                return between;
            } else {
                above = between;
            }
        }
    }
}

/// It is positive if `weight` lies beyond `wall`, and zero if it lies on it.
fn cross_product(wall: Weight, weight: Weight) -> i64 {
    i64::from(wall[0]) * i64::from(weight[1]) - i64::from(wall[1]) * i64::from(weight[0])
}

/// The simplest weight between two neighbours in the Stern–Brocot tree.
pub fn mediant(below: Weight, above: Weight) -> Weight {
    [
        below[0].saturating_add(above[0]),
        below[1].saturating_add(above[1]),
    ]
}

/// The cones that have arrived. Each is the step of its own number.
pub fn cones(trace: &Trace) -> Vec<&FanCone> {
    trace.data()
}

/// The weight that a problem points at, and the step of its cone.
pub fn chosen_weight(trace: &Trace, problem: &Problem) -> Option<(Weight, usize)> {
    let (across, up) = problem.get(Key::Weight).split_once(',')?;
    let weight = [across.trim().parse().ok()?, up.trim().parse().ok()?];
    let step = cones(trace).iter().position(|cone| cone.contains(weight))?;
    Some((weight, step))
}
