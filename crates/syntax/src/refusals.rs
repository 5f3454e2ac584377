//! Messages for what is no polynomial, each with the usual way round it.

use crate::feedback::{Error, Fix, Setting, Span, quote};
use crate::token::{Kind, Token};

const ROOT_TRICK: &str =
    "For a root such as √2, use a new variable s and add the polynomial s^2 - 2.";
const INVERSE_TRICK: &str = "For 1/x, use a new variable t and add the polynomial t*x - 1.";
const INEQUALITY: &str = "An ideal describes equations, not inequalities. Over the reals, f ≥ 0 \
    can be written f - s^2 with a new variable s.";
const VARIABLE_EXPONENT: &str = "An exponent must be a whole number, with no variable in it.";
const DOTS: &str = "Dots cannot be filled in. Write out every term; for 0.333… write 1/3.";

pub(crate) fn unexpected(token: &Token, text: &str) -> Error {
    let written = token.quoted(text);
    let message = match token.kind {
        Kind::Stray(ch) => stray_character(ch, &written),
        Kind::Greater if text[..token.span.start].contains(" with ") => {
            "To say which variable is largest, list them in order under Variables.".to_owned()
        }
        Kind::Less | Kind::Greater => INEQUALITY.to_owned(),
        Kind::Range => DOTS.to_owned(),
        Kind::Comma | Kind::Semicolon => format!(
            "This {written} is inside a polynomial. Is a closing bracket missing before it?"
        ),
        Kind::Colon => "For a division, write /.".to_owned(),
        Kind::Dot => "This full stop is not part of a number. For a product, write *.".to_owned(),
        Kind::Caret if token.span.is_empty() => "This exponent follows nothing.".to_owned(),
        Kind::Star | Kind::Slash | Kind::Caret => {
            format!("Something is missing before this {written}.")
        }
        Kind::Quoted(_) => "Leave out the quotation marks.".to_owned(),
        Kind::Number(_) | Kind::Word(_) | Kind::Group(..) => {
            format!("An operator is missing before {written}.")
        }
        _ => format!("{written} does not belong in a polynomial."),
    };
    Error::at(&token.span, message)
}

fn stray_character(ch: char, written: &str) -> String {
    let code = u32::from(ch);
    match ch {
        '≤' | '≥' | '⩽' | '⩾' => INEQUALITY.to_owned(),
        '≠' => "An ideal describes equations, not inequalities. For f ≠ 0, use a new variable t \
                and add t*f - 1."
            .to_owned(),
        '√' | '∛' => format!("A root (sqrt) is not part of a polynomial. {ROOT_TRICK}"),
        '|' => "An absolute value is not a polynomial. For |x|, use a new variable s and add \
                s^2 - x^2."
            .to_owned(),
        '±' | '∓' => {
            format!("{written} gives two polynomials. Choose one, or enter their product.")
        }
        '…' | '⋯' => DOTS.to_owned(),
        'ⁿ' => VARIABLE_EXPONENT.to_owned(),
        '\'' => "A prime cannot be part of a name. Use a subscript, as in x_1.".to_owned(),
        '\u{FFFD}' => {
            "A character was lost here when the text was copied. Type it again.".to_owned()
        }
        _ if ch.is_alphabetic() => format!(
            "{written} (U+{code:04X}) is not a Latin or Greek letter without accents, so it \
             cannot be in a name."
        ),
        _ => format!("{written} (U+{code:04X}) has no meaning in a polynomial."),
    }
}

/// A number straight after the factor that ends at `end`: often an exponent that copying lowered.
pub(crate) fn loose_number(number: &Token, end: usize, text: &str) -> Error {
    let gap = end.min(number.span.start)..number.span.start;
    let message = format!(
        "An operator is missing before {}. Is it an exponent or a factor?",
        number.quoted(text)
    );
    Error::at(&number.span, message)
        .with_fix(Fix::replacing("An exponent", text, &gap, "^"))
        .with_fix(Fix::replacing("A factor", text, &gap, "*"))
}

pub(crate) fn function(name: &str, span: &Span) -> Error {
    let advice = match name {
        "sqrt" | "cbrt" | "root" => ROOT_TRICK,
        "sin" | "cos" | "tan" => {
            "Use new variables s and c for the sine and cosine, and add s^2 + c^2 - 1."
        }
        "sinh" | "cosh" | "tanh" => {
            "Use new variables s and c for sinh and cosh, and add c^2 - s^2 - 1."
        }
        "abs" => "For abs(x), use a new variable s and add s^2 - x^2.",
        "mod" => "To work modulo a prime, set the field to GF(p).",
        _ => "If its value is an unknown, give it a variable of its own.",
    };
    Error::at(
        span,
        format!("“{name}” is a function, not part of a polynomial. {advice}"),
    )
}

pub(crate) fn undeclared(name: &str, span: &Span, variables: &[String]) -> Error {
    let message = if name.eq_ignore_ascii_case("pi") {
        "π (pi) is not a rational number, so it cannot be a coefficient. It can be a variable."
            .to_owned()
    } else {
        format!(
            "{} is not one of the variables ({}).",
            quote(name),
            variables.join(", ")
        )
    };
    let mut extended = variables.to_vec();
    extended.push(name.to_owned());
    let label = format!("Add {} to the variables", quote(name));
    Error::at(span, message).with_fix(Fix::new(label, Setting::Variables, extended.join(",")))
}

pub(crate) fn variable_exponent(span: &Span) -> Error {
    Error::at(span, VARIABLE_EXPONENT)
}

pub(crate) fn fractional_exponent(span: &Span) -> Error {
    Error::at(
        span,
        format!("An exponent must be a whole number; a fraction makes it a root. {ROOT_TRICK}"),
    )
}

pub(crate) fn negative_exponent(span: &Span) -> Error {
    Error::at(
        span,
        format!("A variable cannot have a negative exponent. {INVERSE_TRICK}"),
    )
}

pub(crate) fn variable_denominator(span: &Span) -> Error {
    Error::at(
        span,
        format!("A polynomial cannot have a variable in a denominator. {INVERSE_TRICK}"),
    )
}
