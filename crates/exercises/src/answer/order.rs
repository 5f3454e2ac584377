//! Answers that are monomial orders: `weights(1, 3)`, `grlex` or `lex with y > x`.

use algebra::Order;
use document::{Formula, Sentence, formula, sentence};
use itertools::Itertools;
use problem::InputError;
use syntax::{ORDERS, choice_of, order_name, quote};

use super::words::{blank_answer, is_blank, unreadable};
use crate::context::TaskContext;

/// An order, with the variables ranked in some way.
pub struct TypedOrder {
    pub order: Order,
    /// The variables, largest first.
    pub ranking: Vec<usize>,
}

impl TypedOrder {
    pub fn in_words(&self, context: &TaskContext) -> Sentence {
        let order = order_name(&self.order);
        let variables = self
            .ranking
            .iter()
            .map(|&place| context.notation.variable(place));
        if choice_of(ORDERS, &self.order).is_none() {
            return sentence!(
                "{order} on {variables}",
                order,
                variables = Formula::tuple(variables)
            );
        }
        let ranking = Formula::join(variables, &formula!(" > "));
        sentence!("{order} with {ranking}", order, ranking)
    }
}

pub fn read_order(context: &TaskContext, typed: &str) -> Result<TypedOrder, InputError> {
    if is_blank(typed) {
        return Err(blank_answer());
    }
    let text = typed
        .replace(r"\succ", ">")
        .replace('≻', ">")
        .replace('≺', "<")
        .replace('$', "");
    let (name, chain) = split_off_ranking(text.trim().trim_end_matches('.'));
    if name.is_empty() {
        return Err(unreadable("Name the order too, as in “lex with y > x”."));
    }
    let count = context.ring.variables();
    let name = as_weights(name).unwrap_or_else(|| name.to_owned());
    let order = syntax::read_order_for(&name, count).map_err(|error| unreadable(error.message))?;
    if chain.is_empty() {
        let ranking = (0..count).collect();
        return Ok(TypedOrder { order, ranking });
    }
    let ranking = read_ranking(&context.setup.variables, chain)?;
    if choice_of(ORDERS, &order).is_none() && !ranking.is_sorted() {
        return Err(unreadable(format!(
            "Weights and rows are for the variables as they are listed: {}. Leave the ranking out.",
            context.setup.variables.join(", ")
        )));
    }
    Ok(TypedOrder { order, ranking })
}

/// `weights(1,2)`, from `(1, 2)`, `w = [1, 2]` or `weight vector 1, 2`.
fn as_weights(name: &str) -> Option<String> {
    let name = name.to_lowercase();
    let rest = name.trim_start_matches(|ch: char| ch.is_alphabetic() || " =:".contains(ch));
    let words = &name[..name.len() - rest.len()];
    let numbers = rest.trim_matches(['(', ')', '[', ']', ' ']);
    let means_weights =
        words.contains("weight") || ["", "w", "ω"].contains(&words.trim_matches([' ', '=', ':']));
    let is_list = numbers
        .chars()
        .all(|ch| ch.is_ascii_digit() || " ,-".contains(ch));
    let numbers = numbers
        .split([',', ' '])
        .filter(|number| !number.is_empty())
        .join(",");
    (means_weights && is_list && !numbers.is_empty()).then(|| format!("weights({numbers})"))
}

/// `lex` and `y > x`, from `lex with y > x` or `lex (y > x)`.
fn split_off_ranking(text: &str) -> (&str, &str) {
    let Some(sign) = text.find(['>', '<']) else {
        return (text, "");
    };
    let is_in_name = |ch: char| ch.is_alphanumeric() || "_{}\\'".contains(ch);
    let before = text[..sign].trim_end().trim_end_matches(is_in_name);
    let name = before.trim_end_matches([' ', ',', ':', ';', '(']);
    let name = ["with", "where", "for"]
        .iter()
        .find_map(|word| name.strip_suffix(word))
        .unwrap_or(name);
    (
        name.trim_end_matches([' ', ',']),
        text[before.len()..].trim_end_matches(')'),
    )
}

fn read_ranking(variables: &[String], chain: &str) -> Result<Vec<usize>, InputError> {
    let names = syntax::read_variables(&chain.replace(['>', '<'], ",")).unwrap_or_default();
    let places = names
        .iter()
        .map(|name| variables.iter().position(|known| known == name));
    let ranking: Option<Vec<usize>> = places.collect();
    let has_both_signs = chain.contains('>') && chain.contains('<');
    let Some(mut ranking) = ranking.filter(|all| all.len() == variables.len() && !has_both_signs)
    else {
        return Err(unreadable(format!(
            "{chain} must rank each of the variables once, as in {example}.",
            chain = quote(chain),
            example = variables.join(" > ")
        )));
    };
    if chain.contains('<') {
        ranking.reverse();
    }
    Ok(ranking)
}
