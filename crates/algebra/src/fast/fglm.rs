//! The change of order of Faugère, Gianni, Lazard and Mora, for a quotient of finite dimension.

use crate::quotient::{Quotient, Relations, Vector};
use crate::{Field, Interrupt, Meter, Monomial, Poly, Ring, Term};

/// Goes up through the monomials in the order of `ring`. One whose class depends on those of the
/// standard monomials before it leads a basis element; any other is standard.
pub fn change_order<F: Field>(
    mut quotient: Quotient<F>,
    ring: &Ring<F>,
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    let (count, mut relations) = (ring.variables(), Relations::new(ring.field()));
    let (mut basis, mut standard) = (Vec::<Poly<F>>::new(), Vec::<(Monomial, Vector<F>)>::new());
    // Largest first, each with the variable and the standard monomial whose product it is.
    let mut waiting: Vec<(Monomial, Option<(usize, usize)>)> = vec![(Monomial::one(count), None)];
    while let Some((monomial, factors)) = waiting.pop() {
        meter.spend(8 + basis.len() as u64)?;
        if basis
            .iter()
            .any(|g| g.leading_monomial().divides(&monomial))
        {
            continue;
        }
        let class = match factors {
            Some((variable, place)) => quotient.times(variable, &standard[place].1, meter)?,
            None => quotient.unit(0),
        };
        if let Some(relation) = relations.add(class.clone(), meter)? {
            let monomials = standard
                .iter()
                .map(|(monomial, _)| monomial.clone())
                .chain([monomial]);
            let terms = relation
                .into_iter()
                .zip(monomials)
                .map(|(coefficient, monomial)| Term {
                    coefficient,
                    monomial,
                });
            basis.push(ring.sum(terms.collect()));
            continue;
        }
        for variable in 0..count {
            let product = monomial.times(&Monomial::power(count, variable, 1))?;
            if let Err(place) =
                waiting.binary_search_by(|(other, _)| ring.order().compare(&product, other))
            {
                waiting.insert(place, (product, Some((variable, standard.len()))));
            }
        }
        meter.keep(ring.field().bytes(&class))?;
        standard.push((monomial, class));
    }
    basis.reverse();
    Ok(basis)
}
