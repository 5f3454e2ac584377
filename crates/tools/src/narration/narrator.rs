//! What builds the scene of a step when it is looked at, for the space that there is.

use document::{Block, Detail, Formula, Notation};

use crate::trace::TraceCursor;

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

    pub fn name(&self, member: usize) -> Formula {
        self.cursor.name(&self.notation, member)
    }

    /// An element's leading monomial, in its colour.
    pub fn lead(&self, element: usize) -> Formula {
        self.notation
            .monomial(self.cursor.lead(element))
            .of_element(element)
    }

    /// One block for each item, or for the first few with a line on the rest.
    pub fn some_of<T>(&self, items: &[T], block: impl Fn(&T) -> Block) -> Vec<Block> {
        let shown = if items.len() > self.limits.subtractions {
            self.limits.subtractions.max(2) - 1
        } else {
            items.len()
        };
        let rest = (shown < items.len())
            .then(|| Block::Text(format!("Likewise for {} more.", items.len() - shown).into()));
        items[..shown].iter().map(block).chain(rest).collect()
    }
}
