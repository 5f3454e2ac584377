//! What is shown at a place in a trace: the tool's own part, and what all tools have in common.

use document::figure::{Figure, View};
use document::{Block, Detail, Scene, grouped};
use problem::{Position, Problem, Stage};

use crate::all::{info, viewer};
use crate::narration::{self, LayoutLimits, Narrator};
use crate::pictures;
use crate::setup::Setup;
use crate::trace::{Place, Trace, TraceCursor};

/// A trace with no steps yet.
pub fn new_trace(setup: Setup) -> Trace {
    let tool = info(&setup.tool);
    Trace::new(setup, tool)
}

/// The place that a problem opens at, if it has arrived.
pub fn locate(trace: &Trace, problem: &Problem, position: Position) -> Option<Place> {
    match (viewer(trace.tool.name).step_in_view)(trace, problem) {
        Some(step) => Some(trace.finished(step)),
        None => trace.locate(position),
    }
}

pub fn scene(cursor: &TraceCursor, limits: LayoutLimits) -> Scene {
    let narrator = Narrator::new(cursor, limits);
    let scene = match cursor.rendered() {
        Some(rendered) => rendered.scene_in(limits.detail).clone(),
        None => (viewer(cursor.tool().name).scene)(&narrator),
    };
    let mut scene = narration::with_conditions(&narrator, scene);
    // Only the ordinary page has room for every button.
    if limits.detail != Detail::PAGE {
        for part in &mut scene.parts {
            part.blocks
                .retain(|block| !matches!(block, Block::Offer(_, offer) if offer.is_aside));
        }
    }
    if cursor.setup().course.swaps_words {
        scene.swap_words();
    }
    scene.is_shortened |= narrator.notation.has_shortened();
    scene
}

pub fn figure(cursor: &TraceCursor, view: &View) -> Figure {
    let own = (viewer(cursor.tool().name).figure)(cursor, view);
    let mut figure = own.unwrap_or_else(|| pictures::usual_figure(cursor, view));
    if let Some(mut topic) = figure.topic.take() {
        topic.caption = topic.caption.worded(cursor.setup().course.swaps_words);
        figure.topic = Some(topic);
    }
    figure
}

/// Words such as "Pair 4 of 21".
pub fn progress(cursor: &TraceCursor) -> String {
    let tool = cursor.tool();
    if let Some(own) = (viewer(tool.name).progress)(cursor) {
        return own;
    }
    let trace = &cursor.trace;
    let more = if trace.knows_total() { "" } else { "+" };
    let step = cursor.place.step;
    let count = trace.steps().len();
    if tool.starts_from_basis {
        return format!("Step {} of {count}{more}", step + 1);
    }
    match cursor.stage() {
        Stage::Start => "Start".to_owned(),
        Stage::Before(_) => "Reducing the input".to_owned(),
        Stage::Pair(number) if tool.has_pairs() => {
            let pairs = grouped(trace.pairs_settled());
            format!("Pair {} of {pairs}{more}", grouped(number))
        }
        Stage::Pair(_) => format!("Step {} of {}{more}", grouped(step), grouped(count - 1)),
        Stage::After(_) => "Tidying up".to_owned(),
        Stage::End => "Finished".to_owned(),
    }
}

/// Each polynomial of the step with its name, as plain text with nothing left out.
pub fn in_full(cursor: &TraceCursor) -> Vec<(String, String)> {
    let mut all = (viewer(cursor.tool().name).polynomials_in_full)(cursor);
    all.extend(narration::in_full(cursor));
    all
}
