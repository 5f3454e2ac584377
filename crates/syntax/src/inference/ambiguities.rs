//! Remarks on variables that could have been read in another way.

use document::greek;
use itertools::Itertools;

use super::habits::{Habits, Occurrence};
use super::spelling::{is_usual_product, pieces};
use crate::remarks::{Remarks, Topic};
use crate::token::Word;

/// Remarks on a word that was read as the product of `variables`, if that was a guess.
pub(super) fn remark_on_word(
    occurrence: &Occurrence,
    variables: &[String],
    habits: &Habits,
    text: &str,
    remarks: &mut Remarks,
) {
    let name = &occurrence.word.name;
    if habits.has_doubtful_number(occurrence.word) {
        remark_on_number(occurrence, habits, text, remarks);
    } else if name.len() > 1 && name.chars().all(char::is_alphabetic) {
        remark_on_letters(occurrence, variables, habits, text, remarks);
    }
}

fn remark_on_number(occurrence: &Occurrence, habits: &Habits, text: &str, remarks: &mut Remarks) {
    let Occurrence { token, word, .. } = occurrence;
    let written = token.quoted(text);
    if habits.digits_are_powers {
        remarks
            .offer(Topic::DigitsAsPower, "It is a subscript", || {
                format!("The number in {written} is read as an exponent.")
            })
            .replace(token.span.clone(), with_sign_before_numbers(word, '_'));
    } else {
        remarks
            .offer(Topic::DigitsAsIndex, "It is an exponent", || {
                format!("The number in {written} is read as a subscript.")
            })
            .replace(token.span.clone(), with_sign_before_numbers(word, '^'));
    }
}

/// `x2y3` as `x^2y^3`.
fn with_sign_before_numbers(word: &Word, sign: char) -> String {
    let mut rewritten = String::new();
    for piece in pieces(word) {
        rewritten.push_str(piece.letters);
        if !piece.suffix.is_empty() {
            rewritten.push(sign);
            rewritten.push_str(piece.suffix);
        }
    }
    rewritten
}

fn remark_on_letters(
    occurrence: &Occurrence,
    variables: &[String],
    habits: &Habits,
    text: &str,
    remarks: &mut Remarks,
) {
    let token = occurrence.token;
    let name = occurrence.word.name.as_str();
    let is_spelt_out = token.written(text) == name;
    let is_long_greek = name.len() > 3 && greek::letter_of(name).is_some();
    if variables.len() == 1 && is_spelt_out && !is_long_greek {
        remarks
            .offer(Topic::LongName, "It is a product", || {
                format!("{} is read as one variable.", token.quoted(text))
            })
            .replace(token.span.clone(), name.chars().join("*"));
        return;
    }
    let is_split_into_letters = variables.len() == name.len();
    let stands_apart = text[..token.span.start].ends_with(' ')
        && occurrence
            .next
            .is_some_and(|next| next.is_operand() && !token.touches(next));
    let may_be_word = (name.len() > 2 && !is_usual_product(name))
        || (stands_apart && name.contains(['a', 'e', 'i', 'o', 'u']));
    if may_be_word && is_split_into_letters && !habits.all_stand_alone(name) {
        remarks.say(Topic::SplitName, || {
            format!(
                "{} is read as a product. If it is one variable, list it under Variables.",
                token.quoted(text)
            )
        });
    }
}

/// Copied from a PDF made by TeX, ⟨ and ⟩ often become h and i.
pub(super) fn remark_on_angles(text: &str, remarks: &mut Remarks) {
    let (Some(open), Some(close)) = (text.find('h'), text.rfind('i')) else {
        return;
    };
    let before = text[..open].trim_end();
    let after = text[close + 1..].trim();
    let encloses_all = (before.is_empty() || before.ends_with('=')) && matches!(after, "" | ".");
    if encloses_all && text.matches(['h', 'i']).count() == 2 && text.contains(',') {
        remarks
            .offer(Topic::AngleLetters, "They are the brackets ⟨ ⟩", || {
                "The first h and the last i are read as variables.".to_owned()
            })
            .replace(open..open + 1, "⟨")
            .replace(close..close + 1, "⟩");
    }
}

pub(super) fn remark_on_imaginary_unit(variables: &[String], remarks: &mut Remarks) {
    let has = |name: &str| variables.iter().any(|variable| variable == name);
    // Beside its neighbours in the alphabet, i is just another letter.
    if has("h") || has("j") {
        return;
    }
    let units = [("i", "QQ(i)"), ("I", "QQ[I]/(I^2+1)")];
    if let Some((unit, field)) = units.into_iter().find(|(unit, _)| has(unit)) {
        remarks
            .offer(Topic::ImaginaryUnit, "It is the imaginary unit", || {
                format!("{unit} is read as a variable, and not as the imaginary unit.")
            })
            .in_field(field);
    }
}
