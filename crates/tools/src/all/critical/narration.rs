//! The steps before the answer.

use document::{Block, Formula, Notation, Scene, Sentence, formula, sentence};

use super::compute::{Equations, SingularPoints, System};
use super::picture::CONSTRAINT;
use crate::context::DynContext;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, item, items, list, may_coincide, solutions};
use crate::trace::{Picture, RenderedStep};

pub fn record_equations(
    context: &DynContext,
    equations: &Equations,
    picture: Picture,
) -> StepResult {
    let constraints = &context.setup.generators;
    let heading = match constraints.is_empty() {
        true => "The derivatives",
        false => "Lagrange’s equations",
    };
    context.record_scene(RenderedStep::new(heading).showing(picture), &|notation| {
        let notation = &notation.renamed(&equations.names);
        let f = notation.dividend();
        let count = context.ring.variables();
        let mut given = vec![item(notation, f.clone(), &context.f())];
        for (place, g) in constraints.iter().enumerate() {
            given.push(item(notation, notation.indexed(CONSTRAINT, place), g));
        }
        let given = items(notation, given.len(), &|place| given[place].clone());

        let mut derived = Vec::new();
        for (variable, equation) in equations.list[..count].iter().enumerate() {
            let x = notation.variable(variable);
            let derivative =
                |name: Formula| Formula::fraction(formula!("∂{name}", name), formula!("∂{x}", x));
            let parts = notation.abridged(1 + constraints.len(), 4, |place| match place {
                0 => derivative(f.clone()),
                _ => notation
                    .variable(count + place - 1)
                    .times(derivative(notation.indexed(CONSTRAINT, place - 1))),
            });
            derived.push(Block::Formula(formula!(
                "{left} = {right} = 0",
                left = Formula::join(parts, &formula!(" − ")),
                right = notation.polynomial(equation),
            )));
        }
        if constraints.is_empty() {
            let lead = sentence!(
                "At a maximum or a minimum of {f}, every partial derivative is zero.",
                f
            );
            return Scene::new("Set the derivatives to zero", lead)
                .part("The function", "", given)
                .part("The equations", "", derived);
        }
        derived.push(Block::text(
            "The constraints themselves complete the system.",
        ));
        Scene::new(
            "Write down Lagrange’s equations",
            why_multipliers(notation, count, constraints.len()),
        )
        .part("The function and the constraints", "", given)
        .part("One equation for each variable", "", derived)
    })
}

fn why_multipliers(notation: &Notation, variables: usize, constraints: usize) -> Sentence {
    let f = notation.dividend();
    let parts = notation.abridged(constraints, 4, |place| {
        formula!(
            "{multiplier}∇{g}",
            multiplier = notation.variable(variables + place),
            g = notation.indexed(CONSTRAINT, place)
        )
    });
    sentence!(
        "At a maximum or a minimum, {f} stands still in every direction that the constraints \
         allow. Where they are smooth, that means {equation}, with a new unknown multiplier for \
         each constraint.",
        f,
        equation = formula!(
            "∇{f} = {sum}",
            f,
            sum = Formula::join(parts, &formula!(" + "))
        ),
    )
}

pub fn record_singular_points(
    context: &DynContext,
    found: &SingularPoints,
    picture: Picture,
) -> StepResult {
    let step = RenderedStep::new("Singular points")
        .asking("Could these equations miss a maximum or a minimum?")
        .showing(picture);
    context.record_scene(step, &|notation| {
        let lead = "Lagrange’s equations can miss a maximum or a minimum at a singular point of \
                    the constraints, such as a cusp. So those points count too.";
        let method = match (found.are_independent, context.setup.generators.len()) {
            (true, 1) => "They are the points of the constraint at which its gradient is zero.",
            (true, _) => {
                "They are the points at which the gradients of the constraints are linearly \
                 dependent, so that all the largest minors of their matrix vanish."
            }
            (false, _) => {
                "There are more constraints than the dimension needs. So each component is taken \
                 by itself, with the minors that are as large as its codimension."
            }
        };
        let mut blocks = vec![Block::text(method)];
        blocks.extend(basis_with_steps(context, notation, &found.system));
        let verdict = match found.system.is_empty() {
            true => sentence!(
                "The basis is {one}, so there are no singular points.",
                one = formula!("⦃1⦄")
            ),
            false => count(&found.system),
        };
        blocks.push(Block::callout(verdict));
        Scene::new("Look for singular points", lead).part("Their reduced basis", "", blocks)
    })
}

pub fn record_basis(
    context: &DynContext,
    system: &System,
    has_singular_points: bool,
    picture: Picture,
) -> StepResult {
    let step = RenderedStep::new("Solve the equations")
        .asking("How many real solutions do these equations have?")
        .showing(picture);
    context.record_scene(step, &|notation| {
        let mut lead = vec![sentence!(
            "These are polynomial equations, so a Gröbner basis counts their solutions and finds them."
        )];
        if has_singular_points {
            lead.push(sentence!("The singular points are known already, and are removed first by saturation."));
        }
        let has_multipliers = system.equations.names.len() > context.ring.variables();
        if !has_multipliers && !context.setup.generators.is_empty() {
            lead.push(sentence!("The multipliers are not unique here, so they are eliminated."));
        }
        let mut blocks = basis_with_steps(context, notation, system);
        blocks.push(Block::callout(count(system)));
        Scene::new("Solve the equations", Sentence::paragraph(lead)).part("Their reduced basis", "For grevlex.", blocks)
    })
}

fn basis_with_steps(context: &DynContext, notation: &Notation, system: &System) -> Vec<Block> {
    let equations = &system.equations;
    let mut blocks = list(
        &notation.renamed(&equations.names),
        &system.basis,
        Naming::Nameless,
    );
    blocks.push(context.offer_steps(equations.named_ring(), &equations.list, &system.basis));
    blocks
}

fn count(system: &System) -> Sentence {
    let count = system.count.as_ref();
    match may_coincide(count) {
        true => sentence!(
            "Over the complex numbers it has {solutions}, counted with multiplicity.",
            solutions = solutions(count)
        ),
        false => sentence!(
            "Over the complex numbers it has {solutions}.",
            solutions = solutions(count)
        ),
    }
}
