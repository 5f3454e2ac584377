//! Reads a formula that a lecturer typed in LaTeX.
//!
//! Only the commands that are known here pass, and they become a tree like any other. So nothing
//! that was typed reaches KaTeX or a LaTeX file as it stands.

use super::name::Name;
use super::sign::Sign;
use super::symbol::{Fence, Style, Symbol};
use super::tree::Formula;
use crate::greek;

const DEEPEST: usize = 12;

impl Formula {
    /// `None` unless all of it is understood.
    pub fn from_latex(tex: &str) -> Option<Self> {
        let mut reader = Reader {
            rest: tex,
            depth: 0,
        };
        let formula = reader.row()?;
        (reader.rest.is_empty() && !formula.text().trim().is_empty()).then_some(formula)
    }
}

struct Reader<'a> {
    rest: &'a str,
    depth: usize,
}

impl<'a> Reader<'a> {
    /// A command or a character, or nothing at the end.
    fn peek(&self) -> &'a str {
        let after_backslash = self.rest.strip_prefix('\\').unwrap_or(self.rest);
        let is_command = after_backslash.len() < self.rest.len();
        let letters = after_backslash
            .bytes()
            .take_while(u8::is_ascii_alphabetic)
            .count();
        let length = if is_command && letters > 0 {
            letters
        } else {
            after_backslash.chars().next().map_or(0, char::len_utf8)
        };
        &self.rest[..usize::from(is_command) + length]
    }

    fn next(&mut self) -> &'a str {
        self.rest = self.rest.trim_start();
        let token = self.peek();
        self.rest = &self.rest[token.len()..];
        token
    }

    /// Takes this token, if it is the next but for spaces.
    fn eat(&mut self, token: &str) -> bool {
        let before = self.rest;
        if self.next() != token {
            self.rest = before;
            return false;
        }
        true
    }

    /// Up to the end of a group or of a cell.
    fn row(&mut self) -> Option<Formula> {
        let mut parts = Vec::new();
        loop {
            if self.rest.starts_with(char::is_whitespace) {
                self.rest = self.rest.trim_start();
                parts.push(Sign::Space.into());
            }
            if matches!(self.peek(), "" | "}" | "&" | r"\\" | r"\end") {
                return Some(Formula::row(parts));
            }
            let base = self.atom(false)?;
            parts.push(self.with_scripts(base)?);
        }
    }

    fn with_scripts(&mut self, mut base: Formula) -> Option<Formula> {
        let mut above = Vec::new();
        let mut below = None;
        let mut has_exponent = false;
        loop {
            if self.eat("'") {
                above.push(Formula::Symbol(Symbol::find(r"\prime")?));
            } else if !has_exponent && self.eat("^") {
                has_exponent = true;
                above.push(self.argument()?);
            } else if below.is_none() && self.eat("_") {
                below = Some(self.argument()?);
            } else {
                break;
            }
        }
        if above.is_empty() && below.is_none() {
            return Some(base);
        }
        // Otherwise TeX could find two exponents in a row.
        if matches!(
            base,
            Formula::Row(_) | Formula::Power { .. } | Formula::Subscript { .. }
        ) || base.text().trim().is_empty()
        {
            base = base.styled(Style::Group);
        }
        if let Some(index) = below {
            base = base.subscript(index);
        }
        if !above.is_empty() {
            base = base.power(Formula::row(above));
        }
        Some(base)
    }

    /// A group, or else a single token.
    fn argument(&mut self) -> Option<Formula> {
        self.atom(true)
    }

    fn atom(&mut self, is_argument: bool) -> Option<Formula> {
        if self.depth == DEEPEST {
            return None;
        }
        self.depth += 1;
        let token = self.next();
        let atom = self.atom_from(token, is_argument);
        self.depth -= 1;
        atom
    }

    fn atom_from(&mut self, token: &str, is_argument: bool) -> Option<Formula> {
        let first = token.chars().next()?;
        if first.is_ascii_digit() {
            let more = self.rest.bytes().take_while(u8::is_ascii_digit).count();
            let (digits, rest) = self.rest.split_at(if is_argument { 0 } else { more });
            self.rest = rest;
            return Some(Formula::Number(format!("{token}{digits}")));
        }
        if let Some(style) = Style::named(token) {
            return self.styled(style);
        }
        match token {
            "{" => {
                let inside = self.row()?;
                self.eat("}").then_some(inside)
            }
            r"\frac" | r"\tfrac" | r"\dfrac" => Some(Formula::Coefficient {
                numerator: Box::new(self.argument()?),
                denominator: Box::new(self.argument()?),
                is_small: token != r"\dfrac",
            }),
            r"\sqrt" if self.eat("[") => {
                let index = self.next().parse().ok()?;
                self.eat("]").then_some(())?;
                Some(self.argument()?.root(index))
            }
            r"\sqrt" => Some(self.argument()?.square_root()),
            r"\text" | r"\textrm" | r"\mbox" => Some(Formula::Words(self.plain_words()?.into())),
            r"\pmod" => Some(Formula::row([
                Formula::Words(" (mod ".into()),
                self.argument()?,
                Sign::CloseParenthesis.into(),
            ])),
            r"\begin" => self.matrix(),
            // Brackets keep their usual size.
            r"\left" | r"\right" if self.eat(".") => Some(Formula::default()),
            r"\left" | r"\right" | r"\big" | r"\Big" | r"\bigl" | r"\bigr" => self.argument(),
            r"\displaystyle" => Some(Formula::default()),
            _ => single(token),
        }
    }

    fn styled(&mut self, style: Style) -> Option<Formula> {
        let body = self.argument()?;
        // These fonts have only letters.
        let text = body.text();
        let is_available = match style {
            Style::Blackboard | Style::Calligraphic => text.bytes().all(|b| b.is_ascii_uppercase()),
            Style::Fraktur | Style::Operator => text.bytes().all(|b| b.is_ascii_alphabetic()),
            _ => true,
        };
        is_available.then(|| body.styled(style))
    }

    /// `{words}`, with nothing in them that TeX gives a meaning.
    fn plain_words(&mut self) -> Option<&'a str> {
        self.eat("{").then_some(())?;
        let (words, rest) = self.rest.split_once('}')?;
        self.rest = rest;
        let is_plain = |ch: char| ch.is_ascii_alphanumeric() || " .,;:()-!?".contains(ch);
        words.chars().all(is_plain).then_some(words)
    }

    fn matrix(&mut self) -> Option<Formula> {
        let name = self.plain_words()?;
        let fence = Fence::ALL
            .into_iter()
            .find(|fence| fence.environment() == name)?;
        let mut rows = vec![Vec::new()];
        loop {
            let row = rows.last_mut()?;
            row.push(self.row()?);
            match self.next() {
                "&" if row.len() < fence.most_columns() => {}
                r"\\" => rows.push(Vec::new()),
                r"\end" if self.plain_words()? == name => break,
                _ => return None,
            }
        }
        rows.pop_if(|last| matches!(&last[..], [only] if only.text().trim().is_empty()));
        Some(Formula::Matrix { fence, rows })
    }
}

