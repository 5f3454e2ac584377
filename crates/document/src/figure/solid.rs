//! The staircase in three variables: a cube for each standard monomial, drawn from back to front.

use super::lattice::Lattice;
use super::marks::{Marker, arrow};
use super::shape::{Anchor, Outline, Paint, Point, Shape, point};
use super::stack::{Cell, Grid, Stack};
use super::view::{LatticePoint, Rotation};
use super::{Figure, Picker, WIDTH};
use crate::{Label, Notation};

const HEIGHT: f64 = 340.0;
const MARGIN: f64 = 20.0;

/// A parallel projection.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct Camera {
    origin: Point,
    /// Where one step along each axis goes.
    units: [Point; 3],
    /// The direction to the eye.
    eye: [f64; 3],
}

impl Camera {
    fn new(grid: &Grid, stack: &Stack, turn: Rotation) -> Self {
        let ((sin, cos), (rise, level)) = (
            f64::from(turn.around).to_radians().sin_cos(),
            f64::from(turn.above).to_radians().sin_cos(),
        );
        let units = [
            point(-sin, cos * rise),
            point(cos, sin * rise),
            point(0.0, -level),
        ];
        let unscaled = Self {
            origin: Point::default(),
            units,
            eye: [cos * level, sin * level, rise],
        };
        // The frame holds the floor and both walls whatever stands there now, so it holds still.
        let frame =
            (0..8).filter(|&k| k < 7 || stack.holds([0, 1, 2].map(|axis| grid.count(axis) - 1)));
        let frame: Vec<Point> = frame
            .map(|k: usize| {
                unscaled.project(std::array::from_fn(|axis| {
                    (k >> axis & 1) as f64 * grid.end(axis)
                }))
            })
            .collect();
        let low = frame.iter().fold(Point::default(), |low, p| {
            point(low.x.min(p.x), low.y.min(p.y))
        });
        let high = frame.iter().fold(Point::default(), |high, p| {
            point(high.x.max(p.x), high.y.max(p.y))
        });
        let scale = ((WIDTH - 2.0 * MARGIN) / (high.x - low.x))
            .min((HEIGHT - 2.0 * MARGIN - 16.0) / (high.y - low.y));
        let origin = point(WIDTH / 2.0, HEIGHT / 2.0 + 8.0) - (low + high) * (scale / 2.0);
        Self {
            origin,
            units: units.map(|unit| unit * scale),
            ..unscaled
        }
    }

    pub fn project(&self, place: [f64; 3]) -> Point {
        (0..3).fold(self.origin, |sum, axis| {
            sum + self.units[axis] * place[axis]
        })
    }

    /// The side of a box that faces the eye along an axis.
    fn side(&self, grid: &Grid, cell: Cell, axis: usize) -> Vec<Point> {
        let corner = |(u, v): (usize, usize)| {
            let mut offsets = [0; 3];
            (
                offsets[axis],
                offsets[(axis + 1) % 3],
                offsets[(axis + 2) % 3],
            ) = (usize::from(self.eye[axis] >= 0.0), u, v);
            self.project(std::array::from_fn(|k| grid.cuts[k][cell[k] + offsets[k]]))
        };
        [(0, 0), (1, 0), (1, 1), (0, 1)].map(corner).to_vec()
    }

    /// The box next to this one on the eye's side, which may lie outside the grid.
    fn neighbour(&self, mut cell: Cell, axis: usize) -> Cell {
        cell[axis] = if self.eye[axis] >= 0.0 {
            cell[axis] + 1
        } else {
            cell[axis].wrapping_sub(1)
        };
        cell
    }

    fn back_to_front(&self, grid: &Grid, axis: usize) -> Vec<usize> {
        let places = 0..grid.count(axis);
        if self.eye[axis] >= 0.0 {
            places.collect()
        } else {
            places.rev().collect()
        }
    }

    fn is_hidden(&self, grid: &Grid, stack: &Stack, spot: LatticePoint) -> bool {
        let stride = (0..3).map(|axis| grid.end(axis)).fold(0.0, f64::max) / 40.0;
        let along = |k: u32| {
            std::array::from_fn(|axis| {
                f64::from(spot[axis]) + self.eye[axis] * stride * f64::from(k)
            })
        };
        (1..70).any(|k| grid.cell_at(along(k)).is_some_and(|cell| stack.holds(cell)))
    }
}

