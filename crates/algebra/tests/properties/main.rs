//! Seeded property tests. Every expected value is an axiom, an identity or an independent count.

mod axioms;
mod engines;
mod large;
mod orders;
mod radicals;
mod random;
