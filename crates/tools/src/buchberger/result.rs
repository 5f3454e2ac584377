//! The last step: the reduced basis, and what it says about the solutions.

use std::collections::BTreeMap;

use algebra::Monomial;
use algebra::monomial_ideal::unbounded_variables;
use document::{BasisEntry, Block, EntryState, Scene, Sentence, counted, formula, sentence};
use num_traits::{One, Zero};

use crate::names;
use crate::narration::{Narrator, offer, order_in_words, with_checks};
use crate::trace::Conclusion;

pub fn reduced_basis(narrator: &Narrator, conclusion: &Conclusion) -> Scene {
    let size = match conclusion.basis.len() {
        0 => sentence!("It is empty."),
        count => sentence!("{polynomials}.", polynomials = counted(count, "polynomial")),
    };
    let basis = Block::Basis(entries(narrator, conclusion));
    let mut meaning = vec![Block::callout(meaning(narrator, conclusion))];
    let setup = narrator.cursor.setup();
    let has_points = conclusion
        .standard
        .as_ref()
        .is_some_and(|count| !count.is_zero());
    if has_points && setup.has_prime_field() {
        let solve = offer("Find the solutions", names::SOLVE, setup);
        meaning.push(solve.aside("A Gröbner basis also leads to the points themselves."));
    }
    let scene = Scene::new("The reduced Gröbner basis", describe_ring(narrator));
    with_checks(scene, &conclusion.lifted, setup)
        .part("The basis", size, vec![basis])
        .part("What it means", "", meaning)
}

fn describe_ring(narrator: &Narrator) -> Sentence {
    let setup = narrator.cursor.setup();
    let variables = narrator.notation.ranking();
    let field = setup.field_symbol();
    let ring = if setup.variables.len() == 1 {
        sentence!(
            "In the variable {variables}, over {field}.",
            variables,
            field
        )
    } else {
        sentence!(
            "For {order} with {variables}, over {field}.",
            order = order_in_words(&setup.order),
            variables,
            field,
        )
    };
    let uniqueness = sentence!("It depends on the ideal, not on its generators.");
    Sentence::paragraph([ring, uniqueness])
}

/// Each polynomial keeps the number, and so the colour, that it had during the run.
fn entries(narrator: &Narrator, conclusion: &Conclusion) -> Vec<BasisEntry> {
    let mut numbers = BTreeMap::new();
    for (number, lead) in narrator.cursor.corners() {
        numbers.insert(lead, number);
    }
    let mut entries = Vec::new();
    for listed in &conclusion.basis {
        entries.push(BasisEntry {
            number: numbers[listed.polynomial.leading_monomial()],
            listed: listed.clone(),
            state: EntryState::Unused,
        });
    }
    entries
}

/// How many solutions there are.
fn meaning(narrator: &Narrator, conclusion: &Conclusion) -> Sentence {
    let field = narrator.cursor.setup().algebraic_closure();
    if conclusion.basis.is_empty() {
        return sentence!(
            "This is the zero ideal: every point is a solution, so there are infinitely many \
             over {field}.",
            field
        );
    }
    match &conclusion.standard {
        Some(count) if count.is_zero() => sentence!(
            "The basis is {basis}: the equations imply {contradiction}, so they have no \
             solutions, even over {field}.",
            basis = formula!("⦃1⦄"),
            contradiction = formula!("1 = 0"),
            field,
        ),
        Some(count) if count.is_one() => sentence!(
            "There is 1 standard monomial, so the equations have exactly one solution over \
             {field}.",
            field
        ),
        Some(count) => sentence!(
            "There are {count} standard monomials, so the equations have finitely many \
             solutions: {count} over {field}, counted with multiplicity.",
            count,
            field,
        ),
        None => {
            let basis = conclusion.basis.iter();
            let leads: Vec<Monomial> = basis
                .map(|g| g.polynomial.leading_monomial().clone())
                .collect();
            let unbounded = unbounded_variables(&leads, narrator.cursor.setup().variables.len());
            sentence!(
                "No leading monomial is a power of {variable} alone, so the standard monomials \
                 never end, and the equations have infinitely many solutions over {field}.",
                variable = narrator.notation.variable(unbounded[0]),
                field,
            )
        }
    }
}
