//! The steps that lead to the answer.

use document::{
    Block, DisplayPolynomial, Formula, Letter, Notation, Scene, Sentence, formula, sentence,
};
use problem::Key;

use super::combination::Combination;
use super::picture::normal_form_picture;
use crate::all::member::compute::{ChangeOfGenerators, CongruenceTest, Division, RadicalTest};
use crate::context::DynContext;
use crate::names;
use crate::shared::polynomial_matrix::polynomial_matrix;
use crate::shared::rendering::StepResult;
use crate::shared::writing::Naming;
use crate::trace::RenderedStep;

pub const WHY_A_BASIS: &str = "Division by the generators can leave a remainder even for a member \
                               of the ideal. Division by a Gröbner basis never does.";

pub fn record_division(
    context: &DynContext,
    division: &Division,
    basis: &[DisplayPolynomial],
) -> StepResult {
    let picture = normal_form_picture(&division.remainder);
    let mut step = RenderedStep::new("The normal form")
        .asking("What remainder does division by this basis leave?")
        .showing(picture);
    step.in_use = multiples_of_basis(division).nonzero_places();
    context.record_scene(step, &|notation| {
        division_scene(context, notation, division, basis)
    })
}

/// q₁·g₁ + q₂·g₂ + …
fn multiples_of_basis(division: &Division) -> Combination<'_> {
    Combination {
        factors: &division.quotients,
        factor_letter: Letter::QUOTIENT,
        list: Naming::Elements,
    }
}

fn division_scene(
    context: &DynContext,
    notation: &Notation,
    division: &Division,
    basis: &[DisplayPolynomial],
) -> Scene {
    let f = notation.dividend();
    let title = sentence!("Divide {f} by the basis", f);
    let lead = sentence!(
        "The remainder is the normal form of {f}. It is the same however the basis is listed.",
        f
    );

    let mut blocks = multiples_of_basis(division).giving_f(notation, &division.remainder);
    let offer = context
        .offer_on(
            "Show the division",
            names::DIVIDE,
            context.own_ring(),
            basis,
        )
        .with(Key::Arrange, "");
    blocks.push(offer.aside("It goes one subtraction at a time."));

    let verdict = if division.remainder.is_zero() {
        sentence!("The remainder is zero, so {f} is in the ideal.", f)
    } else {
        sentence!(
            "The leading monomial of a nonzero member is divisible by that of some basis element. \
             That of {r} is not, so neither it nor {f} is a member.",
            r = notation.remainder(),
            f,
        )
    };
    Scene::new(title, lead)
        .part("The division", "", blocks)
        .part("What it shows", "", vec![Block::callout(verdict)])
}

pub fn record_change_of_generators(
    context: &DynContext,
    change: &ChangeOfGenerators,
) -> StepResult {
    let step = RenderedStep::new("Generators and basis")
        .asking("How is each element of the basis made from the generators?");
    context.record_scene(step, &|notation| change_scene(notation, change))
}

fn change_scene(notation: &Notation, change: &ChangeOfGenerators) -> Scene {
    let generator = |place| Naming::Inputs.name(notation, place);
    let element = |place| Naming::Elements.name(notation, place);
    let basis_in_generators = match &change.basis_in_generators {
        Some(rows) => polynomial_matrix(notation, rows, element, generator),
        None => Block::text("It is too large to work out here."),
    };
    let generators_in_basis =
        polynomial_matrix(notation, &change.generators_in_basis, generator, element);

    let lead = "Each list can be written in the other, so they generate the same ideal. Multiply \
                each entry of a row by the name above it, and add up.";
    Scene::new("From one list to the other", lead)
        .part(
            "The basis in the generators",
            "From a record of Buchberger’s algorithm.",
            vec![basis_in_generators],
        )
        .part(
            "The generators in the basis",
            "By division.",
            vec![generators_in_basis],
        )
}

