//! Decomposing a monomial ideal, over any field.
//!
//! If u and v have no variable in common, then I + ⟨uv⟩ = (I + ⟨u⟩) ∩ (I + ⟨v⟩). So:
//!
//! ```text
//! pieces := the zero ideal
//! for each generator m, and each piece that does not contain it:
//!     replace the piece by one for each variable of m, with that variable's power in m added
//!     drop each piece that contains another
//! intersect the pieces that have the same variables
//! ```
//!
//! See Miller and Sturmfels, *Combinatorial Commutative Algebra*, §5.2.

use super::primary::Component;
use crate::monomial_ideal::minimal_generators;
use crate::{Field, Interrupt, Meter, Monomial, Poly, Ring};

/// An ideal of powers of variables, such as ⟨x², z³⟩.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IrreducibleIdeal {
    /// The exponent of each variable's power, or 0 if it has none.
    exponents: Vec<u32>,
}

impl IrreducibleIdeal {
    /// The variables that have a power in it.
    pub fn variables(&self) -> Vec<usize> {
        let all = 0..self.exponents.len();
        all.filter(|&place| self.exponents[place] > 0).collect()
    }

    /// Those powers.
    pub fn generators(&self) -> Vec<Monomial> {
        let power = |place| Monomial::power(self.exponents.len(), place, self.exponents[place]);
        self.variables().into_iter().map(power).collect()
    }

    /// Whether a monomial lies in it.
    pub fn contains(&self, monomial: &Monomial) -> bool {
        let mut pairs = self.exponents.iter().zip(monomial.exponents());
        pairs.any(|(&own, &given)| 0 < own && own <= given)
    }

    fn contains_ideal(&self, other: &Self) -> bool {
        let mut pairs = self.exponents.iter().zip(&other.exponents);
        pairs.all(|(&own, &given)| given == 0 || (0 < own && own <= given))
    }
}

/// The irreducible ideals whose intersection this is, and of which none can be left out. They are
/// unique. Those with fewest variables come first.
pub fn irreducible_components(
    generators: &[Monomial],
    variables: usize,
    meter: &Meter,
) -> Result<Vec<IrreducibleIdeal>, Interrupt> {
    let exponents = vec![0; variables];
    let mut pieces = vec![IrreducibleIdeal { exponents }];
    for monomial in generators {
        let (mut kept, lacking): (Vec<_>, Vec<_>) = pieces
            .into_iter()
            .partition(|piece| piece.contains(monomial));
        for piece in lacking {
            for (variable, &exponent) in monomial.exponents().iter().enumerate() {
                if exponent == 0 {
                    continue;
                }
                meter.spend(8 + (kept.len() * variables) as u64)?;
                let mut larger = piece.clone();
                larger.exponents[variable] = exponent;
                if !kept.iter().any(|other| larger.contains_ideal(other)) {
                    kept.retain(|other| !other.contains_ideal(&larger));
                    kept.push(larger);
                }
            }
        }
        pieces = kept;
    }
    pieces.sort_by_cached_key(|piece| {
        let variables = piece.variables();
        (variables.len(), variables, piece.exponents.clone())
    });
    Ok(pieces)
}

/// The primary components that come from the result of [`irreducible_components`], isolated ones
/// first.
pub fn monomial_components<F: Field>(
    ring: &Ring<F>,
    pieces: &[IrreducibleIdeal],
    meter: &Meter,
) -> Result<Vec<Component<F::Element>>, Interrupt> {
    let mut components = Vec::new();
    for group in pieces.chunk_by(|a, b| a.variables() == b.variables()) {
        let mut generators = vec![Monomial::one(ring.variables())];
        for piece in group {
            generators = intersection(&generators, &piece.generators(), meter)?;
        }
        let variables = group[0].variables();
        meter.spend((pieces.len() * (8 + ring.variables())) as u64)?;
        let is_embedded = pieces.iter().any(|other| {
            let others = other.variables();
            others.len() < variables.len() && others.iter().all(|v| variables.contains(v))
        });
        let prime = variables.iter().map(|&variable| ring.variable(variable));
        let ideal = generators.into_iter().map(|m| ring.monomial(m));
        components.push(Component {
            ideal: largest_first(ring, ideal.collect()),
            prime: largest_first(ring, prime.collect()),
            is_embedded,
        });
    }
    components.sort_by_key(|component| component.is_embedded);
    Ok(components)
}

/// Two monomial ideals meet in the least common multiples of their generators.
fn intersection(
    first: &[Monomial],
    second: &[Monomial],
    meter: &Meter,
) -> Result<Vec<Monomial>, Interrupt> {
    meter.spend(8 + ((first.len() * second.len()) as u64).pow(2))?;
    let lcms: Vec<Monomial> = itertools::iproduct!(first, second)
        .map(|(a, b)| a.lcm(b))
        .collect();
    let minimal = minimal_generators(&lcms).into_iter();
    Ok(minimal.map(|place| lcms[place].clone()).collect())
}

fn largest_first<F: Field>(ring: &Ring<F>, mut list: Vec<Poly<F>>) -> Vec<Poly<F>> {
    ring.sort_by_lead(&mut list);
    list.reverse();
    list
}
