//! Lists, tables and phrases that several tools share.

use algebra::factor::Factors;
use algebra::{Monomial, Polynomial};
use document::{
    Block, DisplayPolynomial, Formula, Item, Letter, Notation, Sentence, Table, TableRow, grouped,
    math, prose, to_display,
};
use num_bigint::BigUint;
use num_traits::{One, Zero};

const LONGEST_LIST: usize = 30;

#[derive(Clone, Copy)]
pub enum Naming {
    Nameless,
    /// f₁, f₂, …
    Inputs,
    /// g₁, g₂, …, in their colours.
    Elements,
    /// The first of these letters that is free, with a subscript.
    Letter(Letter),
}

impl Naming {
    pub fn name(self, n: &Notation, place: usize) -> Formula {
        match self {
            Self::Nameless => Formula::default(),
            Self::Inputs => n.indexed(Letter::INPUT, place),
            Self::Elements => n.element(place),
            Self::Letter(letters) => n.indexed(letters, place),
        }
    }

    pub fn item(self, n: &Notation, place: usize, f: &DisplayPolynomial) -> Item {
        match self {
            Self::Elements => Item {
                element: Some(place),
                ..written(n, self.name(n, place), f, n.with_lead_marked(f))
            },
            _ => item(n, self.name(n, place), f),
        }
    }
}

fn written(n: &Notation, name: Formula, f: &DisplayPolynomial, body: Formula) -> Item {
    Item {
        formula: if name.text().is_empty() {
            body
        } else {
            math!("{} = {}", name, body)
        },
        name: name.text(),
        text: n.text(f),
        element: None,
        remark: Sentence::default(),
        is_marked: false,
    }
}

pub fn item(n: &Notation, name: Formula, f: &DisplayPolynomial) -> Item {
    written(n, name, f, n.polynomial(f))
}

/// The first of `count` items, and a line on the rest.
pub fn items(n: &Notation, count: usize, item: &dyn Fn(usize) -> Item) -> Vec<Block> {
    let shown = n.count_to_show(count, LONGEST_LIST);
    with_rest(Block::List((0..shown).map(item).collect()), count - shown)
}

pub fn with_rest(block: Block, rest: usize) -> Vec<Block> {
    [block]
        .into_iter()
        .chain((rest > 0).then(|| text(prose!("And {} more.", grouped(rest)))))
        .collect()
}

pub fn list(n: &Notation, list: &[DisplayPolynomial], naming: Naming) -> Vec<Block> {
    match list {
        [] => vec![text("There are none: this is the zero ideal.")],
        _ => items(n, list.len(), &|place| naming.item(n, place, &list[place])),
    }
}

pub fn text(prose: impl Into<Sentence>) -> Block {
    Block::Text(prose.into())
}

pub fn callout(prose: impl Into<Sentence>) -> Block {
    Block::Callout(None, prose.into())
}

pub fn table<const COLUMNS: usize>(
    head: [&str; COLUMNS],
    rows: impl Iterator<Item = TableRow>,
) -> Block {
    Block::Table(Table {
        head: head.map(Sentence::from).into(),
        rows: rows.collect(),
    })
}

pub fn texts(n: &Notation, list: &[DisplayPolynomial]) -> Vec<String> {
    list.iter().map(|f| n.text(f)).collect()
}

pub fn variables(n: &Notation, places: impl IntoIterator<Item = usize>) -> Sentence {
    Sentence::listing(places.into_iter().map(|variable| n.variable(variable)))
}

pub fn monomials(n: &Notation, list: &[Monomial], most: usize) -> Formula {
    n.list(list.len(), most, |place| n.monomial(&list[place]))
}

pub fn terms_of(f: &DisplayPolynomial) -> Vec<Monomial> {
    f.terms().iter().map(|term| term.monomial.clone()).collect()
}

/// `⟨x², y⟩`
pub fn lead_ideal(n: &Notation, basis: &[DisplayPolynomial]) -> Formula {
    if basis.is_empty() {
        math!("⟨0⟩")
    } else {
        math!(
            "⟨{}⟩",
            monomials(n, &Polynomial::leading_monomials(basis), 8)
        )
    }
}

/// `z²(z − 1)²(z² + 2z − 1)`, up to a number.
pub fn factored(n: &Notation, factors: &Factors) -> Formula {
    let power = |(factor, multiplicity): &(_, u32)| {
        let factor = to_display(factor);
        let is_bare = factor.terms().len() == 1 || (factors.len() == 1 && *multiplicity == 1);
        let base = if is_bare {
            n.polynomial(&factor)
        } else {
            math!("({})", n.polynomial(&factor))
        };
        if *multiplicity == 1 {
            base
        } else {
            base.power(Formula::integer(*multiplicity))
        }
    };
    factors
        .iter()
        .map(power)
        .reduce(|product, next| product.times(next))
        .unwrap_or_else(|| math!("1"))
}

/// From a count of standard monomials.
pub fn solutions(count: Option<&BigUint>) -> String {
    match count {
        None => "infinitely many solutions".to_owned(),
        Some(count) if count.is_zero() => "no solutions".to_owned(),
        Some(count) if count.is_one() => "1 solution".to_owned(),
        Some(count) => format!("{count} solutions"),
    }
}

/// The same, for a sentence of its own.
pub fn solutions_counted(count: Option<&BigUint>) -> String {
    solutions(count)
        + if count.is_some_and(|count| *count > BigUint::one()) {
            ", counted with multiplicity"
        } else {
            ""
        }
}
