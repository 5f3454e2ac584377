//! What each step says.
//!
//! A `record_…` function gives a step its line in the outline and its picture, and a `…_scene`
//! function writes it. A scene is written in the notation that it is handed, which knows how much
//! to leave out, and which letters the user's variables have taken.

mod answer;
mod combination;
mod picture;
mod steps;

pub use answer::record_answer;
pub use steps::{
    WHY_A_BASIS, record_change_of_generators, record_congruence_test, record_division,
    record_radical_test,
};
