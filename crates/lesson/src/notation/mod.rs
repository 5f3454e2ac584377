//! How numbers, monomials and polynomials are written.

pub(crate) mod greek;
mod math;
mod name;

use std::cell::Cell;

use algebra::buchberger::Pair;
use algebra::{Monomial, Order, Polynomial, Term};
pub use math::{Math, TONES};
pub use name::Name;
use num_bigint::BigUint;
use num_rational::BigRational;
use num_traits::{One, Signed};

use crate::math;

/// A coefficient as it is shown. In GF(p) it is the integer nearest to zero.
pub type Number = BigRational;
/// A polynomial as it is shown, whatever its field.
pub type Shown = Polynomial<Number>;

/// How much is written before the rest becomes an ellipsis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Detail {
    pub terms: usize,
    pub digits: usize,
}

impl Detail {
    pub const WHOLE: Self = Self { terms: usize::MAX, digits: usize::MAX };
    pub const PAPER: Self = Self { terms: 300, digits: 70 };
    pub const PAGE: Self = Self { terms: 14, digits: 14 };
    pub const BRIEF: Self = Self { terms: 7, digits: 9 };
}

/// Writes the objects of one ring.
#[derive(Debug)]
pub struct Notation {
    variables: Vec<Name>,
    detail: Detail,
    /// For inputs, basis elements, quotients and a remainder: f, g, q and r, unless a variable has taken one.
    letters: [char; 4],
    has_shortened: Cell<bool>,
    /// Whether each variable is larger than the next.
    is_ranked: bool,
}

impl Notation {
    pub fn new(variables: &[String], detail: Detail) -> Self {
        let variables: Vec<Name> = variables.iter().map(|name| Name::new(name)).collect();
        let free = |letters: &str| {
            let is_free = |letter: &char| variables.iter().all(|name| name.base != letter.to_string());
            letters.chars().find(is_free).or(letters.chars().next()).unwrap_or_default()
        };
        Self {
            letters: ["fFP", "gGH", "qQa", "rRb"].map(free),
            variables,
            detail,
            has_shortened: Cell::new(false),
            is_ranked: true,
        }
    }

    /// Under weights or a matrix, the list of variables says nothing about which is larger.
    #[must_use]
    pub fn under(self, order: &Order) -> Self {
        Self { is_ranked: !matches!(order, Order::Weights(_) | Order::Matrix(_)), ..self }
    }

    /// Whether anything written so far was cut short.
    pub fn has_shortened(&self) -> bool {
        self.has_shortened.get()
    }

    pub(crate) fn note_shortening(&self) {
        self.has_shortened.set(true);
    }

    pub fn names(&self) -> &[Name] {
        &self.variables
    }

    pub fn variable(&self, variable: usize) -> Math {
        self.variables[variable].math.clone()
    }

    /// `x > y > z`, or where that need not hold, `(x, y, z)`.
    pub fn ranking(&self) -> Math {
        let list = |between| self.abridged(self.variables.len(), 6, |variable| self.variable(variable), between);
        if self.is_ranked { list(" > ") } else { math!("({})", list(", ")) }
    }

    /// f₁, f₂, …, counted from 0.
    pub fn input(&self, input: usize) -> Math {
        self.input_name(input).math.of_element(input)
    }

    pub fn input_name(&self, input: usize) -> Name {
        Name::new(&format!("{}{}", self.letters[0], input + 1))
    }

    /// f
    pub fn dividend(&self) -> Math {
        Name::new(&self.letters[0].to_string()).math
    }

    pub fn quotient(&self, divisor: usize) -> Math {
        Name::new(&format!("{}{}", self.letters[2], divisor + 1)).math.of_element(divisor)
    }

    pub fn remainder(&self) -> Math {
        Name::new(&self.letters[3].to_string()).math
    }

    /// g₁, g₂, …, counted from 0.
    pub fn element(&self, element: usize) -> Math {
        self.element_name(element).math.of_element(element)
    }

    pub fn element_name(&self, element: usize) -> Name {
        Name::new(&format!("{}{}", self.letters[1], element + 1))
    }

    pub fn pair(&self, pair: Pair) -> Math {
        math!("({}, {})", self.element(pair.i), self.element(pair.j))
    }

    pub fn s_of(&self, pair: Pair) -> Math {
        math!("S{}", self.pair(pair))
    }

    pub fn integer(&self, integer: &BigUint) -> Math {
        let digits = integer.to_string();
        if digits.len() <= self.detail.digits {
            return Math { tex: digits.clone(), text: digits };
        }
        self.note_shortening();
        let (first, last) = (&digits[..3], &digits[digits.len() - 3..]);
        Math { tex: format!(r"{first}{{\dots}}{last}"), text: format!("{first}…{last}") }
    }

    pub fn number(&self, number: &Number) -> Math {
        let size = self.magnitude(number);
        if number.is_negative() { math!("−{}", size) } else { size }
    }

    fn magnitude(&self, number: &Number) -> Math {
        let above = self.integer(number.numer().magnitude());
        if number.is_integer() {
            return above;
        }
        let below = self.integer(number.denom().magnitude());
        Math {
            tex: format!(r"\tfrac{{{}}}{{{}}}", above.tex, below.tex),
            text: format!("{}/{}", above.text, below.text),
        }
    }

