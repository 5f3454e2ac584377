//! The current step.

use document::Detail;
use problem::Stage;
use tools::{LayoutLimits, SidePanes, TraceCursor, in_full};
use web_sys::Element;
use yew::prelude::*;

use crate::browser::{select_all, window};
use crate::components::{InFull, SceneView, width_in_ems};
use crate::hooks::use_size;
use crate::props::Shared;

/// In ems of text: the pane's padding and a part's indent, from styles/scene.css.
const MARGINS: f32 = 5.0;
/// In ems of formula. A tableau is laid out at least this wide; a narrower pane shrinks it, and then scrolls.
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
    let (pane, is_whole) = (use_node_ref(), use_state(|| false));
    let size = use_size(&pane);
    let width = use_memo(size, |_| {
        width_in_ems(&pane, MARGINS).unwrap_or(0.0).max(NARROWEST)
    });
    let limits = LayoutLimits {
        widest: WIDEST.max(1.25 * *width),
        ..LayoutLimits::screen(*width, SUBTRACTIONS, Detail::PAGE)
    };
    let identity = (Shared::of(&cursor.trace.setup), cursor.place);
    let scene = use_memo((identity.clone(), limits), |_| tools::scene(cursor, limits));
    let (is_result, is_first_part) = (
        cursor.stage() == Stage::End,
        cursor.place.part == 1 && !cursor.is_subtracting(),
    );
    use_effect_with((pane.clone(), identity), move |(pane, _)| {
        if let Some(pane) = pane.cast::<Element>() {
            pane.scroll_to_with_x_and_y(
                0.0,
                if is_first_part {
                    0.0
                } else {
                    pane.scroll_height().into()
                },
            );
            follow_on_phone(&pane, is_first_part);
        }
    });
    let show = |is_shown: bool| {
        let is_whole = is_whole.setter();
        Callback::from(move |()| is_whole.set(is_shown))
    };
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
                if cursor.stage() == Stage::Start && cursor.tool().side_panes != SidePanes::Weights && !cursor.tool().is_application() {
                    <p class="hint">{ "Press " }<b>{ "Next" }</b>{ " to take the first step, or " }<b>{ "Edit" }</b>{ " to type your own polynomials." }</p>
                }
                if scene.is_shortened || (is_result && has_polynomials) {
                    <p class="step-footer">
                        <button class="link" onclick={show(true).reform(drop)}>
                            { if is_result { "Copy as text" } else { "Shortened here: see it in full" } }
                        </button>
                    </p>
                }
            </div>
            <p class="unseen" aria-live="polite">{ scene.announcement().text() }</p>
            if *is_whole {
                <InFull polynomials={in_full(cursor)} on_close={show(false)} />
            }
        </section>
    }
}

/// Where the page scrolls instead of the pane, keeps the newest line above the controls, unless the
/// reader has scrolled to another pane.
fn follow_on_phone(pane: &Element, is_first_part: bool) {
    let Some(controls) = crate::browser::document()
        .document_element()
        .and_then(|page| select_all(&page, ".controls").pop())
    else {
        return;
    };
    let (own, floor) = (
        pane.get_bounding_client_rect(),
        controls.get_bounding_client_rect().top(),
    );
    match () {
        () if own.top() > floor || own.bottom() < floor / 2.0 => {}
        () if is_first_part && own.top() < 0.0 => {
            window().scroll_by_with_x_and_y(0.0, own.top() - 8.0)
        }
        () if !is_first_part && own.bottom() > floor => {
            window().scroll_by_with_x_and_y(0.0, own.bottom() - floor + 8.0)
        }
        () => {}
    }
}
