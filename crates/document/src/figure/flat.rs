//! The staircase in two variables, and the line in one.

use super::lattice::{Corner, Lattice};
use super::marks::Marker;
use super::shape::{Anchor, Outline, Paint, Point, Shape, point};
use super::view::LatticePoint;
use super::{Figure, Picker, WIDTH};
use crate::{Label, Notation};

/// How far the picture runs past its last lattice line, in steps.
const OVERHANG: f64 = 0.7;
const MOST_DOTS: u64 = 3700;

/// From lattice points to the picture and back.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Plane {
    origin: Point,
    /// The top right of the picture.
    far: Point,
    /// The last exponent on each axis; 0 for the second axis of a line.
    last: [u32; 2],
    step: [f64; 2],
}

impl Plane {
    fn new(subject: &Lattice, notation: &Notation) -> Self {
        let is_line = subject.slice.axes.len() == 1;
        let [across, up] = [0, 1].map(|axis| round_up(subject.reach[axis]));
        let last = match across.max(up) {
            _ if is_line => [across, 0],
            // Square cells, unless they would squeeze the staircase into a strip.
            longer if longer / 3 <= across.min(up) => [longer, longer],
            _ => [across, up],
        };
        let margin = if is_line {
            18.0
        } else {
            20.0 + Label::Formula(notation.monomial(&subject.slice.power(1, last[1]))).width()
        };
        let side = WIDTH - margin - 8.0;
        let origin = point(margin, if is_line { 52.0 } else { side + 8.0 });
        let step = last.map(|last| side / (f64::from(last) + OVERHANG.max(f64::from(last) / 25.0)));
        Self {
            origin,
            far: point(margin + side, if is_line { 14.0 } else { 8.0 }),
            last,
            step,
        }
    }

    pub fn locate(&self, spot: LatticePoint) -> Point {
        self.origin
            + point(
                f64::from(spot[0]) * self.step[0],
                -f64::from(spot[1]) * self.step[1],
            )
    }

    pub fn spot_at(&self, at: Point) -> Option<LatticePoint> {
        let along = |axis: usize, distance: f64| {
            let exponent = (distance / self.step[axis]).round();
            (0.0..=f64::from(self.last[axis]))
                .contains(&exponent)
                .then_some(exponent as u32)
        };
        Some([
            along(0, at.x - self.origin.x)?,
            along(1, self.origin.y - at.y)?,
            0,
        ])
    }

    /// The boundary of the ideal, from the top of the picture to its right side.
    fn boundary<'a>(&self, corners: impl Iterator<Item = &'a Corner>) -> Vec<Point> {
        let mut spots: Vec<LatticePoint> = corners.map(|corner| corner.at).collect();
        spots.sort();
        let (mut path, mut height) = (Vec::new(), self.far.y);
        for at in spots.into_iter().map(|spot| self.locate(spot)) {
            if at.y > height {
                path.extend([point(at.x, height), at]);
                height = at.y;
            }
        }
        path.extend((!path.is_empty()).then_some(point(self.far.x, height)));
        path
    }
}

/// Leaves a margin, and changes seldom as the exponent grows.
fn round_up(exponent: u32) -> u32 {
    match exponent.saturating_add(1) {
        ..=5 => 5,
        small @ ..=12 => small.next_multiple_of(2),
        large => large
            .checked_next_multiple_of(tick_interval(large, 12))
            .unwrap_or(u32::MAX),
    }
}

/// The least of 1, 2, 5, 10, … that gives at most so many intervals.
fn tick_interval(last: u32, most: u32) -> u32 {
    let round = (0..9).flat_map(|power| [1, 2, 5].map(|digit| digit * 10u32.pow(power)));
    round
        .into_iter()
        .find(|interval| last / interval <= most)
        .unwrap_or(1_000_000_000)
}

