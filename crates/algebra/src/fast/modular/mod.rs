//! Bases over ℚ from bases modulo primes, in which coefficients cannot swell.
//!
//! ```text
//! compute the basis modulo one prime, and record its row operations
//! repeat them modulo further primes, until every coefficient can be read off as a fraction
//! compare with the bases computed from scratch modulo two primes that had no part in it
//! if they differ: start again with other primes
//! ```
//!
//! The comparison is needed because a prime is unlucky if it divides some number on the way, and
//! then gives another basis. See Arnold, "Modular algorithms for computing Gröbner bases".

mod fraction;
mod lift;
mod primes;

use lift::Lift;

use super::f4::{self, F4Trace, aligned};
use super::route;
use crate::factor::Exact;
use crate::{Field, Interrupt, Lifted, Meter, Polynomial, PrimeField, Rationals, Ring};

type Modular = Polynomial<u32>;

/// The problem modulo a prime.
struct Input {
    ring: Ring<PrimeField>,
    generators: Vec<Modular>,
}

/// A basis that has yet to be checked.
struct Candidate {
    basis: Vec<Exact>,
    /// How many primes it was put together from.
    primes: usize,
}

/// Why a recorded run could not be repeated.
enum ReplayError {
    /// It takes another course modulo this prime.
    Diverged,
    Interrupted(Interrupt),
}

impl From<Interrupt> for ReplayError {
    fn from(interrupt: Interrupt) -> Self {
        Self::Interrupted(interrupt)
    }
}

pub fn basis(
    ring: &Ring<Rationals>,
    generators: &[Exact],
    meter: &Meter,
) -> Result<(Vec<Exact>, Lifted), Interrupt> {
    let search = Search {
        ring,
        generators,
        meter,
        working: &mut primes::working(),
        drawn: &mut primes::drawn(generators),
    };
    search.run()
}

pub fn basis_modulo_prime(
    ring: &Ring<PrimeField>,
    generators: &[Modular],
    meter: &Meter,
) -> Result<Vec<Modular>, Interrupt> {
    let mut engine = |ring: &_, list: &[_], task| f4::modular(ring, list, task, None, meter);
    route::basis(ring, generators, &mut engine, meter)
}

struct Search<'a> {
    ring: &'a Ring<Rationals>,
    generators: &'a [Exact],
    meter: &'a Meter<'a>,
    working: &'a mut dyn Iterator<Item = PrimeField>,
    drawn: &'a mut dyn Iterator<Item = PrimeField>,
}

