//! The staircase in three variables: a cube for each standard monomial, drawn from back to front.

use super::camera::{Camera, HEIGHT};
use super::drawing::Figure;
use super::hit_testing::{Face, HitTest};
use super::lattice::{Corner, Lattice};
use super::lattice_marks::Marks;
use super::paint::Paint;
use super::polyline::arrow;
use super::shape::{Anchor, Outline, Point, Shape, WIDTH, point};
use super::stack::{Cell, Grid, Stack};
use super::view::Rotation;
use crate::{Label, Notation};

const MOST_TERMS_WITH_PLUMB_LINES: usize = 8;
const MOST_NAMED_POINTS: usize = 12;

pub(super) fn draw(lattice: &Lattice, notation: &Notation, rotation: Rotation) -> Figure {
    let slice = lattice.slice.clone();
    let Some(solid) = Solid::new(lattice, rotation) else {
        return Figure::of_slice(0.0, slice, HitTest::Nothing);
    };
    let mut shapes = solid.floor();
    let faces = solid.draw_cubes(&mut shapes);
    let camera = solid.camera.clone();
    let mut figure = Figure::of_slice(HEIGHT, slice, HitTest::Solid { camera, faces });
    figure.shapes = shapes;
    for axis in 0..3 {
        solid.draw_end_of_axis(&mut figure, axis, notation);
    }
    solid.draw_plumb_lines(&mut figure);

    let marks = Marks {
        lattice,
        locate: &|exponents| solid.camera.locate(exponents),
        size: 5.5,
    };
    marks.draw_lcm(&mut figure);
    marks.draw_corners(&mut figure, |corner| solid.corner_paint(corner));
    marks.draw_corner_labels(&mut figure, |corner| {
        lattice.monomial_label(corner.at, notation)
    });
    marks.draw_path(&mut figure);
    marks.draw_terms(&mut figure);
    // With no cubes or ticks to count by, each point is named.
    if !lattice.has_ideal {
        solid.name_points(&mut figure, notation);
    }
    figure
}

struct Solid<'a> {
    lattice: &'a Lattice,
    grid: Grid,
    stack: Stack,
    /// The stack with the cubes that the newest element has removed.
    stack_before: Stack,
    camera: Camera,
}

impl<'a> Solid<'a> {
    /// `None` if it is too intricate to draw.
    fn new(lattice: &'a Lattice, rotation: Rotation) -> Option<Self> {
        let grid = Grid::new(lattice)?;
        let mut stack = Stack::default();
        let mut stack_before = Stack::default();
        if lattice.has_ideal {
            stack = Stack::new(&grid, lattice.corners.iter());
            stack_before = Stack::new(&grid, lattice.older());
        }
        let camera = Camera::new(&grid, &stack_before, rotation);
        Some(Self {
            lattice,
            grid,
            stack,
            stack_before,
            camera,
        })
    }

    /// The grid on the floor, and the axes.
    fn floor(&self) -> Vec<Shape> {
        let Self { grid, camera, .. } = self;
        let on_floor = |x, y| camera.project([x, y, 0.0]);
        let mut lines = Vec::new();
        for &x in &grid.cuts[0] {
            lines.push(vec![on_floor(x, 0.0), on_floor(x, grid.end(1))]);
        }
        for &y in &grid.cuts[1] {
            lines.push(vec![on_floor(0.0, y), on_floor(grid.end(0), y)]);
        }
        let axes = (0..3).map(|axis| vec![camera.origin, self.end_of_axis(axis)]);
        vec![
            Shape::new(Paint::Grid, Outline::Lines(lines)),
            Shape::new(Paint::Axis, Outline::Lines(axes.collect())),
        ]
    }

    fn end_of_axis(&self, axis: usize) -> Point {
        self.camera.origin + self.camera.units[axis] * self.grid.end(axis)
    }

    /// Returns the faces that it drew, for finding the cube under the pointer.
    fn draw_cubes(&self, shapes: &mut Vec<Shape>) -> Vec<Face> {
        let mut faces = Vec::new();
        for cell in self.camera.back_to_front(&self.grid, &self.stack_before) {
            for axis in 0..3 {
                if self.is_face_covered(cell, axis) {
                    continue;
                }
                let polygon = self.camera.face(&self.grid, cell, axis);
                shapes.push(self.face_shape(cell, axis, polygon.clone()));
                if self.lattice.is_counted(self.grid.greatest_monomial(cell)) {
                    shapes.push(Shape::new(
                        Paint::Counted,
                        Outline::Polygon(polygon.clone()),
                    ));
                }
                let cube = self.grid.least_monomial(cell);
                faces.push(Face { polygon, cube });
            }
        }
        faces
    }

