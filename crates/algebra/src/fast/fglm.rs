//! The change of order of Faugère, Gianni, Lazard and Mora, for a quotient of finite dimension.
//!
//! ```text
//! for each monomial m that no LM(g) divides, smallest first in the new order:
//!     if the class of m is a combination of the classes of the standard monomials so far:
//!         add m minus that combination to G
//!     else: m is standard
//! ```
//!
//! See Cox, Little and O'Shea, *Using Algebraic Geometry*, chapter 2, §3.

use super::relations::Relations;
use crate::quotient::{Quotient, Vector};
use crate::{Field, Interrupt, Meter, Monomial, Poly, Ring, Term};

struct Candidate {
    monomial: Monomial,
    /// `None` for the monomial 1.
    origin: Option<Origin>,
}

/// A candidate is a variable times a standard monomial.
struct Origin {
    variable: usize,
    standard: usize,
}

/// The reduced basis in the order of `ring`, largest leading monomial first.
pub fn change_order<F: Field>(
    mut quotient: Quotient<F>,
    ring: &Ring<F>,
    meter: &Meter,
) -> Result<Vec<Poly<F>>, Interrupt> {
    let mut relations = Relations::new(ring.field());
    let mut basis: Vec<Poly<F>> = Vec::new();
    let mut standard: Vec<Monomial> = Vec::new();
    let mut classes: Vec<Vector<F>> = Vec::new();
    // Largest first.
    let mut waiting = vec![Candidate {
        monomial: Monomial::one(ring.variables()),
        origin: None,
    }];
    while let Some(Candidate { monomial, origin }) = waiting.pop() {
        meter.spend(8 + basis.len() as u64)?;
        if basis
            .iter()
            .any(|g| g.leading_monomial().divides(&monomial))
        {
            continue;
        }
        let class = match origin {
            Some(origin) => quotient.times(origin.variable, &classes[origin.standard], meter)?,
            None => quotient.unit(0),
        };
        if let Some(relation) = relations.add(class.clone(), meter)? {
            let monomials = standard.iter().cloned().chain([monomial]);
            basis.push(combination(ring, relation, monomials));
        } else {
            queue_multiples(ring, &monomial, standard.len(), &mut waiting)?;
            meter.keep(ring.field().bytes(&class))?;
            standard.push(monomial);
            classes.push(class);
        }
    }
    basis.reverse();
    Ok(basis)
}

fn combination<F: Field>(
    ring: &Ring<F>,
    coefficients: Vector<F>,
    monomials: impl Iterator<Item = Monomial>,
) -> Poly<F> {
    let terms = monomials
        .zip(coefficients)
        .map(|(monomial, coefficient)| Term {
            coefficient,
            monomial,
        });
    ring.sum(terms.collect())
}

/// Queues each variable times `monomial`, which has this place among the standard monomials.
fn queue_multiples<F: Field>(
    ring: &Ring<F>,
    monomial: &Monomial,
    standard: usize,
    waiting: &mut Vec<Candidate>,
) -> Result<(), Interrupt> {
    for variable in 0..ring.variables() {
        let product = monomial.times(&Monomial::power(ring.variables(), variable, 1))?;
        let search =
            waiting.binary_search_by(|other| ring.order().compare(&product, &other.monomial));
        if let Err(place) = search {
            let candidate = Candidate {
                monomial: product,
                origin: Some(Origin { variable, standard }),
            };
            waiting.insert(place, candidate);
        }
    }
    Ok(())
}
