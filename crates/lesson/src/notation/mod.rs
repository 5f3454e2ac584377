//! How numbers, monomials and polynomials are written.

mod markup;
mod math;
mod name;
mod number;

use std::cell::Cell;
use std::fmt::Write;
use std::rc::Rc;

use algebra::buchberger::Pair;
use algebra::{Monomial, Order, Term};
pub(crate) use document::greek;
pub use markup::Markup;
pub use math::{Formula, TONES};
pub use name::Name;
pub use number::{DisplayPolynomial, Number, exact, shown};

use crate::math;

/// How much is written before the rest becomes an ellipsis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Detail {
    pub terms: usize,
    pub digits: usize,
}

impl Detail {
    pub const WHOLE: Self = Self {
        terms: usize::MAX,
        digits: usize::MAX,
    };
    pub const PAPER: Self = Self {
        terms: 300,
        digits: 70,
    };
    pub const PAGE: Self = Self {
        terms: 14,
        digits: 14,
    };
    pub const BRIEF: Self = Self {
        terms: 7,
        digits: 9,
    };
}

/// Writes the objects of one ring.
#[derive(Clone, Debug)]
pub struct Notation {
    variables: Vec<Name>,
    detail: Detail,
    /// For inputs, basis elements, quotients and a remainder: f, g, q and r, unless a variable has taken one.
    letters: [char; 4],
    /// For coefficients that depend on parameters.
    parameters: Option<Rc<Self>>,
    has_shortened: Rc<Cell<bool>>,
    /// Whether each variable is larger than the next.
    is_ranked: bool,
}

impl Notation {
    pub fn new(variables: &[String], detail: Detail) -> Self {
        let (has_shortened, letters) = Default::default();
        Self {
            variables: Vec::new(),
            detail,
            letters,
            parameters: None,
            has_shortened,
            is_ranked: true,
        }
        .renamed(variables)
    }

    /// For another ring over the same field. What it shortens counts for this one too.
    #[must_use]
    pub fn renamed(&self, variables: &[String]) -> Self {
        let named = Self {
            variables: variables.iter().map(|name| Name::new(name)).collect(),
            ..self.clone()
        };
        Self {
            letters: ["fFP", "gGH", "qQa", "rRb"].map(|letters| named.free_letter(letters)),
            ..named
        }
    }

    #[must_use]
    pub fn with_parameters(self, parameters: &[String]) -> Self {
        let variables: Vec<String> = self
            .variables
            .iter()
            .map(|name| name.math.text.clone())
            .collect();
        Self {
            parameters: (!parameters.is_empty()).then(|| Rc::new(self.renamed(parameters))),
            ..self
        }
        .renamed(&variables)
    }

    /// The same with nothing left out.
    #[must_use]
    fn whole(&self) -> Self {
        Self {
            detail: Detail::WHOLE,
            parameters: self.parameters.as_ref().map(|own| Rc::new(own.whole())),
            ..self.clone()
        }
    }

    fn free_letter(&self, letters: &str) -> char {
        let names = || self.variables.iter().chain(self.parameter_names());
        let is_free = |letter: &char| names().all(|name| name.base != letter.to_string());
        letters
            .chars()
            .find(is_free)
            .or(letters.chars().next())
            .unwrap_or_default()
    }

    /// The first of these letters that no variable or parameter has taken.
    pub fn symbol(&self, letters: &str) -> Formula {
        Name::new(&self.free_letter(letters).to_string()).math
    }

    /// The same with a subscript, counted from 0.
    pub fn indexed(&self, letters: &str, place: usize) -> Formula {
        Name::new(&format!("{}{}", self.free_letter(letters), place + 1)).math
    }

    pub fn parameter_names(&self) -> &[Name] {
        self.parameters
            .as_ref()
            .map_or(&[], |parameters| parameters.names())
    }

    /// How many of `count` things to show, where a page has room for `most`.
    pub fn some(&self, count: usize, most: usize) -> usize {
        if count <= most || self.detail == Detail::WHOLE {
            return count;
        }
        self.note_shortening();
        most
    }

