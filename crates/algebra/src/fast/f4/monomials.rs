//! Every monomial of a run, stored once and known by a number.

use crate::{Interrupt, Order};

pub type Id = u32;

const VACANT: Id = Id::MAX;
/// Odd, so that multiplying by it spreads keys over the table and merges none.
const SPREAD: u64 = 0x9e37_79b9_7f4a_7c15;

/// A hash table whose key is linear in the exponents: the key of a product is the sum of the keys.
pub struct Monomials {
    variables: usize,
    exponents: Vec<u32>,
    keys: Vec<u64>,
    masks: Vec<u64>,
    /// At most a quarter full, so that the first slot tried is nearly always the last.
    slots: Vec<Id>,
    key_weights: Vec<u64>,
    /// Below this degree a key contains all the exponents side by side, so equal keys are equal
    /// monomials.
    packed_below: u64,
    largest_degree: u64,
}

impl Monomials {
    pub fn new(variables: usize) -> Self {
        let bits = (64 / variables.max(2)) as u32;
        Self {
            variables,
            exponents: Vec::new(),
            keys: Vec::new(),
            masks: Vec::new(),
            slots: vec![VACANT; 1024],
            key_weights: (0..variables as u32)
                .map(|variable| key_weight(variable, bits))
                .collect(),
            packed_below: if bits >= 4 { 1 << bits } else { 0 },
            largest_degree: 0,
        }
    }

    pub fn len(&self) -> usize {
        self.keys.len()
    }

    pub fn variables(&self) -> usize {
        self.variables
    }

    pub fn bytes(&self) -> u64 {
        (self.len() * (80 + 4 * self.variables)) as u64
    }

    pub fn exponents(&self, id: Id) -> &[u32] {
        &self.exponents[id as usize * self.variables..][..self.variables]
    }

    pub fn mask(&self, id: Id) -> u64 {
        self.masks[id as usize]
    }

    pub fn divides(&self, divisor: Id, id: Id) -> bool {
        self.mask(divisor) & !self.mask(id) == 0
            && divides(self.exponents(divisor), self.exponents(id))
    }

    pub fn is_lcm(&self, lcm: Id, first: Id, second: Id) -> bool {
        let pairs = self.exponents(first).iter().zip(self.exponents(second));
        pairs.map(|(a, b)| a.max(b)).eq(self.exponents(lcm))
    }

    #[inline(never)]
    pub fn sort_largest_first(&self, ids: &mut [Id], order: &Order) {
        if *order != Order::Grevlex || self.largest_degree > 255 || self.variables > 15 {
            ids.sort_unstable_by(|&a, &b| {
                order.compare_exponents(self.exponents(b), self.exponents(a))
            });
        } else {
            let rank = |&id: &Id| (grevlex_rank(self.exponents(id)), id);
            let mut ranked: Vec<(u128, Id)> = ids.iter().map(rank).collect();
            ranked.sort_unstable();
            for (place, (_, id)) in ids.iter_mut().zip(ranked) {
                *place = id;
            }
        }
    }

    /// The number of a monomial, which is stored if it is new.
    pub fn intern(&mut self, exponents: &[u32]) -> Id {
        let mut key = 0u64;
        for (&exponent, weight) in exponents.iter().zip(&self.key_weights) {
            key = key.wrapping_add(weight.wrapping_mul(exponent.into()));
        }
        self.intern_keyed(key, exponents)
    }

