//! The pages on which a student does the work, and those on which a teacher sets and marks it.

mod answer_box;
mod answer_text;
mod card;
mod class_table;
mod feedback;
mod hand_ins;
mod lattice;
mod links;
mod pair_picker;
mod practice;
mod sheet_editor;
mod sheet_exports;
mod sheet_paper;
mod sheet_question;
mod sheet_state;
mod store;
mod stored_progress;
mod task_list;
mod turn;
mod turn_panes;
mod turn_step;
mod worksheet;

pub use hand_ins::HandInsPage;
pub use practice::PracticePage;
pub use sheet_editor::WorksheetEditor;
pub use turn::TurnPage;
pub use worksheet::WorksheetPage;
