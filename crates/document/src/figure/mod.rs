//! Pictures as plain shapes, which the page and the exports each paint in their own way.
//!
//! A [`Figure`] is drawn from one of three things:
//!
//! - a [`Lattice`], as a staircase that is `flat` or `solid`;
//! - a [`Plot`], as `curves` or `surfaces`;
//! - the [`Growth`] of a Hilbert function, as a chart.

mod camera;
mod contour;
mod curves;
mod drawing;
mod flat;
mod growth;
mod hit_testing;
mod lattice;
mod lattice_marks;
mod paint;
mod plane;
mod plot;
mod plot_marks;
mod polyline;
mod real;
mod shape;
mod slice;
mod solid;
mod space_curve;
mod stack;
mod surfaces;
mod ticks;
mod view;
mod window;

pub use drawing::{Figure, Topic};
pub use growth::Growth;
pub use lattice::{Corner, Lattice, LatticeTerm};
pub use paint::Paint;
pub use plot::{Layer, Plot};
pub use polyline::arrow;
pub use real::{Path, RealPolynomial, RealTerm};
pub use shape::{Anchor, Outline, Point, Shape, WIDTH, point, tone_without_element};
pub use slice::{LatticePoint, Slice, divides};
pub use surfaces::BALL;
pub use view::{Rotation, View};
pub use window::Window;

use crate::Notation;

impl Figure {
    pub fn of_growth(growth: &Growth) -> Self {
        growth::draw(growth)
    }

    pub fn of_plot(plot: &Plot, view: &View) -> Self {
        match plot.names.len() {
            2 => curves::draw(plot, view),
            _ => surfaces::draw(plot, view),
        }
    }

    pub fn of_lattice(lattice: &Lattice, notation: &Notation, view: &View) -> Self {
        match view.axes.len() {
            3 => solid::draw(lattice, notation, view.rotation),
            _ => flat::draw(lattice, notation),
        }
    }
}
