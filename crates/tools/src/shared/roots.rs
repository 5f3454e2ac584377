//! How an algebraic number is written: exactly if it is rational or quadratic, and otherwise in
//! decimals.

use algebra::solve::Value;
use document::{Formula, Notation, formula};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

/// The squares of the numbers below this are taken out from under a root sign.
const TRIAL_BOUND: u32 = 2_000;

/// `None` if the minimal polynomial has degree 3 or more.
pub fn exactly(notation: &Notation, value: &Value) -> Option<Formula> {
    match &value.polynomial[..] {
        [constant, lead] => Some(notation.rational(&BigRational::new(-constant, lead.clone()))),
        [constant, linear, lead] => {
            // The quadratic formula: centre ± √discriminant / (2·lead).
            let centre = BigRational::new(-linear, 2 * lead);
            let discriminant: BigInt = linear * linear - 4 * lead * constant;
            let offset = root_over(notation, &discriminant, 2 * lead.abs())?;
            let [real, imaginary] = &value.parts;
            let is_plus = if value.is_real() {
                *real > centre
            } else {
                imaginary.is_positive()
            };
            if centre.is_zero() {
                return Some(with_sign(is_plus, offset));
            }
            Some(plus_or_minus(notation.rational(&centre), is_plus, offset))
        }
        _ => None,
    }
}

/// The same, or else a square root of a real quadratic number, or a root of x³ − c.
pub fn in_radicals(notation: &Notation, value: &Value) -> Option<Formula> {
    let [real, imaginary] = &value.parts;
    match &value.polynomial[..] {
        [constant, first, middle, third, lead] if first.is_zero() && third.is_zero() => {
            let discriminant: BigInt = middle * middle - 4 * lead * constant;
            if discriminant.is_negative() {
                return None;
            }
            // The number is real, or else i times a real one. This is the square of that.
            let (part, sign) = if value.is_real() {
                (real, 1)
            } else {
                (imaginary, -1)
            };
            let square = Value {
                polynomial: vec![constant.clone(), middle * sign, lead.clone()],
                parts: [part * part, BigRational::zero()],
                places: value.places,
            };
            let mut root = exactly(notation, &square)?.square_root();
            if !value.is_real() {
                root = root.times(imaginary_unit(notation));
            }
            Some(with_sign(part.is_positive(), root))
        }
        [constant, first, second, lead] if first.is_zero() && second.is_zero() => {
            let cube = BigRational::new(-constant, lead.clone());
            let mut root = notation.rational(&cube.abs()).root(3);
            if !value.is_real() {
                let half = BigRational::new(1.into(), 2.into());
                let offset = root_over(notation, &BigInt::from(-3), 2.into())?;
                let is_plus = imaginary.is_positive() == cube.is_positive();
                let of_unity = plus_or_minus(notation.rational(&-half), is_plus, offset);
                root = root.times(formula!("({of_unity})", of_unity));
            }
            Some(with_sign(cube.is_positive(), root))
        }
        _ => exactly(notation, value),
    }
}

/// √radicand / denominator, as in `½√3 i`, or `None` if that is 1.
fn root_over(notation: &Notation, radicand: &BigInt, denominator: BigInt) -> Option<Formula> {
    let root = SquareRoot::of(radicand.abs());
    let coefficient = BigRational::new(root.outside, denominator);
    let mut factors = Vec::new();
    if !coefficient.is_one() {
        factors.push(notation.rational(&coefficient));
    }
    if !root.inside.is_one() {
        factors.push(notation.integer(root.inside.magnitude()).square_root());
    }
    if radicand.is_negative() {
        factors.push(imaginary_unit(notation));
    }
    factors.into_iter().reduce(Formula::times)
}

/// outside·√inside
struct SquareRoot {
    outside: BigInt,
    inside: BigInt,
}

impl SquareRoot {
    fn of(radicand: BigInt) -> Self {
        let mut outside = BigInt::one();
        let mut inside = radicand;
        for trial in 2..TRIAL_BOUND {
            while (&inside % (trial * trial)).is_zero() {
                inside /= trial * trial;
                outside *= trial;
            }
        }
        let root = inside.sqrt();
        if &root * &root == inside {
            outside *= root;
            inside = BigInt::one();
        }
        Self { outside, inside }
    }
}

/// Rounded to the value's own number of places.
pub fn in_decimals(notation: &Notation, value: &Value) -> Formula {
    let [real, imaginary] = &value.parts;
    let real = Decimal::rounded(real, value.places);
    let real_part = with_sign(!real.scaled.is_negative(), real.magnitude());
    if value.is_real() {
        return real_part;
    }
    let imaginary = Decimal::rounded(imaginary, value.places);
    let imaginary_part = imaginary.magnitude().times(imaginary_unit(notation));
    let is_plus = imaginary.scaled.is_positive();
    if real.scaled.is_zero() {
        return with_sign(is_plus, imaginary_part);
    }
    plus_or_minus(real_part, is_plus, imaginary_part)
}

/// The number scaled / 10^places.
struct Decimal {
    scaled: BigInt,
    places: usize,
}

impl Decimal {
    fn rounded(number: &BigRational, places: usize) -> Self {
        let scale = BigInt::from(10).pow(places as u32);
        Self {
            scaled: (number * scale).round().to_integer(),
            places,
        }
    }

    fn magnitude(&self) -> Formula {
        let digits = self.scaled.magnitude().to_string();
        let digits = format!("{digits:0>width$}", width = self.places + 1);
        let (whole, fraction) = digits.split_at(digits.len() - self.places);
        Formula::Number(format!("{whole}.{fraction}"))
    }
}

fn imaginary_unit(notation: &Notation) -> Formula {
    Formula::Upright(notation.imaginary_unit())
}

fn with_sign(is_plus: bool, magnitude: Formula) -> Formula {
    if is_plus {
        magnitude
    } else {
        formula!("−{magnitude}", magnitude)
    }
}

fn plus_or_minus(first: Formula, is_plus: bool, second: Formula) -> Formula {
    if is_plus {
        formula!("{first} + {second}", first, second)
    } else {
        formula!("{first} − {second}", first, second)
    }
}
