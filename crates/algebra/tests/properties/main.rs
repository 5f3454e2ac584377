//! Seeded property tests. Every expected value is an axiom, an identity or an independent count.

mod axioms;
mod decompositions;
mod engines;
mod extensions;
mod factors;
mod ideals;
mod large;
mod matrices;
mod orders;
mod parameters;
mod radicals;
mod random;
mod solutions;
mod syzygies;