/// A letter or a sign that takes no argument.
fn single(token: &str) -> Option<Formula> {
    let token = match token {
        r"\leq" | r"\leqslant" => r"\le",
        r"\geq" | r"\geqslant" => r"\ge",
        r"\neq" => r"\ne",
        r"\ldots" | r"\dotsc" => r"\dots",
        r"\dotsb" => r"\cdots",
        r"\rightarrow" | r"\longrightarrow" => r"\to",
        r"\implies" => r"\Rightarrow",
        r"\iff" => r"\Leftrightarrow",
        r"\emptyset" => r"\varnothing",
        r"\lbrace" => r"\{",
        r"\rbrace" => r"\}",
        r"\lcm" | r"\LT" | r"\LM" | r"\LC" => &token[1..],
        r"\<" => r"\langle",
        r"\>" => r"\rangle",
        r"\:" | "~" => r"\;",
        r"\vert" | r"\lvert" | r"\rvert" => "|",
        r"\ast" => "*",
        r"\Q" | r"\R" | r"\C" | r"\Z" | r"\N" | r"\F" => return Some(blackboard(&token[1..])),
        "ℝ" => return Some(blackboard("R")),
        "ℤ" => return Some(blackboard("Z")),
        "ℕ" => return Some(blackboard("N")),
        other => other,
    };
    let first = token.chars().next()?;
    if token.len() == 1 && first.is_ascii_alphabetic() {
        return Some(Name::new(token).into());
    }
    let command = token
        .strip_prefix('\\')
        .filter(|name| greek::letter_of(name).is_some());
    if let Some(name) = command.or(greek::name_of(first)) {
        return Some(Name::new(name).into());
    }
    let sign = Sign::SPELLINGS
        .iter()
        .find(|(spelling, sign)| token == *spelling || token == sign.tex().trim_end());
    match sign {
        Some((_, sign)) => Some((*sign).into()),
        None => Symbol::find(token).map(Formula::Symbol),
    }
}

fn blackboard(letter: &str) -> Formula {
    Formula::from(Name::new(letter)).styled(Style::Blackboard)
}
