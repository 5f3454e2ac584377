//! A problem is a tool's name and its settings, under the same names in a link, a file and the
//! command. This crate reads and writes those, in every version. It does not know what a tool does.

mod catalog;
mod conventions;
mod encoding;
mod feedback;
pub mod file;
mod key;
mod lines;
pub mod link;
mod look;
mod migration;
mod playlist;
mod position;
mod problem;
mod problem_file;
mod rules;
mod sections;
pub mod settings;
mod student;
mod version;
mod worksheet;

pub use catalog::{Catalog, CatalogEntry};
pub use conventions::{Course, DEPARTURES, Departure};
pub use feedback::{Fix, InputError, Note, key_of};
pub use key::{Key, Role};
pub use look::{Look, Mode, Switch};
pub use migration::{ARM_PARAMETERS, ARM_PICTURE, ARM_VARIABLES};
pub use playlist::Playlist;
pub use position::{Position, Stage};
pub use problem::{DEFAULT_TOOL, Problem};
pub use rules::{MOST_LIMITED_ATTEMPTS, Rules};
pub use student::plain_name;
pub use version::FORMAT_VERSION;
pub use worksheet::{SheetPart, Worksheet};
