//! A comprehensive Gröbner system, by the method of Kapur, Sun and Wang, as a tree of questions "is this zero?".

use super::{collect_parameters, spread};
use crate::factor::{Exact, factor};
use crate::monomial_ideal::minimal_generators;
use crate::reduction::Interreduction;
use crate::{
    Fraction, Fractions, Interrupt, Meter, Order, Poly, Polynomial, Rationals, Ring, Term,
    is_in_radical, reduced_basis,
};

/// An irreducible polynomial in the parameters, and whether it vanishes.
#[derive(Clone, Debug, PartialEq)]
pub struct Condition {
    /// The polynomial.
    pub factor: Exact,
    /// Whether it is 0.
    pub is_zero: bool,
}

/// Some values of the parameters, over the complex numbers, and their basis.
#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    /// The answers that lead to it from the root of the tree.
    pub path: Vec<Condition>,
    /// Those of them that the others do not imply.
    pub conditions: Vec<Condition>,
    /// At each of these values, it becomes the reduced basis.
    pub basis: Vec<Poly<Fractions>>,
}

/// Gives `found` each case, the general one first. All values at which none of `poles` vanishes fall in exactly one.
pub fn cases(
    ring: &Ring<Fractions>,
    generators: &[Poly<Fractions>],
    poles: &[Exact],
    found: &mut dyn FnMut(Case) -> Result<(), Interrupt>,
    meter: &Meter,
) -> Result<(), Interrupt> {
    let (count, parameters) = (ring.variables(), ring.field().ring());
    let order = match ring.order() {
        Order::Grevlex => Order::Blocks(vec![count, parameters.variables()]),
        own => {
            let first = own
                .square_matrix(count)
                .into_iter()
                .map(|row| [row, vec![0; parameters.variables()]].concat());
            let second = Order::Grevlex
                .square_matrix(parameters.variables())
                .into_iter();
            Order::Matrix(
                first
                    .chain(second.map(|row| [vec![0; count], row].concat()))
                    .collect(),
            )
        }
    };
    let joint = Ring::new(Rationals, count + parameters.variables(), order);
    let ideal: Vec<Exact> = generators
        .iter()
        .map(|f| spread(&joint, ring.field(), f, meter))
        .collect::<Result<_, _>>()?;
    let search = Search {
        ring,
        joint: &joint,
        parameters,
        meter,
    };
    let mut open = vec![Region {
        basis: reduced_basis(&joint, &ideal, meter)?,
        path: Vec::new(),
        zero: Vec::new(),
        nonzero: poles.to_vec(),
    }];
    while let Some(mut region) = open.pop() {
        match search.examine(&region)? {
            Finding::Basis(basis) => found(Case {
                conditions: search.needed(&region.path, poles)?,
                path: region.path,
                basis,
            })?,
            Finding::Question(factor) => {
                // Where the answer is always yes, it is no question.
                if search.has_points(
                    &region.zero,
                    &[&region.nonzero[..], std::slice::from_ref(&factor)].concat(),
                )? {
                    let mut general = region.clone();
                    general.path.push(Condition {
                        factor: factor.clone(),
                        is_zero: false,
                    });
                    general.nonzero.push(factor.clone());
                    region.path.push(Condition {
                        factor: factor.clone(),
                        is_zero: true,
                    });
                    open.extend([search.restricted(region, factor)?, general]);
                } else {
                    open.push(search.restricted(region, factor)?);
                }
            }
        }
    }
    Ok(())
}

#[derive(Clone)]
struct Region {
    path: Vec<Condition>,
    zero: Vec<Exact>,
    nonzero: Vec<Exact>,
    /// Of the generators together with `zero`, in the variables and parameters.
    basis: Vec<Exact>,
}

enum Finding {
    Basis(Vec<Poly<Fractions>>),
    /// It vanishes somewhere in the region.
    Question(Exact),
}

struct Search<'a> {
    ring: &'a Ring<Fractions>,
    joint: &'a Ring<Rationals>,
    parameters: &'a Ring<Rationals>,
    meter: &'a Meter<'a>,
}

