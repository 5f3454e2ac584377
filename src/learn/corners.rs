//! A staircase to build by clicking, and the game of adding corners for as long as one can.

use algebra::Monomial;
use document::{Detail, Formula, Notation, Sentence, counted, formula, sentence};
use lessons::corners::{after_pick, corners_of, count_outside};
use problem::{Key, Problem};
use tools::{Board, Setup};
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::figure::fault;
use crate::components::{formula_view, sentence_view};
use crate::hooks::use_run;
use crate::pictures::Staircase;
use crate::props::{Shared, When};

const LARGEST_EXPONENT: u32 = 30;
/// How far the grid reaches at least, and beyond the furthest corner.
const LEAST_REACH: u32 = 6;
const ROOM: u32 = 2;

#[derive(Properties, PartialEq)]
pub struct CornersProps {
    /// Monomials, as they were typed.
    pub start: String,
    pub is_game: bool,
}

#[component]
pub fn Corners(CornersProps { start, is_game }: &CornersProps) -> Html {
    let problem = Problem::default()
        .with(Key::Vars, "x, y")
        .with(Key::Ideal, start);
    let run = use_run(&problem).run;
    let inside = match &run.trace {
        Some(trace) if !trace.elements.is_empty() => {
            let start: Vec<Monomial> = trace
                .elements
                .iter()
                .map(|element| element.lead().clone())
                .collect();
            html! { <Grid setup={&trace.setup} {start} is_game={*is_game} /> }
        }
        _ => fault(&run).unwrap_or(html! { <div class="figure-waiting" aria-busy="true" /> }),
    };
    html! { <figure class="card lesson-figure play">{ inside }</figure> }
}

#[derive(Properties, PartialEq)]
struct GridProps {
    setup: Shared<Setup>,
    start: Vec<Monomial>,
    is_game: bool,
}

#[component]
fn Grid(
    GridProps {
        setup,
        start,
        is_game,
    }: &GridProps,
) -> Html {
    let chosen = use_state(|| start.clone());
    let refused = use_state_eq(|| None::<Monomial>);
    let on_pick = {
        let (chosen, refused, is_game) = (chosen.clone(), refused.setter(), *is_game);
        Callback::from(move |picked: Monomial| {
            let after = after_pick(&chosen, &picked, is_game);
            refused.set(after.is_none().then_some(picked));
            if let Some(after) = after {
                chosen.set(after);
            }
        })
    };
    let reset = {
        let (chosen, refused, start) = (chosen.setter(), refused.setter(), start.clone());
        move |_| {
            chosen.set(start.clone());
            refused.set(None);
        }
    };
    let notation = setup.notation(Detail::PAGE);
    let view = tools::view(&Problem::default(), &setup.variables);
    let reach = |axis: usize| {
        let furthest = chosen.iter().map(|corner| corner.exponents()[axis]).max();
        (furthest.unwrap_or(0) + ROOM).clamp(LEAST_REACH, LARGEST_EXPONENT)
    };
    let board = Board {
        leads: Vec::clone(&chosen),
        ..Board::empty(Monomial::new(vec![reach(0), reach(1)]))
    };
    let figure = std::rc::Rc::new(board.figure(setup, &view));
    let corners = corners_of(&chosen);
    let generators = Formula::list(corners.iter().map(|corner| notation.monomial(corner)));
    let remark = match &*refused {
        Some(picked) => refusal(picked, &corners, &notation),
        None => what_is_left(&corners, *is_game),
    };
    html! {
        <>
            <div class="figure-picture">
                <p class="generators">
                    { formula_view(if corners.is_empty() { formula!("⟨0⟩") } else { formula!("⟨{generators}⟩", generators) }) }
                </p>
                <Staircase figure={&figure} {view} marked={None} beat="" on_point={Callback::noop()} on_pick={on_pick.clone()} />
            </div>
            <p role="status">
                if *is_game {
                    <b>{ counted(chosen.len().saturating_sub(start.len()), "move") }{ ". " }</b>
                }
                { sentence_view(&remark) }
            </p>
            <div class="buttons">
                <TypedCorner {on_pick} />
                <button class="quiet" onclick={reset}>{ "Start again" }</button>
            </div>
        </>
    }
}

fn what_is_left(corners: &[Monomial], is_game: bool) -> Sentence {
    match (count_outside(corners), is_game) {
        (Some(0), true) => sentence!("Every point is shaded, so you have no move left."),
        (Some(count), true) => sentence!("Free points: only {count}. The end is near.", count),
        (None, true) => sentence!("Infinitely many points are still free. Click one."),
        (Some(count), false) => sentence!("Monomials outside the shaded ideal: {count}.", count),
        (None, false) => sentence!("Infinitely many monomials are outside the shaded ideal."),
    }
}

fn refusal(picked: &Monomial, corners: &[Monomial], notation: &Notation) -> Sentence {
    let corner = corners
        .iter()
        .find(|corner| corner.divides(picked))
        .unwrap_or(picked);
    sentence!(
        "{picked} is shaded already: {corner} divides it.",
        picked = notation.monomial(picked),
        corner = notation.monomial(corner)
    )
}

#[derive(Properties, PartialEq)]
struct TypedCornerProps {
    on_pick: Callback<Monomial>,
}

/// For a keyboard, and for points beyond the grid.
#[component]
fn TypedCorner(TypedCornerProps { on_pick }: &TypedCornerProps) -> Html {
    let boxes = [use_node_ref(), use_node_ref()];
    let read = boxes.clone();
    let onsubmit = on_pick.when(move |event: SubmitEvent| {
        event.prevent_default();
        let exponent =
            |node: &NodeRef| node.cast::<HtmlInputElement>()?.value().parse::<u32>().ok();
        Some(Monomial::new(vec![
            exponent(&read[0])?,
            exponent(&read[1])?,
        ]))
    });
    html! {
        <form class="typed-corner" {onsubmit}>
            <span class="aside">{ "Or type exponents:" }</span>
            for (node, name) in boxes.into_iter().zip(["x", "y"]) {
                { formula_view(document::Name::new(name).into()) }
                <input ref={node} type="number" required=true min="0" max={LARGEST_EXPONENT.to_string()} aria-label={format!("Exponent of {name}")} />
            }
            <button>{ "Choose" }</button>
        </form>
    }
}
