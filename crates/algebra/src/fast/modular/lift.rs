//! From a basis modulo many primes to its coefficients in ℚ.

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
        let (primes, squared) = (self.primes() as u64, (self.primes() as u64).pow(2));
        for (element, found) in self.found.iter_mut().enumerate().rev() {
            // The coefficients of one element share most of a denominator. Times that, the next is usually an integer.
            let (mut denominator, mut weights) = (BigUint::one(), inverses.clone());
            for term in found.len()..self.shapes[element].terms().len() {
                meter.spend(60 + 12 * primes + squared / 16)?;
                let weighted = |(image, weight): (&Image, &u32)| {
                    image
                        .field
                        .multiply(&image.coefficients[element][term], weight)
                };
                let residues: Vec<u32> = self.images.iter().zip(&weights).map(weighted).collect();
                let residue = products.combine(&residues) % &products.all;
                let Some((numerator, more)) = reconstruct(residue, &products.all) else {
                    return Ok(None);
                };
                if !more.is_one() {
                    for (image, weight) in self.images.iter().zip(&mut weights) {
                        *weight = image.field.multiply(weight, &image.field.residue(&more));
                    }
                    denominator *= more;
                }
                let scale = BigRational::new_raw(BigInt::one(), denominator.clone().into());
                found.push(Rationals.multiply(&numerator.into(), &scale));
                meter.keep(Rationals.bytes(&found[term..]))?;
            }
        }
        let filled = |(shape, found): (&Polynomial<u32>, &Vec<_>)| {
            shape.with_coefficients(found, |c: &BigRational| !c.is_zero())
        };
        Ok(Some(
            self.shapes.iter().zip(&self.found).map(filled).collect(),
        ))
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
    Halves(Box<[Products; 2]>),
}

impl Products {
    fn of(images: &[Image]) -> Self {
        if images.len() <= 2 {
            let [p, q] = [0, 1].map(|place| {
                images
                    .get(place)
                    .map_or(1, |image| image.field.prime().into())
            });
            return Self {
                all: (p * q).into(),
                parts: Parts::Cofactors([q, p]),
            };
        }
        let halves = <[_; 2]>::from(images.split_at(images.len() / 2)).map(Self::of);
        Self {
            all: &halves[0].all * &halves[1].all,
            parts: Parts::Halves(halves.into()),
        }
    }

    /// The sum of each residue times all the other primes, as in the Chinese remainder theorem.
    fn combine(&self, residues: &[u32]) -> BigUint {
        match &self.parts {
            Parts::Cofactors(cofactors) => residues
                .iter()
                .zip(cofactors)
                .map(|(&residue, cofactor)| u64::from(residue) * cofactor)
                .sum::<u64>()
                .into(),
            Parts::Halves(halves) => {
                let ([low, high], (first, second)) =
                    (&**halves, residues.split_at(residues.len() / 2));
                low.combine(first) * &high.all + high.combine(second) * &low.all
            }
        }
    }
}
