//! The arguments of a ring or a command: variables, field and order, in whatever order they come.

use super::declarations::Declarations;
use crate::feedback::Error;
use crate::settings::order::read_order;
use crate::token::{Kind, Token, span_of};
use crate::variables::{check_limits, flatten, numbered, read_list};
use crate::vocabulary::{FIELD_MAKERS, FIELDS};

/// Options that change the order in ways that are not read.
const UNSUPPORTED: &[&str] = &[
    "Degrees",
    "Weights",
    "Eliminate",
    "lexdeg",
    "wdeg",
    "TermOrder",
];

pub(super) fn read_options(
    tokens: &[Token],
    text: &str,
    declarations: &mut Declarations,
) -> Result<(), Error> {
    let tokens = flatten(tokens);
    let mut reader = OptionReader {
        text,
        declarations,
        names: Vec::new(),
        count: None,
    };
    let mut rest = &tokens[..];
    while let [first, after @ ..] = rest {
        rest = reader.option(first, after)?;
    }

    let names = read_list(&reader.names, text)?;
    if let [stem] = &names[..]
        && let Some(count @ 2..) = reader.count
    {
        // Sage's PolynomialRing(QQ, 3, 'x') has the variables x0, x1, x2.
        declarations.variables = numbered(stem, 0..count);
        check_limits(&declarations.variables, &span_of(&tokens))?;
    } else if !names.is_empty() {
        declarations.variables = names;
    }
    Ok(())
}

struct OptionReader<'a> {
    text: &'a str,
    declarations: &'a mut Declarations,
    /// The tokens that belong to no option, and so list the variables.
    names: Vec<Token>,
    /// The number of variables, if it is given.
    count: Option<usize>,
}

impl OptionReader<'_> {
    /// Reads the option that begins with `first`, and returns the tokens after it.
    fn option<'t>(&mut self, first: &Token, after: &'t [Token]) -> Result<&'t [Token], Error> {
        let name = first.name().unwrap_or_default();
        if UNSUPPORTED.contains(&name) {
            let message = format!(
                "“{name}” is not read. Leave it out, and choose lex, grlex, grevlex or \
                 weights(…) as the order."
            );
            return Err(Error::at(&first.span, message));
        }
        match after {
            [sign, value, rest @ ..]
                if first.is_word() && matches!(sign.kind, Kind::Equals | Kind::Arrow) =>
            {
                let written = value.name().unwrap_or(value.written(self.text)).to_owned();
                match name.to_ascii_lowercase().as_str() {
                    "order" | "monomialorder" => self.declarations.order = Some(written),
                    "modulus" | "characteristic" => self.declarations.field = Some(written),
                    // These values are understood without their keyword.
                    "domain" | "names" | "base_ring" if !value.is_named("ZZ") => {
                        return Ok(&after[1..]);
                    }
                    _ => {}
                }
                Ok(rest)
            }
            [slash, prime, rest @ ..]
                if first.is_one_of(&["ZZ", "Z"]) && slash.kind == Kind::Slash =>
            {
                self.set_prime(prime);
                Ok(rest)
            }
            [prime, rest @ ..] if first.is_one_of(FIELD_MAKERS) => {
                self.set_prime(prime);
                Ok(rest)
            }
            _ => {
                self.single_token(first);
                Ok(after)
            }
        }
    }

    fn set_prime(&mut self, prime: &Token) {
        self.declarations.field = prime.number().map(ToString::to_string);
    }

    fn single_token(&mut self, token: &Token) {
        let name = token.name().unwrap_or_default();
        if name == "ZZ" {
            self.declarations.field = Some("ZZ".to_owned());
        } else if name == "Q" || FIELDS.contains(&name) {
            self.declarations.field = Some("QQ".to_owned());
        } else if name == "tdeg" {
            // Here it can only be Maple's.
            self.declarations.order = Some("grevlex".to_owned());
        } else if name.len() > 2 && read_order(name).is_ok() {
            self.declarations.order = Some(name.to_owned());
        } else if token.is_number() && self.names.last().is_none_or(Token::is_comma) {
            self.count = token.index();
        } else {
            self.names.push(token.clone());
        }
    }
}
