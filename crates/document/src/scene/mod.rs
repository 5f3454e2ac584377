//! What is said at one step. The page and every export are written from the same [`Scene`].

mod basis;
mod block;
mod outline;
mod plain_text;
mod table;
mod tableau;

pub use basis::{BasisEntry, EntryState, ListedPolynomial};
pub use block::{Block, Item};
pub use outline::{Part, Scene};
pub use plain_text::aligned;
pub use table::{Pattern, PatternRow, Table, TableRow};
pub use tableau::{Tableau, TableauCell, TableauRow, TermMark};
