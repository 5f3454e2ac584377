//! Eliminating variables, and the constructions that come down to it.

use crate::{BasisField, Interrupt, Meter, Poly, Ring, reduced_basis};

/// A basis in an order that eliminates the first few variables, and the part of it that is free of them.
///
/// ```
/// use staircase_algebra::{Elimination, Meter, Order, Rationals, Ring};
///
/// let ring = Ring::new(Rationals, 2, Order::Grevlex);
/// let both = Elimination::intersection(&ring, &[ring.variable(0)], &[ring.variable(1)], &Meter::unlimited())?;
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

type Eliminated<F> = Result<Elimination<F>, Interrupt>;

impl<F: BasisField> Elimination<F> {
    /// Eliminates so many variables, put before those of `target`, from the generators that `build` gives.
    fn run(
        target: &Ring<F>,
        dropped: usize,
        build: impl FnOnce(&Ring<F>) -> Result<Vec<Poly<F>>, Interrupt>,
        meter: &Meter,
    ) -> Eliminated<F> {
        let order = target.order().behind(dropped, target.variables());
        let ring = Ring::new(target.field().clone(), dropped + target.variables(), order);
        let generators = build(&ring)?;
        let basis = reduced_basis(&ring, &generators, meter)?;
        let survivors = basis.iter().filter(|g| g.is_free_of_first(dropped));
        let result = survivors
            .map(|g| target.moved(g, |variable| variable.checked_sub(dropped)))
            .collect();
        Ok(Self {
            ring,
            dropped,
            generators,
            basis,
            result,
        })
    }

    /// Eliminates the variables `drop`. The others keep their order.
    pub fn of(
        ring: &Ring<F>,
        generators: &[Poly<F>],
        drop: &[usize],
        meter: &Meter,
    ) -> Eliminated<F> {
        let kept: Vec<usize> = (0..ring.variables())
            .filter(|variable| !drop.contains(variable))
            .collect();
        let target = Ring::new(
            ring.field().clone(),
            kept.len(),
            ring.order().restricted(&kept, ring.variables()),
        );
        let place = |variable: usize| {
            drop.iter()
                .chain(&kept)
                .position(|&other| other == variable)
        };
        Self::run(
            &target,
            drop.len(),
            |large| Ok(generators.iter().map(|f| large.moved(f, place)).collect()),
            meter,
        )
    }

    /// I ∩ J, from t·I + (1 − t)·J.
    pub fn intersection(
        ring: &Ring<F>,
        first: &[Poly<F>],
        second: &[Poly<F>],
        meter: &Meter,
    ) -> Eliminated<F> {
        let build = |large: &Ring<F>| {
            let (t, rest) = (
                large.variable(0),
                large.subtract(large.one(), &large.variable(0), meter)?,
            );
            let products = first
                .iter()
                .map(|f| (&t, f))
                .chain(second.iter().map(|g| (&rest, g)));
            products
                .map(|(factor, f)| large.multiply(factor, &large.moved(f, |v| Some(v + 1)), meter))
                .collect()
        };
        Self::run(ring, 1, build, meter)
    }

    /// I : J^∞, from I and 1 − t₁g₁ − t₂g₂ − …, with a new variable for each generator of J.
    pub fn saturation(
        ring: &Ring<F>,
        first: &[Poly<F>],
        second: &[Poly<F>],
        meter: &Meter,
    ) -> Eliminated<F> {
        let build = |large: &Ring<F>| {
            let lift = |f: &Poly<F>| large.moved(f, |variable| Some(variable + second.len()));
            let relation = second
                .iter()
                .enumerate()
                .try_fold(large.one(), |sum, (t, g)| {
                    large.subtract_multiple(sum, large.variable(t).leading_term(), &lift(g), meter)
                })?;
            Ok(first.iter().map(lift).chain([relation]).collect())
        };
        Self::run(ring, second.len(), build, meter)
    }

    /// The closure of the image of V(`domain`) under a map, given as numerators and denominators in
    /// `sources` variables. Where there are denominators, a first new variable is the inverse of their product.
    pub fn image(
        target: &Ring<F>,
        sources: usize,
        (map, domain): (&[[Poly<F>; 2]], &[Poly<F>]),
        meter: &Meter,
    ) -> Eliminated<F> {
        let extra = usize::from(map.iter().any(|[_, below]| !below.is_unit()));
        let build = |large: &Ring<F>| {
            let lift = |f: &Poly<F>| large.moved(f, |variable| Some(variable + extra));
            let (mut graph, mut poles) = (Vec::new(), vec![large.variable(0)]);
            for (coordinate, [above, below]) in map.iter().enumerate() {
                let cleared = large.multiply(
                    &lift(below),
                    &large.variable(extra + sources + coordinate),
                    meter,
                )?;
                graph.push(large.subtract(cleared, &lift(above), meter)?);
                poles.extend(
                    Some(lift(below)).filter(|below| !below.is_unit() && !poles.contains(below)),
                );
            }
            graph.extend(domain.iter().map(lift));
            if extra == 1 {
                graph.push(large.subtract(large.one(), &large.product(&poles, meter)?, meter)?);
            }
            Ok(graph)
        };
        Self::run(target, extra + sources, build, meter)
    }

    /// For the graph of a polynomial map, its polynomial inverse in `target`, if it has one.
    /// By van den Essen's criterion, it has exactly when the basis is x₁ − G₁, …, xₙ − Gₙ.
    pub fn inverse(&self, target: &Ring<F>) -> Option<Vec<Poly<F>>> {
        let solved = |variable: usize| {
            let x = self.ring.variable(variable);
            let g = self
                .basis
                .iter()
                .find(|g| g.leading_monomial() == x.leading_monomial())?;
            let tail = self.ring.negate(&self.ring.sum(g.terms()[1..].to_vec()));
            tail.is_free_of_first(self.dropped)
                .then(|| target.moved(&tail, |v| v.checked_sub(self.dropped)))
        };
        (0..self.dropped)
            .map(solved)
            .collect::<Option<_>>()
            .filter(|_| self.result.is_empty())
    }

    /// Whether the generators have no common zero.
    pub fn is_whole_ring(&self) -> bool {
        self.basis.iter().any(|g| g.is_unit())
    }
}
