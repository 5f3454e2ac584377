//! Marks a move, and if it is right, goes on from it.

use algebra::Interrupt;
use algebra::buchberger::{Criteria, Pair};
use document::{DisplayPolynomial, Sentence, counted, formula, sentence};
use problem::Key;
use problem::settings::write_picks;
use tools::Stop;

use super::run::{AUTOREDUCED, Run, Stage};
use super::{corner, lcm, subtraction};
use crate::answer::{Criterion, read_list_among, read_pair, read_polynomial, unreadable};
use crate::marking::Marking;
use crate::mistake::Mistake;
use crate::shared::division::DivisibleTerm;
use crate::shared::division_working::PartialDivision;
use crate::shared::pairs::first_failing_among;
use crate::shared::reduced_basis::mark_reduced_basis;

/// It starts a move that is what one subtraction leaves, and not the remainder.
const SUBTRACTION_PREFIX: &str = "left:";

/// Goes through the setting `moves` as far as they are right, and says whether all were.
pub fn replay(run: &mut Run) -> Result<bool, Stop> {
    let context = run.context;
    for stored in context.problem.get(Key::Moves).split(';') {
        if stored.trim().is_empty() || stored.trim() == AUTOREDUCED {
            continue;
        }
        let result = match stored.trim_start().strip_prefix(SUBTRACTION_PREFIX) {
            Some(left) => attempt(run, left, true),
            None => attempt(run, stored, false),
        };
        match result {
            Ok(marking) if marking.is_correct => {}
            Ok(_) | Err(Stop::Refused(_)) => return Ok(false),
            Err(interrupt) => return Err(interrupt),
        }
    }
    Ok(true)
}

pub fn attempt(run: &mut Run, answer: &str, is_subtraction: bool) -> Result<Marking, Stop> {
    let played = play(run, answer, is_subtraction)?;
    let marking = played.marking.worded(run.context.setup.course.swaps_words);
    if marking.is_correct {
        let compact = played.text.replace(' ', "").replace(',', ", ");
        run.moves.push(compact);
        run.remark = match run.stage {
            // A pair has only been chosen, and there is nothing to say about that.
            Stage::Lcm(_) => None,
            _ => Some(marking.feedback.clone()),
        };
    }
    Ok(marking)
}

struct Move {
    /// The answer in its standard spelling.
    text: String,
    marking: Marking,
}

fn play(run: &mut Run, text: &str, is_subtraction: bool) -> Result<Move, Stop> {
    let context = run.context;
    match run.stage {
        Stage::ChoosingPair => match read_pair(text)? {
            Some(pair) => Ok(Move {
                text: write_picks(&[pair]),
                marking: choose_pair(run, pair),
            }),
            None => Ok(Move {
                text: "stop".to_owned(),
                marking: stop(run)?,
            }),
        },
        // Links of version 1 have this answer even where the question is no longer asked.
        Stage::SPolynomial(pair) if ["no", "coprime", "chain"].contains(&text.trim()) => {
            play_criterion(run, pair, text)
        }
        Stage::Criterion(pair) => play_criterion(run, pair, text),
        Stage::Reducing => {
            let answer = read_list_among(context, &run.named_list(), text)?.polynomials;
            Ok(Move {
                text: context.list_key(&answer),
                marking: enter_reduced_basis(run, &answer)?,
            })
        }
        Stage::Finished => Err(unreadable("The run is finished.").into()),
        _ => {
            let answer = read_polynomial(context, text)?;
            Ok(play_polynomial(run, answer, is_subtraction)?)
        }
    }
}

fn play_criterion(run: &mut Run, pair: Pair, text: &str) -> Result<Move, Stop> {
    let answer = Criterion::read(text)?;
    Ok(Move {
        text: answer.name().to_owned(),
        marking: enter_criterion(run, pair, answer),
    })
}

fn play_polynomial(
    run: &mut Run,
    answer: DisplayPolynomial,
    is_subtraction: bool,
) -> Result<Move, Interrupt> {
    let mut text = run.context.text(&answer);
    let marking = match run.stage.clone() {
        Stage::Lcm(pair) => enter_lcm(run, pair, &answer)?,
        Stage::SPolynomial(pair) => enter_s_polynomial(run, pair, answer)?,
        Stage::Dividing { left, .. } => {
            if is_subtraction {
                text.insert_str(0, SUBTRACTION_PREFIX);
            }
            enter_what_is_left(run, &left, answer, is_subtraction)?
        }
        Stage::Corner { pair, remainder } => enter_corner(run, pair, remainder, &answer)?,
        _ => unreachable!("the other stages take no polynomial"),
    };
    Ok(Move { text, marking })
}

