//! A number as a student wrote it, with roots, i and ±.

use algebra::Meter;
use algebra::solve::Value;
use document::{Formula, Name, formula};
use num_rational::BigRational;
use num_traits::{One, ToPrimitive};
use problem::InputError;
use tools::Stop;

use super::number_tokens::Token;
use super::words::unreadable;
use crate::context::TaskContext;

const DEEPEST: usize = 24;
const MOST_OPERANDS: usize = 30;
const HIGHEST_EXPONENT: u32 = 16;
/// Of the polynomial that one operation has to factor. Cardano's formula needs this much.
const HIGHEST_DEGREE: usize = 36;

#[derive(Clone)]
pub enum Written {
    /// With its digits as typed.
    Rational(BigRational, String),
    ImaginaryUnit,
    Generator,
    /// It has one of + − ± ∓ before it, and for the last two, a place among those of its point.
    Signed(char, usize, Box<Self>),
    /// Each but the first is signed.
    Sum(Vec<Self>),
    Product(Box<Self>, Box<Self>),
    Quotient(Box<Self>, Box<Self>),
    Power(Box<Self>, u32),
    Root(Box<Self>, u32),
}

/// What a number needs to have a value.
pub struct Reading<'a> {
    /// A bit for each ± or ∓, which is 1 for its lower sign.
    pub lower_signs: u32,
    pub generator: Option<&'a Value>,
    pub meter: &'a Meter<'a>,
}

impl Written {
    pub fn value(&self, reading: &Reading) -> Result<Value, Stop> {
        let meter = reading.meter;
        let integer = |integer: i32| Value::from(BigRational::from_integer(integer.into()));
        let times = |a: &Value, b: &Value| -> Result<Value, Stop> {
            check_degree(degree(a) * degree(b))?;
            Ok(a.times(b, meter)?)
        };
        Ok(match self {
            Self::Rational(number, _) => number.clone().into(),
            Self::ImaginaryUnit => integer(-1).root(2, meter)?,
            Self::Generator => reading.generator.cloned().unwrap_or_else(|| integer(1)),
            Self::Signed(sign, place, number) => {
                let is_lower = (reading.lower_signs >> place) & 1 == 1;
                match (sign, is_lower) {
                    ('+', _) | ('±', false) | ('∓', true) => number.value(reading)?,
                    _ => number.value(reading)?.times(&integer(-1), meter)?,
                }
            }
            Self::Sum(summands) => {
                let mut sum = summands[0].value(reading)?;
                for summand in &summands[1..] {
                    let summand = summand.value(reading)?;
                    check_degree(degree(&sum) * degree(&summand))?;
                    sum = sum.plus(&summand, meter)?;
                }
                sum
            }
            Self::Product(a, b) => times(&a.value(reading)?, &b.value(reading)?)?,
            Self::Quotient(a, b) => {
                let inverse = b.value(reading)?.inverse(meter)?;
                let inverse = inverse.ok_or_else(|| unreadable("This divides by zero."))?;
                times(&a.value(reading)?, &inverse)?
            }
            Self::Power(base, exponent) => {
                let base = base.value(reading)?;
                (0..*exponent).try_fold(integer(1), |power, _| times(&power, &base))?
            }
            Self::Root(radicand, index) => {
                let radicand = radicand.value(reading)?;
                check_degree(degree(&radicand) * *index as usize)?;
                radicand.root(*index, meter)?
            }
        })
    }

