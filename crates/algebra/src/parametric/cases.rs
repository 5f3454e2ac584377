//! A comprehensive Gröbner system, as a tree of questions "is this zero?".
//!
//! ```text
//! cases(region):
//!     G := the reduced basis in the joint ring, with the equations of the region
//!     if an element of G in the parameters alone vanishes nowhere in the region: the basis is {1}
//!     else if a factor h of such an element, or of a leading coefficient, is in doubt:
//!         cases(region and h ≠ 0);  cases(region and h = 0)
//!     else: the minimal elements of G are a basis throughout the region
//! ```
//!
//! See Kapur, Sun and Wang, "A new algorithm for computing comprehensive Gröbner systems".

use super::joint_ring::{collect_parameters, expand_parameters, joint_ring};
use crate::factor::{Exact, factor};
use crate::monomial_ideal::minimal_generators;
use crate::reduction::Interreduction;
use crate::{
    Fractions, Interrupt, Meter, Poly, Polynomial, Rationals, Ring, is_in_radical, reduced_basis,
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

/// Gives `found` each case, the general one first. All values at which none of `poles` vanishes
/// fall in exactly one.
pub fn cases(
    ring: &Ring<Fractions>,
    generators: &[Poly<Fractions>],
    poles: &[Exact],
    found: &mut dyn FnMut(Case) -> Result<(), Interrupt>,
    meter: &Meter,
) -> Result<(), Interrupt> {
    let joint = joint_ring(ring);
    let mut ideal = Vec::new();
    for f in generators {
        ideal.push(expand_parameters(&joint, ring.field(), f, meter)?);
    }
    let search = Search {
        ring,
        joint: &joint,
        parameters: ring.field().ring(),
        meter,
    };
    let mut stack = vec![Region {
        basis: reduced_basis(&joint, &ideal, meter)?,
        path: Vec::new(),
        zero: Vec::new(),
        nonzero: poles.to_vec(),
    }];
    while let Some(region) = stack.pop() {
        match search.examine(&region)? {
            Finding::Basis(basis) => found(Case {
                conditions: search.needed_conditions(&region.path, poles)?,
                path: region.path,
                basis,
            })?,
            Finding::Question(factor) => stack.extend(search.subdivide(region, factor)?),
        }
    }
    Ok(())
}

/// The values of the parameters at which all of `zero` vanish, and none of `nonzero`.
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
    /// The part of the region where `factor` vanishes, and then the rest, if there is any.
    fn subdivide(&self, mut region: Region, factor: Exact) -> Result<Vec<Region>, Interrupt> {
        // Where the answer is always yes, it is no question.
        if !self.can_be_nonzero(&factor, &region)? {
            return Ok(vec![self.where_zero(region, factor)?]);
        }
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
        Ok(vec![self.where_zero(region, factor)?, general])
    }

    fn where_zero(&self, mut region: Region, factor: Exact) -> Result<Region, Interrupt> {
        let variables = self.ring.variables();
        let equation = self
            .joint
            .moved(&factor, |parameter| Some(variables + parameter));
        region.basis.push(equation);
        region.basis = reduced_basis(self.joint, &region.basis, self.meter)?;
        region.zero.push(factor);
        Ok(region)
    }

    fn has_points(&self, zero: &[Exact], nonzero: &[Exact]) -> Result<bool, Interrupt> {
        if zero.is_empty() {
            return Ok(true);
        }
        let ring = self.parameters;
        let basis = reduced_basis(ring, zero, self.meter)?;
        let mut product = ring.one();
        for f in nonzero {
            product = ring.multiply(&product, f, self.meter)?;
            product = ring.divide(&product, &basis, self.meter)?.remainder;
        }
        Ok(!is_in_radical(ring, &product, &basis, self.meter)?)
    }

    fn can_be_nonzero(&self, f: &Exact, region: &Region) -> Result<bool, Interrupt> {
        let mut nonzero = region.nonzero.clone();
        nonzero.push(f.clone());
        self.has_points(&region.zero, &nonzero)
    }

    fn can_be_zero(&self, f: &Exact, region: &Region) -> Result<bool, Interrupt> {
        if region.nonzero.contains(f) {
            return Ok(false);
        }
        let mut zero = region.zero.clone();
        zero.push(f.clone());
        self.has_points(&zero, &region.nonzero)
    }

    /// A factor of `f` that vanishes somewhere in the region.
    fn doubtful_factor(&self, f: &Exact, region: &Region) -> Result<Option<Exact>, Interrupt> {
        for (factor, _) in factor(self.parameters, f, self.meter)? {
            if self.can_be_zero(&factor, region)? {
                return Ok(Some(factor));
            }
        }
        Ok(None)
    }

    fn examine(&self, region: &Region) -> Result<Finding, Interrupt> {
        // The relations are the elements in the parameters alone.
        let mut relations = Vec::new();
        let mut others = Vec::new();
        for g in region.basis.iter().rev() {
            let g = collect_parameters(self.ring, g);
            if g.is_unit() {
                relations.push(g.leading_term().coefficient.numerator.clone());
            } else {
                others.push(g);
            }
        }
        for relation in &relations {
            if self.can_be_nonzero(relation, region)? {
                return match self.doubtful_factor(relation, region)? {
                    Some(factor) => Ok(Finding::Question(factor)),
                    None => Ok(Finding::Basis(vec![self.ring.one()])),
                };
            }
        }
        let mut minimal = Vec::new();
        for place in minimal_generators(&Polynomial::leading_monomials(&others)) {
            let g = &others[place];
            let coefficient = &g.leading_term().coefficient.numerator;
            if let Some(factor) = self.doubtful_factor(coefficient, region)? {
                return Ok(Finding::Question(factor));
            }
            minimal.push(self.ring.monic(g, self.meter)?);
        }
        let reduced = Interreduction::new(self.ring, minimal).finish(self.meter)?;
        let mut basis = Vec::new();
        for g in reduced.iter().rev() {
            basis.push(self.simplified(g, &relations)?);
        }
        Ok(Finding::Basis(basis))
    }

    /// Without the terms that vanish throughout the region.
    fn simplified(
        &self,
        g: &Poly<Fractions>,
        relations: &[Exact],
    ) -> Result<Poly<Fractions>, Interrupt> {
        let mut terms = Vec::new();
        for term in g.terms() {
            let numerator = &term.coefficient.numerator;
            let division = self.parameters.divide(numerator, relations, self.meter)?;
            if !division.remainder.is_zero() {
                terms.push(term.clone());
            }
        }
        Ok(self.ring.sum(terms))
    }

    /// The conditions of a path that the others do not imply.
    fn needed_conditions(
        &self,
        path: &[Condition],
        poles: &[Exact],
    ) -> Result<Vec<Condition>, Interrupt> {
        let mut kept = path.to_vec();
        for place in (0..kept.len()).rev() {
            let mut contrary = kept.clone();
            contrary[place].is_zero = !kept[place].is_zero;
            if !self.can_hold(contrary, poles)? {
                kept.remove(place);
            }
        }
        Ok(kept)
    }

    fn can_hold(&self, conditions: Vec<Condition>, poles: &[Exact]) -> Result<bool, Interrupt> {
        let mut zero = Vec::new();
        let mut nonzero = Vec::new();
        for condition in conditions {
            if condition.is_zero {
                zero.push(condition.factor);
            } else {
                nonzero.push(condition.factor);
            }
        }
        nonzero.extend_from_slice(poles);
        self.has_points(&zero, &nonzero)
    }
}
