//! Arithmetic modulo a prime on several rows side by side, in a form that compiles to SIMD.
//!
//! The numbers are integers below 2⁵³ held as doubles, so every operation is exact. WebAssembly
//! multiplies doubles several times faster than 64-bit integers.

use std::array::from_fn;

const LANES: usize = 16;
const HALF: usize = LANES / 2;

/// The entries of a block of rows in one column, not yet reduced modulo the prime.
pub type Lanes = [f64; LANES];

pub const ZEROS: Lanes = [0.0; LANES];

/// From here on, a row takes two lanes, as low + high · base, so that products stay exact.
const SPLIT_FROM: u32 = 1 << 23;

#[derive(Clone, Copy)]
pub struct Modulus {
    prime: f64,
    base: Option<f64>,
}

impl Modulus {
    pub fn new(prime: u32) -> Self {
        Self { prime: prime.into(), base: (prime >= SPLIT_FROM).then(|| prime.isqrt().into()) }
    }

    /// How many rows a block holds.
    pub fn rows(self) -> usize {
        if self.base.is_some() { HALF } else { LANES }
    }

    /// How many products can be subtracted from a residue before it has to be reduced again.
    pub fn headroom(self) -> usize {
        let largest_multiplier = self.base.unwrap_or(self.prime) / 2.0 + 4.0;
        ((2f64.powi(53) / self.prime - 4.0) / largest_multiplier).min(1e6) as usize
    }

    /// Each lane as a residue near zero.
    pub fn reduce(self, sums: &Lanes) -> Lanes {
        let inverse = 1.0 / self.prime;
        from_fn(|lane| sums[lane] - nearest(sums[lane] * inverse) * self.prime)
    }

    /// For each row of the block, its entry as a residue near zero.
    pub fn entries(self, sums: &Lanes) -> Lanes {
        let lanes = self.reduce(sums);
        let Some(base) = self.base else { return lanes };
        self.reduce(&from_fn(|lane| if lane < HALF { lanes[lane] + base * lanes[lane + HALF] } else { 0.0 }))
    }

    /// Entries in the form in which they multiply a reducer.
    pub fn multipliers(self, entries: &Lanes) -> Lanes {
        let Some(base) = self.base else { return *entries };
        let high: [f64; HALF] = from_fn(|lane| nearest(entries[lane] / base));
        from_fn(|lane| if lane < HALF { entries[lane] - base * high[lane] } else { high[lane - HALF] })
    }

    pub fn residue(self, entry: f64) -> u32 {
        (if entry < 0.0 { entry + self.prime } else { entry }) as u32
    }
}

/// Rounds by pushing the fraction out of the mantissa, which needs no instruction that a processor may lack.
fn nearest(x: f64) -> f64 {
    const SHIFT: f64 = (3u64 << 51) as f64;
    x + SHIFT - SHIFT
}

pub fn is_zero(lanes: &Lanes) -> bool {
    lanes.iter().fold(0, |bits, lane| bits | lane.to_bits()) << 1 == 0
}

/// The inner loop of the whole engine.
#[inline(never)]
pub fn subtract(sums: &mut [Lanes], multipliers: Lanes, columns: &[u32], coefficients: &[u32]) {
    for (&column, &coefficient) in columns.iter().zip(coefficients) {
        let coefficient = f64::from(coefficient.cast_signed());
        for (sum, multiplier) in sums[column as usize].iter_mut().zip(multipliers) {
            *sum -= multiplier * coefficient;
        }
    }
}
