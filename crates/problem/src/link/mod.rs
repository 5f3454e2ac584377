//! Problems as the fragment of an address: `#/steps?v=1&order=lex&ideal=…&step=3`.

mod fragment;
mod packing;
mod page;
mod reader;
mod writer;

pub use packing::{Unpacked, pack, unpack};
pub use page::Page;
pub use reader::read;
pub use writer::{stem, write};
