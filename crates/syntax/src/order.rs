//! Monomial orders, under our names and those of other systems.

use algebra::Order;

use crate::choice::{Choice, choice_of, read_choice, squeeze};
use crate::feedback::{Error, Setting, offering, quote};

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
        summary: "Total degree first, then less of the smallest variable wins. Usually the fastest.",
        aliases: &[
            "degrevlex",
            "drl",
            "gradedreverselex",
            "degreereverselexicographic",
            "gradedreverselexicographic",
        ],
    },
];

pub fn read_order(text: &str) -> Result<Order, Error> {
    let ask = |meanings: &str, names: &[&str]| {
        let message = format!(
            "{} {meanings}. Which is meant: {}?",
            quote(text),
            names.join(" or ")
        );
        Err(offering(Error::of(Setting::Order, message), names))
    };
    // Singular's c and C order the components of modules, which ideals do not have.
    let compact = text.replace(' ', "");
    let inside = compact
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'));
    let text = inside.map_or(text, |inside| {
        ["c,", "C,"]
            .iter()
            .find_map(|c| inside.strip_prefix(c))
            .or([",c", ",C"].iter().find_map(|c| inside.strip_suffix(c)))
            .unwrap_or(inside)
    });
    match (text.trim(), squeeze(text).as_str()) {
        // Singular tells these two apart by case alone.
        ("" | "dp", _) => Ok(Order::Grevlex),
        ("Dp", _) => Ok(Order::Grlex),
        (_, "dp") => ask(
            "is neither of Singular’s dp (grevlex) and Dp (grlex)",
            &["grevlex", "grlex"],
        ),
        (_, "revlex") => ask(
            "means grevlex in some places, and in others lex once you reverse the variables",
            &["grevlex", "lex"],
        ),
        (_, "invlex" | "rp") => Err(Error::of(
            Setting::Order,
            format!(
                "{} is lex with the variables reversed. List them the other way round, and choose lex.",
                quote(text)
            ),
        )),
        (_, "tdeg") => ask(
            "means grevlex in Maple, and grlex in some books",
            &["grevlex", "grlex"],
        ),
        (text, _) if text.contains('(') => read_parameters(text),
        _ => read_choice("order", ORDERS, text).map_err(|unknown| {
            offering(Error::of(Setting::Order, unknown.message), &unknown.names)
        }),
    }
}

fn read_parameters(text: &str) -> Result<Order, Error> {
    fn list<T: std::str::FromStr>(text: &str) -> Option<Vec<T>> {
        text.split(',')
            .map(|number| number.trim().replace('−', "-").parse().ok())
            .collect()
    }
    let (name, inside) = text
        .strip_suffix(')')
        .and_then(|text| text.split_once('('))
        .unwrap_or_default();
    let order = match squeeze(name).as_str() {
        "weights" | "wp" => list(inside).map(Order::Weights),
        "elim" => inside.trim().parse().ok().map(Order::Elimination),
        "blocks" => list(inside).map(Order::Blocks),
        "matrix" => inside
            .split(';')
            .map(list)
            .collect::<Option<_>>()
            .map(Order::Matrix),
        _ => None,
    };
    let forms =
        "weights(1,2,3), elim(1), blocks(1,2) or matrix(1,1;1,0), with whole numbers below 2^31";
    order.ok_or_else(|| {
        Error::of(
            Setting::Order,
            format!("{} is not an order. Write {forms}.", quote(text)),
        )
    })
}

/// Reads an order, and checks that it is one for so many variables.
pub fn read_order_for(text: &str, variables: usize) -> Result<Order, Error> {
    check_order(read_order(text)?, variables)
}

pub fn check_order(order: Order, variables: usize) -> Result<Order, Error> {
    order.check(variables).map(|()| order).map_err(|error| {
        offering(
            Error::of(
                Setting::Order,
                format!("This order cannot be used: {error}."),
            ),
            &["grevlex"],
        )
    })
}

/// The name that links use.
pub fn order_name(order: &Order) -> String {
    fn list<T: ToString>(numbers: &[T]) -> String {
        numbers
            .iter()
            .map(T::to_string)
            .collect::<Vec<_>>()
            .join(",")
    }
    match order {
        Order::Weights(weights) => format!("weights({})", list(weights)),
        Order::Elimination(count) => format!("elim({count})"),
        Order::Blocks(sizes) => format!("blocks({})", list(sizes)),
        Order::Matrix(rows) => format!(
            "matrix({})",
            rows.iter()
                .map(|row| list(row))
                .collect::<Vec<_>>()
                .join(";")
        ),
        _ => choice_of(ORDERS, order)
            .map(|choice| choice.name.to_owned())
            .unwrap_or_default(),
    }
}
