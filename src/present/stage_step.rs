//! The current step on a stage. When it grows too tall, its oldest lines give way.

use document::{Detail, Sentence};
use problem::Stage;
use tools::{LayoutLimits, TraceCursor};
use web_sys::Element;
use yew::prelude::*;

use super::fit::{OptionalParts, each, each_from_last, use_fit};
use crate::browser::select_all;
use crate::components::{SceneView, note_view, sentence_view, width_in_ems};
use crate::props::Shared;

const SUBTRACTIONS: usize = 6;
const DETAIL: Detail = Detail {
    terms: 10,
    digits: 9,
};

#[derive(Properties, PartialEq)]
pub struct StageStepProps {
    pub cursor: TraceCursor,
    pub question: Option<Sentence>,
    pub note: AttrValue,
    /// The text size, on which the space for columns depends.
    pub size: u32,
    pub onclick: Callback<MouseEvent>,
}

#[component]
pub fn StageStep(props: &StageStepProps) -> Html {
    let cursor = &props.cursor;
    let frame = use_node_ref();
    let optional_parts: OptionalParts = if cursor.rendered().is_some() {
        optional_parts_of_rendered
    } else {
        optional_parts_of_stepper
    };
    use_fit(&frame, optional_parts);
    let width = width_in_ems(&frame, 0.0).unwrap_or(30.0).max(20.0);
    let limits = LayoutLimits::screen(width, SUBTRACTIONS, DETAIL);
    let scene = use_memo(
        (Shared::of(&cursor.trace.setup), cursor.place, limits),
        |_| tools::scene(cursor, limits),
    );
    let is_result = cursor.stage() == Stage::End;
    html! {
        <section class="stage-step" aria-label="Current step" ref={frame} onclick={&props.onclick}>
            <div
                class="squeezed"
                role={is_result.then_some("region")}
                aria-label={is_result.then_some("Result")}
            >
                <SceneView scene={&scene} setup={&cursor.trace.setup} explains=false />
                if !props.note.is_empty() {
                    <p class="callout note">{ note_view(&props.note) }</p>
                }
                if let Some(question) = &props.question {
                    <p class="question" role="status">{ sentence_view(question) }</p>
                }
            </div>
            <p class="unseen" aria-live="polite">{ scene.announcement().text() }</p>
        </section>
    }
}

fn optional_parts_of_stepper(frame: &Element) -> Vec<Vec<Element>> {
    let mut parts = each(frame, ".scene-lead");
    if select_all(frame, ".polynomials").is_empty() {
        parts.extend(older_blocks(frame));
    } else {
        parts.extend(optional_parts_of_result(frame));
    }
    parts
}

/// A result gives up its meaning last but one, and then its polynomials from the end.
fn optional_parts_of_result(frame: &Element) -> Vec<Vec<Element>> {
    [
        each(
            frame,
            ".note, .part:first-child .part-heading ~ :not(.polynomials)",
        ),
        each_from_last(frame, ".polynomials li:nth-child(n+5)"),
        each(frame, ".part:has(.polynomials) + .part .callout"),
        each_from_last(frame, ".polynomials li:nth-child(n+2):nth-child(-n+4)"),
    ]
    .concat()
}

/// Oldest first. The newest block stays, with the subtraction that it speaks of.
fn older_blocks(frame: &Element) -> Vec<Vec<Element>> {
    let blocks = select_all(frame, ".part-heading ~ *");
    let last_part = select_all(frame, ".part:last-child .part-heading ~ *");
    let mut parts = Vec::new();
    for (place, block) in blocks.iter().enumerate() {
        let rows = select_all(block, ".row");
        for subtraction in rows[..rows.len().saturating_sub(3)].chunks(2) {
            parts.push(subtraction.to_vec());
        }
        let is_spoken_of = place + 2 == blocks.len()
            && last_part.contains(block)
            && block.matches(".tableau, .callout") == Ok(true);
        if place + 1 < blocks.len() && !is_spoken_of {
            parts.push(vec![block.clone()]);
        }
    }
    parts
}

/// Such a step comes whole, so all its parts matter. Long lists lose their ends, and the rest is
/// set smaller.
fn optional_parts_of_rendered(frame: &Element) -> Vec<Vec<Element>> {
    let ends = ".polynomials li:nth-child(n+7), .plain tr:nth-child(n+13), \
                .tree:not(.tree *) > li:nth-child(n+9)";
    [each(frame, ".note"), each_from_last(frame, ends)].concat()
}
