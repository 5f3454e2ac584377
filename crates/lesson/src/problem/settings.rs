//! The values of settings, under our names and those of other systems.

use algebra::buchberger::{Criteria, Pair, Strategy};
use algebra::{Order, PrimeField};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::Zero;
use serde::{Deserialize, Serialize};

use super::Key;
use crate::feedback::quote;
use crate::{Fix, InputError};

/// One value of a setting that has few.
pub struct Choice<T> {
    pub value: T,
    /// What links and files say.
    pub name: &'static str,
    /// What the page says.
    pub label: &'static str,
    pub summary: &'static str,
    /// Other spellings, in lower case and without spaces or punctuation.
    aliases: &'static [&'static str],
}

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

/// `None` stands for manual choice.
pub const STRATEGIES: &[Choice<Option<Strategy>>] = &[
    Choice {
        value: Some(Strategy::First),
        name: "first",
        label: "first in queue",
        summary: "The pair that has waited longest.",
        aliases: &["fifo", "oldest"],
    },
    Choice {
        value: Some(Strategy::Normal),
        name: "normal",
        label: "smallest lcm",
        summary: "Buchberger’s normal strategy.",
        aliases: &[],
    },
    Choice {
        value: Some(Strategy::Sugar),
        name: "sugar",
        label: "least sugar",
        summary: "The lowest degree, had the input been made homogeneous. Often best for lex.",
        aliases: &[],
    },
    Choice {
        value: None,
        name: "manual",
        label: "my choice",
        summary: "Click any waiting pair.",
        aliases: &[],
    },
];

pub const CRITERIA: &[Choice<Criteria>] = &[
    Choice {
        value: Criteria::None,
        name: "none",
        label: "none",
        summary: "Divide every pair.",
        aliases: &["off"],
    },
    Choice {
        value: Criteria::Coprime,
        name: "coprime",
        label: "coprime",
        summary: "Skip a pair whose leading monomials share no variable.",
        aliases: &["product"],
    },
    Choice {
        value: Criteria::Chain,
        name: "chain",
        label: "coprime and chain",
        summary: "Also skip a pair that two finished pairs cover.",
        aliases: &[],
    },
    Choice {
        value: Criteria::GebauerMoeller,
        name: "gm",
        label: "Gebauer–Möller",
        summary: "Both criteria, applied as soon as an element arrives.",
        aliases: &["gebauermöller", "gebauermoeller", "gebauermoller"],
    },
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Operation {
    Compare,
    Sum,
    Product,
    Intersect,
    Quotient,
    Saturate,
    Split,
}

const fn operation(
    value: Operation,
    [name, label, summary]: [&'static str; 3],
    aliases: &'static [&'static str],
) -> Choice<Operation> {
    Choice {
        value,
        name,
        label,
        summary,
        aliases,
    }
}

pub const OPERATIONS: &[Choice<Operation>] = &[
    operation(
        Operation::Compare,
        [
            "compare",
            "compare",
            "Are they equal, or is one contained in the other?",
        ],
        &["equal", "contained", "contains"],
    ),
    operation(
        Operation::Sum,
        ["sum", "sum", "The solutions that both have."],
        &[],
    ),
    operation(
        Operation::Product,
        [
            "product",
            "product",
            "The solutions of either, by multiplying generators.",
        ],
        &[],
    ),
    operation(
        Operation::Intersect,
        [
            "intersect",
            "intersection",
            "The polynomials that lie in both.",
        ],
        &["intersection"],
    ),
    operation(
        Operation::Quotient,
        [
            "quotient",
            "quotient",
            "What takes J into I, when it multiplies it.",
        ],
        &["colon"],
    ),
    operation(
        Operation::Saturate,
        [
            "saturate",
            "saturation",
            "Removes the solutions of J from those of I.",
        ],
        &["saturation"],
    ),
    operation(
        Operation::Split,
        [
            "split",
            "split",
            "Breaks the solutions of I into pieces, by factoring.",
        ],
        &[],
    ),
];

pub(crate) const YES_OR_NO: &[Choice<bool>] = &[
    Choice {
        value: false,
        name: "no",
        label: "no",
        summary: "",
        aliases: &["false", "off", "0"],
    },
    Choice {
        value: true,
        name: "yes",
        label: "yes",
        summary: "",
        aliases: &["true", "on", "1"],
    },
];

/// The entry for a value, if it has one.
pub fn choice_of<T: PartialEq>(
    choices: &'static [Choice<T>],
    value: &T,
) -> Option<&'static Choice<T>> {
    choices.iter().find(|choice| choice.value == *value)
}

