//! Eliminating variables, and the constructions that come down to it.
//!
//! ```text
//! G := a Gröbner basis, in an order that ranks the unwanted variables above the others
//! keep the elements of G in which no unwanted variable occurs
//! ```
//!
//! That is the Elimination Theorem. See Cox, Little and O'Shea, *Ideals, Varieties, and
//! Algorithms*, chapter 3, §1; for images, §3; for intersections and saturations, chapter 4.

use crate::{BasisField, Interrupt, Meter, Poly, Ring, reduced_basis};

/// A basis in an order that eliminates the first few variables, and the part of it that is free of
/// them.
///
/// ```
/// use staircase_algebra::{Elimination, Meter, Order, Rationals, Ring};
///
/// let ring = Ring::new(Rationals, 2, Order::Grevlex);
/// let x = ring.variable(0);
/// let y = ring.variable(1);
/// let both = Elimination::intersection(&ring, &[x], &[y], &Meter::unlimited())?;
/// assert_eq!(both.result, [ring.integer_polynomial(&[(1, &[1, 1])])]); // ⟨x⟩ ∩ ⟨y⟩ = ⟨xy⟩
/// # Ok::<(), staircase_algebra::Interrupt>(())
/// ```
pub struct Elimination<F: BasisField> {
    /// The variables to be eliminated, then those that stay.
    pub ring: Ring<F>,
    /// How many are eliminated.
    pub dropped: usize,
    /// The generators in that ring.
    pub generators: Vec<Poly<F>>,
    /// Their reduced basis.
    pub basis: Vec<Poly<F>>,
    /// The reduced basis of the elimination ideal, in the ring of the variables that stay.
    pub result: Vec<Poly<F>>,
}

impl<F: BasisField> Elimination<F> {
    /// Eliminates the variables of `large` that come before those of `target`.
    fn run(
        large: Ring<F>,
        generators: Vec<Poly<F>>,
        target: &Ring<F>,
        meter: &Meter,
    ) -> Result<Self, Interrupt> {
        let dropped = large.variables() - target.variables();
        let basis = reduced_basis(&large, &generators, meter)?;
        let result = basis
            .iter()
            .filter(|g| g.is_free_of_first(dropped))
            .map(|g| target.moved(g, |variable| variable.checked_sub(dropped)))
            .collect();
        Ok(Self {
            ring: large,
            dropped,
            generators,
            basis,
            result,
        })
    }

    /// Eliminates the variables `unwanted`. The others keep their order.
    pub fn of(
        ring: &Ring<F>,
        generators: &[Poly<F>],
        unwanted: &[usize],
        meter: &Meter,
    ) -> Result<Self, Interrupt> {
        let kept: Vec<usize> = (0..ring.variables())
            .filter(|variable| !unwanted.contains(variable))
            .collect();
        let order = ring.order().restricted(&kept, ring.variables());
        let target = Ring::new(ring.field().clone(), kept.len(), order);
        let large = with_new_variables(&target, unwanted.len());

        let rearranged = [unwanted, &kept].concat();
        let place = |variable: usize| rearranged.iter().position(|&other| other == variable);
        let generators = generators.iter().map(|f| large.moved(f, place)).collect();
        Self::run(large, generators, &target, meter)
    }

    /// I ∩ J, from t·I + (1 − t)·J.
    pub fn intersection(
        ring: &Ring<F>,
        first: &[Poly<F>],
        second: &[Poly<F>],
        meter: &Meter,
    ) -> Result<Self, Interrupt> {
        let large = with_new_variables(ring, 1);
        let t = large.variable(0);
        let one_minus_t = large.subtract(large.one(), &t, meter)?;
        let mut generators = Vec::new();
        for f in first {
            generators.push(large.multiply(&t, &shifted(&large, f, 1), meter)?);
        }
        for g in second {
            generators.push(large.multiply(&one_minus_t, &shifted(&large, g, 1), meter)?);
        }
        Self::run(large, generators, ring, meter)
    }