pub fn record_radical_test(context: &DynContext, test: &RadicalTest) -> StepResult {
    let step = RenderedStep::new("The radical")
        .asking("Could a power of the polynomial lie in the ideal?");
    context.record_scene(step, &|notation| radical_scene(context, notation, test))
}

fn radical_scene(context: &DynContext, notation: &Notation, test: &RadicalTest) -> Scene {
    let f = notation.dividend();
    let title = sentence!("Is a power of {f} in the ideal?", f);
    let lead = sentence!(
        "The radical consists of the polynomials of which some power is in the ideal. By \
         Hilbert’s Nullstellensatz, they are those that vanish at every solution over {closure}.",
        closure = context.setup.algebraic_closure(),
    );
    let trick = vec![
        Block::text(rabinowitsch_trick(notation, test)),
        test.system.offer_steps(context),
    ];
    let verdict = match test.least_power {
        Some(exponent) => sentence!(
            "{f} is in the radical. Its least power in the ideal is {power}.",
            f,
            power = f.clone().power(Formula::integer(exponent)),
        ),
        None => sentence!("No power of {f} is in the ideal.", f),
    };
    Scene::new(title, lead)
        .part("Rabinowitsch’s trick", "", trick)
        .part("What it shows", "", vec![Block::callout(verdict)])
}

fn rabinowitsch_trick(notation: &Notation, test: &RadicalTest) -> Sentence {
    let f = notation.dividend();
    let variable = notation.renamed(&test.system.names).variable(0);
    let idea = sentence!(
        "Trying one power after another might never end, so ask instead whether some solution \
         has {condition}. A number is nonzero exactly when it has an inverse. So add the equation \
         {equation}, with a new variable {variable} for that inverse: it keeps just those \
         solutions.",
        variable,
        equation = formula!("1 − {variable}·{f} = 0", variable, f),
        condition = formula!("{f} ≠ 0", f),
    );
    let one = formula!("⦃1⦄");
    let outcome = if test.least_power.is_some() {
        sentence!(
            "The reduced basis of all the equations is {one}: they have no solution, so {f} \
             vanishes at every solution of the ideal.",
            one,
            f
        )
    } else {
        sentence!(
            "The reduced basis of all the equations is not {one}: they have a solution, and there \
             {f} does not vanish.",
            one,
            f
        )
    };
    Sentence::paragraph([idea, outcome])
}

pub fn record_congruence_test(
    context: &DynContext,
    test: &CongruenceTest,
    normal_form: &DisplayPolynomial,
) -> StepResult {
    let step =
        RenderedStep::new("Congruence").asking("Do the two polynomials have the same normal form?");
    context.record_scene(step, &|notation| {
        congruence_scene(notation, test, normal_form)
    })
}

fn congruence_scene(
    notation: &Notation,
    test: &CongruenceTest,
    normal_form: &DisplayPolynomial,
) -> Scene {
    let lead = "Two polynomials are congruent if their difference is in the ideal. That is so \
                exactly when their normal forms are equal.";
    let normal_forms = vec![
        Block::text(sentence!(
            "That of {f} is {normal_form}.",
            f = notation.dividend(),
            normal_form = notation.polynomial(normal_form),
        )),
        Block::text(sentence!(
            "That of {other} is {normal_form}.",
            other = notation.polynomial(&test.other),
            normal_form = notation.polynomial(&test.other_normal_form),
        )),
    ];
    let verdict = congruence_verdict(notation, test);
    Scene::new("Compare two normal forms", lead)
        .part("The normal forms", "", normal_forms)
        .part("What it shows", "", vec![Block::callout(verdict)])
}

pub fn congruence_verdict(notation: &Notation, test: &CongruenceTest) -> Sentence {
    let f = notation.dividend();
    let other = notation.polynomial(&test.other);
    if test.is_congruent {
        sentence!("{f} and {other} are congruent modulo the ideal.", f, other)
    } else {
        sentence!(
            "{f} and {other} are not congruent modulo the ideal.",
            f,
            other
        )
    }
}
