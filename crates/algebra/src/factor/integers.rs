//! Factoring in one variable over ℤ, after Zassenhaus.
//!
//! ```text
//! choose a prime p modulo which f keeps its degree and stays squarefree
//! factor f modulo p
//! lift the factors to a power of p that is larger than any coefficient of a factor (Hensel)
//! find the products of them that divide f
//! ```
//!
//! See von zur Gathen and Gerhard, *Modern Computer Algebra*, chapter 15.

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{Signed, Zero};

use super::modular;
use super::recombine::{Split, recombine};
use crate::univariate::{gcd, is_squarefree, multiply_modulo, partial_fractions, trimmed};
use crate::{Field, Interrupt, Meter, PrimeField};

type Dense = Vec<BigInt>;

/// Of so many primes, the one that gives the fewest factors is used.
const PRIMES_TRIED: usize = 4;

/// The monic factors of a polynomial modulo a prime.
struct Image {
    field: PrimeField,
    factors: Vec<Vec<u32>>,
}

/// The irreducible factors of a primitive squarefree polynomial.
pub fn irreducibles(f: Dense, meter: &Meter) -> Result<Vec<Dense>, Interrupt> {
    if f.len() <= 2 {
        return Ok(vec![f]);
    }
    let image = best_image(&f, meter)?;
    if image.factors.len() == 1 {
        return Ok(vec![f]);
    }
    let (lifted, modulus) = lift(&f, &image, meter)?;
    recombine(f, lifted, |whole, chosen| {
        try_factor(whole, chosen, &modulus, meter)
    })
}

fn best_image(f: &[BigInt], meter: &Meter) -> Result<Image, Interrupt> {
    let mut images = Vec::new();
    let mut primes = (1009..).filter_map(PrimeField::new);
    while images.len() < PRIMES_TRIED {
        let field = primes.next().ok_or(Interrupt::Work)?;
        let reduced = residues(&field, f);
        if reduced.len() != f.len() || !is_squarefree(&field, &reduced, meter)? {
            continue;
        }
        let monic = gcd(&field, Vec::new(), reduced, meter)?;
        let factors = modular::irreducibles(&field, monic, meter)?;
        let image = Image { field, factors };
        if image.factors.len() == 1 {
            return Ok(image);
        }
        images.push(image);
    }
    let best = images.into_iter().min_by_key(|image| image.factors.len());
    Ok(best.expect("some were tried"))
}

/// Hensel's lifting. It gives the factors and their modulus, which is past Mignotte's bound on any
/// factor times the leading coefficient.
fn lift(f: &[BigInt], image: &Image, meter: &Meter) -> Result<(Vec<Dense>, BigInt), Interrupt> {
    let Image { field, factors } = image;
    let bits = f.len() as u64 + f.iter().map(BigInt::abs).sum::<BigInt>().bits() + 2;
    let inverses = partial_fractions(field, &residues(field, f), factors, meter)?;
    let mut lifted: Vec<Dense> = factors
        .iter()
        .map(|factor| factor.iter().copied().map(BigInt::from).collect())
        .collect();
    let mut modulus = BigInt::from(field.prime());
    while modulus.bits() <= bits {
        let next_modulus = &modulus * field.prime();
        let so_far = product(&f[f.len() - 1], lifted.iter(), &next_modulus, meter)?;
        let error: Dense = f
            .iter()
            .zip(so_far)
            .map(|(wanted, found)| (wanted - found) / &modulus)
            .collect();
        let error = residues(field, &error);
        for (i, factor) in lifted.iter_mut().enumerate() {
            let correction = multiply_modulo(field, &error, &inverses[i], &factors[i], meter)?;
            for (coefficient, digit) in factor.iter_mut().zip(correction) {
                *coefficient += &modulus * digit;
            }
        }
        modulus = next_modulus;
    }
    Ok((lifted, modulus))
}

/// The factor of `whole` that some lifted factors stand for, if they stand for one.
fn try_factor(
    whole: &[BigInt],
    chosen: &[&Dense],
    modulus: &BigInt,
    meter: &Meter,
) -> Result<Option<Split<Dense>>, Interrupt> {
    meter.spend(chosen.len() as u64 * cost(modulus))?;
    let lead = &whole[whole.len() - 1];
    // The constant term rules out most choices at once.
    let mut constant = lead.clone();
    for factor in chosen {
        constant = balanced(&(constant * &factor[0]), modulus);
    }
    if !whole[0].is_zero() && (constant.is_zero() || !(lead * &whole[0]).is_multiple_of(&constant))
    {
        return Ok(None);
    }
    let factor = primitive(&product(lead, chosen.iter().copied(), modulus, meter)?);
    meter.spend((whole.len() * factor.len()) as u64 * cost(modulus))?;
    Ok(exact_quotient(whole.to_vec(), &factor).map(|rest| Split { factor, rest }))
}

fn primitive(f: &[BigInt]) -> Dense {
    let mut content = BigInt::zero();
    for coefficient in f {
        content = content.gcd(coefficient);
    }
    f.iter().map(|coefficient| coefficient / &content).collect()
}

/// The work of one multiplication.
fn cost(modulus: &BigInt) -> u64 {
    4 + modulus.bits() / 128 + (modulus.bits() / 256).pow(2)
}

fn residues(field: &PrimeField, f: &[BigInt]) -> Vec<u32> {
    let residues = f
        .iter()
        .filter_map(|integer| field.embed(&integer.clone().into()));
    trimmed(field, residues.collect())
}

/// The residue nearest to zero.
fn balanced(integer: &BigInt, modulus: &BigInt) -> BigInt {
    let half: BigInt = modulus >> 1;
    (integer + &half).mod_floor(modulus) - half
}

fn product<'a>(
    lead: &BigInt,
    factors: impl Iterator<Item = &'a Dense>,
    modulus: &BigInt,
    meter: &Meter,
) -> Result<Dense, Interrupt> {
    let mut product = vec![lead.clone()];
    for factor in factors {
        meter.spend((product.len() * (factor.len() + 2)) as u64 * cost(modulus))?;
        let mut sums = vec![BigInt::zero(); product.len() + factor.len() - 1];
        for (i, left) in product.iter().enumerate() {
            for (j, right) in factor.iter().enumerate() {
                sums[i + j] += left * right;
            }
        }
        product = sums.iter().map(|sum| balanced(sum, modulus)).collect();
    }
    Ok(product)
}

fn exact_quotient(mut f: Dense, g: &[BigInt]) -> Option<Dense> {
    let mut quotient = vec![BigInt::zero(); f.len() + 1 - g.len()];
    for shift in (0..quotient.len()).rev() {
        let (digit, remainder) = f[shift + g.len() - 1].div_rem(&g[g.len() - 1]);
        if !remainder.is_zero() {
            return None;
        }
        for (i, coefficient) in g.iter().enumerate() {
            f[shift + i] -= &digit * coefficient;
        }
        quotient[shift] = digit;
    }
    if !f.iter().all(BigInt::is_zero) {
        return None;
    }
    Some(quotient)
}
