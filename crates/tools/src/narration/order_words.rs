//! A monomial order in words.

use algebra::{Comparison, Monomial, Order};
use document::{Formula, Notation, Sentence, formula, math, prose};
use syntax::order_name;

pub fn tuple(numbers: impl IntoIterator<Item = impl Into<i128>>) -> Formula {
    math!(
        "({})",
        Formula::join(numbers.into_iter().map(Formula::integer), &formula!(", "))
    )
}

/// How an order compares, as a sentence.
pub fn order_rule(notation: &Notation, order: &Order) -> Sentence {
    match notation.names().len() {
        1 => prose!("With one variable, the highest power leads."),
        _ => prose!(
            "In {} with {}, {}.",
            order_name(order),
            notation.ranking(),
            rule(order)
        ),
    }
}

/// How an order decides, as the end of a sentence.
fn rule(order: &Order) -> &'static str {
    match order {
        Order::Lex => {
            "the highest power of the largest variable leads, and ties go to the next variable"
        }
        Order::Grlex => {
            "the highest total degree leads, and ties go to the higher power of the largest variable"
        }
        Order::Grevlex => {
            "the highest total degree leads, and ties go to the lower power of the smallest variable"
        }
        Order::Weights(_) => {
            "the highest weighted degree leads, and ties go to the lower power of the last variable"
        }
        Order::Elimination(_) => {
            "the highest degree in the variables to be eliminated leads, and grevlex breaks ties"
        }
        Order::Blocks(_) => {
            "grevlex on the first block of variables decides, and ties go to the next block"
        }
        Order::Matrix(_) => {
            "the first row gives a weighted degree, of which the highest leads, and ties go to the next row"
        }
    }
}

/// What decides between two monomials.
pub fn decision(notation: &Notation, order: &Order, monomials: &[Monomial; 2]) -> Sentence {
    let (variables, mut ties) = (notation.names().len(), Vec::new());
    for comparison in order.comparisons(variables) {
        let [a, b] = monomials.each_ref().map(|rival| comparison.score(rival));
        let (what, sign, winner) = match &comparison {
            Comparison::Degree(counted) if counted.len() == variables => {
                (prose!("total degree"), 1, "higher")
            }
            Comparison::Degree(counted) => (
                prose!(
                    "degree in {}",
                    Sentence::listing(counted.clone().map(|v| notation.variable(v)))
                ),
                1,
                "higher",
            ),
            Comparison::Weighted(weights) => (
                prose!("degree with weights {}", tuple(weights.iter().copied())),
                1,
                "higher",
            ),
            Comparison::More(variable) => (
                prose!("power of {}", notation.variable(*variable)),
                1,
                "higher",
            ),
            Comparison::Less(variable) => (
                prose!("power of {}", notation.variable(*variable)),
                -1,
                "lower",
            ),
        };
        if a != b {
            let tied = if ties.is_empty() {
                Sentence::default()
            } else {
                prose!("Equal in {}. ", Sentence::listing(ties))
            };
            return prose!(
                "{}The {} {} wins: {} against {}.",
                tied,
                winner,
                what,
                Formula::integer(sign * a.max(b)),
                Formula::integer(sign * a.min(b))
            );
        }
        ties.push(what);
    }
    prose!("They are the same monomial.")
}
