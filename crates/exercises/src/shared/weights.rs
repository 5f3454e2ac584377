//! Weights of the variables under which some monomials beat others.

use algebra::Monomial;
use itertools::Itertools;

const MOST_CORRECTIONS: usize = 100_000;

/// Every list of small positive weights, the smallest first. With many variables there are none.
pub fn small_weights(variables: usize) -> Vec<Vec<i32>> {
    let largest = match variables {
        0..=2 => 12,
        3 => 5,
        4 => 3,
        _ => return Vec::new(),
    };
    let all = (0..variables)
        .map(|_| 1..=largest)
        .multi_cartesian_product();
    all.sorted_by_key(|weights| weights.iter().sum::<i32>())
        .collect()
}

/// Positive weights under which the first of each pair is the heavier.
///
/// While some inequality fails, it adds that one's coefficients to the weights. This is the
/// perceptron rule, which ends if there are such weights.
pub fn weights_for(contests: &[(Monomial, Monomial)], variables: usize) -> Option<Vec<i32>> {
    let mut inequalities: Vec<Vec<i64>> = Vec::new();
    for (winner, loser) in contests {
        let exponents = winner.exponents().iter().zip(loser.exponents());
        inequalities.push(
            exponents
                .map(|(&a, &b)| i64::from(a) - i64::from(b))
                .collect(),
        );
    }
    for variable in 0..variables {
        inequalities.push(
            (0..variables)
                .map(|place| i64::from(place == variable))
                .collect(),
        );
    }
    let mut weights = vec![0_i64; variables];
    for _ in 0..MOST_CORRECTIONS {
        let fails =
            |row: &&Vec<i64>| row.iter().zip(&weights).map(|(a, b)| a * b).sum::<i64>() <= 0;
        let Some(row) = inequalities.iter().find(fails) else {
            return weights
                .into_iter()
                .map(|weight| i32::try_from(weight).ok())
                .collect();
        };
        for (weight, coefficient) in weights.iter_mut().zip(row) {
            *weight += coefficient;
        }
    }
    None
}
