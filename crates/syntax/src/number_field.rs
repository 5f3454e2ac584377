//! A field with the algebraic numbers that are adjoined to it.

use algebra::{Field, Order, Poly, PrimeField, Rationals, Ring, conway_polynomial};
use document::{Detail, Notation, to_display};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};
use serde::{Deserialize, Serialize};

use crate::expression::{Expression, Shape};
use crate::feedback::{Error, Setting, Span, quote};
use crate::parse::parse;
use crate::parsed_list::ParsedList;
use crate::settings::field::{Adjoined, FieldName, IMAGINARY_UNIT, read_written_field};

/// Each doubles the length of a coefficient.
const MOST_ROOTS: usize = 5;
const LARGEST_RADICAND: i64 = 1_000_000_000_000;
const HIGHEST_DEGREE: u64 = 32;

/// ℚ or GF(p), with any numbers that are adjoined: some square roots, or else one with a name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NumberField {
    pub prime_field: FieldName,
    pub numbers: Vec<AlgebraicNumber>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct AlgebraicNumber {
    /// As plain text has it: `a`, `i`, `sqrt2`, or `sqrtm3` for √−3.
    pub name: String,
    /// From the constant up. In GF(p), the integers nearest to zero.
    pub minimal_polynomial: Vec<BigRational>,
    /// For a square root, its square, which has no square factor.
    pub radicand: Option<i64>,
}

impl AlgebraicNumber {
    fn root(radicand: i64, name: String) -> Self {
        Self {
            name,
            minimal_polynomial: [-radicand, 0, 1].map(|c| Rationals.integer(c)).to_vec(),
            radicand: Some(radicand),
        }
    }

    /// Its minimal polynomial in plain text, with `name` as the variable.
    pub fn relation_in(&self, name: &str) -> String {
        let ring = Ring::new(Rationals, 1, Order::Lex);
        let f = to_display(&ring.univariate(0, &self.minimal_polynomial));
        Notation::new(&[name.to_owned()], Detail::WHOLE).text(&f)
    }

    /// Whether it is written as a letter, and not with a root sign.
    fn is_symbol(&self) -> bool {
        self.radicand.is_none() || self.name == IMAGINARY_UNIT
    }
}

impl From<FieldName> for NumberField {
    fn from(prime_field: FieldName) -> Self {
        Self {
            prime_field,
            numbers: Vec::new(),
        }
    }
}

/// As a link spells it.
impl std::fmt::Display for NumberField {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let base = self.prime_field;
        match self.generator() {
            _ if self.numbers.is_empty() => write!(f, "{base}"),
            None => write!(f, "{base}({})", self.names().join(",")),
            Some(number) => {
                let relation = number.relation_in(&number.name).replace(' ', "");
                write!(f, "{base}[{}]/({relation})", number.name)
            }
        }
    }
}

impl NumberField {
    pub fn is_rationals(&self) -> bool {
        self.prime_field == FieldName::Rationals && self.numbers.is_empty()
    }

    /// 0, or the prime.
    pub fn characteristic(&self) -> u32 {
        match self.prime_field {
            FieldName::Rationals => 0,
            FieldName::Prime(prime) => prime,
        }
    }

    /// The number that is given by its minimal polynomial, if there is one.
    pub fn generator(&self) -> Option<&AlgebraicNumber> {
        self.numbers.iter().find(|number| number.radicand.is_none())
    }

    pub fn names(&self) -> Vec<String> {
        let numbers = self.numbers.iter();
        numbers.map(|number| number.name.clone()).collect()
    }

    /// The names that a text must be read with, as if they were parameters.
    pub fn symbols(&self) -> Vec<String> {
        let symbols = self.numbers.iter().filter(|number| number.is_symbol());
        symbols.map(|number| number.name.clone()).collect()
    }

