//! Generators of an elimination ideal.

use algebra::{Elimination, Interrupt, Polynomial};
use document::{DisplayPolynomial, Sentence, sentence};
use problem::{Key, Problem};
use tools::{Stop, Tool, names};

use crate::answer::{Form, read_list};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, HandRun, RingChoice, draw_generators, small_reduced_basis};
use crate::shared::basis::mark_outside_ideal;
use crate::shared::orders::ranking_formula;
use crate::shared::worked;

pub struct Eliminate;

impl TaskDefinition for Eliminate {
    const INFO: TaskInfo = TaskInfo {
        name: "eliminate",
        label: "Eliminate a variable",
        group: groups::ELIMINATION,
        tool: names::ELIMINATE,
        // The answer does not depend on it, but the hints and the worked solution must agree.
        fixed: &[(Key::Order, "lex")],
        rank_for_parts: 2,
        ..TaskInfo::DEFAULT
    };

    fn ring(level: u8) -> RingChoice {
        match level {
            3 => RingChoice::lex(3),
            _ => RingChoice::lex(2),
        }
    }

    /// Both generators contain x, and one polynomial in all the other variables is the answer.
    fn draw(generator: &mut Generator) -> Option<Problem> {
        let ideal = draw_generators(generator, &[2, 2])?;
        if ideal.iter().any(|f| f.degree_in(0) == 0) {
            return None;
        }
        let run = HandRun::of(generator, &ideal, generator.by_level([4, 5, 5]))?;
        if generator.level == 2 && run.added != 3 {
            return None;
        }
        let mut without_x = small_reduced_basis(generator, &run.basis)?;
        without_x.retain(|g| g.is_free_of_first(1));
        let [answer] = &without_x[..] else {
            return None;
        };
        let mut others = 1..generator.ring.variables();
        if answer.terms().len() == 1 || others.any(|variable| answer.degree_in(variable) == 0) {
            return None;
        }
        Some(generator.problem(&ideal))
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let result = eliminated(context)?;
        let dropped = dropped_names(context);
        let idea = sentence!(
            "Find a Gröbner basis for this order, and keep the elements without {dropped}.",
            dropped
        );
        let leads = context.monomials(&Polynomial::leading_monomials(&result));
        let what_to_expect = match result.len() {
            0 => sentence!("It can happen that no element is left. Then answer “none”."),
            1 => sentence!(
                "One element is enough. Its leading monomial is {leads}.",
                leads
            ),
            _ => sentence!(
                "In the reduced basis, their leading monomials are {leads}.",
                leads
            ),
        };
        Ok(Question {
            prompt: sentence!(
                "Eliminate {dropped} from {ideal}: list generators for the polynomials in the \
                 ideal that do not contain {dropped}.",
                dropped,
                ideal = context.ideal_definition()
            ),
            form: Form::List,
            hints: [idea, what_to_expect],
            solution: worked::in_tool(context, names::ELIMINATE).with(Key::Step, "1"),
            key: context.list_key(&result),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let answer = read_list(context, answer)?;
        if let Some(marking) = mark_if_not_eliminated(context, &answer) {
            return Ok(marking);
        }
        let ring = &context.ring;
        let basis = context.basis()?;
        if let Some((place, remainder)) = ring.first_outside(&answer, &basis, &context.meter)? {
            let mut marking = mark_outside_ideal(context, &answer[place], &remainder);
            marking.advice = sentence!(
                "Every polynomial in the answer must be a combination of the generators. Check \
                 each step that led to this one."
            );
            return Ok(marking);
        }
        let result = eliminated(context)?;
        let basis_of_answer = context.basis_of(&answer)?;
        if let Some((place, _)) = ring.first_outside(&result, &basis_of_answer, &context.meter)? {
            return Ok(Marking::wrong(sentence!(
                "Nothing in your list is wrong, but more follows: the ideal has a polynomial \
                 without {dropped} that leads with {lead}, and yours do not generate it.",
                dropped = dropped_names(context),
                lead = context.monomial(result[place].leading_monomial())
            )));
        }
        Ok(Marking::right(sentence!(
            "Every polynomial of the ideal without {dropped} is a combination of yours.",
            dropped = dropped_names(context)
        )))
    }

    fn order_in_words(context: &TaskContext) -> Sentence {
        let ranking = [dropped(context), &kept(context)].concat();
        let ranking = ranking_formula(context, &ranking);
        sentence!("lex with {ranking}", ranking)
    }
}

/// The variables to eliminate.
fn dropped(context: &TaskContext) -> &[usize] {
    match tools::all::eliminate::Eliminate::options(&context.setup) {
        Some(options) => &options.drop,
        None => &[],
    }
}

fn dropped_names(context: &TaskContext) -> Sentence {
    let variables = dropped(context).iter();
    Sentence::listing(variables.map(|&variable| context.notation.variable(variable)))
}

fn kept(context: &TaskContext) -> Vec<usize> {
    (0..context.ring.variables())
        .filter(|variable| !dropped(context).contains(variable))
        .collect()
}

/// The reduced basis of the elimination ideal, in the whole ring.
fn eliminated(context: &TaskContext) -> Result<Vec<DisplayPolynomial>, Interrupt> {
    let ring = &context.ring;
    let elimination = Elimination::of(ring, &context.generators, dropped(context), &context.meter)?;
    let kept = kept(context);
    let mut basis = Vec::new();
    for g in &elimination.result {
        basis.push(ring.moved(g, |variable| Some(kept[variable])));
    }
    Ok(basis)
}

fn mark_if_not_eliminated(context: &TaskContext, answer: &[DisplayPolynomial]) -> Option<Marking> {
    for g in answer {
        for &variable in dropped(context) {
            if g.degree_in(variable) > 0 {
                return Some(Marking::wrong(sentence!(
                    "{g} still contains {variable}.",
                    g = context.formula(g),
                    variable = context.notation.variable(variable)
                )));
            }
        }
    }
    None
}
