//! How an algebraic number is written: exactly if it is rational or quadratic, and otherwise in decimals.

use algebra::solve::Value;
use document::{Formula, Notation, math};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

/// Squares up to the square of this are taken out from under a root sign.
const LARGEST_TRIAL: u32 = 2_000;

pub fn is_real(value: &Value) -> bool {
    value.parts[1].is_zero()
}

pub fn floats(value: &Value) -> [f64; 2] {
    value
        .parts
        .each_ref()
        .map(|part| part.to_f64().unwrap_or(f64::NAN))
}

pub fn exactly(n: &Notation, value: &Value) -> Option<Formula> {
    let (c, b, a) = match &value.polynomial[..] {
        [constant, lead] => return Some(n.rational(&BigRational::new(-constant, lead.clone()))),
        [c, b, a] => (c, b, a),
        _ => return None,
    };
    let (middle, discriminant) = (BigRational::new(-b, 2 * a), b * b - 4 * a * c);
    let (outside, inside) = without_squares(BigInt::abs(&discriminant));
    let factors = [
        Some(BigRational::new(outside, 2 * a.abs()))
            .filter(|size| !size.is_one())
            .map(|size| n.rational(&size)),
        (!inside.is_one()).then(|| n.integer(inside.magnitude()).square_root()),
        (!is_real(value)).then(|| math!("ⅈ")),
    ];
    let root = factors
        .into_iter()
        .flatten()
        .reduce(|product, factor| product.times(factor))?;
    let is_upper = if is_real(value) {
        value.parts[0] > middle
    } else {
        value.parts[1].is_positive()
    };
    Some(sum(
        (!middle.is_zero()).then(|| n.rational(&middle)),
        is_upper,
        &root,
    ))
}

fn sum(first: Option<Formula>, is_plus: bool, second: &Formula) -> Formula {
    match (first, is_plus) {
        (Some(first), true) => math!("{} + {}", first, second),
        (Some(first), false) => math!("{} − {}", first, second),
        (None, true) => second.clone(),
        (None, false) => math!("−{}", second),
    }
}

/// `a` and `b` with `a²·b` equal to the number.
fn without_squares(mut inside: BigInt) -> (BigInt, BigInt) {
    let mut outside = BigInt::one();
    for trial in 2..LARGEST_TRIAL {
        while (&inside % (trial * trial)).is_zero() {
            (inside, outside) = (inside / (trial * trial), outside * trial);
        }
    }
    let root = inside.sqrt();
    if &root * &root == inside {
        (outside * root, BigInt::one())
    } else {
        (outside, inside)
    }
}

/// Rounded to its own number of places.
pub fn in_decimals(value: &Value) -> Formula {
    let [re, im] = value.parts.each_ref().map(|part| {
        (part * BigInt::from(10).pow(value.places as u32))
            .round()
            .to_integer()
    });
    let size = |scaled: &BigInt| {
        let digits = format!(
            "{:0>width$}",
            scaled.magnitude().to_string(),
            width = value.places + 1
        );
        let (whole, places) = digits.split_at(digits.len() - value.places);
        Formula::Number(format!("{whole}.{places}"))
    };
    let real = sum(None, !re.is_negative(), &size(&re));
    if is_real(value) {
        real
    } else {
        sum(
            (!re.is_zero()).then_some(real),
            im.is_positive(),
            &size(&im).times(math!("ⅈ")),
        )
    }
}