    /// Adjoins the square roots that a list has and the field lacks.
    pub fn adjoin_roots_of(&mut self, list: &mut ParsedList) -> Result<(), Error> {
        let mut roots = Vec::new();
        list.visit(&mut |expression| {
            if let Shape::Root(radicand) = &expression.shape {
                roots.push((radicand.clone(), expression.span.clone()));
            }
        });
        // With √2 and √3 first, √6 is their product.
        roots.sort_by_key(|(radicand, _)| (radicand.numer() * radicand.denom()).abs());
        let may_be_called_i = !list.variables.iter().any(|name| name == IMAGINARY_UNIT);
        for (radicand, span) in roots {
            self.adjoin_root(&radicand, may_be_called_i)
                .map_err(|message| Error::at(&span, message))?;
        }
        Ok(())
    }

    fn adjoin_root(&mut self, radicand: &BigRational, may_be_called_i: bool) -> Result<(), String> {
        if self.root(radicand).is_some() {
            return Ok(());
        }
        if let Some(generator) = self.generator() {
            let name = &generator.name;
            return Err(format!(
                "The field is {self}, and no further root can be adjoined to it. Write this one \
                 as a polynomial in {name}."
            ));
        }
        if let FieldName::Prime(prime) = self.prime_field {
            return Err(format!(
                "Modulo {prime}, neither square root of a number is the positive one. Write the \
                 one that is meant or, if there is none, take the field \
                 GF({prime})[a]/(a^2 - ({radicand})) and write a."
            ));
        }
        if self.numbers.len() == MOST_ROOTS {
            return Err(format!(
                "There are more independent square roots than the limit of {MOST_ROOTS}."
            ));
        }
        let integer = (radicand.numer() * radicand.denom()).to_i64();
        let Some(integer) = integer.filter(|n| (-LARGEST_RADICAND..=LARGEST_RADICAND).contains(n))
        else {
            return Err("The number under this root passes the limit of 10^12.".to_owned());
        };
        let radicand = without_squares(integer);
        let name = match radicand {
            -1 if may_be_called_i => IMAGINARY_UNIT.to_owned(),
            ..0 => format!("sqrtm{}", -radicand),
            _ => format!("sqrt{radicand}"),
        };
        self.numbers.push(AlgebraicNumber::root(radicand, name));
        self.numbers
            .sort_by_key(|number| number.radicand.map(|n| (n < 0, n.abs())));
        Ok(())
    }

    /// A square root as a fraction times the product of some of the numbers, if it is one. It is
    /// the root that is positive, or that is i times a positive number.
    fn root(&self, radicand: &BigRational) -> Option<(BigRational, Vec<usize>)> {
        for subset in 0..1_u32 << self.numbers.len() {
            let places: Vec<usize> = (0..self.numbers.len())
                .filter(|place| (subset >> place) & 1 == 1)
                .collect();
            let squares: Option<Vec<i64>> = places
                .iter()
                .map(|&place| self.numbers[place].radicand)
                .collect();
            let squares = squares?;
            let product: BigInt = squares.iter().copied().map(BigInt::from).product();
            if let Some(factor) = rational_root(&(radicand / product)) {
                // Every two imaginary roots multiply to a negative number.
                let imaginary = squares.iter().filter(|&&square| square < 0).count();
                let sign = if imaginary / 2 % 2 == 1 { -1 } else { 1 };
                return Some((factor * BigInt::from(sign), places));
            }
        }
        None
    }

    /// Rewrites a list whose roots have been adjoined, so that this field's numbers are its
    /// variables from the place `first` on.
    pub fn place_numbers(&self, list: &mut ParsedList, first: usize) {
        let names = self.names();
        let places: Vec<Option<usize>> = list
            .variables
            .iter()
            .map(|symbol| names.iter().position(|name| name == symbol))
            .collect();
        list.visit(&mut |expression| match &mut expression.shape {
            Shape::Variable(symbol) | Shape::Derivative(_, symbol) if *symbol >= first => {
                if let Some(Some(place)) = places.get(*symbol) {
                    *symbol = first + place;
                }
            }
            Shape::Root(radicand) => {
                if let Some((factor, places)) = self.root(radicand) {
                    expression.shape = product_of(factor, &places, first, &expression.span);
                }
            }
            _ => {}
        });
    }
}

fn product_of(factor: BigRational, places: &[usize], first: usize, span: &Span) -> Shape {
    let numbers = places.iter().map(|place| Shape::Variable(first + place));
    let shapes = [Shape::Number(factor)].into_iter().chain(numbers);
    Shape::Product(shapes.map(|shape| Expression::new(shape, span)).collect())
}