    pub fn formula(&self, context: &TaskContext) -> Formula {
        let of = |number: &Self| number.formula(context);
        let bracketed = |number: &Self| formula!("({inside})", inside = of(number));
        let as_factor = |number: &Self| match number {
            Self::Sum(_) | Self::Signed(..) => bracketed(number),
            _ => of(number),
        };
        match self {
            Self::Rational(_, digits)
                if digits.bytes().all(|b| b.is_ascii_digit() || b == b'.') =>
            {
                Formula::Number(digits.clone())
            }
            Self::Rational(number, _) => context.notation.rational(number),
            Self::ImaginaryUnit => Formula::Upright(context.notation.imaginary_unit()),
            Self::Generator => Name::new(&context.setup.field.names().concat()).into(),
            Self::Signed(sign, _, number) => Formula::row([sign_formula(*sign), as_factor(number)]),
            Self::Sum(summands) => {
                let mut parts = vec![of(&summands[0])];
                for summand in &summands[1..] {
                    if let Self::Signed(sign, _, number) = summand {
                        let sign = sign_formula(*sign);
                        parts.push(formula!(
                            " {sign} {number}",
                            sign,
                            number = as_factor(number)
                        ));
                    }
                }
                Formula::row(parts)
            }
            Self::Product(a, b) => match **b {
                Self::Root(..) | Self::ImaginaryUnit | Self::Generator | Self::Sum(_) => {
                    as_factor(a).times(as_factor(b))
                }
                _ => formula!("{a}·{b}", a = as_factor(a), b = as_factor(b)),
            },
            Self::Quotient(a, b) => Formula::Coefficient {
                numerator: Box::new(of(a)),
                denominator: Box::new(of(b)),
                is_small: true,
            },
            Self::Power(base, exponent) => match **base {
                Self::Rational(..) | Self::ImaginaryUnit | Self::Generator => of(base),
                _ => bracketed(base),
            }
            .power(Formula::integer(*exponent)),
            Self::Root(radicand, index) => of(radicand).root(*index),
        }
    }

    /// Its value, if it is a plain fraction.
    fn as_fraction(&self) -> Option<BigRational> {
        match self {
            Self::Rational(number, _) => Some(number.clone()),
            Self::Signed('-', _, number) => Some(-number.as_fraction()?),
            Self::Quotient(a, b) => {
                let below = b
                    .as_fraction()
                    .filter(|below| *below != BigRational::default())?;
                Some(a.as_fraction()? / below)
            }
            _ => None,
        }
    }
}

fn degree(value: &Value) -> usize {
    value.polynomial.len() - 1
}

fn check_degree(degree: usize) -> Result<(), InputError> {
    if degree > HIGHEST_DEGREE {
        return Err(unreadable(
            "This number has too many roots to be compared. Simplify it.",
        ));
    }
    Ok(())
}

fn sign_formula(sign: char) -> Formula {
    match sign {
        '+' => formula!("+"),
        '-' => formula!("−"),
        '±' => formula!("±"),
        _ => formula!("∓"),
    }
}

/// Reads numbers from tokens.
#[derive(Clone)]
pub struct Parser<'a> {
    pub rest: &'a [Token],
    /// Each ± and ∓ since this was last emptied.
    pub double_signs: Vec<char>,
    depth: usize,
}

impl<'a> Parser<'a> {
    pub fn new(rest: &'a [Token]) -> Self {
        Self {
            rest,
            double_signs: Vec::new(),
            depth: 0,
        }
    }

