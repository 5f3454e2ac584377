//! From a basis modulo many primes to its coefficients in ℚ, by the Chinese remainder theorem
//! and rational reconstruction.

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::fraction::reconstruct;
use crate::fast::f4::aligned;
use crate::{Field, Interrupt, Meter, Polynomial, PrimeField, Rationals, Term};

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

    pub fn shapes(&self) -> &[Polynomial<u32>] {
        &self.shapes
    }

    /// Adds the image with these coefficients at the monomials of the shapes.
    pub fn add(
        &mut self,
        field: PrimeField,
        coefficients: Vec<Vec<u32>>,
        meter: &Meter,
    ) -> Result<(), Interrupt> {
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
        Ok(())
    }

    /// The basis, unless some coefficient needs more primes. It takes the coefficients with it.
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
        for (element, found) in self.found.iter_mut().enumerate().rev() {
            let reader = Reader {
                images: &self.images,
                products: &products,
                element,
                denominator: BigInt::one(),
                weights: inverses.clone(),
            };
            if !reader.read_rest(found, meter)? {
                return Ok(None);
            }
        }
        let mut basis = Vec::new();
        for (shape, found) in self.shapes.iter().zip(&mut self.found) {
            basis.push(polynomial(shape, std::mem::take(found)));
        }
        Ok(Some(basis))
    }
}

#[inline(never)]
fn polynomial(shape: &Polynomial<u32>, coefficients: Vec<BigRational>) -> Polynomial<BigRational> {
    let mut terms = Vec::with_capacity(coefficients.len());
    for (monomial, coefficient) in shape.monomials().zip(coefficients) {
        if !coefficient.is_zero() {
            terms.push(Term {
                coefficient,
                monomial: monomial.clone(),
            });
        }
    }
    Polynomial { terms }
}

/// Reads off the coefficients of one element.
struct Reader<'a> {
    images: &'a [Image],
    products: &'a Products,
    element: usize,
    /// The coefficients share most of a denominator. Times this, the next is usually an integer.
    denominator: BigInt,
    /// Modulo each prime, the denominator over the product of the other primes.
    weights: Vec<u32>,
}

impl Reader<'_> {
    /// Adds coefficients to those found, and says whether that is all of them.
    #[inline(never)]
    fn read_rest(mut self, found: &mut Vec<BigRational>, meter: &Meter) -> Result<bool, Interrupt> {
        let primes = self.images.len() as u64;
        for term in found.len()..self.images[0].coefficients[self.element].len() {
            meter.spend(60 + 12 * primes + primes.pow(2) / 16)?;
            let Some(coefficient) = self.coefficient(term) else {
                return Ok(false);
            };
            found.push(coefficient);
            meter.keep(Rationals.bytes(&found[term..]))?;
        }
        Ok(true)
    }

    fn coefficient(&mut self, term: usize) -> Option<BigRational> {
        let mut residues = Vec::with_capacity(self.weights.len());
        for (image, weight) in self.images.iter().zip(&self.weights) {
            let coefficient = &image.coefficients[self.element][term];
            residues.push(image.field.multiply(coefficient, weight));
        }
        let modulus = &self.products.all;
        let residue = self.products.combine(&residues) % modulus;
        let (numerator, new_factor) = reconstruct(residue, modulus)?;
        if !new_factor.is_one() {
            self.extend_denominator(new_factor);
        }
        Some(Rationals::in_lowest_terms(numerator, &self.denominator))
    }

    #[inline(never)]
    fn extend_denominator(&mut self, factor: BigUint) {
        for (Image { field, .. }, weight) in self.images.iter().zip(&mut self.weights) {
            *weight = field.multiply(weight, &field.residue(&factor));
        }
        self.denominator *= BigInt::from(factor);
    }
}

/// Up to this many primes, halving saves less than its allocations cost.
const FEW_PRIMES: usize = 32;

/// The product of some primes, and of each half of them.
struct Products {
    all: BigUint,
    parts: Parts,
}

enum Parts {
    /// For a few primes, the 32-bit digits of the product of the others.
    Cofactors(Vec<Vec<u32>>),
    Halves {
        low: Box<Products>,
        high: Box<Products>,
    },
}

impl Products {
    fn of(images: &[Image]) -> Self {
        if images.len() <= FEW_PRIMES {
            let primes = images.iter().map(|image| image.field.prime());
            let all: BigUint = primes.clone().product();
            let cofactors = primes.map(|prime| (&all / prime).to_u32_digits()).collect();
            return Self {
                all,
                parts: Parts::Cofactors(cofactors),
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
            Parts::Cofactors(cofactors) => sum_of_products(residues, cofactors),
            Parts::Halves { low, high } => {
                let (first, second) = residues.split_at(residues.len() / 2);
                low.combine(first) * &high.all + high.combine(second) * &low.all
            }
        }
    }
}

#[inline(never)]
fn sum_of_products(residues: &[u32], cofactors: &[Vec<u32>]) -> BigUint {
    // A product has at most one digit for each prime, and the sum at most one more.
    let mut sum = vec![0; residues.len() + 1];
    for (&residue, cofactor) in residues.iter().zip(cofactors) {
        let mut carry = 0;
        for (place, total) in sum.iter_mut().enumerate() {
            let digit = cofactor.get(place).copied().unwrap_or(0);
            carry += u64::from(*total) + u64::from(digit) * u64::from(residue);
            *total = carry as u32;
            carry >>= 32;
        }
    }
    BigUint::new(sum)
}
