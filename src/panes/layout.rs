//! The four panes, and what is pointed at in them.

use std::rc::Rc;

use problem::Problem;
use tools::{SidePanes, TraceCursor};
use web_sys::Element;
use yew::prelude::*;

use super::basis::BasisPane;
use super::divisors::DivisionPanes;
use super::fan_dial::FanDial;
use super::monomial_picker::MonomialPicker;
use super::outline::OutlinePanes;
use super::queue::QueuePane;
use super::staircase::StaircasePane;
use super::step::StepPane;
use crate::browser::target_within;
use crate::components::pointing::Pointed;
use crate::hooks::Move;
use crate::props::When;

#[derive(Properties, PartialEq)]
pub struct PanesProps {
    pub cursor: TraceCursor,
    pub problem: Rc<Problem>,
    pub go: Callback<Move>,
}

#[component]
pub fn Panes(
    PanesProps {
        cursor,
        problem,
        go,
    }: &PanesProps,
) -> Html {
    let (node, state) = (use_node_ref(), use_state_eq(|| None::<Pointed>));
    let pointed = Option::clone(&state).filter(|pointed| pointed.exists_in(cursor));
    use_effect_with(
        (node.clone(), pointed.clone(), cursor.clone()),
        |(node, pointed, cursor)| {
            let lit = pointed
                .as_ref()
                .zip(node.cast::<Element>())
                .map(|(pointed, root)| pointed.light(&root, cursor));
            move || {
                lit.iter()
                    .flatten()
                    .for_each(|element| drop(element.remove_attribute("data-lit")))
            }
        },
    );
    let point = use_callback(state.setter(), |pointed: Option<Pointed>, state| {
        state.set(pointed)
    });
    // The staircase finds its own lattice points.
    let onpointerover = point.when(|event: PointerEvent| {
        target_within(&event, ".figure")
            .is_none()
            .then(|| Pointed::at(&event))
    });
    html! {
        <div class="panes" ref={node} {onpointerover} onpointerleave={point.reform(|_| None)}
            onfocusin={point.reform(|event: FocusEvent| Pointed::at(&event))} onfocusout={point.reform(|_| None)}>
            <StepPane cursor={cursor.clone()} />
            if cursor.has_picture() {
                <StaircasePane cursor={cursor.clone()} {problem} marked={pointed.and_then(|pointed| pointed.monomial(cursor))} on_point={&point} />
            }
            { match cursor.tool().side_panes {
                SidePanes::PairQueue => html! {
                    <div class="side"><BasisPane cursor={cursor.clone()} /><QueuePane cursor={cursor.clone()} {problem} {go} /></div>
                },
                SidePanes::Divisors => html! { <DivisionPanes cursor={cursor.clone()} {problem} /> },
                SidePanes::Monomials => html! { <MonomialPicker cursor={cursor.clone()} {problem} /> },
                SidePanes::Weights => html! {
                    <div class="side">
                        <section class="card queue" aria-label="Weights">
                            <header><h2 class="pane-title">{ "Drag the weight" }</h2></header>
                            <div class="scrolls"><FanDial cursor={cursor.clone()} {problem} /></div>
                        </section>
                    </div>
                },
                SidePanes::None => html! {},
                SidePanes::Outline | SidePanes::ShortQueue => html! { <OutlinePanes cursor={cursor.clone()} {go} /> },
            } }
        </div>
    }
}
