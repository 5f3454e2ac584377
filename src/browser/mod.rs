//! Small wrappers round the browser's own services.

pub mod clipboard;
mod dom;
pub mod files;
pub mod frame;
pub mod history;
pub mod katex;
pub mod keyboard;
pub mod pause;
pub mod playlists;
pub mod scorm;
pub mod storage;

pub use dom::{
    document, focus_by_id, has_keyboard, media_query, page_root, print, reveal, scroll_into_view,
    select_all, set_full_screen, target_within, value_of, window,
};