impl Search<'_> {
    fn restricted(&self, mut region: Region, factor: Exact) -> Result<Region, Interrupt> {
        region.basis.push(
            self.joint
                .moved(&factor, |parameter| Some(parameter + self.ring.variables())),
        );
        region.basis = reduced_basis(self.joint, &region.basis, self.meter)?;
        region.zero.push(factor);
        Ok(region)
    }

    fn has_points(&self, zero: &[Exact], nonzero: &[Exact]) -> Result<bool, Interrupt> {
        if zero.is_empty() {
            return Ok(true);
        }
        let (ring, meter) = (self.parameters, self.meter);
        let basis = reduced_basis(ring, zero, meter)?;
        let times = |product: Exact, f: &Exact| {
            Ok(ring
                .divide(&ring.multiply(&product, f, meter)?, &basis, meter)?
                .remainder)
        };
        let product: Result<Exact, Interrupt> = nonzero.iter().try_fold(ring.one(), times);
        Ok(!is_in_radical(ring, &product?, &basis, meter)?)
    }

    /// A factor of `f` that vanishes somewhere in the region.
    fn doubtful_factor(&self, f: &Exact, region: &Region) -> Result<Option<Exact>, Interrupt> {
        for (factor, _) in factor(self.parameters, f, self.meter)? {
            let zero = [&region.zero[..], std::slice::from_ref(&factor)].concat();
            if !region.nonzero.contains(&factor) && self.has_points(&zero, &region.nonzero)? {
                return Ok(Some(factor));
            }
        }
        Ok(None)
    }

    fn examine(&self, region: &Region) -> Result<Finding, Interrupt> {
        let all = region
            .basis
            .iter()
            .rev()
            .map(|g| collect_parameters(self.ring, g));
        let (constants, others): (Vec<Poly<Fractions>>, Vec<_>) =
            all.partition(Polynomial::is_unit);
        let relations: Vec<Exact> = constants
            .iter()
            .map(|g| g.leading_term().coefficient.above.clone())
            .collect();
        for relation in &relations {
            if self.has_points(
                &region.zero,
                &[&region.nonzero[..], std::slice::from_ref(relation)].concat(),
            )? {
                let open = self.doubtful_factor(relation, region)?;
                return Ok(
                    open.map_or_else(|| Finding::Basis(vec![self.ring.one()]), Finding::Question)
                );
            }
        }
        let mut minimal = Vec::new();
        for place in minimal_generators(&Polynomial::leading_monomials(&others)) {
            if let Some(factor) =
                self.doubtful_factor(&others[place].leading_term().coefficient.above, region)?
            {
                return Ok(Finding::Question(factor));
            }
            minimal.push(self.ring.monic(&others[place], self.meter)?);
        }
        let reduced = Interreduction::new(self.ring, minimal).finish(self.meter)?;
        reduced
            .iter()
            .rev()
            .map(|g| self.simplified(g, &relations))
            .collect::<Result<_, _>>()
            .map(Finding::Basis)
    }

    /// Without the terms that vanish throughout the region.
    fn simplified(
        &self,
        g: &Poly<Fractions>,
        relations: &[Exact],
    ) -> Result<Poly<Fractions>, Interrupt> {
        let mut terms: Vec<Term<Fraction>> = Vec::new();
        for term in g.terms() {
            let remainder = self
                .parameters
                .divide(&term.coefficient.above, relations, self.meter)?
                .remainder;
            terms.extend((!remainder.is_zero()).then(|| term.clone()));
        }
        Ok(self.ring.sum(terms))
    }

    fn needed(&self, path: &[Condition], poles: &[Exact]) -> Result<Vec<Condition>, Interrupt> {
        let mut kept = path.to_vec();
        for place in (0..kept.len()).rev() {
            kept[place].is_zero ^= true;
            let with = |is_zero: bool| {
                kept.iter()
                    .filter(move |own| own.is_zero == is_zero)
                    .map(|own| own.factor.clone())
            };
            let can_fail = self.has_points(
                &with(true).collect::<Vec<_>>(),
                &with(false).chain(poles.to_vec()).collect::<Vec<_>>(),
            )?;
            kept[place].is_zero ^= true;
            if !can_fail {
                kept.remove(place);
            }
        }
        Ok(kept)
    }
}