    /// The monomials `terms`, none of more than `most_degree`, times what takes the first to
    /// `lead`.
    pub fn multiples(
        &mut self,
        terms: &[Id],
        most_degree: u64,
        lead: Id,
    ) -> Result<Vec<Id>, Interrupt> {
        let factor_key = self.keys[lead as usize].wrapping_sub(self.keys[terms[0] as usize]);
        let factor_degree = degree(self.exponents(lead)) - degree(self.exponents(terms[0]));
        let keys_decide = self.largest_degree.max(most_degree + factor_degree) < self.packed_below;
        let mut products = vec![VACANT; terms.len()];
        if keys_decide && self.find_multiples(terms, factor_key, &mut products) {
            return Ok(products);
        }
        let factor: Vec<u32> = self
            .exponents(lead)
            .iter()
            .zip(self.exponents(terms[0]))
            .map(|(a, b)| a - b)
            .collect();
        let mut product = factor.clone();
        for (id, &term) in products.iter_mut().zip(terms) {
            if *id != VACANT {
                continue;
            }
            for ((sum, a), b) in product.iter_mut().zip(&factor).zip(self.exponents(term)) {
                *sum = a.checked_add(*b).ok_or(Interrupt::ExponentOverflow)?;
            }
            let key = self.keys[term as usize].wrapping_add(factor_key);
            *id = self.intern_keyed(key, &product);
        }
        Ok(products)
    }

    /// Fills in the products that are stored already, by key alone, and says whether all are.
    #[inline(never)]
    fn find_multiples(&self, terms: &[Id], factor_key: u64, products: &mut [Id]) -> bool {
        let mut found_all = true;
        for (id, &term) in products.iter_mut().zip(terms) {
            let key = self.keys[term as usize].wrapping_add(factor_key);
            *id = self.slots[self.probe(key, |_| true)];
            found_all &= *id != VACANT;
        }
        found_all
    }

    fn intern_keyed(&mut self, key: u64, exponents: &[u32]) -> Id {
        let slot = self.probe(key, |id| self.exponents(id).iter().eq(exponents));
        if self.slots[slot] != VACANT {
            return self.slots[slot];
        }
        let id = self.len() as Id;
        self.slots[slot] = id;
        self.keys.push(key);
        self.masks.push(mask(exponents));
        self.exponents.extend_from_slice(exponents);
        self.largest_degree = self.largest_degree.max(degree(exponents));
        if 4 * self.len() > self.slots.len() {
            self.grow();
        }
        id
    }

    /// The slot of the monomial with this key that passes the test, or else the vacant one for it.
    fn probe(&self, key: u64, is_wanted: impl Fn(Id) -> bool) -> usize {
        let mut slot = (key >> (64 - self.slots.len().trailing_zeros())) as usize;
        loop {
            let id = self.slots[slot];
            if id == VACANT || (self.keys[id as usize] == key && is_wanted(id)) {
                return slot;
            }
            slot = (slot + 1) & (self.slots.len() - 1);
        }
    }

    #[inline(never)]
    fn grow(&mut self) {
        self.slots = vec![VACANT; 2 * self.slots.len()];
        for id in 0..self.len() {
            let slot = self.probe(self.keys[id], |_| false);
            self.slots[slot] = id as Id;
        }
    }
}

/// With at least 4 bits for each variable, exponents are packed side by side. With fewer, they are
/// only hashed.
fn key_weight(variable: u32, bits: u32) -> u64 {
    if bits >= 4 {
        SPREAD << (bits * variable)
    } else {
        SPREAD
            .wrapping_pow(variable + 1)
            .swap_bytes()
            .wrapping_mul(SPREAD)
    }
}

/// A byte for each comparison, so that one number decides. The larger monomial has the lower rank.
#[inline(never)]
fn grevlex_rank(exponents: &[u32]) -> u128 {
    let mut rank = u128::from(255 - degree(exponents));
    for &exponent in exponents.iter().rev() {
        rank = rank << 8 | u128::from(exponent);
    }
    rank
}

pub fn degree(exponents: &[u32]) -> u64 {
    exponents.iter().copied().map(u64::from).sum()
}

pub fn divides(divisor: &[u32], exponents: &[u32]) -> bool {
    divisor.iter().zip(exponents).all(|(a, b)| a <= b)
}

/// A few bits for each variable, filled as far as its exponent goes. A divisor's mask is part of
/// its multiple's, and the mask of an lcm is the union.
fn mask(exponents: &[u32]) -> u64 {
    let bits = (64 / exponents.len().max(2)).max(1) as u32;
    let mut mask = 0;
    for (variable, &exponent) in (0..).zip(exponents) {
        let filled = (1u64 << exponent.min(bits)) - 1;
        mask |= filled.rotate_left(variable * bits);
    }
    mask
}
