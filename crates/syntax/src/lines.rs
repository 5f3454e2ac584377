//! Decides which line breaks end a polynomial, and drops the numbering of lines.

use num_rational::BigRational;
use num_traits::ToPrimitive;

use super::remarks::{Remarks, Topic};
use super::token::{Bracket, Kind, Token, Word};
use super::vocabulary;
use crate::Span;
use crate::feedback::quote;

/// Drops `1.`, `1)`, `(1)` or `(a)` at the start of lines that count up, and `(2.1)` set apart at their end.
pub(super) fn drop_numbering(tokens: Vec<Token>, text: &str, remarks: &mut Remarks) -> Vec<Token> {
    let mut leading: Vec<(u32, Span)> = Vec::new();
    let mut trailing: Vec<Span> = Vec::new();
    let mut start = 0;
    for line in tokens.split(Token::is_break) {
        if let Some((number, length)) =
            numbering(line).filter(|&(_, n)| line.len() > n && !line[n - 1].touches(&line[n]))
        {
            leading.push((number, start..start + length));
        }
        if let [.., before, open, number, close] = line {
            let is_apart =
                !before.touches(open) && !before.is_operator() && before.kind != Kind::Equals;
            let is_bracketed = open.kind == Kind::Open(Bracket::Round)
                && close.kind == Kind::Close(Bracket::Round);
            let is_far = text
                .get(before.span.end..open.span.start)
                .is_some_and(|gap| gap.chars().count() > 1);
            let is_tag = |number: &BigRational| {
                number.is_integer() || is_far || line.iter().any(|token| token.kind == Kind::Equals)
            };
            if is_apart
                && before.kind != Kind::Frac
                && is_bracketed
                && number.number().is_some_and(is_tag)
            {
                trailing.push(start + line.len() - 3..start + line.len());
            }
        }
        start += line.len() + 1;
    }
    let counts_up = leading
        .windows(2)
        .all(|pair| pair[0].0.checked_add(1) == Some(pair[1].0));
    let is_numbered =
        counts_up && (leading.len() > 1 || leading.first().is_some_and(|(number, _)| *number == 1));
    let mut is_dropped = vec![false; tokens.len()];
    for places in leading
        .into_iter()
        .filter(|_| is_numbered)
        .map(|(_, places)| places)
        .chain(trailing)
    {
        let written = &text[tokens[places.start].span.start..tokens[places.end - 1].span.end];
        remarks.say(Topic::LineNumbers, || {
            format!(
                "{} is read as the number of a line, not as a factor.",
                quote(written)
            )
        });
        is_dropped[places].fill(true);
    }
    tokens
        .into_iter()
        .zip(is_dropped)
        .filter_map(|(token, is_dropped)| (!is_dropped).then_some(token))
        .collect()
}

/// The number that opens `line`, and how many tokens it takes.
fn numbering(line: &[Token]) -> Option<(u32, usize)> {
    let kinds: Vec<&Kind> = line.iter().take(3).map(|token| &token.kind).collect();
    let letter = |word: &Word| {
        if let [letter @ b'a'..=b'h'] = word.name.as_bytes() {
            Some(u32::from(*letter))
        } else {
            None
        }
    };
    let (number, length) = match kinds[..] {
        [Kind::Word(word), Kind::Close(Bracket::Round), ..] => return Some((letter(word)?, 2)),
        [
            Kind::Open(Bracket::Round),
            Kind::Word(word),
            Kind::Close(Bracket::Round),
        ] => return Some((letter(word)?, 3)),
        [
            Kind::Number(number),
            Kind::Dot | Kind::Close(Bracket::Round),
            ..,
        ] => (number, 2),
        [
            Kind::Open(Bracket::Round),
            Kind::Number(number),
            Kind::Close(Bracket::Round),
        ] => (number, 3),
        _ => return None,
    };
    Some((number.to_u32().filter(|_| number.is_integer())?, length))
}