fn choose_pair(run: &mut Run, pair: Pair) -> Marking {
    if pair.j >= run.list.len() {
        let elements = counted(run.list.len(), "element");
        return Marking::wrong(sentence!("The basis has only {elements}.", elements));
    }
    if run.pairs_done().contains(&pair) {
        let pair = run.context.notation.pair(pair);
        return Marking::wrong(sentence!("The pair {pair} is done already.", pair));
    }
    run.begin(Stage::Lcm(pair));
    Marking::right(Sentence::default())
}

/// The student says that the list is a Gröbner basis.
fn stop(run: &mut Run) -> Result<Marking, Interrupt> {
    let context = run.context;
    let waiting = run.pairs_waiting();
    if let Some(failure) = first_failing_among(context, &run.list, waiting.iter().copied())? {
        let feedback = sentence!(
            "The pair {pair} is not done, and its S-polynomial leaves a remainder that leads with \
             {lead}.",
            pair = context.notation.pair(failure.pair),
            lead = context.monomial(failure.remainder.leading_monomial())
        );
        return Ok(if failure.pair.j >= context.generators.len() {
            Marking::mistaken(Mistake::PairMissed, feedback)
        } else if run.done.is_empty() {
            Marking::mistaken(Mistake::InputLeads, feedback)
        } else {
            Marking::wrong(feedback)
        });
    }
    run.begin(Stage::Reducing);
    let feedback = if run.has_constant() {
        sentence!("A constant divides everything, so every other pair reduces to 0.")
    } else if waiting.is_empty() {
        sentence!("Every pair is done, so this is a Gröbner basis.")
    } else {
        sentence!(
            "This is a Gröbner basis. But on paper you would still have to show that nothing \
             comes of {pairs}.",
            pairs = run.pair_names(&waiting)
        )
    };
    Ok(Marking::right(feedback))
}

fn enter_lcm(run: &mut Run, pair: Pair, answer: &DisplayPolynomial) -> Result<Marking, Interrupt> {
    let marking = lcm::mark(run, pair, answer)?;
    if marking.is_correct {
        run.farthest = run.farthest.lcm(answer.leading_monomial());
        let monomial = run.context.monomial(answer.leading_monomial());
        run.working.push(formula!("lcm = {monomial}", monomial));
        run.stage = match run.context.setup.pair_options().criteria {
            Criteria::None => Stage::SPolynomial(pair),
            _ => Stage::Criterion(pair),
        };
    }
    Ok(marking)
}

fn enter_criterion(run: &mut Run, pair: Pair, answer: Criterion) -> Marking {
    let done = run.pairs_done();
    let asked = run.pair_to_skip(pair, &done);
    let mut marking = asked.mark(answer);
    let criterion = asked.criterion();
    // Dividing is never wrong in a course that has not met the criterion yet.
    let is_known = match run.context.setup.pair_options().criteria {
        Criteria::None => false,
        Criteria::Coprime => criterion == Criterion::Coprime,
        Criteria::Chain | Criteria::GebauerMoeller => true,
    };
    if answer == Criterion::Neither && !marking.is_correct && !is_known {
        let remark = sentence!(
            "Dividing is always allowed, though the {name} criterion would have saved the work.",
            name = criterion.name()
        );
        marking = Marking::right(Sentence::paragraph([remark, marking.feedback]));
    }
    if !marking.is_correct {
        return marking;
    }
    if answer == Criterion::Neither {
        run.stage = Stage::SPolynomial(pair);
    } else {
        run.finish_pair(pair, sentence!("skipped: {name}", name = answer.name()));
    }
    marking
}

fn enter_s_polynomial(
    run: &mut Run,
    pair: Pair,
    answer: DisplayPolynomial,
) -> Result<Marking, Interrupt> {
    let context = run.context;
    let marking = run.pair_to_combine(pair).mark(&answer)?;
    if !marking.is_correct {
        return Ok(marking);
    }
    let name = context.notation.s_polynomial(pair);
    let given = context.formula(&answer);
    if answer == context.s_polynomial(&run.list, pair)?.value {
        run.working.push(formula!("{name} = {given}", name, given));
    } else {
        run.working.push(formula!("{name} ∝ {given}", name, given));
    }
    if answer.is_zero() {
        return Ok(finish_with_zero(run, pair, marking));
    }
    run.stage = Stage::Dividing {
        pair: Some(pair),
        left: answer,
    };
    Ok(marking)
}

