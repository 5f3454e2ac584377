//! Monomial orders as each system writes them.

use algebra::Order;

use super::calls::Call;
use super::function::Function;
use super::interpreter::Interpreter;
use super::ordering::{Block, Ordering, Plain};
use super::tree::{Form, Node};
use super::value::Value;
use crate::dialect::Dialect;
use crate::feedback::{Error, Span, quote};
use crate::limits;
use crate::settings::order::read_order;

impl Interpreter<'_> {
    /// The order with this name, if it is one of the three that need no numbers.
    pub fn plain_order(&self, name: &str) -> Option<Plain> {
        let order = match name {
            "" => return None,
            "tdeg" | "GRevLex" | "degreeInverseLexicographic" => Order::Grevlex,
            _ => read_order(name).ok()?,
        };
        match order {
            Order::Lex => Some(Plain::Lex),
            Order::Grlex => Some(Plain::Grlex),
            Order::Grevlex => Some(Plain::Grevlex),
            _ => None,
        }
    }

    /// Whether an argument with no name before it is an order.
    pub fn is_order(&self, node: &Node) -> bool {
        match &node.form {
            Form::Name(name) if self.bindings.contains_key(name) => {
                matches!(self.bindings[name].value, Ok(Value::Order(_)))
            }
            Form::Name(word) | Form::Text(word) => {
                word.len() > 2 && !self.is_symbol(word) && self.plain_order(word).is_some()
            }
            Form::Call(callee, _) => {
                callee.name().and_then(|name| self.system.function(name)) == Some(Function::Order)
            }
            _ => false,
        }
    }

    pub fn order(&mut self, node: &Node) -> Result<Ordering, Error> {
        let span = &node.span;
        match &node.form {
            Form::Name(name) if !self.bindings.contains_key(name) => self.order_in_text(name, span),
            Form::Text(text) => self.order_in_text(text, span),
            Form::Bracketed(inner) => self.order(inner),
            Form::List(rows) if self.system.is(Dialect::Mathematica) => {
                let entries = self.integers(rows)?;
                self.matrix_order(entries, span)
            }
            Form::List(blocks) => {
                let mut ordering = Ordering::default();
                for block in blocks {
                    ordering.append(self.order(block)?);
                }
                Ok(ordering)
            }
            // Macaulay2's `{1, 2}` and `Lex => 2`.
            Form::Number(_) => self.block("GRevLex", &[node], span),
            Form::Rule(pair) if let Some(name) = pair[0].name() => {
                self.block(name, &[&pair[1]], span)
            }
            Form::Call(callee, arguments)
                if let (Some(name), false) = (callee.name(), self.is_order(node)) =>
            {
                self.block(name, &arguments.iter().collect::<Vec<_>>(), span)
            }
            _ => match self.evaluate(node)? {
                Value::Order(ordering) => Ok(Ordering::clone(&ordering)),
                Value::Text(text) => self.order_in_text(&text, span),
                other => Err(self.mismatch(&other, "an order", span)),
            },
        }
    }

    /// `lex`, or Sage's `degrevlex(2),lex(1)`.
    fn order_in_text(&mut self, text: &str, span: &Span) -> Result<Ordering, Error> {
        let mut ordering = Ordering::default();
        for block in text.split(',').map(str::trim) {
            let (name, size) = match block
                .strip_suffix(')')
                .and_then(|block| block.split_once('('))
            {
                Some((name, size)) => (
                    name,
                    Some(
                        size.parse()
                            .ok()
                            .filter(|&size| size <= limits::VARIABLES)
                            .ok_or_else(|| unknown_order(block, span))?,
                    ),
                ),
                None => (block, None),
            };
            // Singular's c and C order the components of modules, which ideals lack.
            if !["c", "C"].contains(&name) {
                let plain = self
                    .plain_order(name)
                    .ok_or_else(|| unknown_order(name, span))?;
                ordering.blocks.push(Block::Plain(plain, size));
            }
        }
        Ok(ordering)
    }

    /// A name with its numbers, such as Singular's `dp(2)` and `wp(1, 3)`.
    pub fn block(
        &mut self,
        name: &str,
        arguments: &[&Node],
        span: &Span,
    ) -> Result<Ordering, Error> {
        if name == "Position" {
            return Ok(Ordering::default());
        }
        let numbers = self.integers_of(arguments)?;
        let weights = small_integers(numbers.clone(), span)?;
        let has_list = arguments
            .iter()
            .any(|argument| matches!(argument.form, Form::List(_)));
        let size = |count: i32| {
            usize::try_from(count)
                .ok()
                .filter(|&size| size <= limits::VARIABLES)
        };
        let block = match (name, self.plain_order(name), &weights[..]) {
            ("wp" | "wdegrevlex" | "grevlexw", ..) => Block::Weighted(Plain::Grevlex, weights),
            ("Wp" | "wdeglex", ..) => Block::Weighted(Plain::Lex, weights),
            ("a" | "Weights", ..) => Block::Row(weights),
            ("M", ..) => return self.matrix_order(numbers, span),
            ("GRevLex", ..) if has_list => Block::Weighted(Plain::Grevlex, weights),
            ("Eliminate", _, &[count]) if let Some(count) = size(count) => {
                Block::Row(vec![1; count])
            }
            ("elim", _, &[count]) if let Some(count) = size(count) => {
                Block::Plain(Plain::Grevlex, Some(count))
            }
            (_, Some(plain), &[]) => Block::Plain(plain, None),
            (_, Some(plain), &[count]) if let Some(count) = size(count) => {
                Block::Plain(plain, Some(count))
            }
            _ => return Err(unknown_order(name, span)),
        };
        Ok(Ordering::of(block))
    }

    fn matrix_order(&self, entries: Vec<i64>, span: &Span) -> Result<Ordering, Error> {
        let entries = small_integers(entries, span)?;
        if entries.is_empty() || entries.len().isqrt().pow(2) != entries.len() {
            return Err(Error::at(span, "The matrix of an order must be square."));
        }
        Ok(Ordering::of(Block::Matrix(entries)))
    }

    /// `plex(x, y)`, `lex(R)`, `TermOrder('lex', 2)` or `Eliminate 1`.
    pub fn order_by_function(&mut self, call: &Call) -> Result<Ordering, Error> {
        let mut ordering = Ordering::default();
        match (call.name, &call.arguments[..]) {
            ("Eliminate", arguments) => return self.block(call.name, arguments, call.span),
            ("TermOrder", [name]) => return self.order(name),
            ("TermOrder", [name, arguments @ ..]) => {
                return self.block(name.word().unwrap_or_default(), arguments, call.span);
            }
            ("prod" | "ProductOrder", blocks) => {
                for block in blocks {
                    ordering.append(self.order(block)?);
                }
            }
            ("lexdeg", lists) => {
                for list in lists {
                    ordering.append(self.order_on(Plain::Grevlex, &[list])?);
                }
            }
            ("wdeg", [weights, names]) | ("wdegrevlex" | "wdeglex", [names, weights]) => {
                ordering = self.block(
                    if call.name == "wdeglex" { "Wp" } else { "wp" },
                    &[weights],
                    call.span,
                )?;
                ordering.variables = self.names(names)?;
            }
            (name, names) => {
                let plain = self
                    .plain_order(name)
                    .ok_or_else(|| unknown_order(name, call.span))?;
                ordering = self.order_on(plain, names)?;
            }
        }
        Ok(ordering)
    }

    fn order_on(&mut self, plain: Plain, names: &[&Node]) -> Result<Ordering, Error> {
        let mut variables = Vec::new();
        for node in names {
            variables.extend(self.names(node)?);
        }
        Ok(Ordering {
            blocks: vec![Block::Plain(plain, Some(variables.len()))],
            variables,
        })
    }
}

pub(super) fn small_integers(numbers: Vec<i64>, span: &Span) -> Result<Vec<i32>, Error> {
    let small: Result<Vec<i32>, _> = numbers.into_iter().map(i32::try_from).collect();
    small.map_err(|_| Error::at(span, "The numbers of an order must be below 2^31."))
}

fn unknown_order(name: &str, span: &Span) -> Error {
    let is_local = ["ls", "ds", "Ds", "ws", "Ws"].contains(&name) || name.starts_with("neg");
    let message = if is_local {
        format!(
            "{} is a local order, in which division need not stop. Choose a global one, such as grevlex.",
            quote(name)
        )
    } else {
        format!(
            "The order {} is not read. Put lex, grlex or grevlex in its place.",
            quote(name)
        )
    };
    Error::at(span, message)
}
