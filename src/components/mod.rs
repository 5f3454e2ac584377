//! Widgets, and views of formulas and scenes. They know nothing of the page that shows them.

mod dialog;
mod drop_zone;
mod file_drop;
mod glossary;
mod in_full;
mod menu;
mod notes;
mod open_file;
mod pattern;
pub mod pointing;
mod polynomial_list;
mod scene;
mod shapes;
mod slider;
mod table;
mod tableau;
mod text_box;
mod typeset;

pub use dialog::Dialog;
pub use drop_zone::DropZone;
pub use file_drop::FileDrop;
pub use glossary::{explained_sentence, explanation, lesson_link};
pub use in_full::{CopyBox, InFull};
pub use menu::Menu;
pub use notes::{Notes, fix_button};
pub use open_file::{ChooseFiles, OpenFile};
pub use polynomial_list::PolynomialList;
pub use scene::SceneView;
pub use shapes::{Shapes, hatching, outline, point_in};
pub use slider::{Slider, SliderRange};
pub use text_box::TextBox;
pub use typeset::{formula_view, note_view, sentence_view, width_in_ems};
