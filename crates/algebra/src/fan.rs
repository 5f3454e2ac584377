//! The Gröbner fan of an ideal in two variables, by walking from lex to the other lex.

use num_integer::Integer;

use crate::{BasisField, Field, Interrupt, Meter, Order, Poly, Ring, reduced_basis};

/// Weights for the two variables, with no common factor.
pub type Weight = [i32; 2];

/// The weights strictly between two walls, which all give one reduced basis with the same leading terms.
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
        let ring = Ring::new(
            self.field.clone(),
            2,
            Order::Matrix(vec![from.to_vec(), vec![0, 1]]),
        );
        self.generators = reduced_basis(&ring, &ring.adopt(&self.generators), meter)?;

        // A lower term overtakes its leading term where the two have the same weight.
        let mut nearest = [0, 1];
        for g in &self.generators {
            for term in g.terms() {
                let [across, up] = [0, 1].map(|v| {
                    i64::from(g.leading_monomial().exponents()[v])
                        - i64::from(term.monomial.exponents()[v])
                });
                if up < 0
                    && i128::from(across) * i128::from(nearest[0])
                        < i128::from(nearest[1]) * i128::from(-up)
                {
                    nearest = [-up, across];
                }
            }
        }
        let lowest = |weight: i64| {
            i32::try_from(weight / nearest[0].gcd(&nearest[1]))
                .map_err(|_| Interrupt::ExponentOverflow)
        };
        self.wall = [lowest(nearest[0])?, lowest(nearest[1])?];
        Ok(Some(Cone {
            from,
            to: self.wall,
            basis: self.generators.clone(),
        }))
    }
}
