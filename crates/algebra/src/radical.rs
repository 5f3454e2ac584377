//! Radicals: the polynomials that vanish wherever an ideal does.
//!
//! With finitely many solutions, Seidenberg's lemma gives the radical:
//!
//! ```text
//! for each variable x:
//!     f := the polynomial of least degree in x alone that lies in the ideal
//!     add the squarefree part of f to the generators
//! ```
//!
//! See Cox, Little and O'Shea, *Using Algebraic Geometry*, chapter 2, §2, and for membership their
//! *Ideals, Varieties, and Algorithms*, chapter 4, §2.

use crate::univariate::squarefree_part;
use crate::{BasisField, Elimination, Field, Interrupt, Meter, Order, Poly, Ring, reduced_basis};

/// Whether a power of `f` lies in the ideal: by Rabinowitsch's trick, whether adding 1 − t·`f`
/// leaves no solution.
pub fn is_in_radical<F: BasisField>(
    ring: &Ring<F>,
    f: &Poly<F>,
    generators: &[Poly<F>],
    meter: &Meter,
) -> Result<bool, Interrupt> {
    let grevlex = ring.reordered(Order::Grevlex);
    let saturation = Elimination::saturation(&grevlex, generators, std::slice::from_ref(f), meter)?;
    Ok(saturation.is_whole_ring())
}

/// The least k ≥ 1 with fᵏ in the ideal of a Gröbner basis, for an `f` in its radical.
pub fn least_power<F: Field>(
    ring: &Ring<F>,
    f: &Poly<F>,
    basis: &[Poly<F>],
    meter: &Meter,
) -> Result<u64, Interrupt> {
    let product = |a: &Poly<F>, b: &Poly<F>| {
        Ok(ring
            .divide(&ring.multiply(a, b, meter)?, basis, meter)?
            .remainder)
    };
    // The normal forms of f, f², f⁴, … that are not zero.
    let mut squares = Vec::new();
    let mut square = product(f, &ring.one())?;
    while !square.is_zero() {
        if squares.len() == 62 {
            return Err(Interrupt::ExponentOverflow);
        }
        let next = product(&square, &square)?;
        squares.push(std::mem::replace(&mut square, next));
    }
    // The highest power outside the ideal, one binary digit at a time.
    let mut exponent = 0;
    let mut power = ring.one();
    for (digit, square) in squares.iter().enumerate().rev() {
        let higher = product(&power, square)?;
        if !higher.is_zero() {
            power = higher;
            exponent += 1 << digit;
        }
    }
    Ok(exponent + 1)
}

/// The reduced basis of the radical, from a Gröbner basis with finitely many standard monomials.
/// The radical has one standard monomial for each distinct solution in the algebraic closure.
pub fn radical<F: BasisField>(
    ring: &Ring<F>,
    basis: &[Poly<F>],
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    let mut generators = basis.to_vec();
    for variable in 0..ring.variables() {
        let minimal = minimal_polynomial_of(ring, basis, &ring.variable(variable), meter)?;
        let squarefree = squarefree_part(ring.field(), &minimal, meter)?;
        generators.push(ring.univariate(variable, &squarefree));
    }
    reduced_basis(ring, &generators, meter)
}

/// A normal form, with the polynomial in one variable that it comes from.
struct Row<F: Field> {
    form: Poly<F>,
    source: Vec<F::Element>,
}

/// The first linear relation among the normal forms of 1, x, x², …, from the constant up.
pub(crate) fn minimal_polynomial_of<F: Field>(
    ring: &Ring<F>,
    basis: &[Poly<F>],
    x: &Poly<F>,
    meter: &Meter,
) -> Result<Vec<F::Element>, Interrupt> {
    let field = ring.field();
    let mut power = ring.one();
    // Their leading monomials are distinct, so they are independent.
    let mut rows: Vec<Row<F>> = Vec::new();
    loop {
        power = ring.divide(&power, basis, meter)?.remainder;
        let mut form = power.clone();
        let mut source = vec![field.zero(); rows.len()];
        source.push(field.one());
        while let Some(lead) = form.terms().first() {
            meter.spend(rows.len() as u64)?;
            let same_lead = |row: &&Row<F>| *row.form.leading_monomial() == lead.monomial;
            let Some(row) = rows.iter().find(same_lead) else {
                break;
            };
            let factor = ring
                .divide_terms(lead, row.form.leading_term())
                .expect("the monomials are equal");
            let negated = field.negate(&factor.coefficient);
            field.add_multiple(&mut source, &negated, &row.source, meter)?;
            form = ring.subtract_multiple(form, &factor, &row.form, meter)?;
        }
        if form.is_zero() {
            return Ok(source);
        }
        let source_bytes: u64 = source.iter().map(|entry| ring.term_bytes(entry)).sum();
        meter.keep(ring.bytes(&form) + source_bytes)?;
        rows.push(Row { form, source });
        power = ring.multiply(x, &power, meter)?;
    }
}
