//! Cuts a word such as `x2y` into the variables that it is the product of.

use crate::names::stem_of;
use crate::token::Word;

/// A variable within a word.
pub(super) struct Factor<'a> {
    pub variable: usize,
    /// The digits after it, if any.
    pub exponent: &'a str,
    /// Where the next factor begins.
    end: usize,
}

/// The factors, with long names preferred. On failure, gives the part that fits no variable.
pub(super) fn split<'a>(word: &'a Word, variables: &[String]) -> Result<Vec<Factor<'a>>, &'a str> {
    let name = word.name.as_str();
    // For each place, whether the rest of the word is a product of variables.
    let mut can_finish = vec![false; name.len() + 1];
    can_finish[name.len()] = true;
    for start in (0..name.len()).rev() {
        can_finish[start] = factors_at(word, start, variables).any(|factor| can_finish[factor.end]);
    }

    let mut factors = Vec::new();
    let mut start = 0;
    while start < name.len() {
        let best = factors_at(word, start, variables)
            .max_by_key(|factor| (can_finish[factor.end], variables[factor.variable].len()));
        let Some(factor) = best else {
            return Err(unknown_part(name, start, &can_finish));
        };
        start = factor.end;
        factors.push(factor);
    }
    // μ is never m times u.
    if word.is_greek && variables[factors[0].variable] != stem_of(name) {
        return Err(name);
    }
    Ok(factors)
}

/// For a name that is a product of `variables`, each one's place and exponent.
pub(crate) fn powers_in(word: &Word, variables: &[String]) -> Option<Vec<(usize, u32)>> {
    let mut powers = Vec::new();
    for Factor {
        variable, exponent, ..
    } in split(word, variables).ok()?
    {
        let exponent = if exponent.is_empty() {
            1
        } else {
            exponent.parse().unwrap_or(u32::MAX)
        };
        powers.push((variable, exponent));
    }
    Some(powers)
}

/// The factors that could begin at `start`.
fn factors_at<'a>(
    word: &'a Word,
    start: usize,
    variables: &[String],
) -> impl Iterator<Item = Factor<'a>> {
    (0..variables.len())
        .filter_map(move |variable| factor_at(word, start, variable, &variables[variable]))
}

fn factor_at<'a>(word: &'a Word, start: usize, variable: usize, name: &str) -> Option<Factor<'a>> {
    let rest = word.name[start..].strip_prefix(name)?;
    let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
    let exponent = &rest[..digits];
    let end = start + name.len() + digits;
    if !exponent.is_empty() {
        let is_subscript = !name.ends_with(char::is_alphabetic) || end > word.stem_length;
        // Nobody writes x^0 or x^1 this way, so x1 is a mistake where only x is declared.
        if is_subscript || exponent.starts_with('0') || exponent == "1" {
            return None;
        }
    }
    Some(Factor {
        variable,
        exponent,
        end,
    })
}

/// The part from `start` that fits no variable. A long word is more likely one unknown name.
fn unknown_part<'a>(name: &'a str, start: usize, can_finish: &[bool]) -> &'a str {
    if name.len() > 3 {
        return name;
    }
    let end = (start + 1..name.len()).find(|&end| can_finish[end]);
    &name[start..end.unwrap_or(name.len())]
}
