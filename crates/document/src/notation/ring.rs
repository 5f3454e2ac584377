//! What a notation knows of its ring, and how much it leaves out.

use std::cell::Cell;
use std::rc::Rc;

use algebra::Order;

use crate::formula;
use crate::formula::{Formula, Name};

/// How much is written before the rest becomes an ellipsis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Detail {
    pub terms: usize,
    pub digits: usize,
}

impl Detail {
    pub const WHOLE: Self = Self::new(usize::MAX, usize::MAX);
    pub const PAPER: Self = Self::new(300, 70);
    pub const PAGE: Self = Self::new(14, 14);
    pub const BRIEF: Self = Self::new(7, 9);

    const fn new(terms: usize, digits: usize) -> Self {
        Self { terms, digits }
    }
}

/// Writes the objects of one ring as formulas.
#[derive(Clone, Debug)]
pub struct Notation {
    pub(super) variables: Vec<Name>,
    pub(super) detail: Detail,
    /// For coefficients that depend on parameters.
    pub(super) parameters: Option<Rc<Self>>,
    /// Every name of the problem, whose letters the narration must avoid.
    pub(super) taken: Vec<Name>,
    /// Whether the problem’s own i is the imaginary unit.
    pub(super) has_imaginary_unit: bool,
    has_shortened: Rc<Cell<bool>>,
    /// Whether each variable is larger than the next.
    is_ranked: bool,
}

fn to_names(names: &[String]) -> Vec<Name> {
    names.iter().map(|name| Name::new(name)).collect()
}

impl Notation {
    pub fn new(variables: &[String], detail: Detail) -> Self {
        let variables = to_names(variables);
        Self {
            taken: variables.clone(),
            variables,
            detail,
            parameters: None,
            has_imaginary_unit: false,
            has_shortened: Rc::default(),
            is_ranked: true,
        }
    }

    /// For another ring over the same field. What it shortens counts for this one too.
    #[must_use]
    pub fn renamed(&self, variables: &[String]) -> Self {
        Self {
            variables: to_names(variables),
            ..self.clone().avoiding(variables)
        }
    }

    #[must_use]
    pub fn with_parameters(mut self, parameters: &[String]) -> Self {
        if !parameters.is_empty() {
            self.parameters = Some(Rc::new(self.renamed(parameters)));
        }
        self.avoiding(parameters)
    }

    #[must_use]
    pub fn with_imaginary_unit(mut self, has_imaginary_unit: bool) -> Self {
        self.has_imaginary_unit = has_imaginary_unit;
        self
    }

    /// With more names that the narration must not use for anything else.
    #[must_use]
    pub fn avoiding(mut self, names: &[String]) -> Self {
        self.taken.extend(to_names(names));
        self
    }

    /// Under weights or a matrix, the list of variables says nothing about which is larger.
    #[must_use]
    pub fn under(mut self, order: &Order) -> Self {
        self.is_ranked = match order {
            Order::Lex | Order::Grlex | Order::Grevlex => true,
            Order::Elimination(_) | Order::Blocks(_) => true,
            Order::Weights(_) | Order::Matrix(_) => false,
        };
        self
    }

    /// The same with nothing left out.
    #[must_use]
    pub fn whole(&self) -> Self {
        Self {
            detail: Detail::WHOLE,
            parameters: self.parameters.as_ref().map(|own| Rc::new(own.whole())),
            ..self.clone()
        }
    }

    pub fn names(&self) -> &[Name] {
        &self.variables
    }

    pub fn parameter_names(&self) -> &[Name] {
        match &self.parameters {
            Some(parameters) => parameters.names(),
            None => &[],
        }
    }

    pub fn variable(&self, variable: usize) -> Formula {
        self.variables[variable].clone().into()
    }

    /// `x > y > z`, or where that need not hold, `(x, y, z)`.
    pub fn ranking(&self) -> Formula {
        let variables = self.abridged(self.variables.len(), 6, |place| self.variable(place));
        if self.is_ranked {
            Formula::join(variables, &formula!(" > "))
        } else {
            Formula::tuple(variables)
        }
    }

    /// Whether anything written so far was cut short.
    pub fn has_shortened(&self) -> bool {
        self.has_shortened.get()
    }

    pub fn note_shortening(&self) {
        self.has_shortened.set(true);
    }

    /// How many of `count` things to show, where a page has room for `most`.
    pub fn count_to_show(&self, count: usize, most: usize) -> usize {
        if count <= most || self.detail == Detail::WHOLE {
            return count;
        }
        self.note_shortening();
        most
    }

    /// All `count` items or, of more than `most`, the first few, an ellipsis and the last.
    pub fn abridged(
        &self,
        count: usize,
        most: usize,
        item: impl Fn(usize) -> Formula,
    ) -> Vec<Formula> {
        if self.count_to_show(count, most) == count {
            return (0..count).map(item).collect();
        }
        let mut items: Vec<Formula> = (0..most - 2).map(&item).collect();
        items.push(formula!("…"));
        items.push(item(count - 1));
        items
    }

    /// Those items with commas between them.
    pub fn list(&self, count: usize, most: usize, item: impl Fn(usize) -> Formula) -> Formula {
        Formula::list(self.abridged(count, most, item))
    }
}
