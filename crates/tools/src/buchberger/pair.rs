//! A pair whose S-polynomial is divided.

use algebra::buchberger::Pair;
use algebra::{Scaling, Term};
use document::{
    Block, Formula, Notation, Number, Scene, Sentence, TermMark, counted, formula, sentence,
};

use crate::info::ListRole;
use crate::narration::{Narrator, RowTerm, SparseRow, division_so_far, lay_out, multiple_row};

/// The sub-steps show the definition, the cancellation, each subtraction and the outcome.
pub fn divided(narrator: &Narrator, pair: Pair) -> Scene {
    let cursor = narrator.cursor;
    let mut blocks = vec![Block::Formula(definition(narrator, pair))];
    if cursor.place.part > 1 {
        blocks.extend(cancellation(narrator, pair));
    }
    let mut scene = Scene::new(title(narrator, pair), lcm_sentence(narrator, pair)).part(
        "S-polynomial",
        "Multiply until the leading terms match, and subtract.",
        blocks,
    );
    if cursor.place.part > 2 && !is_s_polynomial_zero(narrator) {
        let heading = if is_test(narrator) {
            "Divide by the list"
        } else {
            "Divide by the basis"
        };
        let division = division_so_far(narrator, &narrator.notation.s_polynomial(pair));
        scene = scene.part(heading, "Largest term first.", division);
    }
    if cursor.is_finished() {
        scene = with_outcome(narrator, scene);
    }
    scene
}

/// Whether the list is only being tested, and so cannot grow.
fn is_test(narrator: &Narrator) -> bool {
    narrator.cursor.tool().list_role == ListRole::Tested
}

fn is_s_polynomial_zero(narrator: &Narrator) -> bool {
    narrator.division_table().start.is_empty()
}

/// It gives nothing away before the last sub-step.
fn title(narrator: &Narrator, pair: Pair) -> Sentence {
    let cursor = narrator.cursor;
    let pair = narrator.notation.pair(pair);
    if !cursor.is_finished() {
        sentence!("Pair {pair}", pair)
    } else if cursor.added().is_some() {
        sentence!("Pair {pair} uncovers a new leading term", pair)
    } else if cursor.has_failed() {
        sentence!("Pair {pair} fails the test", pair)
    } else {
        sentence!("Pair {pair} reduces to zero", pair)
    }
}

pub fn lcm_sentence(narrator: &Narrator, pair: Pair) -> Sentence {
    sentence!(
        "The leading monomials {first} and {second} have least common multiple {lcm}.",
        first = narrator.lead(pair.i),
        second = narrator.lead(pair.j),
        lcm = narrator.notation.monomial(&narrator.cursor.lcm(pair)),
    )
}

/// S(f, g) = (lcm / LT f)·f − (lcm / LT g)·g, or as the course scales it.
fn definition(narrator: &Narrator, pair: Pair) -> Formula {
    let notation = &narrator.notation;
    let lcm = notation.monomial(&narrator.cursor.lcm(pair));
    let f_lead = narrator.element(pair.i).leading_term();
    let g_lead = narrator.element(pair.j).leading_term();
    let over_term = |lead| Formula::fraction(lcm.clone(), notation.term(lead));
    let over_monomial = |lead| Formula::fraction(lcm.clone(), notation.monomial(lead));

    let (left, right) = match narrator.cursor.setup().course.arithmetic.scaling {
        Scaling::Monic => (over_term(f_lead), over_term(g_lead)),
        Scaling::Cross => (
            times_coefficient(notation, g_lead, over_monomial(&f_lead.monomial)),
            times_coefficient(notation, f_lead, over_monomial(&g_lead.monomial)),
        ),
        Scaling::First => (
            over_monomial(&f_lead.monomial),
            times_coefficient(notation, f_lead, over_term(g_lead)),
        ),
    };
    formula!(
        "{s} = {left}·{f} − {right}·{g}",
        s = notation.s_polynomial(pair),
        left,
        f = notation.element(pair.i),
        right,
        g = notation.element(pair.j),
    )
}

/// `fraction`, times the coefficient of `term`.
fn times_coefficient(notation: &Notation, term: &Term<Number>, fraction: Formula) -> Formula {
    if term.coefficient.is_one() {
        return fraction;
    }
    let coefficient = notation.number(&term.coefficient);
    if term.coefficient.is_negative() {
        formula!("({coefficient})·{fraction}", coefficient, fraction)
    } else {
        formula!("{coefficient}·{fraction}", coefficient, fraction)
    }
}

