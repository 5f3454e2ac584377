//! The scenes of the method, of each case, and of the tree of all cases.

use algebra::factor::Exact;
use algebra::parametric::Condition;
use document::{
    Block, DisplayPolynomial, Notation, Scene, Sentence, TableRow, counted, formula, sentence,
};

use super::case::DisplayCase;
use crate::narration::nonzero;
use crate::shared::writing::{Naming, lead_ideal, list, may_coincide, solutions, with_rest};

const MOST_CASES: usize = 60;

/// `poles` are the factors of the input's denominators.
pub fn method(notation: &Notation, generators: &[DisplayPolynomial], poles: &[Exact]) -> Scene {
    let lead = "Treat the parameters as the smallest variables, and compute a basis. Where the \
                coefficient of a leading monomial may vanish, ask whether it does, and follow \
                both answers.";
    let generators = list(notation, generators, Naming::Inputs);
    let scene =
        Scene::new("Ask which coefficients vanish", lead).part("The generators", "", generators);
    if poles.is_empty() {
        return scene;
    }
    let poles: Vec<_> = poles.iter().collect();
    let assumption = sentence!(
        "The input is defined only when {conditions}. All cases take that for granted.",
        conditions = nonzero(&poles, notation)
    );
    scene.part("Denominators", "", vec![Block::text(assumption)])
}

pub fn case(notation: &Notation, number: usize, case: &DisplayCase) -> Scene {
    let title = match number {
        1 => sentence!("Case 1: the general one"),
        _ => sentence!("Case {number}", number),
    };
    let lead = if case.conditions.is_empty() {
        sentence!("For all values at which the input is defined.")
    } else {
        sentence!(
            "When {conditions}.",
            conditions = conditions(notation, case)
        )
    };
    let solutions = solutions(case.count.as_ref());
    let meaning = if may_coincide(case.count.as_ref()) {
        sentence!(
            "At each such value, the equations have {solutions}, counted with multiplicity.",
            solutions
        )
    } else {
        sentence!(
            "At each such value, the equations have {solutions}.",
            solutions
        )
    };
    let basis = list(notation, &case.basis, Naming::Elements);
    Scene::new(title, lead)
        .part("The reduced basis", "At each value in this case.", basis)
        .part("What it means", "", vec![Block::callout(meaning)])
}

pub fn answer(notation: &Notation, cases: &[DisplayCase], poles: &[Exact]) -> Scene {
    let title = match cases.len() {
        1 => sentence!("One basis serves for all values"),
        count => sentence!("There are {cases}", cases = counted(count, "case")),
    };
    let coverage = if poles.is_empty() {
        sentence!("Every complex value of the parameters falls in exactly one case.")
    } else {
        sentence!(
            "Every complex value of the parameters at which the input is defined falls in exactly \
             one case."
        )
    };
    let caveat = sentence!("The method may draw more distinctions than are needed.");

    let shown = &cases[..notation.count_to_show(cases.len(), MOST_CASES)];
    let tree = with_rest(tree(notation, shown), cases.len() - shown.len());
    let aside = "Solutions are counted with multiplicity.";
    Scene::new(title, Sentence::paragraph([coverage, caveat]))
        .part("The tree of conditions", aside, tree)
        .part("The reduced bases", "", vec![table(notation, shown)])
}

/// A line for each answer on the way to each case. The last of them names the case.
fn tree(notation: &Notation, cases: &[DisplayCase]) -> Block {
    let mut lines = Vec::new();
    let mut previous_path: &[Condition] = &[];
    for (place, case) in cases.iter().enumerate() {
        let both_paths = case.path.iter().zip(previous_path);
        let shared = both_paths.take_while(|(own, other)| own == other).count();
        for (depth, answer) in case.path.iter().enumerate().skip(shared) {
            lines.push((depth, condition(notation, answer)));
        }
        let (depth, answer) = lines.pop().unwrap_or((0, "Always".into()));
        let leaf = sentence!(
            "{answer}: case {number} has {solutions}, and the staircase {staircase}.",
            answer,
            number = place + 1,
            solutions = solutions(case.count.as_ref()),
            staircase = lead_ideal(notation, &case.basis)
        );
        lines.push((depth, leaf));
        previous_path = &case.path;
    }
    Block::Tree(lines)
}

fn table(notation: &Notation, cases: &[DisplayCase]) -> Block {
    let mut rows = Vec::new();
    for (place, case) in cases.iter().enumerate() {
        rows.push(TableRow::of([
            (place + 1).to_string().into(),
            conditions(notation, case),
            notation.ideal(&case.basis, 4).into(),
        ]));
    }
    Block::table(&["Case", "When", "Basis"], rows)
}

/// "a = 0 and b ≠ 0"
fn conditions(notation: &Notation, case: &DisplayCase) -> Sentence {
    if case.conditions.is_empty() {
        return "always".into();
    }
    let each = case.conditions.iter().map(|own| condition(notation, own));
    Sentence::full_listing(each.collect())
}

fn condition(notation: &Notation, condition: &Condition) -> Sentence {
    let factor = notation.in_parameters(&condition.factor);
    if condition.is_zero {
        formula!("{factor} = 0", factor).into()
    } else {
        formula!("{factor} ≠ 0", factor).into()
    }
}
