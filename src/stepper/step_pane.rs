//! The current step.

use lesson::notation::Detail;
use lesson::problem::Stage;
use lesson::scene::{Room, Scene, in_full};
use lesson::trace::Moment;
use web_sys::Element;
use yew::prelude::*;

use crate::browser::{select_all, window};
use crate::components::{InFull, SceneView};
use crate::hooks::use_size;
use crate::props::Shared;

/// A tableau is never cut narrower than this many ems; on a phone it scrolls instead.
const NARROWEST: f32 = 26.0;
const SUBTRACTIONS: usize = 8;

#[derive(Properties, PartialEq)]
pub struct StepPaneProps {
    pub moment: Moment,
}

#[component]
pub fn StepPane(StepPaneProps { moment }: &StepPaneProps) -> Html {
    let (pane, is_whole) = (use_node_ref(), use_state(|| false));
    let size = use_size(&pane);
    let width =
        use_memo(size, |_| pane.cast::<Element>().and_then(|pane| width_in_ems(&pane)).unwrap_or(0.0).max(NARROWEST));
    let room = Room { width: *width, subtractions: SUBTRACTIONS, detail: Detail::PAGE };
    let identity = (Shared::of(&moment.trace.setup), moment.place);
    let scene = use_memo((identity.clone(), room), |_| Scene::of(moment, room));
    let (is_result, is_first_part) = (moment.stage() == Stage::End, moment.place.part == 1);
    use_effect_with((pane.clone(), identity), move |(pane, _)| {
        if let Some(pane) = pane.cast::<Element>() {
            pane.scroll_to_with_x_and_y(0.0, if is_first_part { 0.0 } else { pane.scroll_height().into() });
            follow_on_phone(&pane, is_first_part);
        }
    });
    let show = |is_shown: bool| {
        let is_whole = is_whole.setter();
        Callback::from(move |()| is_whole.set(is_shown))
    };
    let body = html! { <SceneView scene={&scene} setup={&moment.trace.setup} /> };
    html! {
        <section class="card step" aria-label="Current step">
            <div class="scrolls" ref={pane} tabindex="0">
                if is_result {
                    <section aria-label="Result">{ body }</section>
                } else {
                    { body }
                }
                if moment.stage() == Stage::Start {
                    <p class="hint">{ "Press " }<b>{ "Next" }</b>{ " to take the first step, or " }<b>{ "Edit" }</b>{ " to type your own polynomials." }</p>
                }
                if scene.is_shortened || is_result {
                    <p class="step-footer">
                        <button class="link" onclick={show(true).reform(drop)}>
                            { if is_result { "Copy as text" } else { "Shortened here: see it in full" } }
                        </button>
                    </p>
                }
            </div>
            <p class="unseen" aria-live="polite">{ scene.latest().text() }</p>
            if *is_whole {
                <InFull polynomials={in_full(moment)} on_close={show(false)} />
            }
        </section>
    }
}

/// The width left for a part's blocks, in ems of the formulas' font.
fn width_in_ems(pane: &Element) -> Option<f32> {
    /// KaTeX's size against the text's, and the pane's padding and indent in ems: see styles/scene.css.
    const MATH_SCALE: f32 = 1.16;
    const MARGINS: f32 = 5.0;
    let size = window().get_computed_style(pane).ok()??.get_property_value("font-size").ok()?;
    let em: f32 = size.trim_end_matches("px").parse().ok()?;
    Some((pane.client_width() as f32 / em - MARGINS) / MATH_SCALE)
}

/// Where the page scrolls instead of the pane, keeps the newest line above the controls, unless the
/// reader has scrolled to another pane.
fn follow_on_phone(pane: &Element, is_first_part: bool) {
    let Some(controls) =
        crate::browser::document().document_element().and_then(|page| select_all(&page, ".controls").pop())
    else {
        return;
    };
    let (own, floor) = (pane.get_bounding_client_rect(), controls.get_bounding_client_rect().top());
    match () {
        () if own.top() > floor || own.bottom() < floor / 2.0 => {}
        () if is_first_part && own.top() < 0.0 => window().scroll_by_with_x_and_y(0.0, own.top() - 8.0),
        () if !is_first_part && own.bottom() > floor => {
            window().scroll_by_with_x_and_y(0.0, own.bottom() - floor + 8.0)
        }
        () => {}
    }
}
