//! The path of an order through three variables. In perspective its arrows cross, so the lattice
//! is cut into triangles, which are drawn flat, one above another.

use algebra::Monomial;
use document::figure::{Anchor, Figure, Outline, Paint, Point, Shape, WIDTH, arrow, point};
use document::{Label, Notation, Sentence, sentence};
use itertools::Itertools;

const COLUMN_WIDTH: f64 = 110.0;
const ROW_HEIGHT: f64 = 56.0;

/// A monomial's layer from the bottom, and its place in that layer's triangle.
struct Spot {
    layer: u32,
    /// The triangle has one more row than this.
    size: u32,
    row: u32,
    column: u32,
}

/// `path` has every monomial up to some degree, smallest first, with its exponents on the axes.
/// The sentence says what a layer is.
pub fn draw(
    path: &[(Monomial, [u32; 3])],
    first_axis: usize,
    notation: &Notation,
) -> (Figure, Sentence) {
    let degrees: Vec<u32> = path
        .iter()
        .map(|(_, exponents)| exponents.iter().sum())
        .collect();
    let highest = degrees.iter().copied().max().unwrap_or(0);
    let is_graded = degrees.is_sorted();
    let mut spots = Vec::new();
    for (&(_, [first, second, third]), &degree) in path.iter().zip(&degrees) {
        spots.push(if is_graded {
            Spot {
                layer: degree,
                size: degree,
                row: first,
                column: second,
            }
        } else {
            Spot {
                layer: first,
                size: highest - first,
                row: second,
                column: third,
            }
        });
    }

    let rows = (highest + 1) * (highest + 2) / 2;
    let mut figure = Figure::plain(f64::from(rows) * ROW_HEIGHT);
    let height = figure.height;
    let floor_of = |layer: u32| {
        let below = spots
            .iter()
            .filter(|spot| spot.layer < layer && spot.column == 0);
        height - below.count() as f64 * ROW_HEIGHT
    };
    let floors = (1..=highest)
        .map(floor_of)
        .map(|y| vec![point(0.0, y), point(WIDTH, y)]);
    figure.add(Shape::new(Paint::Axis, Outline::Lines(floors.collect())));

    let points: Vec<Point> = spots
        .iter()
        .map(|spot| spot.locate(floor_of(spot.layer)))
        .collect();
    let arrows = points
        .iter()
        .tuple_windows()
        .flat_map(|(&from, &to)| arrow(from, to, 8.0));
    figure.add(Shape::new(Paint::Route, Outline::Lines(arrows.collect())));
    for ((monomial, _), &at) in path.iter().zip(&points) {
        let name = Label::Formula(notation.monomial(monomial));
        let label = Outline::Label(at + point(8.0, -15.0), Anchor::Start, name);
        figure.add(Shape::new(Paint::Name, label));
    }
    figure.add(Shape::new(Paint::Term, Outline::Dots(points, 5.0)));

    let meaning = if is_graded {
        sentence!("Each layer has one total degree.")
    } else {
        sentence!(
            "Each layer has one power of {first}.",
            first = notation.variable(first_axis)
        )
    };
    (figure, meaning)
}

impl Spot {
    fn locate(&self, floor: f64) -> Point {
        let from_middle = f64::from(self.column) - f64::from(self.size - self.row) / 2.0;
        point(
            WIDTH / 2.0 + from_middle * COLUMN_WIDTH,
            floor - (f64::from(self.row) + 0.4) * ROW_HEIGHT,
        )
    }
}