    pub fn monomial(&self, monomial: &Monomial) -> Math {
        if monomial.is_one() {
            return math!("1");
        }
        let (mut math, mut follows_word) = (Math::default(), false);
        for (name, &exponent) in self.variables.iter().zip(monomial.exponents()).filter(|(_, e)| **e > 0) {
            if !math.text.is_empty() {
                math.push(if follows_word && !name.is_word() { r"\," } else { "" }, "*");
            }
            math.append(&name.math);
            if exponent > 1 {
                math.push(&format!("^{{{exponent}}}"), &format!("^{exponent}"));
            }
            follows_word = name.is_word();
        }
        math
    }

    /// A term without its sign.
    pub(crate) fn unsigned(&self, coefficient: &Number, monomial: &Monomial) -> Math {
        if is_sign(coefficient) {
            return self.monomial(monomial);
        }
        let mut math = self.magnitude(coefficient);
        if !monomial.is_one() {
            math.push("", "*");
            math.append(&self.monomial(monomial));
        }
        math
    }

    pub fn term(&self, term: &Term<Number>) -> Math {
        signed(&term.coefficient, true, &self.unsigned(&term.coefficient, &term.monomial))
    }

    /// `−2x·g₃`, or with `is_first` false, `− 2x·g₃` as a later summand.
    pub fn multiple(&self, multiplier: &Term<Number>, name: &Math, is_first: bool) -> Math {
        let Term { coefficient, monomial } = multiplier;
        let is_bare = is_sign(coefficient) && monomial.is_one();
        let product = if is_bare { name.clone() } else { math!("{}·{}", self.unsigned(coefficient, monomial), name) };
        signed(coefficient, is_first, &product)
    }

    pub fn polynomial(&self, polynomial: &Shown) -> Math {
        self.sum(polynomial.terms())
    }

    /// With the leading term marked.
    pub fn led(&self, polynomial: &Shown) -> Math {
        self.sum_with(polynomial.terms(), |lead| Math { tex: format!(r"\lead{{{}}}", lead.tex), ..lead })
    }

    pub fn sum(&self, terms: &[Term<Number>]) -> Math {
        self.sum_with(terms, |lead| lead)
    }

    fn sum_with(&self, terms: &[Term<Number>], mark: impl Fn(Math) -> Math) -> Math {
        let Some((lead, rest)) = terms.split_first() else { return math!("0") };
        let shown = if terms.len() > self.detail.terms { self.detail.terms.saturating_sub(3) } else { rest.len() };
        let mut sum = mark(self.term(lead));
        for Term { coefficient, monomial } in &rest[..shown] {
            sum.append(&signed(coefficient, false, &self.unsigned(coefficient, monomial)));
        }
        if shown < rest.len() {
            self.note_shortening();
            sum.append(&math!(" + ⋯"));
        }
        sum
    }

    /// The first few of `count` items, an ellipsis and the last, unless the detail is whole.
    pub fn abridged(&self, count: usize, most: usize, item: impl Fn(usize) -> Math, between: &'static str) -> Math {
        if count <= most || self.detail == Detail::WHOLE {
            return Math::join((0..count).map(item), between);
        }
        self.note_shortening();
        Math::join((0..most - 2).map(&item).chain([math!("…"), item(count - 1)]), between)
    }

    /// `⟨f, g⟩`
    pub fn ideal(&self, generators: &[Shown], most: usize) -> Math {
        let list = self.abridged(generators.len(), most, |place| self.polynomial(&generators[place]), "; ");
        if generators.is_empty() { math!("⟨0⟩") } else { math!("⟨{}⟩", list) }
    }

    /// Roughly how many ems an unsigned term takes.
    pub(crate) fn width(&self, coefficient: &Number, monomial: &Monomial) -> f32 {
        let digits = |bits: u64| match (bits as f32 * std::f32::consts::LOG10_2).ceil() {
            digits if digits > self.detail.digits as f32 + 1.0 => 9.0,
            digits => digits,
        };
        let number = match coefficient {
            _ if is_sign(coefficient) && !monomial.is_one() => 0.0,
            _ if coefficient.is_integer() => 0.5 * digits(coefficient.numer().bits()),
            _ => 0.25 + 0.36 * digits(coefficient.numer().bits().max(coefficient.denom().bits())),
        };
        let factor = |(name, &exponent): (&Name, &u32)| match exponent {
            0 => 0.0,
            1 => name.width(),
            _ => name.width() + 0.05 + 0.4 * (exponent.ilog10() + 1) as f32,
        };
        number + self.variables.iter().zip(monomial.exponents()).map(factor).sum::<f32>()
    }
}

fn is_sign(number: &Number) -> bool {
    number.is_integer() && number.numer().magnitude().is_one()
}

/// Puts the sign of `number` before `size`, as the first summand or a later one.
pub(crate) fn signed(number: &Number, is_first: bool, size: &Math) -> Math {
    let sign = match (number.is_negative(), is_first) {
        (false, true) => "",
        (true, true) => "-",
        (false, false) => " + ",
        (true, false) => " - ",
    };
    Math { tex: format!("{sign}{}", size.tex), text: format!("{sign}{}", size.text) }
}
