//! Messages for what is no polynomial, each with the usual way round it.

use crate::advice::Advice;
use crate::feedback::{Cause, Error, Fix, Setting, Span, quote};
use crate::token::{Kind, Token};

const ROOT: &str = "Of roots, only the square root of a rational number is read, as in sqrt(2).";
const INEQUALITY: &str = "An ideal describes equations, not inequalities.";
const VARIABLE_EXPONENT: &str = "An exponent must be a whole number, with no variable in it.";
const DOTS: &str = "Dots cannot be filled in. Write out every term; for 0.333… write 1/3.";

pub(crate) fn unexpected(token: &Token, text: &str) -> Error {
    let written = token.quoted(text);
    let message = match token.kind {
        Kind::Stray(ch) => return stray_character(ch, &token.span, text),
        Kind::Less | Kind::Greater => return stray_character('≤', &token.span, text),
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
        Kind::Number(_) | Kind::Root(_) | Kind::Word(_) | Kind::Group(..) => {
            format!("An operator is missing before {written}.")
        }
        _ => format!("{written} does not belong in a polynomial."),
    };
    Error::at(&token.span, message)
}

fn advised(span: &Span, message: impl Into<String>, advice: Advice) -> Error {
    Error::at(span, message).because(Cause::NoPolynomial(advice))
}

pub(crate) fn stray_character(ch: char, span: &Span, text: &str) -> Error {
    let written = quote(&text[span.clone()]);
    let code = u32::from(ch);
    let message = match ch {
        '≤' | '≥' | '⩽' | '⩾' => return advised(span, INEQUALITY, Advice::Inequality),
        '≠' => return advised(span, INEQUALITY, Advice::NotZero),
        '√' | '∛' => {
            return advised(span, ROOT, Advice::Root);
        }
        '|' => {
            let message = "An absolute value is not a polynomial.";
            return advised(span, message, Advice::AbsoluteValue);
        }
        '±' | '∓' => {
            format!("{written} gives two polynomials. Choose one, or enter their product.")
        }
        '…' | '⋯' => DOTS.to_owned(),
        'ⁿ' => VARIABLE_EXPONENT.to_owned(),
        '\'' => "A prime belongs to a variable, as in x'. For a derivative, write diff(f, x)."
            .to_owned(),
        '\u{FFFD}' => {
            "A character was lost here when the text was copied. Type it again.".to_owned()
        }
        _ if ch.is_alphabetic() => format!(
            "{written} (U+{code:04X}) is not a Latin or Greek letter without accents, so it \
             cannot be in a name."
        ),
        _ => format!("{written} (U+{code:04X}) has no meaning in a polynomial."),
    };
    Error::at(span, message)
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
    let message = format!("{} is a function, not part of a polynomial.", quote(name));
    let advice = match name.to_ascii_lowercase().as_str() {
        "sqrt" | "cbrt" | "root" => return advised(span, ROOT, Advice::Root),
        "sin" | "cos" | "tan" => Advice::Circle,
        "sinh" | "cosh" | "tanh" => Advice::Hyperbola,
        "abs" => Advice::AbsoluteValue,
        "mod" => {
            let advice = "To work modulo a prime, set the field to GF(p).";
            return Error::at(span, format!("{message} {advice}"));
        }
        _ => {
            let advice = "If its value is an unknown, give it a variable of its own.";
            return Error::at(span, format!("{message} {advice}"));
        }
    };
    advised(span, message, advice)
}

pub(crate) fn unknown_function(name: &str, span: &Span) -> Error {
    let message = format!(
        "{} is a function that is not known here. Put the polynomials that it gives in its place.",
        quote(name)
    );
    Error::at(span, message)
}

/// Said only where the reader of such arithmetic is not at hand, or of a list within a product.
pub(crate) fn list_as_polynomial(span: &Span, text: &str) -> Error {
    let written = quote(&text[span.clone()]);
    Error::at(
        span,
        format!("{written} is a list, where one polynomial is expected."),
    )
    .because(Cause::List)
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
    Error::at(span, message)
        .with_fix(Fix::new(label, Setting::Variables, extended.join(",")))
        .with_fix(make_parameter(name))
}

pub(crate) fn make_parameter(name: &str) -> Fix {
    let label = format!("Make {} a parameter", quote(name));
    Fix::new(label, Setting::Parameters, name)
}

pub(crate) fn variable_exponent(span: &Span) -> Error {
    Error::at(span, VARIABLE_EXPONENT)
}

pub(crate) fn fractional_exponent(span: &Span) -> Error {
    let message = "An exponent must be a whole number; a fraction makes it a root.";
    advised(span, message, Advice::Root)
}

pub(crate) fn negative_exponent(span: &Span) -> Error {
    let message = "A variable cannot have a negative exponent.";
    advised(span, message, Advice::Inverse)
}

pub(crate) fn variable_denominator(span: &Span) -> Error {
    let message = "A polynomial cannot have a variable in a denominator.";
    advised(span, message, Advice::Inverse)
}

pub(crate) fn quotient_ring(span: &Span) -> Error {
    let message =
        "For a quotient ring, declare the ring alone and add its relations to the polynomials.";
    Error::at(span, message)
}

pub(crate) fn substitution(name: &str, span: &Span) -> Error {
    let message = format!(
        "Nothing is substituted into {}. Use it with its own variables, or write the result out.",
        quote(name)
    );
    Error::at(span, message)
}
