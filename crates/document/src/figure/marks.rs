//! The marks that flat and solid staircases share: corners, the lcm, and the terms of a division.

use super::lattice::{Corner, Lattice};
use super::shape::{Anchor, Outline, Paint, Point, Shape, point};
use super::view::LatticePoint;
use super::{Figure, WIDTH};
use crate::Label;

/// Draws at `locate(spot)`, with marks `size` across.
pub(super) struct Marker<'a> {
    pub locate: &'a dyn Fn(LatticePoint) -> Point,
    pub size: f64,
}

impl Marker<'_> {
    pub fn lcm(&self, subject: &Lattice, figure: &mut Figure) {
        if let Some(lcm) = subject.lcm {
            let (at, radius) = ((self.locate)(lcm), self.size + 7.0);
            let tips = [
                point(radius, 0.0),
                point(0.0, radius),
                point(-radius, 0.0),
                point(0.0, -radius),
            ];
            figure.add(Shape::new(
                Paint::Lcm,
                Outline::Polygon(tips.map(|tip| at + tip).to_vec()),
            ));
        }
    }

    /// `describe` gives a corner's label and whether it is out of sight.
    pub fn corners(
        &self,
        subject: &Lattice,
        figure: &mut Figure,
        describe: impl Fn(&Corner) -> (Label, bool),
    ) {
        let mut taken: Vec<(Point, Point)> = Vec::new();
        let dots: Vec<Point> = subject
            .corners
            .iter()
            .filter(|c| c.is_minimal)
            .map(|corner| (self.locate)(corner.at))
            .collect();
        let mut labels = Vec::new();
        // The newest has first claim on a place for its label.
        for corner in subject
            .new
            .iter()
            .chain(subject.older())
            .filter(|corner| corner.is_minimal || subject.slice.axes.len() < 3)
            .take(MOST_LABELS)
        {
            let ((label, _), at) = (describe(corner), (self.locate)(corner.at));
            let gap = self.size
                + if subject.lcm == Some(corner.at) {
                    5.0
                } else {
                    1.0
                };
            let boxes = [
                point(gap, -gap - 5.0),
                point(gap + 3.0, 3.0),
                point(-gap - label.width(), -gap - 5.0),
            ]
            .map(|offset| {
                (
                    at + offset - point(0.0, 7.0),
                    at + offset + point(label.width(), 7.0),
                )
            });
            let overlaps = |a: &(Point, Point), b: &(Point, Point)| {
                a.0.x < b.1.x && b.0.x < a.1.x && a.0.y < b.1.y && b.0.y < a.1.y
            };
            let is_free = |spot: &(Point, Point)| {
                let covers = |dot: &Point| {
                    *dot != at && overlaps(spot, &(*dot - point(4.0, 4.0), *dot + point(4.0, 4.0)))
                };
                spot.0.x > 0.0
                    && spot.1.x < WIDTH
                    && !taken.iter().any(|other| overlaps(spot, other))
                    && !dots.iter().any(covers)
            };
            if let Some(free) = boxes
                .into_iter()
                .take(if corner.is_minimal { 3 } else { 1 })
                .find(is_free)
            {
                taken.push(free);
                labels.push(
                    Shape::new(
                        Paint::CornerLabel,
                        Outline::Label(free.0 + point(0.0, 7.0), Anchor::Start, label),
                    )
                    .of(corner.element),
                );
            }
        }
        for corner in subject.corners.iter().rev() {
            let paint = if describe(corner).1 {
                Paint::HiddenCorner
            } else {
                Paint::Corner
            };
            let radius = if corner.is_minimal {
                self.size
            } else {
                0.7 * self.size
            };
            figure.add(
                Shape::new(paint, Outline::Dots(vec![(self.locate)(corner.at)], radius))
                    .of(corner.element),
            );
        }
        labels.into_iter().for_each(|label| figure.add(label));
    }

    pub fn terms(&self, subject: &Lattice, figure: &mut Figure) {
        let (source, half) = (subject.cancelled.map(self.locate), 0.55 * self.size + 1.5);
        if !subject.path.is_empty() {
            let points: Vec<Point> = subject
                .path
                .iter()
                .map(|&spot| (self.locate)(spot))
                .collect();
            figure.add(Shape::new(
                Paint::Route,
                Outline::Lines(
                    points
                        .windows(2)
                        .flat_map(|two| arrow(two[0], two[1], 7.0))
                        .collect(),
                ),
            ));
            figure.add(Shape::new(Paint::Term, Outline::Dots(points, 5.0)));
        }
        if let Some(source) = source {
            let fresh = subject
                .terms
                .iter()
                .filter(|term| term.is_fresh)
                .map(|term| (self.locate)(term.at));
            let arrows: Vec<Vec<Point>> = fresh
                .take(MOST_ARROWS)
                .flat_map(|target| arrow(source, target, half + 4.0))
                .collect();
            figure.add(Shape::new(Paint::Slide, Outline::Lines(arrows)).from(Some(source)));
            let stroke = |slope: f64| {
                vec![
                    source - point(half, slope * half),
                    source + point(half, slope * half),
                ]
            };
            figure.add(Shape::new(
                Paint::Cancelled,
                Outline::Lines(vec![stroke(1.0), stroke(-1.0)]),
            ));
        }
        for term in &subject.terms {
            // On a corner it is a frame round the dot, which stays in sight.
            let is_on_corner = subject.corners.iter().any(|corner| corner.at == term.at);
            let half = if is_on_corner { self.size + 2.0 } else { half };
            let square = [(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)]
                .map(|(x, y)| (self.locate)(term.at) + point(x, y) * half);
            let paint = match (term.is_divisible, is_on_corner) {
                (true, false) => Paint::Term,
                (true, true) => Paint::TermFrame,
                (false, _) => Paint::RemainderTerm,
            };
            figure.add(
                Shape::new(paint, Outline::Polygon(square.to_vec()))
                    .from(source.filter(|_| term.is_fresh)),
            );
        }
    }
}

const MOST_LABELS: usize = 40;
const MOST_ARROWS: usize = 8;

/// A shaft and a head that keep `gap` from both ends.
pub fn arrow(from: Point, to: Point, gap: f64) -> Vec<Vec<Point>> {
    let length = (to - from).length();
    if length < 2.0 * gap + 6.0 {
        return Vec::new();
    }
    let along = (to - from) * (1.0 / length);
    let (tip, across) = (to - along * gap, point(-along.y, along.x));
    vec![
        vec![from + along * gap, tip],
        vec![
            tip - along * 6.0 + across * 3.5,
            tip,
            tip - along * 6.0 - across * 3.5,
        ],
    ]
}
