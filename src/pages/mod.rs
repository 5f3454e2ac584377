//! The pages that are no tool.

mod examples;
mod playlist;
mod playlist_item;
mod thumbnail;

pub use examples::ExamplesPage;
pub use playlist::PlaylistPage;
