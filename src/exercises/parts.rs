//! A question with its parts, each of which opens once the one before is over.

use exercises::marks;
use exercises::progress::NamedPart;
use problem::{Key, Rules};
use yew::prelude::*;

use super::card::ExerciseView;
use super::store;
use super::store::use_store;

#[derive(Properties, PartialEq)]
pub struct QuestionViewProps {
    /// Those of one question.
    pub parts: Vec<NamedPart>,
    /// If it is done for marks.
    pub rules: Option<Rules>,
    /// A lecturer's own, for the first part.
    #[prop_or_default]
    pub hints: Vec<String>,
}

#[component]
pub fn QuestionView(
    QuestionViewProps {
        parts,
        rules,
        hints,
    }: &QuestionViewProps,
) -> Html {
    use_store();
    let attempts = rules.and_then(|rules| rules.attempts);
    let first_open = parts
        .iter()
        .position(|part| !store::read(&part.name).is_closed(attempts))
        .unwrap_or(parts.len());
    let waiting = parts.len().saturating_sub(first_open + 1);
    html! {
        <>
            for part in parts.iter().take(first_open + 1) {
                { part_view(part, *rules, hints.clone()) }
            }
            if waiting > 0 {
                { later_parts(&parts[first_open], waiting) }
            }
        </>
    }
}

fn part_view(
    NamedPart { name, part }: &NamedPart,
    rules: Option<Rules>,
    mut hints: Vec<String>,
) -> Html {
    let mut problem = part.problem.clone();
    if part.part.is_some_and(|place| place > 0) {
        problem = problem.without(&[Key::Title, Key::Note]);
        hints.clear();
    }
    let letter = part.letter();
    let most = marks::points_of(&problem).unwrap_or(1.0);
    let work = store::read(name);
    let points = if work.solved {
        let earned = marks::written(most * work.share());
        Some(format!("Points: {earned} of {}", marks::written(most)))
    } else {
        export::worksheet::worth(part)
    };
    let points = points.filter(|_| rules.is_some());
    html! {
        <div
            class="question-part"
            role={letter.map(|_| "group")}
            aria-label={letter.map(|letter| format!("Part {letter}"))}
        >
            if let Some(letter) = letter {
                <b class="part-letter">{ format!("({letter})") }</b>
            }
            <span class="aside points">{ points }</span>
            <ExerciseView
                id={format!("answer-{}", part.label())}
                name={name.clone()}
                {problem}
                {rules}
                {hints}
            />
        </div>
    }
}

fn later_parts(open: &NamedPart, waiting: usize) -> Html {
    let name = open.name.clone();
    let give_up = move |_| store::change(&name, |work| work.given_up = true);
    let words = if waiting == 1 {
        "One more part follows. ".to_owned()
    } else {
        format!("{waiting} more parts follow. ")
    };
    html! {
        <p class="aside later-parts">
            { words }
            <button class="link" onclick={give_up}>{ "Give this part up, and go on" }</button>
        </p>
    }
}
