//! Lex and elimination orders are reached by way of grevlex, which is far quicker.
//!
//! ```text
//! G := the basis in grevlex
//! if G has few standard monomials: change the order by FGLM
//! else: homogenise G, complete it in the wanted order, and set the new variable to 1
//! ```

use super::fglm::change_order;
use crate::monomial_ideal::minimal_generators;
use crate::quotient::Quotient;
use crate::{Field, Interrupt, Meter, Monomial, Order, Poly, Ring};

/// FGLM works with square matrices of this size at most.
const LARGEST_QUOTIENT: usize = 2500;

/// What the route asks of an engine. Either gives the reduced basis, largest leading monomial
/// first.
#[derive(Clone, Copy, PartialEq)]
pub enum Task {
    /// From nonzero generators, which are homogeneous unless the order is graded.
    Complete,
    /// From a minimal monic Gröbner basis.
    ReduceTails,
}

/// Whether the route is one call of the engine.
pub fn is_direct(ring: &Ring<impl Field>) -> bool {
    ring.order().grading(ring.variables()).is_some()
}

pub fn basis<F: Field, E: From<Interrupt>>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    engine: &mut impl FnMut(&Ring<F>, &[Poly<F>], Task) -> Result<Vec<Poly<F>>, E>,
    meter: &Meter,
) -> Result<Vec<Poly<F>>, E> {
    if is_direct(ring) {
        return engine(ring, generators, Task::Complete);
    }
    let grevlex = ring.reordered(Order::Grevlex);
    let graded = engine(&grevlex, &grevlex.adopt(generators), Task::Complete)?;
    if let Some(quotient) = Quotient::new(&grevlex, &graded, LARGEST_QUOTIENT) {
        return Ok(meter.with_scratch_memory(|| change_order(quotient, ring, meter))?);
    }

    // Made homogeneous, a graded basis generates the whole homogeneous ideal, whose basis grows
    // degree by degree.
    let order = with_smallest_variable(ring.order(), ring.variables());
    let projective = Ring::new(ring.field().clone(), ring.variables() + 1, order);
    let homogeneous: Vec<Poly<F>> = graded
        .iter()
        .map(|g| projective.homogenised(g))
        .collect::<Result<_, Interrupt>>()?;
    let basis = engine(&projective, &homogeneous, Task::Complete)?;
    engine(ring, &dehomogenised(ring, &basis), Task::ReduceTails)
}

/// Sets the last variable of a homogeneous basis to 1, and keeps a minimal basis.
fn dehomogenised<F: Field>(ring: &Ring<F>, basis: &[Poly<F>]) -> Vec<Poly<F>> {
    let affine = |monomial: &Monomial| {
        Monomial::new(monomial.exponents()[..ring.variables()].iter().copied())
    };
    let leads: Vec<Monomial> = basis.iter().map(|g| affine(g.leading_monomial())).collect();
    minimal_generators(&leads)
        .into_iter()
        .map(|place| ring.renamed(&basis[place], affine))
        .collect()
}

/// An order that ranks monomials of equal degree as `order` does once the new last variable is set
/// to 1.
fn with_smallest_variable(order: &Order, variables: usize) -> Order {
    match order {
        Order::Lex | Order::Elimination(_) => order.clone(),
        Order::Blocks(sizes) => Order::Blocks([sizes, &[1][..]].concat()),
        _ => Order::product(order, variables, &Order::Lex, 1),
    }
}