pub(super) fn draw(subject: &Lattice, notation: &Notation, turn: Rotation) -> Figure {
    let Some(grid) = Grid::new(subject) else {
        return Figure::new(0.0, subject, Picker::Nothing);
    };
    let (stack, before) = match subject.is_bare {
        true => (Stack::empty(), Stack::empty()),
        false => (
            Stack::new(&grid, subject.corners.iter()),
            Stack::new(&grid, subject.older()),
        ),
    };
    let camera = Camera::new(&grid, &before, turn);
    let (mut sides, mut shapes) = (Vec::new(), floor(&grid, &camera));
    for a in camera.back_to_front(&grid, 0) {
        for b in camera.back_to_front(&grid, 1) {
            for (cell, axis) in
                (0..before.height(a, b)).flat_map(|c| [0, 1, 2].map(|axis| ([a, b, c], axis)))
            {
                let (is_kept, neighbour) = (stack.holds(cell), camera.neighbour(cell, axis));
                if if is_kept {
                    stack.holds(neighbour)
                } else {
                    before.holds(neighbour)
                } {
                    continue;
                }
                let side = camera.side(&grid, cell, axis);
                shapes.push(match subject.new.filter(|_| !is_kept) {
                    Some(new) => {
                        Shape::new(Paint::Ghost, Outline::Polygon(side.clone())).of(new.element)
                    }
                    None => Shape::new(
                        Paint::Face {
                            axis,
                            fade: grid.fade(cell),
                        },
                        Outline::Polygon(side.clone()),
                    ),
                });
                if subject.is_counted(grid.spot(cell.map(|k| k + 1)).map(|end| end - 1)) {
                    shapes.push(Shape::new(Paint::Counted, Outline::Polygon(side.clone())));
                }
                sides.push((side, grid.spot(cell)));
            }
        }
    }
    let mut figure = Figure::new(HEIGHT, subject, Picker::Sides(camera.clone(), sides));
    shapes.into_iter().for_each(|shape| figure.add(shape));
    draw_axes(&grid, &stack, &camera, subject, notation, &mut figure);

    let locate = |spot: LatticePoint| camera.project(spot.map(f64::from));
    let floating = subject
        .lcm
        .into_iter()
        .chain(subject.path.iter().copied())
        .chain(
            subject
                .terms
                .iter()
                .filter(|term| term.is_divisible)
                .map(|term| term.at)
                .take(8),
        );
    let plumbs = floating
        .filter(|spot| spot[2] > 0 && (subject.is_bare || (spot[0] > 0 && spot[1] > 0)))
        .map(|[a, b, c]| vec![locate([a, b, c]), locate([a, b, 0])]);
    figure.add(Shape::new(Paint::Plumb, Outline::Lines(plumbs.collect())));
    let marker = Marker {
        locate: &locate,
        size: 5.5,
    };
    marker.lcm(subject, &mut figure);
    marker.corners(subject, &mut figure, |corner| {
        (
            Label::Formula(notation.monomial(&subject.slice.monomial(corner.at))),
            camera.is_hidden(&grid, &stack, corner.at),
        )
    });
    marker.terms(subject, &mut figure);
    // With no cubes or ticks to count by, each point is named.
    for spot in subject
        .terms
        .iter()
        .map(|term| term.at)
        .chain(subject.path.iter().copied())
        .take(if subject.is_bare { 12 } else { 0 })
    {
        let label = Label::Formula(notation.monomial(&subject.slice.monomial(spot)));
        figure.add(Shape::new(
            Paint::Heading,
            Outline::Label(locate(spot) + point(11.0, -9.0), Anchor::Start, label),
        ));
    }
    figure
}

fn floor(grid: &Grid, camera: &Camera) -> Vec<Shape> {
    let across = grid.cuts[0].iter().map(|&a| {
        vec![
            camera.project([a, 0.0, 0.0]),
            camera.project([a, grid.end(1), 0.0]),
        ]
    });
    let along = grid.cuts[1].iter().map(|&b| {
        vec![
            camera.project([0.0, b, 0.0]),
            camera.project([grid.end(0), b, 0.0]),
        ]
    });
    let axes = (0..3).map(|axis| {
        vec![
            camera.origin,
            camera.origin + camera.units[axis] * grid.end(axis),
        ]
    });
    vec![
        Shape::new(Paint::Grid, Outline::Lines(across.chain(along).collect())),
        Shape::new(Paint::Axis, Outline::Lines(axes.collect())),
    ]
}

/// Names each axis at its end, after an arrow if the cubes go on for ever that way.
fn draw_axes(
    grid: &Grid,
    stack: &Stack,
    camera: &Camera,
    subject: &Lattice,
    notation: &Notation,
    figure: &mut Figure,
) {
    for (axis, unit) in camera
        .units
        .into_iter()
        .enumerate()
        .filter(|(_, unit)| unit.length() > 1e-9)
    {
        let (end, along) = (
            camera.origin + unit * grid.end(axis),
            unit * (1.0 / unit.length()),
        );
        let mut last = [0; 3];
        last[axis] = grid.count(axis) - 1;
        if stack.holds(last) {
            let middle = |reach: f64| {
                camera.project(std::array::from_fn(|k| {
                    if k == axis {
                        reach
                    } else {
                        grid.cuts[k][1] / 2.0
                    }
                }))
            };
            let shaft = arrow(
                middle(grid.cuts[axis][last[axis] - 1]),
                middle(grid.end(axis)) + along * 8.0,
                0.0,
            );
            figure.add(Shape::new(Paint::Edge, Outline::Lines(shaft)));
        }
        let name = Label::name(&notation.names()[subject.slice.axes[axis]]);
        let at = end + along * 13.0;
        let inside = point(
            at.x.clamp(
                name.width() / 2.0,
                WIDTH.max(name.width()) - name.width() / 2.0,
            ),
            at.y,
        );
        figure.add(Shape::new(
            Paint::Tick,
            Outline::Label(inside, Anchor::Middle, name),
        ));
    }
}

/// Whether a point lies in a convex polygon that has some area.
pub(super) fn encloses(polygon: &[Point], at: Point) -> bool {
    let edges = polygon.iter().zip(polygon.iter().cycle().skip(1));
    let turns: Vec<f64> = edges
        .map(|(&from, &to)| (to.x - from.x) * (at.y - from.y) - (to.y - from.y) * (at.x - from.x))
        .collect();
    turns.iter().all(|&turn| turn > 0.0) || turns.iter().all(|&turn| turn < 0.0)
}
