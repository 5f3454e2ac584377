//! Walks through the cones.

use algebra::fan::{Cone, FanWalk};
use algebra::{Interrupt, Poly};
use problem::{Key, Problem};
use serde::{Deserialize, Serialize};

use crate::context::ToolContext;
use crate::field::DisplayField;
use crate::shared::recording::conclusion;
use crate::trace::{Conclusion, DeferredStep, Trace};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FanCone {
    pub from: [i32; 2],
    pub to: [i32; 2],
    pub conclusion: Conclusion,
}

impl FanCone {
    /// A weight on a wall counts for the cone beyond it.
    pub fn contains(&self, weight: [i32; 2]) -> bool {
        let side = |wall: [i32; 2]| {
            i64::from(wall[0]) * i64::from(weight[1]) - i64::from(wall[1]) * i64::from(weight[0])
        };
        side(self.from) >= 0 && side(self.to) < 0
    }

    /// The simplest weight strictly inside.
    pub fn inner_weight(&self) -> [i32; 2] {
        let (mut below, mut above) = ([1i32, 0i32], [0, 1]);
        loop {
            let between = [
                below[0].saturating_add(above[0]),
                below[1].saturating_add(above[1]),
            ];
            let is_past_start = i64::from(self.from[0]) * i64::from(between[1])
                > i64::from(self.from[1]) * i64::from(between[0]);
            match is_past_start {
                _ if (is_past_start && self.contains(between)) || between.contains(&i32::MAX) => {
                    return between;
                }
                true => above = between,
                false => below = between,
            }
        }
    }
}

impl<F: DisplayField> ToolContext<'_, F> {
    pub(super) fn walk_fan(&self, generators: Vec<Poly<F>>) -> Result<(), Interrupt> {
        let mut walk = FanWalk::new(self.ring.field().clone(), generators);
        while let Some(Cone {
            from,
            to,
            mut basis,
        }) = walk.step(self.meter)?
        {
            // Along the staircase, so that an element keeps its place and colour from cone to cone where it can.
            basis.sort_by(|f, g| g.leading_monomial().cmp(f.leading_monomial()));
            let cone = FanCone {
                from,
                to,
                conclusion: conclusion(self, &basis)?,
            };
            self.record(
                DeferredStep {
                    basis: Some(cone.conclusion.basis.clone()),
                    is_groebner: true,
                    ..DeferredStep::new(&cone)
                }
                .into(),
                &[],
            )?;
        }
        self.record(DeferredStep::last(&()).into(), &[])
    }
}

/// The cones that have arrived. Each is the step of its own number.
pub fn cones(trace: &Trace) -> Vec<&FanCone> {
    trace.data()
}

/// The weight that a problem points at, and the step of its cone.
pub fn chosen_weight(trace: &Trace, problem: &Problem) -> Option<([i32; 2], usize)> {
    let (across, up) = problem.get(Key::Weight).split_once(',')?;
    let weight = [across.trim().parse().ok()?, up.trim().parse().ok()?];
    let step = cones(trace).iter().position(|cone| cone.contains(weight))?;
    Some((weight, step))
}
