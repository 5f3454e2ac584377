//! From a basis modulo many primes to its coefficients in ℚ, by the Chinese remainder theorem
//! and rational reconstruction.

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::fraction::reconstruct;
use crate::fast::f4::aligned;
use crate::{Field, Interrupt, Meter, Polynomial, PrimeField, Rationals};

pub struct Lift {
    /// The first image. It decides which terms there are.
    shapes: Vec<Polynomial<u32>>,
    images: Vec<Image>,
    /// The coefficients found so far, for each element. They stay as more primes come.
    found: Vec<Vec<BigRational>>,
}

struct Image {
    field: PrimeField,
    /// The product of all the other primes.
    cofactor: u32,
    coefficients: Vec<Vec<u32>>,
}

impl Lift {
    pub fn new(field: PrimeField, basis: Vec<Polynomial<u32>>) -> Self {
        let coefficients = aligned(&basis, &basis).expect("it has its own shape");
        Self {
            found: vec![Vec::new(); basis.len()],
            shapes: basis,
            images: vec![Image {
                field,
                cofactor: 1,
                coefficients,
            }],
        }
    }

    pub fn primes(&self) -> usize {
        self.images.len()
    }

    /// Returns false, and changes nothing, if the image has another shape.
    pub fn add(
        &mut self,
        field: PrimeField,
        basis: &[Polynomial<u32>],
        meter: &Meter,
    ) -> Result<bool, Interrupt> {
        let Some(coefficients) = aligned(basis, &self.shapes) else {
            return Ok(false);
        };
        let size: u64 = coefficients.iter().map(|row| 8 + row.len() as u64).sum();
        meter.spend(8 * size + self.primes() as u64)?;
        meter.keep(4 * size)?;
        let mut cofactor = 1;
        for image in &mut self.images {
            image.cofactor = image.field.multiply(&image.cofactor, &field.prime());
            cofactor = field.multiply(&cofactor, &image.field.prime());
        }
        self.images.push(Image {
            field,
            cofactor,
            coefficients,
        });
        Ok(true)
    }

    /// The basis, unless some coefficient needs more primes.
    pub fn candidate(
        &mut self,
        meter: &Meter,
    ) -> Result<Option<Vec<Polynomial<BigRational>>>, Interrupt> {
        let products = Products::of(&self.images);
        let inverses: Vec<u32> = self
            .images
            .iter()
            .map(|image| image.field.invert(&image.cofactor))
            .collect();
        let primes = self.primes() as u64;
        for (element, found) in self.found.iter_mut().enumerate().rev() {
            // The coefficients of one element share most of a denominator. Times that, the next is
            // usually an integer.
            let mut denominator = BigUint::one();
            let mut weights = inverses.clone();
            for term in found.len()..self.shapes[element].terms().len() {
                meter.spend(60 + 12 * primes + primes.pow(2) / 16)?;
                let mut residues = Vec::with_capacity(weights.len());
                for (image, weight) in self.images.iter().zip(&weights) {
                    let coefficient = &image.coefficients[element][term];
                    residues.push(image.field.multiply(coefficient, weight));
                }
                let residue = products.combine(&residues) % &products.all;
                let Some((numerator, new_factor)) = reconstruct(residue, &products.all) else {
                    return Ok(None);
                };
                if !new_factor.is_one() {
                    for (image, weight) in self.images.iter().zip(&mut weights) {
                        *weight = image
                            .field
                            .multiply(weight, &image.field.residue(&new_factor));
                    }
                    denominator *= new_factor;
                }
                let scale = BigRational::new_raw(BigInt::one(), denominator.clone().into());
                found.push(Rationals.multiply(&numerator.into(), &scale));
                meter.keep(Rationals.bytes(&found[term..]))?;
            }
        }
        let mut basis = Vec::new();
        for (shape, found) in self.shapes.iter().zip(&self.found) {
            basis.push(shape.with_coefficients(found, |coefficient| !coefficient.is_zero()));
        }
        Ok(Some(basis))
    }
}

/// The product of some primes, and of each half of them.
struct Products {
    all: BigUint,
    parts: Parts,
}

enum Parts {
    /// For one or two primes, the product of the others.
    Cofactors([u64; 2]),
    Halves {
        low: Box<Products>,
        high: Box<Products>,
    },
}

impl Products {
    fn of(images: &[Image]) -> Self {
        if images.len() <= 2 {
            let prime_of = |image: &Image| u64::from(image.field.prime());
            let first = images.first().map_or(1, prime_of);
            let second = images.get(1).map_or(1, prime_of);
            return Self {
                all: (first * second).into(),
                parts: Parts::Cofactors([second, first]),
            };
        }
        let (first, second) = images.split_at(images.len() / 2);
        let low = Box::new(Self::of(first));
        let high = Box::new(Self::of(second));
        Self {
            all: &low.all * &high.all,
            parts: Parts::Halves { low, high },
        }
    }

    /// The sum of each residue times all the other primes, as in the Chinese remainder theorem.
    fn combine(&self, residues: &[u32]) -> BigUint {
        match &self.parts {
            Parts::Cofactors(cofactors) => {
                let mut sum = 0;
                for (&residue, cofactor) in residues.iter().zip(cofactors) {
                    sum += u64::from(residue) * cofactor;
                }
                BigUint::from(sum)
            }
            Parts::Halves { low, high } => {
                let (first, second) = residues.split_at(residues.len() / 2);
                low.combine(first) * &high.all + high.combine(second) * &low.all
            }
        }
    }
}
