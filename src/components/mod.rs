//! Components that every tool shares.

mod dialog;
mod drop_zone;
mod file_drop;
mod header;
mod in_full;
mod math;
mod menu;
mod notes;
mod open_file;
mod playlist_strip;
mod polynomial_list;
mod problem_bar;
mod scene;
mod settings;
mod shapes;
mod status;
mod table;
mod text_box;

pub use dialog::Dialog;
pub use drop_zone::DropZone;
pub use file_drop::FileDrop;
pub use header::Header;
pub use in_full::{CopyBox, InFull};
pub use math::{prose, tex, width_in_ems};
pub use menu::Menu;
pub use notes::{Notes, fix_button};
pub use open_file::{ChooseFiles, OpenFile};
pub use polynomial_list::PolynomialList;
pub use problem_bar::ProblemBar;
pub use scene::SceneView;
pub use shapes::{Shapes, hatching, outline, point_in};
pub use status::StatusBar;
pub use text_box::TextBox;
