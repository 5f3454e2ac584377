//! A minimal primary decomposition, from the minimal primes.
//!
//! ```text
//! for each minimal prime P: its component is I, saturated by polynomials outside P
//! Q := the intersection of the components so far
//! while Q ≠ I:
//!     for each minimal prime P of I : Q:
//!         for k = 1, 2, …:
//!             C := the component of I + Pᵏ that belongs to P
//!             if I : (Q ∩ C) does not lie in P: C is a component; Q := Q ∩ C; stop
//! ```
//!
//! The minimal primes of I : Q are associated primes of Q/I, and so of I. The lemma of Artin and
//! Rees gives a k for each, after which that prime never comes up again. So the components have
//! distinct associated primes, and none can be left out.

use super::generic_fibre::GenericFibre;
use super::primes::minimal_primes;
use crate::factor::Factoring;
use crate::{Interrupt, Meter, Order, Poly, Polynomial, Ring, ideal, reduced_basis};

/// A primary ideal of a decomposition, with its radical. Both are reduced bases.
#[derive(Clone, Debug, PartialEq)]
pub struct Component<C> {
    /// The primary ideal.
    pub ideal: Vec<Polynomial<C>>,
    /// Its radical.
    pub prime: Vec<Polynomial<C>>,
    /// Whether that contains the prime of another component.
    pub is_embedded: bool,
}

impl<C: Clone> Component<C> {
    /// The same ideals as reduced bases of a ring with another order.
    pub fn reordered<F: Factoring<Element = C>>(
        &self,
        ring: &Ring<F>,
        meter: &Meter,
    ) -> Result<Self, Interrupt> {
        Ok(Self {
            ideal: reduced_basis(ring, &ring.adopt(&self.ideal), meter)?,
            prime: reduced_basis(ring, &ring.adopt(&self.prime), meter)?,
            is_embedded: self.is_embedded,
        })
    }
}

/// The component of a minimal prime.
pub struct IsolatedComponent<C> {
    /// The component.
    pub component: Component<C>,
    /// It is the ideal, saturated by each of these. None of them lies in the prime.
    pub divisors: Vec<Polynomial<C>>,
}

/// One round of the search for embedded components.
pub struct Search<C> {
    /// Q, the intersection of the components before it.
    pub so_far: Vec<Polynomial<C>>,
    /// I : Q.
    pub quotient: Vec<Polynomial<C>>,
    /// A component for each minimal prime of that.
    pub found: Vec<EmbeddedComponent<C>>,
}

/// A component of an embedded prime P.
pub struct EmbeddedComponent<C> {
    /// The component.
    pub component: Component<C>,
    /// It comes from I + Pᵏ for this k.
    pub power: u32,
    /// The reduced basis of I + Pᵏ.
    pub sum: Vec<Polynomial<C>>,
}

/// The components of the minimal primes, and then the embedded ones.
///
/// ```
/// use staircase_algebra::{Meter, Order, Rationals, Ring, decomposition::primary_decomposition};
///
/// // ⟨x², xy⟩ is a line with an embedded point.
/// let ring = Ring::new(Rationals, 2, Order::Lex);
/// let f = ring.integer_polynomial(&[(1, &[2, 0])]);
/// let g = ring.integer_polynomial(&[(1, &[1, 1])]);
/// let components = primary_decomposition(&ring, &[f, g], &Meter::unlimited())?;
/// assert_eq!(components[0].ideal, [ring.variable(0)]);
/// assert_eq!(components[1].prime, [ring.variable(0), ring.variable(1)]);
/// # Ok::<(), staircase_algebra::Interrupt>(())
/// ```
pub fn primary_decomposition<F: Factoring>(
    ring: &Ring<F>,
    generators: &[Poly<F>],
    meter: &Meter,
) -> Result<Vec<Component<F::Element>>, Interrupt> {
    let grevlex = &ring.reordered(Order::Grevlex);
    let basis = reduced_basis(grevlex, &grevlex.adopt(generators), meter)?;
    let primes = minimal_primes(grevlex, &basis, meter)?;
    let mut components = Vec::new();
    for place in 0..primes.len() {
        components.push(isolated_component(grevlex, &basis, &primes, place, meter)?.component);
    }
    for search in embedded_components(grevlex, &basis, &components, meter)? {
        components.extend(search.found.into_iter().map(|found| found.component));
    }
    let reordered = components.iter().map(|each| each.reordered(ring, meter));
    reordered.collect()
}

