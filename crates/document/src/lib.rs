//! What can be shown: formulas, sentences, scenes and figures. It knows no tool and no browser.

pub mod greek;
mod words;

pub use words::{counted, grouped};
