//! The page of a problem, the examples and the playlist.

mod examples;
mod playlist;
mod playlist_item;
mod problem;
mod quick_result;
mod thumbnail;

pub use examples::ExamplesPage;
pub use playlist::PlaylistPage;
pub use problem::ProblemPage;
