//! The primes that a modular computation uses.

use num_rational::BigRational;
use sha2::{Digest, Sha256};

use crate::{Polynomial, PrimeField};

/// The primes from 2²² up: small enough for the quickest arithmetic, and the same for every input.
pub fn working() -> impl Iterator<Item = PrimeField> {
    (1 << 22..PrimeField::BOUND).filter_map(PrimeField::new)
}

/// Primes between 2²⁹ and 2³⁰, drawn by a hash of the input. Nobody can build an input around them,
/// and yet the same input always gets the same ones.
pub fn drawn(input: &[Polynomial<BigRational>]) -> impl Iterator<Item = PrimeField> + use<> {
    let mut hash = Sha256::new();
    for f in input {
        for term in f.terms() {
            for number in [term.coefficient.numer(), term.coefficient.denom()] {
                let bytes = number.to_signed_bytes_le();
                hash.update((bytes.len() as u64).to_le_bytes());
                hash.update(bytes);
            }
            for exponent in term.monomial.exponents() {
                hash.update(exponent.to_le_bytes());
            }
        }
        hash.update([0; 8]);
    }
    (0u64..).filter_map(move |draw| {
        let digest = hash.clone().chain_update(draw.to_le_bytes()).finalize();
        let random = u32::from_le_bytes([digest[0], digest[1], digest[2], digest[3]]);
        let odd_in_range = (random >> 3) | (1 << 29) | 1;
        PrimeField::new(odd_in_range)
    })
}
