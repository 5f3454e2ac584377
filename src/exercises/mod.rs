//! The pages on which a student does the work, and those on which a teacher sets and marks it.

mod answer_box;
mod answer_text;
mod card;
mod class_table;
mod feedback;
mod hand_ins;
mod ladder;
mod links;
mod practice;
mod sheet_editor;
mod sheet_exports;
mod sheet_paper;
mod sheet_question;
mod store;
mod turn;
mod turn_panes;
mod worksheet;

pub use hand_ins::HandInsPage;
pub use practice::PracticePage;
pub use sheet_editor::WorksheetEditor;
pub use turn::TurnPage;
pub use worksheet::WorksheetPage;