impl Search<'_> {
    fn run(mut self) -> Result<(Vec<Exact>, Lifted), Interrupt> {
        // Each failure doubles the primes that are tried before giving up, and used before
        // believing a result.
        let meter = self.meter;
        let mut caution = 1;
        loop {
            if let Some(candidate) = meter.with_scratch_memory(|| self.candidate(caution))?
                && let Some(first) = self.check(&candidate.basis)?
                && let Some(second) = self.check(&candidate.basis)?
            {
                let lifted = Lifted {
                    primes: candidate.primes,
                    checks: [first, second],
                };
                return Ok((candidate.basis, lifted));
            }
            caution *= 2;
        }
    }

    /// `None` if the first prime seems unlucky.
    fn candidate(&mut self, caution: usize) -> Result<Option<Candidate>, Interrupt> {
        let meter = self.meter;
        let input = self.next_drawn()?;
        let mut traces = Vec::new();
        let mut engine = |ring: &_, list: &[Modular], task| -> Result<_, Interrupt> {
            let trace = f4::learn(ring, list, task, meter)?;
            let basis = trace.basis.clone();
            traces.push(trace);
            Ok(basis)
        };
        let first = route::basis(&input.ring, &input.generators, &mut engine, meter)?;

        let mut lift = Lift::new(*input.ring.field(), first);
        let mut misses = 0;
        let mut primes_wanted = 1 + caution;
        while misses <= 2 * caution {
            let field = self.working.next().ok_or(Interrupt::Work)?;
            if let Some(coefficients) = self.replay(&traces, lift.shapes(), field)? {
                lift.add(field, coefficients, meter)?;
                misses = 0;
            } else {
                misses += 1;
            }
            let primes = lift.primes();
            if primes >= primes_wanted {
                if let Some(basis) = lift.candidate(meter)? {
                    return Ok(Some(Candidate { basis, primes }));
                }
                primes_wanted += 1 + primes_wanted / 8;
            }
        }
        Ok(None)
    }

    /// The coefficients at the monomials of `shapes` modulo another prime, unless the recorded runs
    /// do not fit that one.
    fn replay(
        &self,
        traces: &[F4Trace],
        shapes: &[Modular],
        field: PrimeField,
    ) -> Result<Option<Vec<Vec<u32>>>, Interrupt> {
        let Some(input) = self.input_modulo(field)? else {
            return Ok(None);
        };
        if route::is_direct(self.ring) {
            return traces[0].replay(field, &input.generators, self.meter);
        }
        let mut traces = traces.iter();
        let mut engine = |_: &_, list: &[Modular], _| {
            let trace = traces.next().ok_or(ReplayError::Diverged)?;
            match trace.replay(field, list, self.meter)? {
                Some(coefficients) => Ok(trace.basis_with(&coefficients)),
                None => Err(ReplayError::Diverged),
            }
        };
        match route::basis(&input.ring, &input.generators, &mut engine, self.meter) {
            Ok(basis) => Ok(aligned(&basis, shapes)),
            Err(ReplayError::Diverged) => Ok(None),
            Err(ReplayError::Interrupted(interrupt)) => Err(interrupt),
        }
    }

    /// A new prime, if the basis computed from scratch modulo that is the image of `basis`.
    fn check(&mut self, basis: &[Exact]) -> Result<Option<u32>, Interrupt> {
        let Input { ring, generators } = self.next_drawn()?;
        let expected = basis_modulo_prime(&ring, &generators, self.meter)?;
        let field = ring.field();
        self.meter.spend(cost_of_image(basis))?;
        if basis.len() != expected.len() {
            return Ok(None);
        }
        for (f, g) in basis.iter().zip(&expected) {
            if !has_image(field, f, g) {
                return Ok(None);
            }
        }
        Ok(Some(field.prime()))
    }

    fn next_drawn(&mut self) -> Result<Input, Interrupt> {
        loop {
            let field = self.drawn.next().ok_or(Interrupt::Work)?;
            if let Some(input) = self.input_modulo(field)? {
                return Ok(input);
            }
        }
    }

    /// `None` if the prime divides a numerator or a denominator.
    fn input_modulo(&self, field: PrimeField) -> Result<Option<Input>, Interrupt> {
        self.meter.spend(400 + cost_of_image(self.generators))?;
        let mut generators = Vec::new();
        for f in self.generators {
            match image(&field, f) {
                Some(reduced) if reduced.terms().len() == f.terms().len() => {
                    generators.push(reduced)
                }
                _ => return Ok(None),
            }
        }
        let ring = Ring::new(field, self.ring.variables(), self.ring.order().clone());
        Ok(Some(Input { ring, generators }))
    }
}

#[inline(never)]
fn cost_of_image(list: &[Exact]) -> u64 {
    let mut work = 0;
    for term in list.iter().flat_map(Polynomial::terms) {
        work += 16 + Rationals.bits(&term.coefficient) / 64;
    }
    work
}

/// `None` if the prime divides a denominator.
#[inline(never)]
fn image(field: &PrimeField, f: &Exact) -> Option<Modular> {
    let mut residues = Vec::with_capacity(f.terms().len());
    for term in f.terms() {
        residues.push(field.embed(&term.coefficient)?);
    }
    Some(f.with_coefficients(&residues, |&residue| residue != 0))
}

#[inline(never)]
fn has_image(field: &PrimeField, f: &Exact, expected: &Modular) -> bool {
    image(field, f).as_ref() == Some(expected)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Order;
    use crate::fast::plain;

    /// Outside this module, nobody can choose the prime that is worked in full.
    #[test]
    fn an_unlucky_first_prime_or_check_is_survived() {
        const P: i64 = 1_000_003;
        let meter = Meter::unlimited();
        for order in [Order::Lex, Order::Grevlex] {
            let ring = Ring::new(Rationals, 3, order);
            let f = ring.integer_polynomial(&[(1, &[1, 0, 0]), (1, &[0, 1, 0]), (1, &[0, 0, 1])]);
            // Modulo P, subtracting f leaves nothing, loses the leading term, or loses a later one.
            for [y, z] in [[1 + P, 1], [1 + P, 2], [2, 1 + P]] {
                let input = [
                    f.clone(),
                    ring.integer_polynomial(&[(1, &[1, 0, 0]), (y, &[0, 1, 0]), (z, &[0, 0, 1])]),
                ];
                for unlucky_draw in 0..3 {
                    let mut draws: Vec<PrimeField> = primes::drawn(&input).take(50).collect();
                    draws[unlucky_draw] = PrimeField::new(P as u32).unwrap();
                    let search = Search {
                        ring: &ring,
                        generators: &input,
                        meter: &meter,
                        working: &mut primes::working(),
                        drawn: &mut draws.into_iter(),
                    };
                    let (basis, lifted) = search.run().unwrap();
                    assert_eq!(basis, plain::basis(&ring, &input, &meter).unwrap());
                    assert!(lifted.primes >= 2);
                }
            }
        }
    }
}
