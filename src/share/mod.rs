//! Giving a problem to others: links, files and paper.

mod dialog;
mod export_menu;
mod exporting;
mod handout;
mod link_button;
mod links;

pub use dialog::{Qr, ShareButton};
pub use export_menu::ExportMenu;
pub use handout::Handout;
pub use link_button::LinkButton;
pub use links::link_to_scan;
