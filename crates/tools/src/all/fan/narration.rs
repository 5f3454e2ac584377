//! What is said of each cone, and of the whole fan.

use algebra::fan::Weight;
use algebra::{Comparison, Term};
use document::{
    Block, Formula, Notation, Number, Offer, Scene, Sentence, TableRow, counted, formula, sentence,
};
use problem::Key;

use super::cone::{FanCone, SECOND_AXIS, cones};
use crate::names;
use crate::narration::{Narrator, offer, with_checks};
use crate::setup::Setup;

const MOST_CONES: usize = 200;
const MOST_LEADS: usize = 7;

/// Two terms of one element that weigh the same.
struct Tie<'a> {
    element: usize,
    lead: &'a Term<Number>,
    other: &'a Term<Number>,
}

pub fn scene(narrator: &Narrator) -> Scene {
    let cursor = narrator.cursor;
    let setup = cursor.setup();
    match cursor.event().data::<FanCone>() {
        Some(cone) => with_checks(cone_scene(narrator, cone), &cone.conclusion.lifted, setup),
        None => fan_scene(&narrator.notation, setup, &cones(&cursor.trace)),
    }
}

fn cone_scene(narrator: &Narrator, cone: &FanCone) -> Scene {
    let notation = &narrator.notation;
    let title = sentence!(
        "Weights between {from} and {to}",
        from = weight(cone.from),
        to = weight(cone.to)
    );
    let lead = sentence!(
        "Each {first} in a term weighs the first number, and each {second} the second; the \
         heaviest term leads. All weights in this range give the same reduced basis. Such a range \
         is called a cone, and its two edges are its walls.",
        first = notation.variable(0),
        second = notation.variable(1)
    );
    let size = counted(cone.conclusion.basis.len(), "polynomial");
    let basis = Block::Basis(narrator.cursor.entries());

    let steps = offer_steps("Step through this basis", narrator.cursor.setup(), cone);
    let mut wall = vec![Block::Offer(next_wall(narrator, cone), steps)];
    if let Some(count) = &cone.conclusion.standard {
        wall.push(Block::callout(sentence!(
            "The count of standard monomials is {count} in every cone.",
            count
        )));
    }
    Scene::new(title, lead)
        .part("The reduced basis", sentence!("{size}.", size), vec![basis])
        .part("The next wall", "", wall)
}

fn next_wall(narrator: &Narrator, cone: &FanCone) -> Sentence {
    let notation = &narrator.notation;
    if cone.to != SECOND_AXIS
        && let Some(tie) = tie_at_next_wall(cone)
    {
        return sentence!(
            "At {wall} the terms {lead} and {other} of {element} weigh the same. Beyond it, the \
             leading term changes.",
            wall = weight(cone.to),
            lead = notation.term(tie.lead),
            other = notation.term(tie.other),
            element = narrator.name(tie.element)
        );
    }
    let ranking = formula!(
        "{second} > {first}",
        first = notation.variable(0),
        second = notation.variable(1)
    );
    sentence!(
        "There is none: this is the basis for lex with {ranking}.",
        ranking
    )
}

fn tie_at_next_wall(cone: &FanCone) -> Option<Tie<'_>> {
    let wall = Comparison::Weighted(cone.to.to_vec());
    for (element, g) in cone.conclusion.basis.iter().enumerate() {
        let Some((lead, tail)) = g.polynomial.terms().split_first() else {
            continue;
        };
        for other in tail {
            if wall.score(&other.monomial) == wall.score(&lead.monomial) {
                return Some(Tie {
                    element,
                    lead,
                    other,
                });
            }
        }
    }
    None
}

fn fan_scene(notation: &Notation, setup: &Setup, cones: &[&FanCone]) -> Scene {
    let title = sentence!("The fan has {cones}", cones = counted(cones.len(), "cone"));
    let lead = "There are infinitely many monomial orders, but each gives one of these \
                leading-term ideals. The weights that give the same one form a cone, and the \
                cones together are the Gröbner fan.";
    let rows = cones
        .iter()
        .take(MOST_CONES)
        .map(|cone| cone_row(notation, setup, cone));
    let table = Block::table(
        &["Weights", "Leading monomials", "Standard monomials"],
        rows,
    );
    let invariant = match &cones[0].conclusion.standard {
        Some(count) => sentence!(
            "Whatever the shape of the staircase, the count of standard monomials stays {count}: \
             it counts the solutions with multiplicity, over the algebraic closure, and no order \
             can change that.",
            count
        ),
        None => sentence!(
            "There are infinitely many solutions over the algebraic closure, so in every cone the \
             standard monomials never end."
        ),
    };
    Scene::new(title, lead)
        .part("The cones", "", vec![table])
        .part("What stays the same", "", vec![Block::callout(invariant)])
}

fn cone_row(notation: &Notation, setup: &Setup, cone: &FanCone) -> TableRow {
    let count = match &cone.conclusion.standard {
        Some(count) => count.to_string().into(),
        None => "infinitely many".into(),
    };
    let mut row = TableRow::of([
        sentence!(
            "{from} to {to}",
            from = weight(cone.from),
            to = weight(cone.to)
        ),
        leading_ideal(notation, cone).into(),
        count,
    ]);
    row.offer = Some(offer_steps("Steps", setup, cone));
    row
}

/// `⟨x², y⟩`
fn leading_ideal(notation: &Notation, cone: &FanCone) -> Formula {
    let basis = &cone.conclusion.basis;
    if basis.is_empty() {
        return formula!("⟨0⟩");
    }
    let leads = notation.list(basis.len(), MOST_LEADS, |place| {
        notation.monomial(basis[place].polynomial.leading_monomial())
    });
    formula!("⟨{leads}⟩", leads)
}

/// Opens the stepper in an order that gives the basis of this cone.
fn offer_steps(label: &str, setup: &Setup, cone: &FanCone) -> Offer {
    let [across, up] = cone.inner_weight();
    offer(label, names::STEPS, setup).with(Key::Order, format!("weights({across},{up})"))
}

fn weight([across, up]: Weight) -> Formula {
    formula!("({across}, {up})", across, up)
}
