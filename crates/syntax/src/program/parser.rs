//! A recursive descent parser, with one function for each line of this grammar:
//!
//! ```text
//! item     = equation, then "=>" item, or any of "&&" equation
//! equation = range, then any of "==" range
//! range    = sum [".." sum]
//! sum      = product, then any of ("+" | "-" | "∩") product
//! product  = signed, then any of ("*" | "/" | "." | nothing) signed
//! signed   = any signs, then power
//! power    = postfix ["^" signed]
//! postfix  = atom, then any of "(" items ")" | "[" items "]" | "." name | "_" atom
//! atom     = number | name | text | function power | items in brackets
//! ```

use super::function::PACKAGES;
use super::system::System;
use super::token::{Kind, Token, span_of};
use super::tree::{Form, Node, Operator};
use crate::dialect::Dialect;
use crate::feedback::{Error, Fix, Span, quote};
use crate::limits::{self, Limit};
use crate::refusals;

/// Expressions with commas between them.
pub(super) fn parse(tokens: &[Token], system: &System, text: &str) -> Result<Vec<Node>, Error> {
    let mut parser = Parser {
        rest: tokens,
        system,
        text,
        last: span_of(tokens),
        depth: 0,
        is_in_row: false,
    };
    let mut items = Vec::new();
    while !parser.rest.is_empty() {
        items.push(parser.item()?);
        if !parser.eat(&[","]) && !parser.rest.is_empty() {
            return Err(parser.unexpected());
        }
    }
    Ok(items)
}

struct Parser<'a> {
    rest: &'a [Token],
    system: &'a System,
    text: &'a str,
    /// Of the token that was read last.
    last: Span,
    depth: usize,
    /// Directly within `[x y]`, where a space parts the entries.
    is_in_row: bool,
}

impl<'a> Parser<'a> {
    fn item(&mut self) -> Result<Node, Error> {
        self.descend()?;
        let mut item = self.equation()?;
        let start = item.span.start;
        if self.eat(&["=>", "->"]) {
            let value = self.item()?;
            item = self.node(Form::Rule(Box::new([item, value])), start);
        } else if self.eat(&["&&"]) {
            let mut equations = vec![item, self.equation()?];
            while self.eat(&["&&"]) {
                equations.push(self.equation()?);
            }
            item = self.node(Form::List(equations), start);
        }
        // Mathematica's `f // Expand`.
        if self.system.is(Dialect::Mathematica) && self.eat(&["//"]) {
            let function = self.atom()?;
            item = self.node(Form::Call(function.into(), vec![item]), start);
        }
        self.depth -= 1;
        Ok(item)
    }

    fn equation(&mut self) -> Result<Node, Error> {
        let mut sides = vec![self.range()?];
        while self.eat(&["=", "==", ":="]) {
            sides.push(self.range()?);
        }
        if sides.len() == 1 {
            return Ok(sides.remove(0));
        }
        let start = sides[0].span.start;
        Ok(self.node(Form::Equation(sides), start))
    }

    fn range(&mut self) -> Result<Node, Error> {
        let first = self.sum()?;
        if !(self.eat(&[".."]) || (self.system.has_matrix_literals() && self.eat(&[":"]))) {
            return Ok(first);
        }
        let start = first.span.start;
        let last = self.sum()?;
        Ok(self.node(Form::Range(Box::new([first, last])), start))
    }

    fn sum(&mut self) -> Result<Node, Error> {
        let first = self.product()?;
        let mut later = Vec::new();
        while let Some(next) = self.rest.first() {
            let operator = match (next.sign(), next.name()) {
                _ if self.begins_next_entry() => break,
                ("+", _) | (_, "cat" | "union") => Operator::Plus,
                ("-", _) => Operator::Minus,
                ("∩", _) | (_, "meet") => Operator::Intersection,
                _ => break,
            };
            self.advance();
            later.push((operator, self.product()?));
        }
        Ok(self.chain(first, later))
    }

    /// In `[x -y]` the minus sign belongs to y, and in `[x - y]` it does not.
    fn begins_next_entry(&self) -> bool {
        self.is_in_row
            && matches!(self.rest, [sign, after, ..] if sign.follows_space && !after.follows_space)
    }