    /// Under weights or a matrix, the list of variables says nothing about which is larger.
    #[must_use]
    pub fn under(self, order: &Order) -> Self {
        Self {
            is_ranked: matches!(
                order,
                Order::Lex
                    | Order::Grlex
                    | Order::Grevlex
                    | Order::Elimination(_)
                    | Order::Blocks(_)
            ),
            ..self
        }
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

    pub fn variable(&self, variable: usize) -> Formula {
        self.variables[variable].math.clone()
    }

    /// `x > y > z`, or where that need not hold, `(x, y, z)`.
    pub fn ranking(&self) -> Formula {
        let list = |between| {
            self.abridged(
                self.variables.len(),
                6,
                |variable| self.variable(variable),
                between,
            )
        };
        if self.is_ranked {
            list(" > ")
        } else {
            math!("({})", list(", "))
        }
    }

    /// f₁, f₂, …, counted from 0.
    pub fn input(&self, input: usize) -> Formula {
        self.input_name(input).math.of_element(input)
    }

    pub fn input_name(&self, input: usize) -> Name {
        Name::new(&format!("{}{}", self.letters[0], input + 1))
    }

    /// f
    pub fn dividend(&self) -> Formula {
        Name::new(&self.letters[0].to_string()).math
    }

    pub fn quotient(&self, divisor: usize) -> Formula {
        Name::new(&format!("{}{}", self.letters[2], divisor + 1))
            .math
            .of_element(divisor)
    }

    pub fn remainder(&self) -> Formula {
        Name::new(&self.letters[3].to_string()).math
    }

    /// g₁, g₂, …, counted from 0.
    pub fn element(&self, element: usize) -> Formula {
        self.element_name(element).math.of_element(element)
    }

    pub fn element_name(&self, element: usize) -> Name {
        Name::new(&format!("{}{}", self.letters[1], element + 1))
    }

    pub fn pair(&self, pair: Pair) -> Formula {
        math!("({}, {})", self.element(pair.i), self.element(pair.j))
    }

    pub fn s_of(&self, pair: Pair) -> Formula {
        math!("S{}", self.pair(pair))
    }

    pub fn monomial(&self, monomial: &Monomial) -> Formula {
        if monomial.is_one() {
            return math!("1");
        }
        let (mut math, mut follows_word) = (Formula::default(), false);
        for (name, &exponent) in self
            .variables
            .iter()
            .zip(monomial.exponents())
            .filter(|(_, e)| **e > 0)
        {
            if !math.text.is_empty() {
                math.push(
                    if follows_word && !name.is_word() {
                        r"\,"
                    } else {
                        ""
                    },
                    "*",
                );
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
    pub(crate) fn unsigned(&self, coefficient: &Number, monomial: &Monomial) -> Formula {
        if coefficient.is_sign() {
            return self.monomial(monomial);
        }
        let mut math = self.magnitude(coefficient);
        if !monomial.is_one() {
            math.push("", "*");
            math.append(&self.monomial(monomial));
        }
        math
    }

    pub fn term(&self, term: &Term<Number>) -> Formula {
        signed(
            &term.coefficient,
            true,
            &self.unsigned(&term.coefficient, &term.monomial),
        )
    }

    /// `−2x·g₃`, or with `is_first` false, `− 2x·g₃` as a later summand.
    pub fn multiple(&self, multiplier: &Term<Number>, name: &Formula, is_first: bool) -> Formula {
        let Term {
            coefficient,
            monomial,
        } = multiplier;
        let is_bare = coefficient.is_sign() && monomial.is_one();
        let product = if is_bare {
            name.clone()
        } else {
            math!("{}·{}", self.unsigned(coefficient, monomial), name)
        };
        signed(coefficient, is_first, &product)
    }

    pub fn polynomial(&self, polynomial: &DisplayPolynomial) -> Formula {
        self.sum(polynomial.terms())
    }

    /// The text of [`Self::polynomial`] with nothing left out. For a long one, this is several times quicker.
    pub fn text(&self, polynomial: &DisplayPolynomial) -> String {
        let (whole, mut text) = (self.whole(), String::new());
        for (
            place,
            Term {
                coefficient,
                monomial,
            },
        ) in polynomial.terms().iter().enumerate()
        {
            text += sign(coefficient, place == 0);
            let mut between = "";
            if !coefficient.is_sign() || monomial.is_one() {
                between = "*";
                match coefficient.rational() {
                    Some(number) if number.is_integer() => {
                        write!(text, "{}", number.numer().magnitude())
                    }
                    Some(number) => {
                        write!(text, "{}/{}", number.numer().magnitude(), number.denom())
                    }
                    None => text.write_str(&whole.magnitude(coefficient).text),
                }
                .ok();
            }
            for (name, exponent) in self
                .variables
                .iter()
                .zip(monomial.exponents())
                .filter(|(_, e)| **e > 0)
            {
                text.extend([std::mem::replace(&mut between, "*"), &name.math.text]);
                (*exponent > 1).then(|| write!(text, "^{exponent}"));
            }
        }
        if text.is_empty() {
            "0".to_owned()
        } else {
            text
        }
    }

    /// A numerator over a denominator, unless that is 1.
    pub fn ratio(&self, [above, below]: &[DisplayPolynomial; 2]) -> Formula {
        if below.is_unit() {
            self.polynomial(above)
        } else {
            Formula::fraction(&self.polynomial(above), &self.polynomial(below))
        }
    }

    /// With the leading term marked.
    pub fn led(&self, polynomial: &DisplayPolynomial) -> Formula {
        self.sum_with(polynomial.terms(), Formula::leading)
    }

    pub fn sum(&self, terms: &[Term<Number>]) -> Formula {
        self.sum_with(terms, |lead| lead)
    }

    fn sum_with(&self, terms: &[Term<Number>], mark: impl Fn(Formula) -> Formula) -> Formula {
        let Some((lead, rest)) = terms.split_first() else {
            return math!("0");
        };
        let shown = if terms.len() > self.detail.terms {
            self.detail.terms.saturating_sub(3)
        } else {
            rest.len()
        };
        let mut sum = mark(self.term(lead));
        for Term {
            coefficient,
            monomial,
        } in &rest[..shown]
        {
            sum.append(&signed(
                coefficient,
                false,
                &self.unsigned(coefficient, monomial),
            ));
        }
        if shown < rest.len() {
            self.note_shortening();
            sum.append(&math!(" + ⋯"));
        }
        sum
    }

    /// The first few of `count` items, an ellipsis and the last, unless the detail is whole.
    pub fn abridged(
        &self,
        count: usize,
        most: usize,
        item: impl Fn(usize) -> Formula,
        between: &'static str,
    ) -> Formula {
        if count <= most || self.detail == Detail::WHOLE {
            return Formula::join((0..count).map(item), between);
        }
        self.note_shortening();
        Formula::join(
            (0..most - 2)
                .map(&item)
                .chain([math!("…"), item(count - 1)]),
            between,
        )
    }

    /// `⟨f, g⟩`
    pub fn ideal(&self, generators: &[DisplayPolynomial], most: usize) -> Formula {
        let list = self.abridged(
            generators.len(),
            most,
            |place| self.polynomial(&generators[place]),
            "; ",
        );
        if generators.is_empty() {
            math!("⟨0⟩")
        } else {
            math!("⟨{}⟩", list)
        }
    }

    /// Roughly how many ems an unsigned term takes.
    pub(crate) fn width(&self, coefficient: &Number, monomial: &Monomial) -> f32 {
        let number = self.number_width(coefficient, monomial);
        let factor = |(name, &exponent): (&Name, &u32)| match exponent {
            0 => 0.0,
            1 => name.width(),
            _ => name.width() + 0.05 + 0.4 * (exponent.ilog10() + 1) as f32,
        };
        number
            + self
                .variables
                .iter()
                .zip(monomial.exponents())
                .map(factor)
                .sum::<f32>()
    }
}

/// Puts the sign of `number` before `size`, as the first summand or a later one.
pub(crate) fn signed(number: &Number, is_first: bool, size: &Formula) -> Formula {
    let sign = sign(number, is_first);
    Formula {
        tex: format!("{sign}{}", size.tex),
        text: format!("{sign}{}", size.text),
    }
}

fn sign(number: &Number, is_first: bool) -> &'static str {
    match (number.is_negative(), is_first) {
        (false, true) => "",
        (true, true) => "-",
        (false, false) => " + ",
        (true, false) => " - ",
    }
}
