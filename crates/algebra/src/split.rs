//! Splitting a variety into pieces by factoring. The pieces need not be irreducible.

use crate::factor::{Exact, Factors, factor};
use crate::{Interrupt, Meter, Rationals, Ring, is_in_radical, reduced_basis};

/// An ideal on the way. In the list that [`split`] gives, each comes before those that it splits into.
#[derive(Clone, Debug, PartialEq)]
pub struct Branch {
    /// The branch that it came from, and the factor that was added to that.
    pub origin: Option<(usize, Exact)>,
    /// Its reduced basis.
    pub basis: Vec<Exact>,
    /// What became of it.
    pub fate: Fate,
}

/// What becomes of a [`Branch`].
#[derive(Clone, Debug, PartialEq)]
pub enum Fate {
    /// An element of its basis has these factors, and each gives a branch.
    Splits(Factors),
    /// It has no points.
    Empty,
    /// Its points all lie in another branch.
    Within(usize),
    /// It is one of the pieces.
    Piece,
}

/// Follows every factor of every basis element until none factors, and drops the redundant pieces.
pub fn split(
    ring: &Ring<Rationals>,
    generators: &[Exact],
    meter: &Meter,
) -> Result<Vec<Branch>, Interrupt> {
    let (mut branches, mut open) = (Vec::<Branch>::new(), vec![(None, generators.to_vec())]);
    while let Some((origin, generators)) = open.pop() {
        let basis = reduced_basis(ring, &generators, meter)?;
        meter.keep(basis.iter().map(|g| ring.bytes(g)).sum())?;
        meter.spend(branches.len() as u64)?;
        let fate = match branches.iter().position(|known| known.basis == basis) {
            _ if basis.iter().any(Exact::is_unit) => Fate::Empty,
            Some(same) => Fate::Within(same),
            None => first_factors(ring, &basis, meter)?.map_or(Fate::Piece, Fate::Splits),
        };
        if let Fate::Splits(factors) = &fate {
            let branch = |factor: &Exact| {
                (
                    Some((branches.len(), factor.clone())),
                    [&basis[..], std::slice::from_ref(factor)].concat(),
                )
            };
            open.extend(factors.iter().rev().map(|(factor, _)| branch(factor)));
        }
        branches.push(Branch {
            origin,
            basis,
            fate,
        });
    }
    for own in (0..branches.len()).rev() {
        for other in 0..branches.len() {
            let are_pieces = other != own
                && [own, other]
                    .iter()
                    .all(|&branch| branches[branch].fate == Fate::Piece);
            if are_pieces && vanishes_on(ring, &branches[other].basis, &branches[own].basis, meter)?
            {
                branches[own].fate = Fate::Within(other);
            }
        }
    }
    Ok(branches)
}

fn first_factors(
    ring: &Ring<Rationals>,
    basis: &[Exact],
    meter: &Meter,
) -> Result<Option<Factors>, Interrupt> {
    for g in basis.iter().rev() {
        let factors = factor(ring, g, meter)?;
        if !matches!(factors[..], [(_, 1)]) {
            return Ok(Some(factors));
        }
    }
    Ok(None)
}

fn vanishes_on(
    ring: &Ring<Rationals>,
    list: &[Exact],
    basis: &[Exact],
    meter: &Meter,
) -> Result<bool, Interrupt> {
    for f in list {
        let remainder = ring.divide(f, basis, meter)?.remainder;
        if !remainder.is_zero() && !is_in_radical(ring, &remainder, basis, meter)? {
            return Ok(false);
        }
    }
    Ok(true)
}
