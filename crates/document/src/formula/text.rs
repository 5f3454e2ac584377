//! A formula as plain text. A polynomial written so can be read back, here and by other systems.

use itertools::Itertools;

use super::name::Name;
use super::tree::Formula;

impl Formula {
    pub fn text(&self) -> String {
        let mut text = String::new();
        write(self, &mut text);
        text
    }
}

fn write(formula: &Formula, text: &mut String) {
    match formula {
        Formula::Row(parts) => {
            for part in parts {
                write(part, text);
            }
        }
        Formula::Sign(sign) => *text += sign.text(),
        Formula::Number(digits) => *text += digits,
        Formula::ShortenedNumber(first, last) => text.extend([first, "…", last]),
        Formula::Name(name) | Formula::Upright(name) | Formula::Bold(name) => {
            *text += name.as_str();
        }
        Formula::Monomial(powers) => write_monomial(powers, text),
        Formula::Product(factors) => {
            for (place, factor) in factors.iter().enumerate() {
                if place > 0 {
                    text.push('*');
                }
                write(factor, text);
            }
        }
        Formula::Power { base, exponent } => {
            write(base, text);
            text.push('^');
            write_bracketed_if_it_has(exponent, &[' ', '*', '^'], text);
        }
        Formula::Subscript { base, index } => {
            write(base, text);
            write(index, text);
        }
        Formula::Fraction {
            numerator,
            denominator,
        } => text.extend(["(", &numerator.text(), ")/(", &denominator.text(), ")"]),
        Formula::Coefficient {
            numerator,
            denominator,
            ..
        } => {
            // Singular would read a^2/3 as a power of 2/3.
            write_bracketed_if_it_has(numerator, &[' ', '^'], text);
            text.push('/');
            write_bracketed_if_it_has(denominator, &[' ', '^', '*'], text);
        }
        Formula::Root { index, body } => match index {
            2 => text.extend(["sqrt(", &body.text(), ")"]),
            3 => text.extend(["cbrt(", &body.text(), ")"]),
            _ => *text += &format!("({})^(1/{index})", body.text()),
        },
        Formula::Matrix { rows, .. } => {
            let entries = |row: &Vec<Formula>| row.iter().map(Formula::text).join(", ");
            text.extend(["[[", &rows.iter().map(entries).join("], ["), "]]"]);
        }
        Formula::Symbol(symbol) => *text += symbol.text(),
        Formula::Words(words) => *text += words,
        Formula::Summand(body)
        | Formula::Styled { body, .. }
        | Formula::Leading(body)
        | Formula::OfElement { body, .. }
        | Formula::Braced { body, .. } => write(body, text),
    }
}

fn write_monomial(powers: &[(Name, u32)], text: &mut String) {
    for (place, (name, exponent)) in powers.iter().enumerate() {
        if place > 0 {
            text.push('*');
        }
        *text += name.as_str();
        if *exponent > 1 {
            text.extend(["^", &exponent.to_string()]);
        }
    }
}

fn write_bracketed_if_it_has(formula: &Formula, characters: &[char], text: &mut String) {
    let inner = formula.text();
    if inner.contains(characters) {
        text.extend(["(", &inner, ")"]);
    } else {
        *text += &inner;
    }
}