    fn product(&mut self) -> Result<Node, Error> {
        let first = self.signed()?;
        let mut later = Vec::new();
        while let Some(next) = self.rest.first() {
            let operator = match next.sign() {
                "*" => Operator::Times,
                "/" if self.rest.get(1).is_some_and(|dot| dot.sign() == ".") => {
                    return Err(Error::at(
                        &next.span,
                        "Nothing is substituted here. Write the polynomials with the values in them.",
                    ));
                }
                "/" => Operator::Over,
                "//" if self.system.is(Dialect::Oscar) => Operator::Over,
                "." | "@" | "&*" if !self.system.is(Dialect::Matlab) => Operator::Dot,
                _ if self.is_factor_beside(next)? => Operator::Beside,
                _ => break,
            };
            if operator != Operator::Beside {
                self.advance();
            }
            later.push((operator, self.signed()?));
        }
        Ok(self.chain(first, later))
    }

    fn is_factor_beside(&self, next: &Token) -> Result<bool, Error> {
        let is_keyword = ["for", "in", "if", "cat", "union", "meet"].contains(&next.name());
        let is_operand = matches!(next.kind, Kind::Name(_) | Kind::Number(_))
            || matches!(next.sign(), "(" | "⟨");
        if !is_operand || is_keyword || (self.is_in_row && next.follows_space) {
            return Ok(false);
        }
        if next.name() == "mod" {
            return Err(refusals::function("mod", &next.span));
        }
        let is_loose_number =
            matches!(next.kind, Kind::Number(_)) && !self.system.is(Dialect::Mathematica);
        if is_loose_number || (next.starts_line && !self.system.multiplies_by_spaces()) {
            let gap = self.last.end.min(next.span.start)..next.span.start;
            let message = format!(
                "An operator or a comma is missing before {}.",
                self.quoted(next)
            );
            return Err(Error::at(&next.span, message)
                .with_fix(Fix::replacing("A comma", self.text, &gap, ", "))
                .with_fix(Fix::replacing("A product", self.text, &gap, "*")));
        }
        Ok(true)
    }

    fn signed(&mut self) -> Result<Node, Error> {
        let start = self
            .rest
            .first()
            .map_or(self.last.end, |first| first.span.start);
        let mut is_negative = false;
        // Python's `*gens` stands for the entries of a list, and so does the list here.
        let is_spread = self.text[self.last.clone()] == *"," && self.eat(&["*"]);
        while !is_spread && let Some("+" | "-") = self.rest.first().map(Token::sign) {
            is_negative ^= self.advance().is_some_and(|sign| sign.sign() == "-");
        }
        let power = self.power()?;
        if is_negative {
            return Ok(self.node(Form::Negative(power.into()), start));
        }
        Ok(power)
    }

    fn power(&mut self) -> Result<Node, Error> {
        let base = self.postfix()?;
        if !self.eat(&["^", "**"]) {
            return Ok(base);
        }
        self.descend()?;
        let exponent = self.signed()?;
        self.depth -= 1;
        let start = base.span.start;
        Ok(self.node(Form::Power(Box::new([base, exponent])), start))
    }

    fn postfix(&mut self) -> Result<Node, Error> {
        let mut node = self.atom()?;
        let start = node.span.start;
        let depth = self.depth;
        while let Some(next) = self.rest.first() {
            let is_apart = next.starts_line || (self.is_in_row && next.follows_space);
            let can_be_called = matches!(node.form, Form::Name(_) | Form::Attribute(..))
                || (self.system.is(Dialect::Singular) && matches!(node.form, Form::Call(..)));
            let form = match next.sign() {
                _ if is_apart => break,
                "(" if can_be_called && !self.system.is(Dialect::Mathematica) => {
                    Form::Call(node.into(), self.arguments()?)
                }
                "[" if !matches!(node.form, Form::Number(_)) => {
                    Form::Index(node.into(), self.arguments()?)
                }
                "_" | "#" if self.system.is(Dialect::Macaulay2) => self.macaulay2_index(node)?,
                "." if self.has_attributes()
                    && let [_, name, ..] = self.rest
                    && !name.name().is_empty() =>
                {
                    self.advance();
                    self.advance();
                    Form::Attribute(node.into(), name.name().to_owned())
                }
                "'" if self.system.has_matrix_literals() => {
                    self.advance();
                    Form::Call(self.function("transpose"), vec![node])
                }
                _ => break,
            };
            self.descend()?;
            node = self.node(form, start);
        }
        self.depth = depth;
        Ok(node)
    }

    fn has_attributes(&self) -> bool {
        matches!(
            self.system.dialect,
            Dialect::Sage | Dialect::Sympy | Dialect::Oscar
        )
    }

