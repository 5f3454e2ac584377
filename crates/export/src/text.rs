//! An answer as plain text, for a terminal.

use std::rc::Rc;

use document::Detail;
use tools::solution::{Chapter, chapters, with_stop};
use tools::{LayoutLimits, Trace};

use crate::pieces::Pieces;

/// About a hundred characters.
const WIDTH_EMS: f32 = 46.0;

/// The worked solution; for a tool without steps, only the polynomials, one a line.
pub fn solution(trace: &Rc<Trace>) -> Pieces<'_> {
    if !trace.tool.has_steps
        && let Some(conclusion) = trace.conclusion()
    {
        return Box::new(conclusion.basis.iter().map(|g| format!("{}\n", g.text)));
    }
    let limits = LayoutLimits::whole(WIDTH_EMS);
    Box::new(chapters(trace, 0..trace.steps().len(), limits).map(|chapter| section(&chapter)))
}

fn section(chapter: &Chapter) -> String {
    let Chapter { cursor, scene } = chapter;
    let notation = cursor.setup().notation(Detail::WHOLE);
    let position = cursor.trace.position(cursor.place);

    let mut text = line(0, &format!("[{position}] {}", scene.title.text()));
    text += &line(2, &scene.lead.text());
    for part in &scene.parts {
        let heading = with_stop(&part.heading);
        let aside = part.aside.text();
        text += &line(2, &format!("{heading} {aside}"));
        for block in &part.blocks {
            for content in block.plain_lines(&notation) {
                text += &line(4, &content);
            }
        }
    }
    text + "\n"
}

/// An indented line, with no spaces at its end.
fn line(indent: usize, content: &str) -> String {
    let indented = " ".repeat(indent) + content;
    format!("{}\n", indented.trim_end())
}
