//! The current step.

use std::rc::Rc;

use document::{Detail, Scene, Sentence};
use problem::{Problem, Stage};
use tools::{LayoutLimits, TraceCursor, first_minute, in_full};
use yew::prelude::*;

use super::first_minute::{Ending, Opening};
use super::following::{Following, follow_on_phone};
use crate::components::{InFull, SceneView, width_in_ems};
use crate::hooks::{use_after_layout, use_size};
use crate::props::Shared;

/// In ems of text: the pane's padding and a part's indent, from styles/scene.css.
const MARGINS: f32 = 5.0;
/// In ems of formula. A tableau is laid out at least this wide; a narrower pane shrinks it,
/// and then scrolls.
const NARROWEST: f32 = 26.0;
/// No column is left out of a subtraction up to this width.
const WIDEST: f32 = 46.0;
const SUBTRACTIONS: usize = 8;

#[derive(Properties, PartialEq)]
pub struct StepPaneProps {
    pub cursor: TraceCursor,
    pub problem: Rc<Problem>,
    pub on_edit: Callback<()>,
}

#[component]
pub fn StepPane(props: &StepPaneProps) -> Html {
    let cursor = &props.cursor;
    let pane = use_node_ref();
    let is_in_full = use_state(|| false);
    let scene = use_scene(&pane, cursor);
    use_newest_in_sight(&pane, cursor);
    let setter = is_in_full.setter();
    let show_in_full = Callback::from(move |is_shown| setter.set(is_shown));
    let is_result = cursor.stage() == Stage::End;
    let has_polynomials = !cursor.tool().varies_order;
    let (body, announcement) = body(props, &scene);
    html! {
        <section class="card step" aria-label="Current step">
            <div class="scrolls" ref={pane} tabindex="0">
                if is_result {
                    <section aria-label="Result">{ body }</section>
                } else {
                    { body }
                }
                if needs_hint(cursor) {
                    { how_to_begin() }
                }
                if scene.is_shortened || (is_result && has_polynomials) {
                    { footer(is_result, show_in_full.reform(|_| true)) }
                }
            </div>
            <p class="unseen" aria-live="polite">{ announcement.text() }</p>
            if *is_in_full {
                <InFull polynomials={in_full(cursor)} on_close={show_in_full.reform(|()| false)} />
            }
        </section>
    }
}

/// What the step shows, and what a screen reader is told of it.
fn body(props: &StepPaneProps, scene: &Rc<Scene>) -> (Html, Sentence) {
    let StepPaneProps {
        cursor,
        problem,
        on_edit,
    } = props;
    if !first_minute::is_shown(cursor, problem) {
        let view = html! { <SceneView {scene} setup={&cursor.trace.setup} explains=true /> };
        (view, scene.announcement())
    } else if cursor.stage() == Stage::End {
        let view = html! { <Ending cursor={cursor.clone()} {problem} {on_edit} /> };
        (view, first_minute::ending(cursor, &[]).announcement())
    } else {
        let view = html! { <Opening cursor={cursor.clone()} {problem} /> };
        (view, first_minute::opening(cursor).announcement())
    }
}

/// Scrolls to the top of a new step, and after that to its newest line.
#[hook]
fn use_newest_in_sight(pane: &NodeRef, cursor: &TraceCursor) {
    let height = use_mut_ref(|| 0);
    let is_first_part = cursor.place.part == 1 && !cursor.is_subtracting();
    let with_staircase = !matches!(cursor.stage(), Stage::Start | Stage::End);
    let shown = (Shared::of(&cursor.trace.setup), cursor.place);
    use_after_layout(pane, shown, move |pane| {
        let top = if is_first_part {
            0
        } else {
            pane.scroll_height()
        };
        pane.scroll_to_with_x_and_y(0.0, top.into());
        let following = Following {
            is_first_part,
            with_staircase,
            earlier_height: height.replace(pane.client_height()).into(),
        };
        follow_on_phone(pane, &following);
    });
}

/// The scene at the cursor, laid out for the pane's width.
#[hook]
fn use_scene(pane: &NodeRef, cursor: &TraceCursor) -> Rc<Scene> {
    let size = use_size(pane);
    let width = use_memo(size, |_| {
        width_in_ems(pane, MARGINS).unwrap_or(0.0).max(NARROWEST)
    });
    let limits = LayoutLimits {
        widest: WIDEST.max(1.25 * *width),
        ..LayoutLimits::screen(*width, SUBTRACTIONS, Detail::PAGE)
    };
    use_memo(
        (Shared::of(&cursor.trace.setup), cursor.place, limits),
        |_| tools::scene(cursor, limits),
    )
}

fn needs_hint(cursor: &TraceCursor) -> bool {
    let tool = cursor.tool();
    cursor.stage() == Stage::Start && !tool.has_weight_dial() && !tool.starts_from_basis
}

fn how_to_begin() -> Html {
    html! {
        <p class="hint">
            { "Press " }<b>{ "Next" }</b>{ " to take the first step, or " }
            <b>{ "Edit" }</b>{ " to type your own polynomials." }
        </p>
    }
}

fn footer(is_result: bool, onclick: Callback<MouseEvent>) -> Html {
    let label = if is_result {
        "Copy as text"
    } else {
        "Shortened here: see it in full"
    };
    html! { <p class="step-footer"><button class="link" {onclick}>{ label }</button></p> }
}