    /// `x_1`, `M_(0,1)`, `L#0`, or `I_*` for the generators.
    fn macaulay2_index(&mut self, owner: Node) -> Result<Form, Error> {
        self.advance();
        if self.eat(&["*"]) {
            return Ok(Form::Call(self.function("gens"), vec![owner]));
        }
        Ok(Form::Index(owner.into(), vec![self.atom()?]))
    }

    fn atom(&mut self) -> Result<Node, Error> {
        let Some(token) = self.rest.first() else {
            let message = format!(
                "Something is missing after this {}.",
                quote(&self.text[self.last.clone()])
            );
            return Err(Error::at(&self.last, message));
        };
        let form = match &token.kind {
            Kind::Name(_) => return self.name(),
            Kind::Sign("(" | "[" | "{" | "<" | "⟨") => self.brackets()?,
            // Julia's `:x`.
            Kind::Sign(":")
                if let [_, name, ..] = self.rest
                    && !name.name().is_empty() =>
            {
                self.advance();
                self.advance();
                Form::Text(name.name().to_owned())
            }
            Kind::Number(number) => {
                self.advance();
                Form::Number(number.clone())
            }
            Kind::Text(text) => {
                self.advance();
                Form::Text(text.clone())
            }
            _ => return Err(self.unexpected()),
        };
        Ok(self.node(form, token.span.start))
    }

    fn name(&mut self) -> Result<Node, Error> {
        let start = self.rest[0].span.start;
        let name = self.name_without_package();
        let node = self.node(Form::Name(name.to_owned()), start);
        let Some(next) = self.rest.first().filter(|next| !next.starts_line) else {
            return Ok(node);
        };
        self.descend()?;
        let is_function = self.system.function(name).is_some();
        let omits_brackets = matches!(self.system.dialect, Dialect::Macaulay2 | Dialect::Typed);
        let form = match &next.kind {
            // `ZZ/7` is read here, so that `[x, y]` after it applies to the whole.
            Kind::Sign("/") if name == "ZZ" || name == "Z" && self.system.is(Dialect::Cocoa) => {
                self.advance();
                Form::Call(self.function("GF"), vec![self.atom()?])
            }
            Kind::Sign("<") if is_function => Form::Call(node.into(), self.arguments()?),
            Kind::Name(_) | Kind::Number(_) | Kind::Sign("{") if is_function && omits_brackets => {
                Form::Call(node.into(), vec![self.operand()?])
            }
            _ => node.form,
        };
        self.depth -= 1;
        Ok(self.node(form, start))
    }

    /// What a function with no brackets applies to, which may be another function: `gb radical I`.
    fn operand(&mut self) -> Result<Node, Error> {
        let [function, next, ..] = self.rest else {
            return self.power();
        };
        let is_unknown =
            function.name().len() > 2 && self.system.function(function.name()).is_none();
        if !is_unknown || next.name().is_empty() || next.starts_line {
            return self.power();
        }
        self.descend()?;
        self.advance();
        let callee = self.function(function.name());
        let argument = self.operand()?;
        self.depth -= 1;
        Ok(self.node(Form::Call(callee, vec![argument]), function.span.start))
    }

