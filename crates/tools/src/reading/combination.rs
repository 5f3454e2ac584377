//! The generators of an ideal that the text gives by an intersection.

use algebra::Elimination;
use algebra::{Interrupt, Meter, Ring};
use document::DisplayPolynomial;
use problem::{InputError, Key};
use syntax::Combination;

use crate::budget::OPTIONAL_WORK;
use crate::field::DynField;

pub(super) fn combine(
    combination: &Combination,
    list: &[DisplayPolynomial],
    ring: &Ring<DynField>,
    key: Key,
) -> Result<Vec<DisplayPolynomial>, InputError> {
    // Nothing can be shown until the generators are known, so this has a small budget of its own.
    let meter = Meter::new(OPTIONAL_WORK, &|_| {}).allowing_primes(false);
    generators(combination, list, ring, &meter).map_err(|_| {
        let message = "Finding generators for this intersection passes the limit on work for reading \
                       a text. The tool for two ideals can intersect them with a larger budget.";
        InputError::of(key, message)
    })
}

fn generators(
    combination: &Combination,
    list: &[DisplayPolynomial],
    ring: &Ring<DynField>,
    meter: &Meter,
) -> Result<Vec<DisplayPolynomial>, Interrupt> {
    let of_parts = |parts: &[Combination; 2]| {
        Ok::<_, Interrupt>((
            generators(&parts[0], list, ring, meter)?,
            generators(&parts[1], list, ring, meter)?,
        ))
    };
    match combination {
        Combination::Listed(places) => Ok(list[places.clone()]
            .iter()
            .filter(|f| !f.is_zero())
            .cloned()
            .collect()),
        Combination::Sum(parts) => {
            let (first, second) = of_parts(parts)?;
            Ok([first, second].concat())
        }
        Combination::Product(parts) => {
            let (first, second) = of_parts(parts)?;
            let pairs = first
                .iter()
                .flat_map(|f| second.iter().map(move |g| (f, g)));
            pairs.map(|(f, g)| ring.multiply(f, g, meter)).collect()
        }
        Combination::Intersection(parts) => {
            let (first, second) = of_parts(parts)?;
            Ok(Elimination::intersection(ring, &first, &second, meter)?.result)
        }
    }
}
