//! Cuts an answer with numbers and points into tokens.

use document::greek;
use num_rational::BigRational;
use problem::InputError;
use syntax::{quote, read_number};

use super::words::unreadable;
use crate::context::TaskContext;

const LONGEST_ANSWER: usize = 20_000;
const LONGEST_NUMBER: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    /// With its digits as typed.
    Number(BigRational, String),
    ImaginaryUnit,
    /// The number that the field adjoins, such as `a`.
    Generator,
    Variable(usize),
    /// A name that is given to a point, with its `=`.
    Label,
    /// With its index.
    Root(u32),
    /// LaTeX's `\frac`.
    Fraction,
    /// What ends a point: "or", a semicolon, or the end of a line.
    Or,
    /// An operator, a bracket, a comma or `=`.
    Sign(char),
}

/// Other spellings, and what they stand for. Of two that begin alike, the longer comes first.
#[rustfmt::skip]
const SPELLINGS: &[(&str, &str)] = &[
    (r"\left", ""), (r"\rightarrow", "="), (r"\right", ""), (r"\quad", " "), (r"\qquad", " "),
    (r"\\", ";"), (r"\,", " "), (r"\;", " "), (r"\!", ""), (r"\ ", " "), ("$", " "),
    (r"\(", " "), (r"\)", " "), (r"\{", ";"), (r"\}", ";"), (r"\cup", ";"), (r"\lor", ";"),
    (r"\vee", ";"), ("∪", ";"), ("∨", ";"), ("||", ";"), (r"\land", ","), ("∧", ","), ("&&", ","),
    (r"\pm", "±"), (r"\mp", "∓"), ("+/-", "±"), ("+-", "±"), (r"\cdot", "*"), (r"\times", "*"),
    ("**", "^"), ("·", "*"), ("⋅", "*"), ("×", "*"), ("−", "-"), ("–", "-"), ("²", "^2"), ("³", "^3"),
    (r"\approx", "="), ("≈", "="), ("==", "="), ("->", "="), ("→", "="), (r"\to", "="), (":", "="),
    (r"\tfrac", r"\frac"), (r"\dfrac", r"\frac"), (r"\sqrt", "√"), ("V(I)", "V"), ("sqrtm", "√-"), ("sqrt", "√"),
    ("Sqrt", "√"), ("cbrt", "∛"),
];

pub fn tokens(context: &TaskContext, typed: &str) -> Result<Vec<Token>, InputError> {
    if typed.len() > LONGEST_ANSWER {
        return Err(unreadable("This is too long for a list of points."));
    }
    let mut text = without_text_commands(typed.trim().trim_end_matches('.'));
    for (spelling, plain) in SPELLINGS {
        text = text.replace(spelling, plain);
    }
    let mut tokens = Vec::new();
    let mut rest = text.as_str();
    while let Some(first) = rest.chars().next() {
        let mut length = first.len_utf8();
        match first {
            ';' | '\n' => tokens.push(Token::Or),
            '√' => tokens.push(Token::Root(2)),
            '∛' => tokens.push(Token::Root(3)),
            '∜' => tokens.push(Token::Root(4)),
            _ if "+-±∓*/^=,()[]{}".contains(first) => tokens.push(Token::Sign(first)),
            _ if first.is_whitespace() => {}
            _ if first.is_numeric() || first == '.' => {
                let follows_fraction = tokens
                    .iter()
                    .rev()
                    .take(2)
                    .any(|token| *token == Token::Fraction);
                let is_in_group = matches!(tokens.last(), Some(Token::Sign(_)));
                // In \frac12, each digit is a number.
                if first.is_ascii() && (!follows_fraction || is_in_group) {
                    length = number_length(rest);
                }
                tokens.push(number(&rest[..length])?);
            }
            _ => {
                let (token, taken) = word(context, rest)?;
                tokens.push(token);
                length = taken;
            }
        }
        rest = &rest[length..];
    }
    Ok(tokens)
}

/// Makes `\text{ or }` into ` or `, and `\mathrm{i}` into `i`.
fn without_text_commands(text: &str) -> String {
    let mut text = text.to_owned();
    for command in [r"\text{", r"\mathrm{", r"\mbox{"] {
        while let Some((before, after)) = text.split_once(command) {
            text = format!("{before} {}", after.replacen('}', " ", 1));
        }
    }
    text
}

fn number_length(text: &str) -> usize {
    let mut rest = text.trim_start_matches(|ch: char| ch.is_ascii_digit() || ch == '.');
    if let Some(exponent) = rest.strip_prefix("e-").or(rest.strip_prefix('e'))
        && exponent.starts_with(|ch: char| ch.is_ascii_digit())
    {
        rest = exponent.trim_start_matches(|ch: char| ch.is_ascii_digit());
    }
    text.len() - rest.len()
}

fn number(text: &str) -> Result<Token, InputError> {
    match read_number(text).filter(|_| text.len() <= LONGEST_NUMBER) {
        Some(number) => Ok(Token::Number(number, text.to_owned())),
        None => Err(not_a_number(text)),
    }
}

/// The token that a text begins with, and its length.
fn word(context: &TaskContext, text: &str) -> Result<(Token, usize), InputError> {
    if text.starts_with(r"\frac") {
        return Ok((Token::Fraction, r"\frac".len()));
    }
    let mut rest = text.strip_prefix('\\').unwrap_or(text);
    rest = rest.trim_start_matches(|ch: char| ch.is_alphanumeric() || ch == '_' || ch == '\'');
    if text[..text.len() - rest.len()].ends_with('_')
        && let Some((_, after)) = rest.split_once('}')
    {
        rest = after;
    }
    let word = &text[..text.len() - rest.len()];
    let mut name = syntax::composed(word).replace(['\\', '_', '{', '}'], "");
    if let Some(greek) = name.chars().next().and_then(greek::name_of) {
        name.replace_range(..name.ceil_char_boundary(1), greek);
    }
    let is_named = |known: &String| known.replace('_', "") == name;
    let generator = context.setup.field.generator();
    let token = if let Some(place) = context.setup.variables.iter().position(is_named) {
        Token::Variable(place)
    } else if generator.is_some_and(|generator| is_named(&generator.name)) {
        Token::Generator
    } else if !name.is_empty()
        && let Some(after) = rest.trim_start().strip_prefix('=')
    {
        // In x1 = 2, y1 = 3 the index only numbers the points.
        let stem = name.trim_end_matches(|ch: char| ch.is_ascii_digit() || ch == ',');
        return Ok(
            match context
                .setup
                .variables
                .iter()
                .position(|known| known == stem)
            {
                Some(place) => (Token::Variable(place), word.len()),
                None => (Token::Label, text.len() - after.len()),
            },
        );
    } else if ["i", "I", context.notation.imaginary_unit().as_str()].contains(&name.as_str()) {
        Token::ImaginaryUnit
    } else if name.eq_ignore_ascii_case("or") {
        Token::Or
    } else if name.eq_ignore_ascii_case("and") {
        Token::Sign(',')
    } else {
        return Err(not_a_number(
            &text[..text.ceil_char_boundary(word.len().max(1))],
        ));
    };
    Ok((token, word.len()))
}

fn not_a_number(text: &str) -> InputError {
    let text = quote(text);
    unreadable(format!(
        "{text} is not a number such as 2, -1/3, 1 + √2 or 3i."
    ))
}
