//! The current step.

use std::rc::Rc;

use document::{Detail, Scene};
use problem::Stage;
use tools::{LayoutLimits, TraceCursor, in_full};
use web_sys::Element;
use yew::prelude::*;

use crate::browser::{document, select_all, window};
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
}

#[component]
pub fn StepPane(StepPaneProps { cursor }: &StepPaneProps) -> Html {
    let pane = use_node_ref();
    let is_in_full = use_state(|| false);
    let scene = use_scene(&pane, cursor);
    let is_first_part = cursor.place.part == 1 && !cursor.is_subtracting();
    let shown = (Shared::of(&cursor.trace.setup), cursor.place);
    use_after_layout(&pane, shown, move |pane| {
        let top = if is_first_part {
            0
        } else {
            pane.scroll_height()
        };
        pane.scroll_to_with_x_and_y(0.0, top.into());
        follow_on_phone(pane, is_first_part);
    });
    let setter = is_in_full.setter();
    let show_in_full = Callback::from(move |is_shown| setter.set(is_shown));
    let is_result = cursor.stage() == Stage::End;
    let has_polynomials = !cursor.tool().varies_order;
    let body = html! { <SceneView scene={&scene} setup={&cursor.trace.setup} explains=true /> };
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
            <p class="unseen" aria-live="polite">{ scene.announcement().text() }</p>
            if *is_in_full {
                <InFull polynomials={in_full(cursor)} on_close={show_in_full.reform(|()| false)} />
            }
        </section>
    }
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

/// Where the page scrolls instead of the pane, keeps the newest line above the controls, unless the
/// reader has scrolled to another pane.
fn follow_on_phone(pane: &Element, is_first_part: bool) {
    let Some(page) = document().document_element() else {
        return;
    };
    let Some(controls) = select_all(&page, ".controls").pop() else {
        return;
    };
    let own = pane.get_bounding_client_rect();
    let floor = controls.get_bounding_client_rect().top();
    if own.top() > floor || own.bottom() < floor / 2.0 {
        return;
    }
    if is_first_part && own.top() < 0.0 {
        window().scroll_by_with_x_and_y(0.0, own.top() - 8.0);
    } else if !is_first_part && own.bottom() > floor {
        window().scroll_by_with_x_and_y(0.0, own.bottom() - floor + 8.0);
    }
}
