//! Solves the basis for the arm's joints, one variable after another.

use algebra::factor::Exact;
use document::{ListedPolynomial, Number};
use num_traits::ToPrimitive;
use problem::ARM_VARIABLES;

use super::target::Arm;
use crate::trace::Conclusion;

/// The values of c₃, s₃, c₂, s₂, c₁, s₁: the cosines and sines of the three joints.
pub(super) type Pose = [f64; 6];

/// A discriminant that is nearer to 0 than this counts as 0.
const TOLERANCE: f64 = 1e-12;

/// Whether each element brings in one variable, with degree 1 or 2.
pub(super) fn is_triangular(conclusion: &Conclusion) -> bool {
    if conclusion.basis.len() != ARM_VARIABLES.len() {
        return false;
    }
    conclusion.basis.iter().enumerate().all(|(variable, g)| {
        let lead = g.polynomial.leading_monomial();
        let exponent = u64::from(lead.exponents()[variable]);
        lead.degree() == exponent && (1..=2).contains(&exponent)
    })
}

/// The real solutions, or `None` where a denominator vanishes.
pub(super) fn solve(arm: Arm, conclusion: &Conclusion) -> Option<Vec<Pose>> {
    let mut poses = vec![[0.0; 6]];
    for (variable, g) in conclusion.basis.iter().enumerate().rev() {
        let mut extended = Vec::new();
        for mut pose in poses {
            for root in roots(coefficients(arm, g, variable, pose)?) {
                pose[variable] = root;
                extended.push(pose);
            }
        }
        poses = extended;
    }
    Some(poses)
}

/// The coefficients of `g` in one variable, lowest first, given the later variables.
fn coefficients(
    arm: Arm,
    g: &ListedPolynomial,
    variable: usize,
    mut pose: Pose,
) -> Option<[f64; 3]> {
    pose[variable] = 1.0;
    let mut coefficients = [0.0; 3];
    for term in g.polynomial.terms() {
        let exponents = term.monomial.exponents();
        let number = match &term.coefficient {
            Number::Rational(number) => number.to_f64()?,
            Number::Symbolic(fraction) => {
                let [numerator, denominator] = fraction.parts();
                evaluate(arm, numerator) / evaluate(arm, denominator)
            }
        };
        *coefficients.get_mut(exponents[variable] as usize)? += number * power(&pose, exponents);
    }
    if coefficients.iter().all(|c| c.is_finite()) {
        Some(coefficients)
    } else {
        None
    }
}

/// The real roots of a monic polynomial of degree 1 or 2.
fn roots([constant, linear, quadratic]: [f64; 3]) -> Vec<f64> {
    if quadratic == 0.0 {
        return vec![-constant];
    }
    let middle = -linear / 2.0;
    let discriminant = linear * linear / 4.0 - constant;
    if discriminant < -TOLERANCE {
        Vec::new()
    } else if discriminant < TOLERANCE {
        vec![middle]
    } else {
        vec![middle + discriminant.sqrt(), middle - discriminant.sqrt()]
    }
}

/// A polynomial in the parameters, at the arm's values.
pub(super) fn evaluate(arm: Arm, f: &Exact) -> f64 {
    let mut sum = 0.0;
    for term in f.terms() {
        let coefficient = term.coefficient.to_f64().unwrap_or(f64::NAN);
        sum += coefficient * power(&arm.values(), term.monomial.exponents());
    }
    sum
}

fn power(values: &[f64], exponents: &[u32]) -> f64 {
    let mut product = 1.0;
    for (value, &exponent) in values.iter().zip(exponents) {
        product *= value.powi(exponent as i32);
    }
    product
}
