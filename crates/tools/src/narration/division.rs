//! A division, one subtraction at a time.

use algebra::Term;
use document::{
    BasisEntry, Block, Detail, EntryState, Formula, Sentence, counted, formula, sentence,
};

use super::division_rows::{MOST_TERMS_IN_ROW, tableaux};
use super::narrator::Narrator;
use crate::trace::Line;

/// The subtractions that show, and a sentence on the latest; once all are done, the outcome.
pub fn division_so_far(narrator: &Narrator, dividend: &Formula) -> Vec<Block> {
    let cursor = narrator.cursor;
    let shown = cursor.subtractions_shown().unwrap_or(0);
    let first = first_in_view(shown, narrator.limits.subtractions);
    let mut blocks = Vec::new();
    if first > 0 {
        let earlier = counted(first, "earlier subtraction");
        blocks.push(Block::Text(sentence!("After {earlier}:", earlier)));
    }
    blocks.extend(tableaux(narrator, first..shown));
    if cursor.is_subtracting() {
        blocks.push(Block::Text(explain_subtraction(narrator, shown - 1)));
    } else if cursor.is_division_done() {
        blocks.push(outcome(narrator, dividend));
    }
    blocks
}

/// The first of `shown` subtractions to stay in view, where there is room for only so many.
fn first_in_view(shown: usize, room: usize) -> usize {
    // Half of them leave at a time, so that the rows stay where they are for most steps.
    let stride = (room / 2).max(1);
    shown.saturating_sub(room).next_multiple_of(stride)
}

fn explain_subtraction(narrator: &Narrator, index: usize) -> Sentence {
    let notation = &narrator.notation;
    let table = narrator.division_table();
    let line = &table.lines[index];
    let members = narrator.cursor.entries();
    let divisor = members
        .iter()
        .find(|member| member.number == line.divisor)
        .expect("a divisor is on the list");

    let g = narrator.name(line.divisor);
    let lead = notation.term(divisor.listed.polynomial.leading_term());
    let lead = lead.of_element(line.divisor);
    let coefficient = table.after(index)[&line.target()];
    let term = notation.term(&table.term(line.target(), coefficient));
    let unsigned = Term {
        coefficient: line.multiplier.coefficient.abs(),
        monomial: line.multiplier.monomial.clone(),
    };
    let multiple = notation.multiple(&unsigned, &g, true);
    let subtraction = if line.multiplier.coefficient.is_negative() {
        sentence!(
            "The leading term {lead} of {g} divides {term}, so add {multiple}.",
            lead,
            g,
            term,
            multiple,
        )
    } else {
        sentence!(
            "The leading term {lead} of {g} divides {term}, so subtract {multiple}.",
            lead,
            g,
            term,
            multiple,
        )
    };
    Sentence::paragraph([subtraction, other_divisor(narrator, line, &members)])
}

/// Names another member that could have cancelled the same term, if there is one.
fn other_divisor(narrator: &Narrator, line: &Line, members: &[BasisEntry]) -> Sentence {
    let target = &narrator.division_table().columns[line.target()];
    let other = members.iter().find(|member| {
        member.state != EntryState::Dropped
            && member.number != line.divisor
            && Some(member.number) != narrator.cursor.dividend()
            && member.listed.polynomial.leading_monomial().divides(target)
    });
    let Some(other) = other else {
        return Sentence::default();
    };
    let g = narrator.name(other.number);
    if other.number < line.divisor {
        sentence!("Although {g} fits too, this one was chosen.", g)
    } else {
        sentence!("Although {g} fits too, the first in the list is used.", g)
    }
}

fn outcome(narrator: &Narrator, dividend: &Formula) -> Block {
    let cursor = narrator.cursor;
    let table = narrator.division_table();
    if table.start.is_empty() {
        return Block::text("There is nothing to divide.");
    }
    if !table.lines.is_empty() {
        return Block::Formula(identity(narrator, dividend));
    }
    // A member of the list is reduced in full, whatever the course's convention.
    if cursor.setup().course.arithmetic.reduces_leads_only && cursor.dividend().is_none() {
        return Block::Text(sentence!(
            "No leading monomial divides the leading term of {dividend}, so the division stops \
             at once.",
            dividend
        ));
    }
    Block::Text(sentence!(
        "No leading monomial divides any term of {dividend}, so all of it is the remainder.",
        dividend
    ))
}

/// dividend = Σ quotient · divisor + remainder
fn identity(narrator: &Narrator, dividend: &Formula) -> Formula {
    formula!(
        "{dividend} = {multiples} + {remainder}",
        dividend,
        multiples = sum_of_multiples(narrator),
        remainder = braced_remainder(narrator),
    )
}

fn sum_of_multiples(narrator: &Narrator) -> Formula {
    let notation = &narrator.notation;
    let table = narrator.division_table();
    let detail = narrator.limits.detail;
    let mut summands = Vec::new();
    for (divisor, terms) in table.quotients(table.lines.len()) {
        if detail != Detail::WHOLE && summands.len() == detail.terms / 2 {
            notation.note_shortening();
            summands.push(formula!(" + ⋯"));
            break;
        }
        let g = narrator.name(divisor);
        let is_first = summands.is_empty();
        summands.push(match &terms[..] {
            [term] => notation.multiple(term, &g, is_first),
            _ if is_first => formula!("({quotient})·{g}", quotient = notation.sum(&terms), g),
            _ => formula!(" + ({quotient})·{g}", quotient = notation.sum(&terms), g),
        });
    }
    Formula::row(summands)
}

/// The remainder, with that word beneath it if it is short: nothing above a brace can wrap.
fn braced_remainder(narrator: &Narrator) -> Formula {
    /// The ems between one term and the next.
    const SIGN_WIDTH: f32 = 1.3;

    let notation = &narrator.notation;
    let terms = narrator.division_table().remainder();
    let remainder = if terms.is_empty() {
        formula!("0")
    } else {
        formula!("({sum})", sum = notation.sum(&terms))
    };
    let mut width = 0.0;
    for term in terms.iter().take(MOST_TERMS_IN_ROW) {
        width += SIGN_WIDTH + notation.width(&term.coefficient, &term.monomial);
    }
    if width < 0.75 * narrator.limits.width {
        remainder.braced("remainder")
    } else {
        remainder
    }
}
