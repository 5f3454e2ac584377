//! The method: a lex basis is triangular, so solve for the last variable and substitute back.
//!
//! See Cox, Little and O'Shea, *Ideals, Varieties, and Algorithms*, chapter 3, §1.

use algebra::{Order, PrimeField, reduced_basis};
use document::DisplayPolynomial;
use num_bigint::BigUint;
use num_traits::Zero;
use problem::{Fix, InputError, Key};

use super::compute::{self, FieldSolutions, TreeInField};
use super::{narration, picture};
use crate::budget::Ending;
use crate::context::DynContext;
use crate::names;
use crate::shared::rendering::StepResult;
use crate::shared::solutions::{complex_tree, most_solutions, solutions_of};
use crate::trace::Picture;

pub fn run(context: &DynContext) -> Ending {
    let generators = &context.setup.generators;
    if context.ring.field().has_parameters() {
        return Err(has_parameters().into());
    }
    if context.ring.field().prime.is_some() && !context.setup.has_prime_field() {
        return Err(is_in_larger_finite_field(context).into());
    }

    // A grevlex basis is far quicker to find than a lex one, and it counts the solutions too.
    let grevlex = context.ring.reordered(Order::Grevlex);
    let grevlex_basis = reduced_basis(&grevlex, &grevlex.adopt(generators), context.meter)?;
    let count = context.count_standard(&grevlex_basis)?;
    let most = most_solutions(context.ring.field());
    if let Some(count) = &count
        && *count > most.into()
    {
        return Err(too_many_solutions(count, most).into());
    }
    let is_finite = count.is_some();

    let basis = context.basis_of(generators)?;
    narration::record_triangular_system(context, &basis)?;
    if count.is_some_and(|count| count.is_zero()) {
        let picture = picture::solutions_plot(context, &basis, &[]);
        return Ok(narration::record_no_solutions(context, &basis, picture)?);
    }
    if is_finite {
        let factors = compute::factors_of_eliminant(context, &basis)?;
        narration::record_eliminant(context, &basis, factors.as_ref())?;
    }
    if context.ring.variables() > 1 {
        narration::record_extension_theorem(context, &basis)?;
    }

    if let Some(field) = context.ring.field().prime {
        solve_in_prime_field(context, field, &basis, is_finite)?;
    } else if is_finite {
        solve_in_complex_numbers(context, &grevlex_basis, &basis)?;
    } else {
        let picture = picture::solutions_plot(context, &basis, &[]);
        let variety = compute::variety(context, &basis)?;
        narration::record_infinitely_many(context, &variety, picture, None)?;
    }
    Ok(())
}

/// For finitely many solutions, and at least one.
fn solve_in_complex_numbers(
    context: &DynContext,
    grevlex_basis: &[DisplayPolynomial],
    basis: &[DisplayPolynomial],
) -> StepResult {
    let found = complex_tree(context.ring, grevlex_basis, context.meter)?;
    let found = found.expect("there is a solution");
    narration::record_complex_tree(context, &found.tree)?;

    let found = compute::complex_solutions(context, &found);
    let picture = picture::solutions_plot(context, basis, &found.solutions);
    narration::record_complex_solutions(context, basis, &found, picture)
}

fn solve_in_prime_field(
    context: &DynContext,
    field: PrimeField,
    basis: &[DisplayPolynomial],
    is_finite: bool,
) -> StepResult {
    let tree = match compute::tree_in_field(context, field, is_finite)? {
        TreeInField::Found(tree) => tree,
        TreeInField::Unlisted(unlisted) => {
            let variety = compute::variety(context, basis)?;
            let picture = Picture::default();
            return narration::record_infinitely_many(context, &variety, picture, Some(&unlisted));
        }
    };
    narration::record_tree_in_field(context, &tree)?;

    let found = FieldSolutions {
        prime: field.prime(),
        solutions: solutions_of(&tree),
        count_in_closure: context.count_standard(basis)?,
    };
    narration::record_solutions_in_field(context, basis, &found)
}

fn has_parameters() -> InputError {
    let message = "Solutions are found only for equations without parameters.";
    InputError::of(Key::Params, message).with_fix(Fix::new("Make them variables", Key::Params, ""))
}

fn is_in_larger_finite_field(context: &DynContext) -> InputError {
    let message = format!(
        "Of finite fields, solutions are listed only in GF(p), and the field is {field}. The \
         components whose equations are linear are the solutions in that field.",
        field = context.setup.field
    );
    let fix = Fix::new("Find the components", Key::Step, "").in_tool(names::DECOMPOSE);
    InputError::of(Key::Field, message).with_fix(fix)
}

fn too_many_solutions(count: &BigUint, most: u64) -> InputError {
    let message = format!(
        "There are {count} solutions, counted with multiplicity. At most {most} are listed."
    );
    InputError::of(Key::Ideal, message)
}
