//! The last step, where the solutions can be listed.

use algebra::solve::Value;
use document::{
    Block, DisplayPolynomial, Formula, Letter, Name, Notation, Scene, Sentence, Table, TableRow,
    counted, formula, sentence,
};
use num_bigint::BigUint;
use problem::Key;

use crate::all::solve::compute::{
    ComplexSolutions, FieldSolutions, MinimalPolynomial, total_multiplicity,
};
use crate::all::solve::json;
use crate::context::DynContext;
use crate::names;
use crate::narration::offer;
use crate::setup::Setup;
use crate::shared::rendering::StepResult;
use crate::shared::roots;
use crate::shared::solutions::Solution;
use crate::shared::writing::{Naming, items, with_rest};
use crate::trace::Picture;

const MOST_ROWS: usize = 64;
const MINIMAL_POLYNOMIAL: Letter = Letter(&["p", "m", "P"]);

pub fn record_no_solutions(
    context: &DynContext,
    basis: &[DisplayPolynomial],
    picture: Picture,
) -> StepResult {
    let step = json::empty_answer(context, basis).showing(picture);
    context.record_scene(step, &|_| no_solutions_scene(context.setup))
}

fn no_solutions_scene(setup: &Setup) -> Scene {
    let lead = sentence!("The reduced basis is {basis}.", basis = formula!("⦃1⦄"));
    let reason = sentence!(
        "The equations imply {contradiction}, so nothing solves them, even over {closure}.",
        contradiction = formula!("1 = 0"),
        closure = setup.algebraic_closure(),
    );
    let proof = Block::Offer(
        sentence!(
            "{one} is a combination of the generators.",
            one = formula!("1")
        ),
        offer("Show how", names::MEMBER, setup).with(Key::F, "1"),
    );
    Scene::new("There are no solutions", lead).part("Why", "", vec![Block::callout(reason), proof])
}

pub fn record_complex_solutions(
    context: &DynContext,
    basis: &[DisplayPolynomial],
    found: &ComplexSolutions,
    picture: Picture,
) -> StepResult {
    let step = json::complex_answer(context, basis, &found.solutions).showing(picture);
    context.record_scene(step, &|notation| complex_scene(notation, found))
}

fn complex_scene(notation: &Notation, found: &ComplexSolutions) -> Scene {
    let solutions = &found.solutions;
    let count = solutions.len();
    let real = solutions
        .iter()
        .filter(|solution| solution.is_real())
        .count();
    let title = match count {
        1 => sentence!("There is 1 solution"),
        _ => sentence!(
            "There are {solutions}",
            solutions = counted(count, "solution")
        ),
    };
    let mut lead = vec![how_many_are_real(real, count), multiplicities(solutions)];
    if let Some((name, value)) = &found.generator {
        lead.push(sentence!(
            "Of the roots of its polynomial, {name} is taken to be about {value}.",
            name = Name::new(name),
            value = roots::in_decimals(notation, value),
        ));
    }
    let lead = Sentence::paragraph(lead);

    let is_mixed = 0 < real && real < count;
    let aside = if !is_mixed {
        ""
    } else if real == 1 {
        "The real one comes first, shaded."
    } else {
        "The real ones come first, shaded."
    };
    let table = solution_table(notation, solutions, true, |solution| TableRow {
        is_marked: is_mixed && solution.is_real(),
        ..complex_row(notation, solution, &found.minimal_polynomials)
    });
    let scene = Scene::new(title, lead).part("The solutions", aside, table);

    let minimal = &found.minimal_polynomials;
    if minimal.is_empty() {
        return scene;
    }
    let aside = "Each is a root of an irreducible polynomial in its variable, rounded. The digits \
                 are proved.";
    let polynomials = items(notation, minimal.len(), &|place| {
        let polynomial = minimal[place].to_polynomial(notation.names().len());
        Naming::Letter(MINIMAL_POLYNOMIAL).item(notation, place, &polynomial)
    });
    scene.part("The values in decimals", aside, polynomials)
}

fn how_many_are_real(real: usize, count: usize) -> Sentence {
    match real {
        0 => sentence!("None is real."),
        1 if count == 1 => sentence!("It is real."),
        1 => sentence!("One is real."),
        _ if real == count => sentence!("All are real."),
        _ => sentence!("{real} are real.", real),
    }
}

