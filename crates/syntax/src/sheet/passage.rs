//! Sorts a passage into what is read as polynomials, what declares the ring, and what is passed over.

use super::phrases::{Beside, Request, characteristic_named, request_in};
use super::statements::{Context, Statement, classify};
use super::words::{bare, order_named};
use super::{delimited, plain};
use crate::feedback::{Error, Span, quote};
use crate::lexer::Mask;
use crate::remarks::{Remarks, Topic};
use crate::statements::Declarations;
use crate::variables::read_variables;

/// Whether a text has words among its formulas, or marks them as LaTeX does.
pub(crate) fn is_passage(text: &str) -> bool {
    let has_formulas = delimited::formulas(text).is_some_and(|formulas| !formulas.is_empty());
    has_formulas || !plain::words(text).is_empty()
}

/// Whether what looks like the words of a passage are all declared variables, as `Area` may be.
pub(crate) fn has_only_these_words(text: &str, vars: &str) -> bool {
    let variables = read_variables(vars).unwrap_or_default();
    let is_variable = |word: &Span| {
        variables
            .iter()
            .any(|name| name == bare(&text[word.clone()]))
    };
    !text.contains(['$', '\\']) && plain::words(text).iter().all(is_variable)
}

/// Whether a line has neither polynomials, nor anything about their ring or its order.
pub fn says_nothing(line: &str) -> bool {
    let passage = Passage::of(line);
    let is_all_words = passage.mask.hidden.first() == Some(&(0..line.len()));
    is_all_words && passage.declarations.into_settings(&[]).is_empty()
}

/// The default is a text with no words in it.
#[derive(Default)]
pub(crate) struct Passage {
    pub mask: Mask,
    pub declarations: Declarations,
    pub remarks: Remarks,
    /// If the words ask for something that the formulas alone would get wrong.
    pub refusal: Option<Error>,
}

/// A formula, and the words between it and the one before.
struct Piece {
    words: Span,
    formula: Span,
    statement: Statement,
}

impl Passage {
    pub fn of(text: &str) -> Self {
        let mut passage = Self::default();
        let formulas = passage.find_formulas(text);
        let mut pieces = Vec::new();
        let mut end = 0;
        let next_starts = formulas
            .iter()
            .skip(1)
            .map(|next| next.start)
            .chain([text.len()]);
        for (formula, next_start) in formulas.iter().cloned().zip(next_starts) {
            let words = end..formula.start;
            end = formula.end;
            let beside = Beside::of(&text[words.clone()], &text[end..next_start]);
            let statement = match classify(&text[formula.clone()], beside.context()) {
                Statement::Name(names) if beside.names_parameters() => {
                    passage.declarations.parameters.extend(names);
                    Statement::Mention
                }
                Statement::Name(names)
                    if beside.asks_to_eliminate()
                        || continues_elimination(&pieces, &text[words.clone()]) =>
                {
                    passage.declarations.eliminated.extend(names);
                    Statement::Eliminated
                }
                statement => statement,
            };
            pieces.push(Piece {
                words,
                formula,
                statement,
            });
        }
        keep_listed_names(&mut pieces, text);
        passage.sort(pieces, text);
        passage
    }

    fn find_formulas(&mut self, text: &str) -> Vec<Span> {
        let marked = delimited::formulas(text).unwrap_or_default();
        let mut formulas = Vec::new();
        let mut end = 0;
        for formula in &marked {
            formulas.extend(unmarked_formulas(text, end..formula.inside.start));
            end = formula.inside.end;
            let inside = &text[formula.inside.clone()];
            // With commas between its polynomials, a formula's line breaks are those of its source.
            if formula.is_inline || inside.contains(',') {
                self.mask.on_one_line.push(formula.inside.clone());
            } else if !inside.contains("\\\\") && !inside.contains("\\cr") {
                self.remark_on_lines(&formula.inside, text);
            }
            let words = delimited::words_within(text, &formula.inside);
            formulas.extend(between(&words, formula.inside.clone(), text));
        }
        if marked.is_empty() {
            return between(&plain::words(text), 0..text.len(), text);
        }
        formulas.extend(unmarked_formulas(text, end..text.len()));
        formulas
    }

