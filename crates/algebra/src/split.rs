//! Splitting a variety into pieces by factoring. The pieces need not be irreducible.
//!
//! ```text
//! split(I):
//!     G := the reduced basis of I
//!     if some g in G factors: for each factor f of g: split(G and f)
//!     else: V(G) is a piece
//! drop each piece that lies in another
//! ```

use crate::factor::{Exact, Factors, factor};
use crate::{Interrupt, Meter, Rationals, Ring, is_in_radical, reduced_basis};

/// An ideal on the way. In the list that [`split`] gives, each comes before those that it splits
/// into.
#[derive(Clone, Debug, PartialEq)]
pub struct Branch {
    /// Where it came from, unless it is the first.
    pub origin: Option<Origin>,
    /// Its reduced basis.
    pub basis: Vec<Exact>,
    /// What became of it.
    pub outcome: BranchOutcome,
}

/// How a [`Branch`] was made from an earlier one.
#[derive(Clone, Debug, PartialEq)]
pub struct Origin {
    /// The earlier branch.
    pub parent: usize,
    /// The factor that was added to its basis.
    pub factor: Exact,
}

/// What becomes of a [`Branch`].
#[derive(Clone, Debug, PartialEq)]
pub enum BranchOutcome {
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
    let mut branches: Vec<Branch> = Vec::new();
    let mut stack: Vec<Option<Origin>> = vec![None];
    while let Some(origin) = stack.pop() {
        let basis = if let Some(Origin { parent, factor }) = &origin {
            let mut larger = branches[*parent].basis.clone();
            larger.push(factor.clone());
            reduced_basis(ring, &larger, meter)?
        } else {
            reduced_basis(ring, generators, meter)?
        };
        meter.keep(basis.iter().map(|g| ring.bytes(g)).sum())?;
        meter.spend(branches.len() as u64)?;
        let outcome = outcome_of(ring, &basis, &branches, meter)?;
        if let BranchOutcome::Splits(factors) = &outcome {
            for (factor, _) in factors.iter().rev() {
                stack.push(Some(Origin {
                    parent: branches.len(),
                    factor: factor.clone(),
                }));
            }
        }
        branches.push(Branch {
            origin,
            basis,
            outcome,
        });
    }
    mark_redundant_pieces(ring, &mut branches, meter)?;
    Ok(branches)
}

fn outcome_of(
    ring: &Ring<Rationals>,
    basis: &[Exact],
    earlier: &[Branch],
    meter: &Meter,
) -> Result<BranchOutcome, Interrupt> {
    if basis.iter().any(Exact::is_unit) {
        return Ok(BranchOutcome::Empty);
    }
    if let Some(same) = earlier.iter().position(|branch| branch.basis == basis) {
        return Ok(BranchOutcome::Within(same));
    }
    for g in basis.iter().rev() {
        let factors = factor(ring, g, meter)?;
        let is_irreducible = matches!(factors[..], [(_, 1)]);
        if !is_irreducible {
            return Ok(BranchOutcome::Splits(factors));
        }
    }
    Ok(BranchOutcome::Piece)
}

fn mark_redundant_pieces(
    ring: &Ring<Rationals>,
    branches: &mut [Branch],
    meter: &Meter,
) -> Result<(), Interrupt> {
    for i in (0..branches.len()).rev() {
        for j in 0..branches.len() {
            if i != j
                && branches[i].outcome == BranchOutcome::Piece
                && branches[j].outcome == BranchOutcome::Piece
                && vanishes_on(ring, &branches[j].basis, &branches[i].basis, meter)?
            {
                branches[i].outcome = BranchOutcome::Within(j);
            }
        }
    }
    Ok(())
}

/// Whether all of `list` vanishes on the variety of a Gröbner basis.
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
