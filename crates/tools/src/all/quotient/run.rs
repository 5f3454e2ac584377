//! The method: the standard monomials are a basis of the quotient ring, so multiply them, and
//! count them degree by degree.
//!
//! See Cox, Little and O'Shea, *Ideals, Varieties, and Algorithms*, chapter 5, §3 and
//! chapter 9, §3.

use algebra::quotient::Quotient;

use super::compute::{self, Answer, StandardMonomials};
use super::narration;
use crate::context::DynContext;
use crate::shared::rendering::StepResult;

/// The most standard monomials that are listed, and for which each variable's matrix is found.
const LARGEST_SPACE: usize = 200;
/// The most for which the table of all their products is found.
const LARGEST_TABLE: usize = 12;

pub fn run(context: &DynContext) -> StepResult {
    let basis = context.start_from_basis(narration::WHY_A_BASIS)?;

    let quotient = Quotient::new(context.ring, &basis, LARGEST_SPACE);
    let standard = StandardMonomials {
        basis: &basis,
        count: context.count_standard(&basis)?,
        list: quotient
            .as_ref()
            .map(|quotient| quotient.standard().to_vec()),
    };
    narration::record_standard_monomials(context, &standard)?;

    let mut characteristic = Vec::new();
    if let Some(mut quotient) = quotient
        && !quotient.standard().is_empty()
    {
        if quotient.standard().len() <= LARGEST_TABLE {
            let products = compute::products(context, quotient.standard(), &basis)?;
            narration::record_multiplication_table(context, quotient.standard(), &products)?;
        }
        if let Some(matrices) = compute::multiplication_matrices(context, &mut quotient) {
            characteristic = compute::characteristic_polynomials(context, &matrices);
            narration::record_multiplication_matrices(
                context,
                quotient.standard(),
                &matrices,
                &characteristic,
            )?;
        }
    }

    let function = compute::hilbert_function(context, &basis)?;
    narration::record_hilbert_function(context, &function)?;

    let polynomial = function.series.polynomial(context.meter)?;
    narration::record_growth(context, &function, &polynomial)?;
    if let Some(graded) = &function.graded {
        narration::record_graded_function(context, &function, graded)?;
    }

    let free_variables = compute::free_variables(context, &basis, function.series.dimension())?;
    let answer = Answer {
        standard,
        function,
        polynomial,
        free_variables,
        characteristic,
    };
    narration::record_answer(context, &answer)
}
