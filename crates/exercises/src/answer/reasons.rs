//! Answers of yes or no that give their reason, as in `no: x + 1`.

use algebra::buchberger::Pair;
use document::DisplayPolynomial;
use problem::InputError;

use super::polynomials::read_polynomial;
use super::words::{is_blank, read_yes_or_no, unreadable};
use crate::context::TaskContext;

/// The first word, and the reason after it.
pub fn split_reason(text: &str) -> (&str, &str) {
    let text = text.trim_start();
    let reason = text.trim_start_matches(char::is_alphabetic);
    let word = &text[..text.len() - reason.len()];
    let reason = reason.strip_prefix([':', ',', ';', '.']).unwrap_or(reason);
    (word, reason.strip_prefix(' ').unwrap_or(reason))
}

/// Whether it says yes, and the normal form.
pub fn read_with_normal_form(
    context: &TaskContext,
    text: &str,
) -> Result<(bool, DisplayPolynomial), InputError> {
    let (word, reason) = split_reason(text);
    let says_yes = read_yes_or_no(word)?;
    if is_blank(reason) {
        return Err(unreadable("Give the normal form too, as in “no: x + 1”."));
    }
    Ok((says_yes, read_reason(context, reason)?))
}

/// A pair with the remainder of its S-polynomial, or `None` for yes.
pub fn read_failing_pair(
    context: &TaskContext,
    text: &str,
) -> Result<Option<(Pair, DisplayPolynomial)>, InputError> {
    let (word, reason) = split_reason(text);
    if read_yes_or_no(word)? {
        return Ok(None);
    }
    let count = context.generators.len();
    let Some((numbers, remainder)) = pair_at_start(reason) else {
        return Err(unreadable(
            "Give a pair that fails and then its remainder, as in “f1, f2: x - y”.",
        ));
    };
    let [first, second] = numbers;
    if first == second || numbers.iter().any(|number| !(1..=count).contains(number)) {
        return Err(unreadable(format!(
            "A pair is two different ones of polynomials 1 to {count}."
        )));
    }
    Ok(Some((
        Pair::new(first - 1, second - 1),
        read_reason(context, remainder)?,
    )))
}

/// A repair would be to the reason alone, and would lose the rest.
fn read_reason(context: &TaskContext, text: &str) -> Result<DisplayPolynomial, InputError> {
    // As in “the normal form is 0”.
    let text = text.rsplit_once(" is ").map_or(text, |(_, value)| value);
    read_polynomial(context, text).map_err(|error| unreadable(error.message))
}

/// The two numbers of `S(f1, f2) =`, `(g_1, g_2):` or `1-2,`, and what follows.
fn pair_at_start(text: &str) -> Option<([usize; 2], &str)> {
    let mut rest = text;
    let mut numbers = [0; 2];
    for number in &mut numbers {
        rest = rest.trim_start_matches(|ch: char| ch.is_alphabetic() || " $(_{},-–".contains(ch));
        let after = rest.trim_start_matches(char::is_numeric);
        *number = syntax::composed(&rest[..rest.len() - after.len()])
            .parse()
            .ok()?;
        rest = after;
    }
    let rest = rest.trim_start_matches([' ', '}', ')', '$']);
    let marks = [":", ",", ";", "=", "->", "→", "leaves", "gives"];
    let remainder = marks.iter().find_map(|mark| rest.strip_prefix(mark))?;
    (!is_blank(remainder)).then_some((numbers, remainder))
}