    /// LaTeX would set the lines of such a formula as one, but they are more often typed as a list.
    fn remark_on_lines(&mut self, formula: &Span, text: &str) {
        let inside = &text[formula.clone()];
        for (at, line_break) in inside.match_indices('\n') {
            let is_between_operands = inside[..at]
                .trim_end_matches([' ', '\r'])
                .ends_with(char::is_alphanumeric)
                && inside[at + 1..]
                    .trim_start_matches(' ')
                    .starts_with(char::is_alphanumeric);
            if is_between_operands {
                let start = formula.start + at;
                self.remarks
                    .offer(Topic::LineInList, "It goes on in the next line", || {
                        "Each line of the displayed formula is read as a polynomial.".to_owned()
                    })
                    .replace(start..start + line_break.len(), " ");
            }
        }
    }

    fn sort(&mut self, pieces: Vec<Piece>, text: &str) {
        let mut ranking = Vec::new();
        let mut shown_until = 0;
        let mut passed_from = 0;
        for Piece {
            formula, statement, ..
        } in pieces
        {
            match statement {
                Statement::Name(_) | Statement::Eliminated | Statement::Mention => continue,
                Statement::Contraction(kept) => self.declarations.kept = kept,
                Statement::Polynomials => {
                    self.hide(shown_until..formula.start, text);
                    shown_until = formula.end;
                }
                Statement::Ring(mut ring) => {
                    // A smaller ring is one that the problem mentions, and not the one that it is in.
                    if ring.variables.len() <= self.declarations.variables.len() {
                        ring.variables.clear();
                    }
                    self.declarations.override_with(ring);
                }
                Statement::Field(field) => self.declarations.field = Some(field),
                Statement::Ranking(names) if ranking.is_empty() => ranking = names,
                Statement::Ranking(_) => continue,
            }
            self.pass_over(passed_from..formula.start, text);
            passed_from = formula.end;
            // The reader of polynomials never sees a declaration, and so reports none of its comments.
            if shown_until != formula.end {
                let length = plain::without_comment(&text[formula.clone()]).len();
                self.remarks.pass_over(formula.start + length..formula.end);
            }
        }
        self.hide(shown_until..text.len(), text);
        self.pass_over(passed_from..text.len(), text);
        if ranking.len() >= self.declarations.variables.len() {
            self.declarations.variables = ranking;
        }
    }

    /// Mere punctuation stays, so that `$x +$ $y$` is still one polynomial.
    fn hide(&mut self, span: Span, text: &str) {
        let is_punctuation = |ch: char| ch.is_whitespace() || "$,;".contains(ch);
        if !text[span.clone()].chars().all(is_punctuation) {
            self.mask.hidden.push(span);
        }
    }

    fn pass_over(&mut self, span: Span, text: &str) {
        let words = &text[span.clone()];
        if !words.contains(char::is_alphanumeric) {
            return;
        }
        self.remarks.pass_over(span.clone());
        let shown = words.trim_matches(|ch: char| ch.is_whitespace() || "$,.".contains(ch));
        self.remarks.say(Topic::Words, || {
            format!(
                "Only the formulas are read. Words such as {} are passed over.",
                quote(shown)
            )
        });
        if self.declarations.order.is_none()
            && let Some(order) = order_named(words)
        {
            self.declarations.order = Some(order.to_owned());
        }
        if let Some(prime) = characteristic_named(words) {
            self.declarations.field = Some(prime);
        }
        let has_matrix = || text.contains("matrix}") && !text.contains("{vmatrix}");
        match request_in(words) {
            Some(Request::Elimination) if self.declarations.eliminated.is_empty() => {
                self.remarks.say(Topic::Elimination, || {
                    "The words speak of eliminating, but not in a way that is read. Name the variables in the tool for elimination.".to_owned()
                });
            }
            Some(Request::OfMatrix) if self.refusal.is_none() && has_matrix() => {
                let message = "A determinant or minors are not taken for words alone. Write det(M) or minors(2, M).";
                self.refusal = Some(Error::at(&span, message));
            }
            Some(Request::Construction(what, example)) => {
                self.remarks.say(Topic::Statement, || {
                    format!("The words speak of {what}, but only formulas are read. If the problem needs them, write {example}.")
                });
            }
            _ => {}
        }
    }
}

/// The `t` of "eliminate s and t".
fn continues_elimination(earlier: &[Piece], words: &str) -> bool {
    earlier
        .last()
        .is_some_and(|last| matches!(last.statement, Statement::Eliminated))
        && is_conjunction(words)
}