fn rational_root(square: &BigRational) -> Option<BigRational> {
    if square.is_negative() {
        return None;
    }
    let root = BigRational::new_raw(square.numer().sqrt(), square.denom().sqrt());
    (&root * &root == *square).then_some(root)
}

fn without_squares(mut integer: i64) -> i64 {
    let mut trial = 2;
    while trial * trial <= integer.abs() {
        while integer % (trial * trial) == 0 {
            integer /= trial * trial;
        }
        trial += 1;
    }
    integer
}

/// Reads the setting `field`. Empty text means the rationals. Whether a minimal polynomial is
/// irreducible is left to the caller, who can factor.
pub fn read_field(text: &str) -> Result<NumberField, Error> {
    let written = read_written_field(text)?;
    let mut field = NumberField::from(written.prime_field);
    match written.adjoined {
        Adjoined::Nothing => {}
        Adjoined::Roots {
            mut radicands,
            has_i,
        } => {
            radicands.sort_by_key(|radicand| (radicand.numer() * radicand.denom()).abs());
            if has_i {
                radicands.insert(0, -BigRational::one());
            }
            for radicand in &radicands {
                field.adjoin_root(radicand, has_i).map_err(refusal)?;
            }
        }
        Adjoined::Generator { name, polynomial } => {
            let coefficients = minimal_polynomial(&polynomial, &name, written.prime_field)?;
            let unit = AlgebraicNumber::root(-1, IMAGINARY_UNIT.to_owned());
            let is_unit = field.is_rationals()
                && name == unit.name
                && coefficients == unit.minimal_polynomial;
            field.numbers.push(AlgebraicNumber {
                name,
                minimal_polynomial: coefficients,
                radicand: unit.radicand.filter(|_| is_unit),
            });
        }
        Adjoined::Conway { name, base, degree } => {
            let Some(coefficients) = conway_polynomial(base, degree) else {
                return Err(refusal(format!(
                    "A field of more than 65,536 elements needs its polynomial, as in \
                     {prime_field}[a]/(m) for an irreducible m of degree {degree}.",
                    prime_field = written.prime_field
                )));
            };
            let balanced = |c: u32| Rationals.integer(base.balanced(c));
            field.numbers.push(AlgebraicNumber {
                name,
                minimal_polynomial: coefficients.into_iter().map(balanced).collect(),
                radicand: None,
            });
        }
    }
    Ok(field)
}

fn minimal_polynomial(text: &str, name: &str, base: FieldName) -> Result<Vec<BigRational>, Error> {
    let in_field = |error: Error| refusal(format!("In {}: {}", quote(text), error.message));
    let list = parse(text, name).map_err(in_field)?;
    let prime = match base {
        FieldName::Rationals => None,
        FieldName::Prime(prime) => PrimeField::new(prime),
    };
    let mut polynomials: Vec<Poly<Rationals>> = match prime {
        None => list
            .expand(&Ring::new(Rationals, 1, Order::Lex), base)
            .map_err(in_field)?,
        Some(field) => {
            let ring = Ring::new(field, 1, Order::Lex);
            let residues = list.expand(&ring, base).map_err(in_field)?;
            let balanced = |c: &u32| Rationals.integer(field.balanced(*c));
            residues.iter().map(|f| f.map(balanced)).collect()
        }
    };
    let (Some(f), []) = (polynomials.pop(), &polynomials[..]) else {
        return Err(refusal(format!(
            "{name} needs one minimal polynomial, and this is a list."
        )));
    };
    if !(1..=HIGHEST_DEGREE).contains(&f.degree()) {
        return Err(refusal(format!(
            "The minimal polynomial of {name} must have a degree from 1 to {HIGHEST_DEGREE}."
        )));
    }
    let mut coefficients = vec![BigRational::zero(); f.degree() as usize + 1];
    for term in f.into_terms() {
        coefficients[term.monomial.degree() as usize] = term.coefficient;
    }
    Ok(coefficients)
}

fn refusal(message: String) -> Error {
    Error::of(Setting::Field, message)
}
