//! Criteria that settle a pair without dividing its S-polynomial.

use serde::{Deserialize, Serialize};

use super::{Pair, WaitingPair};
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
    /// The basis holds a constant, so the ideal is the whole ring.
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

pub(super) fn coprime(leads: &[Monomial], pair: Pair) -> Option<Skip> {
    leads[pair.i]
        .is_coprime_to(&leads[pair.j])
        .then_some(Skip::Coprime)
}

pub(super) fn chain(
    leads: &[Monomial],
    waiting: &WaitingPair,
    is_settled: impl Fn(Pair) -> bool,
) -> Option<Skip> {
    let Pair { i, j } = waiting.pair;
    (0..leads.len())
        .filter(|&k| k != i && k != j && leads[k].divides(&waiting.lcm))
        .find(|&k| is_settled(Pair::new(i, k)) && is_settled(Pair::new(j, k)))
        .map(|third| Skip::Chain {
            third,
            rule: ChainRule::Settled,
        })
}

/// The pairs to discard now that the last of `leads` has arrived with its `fresh` pairs.
pub(super) fn gebauer_moeller<'a>(
    leads: &[Monomial],
    older: impl Iterator<Item = &'a WaitingPair>,
    fresh: &[WaitingPair],
) -> Vec<(Pair, Skip)> {
    let newest = fresh.len();
    let superseded = older
        .filter(|old| leads[newest].divides(&old.lcm))
        .filter(|old| fresh[old.pair.i].lcm != old.lcm && fresh[old.pair.j].lcm != old.lcm)
        .map(|old| {
            (
                old.pair,
                Skip::Chain {
                    third: newest,
                    rule: ChainRule::NewerElement,
                },
            )
        });
    let redundant = fresh.iter().filter_map(|new| {
        let reason = coprime(leads, new.pair).or_else(|| covered_by_sibling(leads, new, fresh))?;
        Some((new.pair, reason))
    });
    superseded.chain(redundant).collect()
}

fn covered_by_sibling(
    leads: &[Monomial],
    new: &WaitingPair,
    fresh: &[WaitingPair],
) -> Option<Skip> {
    // Among equal lcms a coprime pair stands for the rest, since it costs no division itself.
    let best = fresh
        .iter()
        .filter(|sibling| sibling.lcm.divides(&new.lcm))
        .min_by_key(|sibling| (sibling.lcm.degree(), coprime(leads, sibling.pair).is_none()))?;
    let rule = if best.lcm == new.lcm {
        ChainRule::SameLcm
    } else {
        ChainRule::SmallerLcm
    };
    (best.pair != new.pair).then_some(Skip::Chain {
        third: best.pair.i,
        rule,
    })
}
