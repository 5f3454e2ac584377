//! The picture beside a step, with what moves it: a staircase, real curves or surfaces, or the
//! robot arm.

mod arm;
mod picture;
mod plot;
mod props;
mod shader;
mod shading;
mod slice_picker;
mod staircase;

pub use picture::{Picture, use_figure};
pub use slice_picker::SlicePicker;
pub use staircase::Staircase;