    /// The `f` of `f`, `sympy.f`, `Groebner:-f` or `Groebner[f]`.
    fn name_without_package(&mut self) -> &'a str {
        let length = match self.rest {
            [package, ..] if !PACKAGES.contains(&package.name()) => 1,
            [_, sign, name, ..] if matches!(sign.sign(), "." | ":-") && !name.name().is_empty() => {
                3
            }
            [_, open, name, close, ..]
                if open.sign() == "[" && close.sign() == "]" && !name.name().is_empty() =>
            {
                4
            }
            _ => 1,
        };
        let name = self.rest[length.min(3) - 1].name();
        for _ in 0..length {
            self.advance();
        }
        name
    }

    fn brackets(&mut self) -> Result<Form, Error> {
        let opening = self.rest[0].sign();
        let mut rows = self.rows()?;
        if rows.len() > 1 {
            return Ok(Form::Rows(rows));
        }
        let mut items = rows.pop().unwrap_or_default();
        let is_one = items.len() == 1;
        Ok(match opening {
            "<" | "⟨" => Form::Call(self.function("ideal"), items),
            "(" if is_one => Form::Bracketed(items.remove(0).into()),
            // LaTeX groups with braces, and people with any brackets.
            _ if is_one
                && self.system.is(Dialect::Typed)
                && !matches!(items[0].form, Form::List(_)) =>
            {
                Form::Bracketed(items.remove(0).into())
            }
            _ => Form::List(items),
        })
    }

    /// Julia sets its options apart with a semicolon, and writes a matrix over R as `R[a b; c d]`.
    fn arguments(&mut self) -> Result<Vec<Node>, Error> {
        let opening = &self.rest[0];
        let rows = self.rows()?;
        if opening.sign() == "[" && rows.len() > 1 {
            return Ok(vec![self.node(Form::Rows(rows), opening.span.start)]);
        }
        Ok(rows.into_iter().flatten().collect())
    }

    /// The items within the brackets that come next.
    fn rows(&mut self) -> Result<Vec<Vec<Node>>, Error> {
        let opening = &self.rest[0];
        let closing = match opening.sign() {
            "(" => ")",
            "[" => "]",
            "{" => "}",
            "<" => ">",
            _ => "⟩",
        };
        let was_in_row = self.is_in_row;
        self.is_in_row = closing == "]" && self.system.has_matrix_literals();
        self.advance();
        let mut rows = Vec::new();
        let mut row = Vec::new();
        while !self.eat(&[closing]) {
            if self.rest.is_empty() {
                let message = format!("This {} is never closed.", self.quoted(opening));
                return Err(Error::at(&opening.span, message));
            }
            row.push(self.entry()?);
            let next = self.rest.first();
            let ends_row = self.is_in_row && next.is_some_and(|next| next.starts_line);
            if self.eat(&[";"]) || ends_row {
                rows.push(std::mem::take(&mut row));
            } else if !(self.eat(&[","]) || (closing == ">" && self.eat(&["|"])))
                && next.is_some_and(|next| {
                    next.sign() != closing && !(self.is_in_row && next.follows_space)
                })
            {
                return Err(self.unexpected());
            }
        }
        self.is_in_row = was_in_row;
        rows.extend(Some(row).filter(|row| !row.is_empty()));
        Ok(rows)
    }

    fn entry(&mut self) -> Result<Node, Error> {
        let body = self.item()?;
        let [keyword, name, within, ..] = self.rest else {
            return Ok(body);
        };
        if keyword.name() != "for" || within.name() != "in" {
            return Ok(body);
        }
        self.rest = &self.rest[2..];
        self.advance();
        let start = body.span.start;
        let list = self.range()?.into();
        Ok(self.node(
            Form::Comprehension {
                body: body.into(),
                name: name.name().to_owned(),
                list,
            },
            start,
        ))
    }

    fn unexpected(&self) -> Error {
        let token = &self.rest[0];
        let message = match (&token.kind, token.sign()) {
            (Kind::Stray(ch), _) => return refusals::stray_character(*ch, &token.span, self.text),
            (_, "<" | ">" | "<=") => {
                return refusals::stray_character('≤', &token.span, self.text);
            }
            (_, "!=" | "<>") => return refusals::stray_character('≠', &token.span, self.text),
            _ if token.closes() => {
                format!("This {} closes no bracket of its kind.", self.quoted(token))
            }
            _ => format!("{} is not read at this place.", self.quoted(token)),
        };
        Error::at(&token.span, message)
    }

    fn descend(&mut self) -> Result<(), Error> {
        self.depth += 1;
        if self.depth > limits::NESTING_IN_CODE {
            return Err(Limit::NestingInCode.passed_at(&self.last));
        }
        Ok(())
    }

    fn advance(&mut self) -> Option<&'a Token> {
        let token = self.rest.split_off_first()?;
        self.last = token.span.clone();
        Some(token)
    }

    fn eat(&mut self, signs: &[&str]) -> bool {
        let is_found = self
            .rest
            .first()
            .is_some_and(|next| signs.contains(&next.sign()));
        if is_found {
            self.advance();
        }
        is_found
    }

    fn quoted(&self, token: &Token) -> String {
        quote(&self.text[token.span.clone()])
    }

    /// A node that ends with the token that was read last.
    fn node(&self, form: Form, start: usize) -> Node {
        Node {
            form,
            span: start..self.last.end.max(start),
        }
    }

    /// The function that the sign which was read last stands for.
    fn function(&self, name: &str) -> Box<Node> {
        self.node(Form::Name(name.to_owned()), self.last.start)
            .into()
    }

    fn chain(&self, first: Node, later: Vec<(Operator, Node)>) -> Node {
        if later.is_empty() {
            return first;
        }
        let start = first.span.start;
        self.node(Form::Chain(first.into(), later), start)
    }
}
