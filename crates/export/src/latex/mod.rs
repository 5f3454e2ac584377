//! LaTeX: the worked solution as an article or as slides, and the parts that worksheets share.

mod markup;
mod preamble;
mod scene;
mod solution;

pub use markup::{displayed, sentence, typed_words, user_text};
pub use preamble::{ARTICLE, preamble};
pub use solution::{article, slides};
