//! What the scene of a step is built from when it is looked at, and the space that it has.

use document::{Detail, DisplayPolynomial, Formula, Notation};

use crate::trace::{DivisionTable, TraceCursor};

/// The space that a scene is laid out for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LayoutLimits {
    /// In ems of the formulas' font.
    pub width: f32,
    /// A single subtraction may be this wide before columns are left out.
    pub widest: f32,
    /// How many subtractions of a division show at most.
    pub subtractions: usize,
    /// How many of them share one tableau at most, which cannot be broken across pages.
    pub stacked: usize,
    pub detail: Detail,
}

impl LayoutLimits {
    /// For a document, in which nothing is left out.
    pub fn whole(width: f32) -> Self {
        Self {
            width,
            widest: 1.25 * width,
            subtractions: usize::MAX,
            stacked: 8,
            detail: Detail::WHOLE,
        }
    }

    /// For a screen, which shows the latest few subtractions.
    pub fn screen(width: f32, subtractions: usize, detail: Detail) -> Self {
        Self {
            width,
            widest: width,
            subtractions,
            stacked: subtractions,
            detail,
        }
    }
}

/// A place in a trace, with the means to write about it.
pub struct Narrator<'a> {
    pub cursor: &'a TraceCursor,
    pub limits: LayoutLimits,
    pub notation: Notation,
}

impl<'a> Narrator<'a> {
    pub fn new(cursor: &'a TraceCursor, limits: LayoutLimits) -> Self {
        Self {
            cursor,
            limits,
            notation: cursor.setup().notation(limits.detail),
        }
    }

    /// The name of a member of the list on show, in its colour.
    pub fn name(&self, member: usize) -> Formula {
        self.cursor.name(&self.notation, member)
    }

    /// An element's leading monomial, in its colour.
    pub fn lead(&self, element: usize) -> Formula {
        self.notation
            .monomial(self.cursor.lead(element))
            .of_element(element)
    }

    /// An element as it arrived, before any reduction.
    pub fn element(&self, element: usize) -> &'a DisplayPolynomial {
        &self.cursor.trace.elements[element].listed.polynomial
    }

    /// The division of a step that is known to have one.
    pub fn division_table(&self) -> &'a DivisionTable {
        self.cursor.division().expect("this step has a division")
    }
}
