//! The table of runs.

use document::{Block, Scene, Sentence, Table, TableRow, counted, grouped, prose};
use problem::Key;
use syntax::order_name;

use super::run::{Method, Trial, trials};
use crate::names;
use crate::narration::Narrator;

impl Narrator<'_> {
    pub(super) fn trials(&self) -> Scene {
        let trials = trials(self.cursor);
        let row = |trial: &&Trial| {
            let more = if trial.is_finished { "" } else { "+" };
            let digits = trial.coefficient.to_string();
            let coefficient = if digits.len() <= 5 {
                digits + more
            } else {
                format!("{}{more} digits", grouped(digits.len()))
            };
            let counts = [trial.added + trial.zero, trial.zero, trial.skipped]
                .map(|count| grouped(count) + more);
            let sizes = [
                trial.basis.map_or("?".to_owned(), grouped),
                format!("{}{more}", trial.degree),
                coefficient,
            ];
            let tool = match trial.method {
                Method::Buchberger(..) => names::STEPS,
                Method::F4 => names::F4,
                Method::Signatures => names::SIGNATURES,
            };
            let mut offer = crate::narration::offer("Steps", tool, self.cursor.setup())
                .with(Key::Order, order_name(&trial.order));
            if let (names::STEPS, [strategy, criteria]) = (tool, trial.names()) {
                offer = (offer
                    .with(Key::Strategy, strategy)
                    .with(Key::Criteria, criteria))
                .with(Key::Autoreduce, "no")
                .with(Key::Conventions, "standard");
            }
            let names = [order_name(&trial.order), trial.label()];
            TableRow {
                offer: Some(offer),
                ..TableRow::of(
                    names
                        .into_iter()
                        .chain(counts)
                        .chain(sizes)
                        .map(Sentence::from),
                )
            }
        };
        let head = [
            "Order",
            "Method",
            "Pairs reduced",
            "To zero",
            "Pairs skipped",
            "Basis size",
            "Largest degree",
            "Largest coefficient",
        ];
        let mut key = prose!(
            "The size is that of the reduced basis. Degree and coefficient are the largest in any element on the way."
        );
        if !self.cursor.setup().parameters.is_empty() {
            key.append(prose!(" All this is for general values of the parameters."));
        }
        if trials.iter().any(|trial| !trial.is_finished) {
            key.append(prose!(" A + marks a run that was given up at that point."));
        }
        let table = Table {
            head: head.map(Sentence::from).into(),
            rows: trials.iter().map(row).collect(),
        };
        let lead = prose!(
            "The order can change the basis. The method changes only the work of finding it. Of Buchberger’s strategies, first takes the oldest pair, normal the smallest lcm and sugar the least sugar; gm stands for Gebauer and Möller’s criteria."
        );
        Scene::new(prose!("One ideal, {}", counted(trials.len(), "run")), lead).part(
            "The work",
            key,
            vec![Block::Table(table)],
        )
    }
}
