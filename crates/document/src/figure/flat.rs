//! The staircase in two variables, and the line in one.

use super::drawing::Figure;
use super::hit_testing::HitTest;
use super::lattice::{Corner, Lattice};
use super::lattice_marks::Marks;
use super::paint::Paint;
use super::plane::{Plane, tick_interval};
use super::shape::{Anchor, Outline, Point, Shape, point};
use super::slice::{LatticePoint, lcm};
use crate::{Label, Notation};

const MOST_DOTS: u64 = 3700;
const MOST_CONES: usize = 100;
const MOST_TICKS: u32 = 12;

pub(super) fn draw(lattice: &Lattice, notation: &Notation) -> Figure {
    let plane = Plane::new(lattice, notation);
    let height = plane.origin.y + 38.0;
    let mut figure = Figure::of_slice(height, lattice.slice.clone(), HitTest::Flat(plane.clone()));

    let edge = boundary(&plane, lattice.corners.iter().map(|corner| corner.at));
    if !edge.is_empty() {
        figure.draw(Paint::Ideal, region_above(&plane, edge.clone()));
    }
    if let Some(new) = lattice.new {
        figure.add(newly_covered(&plane, lattice, new));
    }
    for corner in lattice.corners.iter().take(MOST_CONES) {
        let multiples = region_above(&plane, boundary(&plane, [corner.at]));
        figure.add(Shape::new(Paint::Cone, multiples).of(corner.element));
    }
    draw_axes(&mut figure, &plane, lattice, notation);
    figure.draw(Paint::Edge, Outline::Lines(vec![edge]));
    draw_dots(&mut figure, &plane, lattice);
    draw_sweep_line(&mut figure, &plane, lattice);

    let marks = Marks {
        lattice,
        locate: &|exponents| plane.locate(exponents),
        size: (plane.spacing() / 4.0).clamp(4.2, 6.8),
    };
    marks.draw_lcm(&mut figure);
    marks.draw_corners(&mut figure, |_| Paint::Corner);
    marks.draw_corner_labels(&mut figure, |corner| {
        corner_label(&plane, lattice, corner, notation)
    });
    marks.draw_path(&mut figure);
    marks.draw_terms(&mut figure);
    figure
}

/// The boundary of a monomial ideal, from the top of the picture to its right side.
fn boundary(plane: &Plane, generators: impl IntoIterator<Item = LatticePoint>) -> Vec<Point> {
    let mut generators = Vec::from_iter(generators);
    generators.sort();
    let mut path = Vec::new();
    let mut level = plane.top_right.y;
    for generator in generators {
        let at = plane.locate(generator);
        if at.y > level {
            path.extend([point(at.x, level), at]);
            level = at.y;
        }
    }
    if !path.is_empty() {
        path.push(point(plane.top_right.x, level));
    }
    path
}

fn region_above(plane: &Plane, mut boundary: Vec<Point>) -> Outline {
    boundary.push(plane.top_right);
    Outline::Polygon(boundary)
}

/// The multiples of the new corner, less those that were in the ideal already.
fn newly_covered(plane: &Plane, lattice: &Lattice, new: Corner) -> Shape {
    let mut outline = boundary(plane, lattice.older().map(|old| lcm(old.at, new.at)));
    if outline.is_empty() {
        outline.push(plane.top_right);
    }
    let at = plane.locate(new.at);
    outline.push(point(plane.top_right.x, at.y));
    outline.push(at);
    outline.push(point(at.x, plane.top_right.y));
    Shape::new(Paint::New, Outline::Polygon(outline))
        .of(new.element)
        .growing_from(Some(at))
}

