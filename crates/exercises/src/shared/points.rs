//! Asking for a finite set of points, and comparing an answer with it.

use algebra::solve::Value;
use algebra::{Field, PrimeField};
use document::{DisplayPolynomial, Formula, Name, Notation, Sentence, formula, sentence};
use itertools::Itertools;
use num_bigint::BigInt;
use num_complex::Complex64;
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};
use problem::{InputError, Key};
use tools::solutions::{complex_tree, solutions_of};
use tools::{DynField, Stop, roots};

use crate::answer::{WrittenPoint, read_points, unreadable};
use crate::context::TaskContext;

/// With multiplicity.
const MOST_SOLUTIONS: usize = 40;
const FEWEST_DECIMALS: usize = 3;

pub type Point = Vec<Value>;

/// The points that a question asks for.
pub struct PointSet {
    pub points: Vec<Point>,
    /// The complex number that each number of the field is taken to be.
    numbers: Vec<Value>,
    /// How many decimals are asked for, if some coordinate has no short exact form.
    decimals: Option<usize>,
}

/// How an answer differs from the set.
pub enum Fault {
    /// A point of the answer that is not in the set.
    False { shown: Formula, point: Point },
    /// One that is close to a point of the set, where exact numbers are asked for.
    Rounded { shown: Formula },
    /// A point of the set that the answer lacks, and those that it has.
    Missing { point: Point, given: Vec<Point> },
}

impl PointSet {
    /// The solutions of a Gröbner basis: the complex ones or, over GF(p), those in that field. An
    /// error is about `key`.
    pub fn solving(
        context: &TaskContext,
        basis: &[DisplayPolynomial],
        key: Key,
    ) -> Result<Self, Stop> {
        let has_parameter = |g: &DisplayPolynomial| {
            g.terms()
                .iter()
                .any(|term| term.coefficient.rational().is_none())
        };
        if !context.setup.parameters.is_empty() && basis.iter().any(has_parameter) {
            let message = "These points depend on a parameter, so they cannot be listed as numbers. Ask for the reduced basis instead.";
            return Err(InputError::of(Key::Params, message).into());
        }
        let corners = algebra::Polynomial::leading_monomials(basis);
        let variables = context.ring.variables();
        if algebra::monomial_ideal::standard_monomials(&corners, variables, MOST_SOLUTIONS)
            .is_none()
        {
            let message = format!(
                "These equations have infinitely many solutions, or more than {MOST_SOLUTIONS} with \
                 multiplicity. That is too many to list."
            );
            return Err(InputError::of(key, message).into());
        }
        let mut set = Self {
            points: Vec::new(),
            numbers: Vec::new(),
            decimals: None,
        };
        if let Some(prime) = context.ring.field().prime {
            set.points = points_modulo(prime, context, basis)?;
        } else if let Some(found) = complex_tree(&context.ring, basis, &context.meter)? {
            set.points = solutions_of(&found.tree)
                .into_iter()
                .map(|each| each.point)
                .collect();
            set.numbers = found.numbers;
        }
        set.choose_decimals(context);
        Ok(set)
    }

    #[must_use]
    pub fn only_real(mut self, context: &TaskContext) -> Self {
        self.points.retain(|point| point.iter().all(Value::is_real));
        self.choose_decimals(context);
        self
    }

    /// Enough that no rounded point could stand for two.
    fn choose_decimals(&mut self, context: &TaskContext) {
        let mut values = self.points.iter().flatten();
        if values.all(|value| roots::in_radicals(&context.notation, value).is_some()) {
            self.decimals = None;
            return;
        }
        let tell_apart = |&decimals: &usize| {
            let mut pairs = self.points.iter().tuple_combinations();
            pairs.all(|(a, b)| distance(a, b) > unit(decimals) * BigInt::from(2))
        };
        self.decimals = (FEWEST_DECIMALS..).find(tell_apart);
    }

    /// How the coordinates are to be written, and what a letter of the field stands for.
    pub fn instructions(&self, context: &TaskContext) -> Sentence {
        let mut sentences = Vec::new();
        if let (Some(generator), [value]) = (context.setup.field.generator(), &self.numbers[..]) {
            let name = Name::new(&generator.name);
            let root = formula!(
                "{name} ≈ {value}",
                name,
                value = roots::in_decimals(&context.notation, value)
            );
            sentences.push(sentence!("Take {root}.", root));
        }
        if let Some(decimals) = self.decimals {
            sentences.push(sentence!(
                "Give the coordinates to {decimals} decimal places.",
                decimals
            ));
        }
        Sentence::paragraph(sentences)
    }

    pub fn value_formula(&self, notation: &Notation, value: &Value) -> Formula {
        roots::in_radicals(notation, value).unwrap_or_else(|| {
            let rounded = Value {
                places: self.decimals.unwrap_or(value.places),
                ..value.clone()
            };
            roots::in_decimals(notation, &rounded)
        })
    }

    fn point_formula(&self, notation: &Notation, point: &Point) -> Formula {
        Formula::tuple(
            point
                .iter()
                .map(|value| self.value_formula(notation, value)),
        )
    }

    pub fn key(&self, context: &TaskContext) -> String {
        if self.points.is_empty() {
            return "none".to_owned();
        }
        let notation = context.notation.whole();
        self.points
            .iter()
            .map(|point| self.point_formula(&notation, point).text())
            .join(", ")
    }

    /// The place of the point that a given one stands for.
    pub fn place_of(&self, given: &Point) -> Option<usize> {
        self.points.iter().position(|point| match self.decimals {
            Some(decimals) => distance(point, given) < unit(decimals),
            None => point.iter().zip(given).all(|(a, b)| a.equals(b)),
        })
    }

