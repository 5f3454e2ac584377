//! The radical, the primary components, and the check.

use algebra::Ring;
use algebra::decomposition::{Component, Search};
use document::{
    Block, DisplayPolynomial, Formula, Letter, Notation, Number, Scene, TableRow, formula, sentence,
};

use super::names::{self, PRIMARY};
use crate::all::decompose::compute::Intersections;
use crate::all::decompose::picture::PRIME;
use crate::context::DynContext;
use crate::field::DynField;
use crate::names::DECOMPOSE;
use crate::shared::offers::NamedRing;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{factored_in_field, with_rest};
use crate::trace::{Picture, RenderedStep};

const MOST_ROWS: usize = 30;

pub fn record_radical(
    context: &DynContext,
    basis: &[DisplayPolynomial],
    radical: &Intersections,
) -> StepResult {
    let picture = Picture::staircase_of("The staircase of the radical", radical.result());
    let step = RenderedStep::new("The radical")
        .asking("Is the ideal equal to its radical?")
        .showing(picture);
    context.record_scene(step, &|notation| {
        let lead = sentence!(
            "The radical has all the polynomials that vanish at every solution over {closure}. \
             It is the intersection of the minimal primes.",
            closure = context.setup.algebraic_closure(),
        );
        let ideal = notation.letter(Letter::IDEAL);
        let equation = names::defined(notation, ideal.clone().square_root(), radical.result());
        let verdict = if radical.result() == basis {
            sentence!("{equation} is {ideal} itself, so the minimal primes are its primary components too.", equation, ideal)
        } else {
            sentence!("{equation} is larger than {ideal}. So {ideal} records more than its solutions, and primes alone cannot describe it.", equation, ideal)
        };
        Scene::new("Intersect the minimal primes", lead)
            .part("One after another", "", intersection_table(context, notation, PRIME, radical))
            .part("What it shows", "", vec![Block::callout(verdict)])
    })
}

fn intersection_table(
    context: &DynContext,
    notation: &Notation,
    letter: Letter,
    found: &Intersections,
) -> Vec<Block> {
    let shown = notation.count_to_show(found.ideals.len(), MOST_ROWS);
    let mut rows = Vec::new();
    for (place, ideal) in found.ideals[..shown].iter().enumerate() {
        let mut row = TableRow::of([
            names::intersection(notation, letter, place + 1).into(),
            names::ideal(notation, &found.so_far[place + 1]).into(),
        ]);
        if place > 0 {
            let before = &found.so_far[place];
            row.offer =
                Some(context.offer_operation("intersect", context.own_ring(), before, ideal));
        }
        rows.push(row);
    }
    with_rest(
        Block::table(&["Ideal", "Reduced basis"], rows),
        found.ideals.len() - shown,
    )
}

/// Each component is the ideal, saturated by its `divisors`.
pub fn record_isolated(
    context: &DynContext,
    components: &[Component<Number>],
    divisors: &[Vec<DisplayPolynomial>],
) -> StepResult {
    let ring = context.ring;
    let mut products = Vec::new();
    for list in divisors {
        products.push(ring.product(list, context.meter)?);
    }
    let step = RenderedStep::new("Isolated components")
        .asking("Which primary ideal belongs to each minimal prime?");
    context.record_scene(step, &|notation| {
        let ideal = notation.letter(Letter::IDEAL);
        let shown = notation.count_to_show(components.len(), MOST_ROWS);
        let mut rows = Vec::new();
        for (place, (component, product)) in components[..shown].iter().zip(&products).enumerate() {
            let mut origin = ideal.clone();
            let mut offer = None;
            if !product.is_unit() {
                let factors: Vec<_> = divisors[place].iter().map(|h| (h.clone(), 1)).collect();
                let product_written = factored_in_field(notation, &factors);
                let power = formula!("⟨{product_written}⟩", product_written).power(formula!("∞"));
                origin = formula!("{ideal} : {power}", ideal, power);
                let by = std::slice::from_ref(product);
                offer = Some(context.offer_operation(
                    "saturate",
                    context.own_ring(),
                    &context.setup.generators,
                    by,
                ));
            }
            rows.push(TableRow {
                offer,
                ..TableRow::of([
                    names::prime(notation, place).into(),
                    origin.into(),
                    names::defined(notation, names::primary(notation, place), &component.ideal)
                        .into(),
                ])
            });
        }
        let table = Block::table(&["Prime", "Found as", "Component"], rows);
        let lead = "Each minimal prime has one primary component, which keeps the multiplicity \
                    there. To find it, saturate by a polynomial that is outside this prime but \
                    vanishes on all the other components.";
        Scene::new("A primary ideal for each minimal prime", lead).part(
            "The isolated components",
            "These are unique.",
            with_rest(table, components.len() - shown),
        )
    })
}