pub(super) fn draw(subject: &Lattice, notation: &Notation) -> Figure {
    let plane = Plane::new(subject, notation);
    let mut figure = Figure::new(plane.origin.y + 38.0, subject, Picker::Plane(plane.clone()));
    let boundary = plane.boundary(subject.corners.iter());
    let region = |mut path: Vec<Point>| {
        path.push(plane.far);
        Outline::Polygon(path)
    };
    if !boundary.is_empty() {
        figure.add(Shape::new(Paint::Ideal, region(boundary.clone())));
    }
    if let Some(new) = subject.new {
        // The new corner's quadrant, less the older ideal's part of it.
        let raised = |old: &Corner| Corner {
            at: [old.at[0].max(new.at[0]), old.at[1].max(new.at[1]), 0],
            ..*old
        };
        let mut outline = plane.boundary(subject.older().map(raised).collect::<Vec<_>>().iter());
        let at = plane.locate(new.at);
        outline.extend(outline.is_empty().then_some(plane.far));
        outline.extend([point(plane.far.x, at.y), at, point(at.x, plane.far.y)]);
        figure.add(
            Shape::new(Paint::New, Outline::Polygon(outline))
                .of(new.element)
                .from(Some(at)),
        );
    }
    for corner in subject.corners.iter().take(100) {
        figure.add(
            Shape::new(Paint::Cone, region(plane.boundary([corner].into_iter())))
                .of(corner.element),
        );
    }
    draw_axes(&plane, subject, notation, &mut figure);
    figure.add(Shape::new(Paint::Edge, Outline::Lines(vec![boundary])));

    let spacing = if plane.last[1] == 0 {
        plane.step[0]
    } else {
        plane.step[0].min(plane.step[1])
    };
    if (u64::from(plane.last[0]) + 1).saturating_mul(u64::from(plane.last[1]) + 1) <= MOST_DOTS
        && spacing > 4.0
    {
        let spots = (0..=plane.last[0]).flat_map(|a| (0..=plane.last[1]).map(move |b| [a, b, 0]));
        let (inside, outside): (Vec<LatticePoint>, Vec<LatticePoint>) =
            spots.partition(|spot| subject.contains(*spot));
        let dots = |spots: Vec<LatticePoint>, radius: f64| {
            Outline::Dots(
                spots.into_iter().map(|spot| plane.locate(spot)).collect(),
                radius,
            )
        };
        if spacing > 14.0 {
            figure.add(Shape::new(
                Paint::Inside,
                dots(inside, (spacing / 14.0).min(2.0)),
            ));
        }
        let paint = if spacing > 11.0 {
            Paint::Standard
        } else {
            Paint::Inside
        };
        let (counted, outside): (Vec<LatticePoint>, Vec<LatticePoint>) = outside
            .into_iter()
            .partition(|spot| subject.is_counted(*spot));
        figure.add(Shape::new(paint, dots(outside, (spacing / 6.0).min(4.6))));
        figure.shapes.extend(
            subject
                .sweep
                .map(|_| Shape::new(Paint::Counted, dots(counted, (spacing / 4.0).min(6.5)))),
        );
    }

    if let Some(sweep) = subject.sweep.filter(|&sweep| sweep >= 0) {
        let (level, [across, up]) = (
            sweep as f64 + 0.5,
            plane.last.map(|last| f64::from(last) + 0.5),
        );
        let at = |a: f64| plane.origin + point(a * plane.step[0], (a - level) * plane.step[1]);
        let ends = [(level - up).max(0.0), level.min(across)];
        figure.shapes.extend(
            (ends[0] < ends[1] && plane.last[1] > 0)
                .then(|| Shape::new(Paint::Plumb, Outline::Lines(vec![ends.map(at).into()]))),
        );
    }
    let marker = Marker {
        locate: &|spot| plane.locate(spot),
        size: (spacing / 4.0).clamp(4.2, 6.8),
    };
    marker.lcm(subject, &mut figure);
    // Where the ticks are sparse, the exponents of a corner cannot be read off them.
    let is_sparse = plane.last.iter().any(|&last| last > 12);
    marker.corners(subject, &mut figure, |corner| {
        match subject.is_nameless || (is_sparse && corner.is_minimal) {
            true => (
                Label::Formula(notation.monomial(&subject.slice.monomial(corner.at))),
                false,
            ),
            false => (Label::name(&subject.name(corner, notation)), false),
        }
    });
    marker.terms(subject, &mut figure);
    figure
}

fn draw_axes(plane: &Plane, subject: &Lattice, notation: &Notation, figure: &mut Figure) {
    let (origin, far) = (plane.origin, plane.far);
    let (mut grid, mut axes) = (Vec::new(), Vec::new());
    for (axis, &last) in plane.last.iter().enumerate().filter(|(_, last)| **last > 0) {
        let label =
            |exponent: u32| Label::Formula(notation.monomial(&subject.slice.power(axis, exponent)));
        let limits = if axis == 0 {
            label(last).width() + 9.0
        } else {
            22.0
        };
        let interval = tick_interval(last, ((far.x - origin.x) / limits).clamp(1.0, 12.0) as u32);
        for exponent in (0..=last).step_by(interval as usize).skip(axis) {
            let at = plane.locate(std::array::from_fn(
                |k| if k == axis { exponent } else { 0 },
            ));
            let (offset, anchor, end) = match axis {
                0 => (point(0.0, 24.0), Anchor::Middle, point(at.x, far.y)),
                _ => (point(-15.0, 0.0), Anchor::End, point(far.x, at.y)),
            };
            figure.add(Shape::new(
                Paint::Tick,
                Outline::Label(at + offset, anchor, label(exponent)),
            ));
            grid.extend((plane.last[1] > 0).then(|| vec![at, end]));
        }
        axes.push(vec![
            origin,
            if axis == 0 {
                point(far.x, origin.y)
            } else {
                point(origin.x, far.y)
            },
        ]);
    }
    figure.add(Shape::new(Paint::Grid, Outline::Lines(grid)));
    figure.add(Shape::new(Paint::Axis, Outline::Lines(axes)));
}
