//! Operations on ideals, where only the result is wanted. Each gives a reduced basis.
//!
//! See Cox, Little and O'Shea, *Ideals, Varieties, and Algorithms*, chapter 4, §3 and §4.

use crate::monomial_ideal::free_variables;
use crate::{
    BasisField, Elimination, Field, Hilbert, Interrupt, Meter, Poly, Polynomial, Ring,
    reduced_basis,
};

/// Whether a Gröbner basis is that of the whole ring.
pub fn is_whole_ring<C>(basis: &[Polynomial<C>]) -> bool {
    basis.iter().any(Polynomial::is_unit)
}

/// Whether all of `list` lies in the ideal of a Gröbner basis.
pub fn contains<F: Field>(
    ring: &Ring<F>,
    basis: &[Poly<F>],
    list: &[Poly<F>],
    meter: &Meter,
) -> Result<bool, Interrupt> {
    Ok(ring.first_outside(list, basis, meter)?.is_none())
}

/// The shortest of lowest degree, among those of `list` outside the ideal of a Gröbner basis.
pub fn simplest_outside<F: Field>(
    ring: &Ring<F>,
    basis: &[Poly<F>],
    list: &[Poly<F>],
    meter: &Meter,
) -> Result<Option<Poly<F>>, Interrupt> {
    let mut sorted = list.to_vec();
    sorted.sort_by_key(|f| (f.degree(), f.terms().len()));
    let outside = ring.first_outside(&sorted, basis, meter)?;
    Ok(outside.map(|(place, _)| sorted.swap_remove(place)))
}

/// Each polynomial of one list times each of the other.
pub fn products<F: Field>(
    ring: &Ring<F>,
    first: &[Poly<F>],
    second: &[Poly<F>],
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    /// Roughly the least that a polynomial takes in memory.
    const BYTES_OF_A_PRODUCT: u64 = 200;
    meter.make_room(BYTES_OF_A_PRODUCT * first.len() as u64 * second.len() as u64)?;
    let mut products = Vec::new();
    for f in first {
        for g in second {
            products.push(ring.multiply(f, g, meter)?);
        }
    }
    Ok(products)
}

/// I ∩ J, from their reduced bases.
pub fn intersection<F: BasisField>(
    ring: &Ring<F>,
    first: &[Poly<F>],
    second: &[Poly<F>],
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    if contains(ring, first, second, meter)? {
        return Ok(second.to_vec());
    }
    if contains(ring, second, first, meter)? {
        return Ok(first.to_vec());
    }
    meter.with_scratch_memory(|| Ok(Elimination::intersection(ring, first, second, meter)?.result))
}

/// The intersection of some ideals, from their reduced bases. That of none is the whole ring.
pub fn intersection_of_all<'a, F: BasisField + 'a>(
    ring: &Ring<F>,
    ideals: impl IntoIterator<Item = &'a Vec<Poly<F>>>,
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    let mut so_far = vec![ring.one()];
    for ideal in ideals {
        so_far = intersection(ring, &so_far, ideal, meter)?;
    }
    Ok(so_far)
}

/// I : h^∞, for a nonzero h.
pub fn saturation<F: BasisField>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    h: &Poly<F>,
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    let h = std::slice::from_ref(h);
    meter.with_scratch_memory(|| Ok(Elimination::saturation(ring, generators, h, meter)?.result))
}

/// I : J, from a Gröbner basis of I and any generators of J.
pub fn quotient<F: BasisField>(
    ring: &Ring<F>,
    basis: &[Poly<F>],
    divisors: &[Poly<F>],
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    let mut so_far = vec![ring.one()];
    for divisor in divisors {
        let g = ring.divide(divisor, basis, meter)?.remainder;
        let g = std::slice::from_ref(&g);
        if contains(ring, basis, &products(ring, &so_far, g, meter)?, meter)? {
            continue;
        }
        let mut divided = Vec::new();
        for multiple in Elimination::intersection(ring, basis, g, meter)?.result {
            let quotient = ring.exact_quotient(&multiple, &g[0], meter)?;
            divided.push(quotient.expect("it lies in the ideal of g"));
        }
        let by_one = reduced_basis(ring, &divided, meter)?;
        so_far = intersection(ring, &so_far, &by_one, meter)?;
    }
    Ok(so_far)
}

/// The dimension of the solutions of a Gröbner basis, which is −1 if there are none.
pub fn dimension<F: Field>(
    ring: &Ring<F>,
    basis: &[Poly<F>],
    meter: &Meter,
) -> Result<i32, Interrupt> {
    let leads = Polynomial::leading_monomials(basis);
    Ok(Hilbert::of(&leads, ring.variables(), meter)?.dimension())
}

/// As many variables as the dimension, in which alone the ideal of a Gröbner basis has no equation.
pub fn independent_variables<F: Field>(
    ring: &Ring<F>,
    basis: &[Poly<F>],
    meter: &Meter,
) -> Result<Vec<usize>, Interrupt> {
    let count = dimension(ring, basis, meter)?.max(0) as usize;
    let leads = Polynomial::leading_monomials(basis);
    Ok(free_variables(&leads, ring.variables(), count, meter)?.unwrap_or_default())
}
