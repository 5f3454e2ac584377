//! Bases over ℚ from bases modulo primes, in which coefficients cannot swell.
//!
//! One prime is worked in full, and its row operations are repeated modulo others until every
//! coefficient can be read off as a fraction. A prime is unlucky if it divides some number on the
//! way, and then gives another basis. So the result must also agree with computations from scratch
//! modulo primes that had no part in it; otherwise everything starts again with other primes.

mod fraction;
mod lift;
mod primes;

use lift::Lift;
use num_rational::BigRational;

use super::f4::{self, F4Trace};
use super::route;
use crate::{Field, Interrupt, Lifted, Meter, Polynomial, PrimeField, Rationals, Ring};

type Exact = Polynomial<BigRational>;
type Modular = Polynomial<u32>;
/// A ring modulo a prime, and the generators in it.
type Input = (Ring<PrimeField>, Vec<Modular>);

pub fn basis(
    ring: &Ring<Rationals>,
    generators: &[Exact],
    meter: &Meter,
) -> Result<(Vec<Exact>, Lifted), Interrupt> {
    Search {
        ring,
        generators,
        meter,
        working: &mut primes::working(),
        drawn: &mut primes::drawn(generators),
    }
    .run()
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
        // Each failure doubles the primes that are tried before giving up, and used before believing a result.
        let (meter, mut caution) = (self.meter, 1);
        loop {
            if let Some((basis, primes)) = meter.with_scratch_memory(|| self.candidate(caution))?
                && let Some(first) = self.check(&basis)?
                && let Some(second) = self.check(&basis)?
            {
                return Ok((
                    basis,
                    Lifted {
                        primes,
                        checks: [first, second],
                    },
                ));
            }
            caution *= 2;
        }
    }

    /// A basis and the number of primes behind it, or `None` if the first prime seems unlucky.
    fn candidate(&mut self, caution: usize) -> Result<Option<(Vec<Exact>, usize)>, Interrupt> {
        let (meter, mut recipes) = (self.meter, Vec::<F4Trace>::new());
        let (ring, generators) = self.next_drawn()?;
        let mut learn = |ring: &_, list: &[Modular], task| -> Result<_, Interrupt> {
            Ok(recipes
                .push_mut(f4::learn(ring, list, task, meter)?)
                .basis
                .clone())
        };
        let first = route::basis(&ring, &generators, &mut learn, meter)?;
        let (mut lift, mut misses, mut due) = (Lift::new(*ring.field(), first), 0, 1 + caution);
        while misses <= 2 * caution {
            let field = self.working.next().ok_or(Interrupt::Work)?;
            let is_added = self
                .follow(&recipes, field)?
                .map_or(Ok(false), |image| lift.add(field, &image, meter))?;
            misses = if is_added { 0 } else { misses + 1 };
            if lift.primes() >= due {
                if let Some(basis) = lift.candidate(meter)? {
                    return Ok(Some((basis, lift.primes())));
                }
                due += 1 + due / 8;
            }
        }
        Ok(None)
    }

    /// The basis modulo another prime, unless the recorded runs do not fit that one.
    fn follow(
        &self,
        recipes: &[F4Trace],
        field: PrimeField,
    ) -> Result<Option<Vec<Modular>>, Interrupt> {
        let Some((ring, generators)) = self.input_modulo(field)? else {
            return Ok(None);
        };
        let mut recipes = recipes.iter();
        // An error of `None` stands for a misfit.
        let mut engine = |_: &_, list: &[Modular], _| -> Result<_, Option<Interrupt>> {
            recipes
                .next()
                .ok_or(None)?
                .follow(field, list, self.meter)?
                .ok_or(None)
        };
        route::basis(&ring, &generators, &mut engine, self.meter)
            .map(Some)
            .or_else(|error| error.map_or(Ok(None), Err))
    }

    /// A new prime, if the basis computed from scratch modulo that is the image of `basis`.
    fn check(&mut self, basis: &[Exact]) -> Result<Option<u32>, Interrupt> {
        let (ring, generators) = self.next_drawn()?;
        let expected = super::modulo_prime(&ring, &generators, self.meter)?;
        Ok((image(ring.field(), basis, self.meter)? == Some(expected))
            .then(|| ring.field().prime()))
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
        let keeps_terms = |list: &Vec<Modular>| {
            list.iter()
                .zip(self.generators)
                .all(|(a, b)| a.terms().len() == b.terms().len())
        };
        let ring = Ring::new(field, self.ring.variables(), self.ring.order().clone());
        self.meter.spend(400)?;
        Ok(image(&field, self.generators, self.meter)?
            .filter(keeps_terms)
            .map(|list| (ring, list)))
    }
}

/// `None` if the prime divides a denominator.
fn image(
    field: &PrimeField,
    list: &[Exact],
    meter: &Meter,
) -> Result<Option<Vec<Modular>>, Interrupt> {
    meter.spend(
        list.iter()
            .flat_map(Polynomial::terms)
            .map(|term| 16 + Rationals.bits(&term.coefficient) / 64)
            .sum(),
    )?;
    let one = |f: &Exact| {
        let residues: Option<Vec<u32>> = f
            .terms()
            .iter()
            .map(|term| field.embed(&term.coefficient))
            .collect();
        Some(f.with_coefficients(&residues?, |&residue| residue != 0))
    };
    Ok(list.iter().map(one).collect())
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
                    let (working, drawn) = (&mut primes::working(), &mut draws.into_iter());
                    let (basis, lifted) = Search {
                        ring: &ring,
                        generators: &input,
                        meter: &meter,
                        working,
                        drawn,
                    }
                    .run()
                    .unwrap();
                    assert_eq!(basis, plain::basis(&ring, &input, &meter).unwrap());
                    assert!(lifted.primes >= 2);
                }
            }
        }
    }
}
