//! A problem as it was understood.

use algebra::{Field, Order, Rationals, Ring};
use document::{
    Detail, DisplayPolynomial, Formula, Notation, Sentence, formula, sentence, to_display,
};
use problem::{Course, Key, Note, Problem};
use serde::{Deserialize, Serialize};
use syntax::{AlgebraicNumber, Dialect, FieldName, NumberField};

use crate::control::Control;
use crate::packed::Packed;
use crate::pair_options::PairOptions;

/// The ring, the polynomials and the options of a problem, read once and in types.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setup {
    /// The tool's name.
    pub tool: String,

    /// What the main text was taken for.
    pub dialect: Dialect,
    /// The pieces of the texts that are no part of the problem.
    pub passed_over: Vec<String>,
    pub variables: Vec<String>,
    /// Whether the polynomials alone would give these variables, in this order.
    pub variables_are_implied: bool,
    pub parameters: Vec<String>,
    /// For a map, that of its target.
    pub order: Order,
    /// Without its parameters.
    pub field: NumberField,
    /// Whether a large basis over ℚ must do without primes.
    pub is_exact: bool,
    pub course: Course,

    /// The nonzero polynomials of `ideal`; for a division, in the order in which they are tried.
    pub generators: Vec<DisplayPolynomial>,
    /// The places in `ideal` of those that are zero.
    pub zeros: Vec<usize>,
    pub f: Option<DisplayPolynomial>,
    /// A second polynomial, to compare with f.
    pub congruent: Option<DisplayPolynomial>,
    /// The nonzero generators of a second ideal, if there is one.
    pub other: Option<Vec<DisplayPolynomial>>,
    /// The numerator and denominator of each coordinate of a map.
    pub map: Vec<[DisplayPolynomial; 2]>,
    /// The names of those coordinates.
    pub targets: Vec<String>,

    /// The tool's [`Options`](crate::Tool::Options).
    pub(crate) options: Packed,
    pub control: Option<Control>,
    /// Every setting that affects the mathematics, as a link spells it.
    pub(crate) spelled_out: Vec<(Key, String)>,
    /// Settings that the text of the polynomials states, whether or not they were used.
    pub stated: Vec<(Key, String)>,
    pub notes: Vec<Note>,
}

impl Setup {
    pub fn has_map(&self) -> bool {
        !self.targets.is_empty()
    }

    /// The ring of the polynomials. That of a map's source has no order of its own.
    pub fn ring<F: Field>(&self, field: F) -> Ring<F> {
        let order = if self.has_map() {
            Order::Grevlex
        } else {
            self.order.clone()
        };
        Ring::new(field, self.variables.len(), order)
    }

    /// How the pairs are taken. A tool that offers no choice takes them as the textbook does.
    pub fn pair_options(&self) -> &PairOptions {
        static TEXTBOOK: PairOptions = PairOptions::TEXTBOOK;
        self.options.get().unwrap_or(&TEXTBOOK)
    }

    /// The parameters, or the algebraic numbers. No problem has both.
    pub fn symbols_in_coefficients(&self) -> Vec<String> {
        [self.parameters.clone(), self.field.names()].concat()
    }

    /// Whether the field is plain ℚ or GF(p).
    pub fn has_prime_field(&self) -> bool {
        self.parameters.is_empty() && self.field.numbers.is_empty()
    }

    pub fn notation(&self, detail: Detail) -> Notation {
        let is_unit = |number: &AlgebraicNumber| number.name == "i" && number.radicand == Some(-1);
        Notation::new(&self.variables, detail)
            .with_imaginary_unit(self.field.numbers.iter().any(is_unit))
            .with_parameters(&self.symbols_in_coefficients())
            .avoiding(&self.targets)
            .under(&self.order)
    }

    /// The variables that the order ranks, and the setting that lists them.
    pub fn ranked(&self) -> (Key, &[String]) {
        if self.has_map() {
            (Key::To, &self.targets)
        } else {
            (Key::Vars, &self.variables)
        }
    }

    /// `x > y > z`, for those.
    pub fn ranking(&self) -> Formula {
        let (_, names) = self.ranked();
        self.notation(Detail::BRIEF).renamed(names).ranking()
    }

    /// `ℚ`, `GF(7)`, `ℚ(a, b)`, `ℚ(√2, i)` or `ℚ[a]/⟨a³ − 2⟩`.
    pub fn field_symbol(&self) -> Formula {
        let base = self.prime_field_symbol();
        let symbols = self.symbols_in_coefficients();
        if symbols.is_empty() {
            return base;
        }
        let notation = Notation::new(&symbols, Detail::BRIEF);
        if let Some(generator) = self.field.generator() {
            let line = Ring::new(Rationals, 1, Order::Lex);
            let relation = to_display(&line.univariate(0, &generator.minimal_polynomial));
            return formula!(
                "{base}[{name}]/⟨{relation}⟩",
                base,
                name = notation.variable(0),
                relation = notation.polynomial(&relation),
            );
        }
        let names = notation.abridged(symbols.len(), 6, |place| notation.variable(place));
        formula!("{base}{names}", base, names = Formula::tuple(names))
    }

    fn prime_field_symbol(&self) -> Formula {
        match self.field.prime_field {
            FieldName::Rationals => formula!("ℚ"),
            FieldName::Prime(prime) => formula!("GF({prime})", prime),
        }
    }

    /// Where solutions are sought: "the complex numbers", or the algebraic closure of GF(p).
    pub fn algebraic_closure(&self) -> Sentence {
        match self.field.prime_field {
            FieldName::Rationals => "the complex numbers".into(),
            FieldName::Prime(_) => sentence!(
                "the algebraic closure of {field}",
                field = self.prime_field_symbol()
            ),
        }
    }

    /// `problem` with every setting that affects the mathematics spelt out, so that its link
    /// keeps its meaning if a default changes.
    pub fn pin(&self, problem: &Problem) -> Problem {
        let mut pinned = problem.clone();
        for (key, value) in &self.spelled_out {
            pinned.set(*key, value);
        }
        pinned
    }
}