    /// A removed cube is transparent, so it covers only the faces of other removed cubes.
    fn is_face_covered(&self, cell: Cell, axis: usize) -> bool {
        let neighbour = self.camera.neighbour(cell, axis);
        if self.stack.contains(cell) {
            self.stack.contains(neighbour)
        } else {
            self.stack_before.contains(neighbour)
        }
    }

    fn face_shape(&self, cell: Cell, axis: usize, polygon: Vec<Point>) -> Shape {
        let outline = Outline::Polygon(polygon);
        match self.lattice.new {
            Some(new) if !self.stack.contains(cell) => {
                Shape::new(Paint::Ghost, outline).of(new.element)
            }
            _ => {
                let fade = self.grid.fade(cell);
                Shape::new(Paint::Face { axis, fade }, outline)
            }
        }
    }

    /// The name of the axis, after an arrow if the cubes go on for ever that way.
    fn draw_end_of_axis(&self, figure: &mut Figure, axis: usize, notation: &Notation) {
        let unit = self.camera.units[axis];
        // An axis that points at the eye has no end to see.
        if unit.length() <= 1e-9 {
            return;
        }
        let direction = unit * (1.0 / unit.length());
        let last = self.grid.count(axis) - 1;
        let mut last_cell = [0; 3];
        last_cell[axis] = last;
        if self.stack.contains(last_cell) {
            let from = self.inside_cubes_on(axis, self.grid.cuts[axis][last - 1]);
            let to = self.inside_cubes_on(axis, self.grid.end(axis)) + direction * 8.0;
            figure.draw(Paint::Edge, Outline::Lines(arrow(from, to, 0.0)));
        }

        let name = Label::name(&notation.names()[self.lattice.slice.axes[axis]]);
        let width = name.width();
        let mut at = self.end_of_axis(axis) + direction * 13.0;
        at.x = at.x.clamp(width / 2.0, WIDTH.max(width) - width / 2.0);
        figure.draw(Paint::Tick, Outline::Label(at, Anchor::Middle, name));
    }

    /// A point on the line through the middles of the cubes that lie along an axis.
    fn inside_cubes_on(&self, axis: usize, distance: f64) -> Point {
        let mut place = self.grid.cuts.each_ref().map(|cuts| cuts[1] / 2.0);
        place[axis] = distance;
        self.camera.project(place)
    }

    /// Lines down to the floor show where the marks that float in space are.
    fn draw_plumb_lines(&self, figure: &mut Figure) {
        let lattice = self.lattice;
        let divisible = lattice.terms.iter().filter(|term| term.is_divisible);
        let mut marked = lattice.lcms.clone();
        marked.extend(&lattice.path);
        marked.extend(
            divisible
                .take(MOST_TERMS_WITH_PLUMB_LINES)
                .map(|term| term.at),
        );

        let mut lines = Vec::new();
        for [x, y, z] in marked {
            let is_on_wall = lattice.has_ideal && (x == 0 || y == 0);
            if z > 0 && !is_on_wall {
                lines.push(vec![
                    self.camera.locate([x, y, z]),
                    self.camera.locate([x, y, 0]),
                ]);
            }
        }
        figure.draw(Paint::Plumb, Outline::Lines(lines));
    }

    fn corner_paint(&self, corner: &Corner) -> Paint {
        if self.camera.is_hidden(&self.grid, &self.stack, corner.at) {
            Paint::HiddenCorner
        } else {
            Paint::Corner
        }
    }

    fn name_points(&self, figure: &mut Figure, notation: &Notation) {
        let terms = self.lattice.terms.iter().map(|term| &term.at);
        for &exponents in terms.chain(&self.lattice.path).take(MOST_NAMED_POINTS) {
            let at = self.camera.locate(exponents) + point(11.0, -9.0);
            let label = self.lattice.monomial_label(exponents, notation);
            figure.draw(Paint::Heading, Outline::Label(at, Anchor::Start, label));
        }
    }
}
