//! Factoring in one variable over ℤ, after Zassenhaus: modulo a prime, then a high power of it.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::{modular, recombine};
use crate::univariate::{derivative, gcd, multiply_modulo, partial_fractions, trimmed};
use crate::{Field, Interrupt, Meter, PrimeField};

type Dense = Vec<BigInt>;

/// Of so many primes, the one that gives the fewest factors is used.
const PRIMES_TRIED: usize = 4;

/// The irreducible factors of a primitive squarefree polynomial.
pub fn irreducibles(f: Dense, meter: &Meter) -> Result<Vec<Dense>, Interrupt> {
    if f.len() <= 2 {
        return Ok(vec![f]);
    }
    let (mut images, mut primes) = (Vec::new(), (1009..).filter_map(PrimeField::new));
    while images.len() < PRIMES_TRIED {
        let field = primes.next().ok_or(Interrupt::Work)?;
        let image = residues(&field, &f);
        if image.len() == f.len()
            && gcd(&field, image.clone(), derivative(&field, &image), meter)?.len() == 1
        {
            match modular::irreducibles(&field, gcd(&field, Vec::new(), image, meter)?, meter)? {
                only if only.len() == 1 => return Ok(vec![f]),
                factors => images.push((field, factors)),
            }
        }
    }
    let (field, factors) = images
        .into_iter()
        .min_by_key(|(_, factors)| factors.len())
        .expect("some were tried");
    let (lifted, modulus) = lift(&f, &field, &factors, meter)?;
    recombine(f, lifted, |whole, chosen| {
        meter.spend(chosen.len() as u64 * cost(&modulus))?;
        let lead = &whole[whole.len() - 1];
        // The constant term rules out most choices at once.
        let constant = chosen.iter().fold(lead.clone(), |product, factor| {
            balanced(&(product * &factor[0]), &modulus)
        });
        if !whole[0].is_zero()
            && (constant.is_zero() || !(lead * &whole[0]).is_multiple_of(&constant))
        {
            return Ok(None);
        }
        let scaled = product(lead, chosen.iter().copied(), &modulus, meter)?;
        let shared = scaled
            .iter()
            .fold(BigInt::zero(), |shared, c| shared.gcd(c));
        let factor: Dense = scaled.iter().map(|c| c / &shared).collect();
        meter.spend((whole.len() * factor.len()) as u64 * cost(&modulus))?;
        Ok(exact_quotient(whole.clone(), &factor).map(|rest| [factor, rest]))
    })
}

/// Hensel's lifting of monic factors, to a modulus past Mignotte's bound on any factor times the leading coefficient.
fn lift(
    f: &[BigInt],
    field: &PrimeField,
    factors: &[Vec<u32>],
    meter: &Meter,
) -> Result<(Vec<Dense>, BigInt), Interrupt> {
    let bits = f.len() as u64 + f.iter().map(BigInt::abs).sum::<BigInt>().bits() + 2;
    let inverses = partial_fractions(field, &residues(field, f), factors, meter)?;
    let mut lifted: Vec<Dense> = factors
        .iter()
        .map(|factor| factor.iter().map(|&c| c.into()).collect())
        .collect();
    let mut modulus = BigInt::from(field.prime());
    while modulus.bits() <= bits {
        let next = &modulus * field.prime();
        let so_far = product(&f[f.len() - 1], lifted.iter(), &next, meter)?;
        let error = residues(
            field,
            &f.iter()
                .zip(so_far)
                .map(|(c, own)| (c - own) / &modulus)
                .collect::<Dense>(),
        );
        for ((own, factor), inverse) in lifted.iter_mut().zip(factors).zip(&inverses) {
            let change = multiply_modulo(field, [&error, inverse], factor, meter)?;
            own.iter_mut()
                .zip(change)
                .for_each(|(c, change)| *c += &modulus * change);
        }
        modulus = next;
    }
    Ok((lifted, modulus))
}

fn cost(modulus: &BigInt) -> u64 {
    4 + modulus.bits() / 128 + (modulus.bits() / 256).pow(2)
}

fn residues(field: &PrimeField, f: &[BigInt]) -> Vec<u32> {
    trimmed(
        field,
        f.iter()
            .filter_map(|c| field.embed(&c.clone().into()))
            .collect(),
    )
}

fn balanced(c: &BigInt, modulus: &BigInt) -> BigInt {
    let half = modulus >> 1;
    (c + &half as &BigInt).mod_floor(modulus) - half
}

fn product<'a>(
    lead: &BigInt,
    mut factors: impl Iterator<Item = &'a Dense>,
    modulus: &BigInt,
    meter: &Meter,
) -> Result<Dense, Interrupt> {
    factors.try_fold(vec![lead.clone()], |f, g| {
        meter.spend((f.len() * (g.len() + 2)) as u64 * cost(modulus))?;
        let mut sums = vec![BigInt::zero(); f.len() + g.len() - 1];
        for (shift, c) in f.iter().enumerate() {
            sums[shift..]
                .iter_mut()
                .zip(g)
                .for_each(|(sum, d)| *sum += c * d);
        }
        Ok(sums.iter().map(|sum| balanced(sum, modulus)).collect())
    })
}

fn exact_quotient(mut f: Dense, g: &[BigInt]) -> Option<Dense> {
    let mut quotient = vec![BigInt::one(); f.len() + 1 - g.len()];
    for shift in (0..quotient.len()).rev() {
        let (digit, rest) = f[shift + g.len() - 1].div_rem(&g[g.len() - 1]);
        if !rest.is_zero() {
            return None;
        }
        f[shift..]
            .iter_mut()
            .zip(g)
            .for_each(|(c, d)| *c -= &digit * d);
        quotient[shift] = digit;
    }
    f.iter().all(Zero::is_zero).then_some(quotient)
}
