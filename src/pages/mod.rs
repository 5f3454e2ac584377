//! The page of a problem, the examples and the playlist.

mod examples;
mod on_demand;
mod playlist;
mod playlist_history;
mod playlist_item;
mod playlist_sheet;
mod problem;
mod quick_result;
mod thumbnail;

pub use on_demand::OnDemand;
pub use problem::ProblemPage;
