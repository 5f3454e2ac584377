//! Hints for finding a Gröbner basis, and marking one.

use algebra::{Interrupt, Polynomial};
use document::{DisplayPolynomial, Formula, Letter, Sentence, formula, sentence};

use super::division::DivisibleTerm;
use super::lead_ideal::is_multiple;
use super::orders::RankedOrder;
use super::pairs::{first_failing_pair, pairs_among};
use crate::context::TaskContext;
use crate::marking::Marking;
use crate::mistake::Mistake;
use crate::named_list::NamedList;

pub fn buchberger_hint() -> Sentence {
    sentence!(
        "For each pair, divide the S-polynomial by the list, and add any remainder that is not 0."
    )
}

/// The first S-polynomial that is worth working out.
pub fn first_pair_hint(context: &TaskContext, list: &NamedList) -> Result<Sentence, Interrupt> {
    let mut pairs = pairs_among(list.polynomials.len());
    let Some(pair) = pairs.find(|&pair| !list.has_coprime_leads(pair)) else {
        return Ok(sentence!(
            "No two leading monomials share a variable, so every pair reduces to 0."
        ));
    };
    let s = context.s_polynomial(list.polynomials, pair)?;
    let equation = formula!(
        "{name} = {s}",
        name = list.s_polynomial_name(pair),
        s = context.formula(&s.value)
    );
    Ok(sentence!(
        "Start with {equation}, and divide it by the list.",
        equation
    ))
}

/// For a polynomial of an answer that leaves a remainder on division by the reduced basis.
pub fn mark_outside_ideal(
    context: &TaskContext,
    f: &DisplayPolynomial,
    remainder: &DisplayPolynomial,
) -> Marking {
    let feedback = sentence!(
        "{f} is not in the ideal: a Gröbner basis leaves it the remainder {remainder}.",
        f = context.formula(f),
        remainder = context.formula(remainder)
    );
    Marking::mistaken(Mistake::IdealChanged, feedback)
}

/// Any Gröbner basis of the problem's ideal is right.
pub fn mark_basis(
    context: &TaskContext,
    answer: &[DisplayPolynomial],
) -> Result<Marking, Interrupt> {
    if answer.iter().any(Polynomial::is_zero) {
        let feedback = sentence!("Your list contains 0, which has no leading term.");
        return Ok(Marking::mistaken(Mistake::ZeroOrOne, feedback));
    }
    let basis = context.basis()?;
    for element in answer {
        let remainder = context.remainder(element, &basis)?;
        if !remainder.is_zero() {
            return Ok(mark_outside_ideal(context, element, &remainder));
        }
    }
    let leads = Polynomial::leading_monomials(answer);
    let corners = Polynomial::leading_monomials(&basis);
    if corners.iter().all(|corner| is_multiple(corner, &leads)) {
        return Ok(Marking::right(sentence!(
            "Your list generates the ideal, and each of its S-polynomials leaves 0."
        )));
    }
    let basis_of_answer = context.basis_of(answer)?;
    for f in &context.generators {
        if !context.remainder(f, &basis_of_answer)?.is_zero() {
            let feedback = sentence!(
                "Your list generates a smaller ideal, which no longer contains {f}.",
                f = context.formula(f)
            );
            return Ok(Marking::mistaken(Mistake::IdealChanged, feedback));
        }
    }
    Incomplete::new(context, answer)?.mark()
}

/// An answer that generates the ideal, and is no Gröbner basis.
struct Incomplete<'a> {
    context: &'a TaskContext,
    /// The inputs come first, as they would in a run, whatever order the student wrote.
    list: Vec<DisplayPolynomial>,
    /// The elements that are not inputs.
    added: Vec<DisplayPolynomial>,
    /// `S(f, g)`, for the first pair that leaves a remainder.
    failing: Formula,
    remainder: DisplayPolynomial,
}

/// The place of f, or of a nonzero multiple of it.
fn place_in(
    context: &TaskContext,
    list: &[DisplayPolynomial],
    f: &DisplayPolynomial,
) -> Option<usize> {
    list.iter().position(|g| context.are_proportional(f, g))
}