/// `search` is in `grevlex`. It found `components`, which are numbered from `first` on.
pub fn record_embedded(
    context: &DynContext,
    grevlex: &Ring<DynField>,
    search: &Search<Number>,
    first: usize,
    components: &[Component<Number>],
) -> StepResult {
    let ring = NamedRing {
        ring: grevlex,
        names: &context.setup.variables,
    };
    let generators = grevlex.adopt(&context.setup.generators);
    let step = RenderedStep::new("Embedded components")
        .asking("Do these components intersect in the ideal, or is one missing?");
    context.record_scene(step, &|notation| {
        let ideal = notation.letter(Letter::IDEAL);
        let so_far = notation.letter(PRIMARY);
        let lead = sentence!(
            "The components so far meet in {intersection}, which is still larger than {ideal}. \
             What is missing sits on a smaller set, inside the solutions that are known already.",
            intersection = names::defined(notation, so_far.clone(), &search.so_far),
            ideal,
        );
        let quotient = names::defined(
            notation,
            formula!("{ideal} : {so_far}", ideal, so_far),
            &search.quotient,
        );
        let place = vec![
            Block::Offer(
                sentence!(
                    "The two ideals differ exactly at the solutions of the quotient {quotient}.",
                    quotient
                ),
                context.offer_operation("quotient", ring, &generators, &search.so_far),
            ),
            Block::Offer(
                "Its minimal primes are embedded primes of the ideal.".into(),
                context.offer_on("See the steps", DECOMPOSE, ring, &search.quotient),
            ),
        ];
        let mut rows = Vec::new();
        for (offset, (found, component)) in search.found.iter().zip(components).enumerate() {
            let prime = names::prime(notation, first + offset);
            let power = prime.clone().power(Formula::integer(found.power));
            rows.push(TableRow {
                offer: Some(context.offer_on("See the steps", DECOMPOSE, ring, &found.sum)),
                ..TableRow::of([
                    names::defined(notation, prime, &component.prime).into(),
                    formula!("{ideal} + {power}", ideal, power).into(),
                    names::defined(
                        notation,
                        names::primary(notation, first + offset),
                        &component.ideal,
                    )
                    .into(),
                ])
            });
        }
        let found = vec![
            Block::text(
                "Add a power of the prime to the ideal, and take the isolated component of the \
                 sum. The least power that closes the gap is used.",
            ),
            Block::table(&["Prime", "Taken from", "Component"], rows),
            Block::callout(
                "An embedded component is not unique: any higher power would do as well. Its \
                 prime is unique.",
            ),
        ];
        Scene::new("Find what is still missing", lead)
            .part("Where it is", "", place)
            .part("The embedded components", "", found)
    })
}

pub fn record_check(context: &DynContext, check: &Intersections) -> StepResult {
    let step = RenderedStep::new("The check").asking("How can we check the decomposition?");
    context.record_scene(step, &|notation| {
        let mut blocks = intersection_table(context, notation, PRIMARY, check);
        blocks.push(Block::callout(sentence!(
            "The last line is the reduced basis of {ideal}.",
            ideal = notation.letter(Letter::IDEAL)
        )));
        let lead = "Two ideals are equal exactly when their reduced bases are.";
        Scene::new("Intersect the components", lead).part("One after another", "", blocks)
    })
}