fn draw_axes(figure: &mut Figure, plane: &Plane, lattice: &Lattice, notation: &Notation) {
    let Plane {
        origin,
        top_right,
        last,
        ..
    } = *plane;
    let power =
        |axis, exponent| Label::Formula(notation.monomial(&lattice.slice.power(axis, exponent)));
    let mut grid = Vec::new();
    let mut axes = vec![vec![origin, point(top_right.x, origin.y)]];

    let widest = power(0, last[0]).width();
    for exponent in ticks(plane, 0, widest + 9.0) {
        let at = plane.locate([exponent, 0, 0]);
        let label = Outline::Label(at + point(0.0, 24.0), Anchor::Middle, power(0, exponent));
        figure.draw(Paint::Tick, label);
        if !plane.is_line() {
            grid.push(vec![at, point(at.x, top_right.y)]);
        }
    }
    if !plane.is_line() {
        axes.push(vec![origin, point(origin.x, top_right.y)]);
        // The origin has its label from the first axis.
        for exponent in ticks(plane, 1, 22.0).skip(1) {
            let at = plane.locate([0, exponent, 0]);
            let label = Outline::Label(at + point(-15.0, 0.0), Anchor::End, power(1, exponent));
            figure.draw(Paint::Tick, label);
            grid.push(vec![at, point(top_right.x, at.y)]);
        }
    }
    figure.draw(Paint::Grid, Outline::Lines(grid));
    figure.draw(Paint::Axis, Outline::Lines(axes));
}

/// The exponents to label on an axis, where each label needs so much room.
fn ticks(plane: &Plane, axis: usize, room: f64) -> impl Iterator<Item = u32> {
    let side = plane.top_right.x - plane.origin.x;
    let most = (side / room).clamp(1.0, MOST_TICKS.into()) as u32;
    let last = plane.last[axis];
    (0..=last).step_by(tick_interval(last, most) as usize)
}

/// A dot for each monomial, as far as there is room.
fn draw_dots(figure: &mut Figure, plane: &Plane, lattice: &Lattice) {
    let spacing = plane.spacing();
    let [columns, rows] = plane.last.map(|last| u64::from(last) + 1);
    if columns.saturating_mul(rows) > MOST_DOTS || spacing <= 4.0 {
        return;
    }
    let mut inside = Vec::new();
    let mut counted = Vec::new();
    let mut standard = Vec::new();
    for i in 0..=plane.last[0] {
        for j in 0..=plane.last[1] {
            let exponents = [i, j, 0];
            let at = plane.locate(exponents);
            if lattice.contains(exponents) {
                inside.push(at);
            } else if lattice.is_counted(exponents) {
                counted.push(at);
            } else {
                standard.push(at);
            }
        }
    }
    if spacing > 14.0 {
        let radius = (spacing / 14.0).min(2.0);
        figure.draw(Paint::Inside, Outline::Dots(inside, radius));
    }
    let paint = if spacing > 11.0 {
        Paint::Standard
    } else {
        Paint::Inside
    };
    figure.draw(paint, Outline::Dots(standard, (spacing / 6.0).min(4.6)));
    if lattice.sweep.is_some() {
        let radius = (spacing / 4.0).min(6.5);
        figure.draw(Paint::Counted, Outline::Dots(counted, radius));
    }
}

/// The diagonal just past the last degree that is counted.
fn draw_sweep_line(figure: &mut Figure, plane: &Plane, lattice: &Lattice) {
    let Some(sweep) = lattice.sweep else {
        return;
    };
    if sweep < 0 || plane.is_line() {
        return;
    }
    let degree = sweep as f64 + 0.5;
    let [width, height] = plane.last.map(|last| f64::from(last) + 0.5);
    let start = (degree - height).max(0.0);
    let end = degree.min(width);
    if start < end {
        let on_line =
            |x: f64| plane.origin + point(x * plane.step[0], (x - degree) * plane.step[1]);
        let line = vec![on_line(start), on_line(end)];
        figure.draw(Paint::Plumb, Outline::Lines(vec![line]));
    }
}

fn corner_label(plane: &Plane, lattice: &Lattice, corner: &Corner, notation: &Notation) -> Label {
    // Where the ticks are sparse, the exponents of a corner cannot be read off them.
    let has_sparse_ticks = plane.last.iter().any(|&last| last > MOST_TICKS);
    if lattice.labels_by_monomial || (has_sparse_ticks && corner.is_minimal) {
        lattice.monomial_label(corner.at, notation)
    } else {
        Label::name(&lattice.name(corner, notation))
    }
}
