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
    pub on_edit: Callback<()>,
}

#[component]
pub fn Panes(props: &PanesProps) -> Html {
    let cursor = &props.cursor;
    let node = use_node_ref();
    let state = use_state_eq(|| None::<Pointed>);
    let pointed = Option::clone(&state).filter(|pointed| pointed.exists_in(cursor));
    use_light(&node, pointed.clone(), cursor);
    let point = use_callback(state.setter(), |pointed: Option<Pointed>, state| {
        state.set(pointed)
    });
    let onpointerover = point.when(|event: PointerEvent| {
        // The staircase finds its own lattice points.
        if target_within(&event, ".figure").is_some() {
            return None;
        }
        Some(Pointed::at(&event))
    });
    html! {
        <div
            class="panes"
            ref={node}
            {onpointerover}
            onpointerleave={point.reform(|_| None)}
            onfocusin={point.reform(|event: FocusEvent| Pointed::at(&event))}
            onfocusout={point.reform(|_| None)}
        >
            <StepPane cursor={cursor.clone()} problem={&props.problem} on_edit={&props.on_edit} />
            if cursor.has_picture() {
                <StaircasePane
                    cursor={cursor.clone()}
                    problem={&props.problem}
                    marked={pointed.and_then(|pointed| pointed.monomial(cursor))}
                    on_point={&point}
                />
            }
            { side_panes(props) }
        </div>
    }
}

/// Keeps whatever is pointed at lit up, under `root`.
#[hook]
fn use_light(root: &NodeRef, pointed: Option<Pointed>, cursor: &TraceCursor) {
    use_effect_with(
        (root.clone(), pointed, cursor.clone()),
        |(root, pointed, cursor)| {
            let lit = match (pointed, root.cast::<Element>()) {
                (Some(pointed), Some(root)) => pointed.light(&root, cursor),
                _ => Vec::new(),
            };
            move || {
                for element in lit {
                    let _ = element.remove_attribute("data-lit");
                }
            }
        },
    );
}

fn side_panes(props: &PanesProps) -> Html {
    let cursor = props.cursor.clone();
    let problem = &props.problem;
    let go = &props.go;
    match cursor.tool().side_panes {
        SidePanes::PairQueue => html! {
            <div class="side">
                <BasisPane cursor={cursor.clone()} />
                <QueuePane {cursor} {problem} {go} />
            </div>
        },
        SidePanes::Divisors => html! { <DivisionPanes {cursor} {problem} /> },
        SidePanes::Monomials => html! { <MonomialPicker {cursor} {problem} /> },
        SidePanes::Weights => html! {
            <div class="side">
                <section class="card queue" aria-label="Weights">
                    <header><h2 class="pane-title">{ "Drag the weight" }</h2></header>
                    <div class="scrolls"><FanDial {cursor} {problem} /></div>
                </section>
            </div>
        },
        SidePanes::Outline | SidePanes::ShortQueue => html! { <OutlinePanes {cursor} {go} /> },
        SidePanes::None => html! {},
    }
}