    pub fn next(&mut self) -> Option<&'a Token> {
        self.rest.split_off_first()
    }

    /// Takes the next token if it is one of these signs.
    pub fn eat(&mut self, signs: &str) -> Option<char> {
        match self.rest.first() {
            Some(&Token::Sign(sign)) if signs.contains(sign) => self.next().and(Some(sign)),
            _ => None,
        }
    }

    /// Takes a sign, if there is one, and gives it with its place.
    pub fn sign(&mut self) -> Option<(char, usize)> {
        let sign = self.eat("+-±∓")?;
        if !"±∓".contains(sign) {
            return Some((sign, 0));
        }
        self.double_signs.push(sign);
        Some((sign, self.double_signs.len() - 1))
    }

    pub fn number(&mut self) -> Result<Written, InputError> {
        let mut summands = Vec::new();
        while summands.len() < MOST_OPERANDS {
            summands.push(match self.sign() {
                Some((sign, place)) => Written::Signed(sign, place, Box::new(self.product()?)),
                None if summands.is_empty() => self.product()?,
                None if summands.len() == 1 => return Ok(summands.remove(0)),
                None => return Ok(Written::Sum(summands)),
            });
        }
        Err(too_long())
    }

    fn product(&mut self) -> Result<Written, InputError> {
        let mut product = self.power()?;
        for _ in 0..MOST_OPERANDS {
            let is_implied = matches!(
                self.rest.first(),
                Some(
                    Token::ImaginaryUnit
                        | Token::Generator
                        | Token::Root(_)
                        | Token::Fraction
                        | Token::Sign('(')
                )
            );
            product = match self.eat("*/") {
                Some('/') => Written::Quotient(Box::new(product), Box::new(self.power()?)),
                None if !is_implied => return Ok(product),
                _ => Written::Product(Box::new(product), Box::new(self.power()?)),
            };
        }
        Err(too_long())
    }

    fn power(&mut self) -> Result<Written, InputError> {
        let mut base = self.atom()?;
        if self.eat("^").is_none() {
            return Ok(base);
        }
        let exponent = self.atom()?.as_fraction().ok_or_else(bad_exponent)?;
        if exponent.is_one() && self.eat("/").is_some() {
            return Err(unreadable(
                "Put a fraction in an exponent in brackets, as in 2^(1/2).",
            ));
        }
        let [above, below] = [exponent.numer(), exponent.denom()].map(|part| {
            part.magnitude()
                .to_u32()
                .filter(|&part| part <= HIGHEST_EXPONENT)
                .ok_or_else(bad_exponent)
        });
        if let index @ 2.. = below? {
            base = Written::Root(Box::new(base), index);
        }
        if let power @ (0 | 2..) = above? {
            base = Written::Power(Box::new(base), power);
        }
        if exponent < BigRational::default() {
            let one = Written::Rational(BigRational::one(), "1".to_owned());
            base = Written::Quotient(Box::new(one), Box::new(base));
        }
        Ok(base)
    }

    fn atom(&mut self) -> Result<Written, InputError> {
        if self.depth == DEEPEST {
            return Err(too_long());
        }
        self.depth += 1;
        let atom = self.atom_within_depth();
        self.depth -= 1;
        atom
    }

    fn atom_within_depth(&mut self) -> Result<Written, InputError> {
        if let Some((sign, place)) = self.sign() {
            return Ok(Written::Signed(sign, place, Box::new(self.power()?)));
        }
        Ok(match self.next() {
            Some(Token::Number(number, digits)) => {
                Written::Rational(number.clone(), digits.clone())
            }
            Some(Token::ImaginaryUnit) => Written::ImaginaryUnit,
            Some(Token::Generator) => Written::Generator,
            Some(Token::Fraction) => {
                Written::Quotient(Box::new(self.atom()?), Box::new(self.atom()?))
            }
            Some(&Token::Root(index)) => self.root(index)?,
            Some(Token::Sign('(' | '{' | '[')) => {
                let inside = self.number()?;
                self.eat(")}]")
                    .ok_or_else(|| unreadable("A bracket in a number is not closed."))?;
                inside
            }
            Some(Token::Variable(_)) => {
                return Err(unreadable(
                    "A coordinate must be a number, with no variable in it.",
                ));
            }
            _ => return Err(unreadable("A number is missing here.")),
        })
    }

    fn root(&mut self, mut index: u32) -> Result<Written, InputError> {
        // LaTeX's \sqrt[3]{2}, unlike Mathematica's Sqrt[3].
        if let [
            Token::Sign('['),
            Token::Number(stated, _),
            Token::Sign(']'),
            Token::Sign('{') | Token::Number(..),
            ..,
        ] = self.rest
        {
            let stated = stated.to_integer().to_u32().filter(|_| stated.is_integer());
            index = stated
                .filter(|index| (2..=HIGHEST_EXPONENT).contains(index))
                .ok_or_else(bad_exponent)?;
            self.rest = &self.rest[3..];
        }
        Ok(Written::Root(Box::new(self.atom()?), index))
    }
}

fn too_long() -> InputError {
    unreadable("This number is too long to be compared. Simplify it.")
}

fn bad_exponent() -> InputError {
    unreadable(format!(
        "An exponent must be a fraction whose two numbers are at most {HIGHEST_EXPONENT}."
    ))
}
