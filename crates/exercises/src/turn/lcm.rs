//! The lcm of a pair's leading monomials.

use algebra::Interrupt;
use algebra::buchberger::Pair;
use document::{DisplayPolynomial, Sentence, sentence};
use problem::Key;

use super::run::Run;
use crate::answer::Form;
use crate::marking::Marking;
use crate::mistake::Mistake;
use crate::question::Question;
use crate::shared::pairs::state_leads;
use crate::shared::worked;

pub fn question(run: &Run, pair: Pair) -> Question {
    let context = run.context;
    let list = run.named_list();
    let idea = sentence!("It is the smallest monomial that both divide.");
    let first_line = Sentence::paragraph([
        state_leads(&list, pair),
        sentence!("Take each variable to the higher power."),
    ]);
    Question {
        prompt: sentence!(
            "What is the lcm of the leading monomials of {first} and {second}?",
            first = list.name(pair.i),
            second = list.name(pair.j)
        ),
        form: Form::Polynomial,
        hints: [idea, first_line],
        solution: worked::at_pair(context, &run.list, &[pair]).with(Key::Step, "1.1"),
        key: context.monomial(&list.lcm(pair)).text(),
    }
}

pub fn mark(run: &Run, pair: Pair, answer: &DisplayPolynomial) -> Result<Marking, Interrupt> {
    let context = run.context;
    let [term] = answer.terms() else {
        return Ok(Marking::wrong(sentence!(
            "The lcm is a single monomial, and {answer} is not.",
            answer = context.formula(answer)
        )));
    };
    if term.monomial != run.named_list().lcm(pair) {
        return mark_wrong_monomial(run, pair, answer);
    }
    if term.coefficient.is_one() {
        return Ok(Marking::right(Sentence::default()));
    }
    Ok(Marking::right(sentence!(
        "It needs no coefficient: the lcm is {lcm}.",
        lcm = context.monomial(&term.monomial)
    )))
}

/// `answer` is a single term.
fn mark_wrong_monomial(
    run: &Run,
    pair: Pair,
    answer: &DisplayPolynomial,
) -> Result<Marking, Interrupt> {
    let list = run.named_list();
    let monomial = answer.leading_monomial();
    let answer = run.context.formula(answer);
    for place in [pair.i, pair.j] {
        if !list.lead(place).divides(monomial) {
            return Ok(Marking::wrong(sentence!(
                "The leading monomials are {first} and {second}, and {lead} does not divide \
                 {answer}.",
                first = list.lead_formula(pair.i),
                second = list.lead_formula(pair.j),
                lead = list.lead_formula(place),
                answer
            )));
        }
    }
    let leads = state_leads(&list, pair);
    if *monomial == list.lead(pair.i).times(list.lead(pair.j))? {
        let fault = sentence!(
            "{answer} is their product, and something smaller will do.",
            answer
        );
        let feedback = Sentence::paragraph([leads, fault]);
        return Ok(Marking::mistaken(Mistake::ProductForLcm, feedback));
    }
    let fault = sentence!(
        "Both divide {answer}, but they also divide something smaller.",
        answer
    );
    Ok(Marking::wrong(Sentence::paragraph([leads, fault])))
}
