//! The last stage of factoring: from the lifted factors of an image to the true factors.

use itertools::Itertools;

use crate::Interrupt;

/// A polynomial as a product of two.
pub struct Split<P> {
    pub factor: P,
    pub rest: P,
}

/// Finds the true factors of `whole` among the products of its lifted ones, trying few at a time
/// first. `try_factor` divides by the factor that some of them stand for, if they stand for one.
pub fn recombine<P>(
    mut whole: P,
    mut lifted: Vec<P>,
    try_factor: impl Fn(&P, &[&P]) -> Result<Option<Split<P>>, Interrupt>,
) -> Result<Vec<P>, Interrupt> {
    let mut factors = Vec::new();
    let mut size = 1;
    'sizes: while 2 * size <= lifted.len() {
        for places in (0..lifted.len()).combinations(size) {
            let chosen: Vec<&P> = places.iter().map(|&place| &lifted[place]).collect();
            if let Some(split) = try_factor(&whole, &chosen)? {
                factors.push(split.factor);
                whole = split.rest;
                for &place in places.iter().rev() {
                    lifted.remove(place);
                }
                continue 'sizes;
            }
        }
        size += 1;
    }
    factors.push(whole);
    Ok(factors)
}
