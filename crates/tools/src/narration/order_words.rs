//! A monomial order in words.

use algebra::{Comparison, Monomial, Order};
use document::{Formula, Notation, Sentence, sentence};
use syntax::order_name;

/// `(2, 0, 1)`
pub fn tuple(numbers: impl IntoIterator<Item = impl Into<i128>>) -> Formula {
    Formula::tuple(numbers.into_iter().map(Formula::integer))
}

/// What a sentence calls an order. A setting such as `blocks(1,2)` belongs in menus and links.
pub fn order_in_words(order: &Order) -> Sentence {
    match order {
        Order::Lex | Order::Grlex | Order::Grevlex => order_name(order).into(),
        Order::Weights(weights) => sentence!(
            "the order of weights {weights}",
            weights = tuple(weights.iter().copied())
        ),
        Order::Elimination(_) => sentence!("the elimination order"),
        Order::Blocks(_) => sentence!("the block order"),
        Order::Matrix(_) => sentence!("the matrix order"),
    }
}

/// How an order compares monomials.
pub fn order_rule(notation: &Notation, order: &Order) -> Sentence {
    if notation.names().len() == 1 {
        return sentence!("With one variable, the highest power leads.");
    }
    let name = order_in_words(order);
    let ranking = notation.ranking();
    match order {
        Order::Lex => sentence!(
            "In {name} with {ranking}, the highest power of the largest variable leads, and ties \
             go to the next variable.",
            name,
            ranking,
        ),
        Order::Grlex => sentence!(
            "In {name} with {ranking}, the highest total degree leads, and ties go to the higher \
             power of the largest variable.",
            name,
            ranking,
        ),
        Order::Grevlex => sentence!(
            "In {name} with {ranking}, the highest total degree leads, and ties go to the lower \
             power of the smallest variable.",
            name,
            ranking,
        ),
        Order::Weights(_) => sentence!(
            "In {name} with {ranking}, the highest weighted degree leads, and ties go to the \
             lower power of the last variable.",
            name,
            ranking,
        ),
        Order::Elimination(_) => sentence!(
            "In {name} with {ranking}, the highest degree in the variables to be eliminated \
             leads, and grevlex breaks ties.",
            name,
            ranking,
        ),
        Order::Blocks(_) => sentence!(
            "In {name} with {ranking}, grevlex on the first block of variables decides, and ties \
             go to the next block.",
            name,
            ranking,
        ),
        Order::Matrix(_) => sentence!(
            "In {name} with {ranking}, the first row gives a weighted degree, of which the \
             highest leads, and ties go to the next row.",
            name,
            ranking,
        ),
    }
}

/// What decides between two monomials.
pub fn decision(notation: &Notation, order: &Order, monomials: &[Monomial; 2]) -> Sentence {
    let mut ties = Vec::new();
    for comparison in order.comparisons(notation.names().len()) {
        let measure = measure(notation, &comparison);
        let first = comparison.score(&monomials[0]);
        let second = comparison.score(&monomials[1]);
        if first == second {
            ties.push(measure);
            continue;
        }
        let winner = first.max(second);
        let loser = first.min(second);
        let decision = match comparison {
            // Its score is the negative of the power.
            Comparison::Less(_) => sentence!(
                "The lower {measure} wins: {winner} against {loser}.",
                measure,
                winner = Formula::integer(-winner),
                loser = Formula::integer(-loser),
            ),
            _ => sentence!(
                "The higher {measure} wins: {winner} against {loser}.",
                measure,
                winner = Formula::integer(winner),
                loser = Formula::integer(loser),
            ),
        };
        if ties.is_empty() {
            return decision;
        }
        let ties = sentence!("Equal in {measures}.", measures = Sentence::listing(ties));
        return Sentence::paragraph([ties, decision]);
    }
    sentence!("They are the same monomial.")
}

/// What a comparison looks at, such as "total degree".
fn measure(notation: &Notation, comparison: &Comparison) -> Sentence {
    match comparison {
        Comparison::Degree(variables) if variables.len() == notation.names().len() => {
            sentence!("total degree")
        }
        Comparison::Degree(variables) => {
            let names = variables.clone().map(|place| notation.variable(place));
            sentence!("degree in {names}", names = Sentence::listing(names))
        }
        Comparison::Weighted(weights) => sentence!(
            "degree with weights {weights}",
            weights = tuple(weights.iter().copied())
        ),
        Comparison::More(variable) | Comparison::Less(variable) => {
            sentence!("power of {name}", name = notation.variable(*variable))
        }
    }
}
