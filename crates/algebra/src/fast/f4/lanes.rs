//! Arithmetic modulo a prime on several rows side by side, in a form that compiles to SIMD.
//!
//! The numbers are integers below 2⁵³ held as doubles, so every operation is exact. WebAssembly
//! multiplies doubles several times faster than 64-bit integers.

use std::array::from_fn;

const LANES: usize = 16;
const HALF: usize = LANES / 2;

/// The entries of a block of rows in one column, not yet reduced modulo the prime.
pub type Lanes = [f64; LANES];

const ZEROS: Lanes = [0.0; LANES];

/// From here on, a row takes two lanes, as low + high · base, so that products stay exact.
const SPLIT_FROM: u32 = 1 << 23;

#[derive(Clone, Copy)]
pub struct Modulus {
    prime: f64,
    inverse: f64,
    base: Option<f64>,
    /// How many products can be subtracted from a residue before it has to be reduced again.
    headroom: u32,
}

impl Modulus {
    pub fn new(prime: u32) -> Self {
        let base = if prime >= SPLIT_FROM {
            Some(f64::from(prime.isqrt()))
        } else {
            None
        };
        let prime = f64::from(prime);
        let largest_multiplier = base.unwrap_or(prime) / 2.0 + 4.0;
        Self {
            prime,
            inverse: 1.0 / prime,
            base,
            headroom: ((2f64.powi(53) / prime - 4.0) / largest_multiplier).min(1e6) as u32,
        }
    }

    /// How many rows a block has.
    pub fn rows(self) -> usize {
        if self.base.is_some() { HALF } else { LANES }
    }

    /// Each lane as a residue near zero.
    fn reduce(self, sums: &Lanes) -> Lanes {
        from_fn(|lane| sums[lane] - nearest(sums[lane] * self.inverse) * self.prime)
    }

    /// For each row of the block, its entry as a residue near zero.
    fn entries(self, sums: &Lanes) -> Lanes {
        let lanes = self.reduce(sums);
        let Some(base) = self.base else { return lanes };
        self.reduce(&from_fn(|lane| {
            if lane < HALF {
                lanes[lane] + base * lanes[lane + HALF]
            } else {
                0.0
            }
        }))
    }

    /// Entries in the form in which they multiply a reducer.
    fn multipliers(self, entries: &Lanes) -> Lanes {
        let Some(base) = self.base else {
            return *entries;
        };
        let inverse = 1.0 / base;
        let high: [f64; HALF] = from_fn(|lane| nearest(entries[lane] * inverse));
        from_fn(|lane| {
            if lane < HALF {
                entries[lane] - base * high[lane]
            } else {
                high[lane - HALF]
            }
        })
    }

    pub fn residue(self, entry: f64) -> u32 {
        let positive = if entry < 0.0 {
            entry + self.prime
        } else {
            entry
        };
        positive as u32
    }
}

/// Rounds by pushing the fraction out of the mantissa, which needs no instruction that a processor
/// may lack.
fn nearest(x: f64) -> f64 {
    const SHIFT: f64 = (3u64 << 51) as f64;
    x + SHIFT - SHIFT
}

/// With no branch. The shift drops the sign, so that −0 counts too.
fn is_zero(lanes: &Lanes) -> bool {
    lanes.iter().fold(0, |bits, lane| bits | lane.to_bits()) << 1 == 0
}

/// Skips whole runs of zeros with one test.
fn first_nonzero(numbers: &[u32]) -> Option<usize> {
    const RUN: usize = 16;
    let (runs, _) = numbers.as_chunks::<RUN>();
    let is_all_zero = |run: &&[u32; RUN]| run.iter().fold(0, |bits, number| bits | number) == 0;
    let skipped = RUN * runs.iter().take_while(is_all_zero).count();
    let place = numbers[skipped..].iter().position(|&number| number != 0)?;
    Some(skipped + place)
}

/// A block of rows under reduction, column by column.
pub struct Sums {
    modulus: Modulus,
    columns: Vec<Lanes>,
    /// How many numbers each column is the sum of. Most of a sparse matrix stays at 0, and is never
    /// read.
    loads: Vec<u32>,
}

impl Sums {
    pub const BYTES_PER_COLUMN: usize = size_of::<Lanes>() + size_of::<u32>();

    pub fn new(modulus: Modulus, width: usize) -> Self {
        Self {
            modulus,
            columns: vec![ZEROS; width],
            loads: vec![0; width],
        }
    }

    pub fn width(&self) -> usize {
        self.loads.len()
    }

    pub fn set(&mut self, row: usize, column: usize, entry: u32) {
        self.columns[column][row] = entry.into();
        self.loads[column] = 1;
    }

    /// Clears the columns up to the first from `start` on that is not zero, and gives that with its
    /// entries.
    pub fn take_next(&mut self, mut start: usize) -> Option<(usize, Lanes)> {
        loop {
            let column = start + first_nonzero(&self.loads[start..])?;
            let entries = self.modulus.entries(&self.columns[column]);
            self.columns[column] = ZEROS;
            self.loads[column] = 0;
            start = column + 1;
            if !is_zero(&entries) {
                return Some((column, entries));
            }
        }
    }

    /// Takes from each row its entry times a sparse row.
    pub fn subtract(&mut self, entries: &Lanes, columns: &[u32], coefficients: &[u32]) {
        let multipliers = self.modulus.multipliers(entries);
        let largest_load = self.subtract_multiples(multipliers, columns, coefficients);
        if largest_load >= self.modulus.headroom {
            self.reduce_loaded(columns);
        }
    }

    /// The inner loop of the whole engine. With a call in it, browsers would not keep the
    /// multipliers in registers. It gives the largest load among the columns.
    #[inline(never)]
    fn subtract_multiples(
        &mut self,
        multipliers: Lanes,
        columns: &[u32],
        coefficients: &[u32],
    ) -> u32 {
        let sums = self.columns.as_mut_slice();
        let loads = &mut self.loads[..sums.len()];
        let mut largest_load = 0;
        for (&column, &coefficient) in columns.iter().zip(coefficients) {
            let column = column as usize;
            let coefficient = f64::from(coefficient.cast_signed());
            for (sum, multiplier) in sums[column].iter_mut().zip(multipliers) {
                *sum -= multiplier * coefficient;
            }
            loads[column] += 1;
            largest_load = largest_load.max(loads[column]);
        }
        largest_load
    }

    /// Columns that are only half full are reduced too, so that this is seldom needed.
    #[inline(never)]
    fn reduce_loaded(&mut self, columns: &[u32]) {
        for &column in columns {
            let column = column as usize;
            if self.loads[column] >= self.modulus.headroom / 2 {
                self.columns[column] = self.modulus.reduce(&self.columns[column]);
                self.loads[column] = 1;
            }
        }
    }
}