/// `answer` is what the student has left of f: after a subtraction, or as the remainder.
fn enter_what_is_left(
    run: &mut Run,
    f: &DisplayPolynomial,
    answer: DisplayPolynomial,
    is_subtraction: bool,
) -> Result<Marking, Interrupt> {
    let marking = if is_subtraction {
        subtraction::mark(&run.division(f), &answer)?
    } else {
        mark_remainder(run, f, &answer)?
    };
    if !marking.is_correct {
        return Ok(marking);
    }
    note_quotients(run, f, &answer)?;
    let given = run.context.formula(&answer);
    if answer != *f {
        run.working.push(formula!("→ {given}", given));
    }
    let pair = run.stage.pair();
    if is_subtraction && !answer.is_zero() {
        run.stage = Stage::Dividing { pair, left: answer };
        return Ok(marking);
    }
    let Some(pair) = pair else {
        let name = run.context.notation.remainder();
        run.working.push(formula!("{name} = {given}", name, given));
        run.stage = Stage::Finished;
        return Ok(marking);
    };
    if answer.is_zero() {
        return Ok(finish_with_zero(run, pair, marking));
    }
    for term in answer.terms() {
        run.farthest = run.farthest.lcm(&term.monomial);
    }
    run.stage = Stage::Corner {
        pair,
        remainder: answer,
    };
    Ok(marking)
}

/// Adds what was subtracted from f to the quotients, if there are any.
fn note_quotients(
    run: &mut Run,
    f: &DisplayPolynomial,
    left: &DisplayPolynomial,
) -> Result<(), Interrupt> {
    let context = run.context;
    let Some(before) = run.quotients.take() else {
        return Ok(());
    };
    let mut by_the_book = PartialDivision::all(context, f, &run.list)?.into_iter();
    let division = match by_the_book.find(|state| state.left == *left) {
        Some(state) => Some(state),
        None => PartialDivision::leaving(context, f, &run.list, left)?,
    };
    if let Some(division) = division {
        let pairs = before.into_iter().zip(&division.quotients);
        let sums = pairs.map(|(earlier, more)| context.ring.add(earlier, more, &context.meter));
        run.quotients = Some(sums.collect::<Result<_, _>>()?);
    }
    Ok(())
}

fn mark_remainder(
    run: &Run,
    f: &DisplayPolynomial,
    answer: &DisplayPolynomial,
) -> Result<Marking, Interrupt> {
    let marking = run.division(f).mark_remainder(answer)?;
    // After a subtraction, what is left is no longer the S-polynomial.
    if marking.mistake == Some(Mistake::NotDivided)
        && let Some(last_move) = run.moves.last()
        && last_move.starts_with(SUBTRACTION_PREFIX)
        && let Some(divisible) = DivisibleTerm::find(run.context, answer, &run.named_list())
    {
        let feedback = sentence!(
            "The division goes on: the term {term} is divisible by {lead}.",
            term = divisible.term,
            lead = divisible.lead
        );
        return Ok(Marking::mistaken(Mistake::StoppedEarly, feedback));
    }
    Ok(marking)
}

/// `marking` is that of the right answer 0.
fn finish_with_zero(run: &mut Run, pair: Pair, marking: Marking) -> Marking {
    run.finish_pair(pair, sentence!("reduced to 0"));
    let pair = run.context.notation.pair(pair);
    let conclusion = sentence!("The pair {pair} adds nothing.", pair);
    Marking::right(Sentence::paragraph([marking.feedback, conclusion]))
}

fn enter_corner(
    run: &mut Run,
    pair: Pair,
    remainder: DisplayPolynomial,
    answer: &DisplayPolynomial,
) -> Result<Marking, Interrupt> {
    let context = run.context;
    let marking = corner::mark(context, &remainder, answer);
    if !marking.is_correct {
        return Ok(marking);
    }
    let element = if context.setup.course.arithmetic.keeps_coefficients {
        remainder
    } else {
        context.ring.monic(&remainder, &context.meter)?
    };
    let name = context.notation.element(run.list.len());
    let equation = formula!("{name} = {g}", name, g = context.formula(&element));
    run.list.push(element);
    run.finish_pair(pair, sentence!("added {name}", name));
    run.has_new = true;
    let feedback = sentence!("{equation} joins the basis.", equation);
    Ok(Marking::right(feedback))
}

fn enter_reduced_basis(run: &mut Run, answer: &[DisplayPolynomial]) -> Result<Marking, Interrupt> {
    let context = run.context;
    let marking = mark_reduced_basis(context, answer)?;
    if marking.is_correct {
        run.working = vec![context.set(&context.basis_of(answer)?, 12)];
        run.stage = Stage::Finished;
    }
    Ok(marking)
}