fn complex_row(
    notation: &Notation,
    solution: &Solution<Value>,
    minimal: &[MinimalPolynomial],
) -> TableRow {
    let mut cells = Vec::new();
    for (variable, value) in solution.point.iter().enumerate() {
        cells.push(complex_cell(notation, variable, value, minimal));
    }
    cells.push(solution.multiplicity.to_string().into());
    TableRow::of(cells)
}

/// A value in decimals names its minimal polynomial, if its variable has several.
fn complex_cell(
    notation: &Notation,
    variable: usize,
    value: &Value,
    minimal: &[MinimalPolynomial],
) -> Sentence {
    if let Some(exact) = roots::exactly(notation, value) {
        return exact.into();
    }
    let decimals = formula!("≈ {value}", value = roots::in_decimals(notation, value));
    let own = MinimalPolynomial::of(variable, value);
    let has_several = minimal.iter().filter(|f| f.variable == variable).count() > 1;
    match minimal.iter().position(|f| *f == own) {
        Some(place) if has_several => {
            let name = notation.indexed(MINIMAL_POLYNOMIAL, place);
            sentence!("{decimals} ({name})", decimals, name)
        }
        _ => decimals.into(),
    }
}

pub fn record_solutions_in_field(
    context: &DynContext,
    basis: &[DisplayPolynomial],
    found: &FieldSolutions,
) -> StepResult {
    let step = json::answer_in_field(context, basis, &found.solutions);
    context.record_scene(step, &|notation| {
        field_scene(context.setup, notation, found)
    })
}

fn field_scene(setup: &Setup, notation: &Notation, found: &FieldSolutions) -> Scene {
    let field = setup.field_symbol();
    let title = match found.solutions.len() {
        0 => sentence!("There are no solutions in {field}", field),
        1 => sentence!("There is 1 solution in {field}", field),
        count => sentence!(
            "There are {solutions} in {field}",
            solutions = counted(count, "solution"),
            field,
        ),
    };
    let scene = Scene::new(title, in_larger_fields(notation, found));
    if found.solutions.is_empty() {
        return scene;
    }
    // Among infinitely many, a point has no multiplicity.
    let has_multiplicities = found.count_in_closure.is_some();
    let table = solution_table(notation, &found.solutions, has_multiplicities, |solution| {
        let mut numbers = solution.point.clone();
        if has_multiplicities {
            numbers.push(solution.multiplicity);
        }
        TableRow::of(
            numbers
                .into_iter()
                .map(|number| Formula::integer(number).into()),
        )
    });
    scene.part("The solutions", "", table)
}

/// How the solutions in the field compare with those in its algebraic closure.
fn in_larger_fields(notation: &Notation, found: &FieldSolutions) -> Sentence {
    let Some(count) = &found.count_in_closure else {
        let variable = notation.variable(0);
        let power = variable.clone().power(Formula::integer(found.prime));
        return sentence!(
            "Larger fields contain infinitely many. Adding {equation}, and the like for each \
             variable, leaves only those in this field.",
            equation = formula!("{power} = {variable}", power, variable),
        );
    };
    let in_field = BigUint::from(total_multiplicity(&found.solutions));
    if in_field == *count {
        return multiplicities(&found.solutions);
    }
    sentence!(
        "Over larger fields there are {count} with multiplicity, one for each standard monomial. \
         This field lacks {missing} of them.",
        count,
        missing = count - &in_field,
    )
}

fn multiplicities<V>(solutions: &[Solution<V>]) -> Sentence {
    let total = total_multiplicity(solutions);
    if solutions.len() == 1 {
        sentence!(
            "Its multiplicity is {total}, the number of standard monomials.",
            total
        )
    } else {
        sentence!(
            "The multiplicities add up to {total}, the number of standard monomials.",
            total
        )
    }
}

fn solution_table<V>(
    notation: &Notation,
    solutions: &[Solution<V>],
    has_multiplicities: bool,
    write_row: impl Fn(&Solution<V>) -> TableRow,
) -> Vec<Block> {
    let mut head = Vec::new();
    for variable in 0..notation.names().len() {
        head.push(notation.variable(variable).into());
    }
    if has_multiplicities {
        head.push("Multiplicity".into());
    }
    let shown = notation.count_to_show(solutions.len(), MOST_ROWS);
    let rows = solutions[..shown].iter().map(write_row).collect();
    with_rest(Block::Table(Table { head, rows }), solutions.len() - shown)
}
