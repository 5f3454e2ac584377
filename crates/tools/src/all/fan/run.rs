//! Walks through the cones, with a step for each and one for the whole fan.

use algebra::fan::FanWalk;

use super::cone::FanCone;
use crate::budget::Ending;
use crate::context::ToolContext;
use crate::field::DisplayField;
use crate::shared::recording::conclusion;
use crate::trace::DeferredStep;

pub fn run<F: DisplayField>(context: &ToolContext<F>, _: &()) -> Ending {
    let generators = context.generators();
    let mut walk = FanWalk::new(context.ring.field().clone(), generators);
    while let Some(found) = walk.step(context.meter)? {
        // Along the staircase, so that an element keeps its place and colour from cone to cone
        // where it can.
        let mut basis = found.basis;
        basis.sort_by(|f, g| g.leading_monomial().cmp(f.leading_monomial()));
        let cone = FanCone {
            from: found.from,
            to: found.to,
            conclusion: conclusion(context, &basis)?,
        };
        let step = DeferredStep {
            basis: Some(cone.conclusion.basis.clone()),
            is_groebner: true,
            ..DeferredStep::new(&cone)
        };
        context.record(step.into(), &[])?;
    }
    context.record(DeferredStep::last(&()).into(), &[])?;
    Ok(())
}
