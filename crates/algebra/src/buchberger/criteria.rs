//! Criteria that settle a pair without dividing its S-polynomial.
//!
//! ```text
//! coprime:  skip (i, j) if LM(gᵢ) and LM(gⱼ) have no variable in common
//! chain:    skip (i, j) if some LM(gₖ) divides their lcm, and (i, k) and (j, k) are dealt with
//! ```
//!
//! See Cox, Little and O'Shea, *Ideals, Varieties, and Algorithms*, 4th edition, chapter 2, §10,
//! and Gebauer and Möller, "On an installation of Buchberger's algorithm".

use serde::{Deserialize, Serialize};

use super::pair::{Pair, WaitingPair};
use crate::Monomial;

/// Which criteria are in use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Criteria {
    /// Every pair is divided.
    None,
    /// Buchberger's first criterion.
    Coprime,
    /// Both of Buchberger's criteria, tried when a pair's turn comes.
    Chain,
    /// Both criteria, tried on all pairs whenever an element arrives.
    GebauerMoeller,
}

/// Why a pair needs no division.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Skip {
    /// The leading monomials have no variable in common.
    Coprime,
    /// A third leading monomial divides the lcm, so the two pairs with that element cover this one.
    Chain {
        /// The third element.
        third: usize,
        /// Why relying on those two pairs is not circular.
        rule: ChainRule,
    },
    /// The basis contains a constant, so the ideal is the whole ring.
    Unneeded {
        /// The constant element.
        unit: usize,
    },
}

/// The forms of the chain criterion. For the pair (i, j) with third element k:
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ChainRule {
    /// (i, k) and (j, k) have both left the queue.
    Settled,
    /// Gebauer and Möller's M: k is older than j, and lcm(k, j) properly divides lcm(i, j).
    SmallerLcm,
    /// Their F: k is older than j, lcm(k, j) equals lcm(i, j), and (k, j) stands for both.
    SameLcm,
    /// Their B: k is newer than j, and lcm(i, k) and lcm(j, k) properly divide lcm(i, j).
    NewerElement,
}

pub(super) fn is_coprime(leads: &[Monomial], pair: Pair) -> bool {
    leads[pair.i].is_coprime_to(&leads[pair.j])
}

pub(super) fn chain(
    leads: &[Monomial],
    waiting: &WaitingPair,
    is_settled: impl Fn(Pair) -> bool,
) -> Option<Skip> {
    let Pair { i, j } = waiting.pair;
    for (third, lead) in leads.iter().enumerate() {
        if third != i
            && third != j
            && lead.divides(&waiting.lcm)
            && is_settled(Pair::new(i, third))
            && is_settled(Pair::new(j, third))
        {
            let rule = ChainRule::Settled;
            return Some(Skip::Chain { third, rule });
        }
    }
    None
}

/// The pairs to discard now that the last of `leads` has arrived. `new_pairs[i]` is its pair with
/// element i.
pub(super) fn gebauer_moeller<'a>(
    leads: &[Monomial],
    old_pairs: impl Iterator<Item = &'a WaitingPair>,
    new_pairs: &[WaitingPair],
) -> Vec<(Pair, Skip)> {
    let newest = new_pairs.len();
    let mut discarded = Vec::new();
    for old in old_pairs {
        if leads[newest].divides(&old.lcm)
            && new_pairs[old.pair.i].lcm != old.lcm
            && new_pairs[old.pair.j].lcm != old.lcm
        {
            let reason = Skip::Chain {
                third: newest,
                rule: ChainRule::NewerElement,
            };
            discarded.push((old.pair, reason));
        }
    }
    for new in new_pairs {
        if is_coprime(leads, new.pair) {
            discarded.push((new.pair, Skip::Coprime));
        } else if let Some(reason) = covered_by_new_pair(leads, new, new_pairs) {
            discarded.push((new.pair, reason));
        }
    }
    discarded
}

/// The rules M and F.
fn covered_by_new_pair(
    leads: &[Monomial],
    new: &WaitingPair,
    new_pairs: &[WaitingPair],
) -> Option<Skip> {
    // Among equal lcms a coprime pair stands for the rest, since it costs no division itself.
    let best = new_pairs
        .iter()
        .filter(|other| other.lcm.divides(&new.lcm))
        .min_by_key(|other| (other.lcm.degree(), !is_coprime(leads, other.pair)))?;
    if best.pair == new.pair {
        return None;
    }
    let rule = if best.lcm == new.lcm {
        ChainRule::SameLcm
    } else {
        ChainRule::SmallerLcm
    };
    Some(Skip::Chain {
        third: best.pair.i,
        rule,
    })
}
