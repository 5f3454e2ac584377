//! Variables, order and field, where pasted code states them.

use num_traits::ToPrimitive;

use super::remarks::Remarks;
use super::token::{Bracket, Kind, Token, span_of};
use super::vocabulary::{FIELD_MAKERS, RING_MAKERS};
use super::{lexer, variables};
use crate::Error;
use crate::order::read_order;

#[derive(Clone, Debug, Default)]
pub(super) struct Declarations {
    pub variables: Vec<String>,
    pub order: Option<String>,
    pub field: Option<String>,
    ring_name: Option<String>,
}

/// Fields whose name can stand before `[x, y]`. Over all but ZZ, rational input has the basis it has over QQ.
const FIELDS: &[&str] = &["QQ", "ZZ", "RR", "CC", "RationalField", "Rationals"];

/// What people call a field that they have declared before, or leave open.
const FIELD_NAMES: &[&str] = &["k", "K", "kk", "F"];

impl Declarations {
    pub fn is_ring_name(&self, name: &str) -> bool {
        self.ring_name.as_deref() == Some(name)
    }

    /// Takes a statement that declares a ring or symbols. Returns false if it is something else.
    pub fn take_ring(&mut self, tokens: &[Token], text: &str) -> Result<bool, Error> {
        let equals = tokens
            .iter()
            .position(|token| matches!(token.kind, Kind::Equals | Kind::Define));
        let (left, right) =
            equals.map_or((&[][..], tokens), |at| (&tokens[..at], &tokens[at + 1..]));
        let right = match right {
            [_, dot, rest @ ..] if dot.kind == Kind::Dot => rest,
            all => all,
        };
        match (left, right) {
            ([name], [field, ..])
                if name.is_one_of(FIELD_NAMES)
                    && field.is_one_of(&[FIELDS, FIELD_MAKERS].concat())
                    && !right.last().is_some_and(is_square) =>
            {
                self.field = Some(text[span_of(right)].to_owned());
                return Ok(true);
            }
            (_, [field @ .., names, slash, _])
                if slash.kind == Kind::Slash && is_bracketed_ring(field, names) =>
            {
                return Err(Error::at(
                    &slash.span,
                    "For a quotient ring, declare the ring alone and add its relations to the polynomials.",
                ));
            }
            ([keyword, _], _) if keyword.is_one_of(&["ring"]) => {
                self.take_singular_ring(right, text)?
            }
            (_, [maker, arguments])
                if maker.is_one_of(RING_MAKERS) && arguments.contents().is_some() =>
            {
                let earlier = std::mem::take(&mut self.variables);
                self.take_options(&right[1..], text)?;
                if maker.is_one_of(&["symbols", "Symbol", "var"]) {
                    self.variables.retain(|name| !earlier.contains(name));
                    self.variables.splice(0..0, earlier);
                    variables::check_count(&self.variables, &span_of(tokens))?;
                } else if maker.is_one_of(&["PolynomialRing"]) {
                    self.assume_order("grevlex");
                }
            }
            (_, [field @ .., names]) if is_bracketed_ring(field, names) => {
                self.take_options(
                    if field.len() == 1
                        && (field[0].is_one_of(FIELD_NAMES) || field[0].is_one_of(&["R", "C"]))
                    {
                        &right[1..]
                    } else {
                        right
                    },
                    text,
                )?;
                if !left.is_empty() && field[0].name().is_some_and(|name| name.len() > 1) {
                    self.assume_order("grevlex");
                }
            }
            _ => return Ok(false),
        }
        // Sage's R.<x, y> = …
        if let Some(Kind::Group(Bracket::Angle, names)) = left.last().map(|token| &token.kind) {
            self.take_options(names, text)?;
        }
        self.ring_name = left.first().and_then(Token::name).map(str::to_owned);
        Ok(true)
    }

    /// The order that the pasted code's own system uses when it is told none.
    pub fn assume_order(&mut self, order: &str) {
        self.order.get_or_insert_with(|| order.to_owned());
    }

    /// What follows `⊂` or `in`: `k[x, y]`, `Z/3Z[x, y]`, or the name of a ring.
    pub fn take_ambient(&mut self, tokens: &[Token], text: &str) -> Result<(), Error> {
        match tokens {
            [name]
                if name
                    .name()
                    .is_some_and(|name| name.len() == 1 || self.is_ring_name(name)) =>
            {
                Ok(())
            }
            [field @ .., names] if is_square(names) && !field.is_empty() => {
                if !matches!(field, [letter] if letter.is_one_of(FIELD_NAMES) || letter.is_one_of(&["R", "C"]))
                {
                    self.field = Some(text[span_of(field)].to_owned());
                }
                self.variables = variables::read_list(&flatten(std::slice::from_ref(names)), text)?;
                Ok(())
            }
            _ => Err(Error::at(
                &span_of(tokens),
                "A ring is expected here, such as Q[x, y] or GF(5)[x, y].",
            )),
        }
    }

