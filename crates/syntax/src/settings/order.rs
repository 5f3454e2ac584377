//! Monomial orders, under our names and those of other systems.

use std::str::FromStr;

use algebra::Order;
use itertools::Itertools;

use super::choice::{Choice, choice_of, normalise, read_choice};
use crate::feedback::{Error, Setting, quote};

pub const ORDERS: &[Choice<Order>] = &[
    Choice {
        value: Order::Lex,
        name: "lex",
        label: "lex",
        summary: "Like a dictionary: the largest variable decides first.",
        aliases: &["lp", "plex", "lexicographic", "lexicographical", "purelex"],
    },
    Choice {
        value: Order::Grlex,
        name: "grlex",
        label: "grlex",
        summary: "Total degree first, then lex.",
        aliases: &[
            "deglex",
            "glex",
            "gradedlex",
            "degreelexicographic",
            "gradedlexicographic",
        ],
    },
    Choice {
        value: Order::Grevlex,
        name: "grevlex",
        label: "grevlex",
        summary: "Total degree first, then less of the smallest variable wins. \
                  Usually the fastest.",
        aliases: &[
            "degrevlex",
            "drl",
            "gradedreverselex",
            "degreereverselexicographic",
            "gradedreverselexicographic",
        ],
    },
];

/// Empty text means grevlex.
pub fn read_order(text: &str) -> Result<Order, Error> {
    let compact = text.replace(' ', "");
    let name = singular_order(&compact).unwrap_or(text);
    // Singular tells these two apart by case alone.
    match name.trim() {
        "" | "dp" => return Ok(Order::Grevlex),
        "Dp" => return Ok(Order::Grlex),
        _ => {}
    }
    match normalise(name).as_str() {
        "dp" => Err(ambiguous(
            text,
            "is neither of Singular’s dp (grevlex) and Dp (grlex)",
            &["grevlex", "grlex"],
        )),
        "revlex" => Err(ambiguous(
            text,
            "means grevlex in some places, and in others lex once you reverse the variables",
            &["grevlex", "lex"],
        )),
        "tdeg" => Err(ambiguous(
            text,
            "means grevlex in Maple, and grlex in some books",
            &["grevlex", "grlex"],
        )),
        "invlex" | "rp" => Err(refusal(format!(
            "{} is lex with the variables reversed. List them the other way round, and choose lex.",
            quote(name)
        ))),
        _ if name.contains('(') => order_with_arguments(name.trim()).ok_or_else(|| {
            refusal(format!(
                "{} is not an order. Write weights(1,2,3), elim(1), blocks(1,2) or \
                 matrix(1,1;1,0), with whole numbers below 2^31.",
                quote(name)
            ))
        }),
        _ => read_choice("order", ORDERS, name)
            .map_err(|unknown| refusal(unknown.message).offering(&unknown.names)),
    }
}

/// The `dp` of `(c,dp)`. Singular's c and C order the components of modules, which ideals lack.
fn singular_order(text: &str) -> Option<&str> {
    let inside = text.strip_prefix('(')?.strip_suffix(')')?;
    let order = inside
        .strip_prefix("c,")
        .or(inside.strip_prefix("C,"))
        .or(inside.strip_suffix(",c"))
        .or(inside.strip_suffix(",C"));
    Some(order.unwrap_or(inside))
}

/// `weights(1,2,3)`, `elim(1)`, `blocks(1,2)` or `matrix(1,1;1,0)`.
fn order_with_arguments(text: &str) -> Option<Order> {
    let (name, arguments) = text.strip_suffix(')')?.split_once('(')?;
    match normalise(name).as_str() {
        "weights" | "wp" => Some(Order::Weights(read_integers(arguments)?)),
        "elim" => Some(Order::Elimination(arguments.trim().parse().ok()?)),
        "blocks" => Some(Order::Blocks(read_integers(arguments)?)),
        "matrix" => {
            let rows = arguments.split(';').map(read_integers);
            Some(Order::Matrix(rows.collect::<Option<_>>()?))
        }
        _ => None,
    }
}

fn read_integers<T: FromStr>(text: &str) -> Option<Vec<T>> {
    text.split(',')
        .map(|number| number.trim().replace('−', "-").parse().ok())
        .collect()
}

fn refusal(message: String) -> Error {
    Error::of(Setting::Order, message)
}

fn ambiguous(text: &str, meanings: &str, names: &[&str]) -> Error {
    let message = format!(
        "{} {meanings}. Which is meant: {}?",
        quote(text),
        names.join(" or ")
    );
    refusal(message).offering(names)
}

/// Reads an order, and checks that it is one for so many variables.
pub fn read_order_for(text: &str, variables: usize) -> Result<Order, Error> {
    check_order(read_order(text)?, variables)
}

pub fn check_order(order: Order, variables: usize) -> Result<Order, Error> {
    if let Err(reason) = order.check(variables) {
        let message = format!("This order cannot be used: {reason}.");
        return Err(refusal(message).offering(&["grevlex"]));
    }
    Ok(order)
}

/// The name that links use.
pub fn order_name(order: &Order) -> String {
    match order {
        Order::Weights(weights) => format!("weights({})", weights.iter().join(",")),
        Order::Elimination(count) => format!("elim({count})"),
        Order::Blocks(sizes) => format!("blocks({})", sizes.iter().join(",")),
        Order::Matrix(rows) => {
            let rows = rows.iter().map(|row| row.iter().join(",")).join(";");
            format!("matrix({rows})")
        }
        _ => choice_of(ORDERS, order)
            .map_or("", |choice| choice.name)
            .to_owned(),
    }
}
