//! Lists of polynomials, and phrases, that several tools write.

use algebra::factor::Factors;
use algebra::{Monomial, Polynomial};
use document::{
    Block, DisplayPolynomial, Formula, Item, Letter, Notation, Sentence, formula, grouped,
    sentence, signed, to_display,
};
use num_bigint::BigUint;
use num_traits::{One, Zero};

const LONGEST_LIST: usize = 30;

/// What the polynomials of a list are called.
#[derive(Clone, Copy)]
pub enum Naming {
    Nameless,
    /// f₁, f₂, …
    Inputs,
    /// g₁, g₂, …, in their colours.
    Elements,
    /// This letter with a subscript.
    Letter(Letter),
}

impl Naming {
    /// For the equations that an elimination leaves.
    pub const EQUATIONS: Self = Self::Letter(Letter(&["h", "p", "q"]));

    pub fn name(self, notation: &Notation, place: usize) -> Formula {
        match self {
            Self::Nameless => Formula::default(),
            Self::Inputs => notation.indexed(Letter::INPUT, place),
            Self::Elements => notation.element(place),
            Self::Letter(letter) => notation.indexed(letter, place),
        }
    }

    pub fn item(self, notation: &Notation, place: usize, f: &DisplayPolynomial) -> Item {
        let name = self.name(notation, place);
        match self {
            Self::Elements => Item {
                element: Some(place),
                ..item_showing(notation, name, f, notation.with_lead_marked(f))
            },
            _ => item(notation, name, f),
        }
    }
}

/// `name = f`, or `f` alone if the name is empty.
pub fn item(notation: &Notation, name: Formula, f: &DisplayPolynomial) -> Item {
    item_showing(notation, name, f, notation.polynomial(f))
}

fn item_showing(notation: &Notation, name: Formula, f: &DisplayPolynomial, body: Formula) -> Item {
    Item {
        name: name.text(),
        formula: if name.is_empty() {
            body
        } else {
            formula!("{name} = {body}", name, body)
        },
        text: notation.text(f),
        element: None,
        remark: Sentence::default(),
        is_marked: false,
    }
}

/// The first of `count` items, and a line on the rest.
pub fn items(notation: &Notation, count: usize, item: &dyn Fn(usize) -> Item) -> Vec<Block> {
    let shown = notation.count_to_show(count, LONGEST_LIST);
    with_rest(Block::List((0..shown).map(item).collect()), count - shown)
}

/// A block that leaves out so many rows, and a line that says so.
pub fn with_rest(block: Block, rest: usize) -> Vec<Block> {
    let mut blocks = vec![block];
    if rest > 0 {
        blocks.push(Block::Text(sentence!(
            "And {rest} more.",
            rest = grouped(rest)
        )));
    }
    blocks
}

/// The generators of an ideal.
pub fn list(notation: &Notation, list: &[DisplayPolynomial], naming: Naming) -> Vec<Block> {
    if list.is_empty() {
        return vec![Block::text("There are none: this is the zero ideal.")];
    }
    items(notation, list.len(), &|place| {
        naming.item(notation, place, &list[place])
    })
}

/// "x, y and z"
pub fn variables(notation: &Notation, places: impl IntoIterator<Item = usize>) -> Sentence {
    Sentence::listing(places.into_iter().map(|place| notation.variable(place)))
}

/// `x², xy`, with at most so many.
pub fn monomials(notation: &Notation, list: &[Monomial], most: usize) -> Formula {
    notation.list(list.len(), most, |place| notation.monomial(&list[place]))
}

pub fn monomials_of(f: &DisplayPolynomial) -> Vec<Monomial> {
    f.terms().iter().map(|term| term.monomial.clone()).collect()
}

/// `⟨x², y⟩`
pub fn lead_ideal(notation: &Notation, basis: &[DisplayPolynomial]) -> Formula {
    if basis.is_empty() {
        return formula!("⟨0⟩");
    }
    let leads = Polynomial::leading_monomials(basis);
    formula!("⟨{leads}⟩", leads = monomials(notation, &leads, 8))
}

/// `z²(z − 1)²(z² + 2z − 1)`, up to a number.
pub fn factored(notation: &Notation, factors: &Factors) -> Formula {
    let shown = factors.iter().map(|(f, power)| (to_display(f), *power));
    factored_in_field(notation, &shown.collect::<Vec<_>>())
}

/// The same for factors over any field.
pub fn factored_in_field(notation: &Notation, factors: &[(DisplayPolynomial, u32)]) -> Formula {
    let mut powers = Vec::new();
    for (factor, multiplicity) in factors {
        let mut power = notation.polynomial(factor);
        let is_alone = factors.len() == 1 && *multiplicity == 1;
        if factor.terms().len() > 1 && !is_alone {
            power = formula!("({power})", power);
        }
        if *multiplicity > 1 {
            power = power.power(Formula::integer(*multiplicity));
        }
        powers.push(power);
    }
    if powers.is_empty() {
        return formula!("1");
    }
    Formula::Product(powers)
}

/// `y·g₁ − (x + 1)·g₂`, from a factor for each member of a list.
pub fn combination(notation: &Notation, factors: &[DisplayPolynomial], list: Naming) -> Formula {
    let mut summands = Vec::new();
    for (place, factor) in factors.iter().enumerate() {
        let name = list.name(notation, place);
        let is_first = summands.is_empty();
        match factor.terms() {
            [] => {}
            [only] => summands.push(notation.multiple(only, &name, is_first)),
            [lead, ..] => {
                let sign = &lead.coefficient;
                let positive = factor.map(|c| if sign.is_negative() { -c } else { c.clone() });
                let product = formula!(
                    "({factor})·{name}",
                    factor = notation.polynomial(&positive),
                    name
                );
                summands.push(signed(sign, is_first, product));
            }
        }
    }
    match summands.is_empty() {
        true => formula!("0"),
        false => Formula::row(summands),
    }
}

/// "3 solutions", from a count of standard monomials.
pub fn solutions(count: Option<&BigUint>) -> String {
    match count {
        None => "infinitely many solutions".to_owned(),
        Some(count) if count.is_zero() => "no solutions".to_owned(),
        Some(count) if count.is_one() => "1 solution".to_owned(),
        Some(count) => format!("{count} solutions"),
    }
}

/// Whether a sentence on so many solutions must say that they are counted with multiplicity.
pub fn may_coincide(count: Option<&BigUint>) -> bool {
    count.is_some_and(|count| *count > BigUint::one())
}
