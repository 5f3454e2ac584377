//! Recording a step as a finished scene.

use std::rc::Rc;

use algebra::Interrupt;
use document::{Detail, Notation, Scene};

use crate::context::DynContext;
use crate::narration::{checks_as_json, with_checks};
use crate::packed::Packed;
use crate::trace::{Event, RenderedStep};

pub type StepResult = Result<(), Interrupt>;

impl DynContext<'_> {
    /// Records a step. `write` is called for a screen, and again for documents if that left
    /// anything out.
    pub fn record_scene(
        &self,
        mut step: RenderedStep,
        write: &dyn Fn(&Notation) -> Scene,
    ) -> StepResult {
        let mut lifted = Vec::new();
        if step.is_last {
            lifted = self.meter.lifted();
            step = step.with_json("modular", checks_as_json(&lifted));
        }
        let scene_in = |detail: Detail| {
            let notation = self.setup.notation(detail);
            let mut scene = with_checks(write(&notation), &lifted, self.setup);
            scene.is_shortened = notation.has_shortened();
            scene
        };
        step.scene = scene_in(Detail::PAGE);
        if step.scene.is_shortened {
            step.whole = Some(Packed::new(&scene_in(Detail::WHOLE)));
        }
        step.bytes = postcard::experimental::serialized_size(&step).unwrap_or(0) as u64;
        self.meter.spend(4 * step.bytes)?;
        self.meter.keep(3 * step.bytes)?;
        self.record(Event::Rendered(Rc::new(step)), &[])
    }
}
