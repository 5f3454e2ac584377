//! The real crate exports a table of 512 KB, which no linker may drop. That is half the first page's budget.

/// Miller and Rabin's test with these bases is exact for every `u64` (Sorenson and Webster).
const BASES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];

const fn times(a: u64, b: u64, modulus: u64) -> u64 {
    (a as u128 * b as u128 % modulus as u128) as u64
}

pub const fn is_prime(n: u64) -> bool {
    let mut place = 0;
    while n > 1 && place < BASES.len() && passes(n, BASES[place]) {
        place += 1;
    }
    place == BASES.len()
}

const fn passes(n: u64, base: u64) -> bool {
    if n.is_multiple_of(base) {
        return n == base;
    }
    let (twos, mut bit, mut power) = ((n - 1).trailing_zeros(), u64::BITS, 1);
    while bit > 0 {
        bit -= 1;
        power = times(
            times(power, power, n),
            if (n - 1) >> bit & 1 == 1 { base } else { 1 },
            n,
        );
        if (bit == twos && power == 1) || (bit <= twos && bit > 0 && power == n - 1) {
            return true;
        }
    }
    false
}

#[test]
fn it_agrees_with_trial_division_and_known_numbers() {
    for n in 0..20_000u64 {
        assert_eq!(
            is_prime(n),
            n > 1 && (2..=n.isqrt()).all(|divisor| n % divisor != 0),
            "{n}"
        );
    }
    assert!(is_prime((1 << 61) - 1) && is_prime(u64::MAX - 58));
    // It passes the test for every base up to 31.
    assert!(!is_prime(149_491 * 747_451 * 34_233_211));
}
