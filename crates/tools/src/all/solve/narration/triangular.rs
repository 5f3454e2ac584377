//! What a lex basis says before any root is taken: which element brings in which variable, and
//! where extending a partial solution may fail.

use algebra::factor::Factors;
use document::{
    Block, DisplayPolynomial, Formula, Item, Notation, Scene, Sentence, TableRow, formula, sentence,
};
use itertools::Itertools;

use crate::context::DynContext;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, factored, items};
use crate::trace::RenderedStep;

const MOST_COEFFICIENTS: usize = 5;

/// Under lex, it occurs in the leading monomial.
fn largest_variable(g: &DisplayPolynomial) -> Option<usize> {
    let exponents = g.leading_monomial().exponents();
    exponents.iter().position(|&exponent| exponent > 0)
}

/// Also puts the basis in the list beside the steps.
pub fn record_triangular_system(context: &DynContext, basis: &[DisplayPolynomial]) -> StepResult {
    for g in basis {
        context.add_element(g, 0)?;
    }
    let step = RenderedStep::new("A triangular system")
        .asking("Which element of the basis would you solve first?");
    context.record_scene(step, &|notation| triangular_scene(context, notation, basis))
}

fn triangular_scene(
    context: &DynContext,
    notation: &Notation,
    basis: &[DisplayPolynomial],
) -> Scene {
    let lead = "The reduced basis for lex has the same solutions as the input, and brings in the \
                variables one at a time, smallest first.";
    let mut blocks = if basis.is_empty() {
        vec![Block::text("It is empty: there are no equations.")]
    } else {
        items(notation, basis.len(), &|place| {
            element_item(notation, basis, basis.len() - 1 - place)
        })
    };
    blocks.push(context.offer_own_steps(basis));
    let aside = sentence!("With {ranking}.", ranking = notation.ranking());
    Scene::new("Make the system triangular", lead).part("The lex basis", aside, blocks)
}

/// An element, with a remark if no smaller one has its largest variable.
fn element_item(notation: &Notation, basis: &[DisplayPolynomial], element: usize) -> Item {
    let mut item = Naming::Elements.item(notation, element, &basis[element]);
    let next_smaller = basis.get(element + 1);
    if let Some(variable) = largest_variable(&basis[element])
        && next_smaller.and_then(largest_variable) != Some(variable)
    {
        let variable = notation.variable(variable);
        item.remark = sentence!("brings in {variable}", variable);
    }
    item
}

/// For a basis whose last element is in the last variable alone.
pub fn record_eliminant(
    context: &DynContext,
    basis: &[DisplayPolynomial],
    factors: Option<&Factors>,
) -> StepResult {
    let mut step =
        RenderedStep::new("The eliminant").asking("Which values can the last variable take?");
    step.in_use = vec![basis.len() - 1];
    context.record_scene(step, &|notation| eliminant_scene(notation, basis, factors))
}

fn eliminant_scene(
    notation: &Notation,
    basis: &[DisplayPolynomial],
    factors: Option<&Factors>,
) -> Scene {
    let element = basis.len() - 1;
    let variable = notation.variable(notation.names().len() - 1);
    let title = sentence!("Solve for {variable} first", variable);
    let lead = sentence!(
        "{g} contains only {variable}, so its roots are the values that {variable} takes at the \
         solutions.",
        g = notation.element(element),
        variable,
    );
    let eliminant = Naming::Elements.item(notation, element, &basis[element]);
    let blocks = vec![Block::List(vec![eliminant])];
    let scene = Scene::new(title, lead).part("The eliminant", "", blocks);

    let Some(factors) = factors else {
        return scene;
    };
    let aside = match factors[..] {
        [(_, 1)] => "It is irreducible.",
        _ => "Each factor is irreducible.",
    };
    let equation = formula!("{product} = 0", product = factored(notation, factors));
    let blocks = vec![Block::Formula(equation)];
    scene.part("Factored over the rational numbers", aside, blocks)
}

pub fn record_extension_theorem(context: &DynContext, basis: &[DisplayPolynomial]) -> StepResult {
    let step = RenderedStep::new("The extension theorem")
        .asking("Does every partial solution extend to the next variable?");
    context.record_scene(step, &|notation| extension_scene(context, notation, basis))
}

fn extension_scene(
    context: &DynContext,
    notation: &Notation,
    basis: &[DisplayPolynomial],
) -> Scene {
    let title = "Does every partial solution extend?";
    let lead = sentence!(
        "A partial solution gives values to the smaller variables only. Read each element as a \
         polynomial in its largest variable. By the extension theorem, a partial solution extends \
         to that variable, over {closure}, if one of the leading coefficients is not zero there. \
         If all are zero, the theorem says nothing: it may extend or not.",
        closure = context.setup.algebraic_closure(),
    );
    let head = [
        "Variable",
        "Elements",
        "Leading coefficients",
        "Does it extend?",
    ];
    let mut rows = Vec::new();
    for variable in (0..context.ring.variables() - 1).rev() {
        rows.push(extension_row(context, notation, basis, variable));
    }
    let table = Block::table(&head, rows);
    Scene::new(title, lead).part("One variable at a time", "", vec![table])
}

fn extension_row(
    context: &DynContext,
    notation: &Notation,
    basis: &[DisplayPolynomial],
    variable: usize,
) -> TableRow {
    let elements: Vec<usize> = basis
        .iter()
        .positions(|g| largest_variable(g) == Some(variable))
        .collect();
    let mut coefficients = Vec::new();
    for &element in &elements {
        let g = &basis[element];
        coefficients.push(
            context
                .ring
                .coefficient_in(g, variable, g.degree_in(variable)),
        );
    }
    let written = notation.abridged(coefficients.len(), MOST_COEFFICIENTS, |place| {
        notation.polynomial(&coefficients[place])
    });

    let verdict = if elements.is_empty() {
        sentence!("Always: any value will do.")
    } else if let Some(place) = coefficients.iter().position(DisplayPolynomial::is_unit) {
        sentence!(
            "Always, thanks to {g}.",
            g = notation.element(elements[place])
        )
    } else {
        let all = Formula::join(written.clone(), &formula!(" = "));
        let equations = formula!("{all} = 0", all);
        sentence!("It could fail where {equations}.", equations)
    };
    TableRow::of([
        notation.variable(variable).into(),
        Sentence::listing(elements.iter().map(|&element| notation.element(element))),
        Formula::list(written).into(),
        verdict,
    ])
}
