//! The three scenes: the sorted terms, two monomials compared, and the order as a path.

use std::cmp::Ordering;

use algebra::{Monomial, Order};
use document::{
    Block, Detail, DisplayPolynomial, Formula, Notation, Scene, Sentence, Table, TableRow, formula,
    sentence,
};
use syntax::order_name;

use super::picture::ascent;
use super::steps::{OrdersStep, SortedPolynomial, SortedTerms, sorted_terms};
use crate::narration::{Narrator, decision, order_rule, tuple};
use crate::setup::Setup;
use crate::trace::TraceCursor;

pub fn scene(narrator: &Narrator) -> Scene {
    let cursor = narrator.cursor;
    let notation = &narrator.notation;
    match (cursor.event().data(), sorted_terms(&cursor.trace)) {
        (Some(OrdersStep::Sorted(terms)), _) => sorting(narrator, &terms.sorted),
        (Some(OrdersStep::Comparison), Some(terms)) => comparison(notation, cursor.setup(), terms),
        _ => path(notation, cursor.setup()),
    }
}

pub fn question(cursor: &TraceCursor) -> Option<Sentence> {
    let Some(OrdersStep::Comparison) = cursor.event().data() else {
        return Some(sentence!("Starting from 1, which monomials come next?"));
    };
    let notation = cursor.setup().notation(Detail::BRIEF);
    let [first, second] = &sorted_terms(&cursor.trace)?.monomials;
    Some(sentence!(
        "Which is larger in each order: {first} or {second}?",
        first = notation.monomial(first),
        second = notation.monomial(second)
    ))
}

fn sorting(narrator: &Narrator, sorted: &[SortedPolynomial]) -> Scene {
    let notation = &narrator.notation;
    let f = notation.dividend();
    let title = match sorted.len() {
        3 => sentence!("{f} under three orders", f),
        _ => sentence!("{f} under four orders", f),
    };
    if sorted[0].f.is_zero() {
        let lead = "The zero polynomial has no terms, and so no leading term in any order.";
        return Scene::new(title, lead);
    }
    let lead = match notation.names().len() {
        1 => sentence!("With one variable, every order puts the highest power first."),
        _ => sentence!(
            "With {ranking}. The order decides which term leads, and so every division.",
            ranking = notation.ranking()
        ),
    };

    let mut head = vec![Sentence::default()];
    for column in sorted {
        head.push(order_name(&column.order).into());
    }
    let mut rows = term_rows(narrator, sorted);
    rows.extend(leading_rows(notation, sorted));
    let table = Block::Table(Table { head, rows });
    Scene::new(title, lead).part("Sort the terms", "", vec![table])
}

/// The terms from the largest down, as many as there is room for.
fn term_rows(narrator: &Narrator, sorted: &[SortedPolynomial]) -> Vec<TableRow> {
    let notation = &narrator.notation;
    let count = sorted[0].f.terms().len();
    let shown = notation.count_to_show(count, narrator.limits.subtractions);
    let mut rows = Vec::new();
    for place in 0..shown {
        let name = match place {
            0 => "largest",
            _ if place == count - 1 => "smallest",
            _ => "",
        };
        rows.push(row(name, sorted, |f| notation.term(&f.terms()[place])));
    }
    if shown < count {
        rows.push(row("", sorted, |_| formula!("⋯")));
    }
    rows
}

fn leading_rows(notation: &Notation, sorted: &[SortedPolynomial]) -> Vec<TableRow> {
    let mut rows = vec![
        row(formula!("LT"), sorted, |f| notation.term(f.leading_term())),
        row(formula!("LM"), sorted, |f| {
            notation.monomial(f.leading_monomial())
        }),
        row(formula!("LC"), sorted, |f| {
            notation.number(&f.leading_term().coefficient)
        }),
        row("multidegree", sorted, |f| exponents(f.leading_monomial())),
    ];
    for row in &mut rows {
        row.is_marked = true;
    }
    rows
}

/// A name, and a cell for each order.
fn row(
    name: impl Into<Sentence>,
    sorted: &[SortedPolynomial],
    cell: impl Fn(&DisplayPolynomial) -> Formula,
) -> TableRow {
    let mut cells = vec![name.into()];
    for column in sorted {
        cells.push(cell(&column.f).into());
    }
    TableRow::of(cells)
}

/// `(1, 0, 2)`
fn exponents(monomial: &Monomial) -> Formula {
    tuple(monomial.exponents().iter().copied())
}

fn comparison(notation: &Notation, setup: &Setup, terms: &SortedTerms) -> Scene {
    let [first, second] = &terms.monomials;
    let left = notation.monomial(first);
    let right = notation.monomial(second);
    let mut rows = Vec::new();
    for SortedPolynomial { order, .. } in &terms.sorted {
        let outcome = match order.compare(first, second) {
            Ordering::Greater => formula!("{left} > {right}", left, right),
            Ordering::Less => formula!("{left} < {right}", left, right),
            Ordering::Equal => formula!("{left} = {right}", left, right),
        };
        let mut row = TableRow::of([
            order_name(order).into(),
            outcome.into(),
            decision(notation, order, &terms.monomials),
        ]);
        row.is_marked = *order == setup.order;
        rows.push(row);
    }
    let title = sentence!("Which is larger: {left} or {right}?", left, right);
    let lead = sentence!(
        "Their exponents are {first} and {second}.",
        first = exponents(first),
        second = exponents(second)
    );
    let table = Block::table(&["Order", "Outcome", "What decides"], rows);
    Scene::new(title, lead).part("Compare until something differs", "", vec![table])
}

fn path(notation: &Notation, setup: &Setup) -> Scene {
    let title = sentence!(
        "{order} as a path through the lattice",
        order = order_name(&setup.order)
    );
    let path = ascent(setup, None);
    let monomials = path.iter().map(|monomial| notation.monomial(monomial));
    let chain = Formula::join(monomials, &formula!(" < "));
    let remarks = Sentence::paragraph([
        remark_on_path(notation, setup),
        sentence!("Going down, every path ends: that is why division stops."),
    ]);
    Scene::new(title, order_rule(notation, &setup.order)).part(
        "Walk upwards",
        "Through the monomials of low degree.",
        vec![Block::Formula(chain), Block::callout(remarks)],
    )
}

fn remark_on_path(notation: &Notation, setup: &Setup) -> Sentence {
    match setup.order {
        Order::Lex if setup.variables.len() > 1 => sentence!(
            "Every power of {second} is smaller than {first}. So the whole path has jumps, each \
             over infinitely many monomials.",
            first = notation.variable(0),
            second = notation.variable(1)
        ),
        Order::Grlex | Order::Grevlex => sentence!(
            "The path finishes each total degree before it begins the next, so only finitely many \
             monomials come before any one."
        ),
        _ => sentence!("Monomials of higher degree may come between these."),
    }
}