/// The component of `primes[place]`, among all the minimal primes of a reduced basis in grevlex.
pub fn isolated_component<F: Factoring>(
    ring: &Ring<F>,
    basis: &[Poly<F>],
    primes: &[Vec<Poly<F>>],
    place: usize,
    meter: &Meter,
) -> Result<IsolatedComponent<F::Element>, Interrupt> {
    let prime = &primes[place];
    let mut saturated = Saturated::new(basis.to_vec());
    for other in primes {
        // Only the primes that are still there need removing.
        if other != prime && ideal::contains(ring, other, &saturated.basis, meter)? {
            let separator = ideal::simplest_outside(ring, prime, other, meter)?;
            saturated.saturate(ring, separator.expect("the primes are minimal"), meter)?;
        }
    }
    saturated.remove_embedded(ring, prime, meter)?;
    Ok(IsolatedComponent {
        component: Component {
            ideal: saturated.basis,
            prime: prime.clone(),
            is_embedded: false,
        },
        divisors: saturated.divisors,
    })
}

/// The components that a reduced basis in grevlex has beside the isolated ones.
pub fn embedded_components<F: Factoring>(
    ring: &Ring<F>,
    basis: &[Poly<F>],
    isolated: &[Component<F::Element>],
    meter: &Meter,
) -> Result<Vec<Search<F::Element>>, Interrupt> {
    let mut searches = Vec::new();
    // A point lies in no other.
    if ideal::dimension(ring, basis, meter)? <= 0 {
        return Ok(searches);
    }
    let ideals = isolated.iter().map(|component| &component.ideal);
    let mut so_far = ideal::intersection_of_all(ring, ideals, meter)?;
    while so_far != basis {
        let mut search = Search {
            so_far: so_far.clone(),
            quotient: ideal::quotient(ring, basis, &so_far, meter)?,
            found: Vec::new(),
        };
        for prime in minimal_primes(ring, &search.quotient, meter)? {
            let found = add_embedded(ring, basis, &mut so_far, prime, meter)?;
            search.found.push(found);
        }
        searches.push(search);
    }
    Ok(searches)
}

/// Finds a component for `prime`, and intersects `so_far` with it.
fn add_embedded<F: Factoring>(
    ring: &Ring<F>,
    basis: &[Poly<F>],
    so_far: &mut Vec<Poly<F>>,
    prime: Vec<Poly<F>>,
    meter: &Meter,
) -> Result<EmbeddedComponent<F::Element>, Interrupt> {
    let mut sum = prime.clone();
    // The prime itself contains Q, so its first power is never enough.
    let mut power = 1;
    loop {
        power += 1;
        let mut generators = ideal::products(ring, &sum, &prime, meter)?;
        generators.extend_from_slice(basis);
        sum = reduced_basis(ring, &generators, meter)?;
        let mut saturated = Saturated::new(sum.clone());
        saturated.remove_embedded(ring, &prime, meter)?;
        let candidate = saturated.basis;

        let smaller = ideal::intersection(ring, so_far, &candidate, meter)?;
        if is_equal_near(ring, basis, &smaller, &prime, meter)? {
            *so_far = smaller;
            let component = Component {
                ideal: candidate,
                prime,
                is_embedded: true,
            };
            return Ok(EmbeddedComponent {
                component,
                power,
                sum,
            });
        }
    }
}

/// Whether something outside `prime` multiplies each of `larger` into the ideal of `basis`.
fn is_equal_near<F: Factoring>(
    ring: &Ring<F>,
    basis: &[Poly<F>],
    larger: &[Poly<F>],
    prime: &[Poly<F>],
    meter: &Meter,
) -> Result<bool, Interrupt> {
    for g in larger.iter().rev() {
        let quotient = ideal::quotient(ring, basis, std::slice::from_ref(g), meter)?;
        if ideal::contains(ring, prime, &quotient, meter)? {
            return Ok(false);
        }
    }
    Ok(true)
}

/// An ideal, with the polynomials that it has grown by being saturated by.
struct Saturated<F: Factoring> {
    basis: Vec<Poly<F>>,
    divisors: Vec<Poly<F>>,
}

impl<F: Factoring> Saturated<F> {
    fn new(basis: Vec<Poly<F>>) -> Self {
        Self {
            basis,
            divisors: Vec::new(),
        }
    }

    fn saturate(&mut self, ring: &Ring<F>, h: Poly<F>, meter: &Meter) -> Result<(), Interrupt> {
        let larger = ideal::saturation(ring, &self.basis, &h, meter)?;
        if larger != self.basis {
            self.basis = larger;
            self.divisors.push(h);
        }
        Ok(())
    }

    /// For an ideal whose radical is `prime`. Each of its other associated primes has a lower
    /// dimension, and so has a polynomial in the independent variables.
    fn remove_embedded(
        &mut self,
        ring: &Ring<F>,
        prime: &[Poly<F>],
        meter: &Meter,
    ) -> Result<(), Interrupt> {
        let independent = ideal::independent_variables(ring, prime, meter)?;
        if independent.is_empty() || self.basis == prime {
            return Ok(());
        }
        for h in GenericFibre::of(ring, &self.basis, independent, meter)?.denominators {
            self.saturate(ring, h, meter)?;
        }
        Ok(())
    }
}
