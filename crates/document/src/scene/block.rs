//! What the parts of a scene are made of.

use serde::{Deserialize, Serialize};

use super::basis::BasisEntry;
use super::table::{Pattern, Table, TableRow};
use super::tableau::Tableau;
use crate::formula::Formula;
use crate::offer::Offer;
use crate::sentence;
use crate::sentence::Sentence;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Block {
    Text(Sentence),
    Formula(Formula),
    /// What the step comes to, in the colour of the element that it makes, if any.
    Callout(Option<usize>, Sentence),
    /// A sentence, and on the page a button after it.
    Offer(Sentence, Offer),
    List(Vec<Item>),
    /// A basis may be long, so each renderer writes out as much of it as it shows.
    Basis(Vec<BasisEntry>),
    /// Each line with its depth. It comes after its parent.
    Tree(Vec<(usize, Sentence)>),
    Table(Table),
    /// A table of numbers, whose first column names the rows.
    Matrix(Table),
    Pattern(Pattern),
    Tableau(Tableau),
}

impl Block {
    pub fn text(sentence: impl Into<Sentence>) -> Self {
        Self::Text(sentence.into())
    }

    pub fn callout(sentence: impl Into<Sentence>) -> Self {
        Self::Callout(None, sentence.into())
    }

    pub fn table(head: &[&str], rows: impl IntoIterator<Item = TableRow>) -> Self {
        Self::Table(Table {
            head: head.iter().map(|&words| words.into()).collect(),
            rows: rows.into_iter().collect(),
        })
    }

    pub(super) fn sentence(&self) -> Option<&Sentence> {
        match self {
            Self::Text(sentence) | Self::Callout(_, sentence) | Self::Offer(sentence, _) => {
                Some(sentence)
            }
            _ => None,
        }
    }
}

impl Offer {
    /// The offer after a sentence that is only there for it, and so is left out with the button.
    pub fn aside(mut self, sentence: &str) -> Block {
        self.is_aside = true;
        Block::Offer(sentence.into(), self)
    }
}

/// A polynomial in a list.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Item {
    /// With its name, if it has one.
    pub formula: Formula,
    pub name: String,
    /// All of it, without the name.
    pub text: String,
    /// The element whose colour it has.
    pub element: Option<usize>,
    pub remark: Sentence,
    pub is_marked: bool,
}

impl Item {
    /// The formula, and any remark in brackets.
    pub fn with_remark(&self) -> Sentence {
        if self.remark.is_empty() {
            return self.formula.clone().into();
        }
        sentence!(
            "{formula} ({remark})",
            formula = self.formula,
            remark = self.remark
        )
    }
}