    /// I : J^∞, from I and 1 − t₁g₁ − t₂g₂ − …, with a new variable for each generator of J.
    pub fn saturation(
        ring: &Ring<F>,
        first: &[Poly<F>],
        second: &[Poly<F>],
        meter: &Meter,
    ) -> Result<Self, Interrupt> {
        let extra = second.len();
        let large = with_new_variables(ring, extra);
        let mut relation = large.one();
        for (i, g) in second.iter().enumerate() {
            let t = large.variable(i);
            let g = shifted(&large, g, extra);
            relation = large.subtract_multiple(relation, t.leading_term(), &g, meter)?;
        }
        let mut generators: Vec<_> = first.iter().map(|f| shifted(&large, f, extra)).collect();
        generators.push(relation);
        Self::run(large, generators, ring, meter)
    }

    /// The closure of the image of V(`domain`) under a map, given as numerators and denominators in
    /// `sources` variables. Where there are denominators, a first new variable is the inverse of
    /// their product.
    pub fn image(
        target: &Ring<F>,
        sources: usize,
        map: &[[Poly<F>; 2]],
        domain: &[Poly<F>],
        meter: &Meter,
    ) -> Result<Self, Interrupt> {
        let has_denominators = map.iter().any(|[_, denominator]| !denominator.is_unit());
        let extra = usize::from(has_denominators);
        let large = with_new_variables(target, extra + sources);
        let mut graph = Vec::new();
        // The new variable and the distinct denominators, whose product is to be 1.
        let mut factors = vec![large.variable(0)];
        for (i, [numerator, denominator]) in map.iter().enumerate() {
            let numerator = shifted(&large, numerator, extra);
            let denominator = shifted(&large, denominator, extra);
            let coordinate = large.variable(extra + sources + i);
            let cleared = large.multiply(&denominator, &coordinate, meter)?;
            graph.push(large.subtract(cleared, &numerator, meter)?);
            if !denominator.is_unit() && !factors.contains(&denominator) {
                factors.push(denominator);
            }
        }
        graph.extend(domain.iter().map(|f| shifted(&large, f, extra)));
        if has_denominators {
            let product = large.product(&factors, meter)?;
            graph.push(large.subtract(large.one(), &product, meter)?);
        }
        Self::run(large, graph, target, meter)
    }

    /// For the graph of a polynomial map, its polynomial inverse in `target`, if it has one.
    /// By van den Essen's criterion, it has exactly when the basis is x₁ − G₁, …, xₙ − Gₙ.
    pub fn inverse(&self, target: &Ring<F>) -> Option<Vec<Poly<F>>> {
        if !self.result.is_empty() {
            return None;
        }
        let mut inverse = Vec::new();
        for variable in 0..self.dropped {
            let x = self.ring.variable(variable);
            let g = self
                .basis
                .iter()
                .find(|g| g.leading_monomial() == x.leading_monomial())?;
            let value = self.ring.negate(&self.ring.sum(g.terms()[1..].to_vec()));
            if !value.is_free_of_first(self.dropped) {
                return None;
            }
            inverse.push(target.moved(&value, |place| place.checked_sub(self.dropped)));
        }
        Some(inverse)
    }

    /// Whether the generators have no common zero.
    pub fn is_whole_ring(&self) -> bool {
        self.basis.iter().any(|g| g.is_unit())
    }
}

/// `ring` with so many new variables put first, in an order that eliminates them.
fn with_new_variables<F: BasisField>(ring: &Ring<F>, count: usize) -> Ring<F> {
    let order = ring.order().eliminating(count, ring.variables());
    Ring::new(ring.field().clone(), count + ring.variables(), order)
}

/// `f` in `large`, where its variables come so many places later.
fn shifted<F: BasisField>(large: &Ring<F>, f: &Poly<F>, places: usize) -> Poly<F> {
    large.moved(f, |variable| Some(variable + places))
}
