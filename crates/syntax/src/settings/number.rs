//! A number on its own, as a setting gives it.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

const MOST_DIGITS: usize = 200;

/// An integer, a decimal or a fraction.
pub fn read_number(text: &str) -> Option<BigRational> {
    let text = text.replace(['−', '–'], "-");
    let (above, below) = text.split_once('/').unwrap_or((&text, "1"));
    let numerator = read_decimal(above.trim())?;
    let denominator = read_decimal(below.trim())?;
    if denominator.is_zero() {
        return None;
    }
    Some(numerator / denominator)
}

fn read_decimal(text: &str) -> Option<BigRational> {
    let (whole, places) = text.split_once('.').unwrap_or((text, ""));
    let digits = format!("{whole}{places}");
    // `BigInt` would accept underscores between digits.
    let is_plain = !digits.contains('_') && places.bytes().all(|byte| byte.is_ascii_digit());
    if !is_plain || digits.len() > MOST_DIGITS {
        return None;
    }
    let scale = BigInt::from(10).pow(places.len() as u32);
    Some(BigRational::new(digits.parse().ok()?, scale))
}
