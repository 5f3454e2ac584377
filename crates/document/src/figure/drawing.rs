//! A finished figure: its shapes, and what is said about it.

use algebra::Monomial;

use super::hit_testing::HitTest;
use super::paint::Paint;
use super::shape::{Outline, Point, Shape};
use super::slice::Slice;
use crate::{Notation, Sentence, sentence};

#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub height: f64,
    /// From back to front. There are none if the staircase is too intricate to draw.
    pub shapes: Vec<Shape>,
    /// What the figure shows, for those who cannot see it.
    pub description: String,
    /// `None` for a staircase.
    pub topic: Option<Topic>,
    /// For a picture that is exported alone: which monomials it shows, unless all.
    pub slice_note: String,
    slice: Slice,
    hit_test: HitTest,
}

/// What is written above and below a figure that is not a staircase.
#[derive(Clone, Debug, PartialEq)]
pub struct Topic {
    pub heading: &'static str,
    pub caption: Sentence,
}

impl Figure {
    /// An empty figure with no lattice in it.
    pub fn plain(height: f64) -> Self {
        Self::of_slice(height, Slice::through(&[], &[]), HitTest::Nothing)
    }

    /// An empty figure whose points stand for the monomials of a slice.
    pub(super) fn of_slice(height: f64, slice: Slice, hit_test: HitTest) -> Self {
        Self {
            height,
            shapes: Vec::new(),
            description: String::new(),
            topic: None,
            slice_note: String::new(),
            slice,
            hit_test,
        }
    }

    #[must_use]
    pub fn described(mut self, description: String) -> Self {
        self.description = description;
        self
    }

    /// As a picture that is not a staircase.
    #[must_use]
    pub fn about(mut self, heading: &'static str, caption: Sentence) -> Self {
        self.topic = Some(Topic { heading, caption });
        self
    }

    pub fn add(&mut self, shape: Shape) {
        self.shapes.push(shape);
    }

    /// Adds a shape that belongs to no element.
    pub(super) fn draw(&mut self, paint: Paint, outline: Outline) {
        self.add(Shape::new(paint, outline));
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
        if self.axes().is_empty() || self.axes().len() >= notation.names().len() {
            return None;
        }
        let variables = Sentence::listing(self.axes().iter().map(|&axis| notation.variable(axis)));
        if self.base().is_one() {
            return Some(sentence!("monomials in {variables} alone", variables));
        }
        let base = notation.monomial(self.base());
        Some(sentence!(
            "{base} times monomials in {variables}",
            base,
            variables
        ))
    }

    pub fn monomial_at(&self, at: Point) -> Option<Monomial> {
        let exponents = self.hit_test.lattice_point_at(at)?;
        Some(self.slice.monomial(exponents))
    }

    /// What marks a monomial: a ring at its point, or in space the faces of its cube if they show.
    pub fn highlight(&self, monomial: &Monomial) -> Vec<Outline> {
        match self.slice.point_of(monomial) {
            Some(exponents) => self.hit_test.highlight(exponents),
            None => Vec::new(),
        }
    }
}
