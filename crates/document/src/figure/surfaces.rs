//! Real surfaces inside a ball. They are drawn as cross-sections, unless the page shades them
//! beneath this figure.

use super::contour::contour;
use super::drawing::Figure;
use super::paint::Paint;
use super::plot::{Layer, Plot};
use super::plot_marks::{MIDDLE, draw_path_and_points};
use super::polyline::visible_parts;
use super::shape::{Anchor, Outline, Point, Shape, WIDTH, point};
use super::space_curve::trace;
use super::view::{Rotation, View};
use super::window::{Window, length};
use crate::{Label, Name};

/// The radius of the ball, in the units of the figure.
pub const BALL: f64 = 160.0;
const CELLS: usize = 44;
/// On each side of the middle one.
const SECTIONS: i32 = 4;

pub(super) fn draw(plot: &Plot, view: &View) -> Figure {
    let window = plot.window_in(view);
    let projection = Projection::new(view.rotation);
    let mut figure = Figure::plain(WIDTH);
    figure.draw(Paint::Grid, Outline::Dots(vec![MIDDLE], BALL));
    if !view.is_shaded {
        for (place, layer) in plot.layers_in(view).iter().enumerate() {
            let lines = cross_sections(layer, &window, &projection);
            figure.add(Shape::new(Paint::Wire, Outline::Lines(lines)).of(layer.number(place)));
        }
    }
    draw_axes(&mut figure, plot, &window, &projection);
    for (place, layer) in plot.layers_in(view).iter().enumerate() {
        if !layer.space_curve.is_empty() {
            let mut lines = Vec::new();
            for line in trace(&layer.space_curve, &window) {
                lines.extend(visible_parts(
                    line.into_iter()
                        .map(|offset| projection.locate_in_sight(offset)),
                ));
            }
            figure.add(Shape::new(Paint::Curve, Outline::Lines(lines)).of(layer.number(place)));
        }
    }
    draw_path_and_points(&mut figure, plot, view, &|place| {
        projection.locate_in_sight(window.offset(place))
    });
    figure
}

/// From the unit ball to the figure.
struct Projection {
    right: [f64; 3],
    up: [f64; 3],
}

impl Projection {
    fn new(rotation: Rotation) -> Self {
        let [right, up, _] = rotation.frame();
        Self { right, up }
    }

    fn locate(&self, offset: [f64; 3]) -> Point {
        let mut at = MIDDLE;
        for (axis, distance) in offset.into_iter().enumerate() {
            at = at + point(self.right[axis], -self.up[axis]) * (BALL * distance);
        }
        at
    }

    fn locate_in_sight(&self, offset: [f64; 3]) -> Option<Point> {
        if length(offset) <= 1.0 {
            Some(self.locate(offset))
        } else {
            None
        }
    }
}

fn cross_sections(layer: &Layer, window: &Window, projection: &Projection) -> Vec<Vec<Point>> {
    let mut lines = Vec::new();
    for (f, axis, section) in itertools::iproduct!(&layer.factors, 0..3, -SECTIONS..=SECTIONS) {
        // A little off the coordinate planes, which a surface may contain.
        let level = (f64::from(section) + 0.1) / f64::from(SECTIONS + 1);
        let f_on_plane = |x, y| f.at(window.place(on_plane(axis, level, [x, y])));
        for path in contour(&f_on_plane, CELLS) {
            let offsets = path.into_iter().map(|at| on_plane(axis, level, at));
            let samples = offsets.map(|offset| projection.locate_in_sight(offset));
            lines.extend(visible_parts(samples));
        }
    }
    lines
}

/// A point of the plane that crosses an axis at some level.
fn on_plane(axis: usize, level: f64, [first, second]: [f64; 2]) -> [f64; 3] {
    match axis {
        0 => [level, first, second],
        1 => [second, level, first],
        _ => [first, second, level],
    }
}

fn draw_axes(figure: &mut Figure, plot: &Plot, window: &Window, projection: &Projection) {
    // The axes meet at the origin if that is in sight, and otherwise only show the directions.
    let origin = window.offset([0.0; 3]);
    let crossing = if length(origin) < 0.9 {
        origin
    } else {
        [0.0; 3]
    };
    for axis in 0..3 {
        let on_axis = |coordinate: f64| {
            let mut offset = crossing;
            offset[axis] = coordinate;
            projection.locate(offset)
        };
        // Where it leaves the ball.
        let end = (1.0 - length(crossing).powi(2) + crossing[axis].powi(2)).sqrt();
        let line = vec![on_axis(-end), on_axis(end)];
        figure.draw(Paint::Axis, Outline::Lines(vec![line]));
        let name = Label::name(&Name::new(&plot.names[axis]));
        let label = Outline::Label(on_axis(end + 0.07), Anchor::Middle, name);
        figure.draw(Paint::Name, label);
    }
}
