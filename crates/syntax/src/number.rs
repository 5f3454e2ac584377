//! A number on its own, as a setting gives it.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;

/// An integer, a decimal or a fraction.
pub fn read_number(text: &str) -> Option<BigRational> {
    let decimal = |text: &str| {
        let (whole, places) = text.trim().split_once('.').unwrap_or((text.trim(), ""));
        let digits = [whole, places].concat();
        let is_plain = digits.len() <= 200
            && !digits.contains('_')
            && places.bytes().all(|byte| byte.is_ascii_digit());
        Some(BigRational::new(
            digits.parse().ok().filter(|_| is_plain)?,
            BigInt::from(10).pow(places.len() as u32),
        ))
    };
    let text = text.replace(['−', '–'], "-");
    let (above, below) = text.split_once('/').unwrap_or((&text, "1"));
    Some(decimal(above)? / decimal(below).filter(|below| !below.is_zero())?)
}
