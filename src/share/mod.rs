//! Giving a problem to others: links, files and paper.

mod blobs;
mod dialog;
mod embed_code;
mod export_menu;
mod handout;
mod link_button;
mod links;
mod qr;

pub use dialog::ShareButton;
pub use export_menu::ExportMenu;
pub use handout::Handout;
pub use link_button::LinkButton;
pub use links::link_to_scan;
pub use qr::Qr;
