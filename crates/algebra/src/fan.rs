//! The Gröbner fan of an ideal in two variables, by walking from lex to the other lex.
//!
//! ```text
//! w := (1, 0)
//! while w ≠ (0, 1):
//!     G := the reduced basis in the order just past w
//!     w := the nearest weight at which some term of G ties with its leading term
//! ```
//!
//! See Cox, Little and O'Shea, *Using Algebraic Geometry*, 2nd edition, chapter 8, §4.

use num_integer::Integer;

use crate::{BasisField, Field, Interrupt, Meter, Order, Poly, Polynomial, Ring, reduced_basis};

/// Weights for the two variables, with no common factor.
pub type Weight = [i32; 2];

/// The weights strictly between two walls, which all give one reduced basis with the same leading
/// terms.
#[derive(Clone, Debug, PartialEq)]
pub struct Cone<P> {
    /// The wall nearer to (1, 0).
    pub from: Weight,
    /// The wall nearer to (0, 1).
    pub to: Weight,
    /// With the terms in an order of this cone.
    pub basis: Vec<P>,
}

/// The walk, one cone at a time.
pub struct FanWalk<F: Field> {
    field: F,
    generators: Vec<Poly<F>>,
    wall: Weight,
}

impl<F: BasisField> FanWalk<F> {
    /// Starts at the weight (1, 0). The generators must be in two variables.
    pub fn new(field: F, generators: Vec<Poly<F>>) -> Self {
        Self {
            field,
            generators,
            wall: [1, 0],
        }
    }

    /// The cone beyond the last wall.
    pub fn step(&mut self, meter: &Meter) -> Result<Option<Cone<Poly<F>>>, Interrupt> {
        let from = self.wall;
        if from == [0, 1] {
            return Ok(None);
        }
        // Breaking ties by the second variable is the order just past the wall.
        let order = Order::Matrix(vec![from.to_vec(), vec![0, 1]]);
        let ring = Ring::new(self.field.clone(), 2, order);
        self.generators = reduced_basis(&ring, &ring.adopt(&self.generators), meter)?;
        self.wall = next_wall(&self.generators)?;
        Ok(Some(Cone {
            from,
            to: self.wall,
            basis: self.generators.clone(),
        }))
    }
}

/// A lower term overtakes its leading term where the two have the same weight.
fn next_wall<C>(basis: &[Polynomial<C>]) -> Result<Weight, Interrupt> {
    let mut nearest: [i64; 2] = [0, 1];
    for g in basis {
        let lead = g.leading_monomial().exponents();
        for monomial in g.monomials() {
            let lower = monomial.exponents();
            let tie = [
                i64::from(lower[1]) - i64::from(lead[1]),
                i64::from(lead[0]) - i64::from(lower[0]),
            ];
            if tie[0] > 0 && has_smaller_slope(tie, nearest) {
                nearest = tie;
            }
        }
    }
    let gcd = nearest[0].gcd(&nearest[1]);
    let narrow = |weight: i64| i32::try_from(weight).map_err(|_| Interrupt::ExponentOverflow);
    Ok([narrow(nearest[0] / gcd)?, narrow(nearest[1] / gcd)?])
}

fn has_smaller_slope(first: [i64; 2], second: [i64; 2]) -> bool {
    i128::from(first[1]) * i128::from(second[0]) < i128::from(second[1]) * i128::from(first[0])
}
