//! A polynomial as it was written, before it is multiplied out.

use num_rational::BigRational;
use num_traits::Zero;

use crate::feedback::Span;

#[derive(Clone)]
pub(crate) struct Expression {
    pub shape: Shape,
    pub span: Span,
}

#[derive(Clone)]
pub(crate) enum Shape {
    Number(BigRational),
    /// The square root of a number. The field must put its own numbers in its place.
    Root(BigRational),
    Variable(usize),
    /// An earlier entry, which the text refers to by its label.
    Earlier(usize),
    Negative(Box<Expression>),
    Reciprocal(Box<Expression>),
    /// With respect to a variable.
    Derivative(Box<Expression>, usize),
    Sum(Vec<Expression>),
    Product(Vec<Expression>),
    Power {
        base: Box<Expression>,
        exponent: Box<Expression>,
    },
}

impl Expression {
    pub fn new(shape: Shape, span: &Span) -> Self {
        Self {
            shape,
            span: span.clone(),
        }
    }

    pub fn sum(terms: Vec<Self>) -> Self {
        Self::join(terms, Shape::Sum)
    }

    pub fn product(factors: Vec<Self>) -> Self {
        Self::join(factors, Shape::Product)
    }

    /// A single part stands for itself.
    fn join(mut parts: Vec<Self>, shape: fn(Vec<Self>) -> Shape) -> Self {
        let span = match &parts[..] {
            [] => 0..0,
            [_] => return parts.remove(0),
            [first, .., last] => first.span.start..last.span.end,
        };
        Self {
            shape: shape(parts),
            span,
        }
    }

    pub fn negative(self) -> Self {
        Self {
            span: self.span.clone(),
            shape: Shape::Negative(Box::new(self)),
        }
    }

    pub fn reciprocal(self) -> Self {
        Self {
            span: self.span.clone(),
            shape: Shape::Reciprocal(Box::new(self)),
        }
    }

    /// The expressions directly within it.
    pub fn parts_mut(&mut self) -> Vec<&mut Self> {
        match &mut self.shape {
            Shape::Number(_) | Shape::Root(_) | Shape::Variable(_) | Shape::Earlier(_) => {
                Vec::new()
            }
            Shape::Negative(inner) | Shape::Reciprocal(inner) | Shape::Derivative(inner, _) => {
                vec![inner]
            }
            Shape::Sum(parts) | Shape::Product(parts) => parts.iter_mut().collect(),
            Shape::Power { base, exponent } => vec![base, exponent],
        }
    }

    /// Calls `action` on the expressions within it, and then on itself.
    pub fn visit(&mut self, action: &mut dyn FnMut(&mut Self)) {
        for part in self.parts_mut() {
            part.visit(action);
        }
        action(self);
    }

    /// Its value, if it is a number or a plain fraction.
    pub fn as_rational(&self) -> Option<BigRational> {
        match &self.shape {
            Shape::Number(number) => Some(number.clone()),
            Shape::Negative(inner) => Some(-inner.as_rational()?),
            Shape::Reciprocal(inner) => Some(inner.as_rational().filter(|n| !n.is_zero())?.recip()),
            Shape::Product(factors) if factors.len() <= 3 => {
                factors.iter().map(Self::as_rational).product()
            }
            _ => None,
        }
    }

    pub fn power(self, exponent: Self) -> Self {
        let span = self.span.start..exponent.span.end;
        // Maple prints √2 as 2^(1/2).
        if exponent.as_rational() == Some(BigRational::new(1.into(), 2.into()))
            && let Some(radicand) = self.as_rational()
        {
            return Self::new(Shape::Root(radicand), &span);
        }
        Self {
            span,
            shape: Shape::Power {
                base: Box::new(self),
                exponent: Box::new(exponent),
            },
        }
    }
}
