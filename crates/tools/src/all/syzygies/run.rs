//! The method: Buchberger's algorithm finds the relations on its way, and they are carried back to
//! the generators. `algebra::syzygies` has the details.

use algebra::syzygies::{Schreyer, needed_rows};
use document::DisplayPolynomial;

use super::narration::{self, Collected};
use crate::context::DynContext;
use crate::shared::rendering::StepResult;

/// The later pairs get no step of their own.
const MOST_STEPS: usize = 60;

pub fn run(context: &DynContext) -> StepResult {
    let generators = &context.setup.generators;
    for f in generators {
        context.add_element(f, 0)?;
    }
    narration::record_question(context)?;

    let mut run = Schreyer::new(context.ring, generators.clone(), context.meter)?;
    let mut found = Collected::default();
    while let Some(relation) = run.step()? {
        if relation.adds_element {
            context.add_element(&run.basis()[run.basis().len() - 1], 0)?;
        }
        if found.new_elements.len() + found.relations.len() < MOST_STEPS {
            narration::record_pair(context, run.basis(), &relation, found.relations.len())?;
        } else {
            found.has_pairs_without_step = true;
        }
        if relation.adds_element {
            found.new_elements.push(relation.in_generators);
        } else {
            found.relations.push(relation.in_generators);
        }
    }

    let needed = context.optional(|meter| needed_rows(context.ring, &found.relations, meter));
    found.is_pruned = needed.is_some();
    found.needed = needed.unwrap_or_else(|| {
        let is_nonzero = |&place: &usize| found.relations[place].iter().any(|h| !h.is_zero());
        (0..found.relations.len()).filter(is_nonzero).collect()
    });
    if !found.new_elements.is_empty() || found.needed.len() < found.relations.len() {
        narration::record_carrying_back(context, &found)?;
    }
    narration::record_answer(context, &found, rows_as_typed(context, &found))
}

/// With an entry for each polynomial that was given. One that is zero is a relation by itself.
fn rows_as_typed(context: &DynContext, found: &Collected) -> Vec<Vec<String>> {
    let zeros = &context.setup.zeros;
    let mut rows: Vec<Vec<DisplayPolynomial>> = Vec::new();
    for &place in &found.needed {
        let mut row = found.relations[place].clone();
        for &zero in zeros {
            row.insert(zero, DisplayPolynomial::zero());
        }
        rows.push(row);
    }
    for &zero in zeros {
        let mut row = vec![DisplayPolynomial::zero(); context.setup.generators.len() + zeros.len()];
        row[zero] = context.ring.one();
        rows.push(row);
    }
    rows.iter().map(|row| context.notation.texts(row)).collect()
}
