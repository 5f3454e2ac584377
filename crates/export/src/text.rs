//! An answer as plain text, for a terminal.

use std::rc::Rc;

use document::Detail;
use tools::solution::{Chapter, chapters, with_stop};
use tools::{LayoutLimits, Trace};

use super::Pieces;

/// About a hundred characters.
const WIDTH: f32 = 46.0;

/// The worked solution; for the `basis` tool, only its polynomials, one a line.
pub(super) fn text(trace: &Rc<Trace>) -> Pieces<'_> {
    if let (false, Some(conclusion)) = (trace.tool.has_steps, trace.conclusion()) {
        return Box::new(conclusion.basis.iter().map(|g| format!("{}\n", g.text)));
    }
    Box::new(
        chapters(trace, 0..trace.steps().len(), LayoutLimits::whole(WIDTH)).map(
            |Chapter { cursor, scene }| {
                let mut lines = vec![
                    format!("[{}] {}", trace.position(cursor.place), scene.title.text()),
                    format!("  {}", scene.lead.text()),
                ];
                for part in &scene.parts {
                    lines.push(format!(
                        "  {} {}",
                        with_stop(&part.heading),
                        part.aside.text()
                    ));
                    lines.extend(
                        part.blocks
                            .iter()
                            .flat_map(|block| {
                                block.plain_lines(&trace.setup.notation(Detail::WHOLE))
                            })
                            .map(|line| format!("    {line}")),
                    );
                }
                lines
                    .iter()
                    .map(|line| format!("{}\n", line.trim_end()))
                    .collect::<String>()
                    + "\n"
            },
        ),
    )
}
