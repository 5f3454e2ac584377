//! The values of settings, under our names and those of other systems.

use algebra::Order;
use algebra::buchberger::{Criteria, Pair, Strategy};
use itertools::Itertools;
use syntax::{Choice, NumberField, quote};

use crate::feedback::{Fix, InputError};
use crate::key::Key;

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

pub const YES_OR_NO: &[Choice<bool>] = &[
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

/// Reads one of `choices`. Empty text means the first.
pub fn read_choice<T: Clone>(key: Key, choices: &[Choice<T>], text: &str) -> Result<T, InputError> {
    syntax::read_choice(key.name(), choices, text).map_err(|unknown| {
        let mut error = InputError::of(key, unknown.message);
        for name in unknown.names {
            error = error.with_fix(Fix::new(format!("Use {name}"), key, name));
        }
        error
    })
}

pub fn read_order(text: &str) -> Result<Order, InputError> {
    Ok(syntax::read_order(text)?)
}

/// Reads an order, and checks that it is one for so many variables.
pub fn read_order_for(text: &str, variables: usize) -> Result<Order, InputError> {
    Ok(syntax::read_order_for(text, variables)?)
}

pub fn check_order(order: Order, variables: usize) -> Result<Order, InputError> {
    Ok(syntax::check_order(order, variables)?)
}

pub fn read_field(text: &str) -> Result<NumberField, InputError> {
    Ok(syntax::read_field(text)?)
}

/// Reads pairs such as `1-2,2-3`.
pub fn read_picks(text: &str) -> Result<Vec<Pair>, InputError> {
    let mut picks = Vec::new();
    for item in list_items(text) {
        let Some(pair) = read_pair(item) else {
            let item = quote(item);
            return Err(bad_pick(
                &picks,
                format!("{item} is not a pair such as 1-3."),
            ));
        };
        picks.push(pair);
    }
    Ok(picks)
}

fn list_items(text: &str) -> impl Iterator<Item = &str> {
    text.split(',').filter(|item| !item.trim().is_empty())
}

fn read_pair(text: &str) -> Option<Pair> {
    let (first, second) = text.split_once('-')?;
    let i = read_place(first)?;
    let j = read_place(second)?;
    if i == j { None } else { Some(Pair::new(i, j)) }
}

/// Counted from 1 in the text, and from 0 in the result.
fn read_place(text: &str) -> Option<usize> {
    let number: u16 = text.trim().parse().ok()?;
    usize::from(number).checked_sub(1)
}

/// An error whose repair is to keep only the `good` picks.
pub fn bad_pick(good: &[Pair], message: String) -> InputError {
    let fix = Fix::new("Keep the choices before it", Key::Picks, write_picks(good));
    InputError::of(Key::Picks, message).with_fix(fix)
}

pub fn write_picks(picks: &[Pair]) -> String {
    picks
        .iter()
        .map(|pair| format!("{i}-{j}", i = pair.i + 1, j = pair.j + 1))
        .join(",")
}

/// Places counted from 1 in the text, and from 0 in the result.
pub fn read_places(key: Key, text: &str) -> Result<Vec<usize>, InputError> {
    let mut places = Vec::new();
    for item in list_items(text) {
        let Some(place) = read_place(item) else {
            let list = quote(text);
            let message = format!("{list} is not a list of divisors such as 2,1.");
            return Err(bad_places(key, message));
        };
        places.push(place);
    }
    Ok(places)
}

pub fn bad_places(key: Key, message: String) -> InputError {
    InputError::of(key, message).with_fix(Fix::new("Leave that out", key, ""))
}

pub fn write_places(places: &[usize]) -> String {
    places.iter().map(|place| place + 1).join(",")
}

/// An error whose repair is to unset the setting.
pub fn use_default(key: Key, message: String) -> InputError {
    InputError::of(key, message).with_fix(Fix::new("Use the default", key, ""))
}
