//! The standard monomials, and how they multiply.

use algebra::Monomial;
use document::{Block, DisplayPolynomial, Label, Notation, Scene, formula, sentence};
use num_traits::Zero;

use crate::all::quotient::compute::{Characteristic, Columns, StandardMonomials};
use crate::context::DynContext;
use crate::shared::grids::{Grid, GridRow};
use crate::shared::polynomial_matrix::polynomial_matrix;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{factored_in_field, lead_ideal, monomials};
use crate::trace::RenderedStep;

const MOST_MONOMIALS: usize = 40;
const MOST_MATRICES: usize = 6;

pub const WHY_A_BASIS: &str = "In the quotient ring, two polynomials are equal if their \
                               difference is in the ideal. Polynomials that are equal in this \
                               sense form a class. All in a class leave the same remainder on \
                               division by a Gröbner basis: its normal form.";

pub fn record_standard_monomials(context: &DynContext, standard: &StandardMonomials) -> StepResult {
    let step =
        RenderedStep::new("Standard monomials").asking("Which monomials lie under the staircase?");
    context.record_scene(step, &|notation| standard_scene(notation, standard))
}

fn standard_scene(notation: &Notation, standard: &StandardMonomials) -> Scene {
    let title = "The standard monomials are a basis";
    let lead = "A normal form has only monomials that no leading monomial divides. Each class is \
                a combination of these in exactly one way.";
    let mut blocks = vec![standard_block(notation, standard)];
    if let Some(list) = &standard.list
        && !list.is_empty()
    {
        blocks.push(Block::text(sentence!(
            "As a vector space, the quotient has dimension {count}.",
            count = list.len(),
        )));
    }
    Scene::new(title, lead).part("The standard monomials", "Smallest first.", blocks)
}

/// Their list, or a sentence in its place.
pub fn standard_block(notation: &Notation, standard: &StandardMonomials) -> Block {
    let Some(count) = &standard.count else {
        return Block::text(sentence!(
            "They are the monomials outside {ideal}, and there are infinitely many.",
            ideal = lead_ideal(notation, standard.basis),
        ));
    };
    if count.is_zero() {
        return Block::text(sentence!(
            "There are none. The ideal contains {one}, so the quotient is the zero ring.",
            one = formula!("1"),
        ));
    }
    match &standard.list {
        Some(list) => Block::Formula(monomials(notation, list, MOST_MONOMIALS)),
        None => Block::text(sentence!(
            "There are {count}, which is the dimension of the quotient as a vector space.",
            count
        )),
    }
}

pub fn record_multiplication_table(
    context: &DynContext,
    standard: &[Monomial],
    products: &[Vec<DisplayPolynomial>],
) -> StepResult {
    let step = RenderedStep::new("Multiplication table")
        .asking("Which products of standard monomials must be reduced, and to what?");
    context.record_scene(step, &|notation| table_scene(notation, standard, products))
}

fn table_scene(
    notation: &Notation,
    standard: &[Monomial],
    products: &[Vec<DisplayPolynomial>],
) -> Scene {
    let title = "Multiply in the quotient";
    let lead = "To multiply two classes, multiply their normal forms and take the remainder on \
                division by the basis.";
    let name = |place: usize| notation.monomial(&standard[place]);
    let table = polynomial_matrix(notation, products, name, name);
    Scene::new(title, lead).part("Products of standard monomials", "", vec![table])
}

pub fn record_multiplication_matrices(
    context: &DynContext,
    standard: &[Monomial],
    matrices: &[Columns],
    characteristic: &[Characteristic],
) -> StepResult {
    let step = RenderedStep::new("Each variable’s matrix")
        .asking("What is the matrix of multiplication by a variable?");
    context.record_scene(step, &|notation| {
        matrices_scene(notation, standard, matrices, characteristic)
    })
}

fn matrices_scene(
    notation: &Notation,
    standard: &[Monomial],
    matrices: &[Columns],
    characteristic: &[Characteristic],
) -> Scene {
    let lead = "Multiplying by a variable is a linear map of the quotient. These matrices \
                commute, and the eigenvalues of each are the values of its variable at the \
                solutions.";
    let mut scene = Scene::new("A matrix for each variable", lead);
    let shown = notation.count_to_show(matrices.len(), MOST_MATRICES);
    for (place, matrix) in matrices[..shown].iter().enumerate() {
        let variable = &notation.names()[place];
        let heading = format!("Multiplication by {variable}", variable = variable.as_str());
        let aside = sentence!(
            "Each column is {variable} times the monomial above it.",
            variable
        );
        let mut blocks = vec![matrix_block(notation, standard, matrix)];
        if let Some(found) = characteristic.get(place) {
            let mut polynomial = notation.polynomial(&found.polynomial);
            if let Some(factors) = found
                .factors
                .as_ref()
                .filter(|factors| !matches!(factors[..], [(_, 1)]))
            {
                // The factors have integer coefficients, and the polynomial is monic.
                let are_monic = factors
                    .iter()
                    .all(|(f, _)| f.leading_term().coefficient.is_one());
                let product = factored_in_field(notation, factors);
                polynomial = match are_monic {
                    true if product.text() == polynomial.text() => polynomial,
                    true => formula!("{polynomial} = {product}", polynomial, product),
                    false => formula!("{polynomial} ∝ {product}", polynomial, product),
                };
            }
            blocks.push(Block::text(sentence!(
                "Its characteristic polynomial is {polynomial}. The roots are the values of \
                 {variable} at the solutions, each as often as it occurs with multiplicity.",
                polynomial,
                variable
            )));
        }
        scene = scene.part(&heading, aside, blocks);
    }
    scene
}

fn matrix_block(notation: &Notation, standard: &[Monomial], matrix: &Columns) -> Block {
    let mut rows = Vec::new();
    for (i, monomial) in standard.iter().enumerate() {
        let mut entries = Vec::new();
        for (j, column) in matrix.iter().enumerate() {
            if !column[i].is_zero() {
                entries.push((j, &column[i]));
            }
        }
        let name = notation.monomial(monomial);
        rows.push(GridRow {
            label: Label::Formula(name.clone()),
            name,
            entries,
            has_pivot: false,
            is_marked: false,
        });
    }
    let grid = Grid {
        columns: standard,
        rows,
    };
    grid.block(notation)
}