/// The two multiples, one above the other, and their sum.
fn cancellation(narrator: &Narrator, pair: Pair) -> Vec<Block> {
    let notation = &narrator.notation;
    let table = narrator.cursor.s_polynomial();
    let table = table.expect("a divided pair has an S-polynomial");
    let factor = table.factor.as_ref().expect("an S-polynomial has a factor");

    let label = notation.multiple(factor, &notation.element(pair.i), true);
    let mut first = SparseRow::new(label);
    for (column, coefficient) in &table.start {
        // The first column is that of the lcm.
        let term = RowTerm::cancelled_if(*column == 0, *column, coefficient);
        first.terms.push(term);
    }
    let second = multiple_row(narrator, &table.lines[0]);
    let mut sum = SparseRow::new(notation.s_polynomial(pair));
    sum.is_sum = true;
    for (column, coefficient) in table.after(1) {
        sum.terms.push(RowTerm {
            column,
            coefficient,
            mark: TermMark::Plain,
        });
    }
    let rows = [first, second, sum];
    lay_out(narrator, table, &rows, rows.len())
}

fn with_outcome(narrator: &Narrator, scene: Scene) -> Scene {
    if let Some(added) = narrator.cursor.added() {
        return scene.part("The remainder is not zero", "", addition(narrator, added));
    }
    if narrator.cursor.has_failed() {
        return scene.part("The remainder is not zero", "", vec![failure(narrator)]);
    }
    if is_s_polynomial_zero(narrator) {
        let reason = if is_test(narrator) {
            "Every term cancels, so this pair passes."
        } else {
            "Every term cancels, so this pair adds nothing new."
        };
        return scene.part("The S-polynomial is zero", "", vec![Block::callout(reason)]);
    }
    let reason = if is_test(narrator) {
        "The list accounts for this S-polynomial, so this pair passes."
    } else {
        "The basis already accounts for this S-polynomial, so this pair adds nothing new."
    };
    scene.part("The remainder is zero", "", vec![Block::callout(reason)])
}

/// Why the remainder joins the basis, and as what.
fn addition(narrator: &Narrator, added: usize) -> Vec<Block> {
    let element = narrator.element(added);
    let reason = if element.is_unit() {
        sentence!(
            "It is a nonzero constant, so the ideal contains {one}.",
            one = formula!("1")
        )
    } else {
        sentence!(
            "No leading monomial so far divides {lead}, so the basis was incomplete.",
            lead = narrator.lead(added),
        )
    };
    let callout = Sentence::paragraph([reason, how_it_is_added(narrator, added)]);
    let equation = formula!(
        "{g} = {polynomial}",
        g = narrator.notation.element(added),
        polynomial = narrator.notation.with_lead_marked(element),
    );
    vec![
        Block::Callout(Some(added), callout),
        Block::Formula(equation),
    ]
}

fn how_it_is_added(narrator: &Narrator, added: usize) -> Sentence {
    let g = narrator.notation.element(added);
    let pairs = counted(added, "pair");
    // The pairs of a constant are never needed.
    let is_unit = narrator.element(added).is_unit();

    if narrator.cursor.setup().course.arithmetic.keeps_coefficients {
        return if is_unit {
            sentence!("Add the remainder as {g}.", g)
        } else {
            sentence!("Add the remainder as {g}, and queue its {pairs}.", g, pairs)
        };
    }
    let remainder = narrator.division_table().remainder();
    let coefficient = &remainder[0].coefficient;
    if coefficient.is_one() {
        return if is_unit {
            sentence!("The remainder is already monic: add it as {g}.", g)
        } else {
            sentence!(
                "The remainder is already monic: add it as {g}, and queue its {pairs}.",
                g,
                pairs,
            )
        };
    }
    let coefficient = narrator.notation.number(coefficient);
    if is_unit {
        sentence!(
            "Divide the remainder by {coefficient} to make it monic, add it as {g}.",
            coefficient,
            g,
        )
    } else {
        sentence!(
            "Divide the remainder by {coefficient} to make it monic, add it as {g}, and queue \
             its {pairs}.",
            coefficient,
            g,
            pairs,
        )
    }
}

fn failure(narrator: &Narrator) -> Block {
    let remainder = narrator.division_table().remainder();
    Block::callout(sentence!(
        "The remainder lies in the ideal, but no leading monomial of the list divides its \
         leading monomial, {lead}.",
        lead = narrator.notation.monomial(&remainder[0].monomial),
    ))
}
