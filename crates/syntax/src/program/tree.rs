//! An expression of code, as it was written.

use num_rational::BigRational;

use crate::feedback::Span;

pub(super) struct Node {
    pub form: Form,
    pub span: Span,
}

pub(super) enum Form {
    Number(Box<BigRational>),
    Name(String),
    Text(String),
    Negative(Box<Node>),
    /// Operators of one precedence. It is flat, so that a long sum needs no deep stack.
    Chain(Box<Node>, Vec<(Operator, Node)>),
    Power(Box<[Node; 2]>),
    Call(Box<Node>, Vec<Node>),
    Index(Box<Node>, Vec<Node>),
    /// `owner.name`
    Attribute(Box<Node>, String),
    /// One expression in round brackets.
    Bracketed(Box<Node>),
    List(Vec<Node>),
    /// `[a b; c d]`
    Rows(Vec<Vec<Node>>),
    /// With both ends.
    Range(Box<[Node; 2]>),
    /// Its sides. With two, it may also be an option such as `order = 'lex'`.
    Equation(Vec<Node>),
    /// `name => value`
    Rule(Box<[Node; 2]>),
    /// `[body for name in list]`
    Comprehension {
        body: Box<Node>,
        name: String,
        list: Box<Node>,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Operator {
    Plus,
    Minus,
    Times,
    /// No sign between two factors.
    Beside,
    Over,
    /// The product of matrices, where that has a sign of its own.
    Dot,
    Intersection,
}

impl Node {
    pub fn name(&self) -> Option<&str> {
        match &self.form {
            Form::Name(name) => Some(name),
            _ => None,
        }
    }

    /// A name or a quoted text.
    pub fn word(&self) -> Option<&str> {
        match &self.form {
            Form::Name(word) | Form::Text(word) => Some(word),
            _ => None,
        }
    }

    /// The nodes directly within it, where a command may stand.
    pub fn parts(&self) -> Vec<&Self> {
        match &self.form {
            Form::Call(first, others) | Form::Index(first, others) => {
                [&**first].into_iter().chain(others).collect()
            }
            Form::Chain(first, later) => [&**first]
                .into_iter()
                .chain(later.iter().map(|(_, node)| node))
                .collect(),
            Form::Attribute(inner, _) | Form::Bracketed(inner) | Form::Negative(inner) => {
                vec![inner]
            }
            Form::Comprehension { list, .. } => vec![list],
            Form::List(parts) | Form::Equation(parts) => parts.iter().collect(),
            _ => Vec::new(),
        }
    }

    /// The name of the function or the method that it calls.
    pub fn callee(&self) -> Option<&str> {
        let (Form::Call(callee, _) | Form::Index(callee, _)) = &self.form else {
            return None;
        };
        match &callee.form {
            Form::Name(name) | Form::Attribute(_, name) => Some(name),
            _ => None,
        }
    }

    /// The entries of a list, or else the node itself.
    pub fn entries(&self) -> &[Self] {
        match &self.form {
            Form::List(entries) => entries,
            Form::Bracketed(inner) => inner.entries(),
            _ => std::slice::from_ref(self),
        }
    }

    /// The name and the value of an option.
    pub fn as_option(&self) -> Option<(&str, &Self)> {
        let sides = match &self.form {
            Form::Rule(pair) => &pair[..],
            Form::Equation(sides) => &sides[..],
            _ => return None,
        };
        let [name, value] = sides else {
            return None;
        };
        Some((name.word()?, value))
    }
}
