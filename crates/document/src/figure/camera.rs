//! The parallel projection of a solid staircase, and what can be seen in it.

use super::shape::{Point, WIDTH, point};
use super::slice::LatticePoint;
use super::stack::{Cell, Grid, Stack};
use super::view::Rotation;

/// Of the figure.
pub(super) const HEIGHT: f64 = 340.0;
const MARGIN: f64 = 20.0;
/// At the top, for the name of the upright axis.
const HEADROOM: f64 = 16.0;

#[derive(Clone, Debug, PartialEq)]
pub(super) struct Camera {
    pub origin: Point,
    /// Where one step along each axis goes.
    pub units: [Point; 3],
    /// The direction to the eye.
    eye: [f64; 3],
}

impl Camera {
    /// The camera with which the grid fills the figure.
    pub fn new(grid: &Grid, stack: &Stack, rotation: Rotation) -> Self {
        let [right, up, eye] = rotation.frame();
        let unscaled = Self {
            origin: Point::default(),
            units: std::array::from_fn(|axis| point(right[axis], -up[axis])),
            eye,
        };
        let mut low = Point::default();
        let mut high = Point::default();
        for vertex in vertices_to_show(grid, stack) {
            let at = unscaled.project(vertex);
            low = point(low.x.min(at.x), low.y.min(at.y));
            high = point(high.x.max(at.x), high.y.max(at.y));
        }
        let scale_across = (WIDTH - 2.0 * MARGIN) / (high.x - low.x);
        let scale_down = (HEIGHT - 2.0 * MARGIN - HEADROOM) / (high.y - low.y);
        let scale = scale_across.min(scale_down);
        let middle = point(WIDTH / 2.0, (HEIGHT + HEADROOM) / 2.0);
        Self {
            origin: middle - (low + high) * (scale / 2.0),
            units: unscaled.units.map(|unit| unit * scale),
            eye,
        }
    }

    pub fn project(&self, [x, y, z]: [f64; 3]) -> Point {
        self.origin + self.units[0] * x + self.units[1] * y + self.units[2] * z
    }

    pub fn locate(&self, exponents: LatticePoint) -> Point {
        self.project(exponents.map(f64::from))
    }

    fn points_to_eye(&self, axis: usize) -> bool {
        self.eye[axis] >= 0.0
    }

    /// Of the two faces of a box at right angles to an axis, the one nearer to the eye.
    pub fn face(&self, grid: &Grid, cell: Cell, axis: usize) -> Vec<Point> {
        let mut polygon = Vec::with_capacity(4);
        for [along, across] in [[0, 0], [1, 0], [1, 1], [0, 1]] {
            let mut vertex = cell;
            vertex[axis] += usize::from(self.points_to_eye(axis));
            vertex[(axis + 1) % 3] += along;
            vertex[(axis + 2) % 3] += across;
            polygon.push(self.project(std::array::from_fn(|i| grid.cuts[i][vertex[i]])));
        }
        polygon
    }

    /// The box next to this one on the eye's side, which may lie outside the grid.
    pub fn neighbour(&self, mut cell: Cell, axis: usize) -> Cell {
        cell[axis] = if self.points_to_eye(axis) {
            cell[axis] + 1
        } else {
            cell[axis].wrapping_sub(1)
        };
        cell
    }

    /// The boxes of a stack, each after those that it may hide.
    pub fn back_to_front(&self, grid: &Grid, stack: &Stack) -> impl Iterator<Item = Cell> {
        let rows = self.farthest_first(grid, 0);
        let columns = self.farthest_first(grid, 1);
        itertools::iproduct!(rows, columns)
            .flat_map(|(i, j)| (0..stack.height(i, j)).map(move |level| [i, j, level]))
    }

    fn farthest_first(&self, grid: &Grid, axis: usize) -> Vec<usize> {
        let places = 0..grid.count(axis);
        if self.points_to_eye(axis) {
            places.collect()
        } else {
            places.rev().collect()
        }
    }

    /// Walks from the point towards the eye, until it meets a box or has crossed the whole grid.
    pub fn is_hidden(&self, grid: &Grid, stack: &Stack, from: LatticePoint) -> bool {
        let stride = grid.end(0).max(grid.end(1)).max(grid.end(2)) / 40.0;
        for steps in 1..70 {
            let place = std::array::from_fn(|axis| {
                f64::from(from[axis]) + self.eye[axis] * stride * f64::from(steps)
            });
            if grid.cell_at(place).is_some_and(|cell| stack.contains(cell)) {
                return true;
            }
        }
        false
    }
}

/// The floor and both walls are shown whatever stands there, so that the picture keeps still.
fn vertices_to_show(grid: &Grid, stack: &Stack) -> Vec<[f64; 3]> {
    let [x, y, z] = [0, 1, 2].map(|axis| grid.end(axis));
    let mut vertices = vec![
        [0.0, 0.0, 0.0],
        [x, 0.0, 0.0],
        [0.0, y, 0.0],
        [x, y, 0.0],
        [0.0, 0.0, z],
        [x, 0.0, z],
        [0.0, y, z],
    ];
    let last_cell = [0, 1, 2].map(|axis| grid.count(axis) - 1);
    if stack.contains(last_cell) {
        vertices.push([x, y, z]);
    }
    vertices
}
