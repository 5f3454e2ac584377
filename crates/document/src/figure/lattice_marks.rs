//! The marks that flat and solid staircases share: corners, the lcm, and the terms of a division.

use super::drawing::Figure;
use super::lattice::{Corner, Lattice};
use super::paint::Paint;
use super::polyline::arrow;
use super::shape::{Anchor, Outline, Point, Shape, WIDTH, point};
use super::slice::LatticePoint;
use crate::Label;

const MOST_LABELS: usize = 40;
const MOST_ARROWS: usize = 8;
const HALF_LABEL_HEIGHT: f64 = 7.0;

pub(super) struct Marks<'a> {
    pub lattice: &'a Lattice,
    pub locate: &'a dyn Fn(LatticePoint) -> Point,
    /// The radius of a corner's dot.
    pub size: f64,
}

impl Marks<'_> {
    pub fn draw_lcm(&self, figure: &mut Figure) {
        for &lcm in &self.lattice.lcms {
            let at = (self.locate)(lcm);
            let radius = self.size + 7.0;
            let diamond = vec![
                at + point(radius, 0.0),
                at + point(0.0, radius),
                at + point(-radius, 0.0),
                at + point(0.0, -radius),
            ];
            figure.draw(Paint::Lcm, Outline::Polygon(diamond));
        }
    }

    /// The minimal ones come last, and so lie on top.
    pub fn draw_corners(&self, figure: &mut Figure, paint: impl Fn(&Corner) -> Paint) {
        for corner in self.lattice.corners.iter().rev() {
            let radius = if corner.is_minimal {
                self.size
            } else {
                0.7 * self.size
            };
            let dot = Outline::Dots(vec![(self.locate)(corner.at)], radius);
            figure.add(Shape::new(paint(corner), dot).of(corner.element));
        }
    }

    /// A label is left out if it would cover another, or the dot of a minimal corner.
    pub fn draw_corner_labels(&self, figure: &mut Figure, label: impl Fn(&Corner) -> Label) {
        let minimal = self
            .lattice
            .corners
            .iter()
            .filter(|corner| corner.is_minimal);
        let dots: Vec<Point> = minimal.map(|corner| (self.locate)(corner.at)).collect();
        let mut taken: Vec<Rectangle> = Vec::new();
        for corner in self.corners_to_label() {
            let label = label(corner);
            let Some(place) = self.free_place(corner, label.width(), &taken, &dots) else {
                continue;
            };
            let at = place.top_left + point(0.0, HALF_LABEL_HEIGHT);
            let outline = Outline::Label(at, Anchor::Start, label);
            figure.add(Shape::new(Paint::CornerLabel, outline).of(corner.element));
            taken.push(place);
        }
    }

    /// The newest comes first, so that it has first claim on a place.
    fn corners_to_label(&self) -> impl Iterator<Item = &Corner> {
        let is_flat = self.lattice.slice.axes.len() < 3;
        let corners = self.lattice.new.iter().chain(self.lattice.older());
        corners
            .filter(move |corner| corner.is_minimal || is_flat)
            .take(MOST_LABELS)
    }

    /// Above on the right, or for a minimal corner also on the right or above on the left.
    fn free_place(
        &self,
        corner: &Corner,
        width: f64,
        taken: &[Rectangle],
        dots: &[Point],
    ) -> Option<Rectangle> {
        let at = (self.locate)(corner.at);
        let is_lcm = self.lattice.lcms.contains(&corner.at);
        let gap = self.size + if is_lcm { 5.0 } else { 1.0 };
        let mut offsets = vec![point(gap, -gap - 5.0)];
        if corner.is_minimal {
            offsets.push(point(gap + 3.0, 3.0));
            offsets.push(point(-gap - width, -gap - 5.0));
        }
        for offset in offsets {
            let place = Rectangle::of_label(at + offset, width);
            let covers_dot = |&dot: &Point| dot != at && place.overlaps(&Rectangle::of_dot(dot));
            if place.is_within_figure()
                && !taken.iter().any(|other| place.overlaps(other))
                && !dots.iter().any(covers_dot)
            {
                return Some(place);
            }
        }
        None
    }

    /// The path of an order, from each monomial to the next.
    pub fn draw_path(&self, figure: &mut Figure) {
        if self.lattice.path.is_empty() {
            return;
        }
        let points: Vec<Point> = self.lattice.path.iter().copied().map(self.locate).collect();
        let mut arrows = Vec::new();
        for step in points.windows(2) {
            arrows.extend(arrow(step[0], step[1], 7.0));
        }
        figure.draw(Paint::Route, Outline::Lines(arrows));
        figure.draw(Paint::Term, Outline::Dots(points, 5.0));
    }

    pub fn draw_terms(&self, figure: &mut Figure) {
        let cancelled = self.lattice.cancelled.map(self.locate);
        if let Some(cancelled) = cancelled {
            self.draw_cancellation(figure, cancelled);
        }
        for term in &self.lattice.terms {
            // On a corner it is a frame round the dot, which stays in sight.
            let is_on_corner = self
                .lattice
                .corners
                .iter()
                .any(|corner| corner.at == term.at);
            let half_side = if is_on_corner {
                self.size + 2.0
            } else {
                self.half_term()
            };
            let paint = match (term.is_divisible, is_on_corner) {
                (true, false) => Paint::Term,
                (true, true) => Paint::TermFrame,
                (false, _) => Paint::RemainderTerm,
            };
            let origin = if term.is_fresh { cancelled } else { None };
            let outline = square((self.locate)(term.at), half_side);
            figure.add(Shape::new(paint, outline).growing_from(origin));
        }
    }

    /// A cross on the cancelled term, and arrows to the terms that replace it.
    fn draw_cancellation(&self, figure: &mut Figure, at: Point) {
        let half = self.half_term();
        let fresh = self.lattice.terms.iter().filter(|term| term.is_fresh);
        let mut arrows = Vec::new();
        for term in fresh.take(MOST_ARROWS) {
            arrows.extend(arrow(at, (self.locate)(term.at), half + 4.0));
        }
        figure.add(Shape::new(Paint::Slide, Outline::Lines(arrows)).growing_from(Some(at)));

        let falling = vec![at - point(half, half), at + point(half, half)];
        let rising = vec![at - point(half, -half), at + point(half, -half)];
        figure.draw(Paint::Cancelled, Outline::Lines(vec![falling, rising]));
    }

    /// Half the side of a term's square.
    fn half_term(&self) -> f64 {
        0.55 * self.size + 1.5
    }
}

fn square(centre: Point, half_side: f64) -> Outline {
    Outline::Polygon(vec![
        centre + point(-half_side, -half_side),
        centre + point(half_side, -half_side),
        centre + point(half_side, half_side),
        centre + point(-half_side, half_side),
    ])
}

/// The room that a label or a dot takes.
struct Rectangle {
    top_left: Point,
    bottom_right: Point,
}

impl Rectangle {
    fn of_label(start: Point, width: f64) -> Self {
        Self {
            top_left: start - point(0.0, HALF_LABEL_HEIGHT),
            bottom_right: start + point(width, HALF_LABEL_HEIGHT),
        }
    }

    fn of_dot(centre: Point) -> Self {
        Self {
            top_left: centre - point(4.0, 4.0),
            bottom_right: centre + point(4.0, 4.0),
        }
    }

    fn is_within_figure(&self) -> bool {
        self.top_left.x > 0.0 && self.bottom_right.x < WIDTH
    }

    fn overlaps(&self, other: &Self) -> bool {
        self.top_left.x < other.bottom_right.x
            && other.top_left.x < self.bottom_right.x
            && self.top_left.y < other.bottom_right.y
            && other.top_left.y < self.bottom_right.y
    }
}
