//! Polynomials and parametrised curves in floating point.

use std::f64::consts::FRAC_PI_2;

use serde::{Deserialize, Serialize};

use crate::Formula;

/// A polynomial in up to three variables.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RealPolynomial {
    pub terms: Vec<RealTerm>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct RealTerm {
    pub coefficient: f64,
    pub exponents: [u32; 3],
}

impl RealPolynomial {
    pub fn at(&self, place: [f64; 3]) -> f64 {
        self.terms.iter().map(|term| term.at(place)).sum()
    }

    pub(super) fn gradient_at(&self, place: [f64; 3]) -> [f64; 3] {
        std::array::from_fn(|axis| {
            let mut sum = 0.0;
            for term in self.terms.iter().filter(|term| term.exponents[axis] > 0) {
                let mut lowered = *term;
                lowered.exponents[axis] -= 1;
                sum += f64::from(term.exponents[axis]) * lowered.at(place);
            }
            sum
        })
    }
}

impl RealTerm {
    fn at(&self, place: [f64; 3]) -> f64 {
        let mut product = self.coefficient;
        for (coordinate, exponent) in place.into_iter().zip(self.exponents) {
            product *= coordinate.powi(exponent as i32);
        }
        product
    }
}

/// A parametrised curve.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Path {
    /// Of the parameter.
    pub name: Formula,
    /// Numerators and denominators.
    pub coordinates: Vec<[RealPolynomial; 2]>,
}

impl Path {
    pub fn at(&self, parameter: f64) -> [f64; 3] {
        let argument = [parameter, 0.0, 0.0];
        let mut place = [0.0; 3];
        for (value, [numerator, denominator]) in place.iter_mut().zip(&self.coordinates) {
            *value = numerator.at(argument) / denominator.at(argument);
        }
        place
    }

    /// Points for all real values of the parameter, closest together near 0.
    pub(super) fn samples(&self) -> impl Iterator<Item = [f64; 3]> {
        const COUNT: i32 = 3000;
        (1 - COUNT..COUNT).map(|i| {
            let angle = f64::from(i) / f64::from(COUNT) * FRAC_PI_2;
            self.at(3.0 * angle.tan())
        })
    }
}
