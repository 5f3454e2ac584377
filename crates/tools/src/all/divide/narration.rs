//! The steps of the division tool.

use document::{Block, Formula, Notation, Scene, Sentence, formula, sentence};
use problem::Key;
use problem::settings::write_places;

use super::options::Options;
use super::remainders::{NormalForm, OtherRemainder, Remainders};
use crate::names;
use crate::narration::{Narrator, division_so_far, offer, with_leading_terms};
use crate::trace::TraceCursor;

/// How many divisors of an order are named.
const MOST_IN_ORDER: usize = 6;

/// `q₁ = …` for each of the first few divisors, and `r = …`, as far as the division has come.
pub fn quotients_so_far(cursor: &TraceCursor, notation: &Notation, most: usize) -> Vec<Formula> {
    let (Some(table), Some(shown)) = (cursor.division(), cursor.subtractions_shown()) else {
        return Vec::new();
    };
    let mut quotients = table.quotients(shown);
    // Zero quotients are listed only if there is room for all.
    if cursor.element_count() <= most {
        for divisor in 0..cursor.element_count() {
            quotients.entry(divisor).or_default();
        }
    }
    let mut equations = Vec::new();
    for (&divisor, terms) in quotients.iter().take(most) {
        equations.push(formula!(
            "{name} = {quotient}",
            name = notation.quotient(divisor),
            quotient = notation.sum(terms),
        ));
    }

    // The terms before the one cancelled last have gone to the remainder.
    let end = match shown {
        _ if cursor.is_division_done() => usize::MAX,
        0 => 0,
        _ => table.lines[shown - 1].target(),
    };
    let mut remainder = Vec::new();
    for (&column, coefficient) in table.after(shown).range(..end) {
        remainder.push(table.term(column, coefficient));
    }
    equations.push(formula!(
        "{name} = {remainder}",
        name = notation.remainder(),
        remainder = notation.sum(&remainder),
    ));
    equations
}

/// The division after `shown` subtractions.
pub fn dividing(narrator: &Narrator, shown: usize) -> Scene {
    let lead = if reduces_leads_only(narrator) {
        "If a divisor’s leading term divides the largest term left, cancel that term. If none \
         does, stop."
    } else {
        "If a divisor’s leading term divides the largest term left, cancel that term. If none \
         does, move it to the remainder."
    };
    let scene = if shown == 0 {
        let title = sentence!("Divide {f} by the list", f = narrator.notation.dividend());
        with_leading_terms(narrator, Scene::new(title, lead))
    } else {
        Scene::new(sentence!("Subtraction {shown}", shown), lead)
    };
    with_division(narrator, scene)
}

pub fn division_done(narrator: &Narrator) -> Scene {
    let lead = if narrator.division_table().remainder().is_empty() {
        "No term is left."
    } else if reduces_leads_only(narrator) {
        "No divisor’s leading term divides the largest term left."
    } else {
        "No divisor’s leading term divides any term that is left."
    };
    let most = narrator.limits.subtractions;
    let equations = quotients_so_far(narrator.cursor, &narrator.notation, most);
    let blocks = equations.into_iter().map(Block::Formula).collect();
    let scene = Scene::new("The division is done", lead);
    with_division(narrator, scene).part("Quotients and remainder", "", blocks)
}

fn with_division(narrator: &Narrator, scene: Scene) -> Scene {
    let division = division_so_far(narrator, &narrator.notation.dividend());
    scene.part("Divide", "Largest term first.", division)
}

fn reduces_leads_only(narrator: &Narrator) -> bool {
    narrator.cursor.setup().course.arithmetic.reduces_leads_only
}

/// The last step: whether the remainder could have been another.
pub fn remainders(narrator: &Narrator, found: &Remainders, options: &Options) -> Scene {
    let title = match &found.others[..] {
        [] if found.tried_every_order => "Every order of the divisors leaves this remainder",
        [] => "The orders that were tried leave this remainder",
        _ if options.uses.is_empty() => "The remainder depends on the order of the divisors",
        _ => "The remainder depends on which divisors are used",
    };
    let mut scene = Scene::new(title, own_remainder(narrator));
    if !found.others.is_empty() {
        let others = found.others.iter();
        let blocks = others.map(|other| other_remainder(narrator, other, options));
        scene = scene.part("Other ways", "", blocks.collect());
    }
    let aside = if reduces_leads_only(narrator) {
        "This convention can stop a division early; what follows is true if it goes on through \
         every term."
    } else {
        ""
    };
    let blocks = normal_form(narrator, found.normal_form.as_ref());
    scene.part("With a Gröbner basis", aside, blocks)
}

fn own_remainder(narrator: &Narrator) -> Sentence {
    let terms = narrator.division_table().remainder();
    let remainder = narrator.notation.sum(&terms);
    if !terms.is_empty() {
        return sentence!("Here the remainder is {remainder}.", remainder);
    }
    sentence!(
        "Here the remainder is {remainder}. So {f} lies in the ideal of the divisors.",
        remainder,
        f = narrator.notation.dividend(),
    )
}

fn other_remainder(narrator: &Narrator, other: &OtherRemainder, options: &Options) -> Block {
    let notation = &narrator.notation;
    let order = &other.order;
    let divisors = notation.list(order.len(), MOST_IN_ORDER, |place| {
        narrator.name(order[place])
    });
    let remainder = notation.polynomial(&other.remainder);
    let sentence = if order.is_sorted() {
        sentence!(
            "Always taking the first that fits, the remainder is {remainder}.",
            remainder
        )
    } else {
        sentence!(
            "In the order {order} the remainder is {remainder}.",
            order = formula!("({divisors})", divisors),
            remainder,
        )
    };
    let as_typed = order.iter().map(|&place| options.arrangement[place]);
    let arrangement = write_places(&Vec::from_iter(as_typed));
    let show = offer("Show that division", names::DIVIDE, narrator.cursor.setup());
    Block::Offer(sentence, show.with(Key::Arrange, arrangement))
}

fn normal_form(narrator: &Narrator, found: Option<&NormalForm>) -> Vec<Block> {
    let find_basis = offer("Find one", names::STEPS, narrator.cursor.setup());
    let Some(found) = found else {
        let theorem =
            sentence!("Division by a Gröbner basis leaves the same remainder in every order.");
        return vec![Block::Offer(theorem, find_basis)];
    };
    let remainder = narrator.notation.polynomial(&found.remainder);
    if found.divisors_are_groebner {
        return vec![Block::callout(sentence!(
            "The divisors are a Gröbner basis, so every order and every choice leaves \
             {remainder}.",
            remainder
        ))];
    }
    let division = sentence!(
        "Dividing by any Gröbner basis of their ideal, however it is listed, leaves {remainder}.",
        remainder
    );
    let f = narrator.notation.dividend();
    let membership = if found.remainder.is_zero() {
        sentence!("So {f} lies in the ideal.", f)
    } else {
        sentence!("So {f} does not lie in the ideal.", f)
    };
    let not_groebner = sentence!("The divisors are not a Gröbner basis.");
    vec![
        Block::Offer(not_groebner, find_basis),
        Block::callout(Sentence::paragraph([division, membership])),
    ]
}
