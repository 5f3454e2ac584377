//! The table of runs.

use document::{Block, Offer, Scene, Sentence, TableRow, counted, grouped, sentence};
use problem::Key;
use syntax::order_name;

use super::trial::{Method, Trial, criteria_name, strategy_name};
use crate::narration::offer;
use crate::setup::Setup;

const COLUMNS: [&str; 8] = [
    "Order",
    "Method",
    "Pairs reduced",
    "To zero",
    "Pairs skipped",
    "Basis size",
    "Largest degree",
    "Largest coefficient",
];

/// Of a longer coefficient, only the length is given.
const MOST_DIGITS: usize = 5;

pub fn scene(setup: &Setup, trials: &[&Trial]) -> Scene {
    let title = sentence!("One ideal, {runs}", runs = counted(trials.len(), "run"));
    let lead = "The order can change the basis. The method changes only the work of finding it. \
                Of Buchberger’s strategies, first takes the oldest pair, normal the smallest lcm \
                and sugar the least sugar; gm stands for Gebauer and Möller’s criteria.";
    let rows = trials.iter().map(|trial| row(setup, trial));
    let table = Block::table(&COLUMNS, rows);
    Scene::new(title, lead).part("The work", legend(setup, trials), vec![table])
}

fn legend(setup: &Setup, trials: &[&Trial]) -> Sentence {
    let mut sentences = vec![sentence!(
        "The size is that of the reduced basis. Degree and coefficient are the largest in any \
         element on the way."
    )];
    if !setup.parameters.is_empty() {
        sentences.push(sentence!(
            "All this is for general values of the parameters."
        ));
    }
    if trials.iter().any(|trial| !trial.is_finished) {
        sentences.push(sentence!(
            "A + marks a run that was given up at that point."
        ));
    }
    Sentence::paragraph(sentences)
}

fn row(setup: &Setup, trial: &Trial) -> TableRow {
    let work = &trial.work;
    let suffix = trial.suffix();
    let cells = [
        order_name(&trial.order),
        trial.method.label(),
        grouped(work.pairs_reduced()) + suffix,
        grouped(work.zero) + suffix,
        grouped(work.skipped) + suffix,
        trial.basis_size.map_or("?".to_owned(), grouped),
        work.degree.to_string() + suffix,
        largest_coefficient(trial),
    ];
    TableRow {
        offer: Some(offer_steps(setup, trial)),
        ..TableRow::of(cells.map(Sentence::from))
    }
}

fn largest_coefficient(trial: &Trial) -> String {
    let digits = trial.work.coefficient.to_string();
    if digits.len() <= MOST_DIGITS {
        return digits + trial.suffix();
    }
    let count = grouped(digits.len()) + trial.suffix();
    format!("{count} digits")
}

/// Opens the very same run, step by step.
fn offer_steps(setup: &Setup, trial: &Trial) -> Offer {
    let steps =
        offer("Steps", trial.method.tool(), setup).with(Key::Order, order_name(&trial.order));
    let Method::Buchberger(strategy, criteria) = trial.method else {
        return steps;
    };
    steps
        .with(Key::Strategy, strategy_name(strategy))
        .with(Key::Criteria, criteria_name(criteria))
        .with(Key::Autoreduce, "no")
        .with(Key::Conventions, "standard")
}
