//! A staircase to build by clicking, and the game of adding corners for as long as one can.

use algebra::Monomial;
use document::{Detail, Formula, Notation, Sentence, counted, formula, sentence};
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

/// `None` if the monomial is in the ideal already, and is no corner that may be taken away.
fn after_pick(chosen: &[Monomial], picked: &Monomial, is_game: bool) -> Option<Vec<Monomial>> {
    let mut after = if is_game {
        chosen.to_vec()
    } else {
        corners_of(chosen)
    };
    if !is_game && after.contains(picked) {
        after.retain(|corner| corner != picked);
    } else if after.iter().any(|corner| corner.divides(picked)) {
        return None;
    } else {
        after.push(picked.clone());
    }
    Some(if is_game { after } else { corners_of(&after) })
}

/// Those that no other divides, from the left.
fn corners_of(chosen: &[Monomial]) -> Vec<Monomial> {
    let is_corner = |monomial: &&Monomial| {
        !chosen
            .iter()
            .any(|other| other != *monomial && other.divides(monomial))
    };
    let mut corners: Vec<Monomial> = chosen.iter().filter(is_corner).cloned().collect();
    corners.sort_by_key(|corner| corner.exponents()[0]);
    corners.dedup();
    corners
}

/// `None` for infinitely many. Between two corners lies a rectangle of them.
fn count_outside(corners: &[Monomial]) -> Option<u64> {
    if corners.first()?.exponents()[0] > 0 || corners.last()?.exponents()[1] > 0 {
        return None;
    }
    let rectangle = |pair: &[Monomial]| {
        let (left, right) = (pair[0].exponents(), pair[1].exponents());
        u64::from(right[0] - left[0]) * u64::from(left[1])
    };
    Some(corners.windows(2).map(rectangle).sum())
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
            for (node, name) in boxes.into_iter().zip(["x", "y"]) {
                { formula_view(document::Name::new(name).into()) }
                <input ref={node} type="number" required=true min="0" max={LARGEST_EXPONENT.to_string()} aria-label={format!("Exponent of {name}")} />
            }
            <button>{ "Choose" }</button>
        </form>
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn monomials(exponents: &[[u32; 2]]) -> Vec<Monomial> {
        exponents
            .iter()
            .map(|pair| Monomial::new(pair.to_vec()))
            .collect()
    }

    #[test]
    fn the_count_is_that_of_the_points_that_no_corner_divides() {
        let chosen = monomials(&[[4, 0], [1, 2], [0, 5], [3, 3], [2, 1]]);
        let grid = (0..9).flat_map(|x| (0..9).map(move |y| Monomial::new(vec![x, y])));
        let free = grid.filter(|point| !chosen.iter().any(|corner| corner.divides(point)));
        assert_eq!(
            count_outside(&corners_of(&chosen)),
            Some(free.count() as u64)
        );
        assert_eq!(count_outside(&monomials(&[[0, 0]])), Some(0));
        assert_eq!(count_outside(&monomials(&[[0, 2], [1, 1]])), None);
    }
}