/// Reads one of `choices`. Empty text means the first.
pub(crate) fn read_choice<T: Clone>(
    key: Key,
    choices: &[Choice<T>],
    text: &str,
) -> Result<T, InputError> {
    let plain = squeeze(text);
    let matches = |c: &&Choice<T>| {
        text.trim().is_empty() || c.name == plain || c.aliases.contains(&plain.as_str())
    };
    choices
        .iter()
        .find(matches)
        .map(|choice| choice.value.clone())
        .ok_or_else(|| {
            let names: Vec<&str> = choices.iter().map(|choice| choice.name).collect();
            let message = format!(
                "{} is not a value of “{}”. Choose from {}.",
                quote(text),
                key.name(),
                names.join(", ")
            );
            offering(InputError::of(key, message), &names)
        })
}

fn offering(error: InputError, names: &[&str]) -> InputError {
    let fixes = names
        .iter()
        .map(|name| Fix::new(format!("Use {name}"), error.key, *name))
        .collect();
    InputError { fixes, ..error }
}

fn squeeze(text: &str) -> String {
    text.chars()
        .filter(|c| c.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

pub(crate) fn read_order(text: &str) -> Result<Order, InputError> {
    let ask = |meanings: &str, names: &[&str]| {
        let message = format!(
            "{} {meanings}. Which is meant: {}?",
            quote(text),
            names.join(" or ")
        );
        Err(offering(InputError::of(Key::Order, message), names))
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
        (_, "invlex" | "rp") => Err(InputError::of(
            Key::Order,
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
        _ => read_choice(Key::Order, ORDERS, text),
    }
}

fn read_parameters(text: &str) -> Result<Order, InputError> {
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
        InputError::of(
            Key::Order,
            format!("{} is not an order. Write {forms}.", quote(text)),
        )
    })
}

/// Reads an order, and checks that it is one for so many variables.
pub fn read_order_for(text: &str, variables: usize) -> Result<Order, InputError> {
    check_order(read_order(text)?, variables)
}

pub(crate) fn check_order(order: Order, variables: usize) -> Result<Order, InputError> {
    order.check(variables).map(|()| order).map_err(|error| {
        offering(
            InputError::of(Key::Order, format!("This order cannot be used: {error}.")),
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

/// The field of coefficients.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum FieldName {
    Rationals,
    Prime(u32),
}

impl std::fmt::Display for FieldName {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Rationals => write!(f, "QQ"),
            Self::Prime(prime) => write!(f, "GF({prime})"),
        }
    }
}

pub fn read_field(text: &str) -> Result<FieldName, InputError> {
    let refuse = |message: String| Err(offering(InputError::of(Key::Field, message), &["QQ"]));
    let plain = squeeze(&crate::read::plain_letters(text).replace("\\mathbb", ""));
    let (name, rest) = plain.split_at(
        plain
            .find(|c: char| c.is_ascii_digit())
            .unwrap_or(plain.len()),
    );
    let digits = rest.trim_end_matches('z');
    let is_one_number = text
        .split(|c: char| !c.is_numeric())
        .filter(|run| !run.is_empty())
        .count()
        == 1
        && digits.bytes().all(|byte| byte.is_ascii_digit())
        && !text.contains(['-', '−']);
    const MODULAR: &[&str] = &[
        "",
        "gf",
        "f",
        "ff",
        "z",
        "zz",
        "zmod",
        "mod",
        "char",
        "finitefield",
        "integers",
    ];
    match (name, digits) {
        ("q" | "qq" | "rational" | "rationals" | "rationalfield", "") | ("" | "char", "0") => {
            Ok(FieldName::Rationals)
        }
        _ if text.trim().is_empty() => Ok(FieldName::Rationals),
        ("r" | "rr" | "c" | "cc" | "real" | "reals" | "complex", "") => refuse(format!(
            "Arithmetic here is exact, so use QQ for {}: rational input has the same basis over the reals and the \
             complex numbers.",
            quote(text)
        )),
        ("z" | "zz" | "integers", "") => {
            refuse("The integers are not a field. Use QQ, or GF(p) for a prime p.".into())
        }
        _ if MODULAR.contains(&name) && is_one_number => {
            match digits.parse().ok().filter(|&p| p < PrimeField::BOUND) {
                Some(prime) if PrimeField::new(prime).is_some() => Ok(FieldName::Prime(prime)),
                Some(other) => refuse(format!("GF(p) needs a prime p, and {other} is not prime.")),
                None => refuse("The prime must be below the limit of 2^31 = 2,147,483,648.".into()),
            }
        }
        _ => refuse(format!(
            "{} is not a field that is known here. Use QQ, or GF(p) for a prime p.",
            quote(text)
        )),
    }
}

pub(crate) fn read_picks(text: &str) -> Result<Vec<Pair>, InputError> {
    let read_pair = |pick: &str| {
        let place = |number: &str| {
            number
                .trim()
                .parse::<u16>()
                .ok()?
                .checked_sub(1)
                .map(usize::from)
        };
        let (a, b) = pick.split_once('-')?;
        Some(Pair::new(place(a)?, place(b)?)).filter(|pair| pair.i != pair.j)
    };
    let mut picks = Vec::new();
    for pick in text.split(',').filter(|pick| !pick.trim().is_empty()) {
        let pair = read_pair(pick).ok_or_else(|| {
            bad_pick(
                &picks,
                format!("{} is not a pair such as 1-3.", quote(pick)),
            )
        })?;
        picks.push(pair);
    }
    Ok(picks)
}

pub(crate) fn bad_pick(good: &[Pair], message: String) -> InputError {
    InputError::of(Key::Picks, message).with_fix(Fix::new(
        "Keep the choices before it",
        Key::Picks,
        write_picks(good),
    ))
}

pub fn write_picks(picks: &[Pair]) -> String {
    picks
        .iter()
        .map(|pair| format!("{}-{}", pair.i + 1, pair.j + 1))
        .collect::<Vec<_>>()
        .join(",")
}

/// Places counted from 1 in the text, and from 0 in the result.
pub(crate) fn read_places(key: Key, text: &str) -> Result<Vec<usize>, InputError> {
    let places = text
        .split(',')
        .filter(|place| !place.trim().is_empty())
        .map(|place| usize::from(place.trim().parse::<u16>().ok()?).checked_sub(1));
    places.collect::<Option<_>>().ok_or_else(|| {
        bad_places(
            key,
            format!("{} is not a list of divisors such as 2,1.", quote(text)),
        )
    })
}

pub(crate) fn bad_places(key: Key, message: String) -> InputError {
    InputError::of(key, message).with_fix(Fix::new("Leave that out", key, ""))
}

pub fn write_places(places: &[usize]) -> String {
    places
        .iter()
        .map(|place| (place + 1).to_string())
        .collect::<Vec<_>>()
        .join(",")
}

/// An integer, a decimal or a fraction.
pub fn read_number(text: &str) -> Option<BigRational> {
    let decimal = |text: &str| {
        let (whole, places) = text.trim().split_once('.').unwrap_or((text.trim(), ""));
        let digits = [whole, places].concat();
        let is_plain = digits.len() <= 200
            && !digits.contains('_')
            && places.bytes().all(|byte| byte.is_ascii_digit());
        Some(BigRational::new(
            digits.parse().ok().filter(|_| is_plain)?,
            BigInt::from(10).pow(places.len() as u32),
        ))
    };
    let text = text.replace(['−', '–'], "-");
    let (above, below) = text.split_once('/').unwrap_or((&text, "1"));
    Some(decimal(above)? / decimal(below).filter(|below| !below.is_zero())?)
}
