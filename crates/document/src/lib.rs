//! What can be shown. It knows no tool and no browser.
//!
//! A [`Notation`] writes polynomials as [`Formula`] trees. A [`Sentence`] has words and formulas,
//! a [`Scene`] is all that one step says, and a [`figure::Figure`] is its picture.

pub mod figure;
mod formula;
pub mod glossary;
pub mod greek;
mod label;
mod notation;
mod number;
mod offer;
mod scene;
mod sentence;
mod typed_words;
mod wording;
mod words;

pub use formula::{Fence, Formula, Markup, Name, Sign, Symbol, TONES, template};
pub use label::{Label, RunStyle, TextRun};
pub use notation::{Detail, Letter, Notation, signed};
pub use number::{DisplayPolynomial, Number, to_display, to_rational};
pub use offer::Offer;
pub use scene::{
    BasisEntry, Block, EntryState, Item, ListedPolynomial, Part, Pattern, PatternRow, Scene, Table,
    TableRow, Tableau, TableauCell, TableauRow, TermMark, aligned,
};
pub use sentence::{Piece, Sentence, ToSentence};
pub use words::{counted, grouped};
