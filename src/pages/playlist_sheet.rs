//! A playlist on paper: a sheet that asks the question of each problem.

use document::Detail;
use problem::{Key, Playlist, Problem};
use tools::solution::{givens, statement};
use tools::{Setup, main_question};
use yew::prelude::*;

use super::quick_result::QuickResult;
use crate::components::{formula_view, note_view, sentence_view};
use crate::present::note_tells_answer;

const MOST_POLYNOMIALS: usize = 100;

pub fn on_paper(playlist: &Playlist, results: &[QuickResult]) -> Html {
    html! {
        <div class="paper">
            <article class="handout">
                <header><h1>{ &playlist.name }</h1></header>
                <ol class="sheet">
                    for (index, problem) in playlist.problems.iter().enumerate() {
                        <li>
                            <h2>{ format!("{}. {}", index + 1, problem.get(Key::Title)) }</h2>
                            if let QuickResult::Ready(trace) = &results[index] {
                                { question(problem, &trace.setup) }
                            }
                            if !note_tells_answer(problem) {
                                <p>{ note_view(problem.get(Key::Note)) }</p>
                            }
                        </li>
                    }
                </ol>
            </article>
        </div>
    }
}

fn question(problem: &Problem, setup: &Setup) -> Html {
    let question = main_question(tools::info(&problem.tool), setup);
    let (_, settings) = statement(setup);
    html! {
        <>
            <p>{ sentence_view(&question) }</p>
            for given in givens(setup, &setup.notation(Detail::PAPER), MOST_POLYNOMIALS) {
                <p class="given">{ formula_view(given) }</p>
            }
            <p class="aside">{ sentence_view(&settings) }</p>
        </>
    }
}