    /// Sage prints `… of Multivariate Polynomial Ring in x, y over Rational Field`. Gives what comes before that.
    pub fn take_sage_description<'a>(
        &mut self,
        tokens: &'a [Token],
        text: &str,
    ) -> Result<&'a [Token], Error> {
        let find = |word: &str| tokens.iter().position(|token| token.is_one_of(&[word]));
        let (Some(start @ 1..), Some(over)) = (find("Multivariate"), find("over")) else {
            return Ok(tokens);
        };
        let Some(names) = tokens.get(start + 4..over) else {
            return Ok(tokens);
        };
        self.variables = variables::read_list(names, text)?;
        let size = tokens
            .last()
            .and_then(Token::number)
            .filter(|_| find("Finite").is_some());
        self.field = Some(size.map_or_else(
            || text[span_of(&tokens[over + 1..])].to_owned(),
            ToString::to_string,
        ));
        Ok(&tokens[..start - 1])
    }

    /// `ring r = 0, (x, y), dp`
    fn take_singular_ring(&mut self, tokens: &[Token], text: &str) -> Result<(), Error> {
        let parts: Vec<&[Token]> = tokens.split(|token| token.kind == Kind::Comma).collect();
        let [field, names, order] = parts[..] else {
            return Err(Error::at(
                &span_of(tokens),
                "A Singular ring has three parts, as in 0, (x, y), dp.",
            ));
        };
        self.variables = variables::read_list(&flatten(names), text)?;
        (self.field, self.order) = (
            Some(text[span_of(field)].to_owned()),
            Some(text[span_of(order)].to_owned()),
        );
        Ok(())
    }

    /// Takes the arguments of a ring or a command, in whatever order they come.
    pub fn take_options(&mut self, tokens: &[Token], text: &str) -> Result<(), Error> {
        let tokens = flatten(tokens);
        let (mut names, mut count) = (Vec::new(), None);
        let mut rest = &tokens[..];
        while let [first, more @ ..] = rest {
            let name = first.name().unwrap_or_default();
            if first.is_one_of(&[
                "Degrees",
                "Weights",
                "Eliminate",
                "lexdeg",
                "wdeg",
                "TermOrder",
            ]) {
                let message = format!(
                    "“{name}” is not read. Leave it out, and choose lex, grlex, grevlex or weights(…) as the order."
                );
                return Err(Error::at(&first.span, message));
            }
            rest = match more {
                [mark, value, after @ ..]
                    if matches!(mark.kind, Kind::Equals | Kind::Arrow) && !name.is_empty() =>
                {
                    let written = || {
                        value
                            .name()
                            .map_or_else(|| text[value.span.clone()].to_owned(), str::to_owned)
                    };
                    match name.to_ascii_lowercase().as_str() {
                        "order" | "monomialorder" => self.order = Some(written()),
                        "modulus" | "characteristic" => self.field = Some(written()),
                        "domain" | "names" | "base_ring" if !value.is_one_of(&["ZZ"]) => {
                            rest = &more[1..];
                            continue;
                        }
                        _ => {}
                    }
                    after
                }
                [slash, prime, after @ ..]
                    if slash.kind == Kind::Slash && first.is_one_of(&["ZZ", "Z"]) =>
                {
                    self.field = prime.number().map(ToString::to_string);
                    after
                }
                [prime, after @ ..] if first.is_one_of(FIELD_MAKERS) => {
                    self.field = prime.number().map(ToString::to_string);
                    after
                }
                _ => {
                    if first.is_one_of(FIELDS) || first.is_one_of(&["Q"]) {
                        self.field = Some(if name == "ZZ" { "ZZ" } else { "QQ" }.to_owned());
                    } else if name == "tdeg" {
                        // Here it can only be Maple's.
                        self.order = Some("grevlex".to_owned());
                    } else if name.len() > 2 && read_order(name).is_ok() {
                        self.order = Some(name.to_owned());
                    } else if first.number().is_some()
                        && names
                            .last()
                            .is_none_or(|last: &Token| last.kind == Kind::Comma)
                    {
                        count = first.number().and_then(ToPrimitive::to_usize);
                    } else {
                        names.push(first.clone());
                    }
                    more
                }
            };
        }
        let names = variables::read_list(&names, text)?;
        match (&names[..], count) {
            ([], _) => {}
            ([stem], Some(count @ 2..)) => {
                self.variables = variables::numbered(stem, 0..count, &span_of(&tokens))?
            }
            _ => self.variables = names,
        }
        Ok(())
    }
}

fn is_square(token: &Token) -> bool {
    matches!(token.kind, Kind::Group(Bracket::Square, _))
}

/// `QQ[x, y]`, `ZZ/5[x, y]`, `GF(5)[x, y]` or `k[x, y]`.
fn is_bracketed_ring(field: &[Token], names: &Token) -> bool {
    let Kind::Group(Bracket::Square, inside) = &names.kind else {
        return false;
    };
    let is_list = inside.iter().any(|token| token.kind == Kind::Comma);
    match field {
        [letter] if letter.is_one_of(FIELD_NAMES) || letter.is_one_of(&["Q", "R", "C"]) => is_list,
        [first, ..] => first.is_one_of(FIELDS) || first.is_one_of(FIELD_MAKERS),
        [] => false,
    }
}

/// The tokens without their brackets and quotation marks.
pub(super) fn flatten(tokens: &[Token]) -> Vec<Token> {
    let flat = |token: &Token| match &token.kind {
        Kind::Group(_, contents) => flatten(contents),
        Kind::Quoted(inside) => {
            let within = lexer::tokens(inside, &[], &mut Remarks::default()).unwrap_or_default();
            let is_kept =
                |t: &Token| !t.is_break() && !matches!(t.kind, Kind::Open(_) | Kind::Close(_));
            within
                .into_iter()
                .filter(is_kept)
                .map(|t| Token {
                    span: token.span.clone(),
                    ..t
                })
                .collect()
        }
        _ => vec![token.clone()],
    };
    tokens.iter().flat_map(flat).collect()
}