/// Removes the breaks inside a polynomial that runs over several lines, at one level of brackets.
pub(super) fn join_continued(
    tokens: Vec<Token>,
    text: &str,
    is_bracketed: bool,
    remarks: &mut Remarks,
) -> Vec<Token> {
    let is_punctuated = |pair: &[Token]| match pair[0].kind {
        Kind::Comma => is_bracketed || pair[1].is_break(),
        Kind::Semicolon => pair[1].is_break(),
        _ => false,
    };
    let uses_commas = tokens.windows(2).any(is_punctuated)
        || tokens.last().is_some_and(|t| t.kind == Kind::Semicolon);
    let mut line_has_equals = vec![false; tokens.len() + 1];
    for (at, token) in tokens.iter().enumerate().rev() {
        line_has_equals[at] =
            !token.is_separator() && (token.kind == Kind::Equals || line_has_equals[at + 1]);
    }

    let mut joined: Vec<Token> = Vec::with_capacity(tokens.len());
    let (mut item_indent, mut item_has_equals) = (0, false);
    let mut rest = tokens.into_iter().enumerate().peekable();
    let mut pause: Option<Token> = None;
    while let Some((at, token)) = rest.next() {
        if token.is_break() || token.kind == Kind::Gap {
            pause = if token.is_break() {
                Some(token)
            } else {
                pause.or(Some(token))
            };
            continue;
        }
        if let Some(pause) = pause
            .take()
            .or_else(|| wide_gap(joined.last()?, &token, text, remarks))
        {
            let indent = if let Kind::Break { indent } = pause.kind {
                Some(indent)
            } else {
                None
            };
            let continues = match (joined.last(), indent) {
                (None, _) => false,
                (Some(last), None) => !(last.is_operand() && token.is_operand()),
                (Some(last), Some(_)) if awaits_more(last) => true,
                (Some(last), Some(_)) if last.is_separator() || last.kind == Kind::Colon => false,
                (Some(last), Some(indent)) if token.kind == Kind::Minus => {
                    let continues = uses_commas
                        || indent > item_indent
                        || (item_has_equals && !line_has_equals[at]);
                    let is_spaced = rest.peek().is_some_and(|(_, next)| !token.touches(next));
                    remark_on_minus(
                        remarks,
                        last.span.end..token.span.start,
                        continues,
                        is_spaced,
                        is_bracketed,
                    );
                    continues
                }
                _ => token.is_operator() || matches!(token.kind, Kind::Equals | Kind::Comma),
            };
            if !continues {
                (item_indent, item_has_equals) = (indent.unwrap_or(item_indent), false);
                joined.push(Token {
                    kind: Kind::Break {
                        indent: item_indent,
                    },
                    span: pause.span,
                });
            }
        }
        item_has_equals = !token.is_separator() && (item_has_equals || token.kind == Kind::Equals);
        joined.push(token);
    }
    joined
}

/// Several spaces between two factors are how a PDF sets polynomials side by side.
fn wide_gap(last: &Token, next: &Token, text: &str, remarks: &mut Remarks) -> Option<Token> {
    let span = last.span.end..next.span.start;
    let gap = text
        .get(span.clone())
        .filter(|gap| gap.chars().all(char::is_whitespace))?
        .chars()
        .count();
    let is_factor =
        |token: &Token| token.is_operand() && !token.name().is_some_and(vocabulary::is_keyword);
    if gap < 2 || !is_factor(last) || !is_factor(next) || last.kind == Kind::Frac {
        return None;
    }
    let wording = |gap: &str, reading: &str, other: &str| {
        (
            format!(
                "{gap} before {} {reading}.",
                quote(&text[next.span.clone()])
            ),
            other.to_owned(),
        )
    };
    if gap == 2 {
        remarks
            .on(Topic::NarrowGap, || {
                wording(
                    "The two spaces",
                    "are read as a product",
                    "A new polynomial starts there",
                )
            })
            .edit(span, ", ");
        return None;
    }
    remarks
        .on(Topic::WideGap, || {
            wording(
                "The wide gap",
                "is read as the end of a polynomial",
                "It is a product",
            )
        })
        .edit(span.clone(), " ");
    Some(Token {
        kind: Kind::Gap,
        span,
    })
}

fn awaits_more(last: &Token) -> bool {
    last.is_operator()
        || matches!(
            last.kind,
            Kind::Equals | Kind::Define | Kind::Comma | Kind::Frac
        )
}

fn remark_on_minus(
    remarks: &mut Remarks,
    gap: Span,
    continues: bool,
    is_spaced: bool,
    is_bracketed: bool,
) {
    let wording = |reading: &str, other: &str| {
        (
            format!("A line that starts with a minus sign {reading}."),
            other.to_owned(),
        )
    };
    if continues && !is_bracketed {
        let wording = || {
            wording(
                "is read as continuing the line above",
                "Start a new polynomial there",
            )
        };
        remarks
            .on(Topic::JoinedLine, wording)
            .insert(gap.start, ",");
    } else if !continues && is_spaced {
        let wording = || wording("is read as a new polynomial", "Join it to the line above");
        remarks.on(Topic::SeparateLine, wording).edit(gap, " ");
    }
}
