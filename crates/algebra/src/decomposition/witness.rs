//! Polynomials that show an ideal not to be radical, or not to be primary.

use super::primary::Component;
use crate::{BasisField, Interrupt, Meter, Poly, Polynomial, Ring, ideal, least_power};

/// A polynomial outside the ideal, with a power inside it.
pub struct Nilpotent<C> {
    /// The polynomial.
    pub f: Polynomial<C>,
    /// The least such exponent.
    pub exponent: u64,
}

/// The product f·g lies in the ideal, though f does not, and no power of g does.
pub struct ZeroDivisors<C> {
    /// It is outside the ideal.
    pub f: Polynomial<C>,
    /// It is outside the radical.
    pub g: Polynomial<C>,
}

/// From the reduced bases of an ideal and its radical. It is `None` if they are equal.
pub fn nilpotent<F: BasisField>(
    ring: &Ring<F>,
    basis: &[Poly<F>],
    radical: &[Poly<F>],
    meter: &Meter,
) -> Result<Option<Nilpotent<F::Element>>, Interrupt> {
    let Some(f) = ideal::simplest_outside(ring, basis, radical, meter)? else {
        return Ok(None);
    };
    let exponent = least_power(ring, &f, basis, meter)?;
    Ok(Some(Nilpotent { f, exponent }))
}

/// From those bases and a minimal primary decomposition, isolated components first. It is `None`
/// unless there are several components.
pub fn zero_divisors<F: BasisField>(
    ring: &Ring<F>,
    basis: &[Poly<F>],
    radical: &[Poly<F>],
    components: &[Component<F::Element>],
    meter: &Meter,
) -> Result<Option<ZeroDivisors<F::Element>>, Interrupt> {
    let Some((last, others @ [_, ..])) = components.split_last() else {
        return Ok(None);
    };
    // One lies in the last component and the other in all the rest, so the product lies in all.
    let rest = ideal::intersection_of_all(ring, others.iter().map(|other| &other.ideal), meter)?;
    let f = ideal::simplest_outside(ring, basis, &rest, meter)?;
    let g = ideal::simplest_outside(ring, radical, &last.ideal, meter)?;
    Ok(Some(ZeroDivisors {
        f: f.expect("no component can be left out"),
        g: g.expect("the last prime is larger than the radical"),
    }))
}
