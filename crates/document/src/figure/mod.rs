//! Pictures as plain shapes, which the page and the exports each paint in their own way.

mod contour;
mod curves;
mod flat;
mod growth;
mod lattice;
mod marks;
mod plot;
mod shape;
mod solid;
mod stack;
mod surfaces;
mod view;

use algebra::Monomial;

pub use growth::Growth;
pub use lattice::{Corner, Lattice, LatticeTerm};
pub use marks::arrow;
pub use plot::{Layer, Path, Plot, Real, Window};
pub use shape::{Anchor, Outline, Paint, Point, Shape, point};
pub use surfaces::BALL;
pub use view::{LatticePoint, Rotation, Slice, View, divides};

use crate::{Notation, Sentence, prose};

pub const WIDTH: f64 = 360.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub height: f64,
    /// From back to front. There are none if the staircase is too intricate to draw.
    pub shapes: Vec<Shape>,
    /// What the figure shows, for those who cannot see it.
    pub description: String,
    /// A heading and a caption, if it is not a staircase.
    pub topic: Option<(&'static str, Sentence)>,
    /// For a picture that travels alone: which monomials it shows, unless all.
    pub slice_note: String,
    slice: Slice,
    picker: Picker,
}

/// Finds the lattice point under the pointer.
#[derive(Clone, Debug, PartialEq)]
enum Picker {
    Plane(flat::Plane),
    Sides(solid::Camera, Vec<(Vec<Point>, LatticePoint)>),
    Nothing,
}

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

    pub fn of_lattice(subject: &Lattice, notation: &Notation, view: &View) -> Self {
        match view.axes.len() {
            3 => solid::draw(subject, notation, view.turn),
            _ => flat::draw(subject, notation),
        }
    }

    fn new(height: f64, subject: &Lattice, picker: Picker) -> Self {
        Self {
            slice: subject.slice.clone(),
            picker,
            ..Self::plain(height)
        }
    }

    /// With no lattice in it.
    pub fn plain(height: f64) -> Self {
        Self {
            height,
            shapes: Vec::new(),
            description: String::new(),
            topic: None,
            slice_note: String::new(),
            slice: Slice::through(&[], &[]),
            picker: Picker::Nothing,
        }
    }

    #[must_use]
    pub fn described(self, description: String) -> Self {
        Self {
            description,
            ..self
        }
    }

    /// As a picture that is not a staircase.
    #[must_use]
    pub fn about(mut self, heading: &'static str, caption: Sentence) -> Self {
        self.topic = Some((heading, caption));
        self
    }

    pub fn add(&mut self, shape: Shape) {
        self.shapes.push(shape);
    }

    pub fn uses(&self, paint: Paint) -> bool {
        self.shapes.iter().any(|shape| shape.paint == paint)
    }

    /// The monomial whose multiples by the variables of the axes make up the picture.
    pub fn base(&self) -> &Monomial {
        &self.slice.base
    }

    pub fn axes(&self) -> &[usize] {
        &self.slice.axes
    }

    /// Which monomials are drawn, unless all are.
    pub fn slice_in_words(&self, notation: &Notation) -> Option<Sentence> {
        let axes = Sentence::listing(self.axes().iter().map(|&axis| notation.variable(axis)));
        (1..notation.names().len())
            .contains(&self.axes().len())
            .then(|| match self.base().is_one() {
                true => prose!("monomials in {} alone", axes),
                false => prose!(
                    "{} times monomials in {}",
                    notation.monomial(self.base()),
                    axes
                ),
            })
    }

    pub fn monomial_at(&self, at: Point) -> Option<Monomial> {
        let spot = match &self.picker {
            Picker::Plane(plane) => plane.spot_at(at),
            Picker::Sides(_, sides) => sides
                .iter()
                .rev()
                .find(|(side, _)| solid::encloses(side, at))
                .map(|(_, spot)| *spot),
            Picker::Nothing => None,
        };
        spot.map(|spot| self.slice.monomial(spot))
    }

    /// What marks a monomial: a ring at its point, or in space the sides of its cube if they show.
    pub fn highlight(&self, monomial: &Monomial) -> Vec<Outline> {
        let ring = |at: Point| vec![Outline::Dots(vec![at], 11.0)];
        match (&self.picker, self.slice.spot(monomial)) {
            (Picker::Plane(plane), Some(spot)) => ring(plane.locate(spot)),
            (Picker::Sides(camera, sides), Some(spot)) => {
                let own: Vec<Outline> = sides
                    .iter()
                    .filter(|(_, own)| *own == spot)
                    .map(|(side, _)| Outline::Polygon(side.clone()))
                    .collect();
                if own.is_empty() {
                    ring(camera.project(spot.map(f64::from)))
                } else {
                    own
                }
            }
            _ => Vec::new(),
        }
    }
}
