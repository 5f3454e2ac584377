//! The last step, at which the tool opens. It must make sense without the steps before it.

use document::{
    Block, DisplayPolynomial, Formula, Letter, Notation, Scene, Sentence, TableRow, counted,
    formula, sentence,
};

use super::names::{self, PRIMARY};
use crate::all::decompose::compute::Answer;
use crate::all::decompose::json;
use crate::all::decompose::picture::PRIME;
use crate::context::DynContext;
use crate::setup::Setup;
use crate::shared::rendering::StepResult;
use crate::shared::writing::with_rest;
use crate::trace::{Picture, RenderedStep};

const MOST_ROWS: usize = 40;

pub fn record_answer(context: &DynContext, answer: &Answer, picture: Picture) -> StepResult {
    let step = json::with_answer(RenderedStep::answer().showing(picture), context, answer);
    context.record_scene(step, &|notation| {
        answer_scene(context.setup, notation, answer)
    })
}

fn answer_scene(setup: &Setup, notation: &Notation, answer: &Answer) -> Scene {
    if answer.components.is_empty() {
        let meaning = "The whole ring is its own radical. By convention it is neither prime nor \
                       primary, and it is the intersection of no ideals at all.";
        return Scene::new(
            "There are no components",
            "The equations have no solutions: the ideal is the whole ring.",
        )
        .part("What it means", "", vec![Block::callout(meaning)]);
    }
    let mut components = table(notation, answer);
    if answer.count_embedded() > 0 {
        components.push(Block::text(
            "An embedded component is not unique: other primary ideals with the same radical \
             would do. The primes and the other components are unique.",
        ));
    }
    let scene = Scene::new(title(setup, answer), lead(setup, answer))
        .part("The components", "", components)
        .part("What kind of ideal it is", "", kind(notation, answer));
    if answer.components.len() == 1 {
        return scene;
    }
    let letter = if answer.is_radical() { PRIME } else { PRIMARY };
    let check = sentence!(
        "{equation}: the intersection was computed, and it has the same reduced basis.",
        equation = formula!(
            "{intersection} = {ideal}",
            intersection = names::intersection(notation, letter, answer.components.len()),
            ideal = notation.letter(Letter::IDEAL),
        ),
    );
    scene.part("The check", "", vec![Block::callout(check)])
}

fn title(setup: &Setup, answer: &Answer) -> Sentence {
    let field = setup.field_symbol();
    let embedded = answer.count_embedded();
    let components = counted(answer.components.len() - embedded, "component");
    if answer.is_prime() {
        sentence!("The ideal is prime over {field}", field)
    } else if answer.is_primary() {
        sentence!("The ideal is primary over {field}, but not prime", field)
    } else if embedded == 0 {
        sentence!(
            "Over {field}, the ideal has {components}",
            field,
            components
        )
    } else {
        let embedded = counted(embedded, "embedded one");
        sentence!(
            "Over {field}, the ideal has {components} and {embedded}",
            field,
            components,
            embedded
        )
    }
}

fn lead(setup: &Setup, answer: &Answer) -> Sentence {
    let primes = match answer.components.len() - answer.count_embedded() {
        1 => sentence!("Its solutions are those of one prime ideal."),
        count => sentence!(
            "Its solutions are the union of those of {count} prime ideals.",
            count
        ),
    };
    let is_linear = |prime: &[DisplayPolynomial]| prime.iter().all(|g| g.degree() == 1);
    if answer.components.iter().all(|each| is_linear(&each.prime)) {
        return primes;
    }
    let caution = sentence!(
        "An ideal that is prime over {field} may still split over a larger field.",
        field = setup.field_symbol()
    );
    Sentence::paragraph([primes, caution])
}

fn table(notation: &Notation, answer: &Answer) -> Vec<Block> {
    let shown = notation.count_to_show(answer.components.len(), MOST_ROWS);
    let mut rows = Vec::new();
    for (place, component) in answer.components[..shown].iter().enumerate() {
        let prime = names::prime(notation, place);
        let primary = names::primary(notation, place);
        let mut cells = vec![names::defined(notation, prime.clone(), &component.prime).into()];
        if !answer.is_radical() {
            cells.push(match component.ideal == component.prime {
                true => formula!("{primary} = {prime}", primary, prime).into(),
                false => names::defined(notation, primary, &component.ideal).into(),
            });
        }
        let dimension = answer.dimensions[place];
        cells.push(match component.is_embedded {
            true => sentence!("{dimension}, embedded", dimension),
            false => sentence!("{dimension}", dimension),
        });
        rows.push(TableRow {
            is_marked: component.is_embedded,
            ..TableRow::of(cells)
        });
    }
    let head: &[&str] = match answer.is_radical() {
        true => &["Prime", "Dimension"],
        false => &["Prime", "Primary ideal", "Dimension"],
    };
    with_rest(Block::table(head, rows), answer.components.len() - shown)
}

fn kind(notation: &Notation, answer: &Answer) -> Vec<Block> {
    let ideal = notation.letter(Letter::IDEAL);
    let mut blocks = Vec::new();
    blocks.push(Block::text(match &answer.nilpotent {
        None => {
            sentence!("It is radical: every polynomial that vanishes at all solutions lies in it.")
        }
        Some(witness) => sentence!(
            "It is not radical: it contains {power} but not {f}. Its radical is {radical}.",
            power = as_factor(notation, &witness.f).power(Formula::integer(witness.exponent)),
            f = notation.polynomial(&witness.f),
            radical = names::defined(notation, ideal.square_root(), &answer.radical),
        ),
    }));
    blocks.push(Block::text(match &answer.zero_divisors {
        Some(pair) => sentence!(
            "It is neither prime nor primary: it contains {product}, but not {f}, and no power of {g}.",
            product = formula!("{f}·{g}", f = as_factor(notation, &pair.f), g = as_factor(notation, &pair.g)),
            f = notation.polynomial(&pair.f),
            g = notation.polynomial(&pair.g),
        ),
        None if answer.is_prime() => sentence!(
            "It is prime: if it contains a product, it contains one of the factors."
        ),
        None => sentence!(
            "So it is not prime. It is primary: if it contains a product but not the first \
             factor, it contains a power of the second."
        ),
    }));
    blocks
}

/// In brackets, unless it is one variable.
fn as_factor(notation: &Notation, f: &DisplayPolynomial) -> Formula {
    let written = notation.polynomial(f);
    match f.terms() {
        [only] if only.monomial.degree() == 1 && only.coefficient.is_one() => written,
        _ => formula!("({written})", written),
    }
}