    /// `None` if the answer has exactly these points.
    pub fn fault_in(&self, context: &TaskContext, answer: &str) -> Result<Option<Fault>, Stop> {
        let mut places = Vec::new();
        for written in read_points(context, answer)? {
            for point in self.meaning_of(context, &written)? {
                match self.place_of(&point) {
                    Some(place) => places.push(place),
                    None => return Ok(Some(self.fault_at(context, &written, point))),
                }
            }
        }
        let missing = (0..self.points.len()).find(|place| !places.contains(place));
        Ok(missing.map(|place| Fault::Missing {
            point: self.points[place].clone(),
            given: places
                .iter()
                .map(|&place| self.points[place].clone())
                .collect(),
        }))
    }

    /// Where its signs can be read in two ways, one that is right is taken.
    fn meaning_of(
        &self,
        context: &TaskContext,
        written: &WrittenPoint,
    ) -> Result<Vec<Point>, Stop> {
        let mut points = Vec::new();
        for reading in written.readings() {
            points.clear();
            for signs in reading {
                let point = written.values(context, signs, self.numbers.first())?;
                points.push(in_field(context.ring.field(), point)?);
            }
            if points.iter().all(|point| self.place_of(point).is_some()) {
                break;
            }
        }
        Ok(points)
    }

    fn fault_at(&self, context: &TaskContext, written: &WrittenPoint, point: Point) -> Fault {
        let shown = if written.has_double_signs() {
            self.point_formula(&context.notation, &point)
        } else {
            written.formula(context)
        };
        let is_close = |right: &Point| {
            let is_irrational = right.iter().any(|value| value.rational().is_none());
            is_irrational && distance(right, &point) < unit(2)
        };
        if self.points.iter().any(is_close) {
            return Fault::Rounded {
                shown: written.formula(context),
            };
        }
        Fault::False { shown, point }
    }

    pub fn explain_rounded(&self, shown: Formula) -> Sentence {
        match self.decimals {
            Some(decimals) => sentence!(
                "{shown} is close, but not right to {decimals} decimal places.",
                shown,
                decimals
            ),
            None => sentence!(
                "{shown} is close, but not exact. Write roots as roots, such as √2.",
                shown
            ),
        }
    }

    /// `f₁ = 3`, or `f₁ ≠ 0`, for the first polynomial that clearly does not vanish at a point.
    pub fn value_not_zero(
        &self,
        context: &TaskContext,
        named: impl IntoIterator<Item = (Formula, DisplayPolynomial)>,
        point: &Point,
    ) -> Result<Option<Formula>, Stop> {
        let ring = &context.ring;
        let constants: Option<Vec<DisplayPolynomial>> = point
            .iter()
            .map(|value| Some(ring.constant(value.rational()?.into())))
            .collect();
        for (name, f) in named {
            if let Some(constants) = &constants {
                let value = ring.substitute(&f, constants, &context.meter)?;
                if !value.is_zero() {
                    return Ok(Some(formula!(
                        "{name} = {value}",
                        name,
                        value = context.formula(&value)
                    )));
                }
            } else if is_clearly_not_zero(&f, point) {
                return Ok(Some(formula!("{name} ≠ 0", name)));
            }
        }
        Ok(None)
    }
}

fn unit(decimals: usize) -> BigRational {
    BigRational::new(1.into(), BigInt::from(10).pow(decimals as u32))
}

fn distance(a: &Point, b: &Point) -> BigRational {
    let distances = a.iter().zip(b).map(|(a, b)| a.distance(b));
    distances.max().unwrap_or_default()
}

/// In floating point, with a wide margin. With other than rational coefficients it is never clear.
fn is_clearly_not_zero(f: &DisplayPolynomial, point: &Point) -> bool {
    let mut sum = Complex64::zero();
    let mut size = 0.0;
    for term in f.terms() {
        let coefficient = term.coefficient.rational().and_then(ToPrimitive::to_f64);
        let mut value = Complex64::from(coefficient.unwrap_or(f64::NAN));
        for (coordinate, &exponent) in point.iter().zip(term.monomial.exponents()) {
            value *= coordinate.approximately().powu(exponent);
        }
        sum += value;
        size += value.norm();
    }
    sum.norm() > 1e-6 * size
}

fn points_modulo(
    prime: PrimeField,
    context: &TaskContext,
    basis: &[DisplayPolynomial],
) -> Result<Vec<Point>, Stop> {
    let ring = context.setup.ring(prime);
    let basis: Vec<_> = basis
        .iter()
        .map(|g| g.map(|c| DynField::residue(prime, c)))
        .collect();
    if algebra::ideal::is_whole_ring(&basis) {
        return Ok(Vec::new());
    }
    let solutions = solutions_of(&algebra::solve::points(&ring, &basis, &context.meter)?);
    let as_point = |point: &[u32]| {
        point
            .iter()
            .map(|&residue| as_value(prime, residue))
            .collect()
    };
    Ok(solutions
        .iter()
        .map(|solution| as_point(&solution.point))
        .collect())
}

fn as_value(prime: PrimeField, residue: u32) -> Value {
    BigRational::from_integer(prime.balanced(residue).into()).into()
}

/// Over GF(p), each coordinate as the residue nearest to zero.
fn in_field(field: &DynField, point: Point) -> Result<Point, InputError> {
    let Some(prime) = field.prime else {
        return Ok(point);
    };
    let residue = |value: &Value| Some(as_value(prime, prime.embed(&value.rational()?)?));
    let residues: Option<Point> = point.iter().map(residue).collect();
    residues.ok_or_else(|| unreadable("In this field, each coordinate is a whole number."))
}