impl<'a> Incomplete<'a> {
    fn new(context: &'a TaskContext, answer: &[DisplayPolynomial]) -> Result<Self, Interrupt> {
        let mut list = Vec::new();
        let mut added = Vec::new();
        for f in answer {
            match place_in(context, &context.generators, f) {
                Some(_) => list.push(f.clone()),
                None => added.push(f.clone()),
            }
        }
        list.sort_by_key(|f| place_in(context, &context.generators, f));
        list.extend_from_slice(&added);

        let failure = first_failing_pair(context, &list)?
            .expect("Buchberger's criterion fails for a list that is no Gröbner basis");
        let failing = formula!(
            "{s}({f}; {g})",
            s = context.notation.letter(Letter::S_POLYNOMIAL),
            f = context.formula(&list[failure.pair.i]),
            g = context.formula(&list[failure.pair.j])
        );
        Ok(Self {
            context,
            list,
            added,
            failing,
            remainder: failure.remainder,
        })
    }

    fn mark(&self) -> Result<Marking, Interrupt> {
        let context = self.context;
        let mut input_pairs_are_done = true;
        for pair in pairs_among(context.generators.len()) {
            let s = context.s_polynomial(&context.generators, pair)?.value;
            if let Some(marking) = self.mark_if_added_undivided(&s) {
                return Ok(marking);
            }
            input_pairs_are_done &= context.remainder(&s, &self.list)?.is_zero();
        }
        if input_pairs_are_done && !self.added.is_empty() {
            let feedback = sentence!(
                "The given polynomials’ pairs are done, but {failing} leaves the remainder \
                 {remainder} on division by your list.",
                failing = self.failing,
                remainder = context.formula(&self.remainder)
            );
            return Ok(Marking::mistaken(Mistake::PairMissed, feedback));
        }
        Ok(self.mark_by_remainder())
    }

    /// `s` is the S-polynomial of two inputs.
    fn mark_if_added_undivided(&self, s: &DisplayPolynomial) -> Option<Marking> {
        let context = self.context;
        place_in(context, &self.added, s)?;
        let divisible = DivisibleTerm::find(context, s, &context.inputs())?;
        let feedback = sentence!(
            "You added {s} as it is, though the term {term} is divisible by {lead}. And {failing} \
             leaves the remainder {remainder} on division by your list.",
            s = context.formula(s),
            term = divisible.term,
            lead = divisible.lead,
            failing = self.failing,
            remainder = context.formula(&self.remainder)
        );
        Some(Marking::mistaken(Mistake::NotDivided, feedback))
    }

    fn mark_by_remainder(&self) -> Marking {
        let context = self.context;
        let failing = &self.failing;
        let remainder = context.formula(&self.remainder);
        if self.remainder.is_unit() {
            let feedback = sentence!(
                "{failing} leaves the remainder {remainder} on division by your list. That \
                 constant must be added.",
                failing,
                remainder
            );
            return Marking::mistaken(Mistake::ZeroOrOne, feedback);
        }
        if !self.added.is_empty()
            && let Some(other) = RankedOrder::find_by_basis(context, |basis| self.is(basis))
        {
            let why_wrong = sentence!(
                "In {order}, {failing} leaves the remainder {remainder} on division by your list.",
                order = context.order_in_words(),
                failing,
                remainder
            );
            return other.marking(context, why_wrong);
        }
        Marking::wrong(sentence!(
            "It is not a Gröbner basis yet: {failing} leaves the remainder {remainder} on \
             division by your list.",
            failing,
            remainder
        ))
    }

    /// Whether the answer is this basis for another order, but for constant factors.
    fn is(&self, basis: &[DisplayPolynomial]) -> bool {
        if basis.len() != self.list.len() {
            return false;
        }
        let basis = self.context.ring.adopt(basis);
        basis
            .iter()
            .all(|g| place_in(self.context, &self.list, g).is_some())
    }
}
