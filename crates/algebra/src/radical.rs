//! Radicals: the polynomials that vanish wherever an ideal does.

use crate::univariate::squarefree_part;
use crate::{
    BasisField, Elimination, Field, Interrupt, Meter, Monomial, Order, Poly, Ring, Term,
    reduced_basis,
};

/// Whether a power of `f` lies in the ideal: by Rabinowitsch's trick, whether adding 1 − t·`f` leaves no solution.
pub fn is_in_radical<F: BasisField>(
    ring: &Ring<F>,
    f: &Poly<F>,
    generators: &[Poly<F>],
    meter: &Meter,
) -> Result<bool, Interrupt> {
    let grevlex = ring.reordered(Order::Grevlex);
    Ok(
        Elimination::saturation(&grevlex, generators, std::slice::from_ref(f), meter)?
            .is_whole_ring(),
    )
}

/// The reduced basis of the radical, from a Gröbner basis with finitely many standard monomials.
/// The radical has one standard monomial for each distinct solution in the algebraic closure.
///
/// By Seidenberg's lemma, it is enough to add the squarefree part of each variable's minimal polynomial.
pub fn radical<F: BasisField>(
    ring: &Ring<F>,
    basis: &[Poly<F>],
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    let mut generators = basis.to_vec();
    for variable in 0..ring.variables() {
        let minimal = minimal_polynomial(ring, basis, variable, meter)?;
        generators
            .push(ring.univariate(variable, &squarefree_part(ring.field(), &minimal, meter)?));
    }
    reduced_basis(ring, &generators, meter)
}

/// The first linear relation among the normal forms of 1, x, x², …, from the constant up.
pub(crate) fn minimal_polynomial<F: Field>(
    ring: &Ring<F>,
    basis: &[Poly<F>],
    variable: usize,
    meter: &Meter,
) -> Result<Vec<F::Element>, Interrupt> {
    let (field, one) = (ring.field(), Monomial::one(ring.variables()));
    let x = Term {
        coefficient: field.one(),
        monomial: Monomial::power(ring.variables(), variable, 1),
    };
    let mut power = ring.sum(vec![Term {
        coefficient: field.one(),
        monomial: one,
    }]);
    // Independent normal forms with distinct leading monomials, each with the polynomial in x that it comes from.
    let mut rows: Vec<(Poly<F>, Vec<F::Element>)> = Vec::new();
    loop {
        power = ring.divide(&power, basis, meter)?.remainder;
        let (mut form, mut source) = (power.clone(), vec![field.zero(); rows.len()]);
        source.push(field.one());
        while let Some(lead) = form.terms().first() {
            meter.spend(rows.len() as u64)?;
            let Some((row, origin)) = rows
                .iter()
                .find(|(row, _)| *row.leading_monomial() == lead.monomial)
            else {
                break;
            };
            let factor = ring
                .divide_terms(lead, row.leading_term())
                .expect("the monomials are equal");
            field.add_multiple(
                &mut source,
                &field.negate(&factor.coefficient),
                origin,
                meter,
            )?;
            form = ring.subtract_multiple(form, &factor, row, meter)?;
        }
        if form.is_zero() {
            return Ok(source);
        }
        meter.keep(ring.bytes(&form) + source.iter().map(|c| ring.term_bytes(c)).sum::<u64>())?;
        rows.push((form, source));
        power = ring.scale(&x, &power, meter)?;
    }
}