/// The parts of `whole` between `words`, other than those that are blank.
fn between(words: &[Span], whole: Span, text: &str) -> Vec<Span> {
    let starts = [whole.start]
        .into_iter()
        .chain(words.iter().map(|word| word.end));
    let ends = words.iter().map(|word| word.start).chain([whole.end]);
    let mut parts = Vec::new();
    for (start, end) in starts.zip(ends) {
        let is_beside_words = (start != whole.start, end != whole.end);
        parts.extend(cut_at_full_stops(start..end, is_beside_words, text));
    }
    parts.retain(|part| !text[part.clone()].trim().is_empty());
    parts
}

/// What stands next to words ends with its line or its sentence: the `3` of "Exercise 3" is no
/// part of the polynomial on the next line.
fn cut_at_full_stops(
    span: Span,
    (follows_words, precedes_words): (bool, bool),
    text: &str,
) -> Vec<Span> {
    let part = &text[span.clone()];
    let mut cuts = Vec::new();
    if follows_words {
        let first_end = [". ", "\n", "\r"]
            .iter()
            .filter_map(|end| part.find(end))
            .min();
        cuts.extend(
            first_end
                .filter(|&end| is_complete(&part[..end]))
                .map(|end| end + 1),
        );
    }
    if precedes_words {
        let last_end = [". ", "\n", "\r"]
            .iter()
            .filter_map(|end| part.rfind(end))
            .max();
        cuts.extend(
            last_end
                .filter(|&end| is_complete(&part[end..]))
                .map(|end| end + 1),
        );
    }
    cuts.dedup();
    let starts = [0].into_iter().chain(cuts.iter().copied());
    let ends = cuts.iter().copied().chain([part.len()]);
    starts
        .zip(ends)
        .map(|(start, end)| span.start + start..span.start + end)
        .collect()
}

/// Whether it stands by itself, and is not the beginning or the end of polynomials.
fn is_complete(part: &str) -> bool {
    !matches!(classify(part, Context::None), Statement::Polynomials)
}

/// Outside the marked formulas everything is words, but for arithmetic that was left unmarked.
fn unmarked_formulas(text: &str, span: Span) -> Vec<Span> {
    let is_mark = |ch: char| "$\\()[]".contains(ch);
    let outside = &text[span.clone()];
    let has_arithmetic = outside.contains(['^', '+', '=', '²']) || outside.contains(" - ");
    let has_ring =
        outside.contains(['ℚ', '𝔽']) || outside.contains("GF(") || outside.contains("Q[");
    if !has_arithmetic && !has_ring {
        return Vec::new();
    }
    let start = if span.start == 0 {
        0
    } else {
        span.end - outside.trim_start_matches(is_mark).len()
    };
    let end = span.start + outside.trim_end_matches('$').len();
    if start >= end {
        return Vec::new();
    }
    let words = plain::words(&text[start..end]).into_iter();
    let words: Vec<Span> = words
        .map(|word| start + word.start..start + word.end)
        .collect();
    between(&words, start..end, text)
}

/// In "generated by x and y² − 1", x is a polynomial like the other.
fn keep_listed_names(pieces: &mut [Piece], text: &str) {
    let count = pieces.len();
    for place in (1..count).chain((1..count).rev()) {
        let [before, after] = &mut pieces[place - 1..=place] else {
            continue;
        };
        if !is_conjunction(&text[after.words.clone()]) {
            continue;
        }
        match (&before.statement, &after.statement) {
            (Statement::Polynomials, Statement::Name(_)) => {
                after.statement = Statement::Polynomials
            }
            (Statement::Name(_), Statement::Polynomials) => {
                before.statement = Statement::Polynomials
            }
            _ => {}
        }
    }
    // With nothing else, the names are all that there is.
    if !pieces
        .iter()
        .any(|piece| matches!(piece.statement, Statement::Polynomials))
    {
        for piece in pieces {
            // A lone “a” is more likely the article.
            if matches!(&piece.statement, Statement::Name(names) if *names != ["a"]) {
                piece.statement = Statement::Polynomials;
            }
        }
    }
}

fn is_conjunction(words: &str) -> bool {
    let word = bare(words.trim_matches(|ch: char| ch.is_whitespace() || "$,\\()".contains(ch)));
    let is_known = ["and", "et", "und", "y", "e", "en"].contains(&word);
    !words.contains('.')
        && (word.is_empty() || is_known || (!word.is_ascii() && word.chars().count() == 1))
}
