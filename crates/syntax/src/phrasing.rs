//! Where statements and arguments begin and end, before their meaning is looked at.

use super::token::{Kind, Token};
use super::vocabulary::{self, CHATTER, OPENERS};
use crate::{Error, Fix};

/// Lines and semicolons end a statement, and in Maple so does a colon.
pub(super) fn statements(tokens: &[Token]) -> impl Iterator<Item = &[Token]> {
    tokens
        .split(|token| token.is_break() || token.kind == Kind::Semicolon)
        .flat_map(|line| {
            let mut is_maple = line.first().is_some_and(|first| first.is_one_of(CHATTER));
            line.split(move |token| {
                is_maple |= token.kind == Kind::Define;
                is_maple && token.kind == Kind::Colon
            })
        })
}

/// Without a prompt, the word that leads into it, or a final stop. A heading leaves nothing.
pub(super) fn bare<'a>(tokens: &'a [Token], declared: &[String]) -> &'a [Token] {
    let tokens = match tokens {
        [words @ .., last]
            if last.kind == Kind::Colon && words.iter().all(|t| t.word().is_some()) =>
        {
            &[]
        }
        [rest @ .., last] if matches!(last.kind, Kind::Colon | Kind::Dot) => rest,
        all => all,
    };
    match strip_prompt(tokens) {
        [first, rest @ ..]
            if first.is_one_of(OPENERS)
                && declared
                    .iter()
                    .all(|name| Some(name.as_str()) != first.name()) =>
        {
            rest
        }
        all => all,
    }
}

/// A command's polynomials, and the variables and options after them.
pub(super) fn split_arguments<'a>(inside: &'a [Token], text: &str) -> (&'a [Token], &'a [Token]) {
    let written = |token: &Token| &text[token.span.clone()];
    let is_arithmetic = |token: &Token| {
        (token.is_operator() && token.kind != Kind::Slash) || written(token) == "=="
    };
    // `&&` is a comma too, but one that stays within the first argument.
    let mut arguments = inside.split(|token| token.kind == Kind::Comma && written(token) == ",");
    let first = arguments.next().map_or(0, <[Token]>::len);
    let more = arguments.take_while(|argument| {
        argument
            .first()
            .is_some_and(|first| first.kind != Kind::Star)
            && argument.iter().any(is_arithmetic)
    });
    inside.split_at(first + more.map(|argument| argument.len() + 1).sum::<usize>())
}

/// In `x = 1 y = 2` or `f = x g = y`, the side between two signs is two sides with only a space between.
pub(super) fn refuse_shared_line(
    sides: &[&[Token]],
    has_label: bool,
    text: &str,
) -> Result<(), Error> {
    for (place, side) in sides
        .iter()
        .enumerate()
        .take(sides.len() - 1)
        .skip(usize::from(!has_label))
    {
        let is_apart =
            |pair: &&[Token]| pair.iter().all(Token::is_operand) && !pair[0].touches(&pair[1]);
        let gap = match place {
            0 => side.windows(2).next_back().filter(|pair| {
                is_apart(pair) && pair[1].name().is_some_and(vocabulary::is_label_like)
            }),
            _ => side.windows(2).find(is_apart),
        };
        if let Some([before, after]) = gap {
            let fix = |label: &str, sign: &str| {
                Fix::editing(
                    label,
                    text,
                    vec![(after.span.start..after.span.start, sign.into())],
                )
            };
            let error = Error::at(
                &(before.span.start..after.span.end),
                "Two equations seem to meet here. Put a comma between them.",
            );
            return Err(error
                .with_fix(fix("Split here", ", "))
                .with_fix(fix("It is a product", "*")));
        }
    }
    Ok(())
}

/// `sage:`, `i1 :`, `o1 :` and `In[1]:=`.
fn strip_prompt(tokens: &[Token]) -> &[Token] {
    let is_prompt = |token: &Token| {
        let stem = |name: &'_ str| {
            name.trim_end_matches(|ch: char| ch.is_ascii_digit())
                .to_owned()
        };
        token.name().is_some_and(|name| {
            name == "sage" || (stem(name) != name && ["i", "o", "In"].contains(&&*stem(name)))
        })
    };
    match tokens {
        [prompt, mark, rest @ ..]
            if is_prompt(prompt) && matches!(mark.kind, Kind::Colon | Kind::Define) =>
        {
            rest
        }
        _ => tokens,
    }
}
