//! Random numbers that are the same in every release.

use std::hash::Hasher;

use rand_pcg::Pcg32;
use rand_pcg::rand_core::Rng;

pub struct Random(Pcg32);

impl Random {
    pub fn new(seed: &str) -> Self {
        let mut hasher = fnv::FnvHasher::default();
        hasher.write(seed.as_bytes());
        Self(Pcg32::new(hasher.finish(), 0))
    }

    /// Not one of `rand`'s distributions, which may change from version to version.
    pub fn below(&mut self, bound: u32) -> u32 {
        self.0.next_u32() % bound
    }

    /// A place in a list of this length.
    pub fn place(&mut self, length: usize) -> usize {
        self.below(length as u32) as usize
    }

    pub fn choose<'a, T>(&mut self, items: &'a [T]) -> &'a T {
        &items[self.place(items.len())]
    }

    /// A nonzero integer of at most this size.
    pub fn integer(&mut self, size: u32) -> i64 {
        let magnitude = i64::from(1 + self.below(size));
        magnitude * self.choose(&[1, -1])
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for place in 1..items.len() {
            items.swap(place, self.place(place + 1));
        }
    }
}
