//! Real curves in the plane.

use super::contour::contour;
use super::drawing::Figure;
use super::paint::Paint;
use super::plot::{Layer, Plot};
use super::plot_marks::{MIDDLE, draw_path_and_points};
use super::shape::{Anchor, Outline, Point, Shape, WIDTH, point};
use super::ticks::{round_step, tick_label};
use super::view::View;
use super::window::Window;
use crate::{Label, Name};

const CELLS: usize = 180;
/// The names of the curves keep this far from the frame.
const LABEL_MARGIN: f64 = 36.0;
const MOST_TICKS: u32 = 12;

pub(super) fn draw(plot: &Plot, view: &View) -> Figure {
    let window = plot.window_in(view);
    let mut figure = Figure::plain(WIDTH);
    draw_axes(&mut figure, plot, &window);

    let mut labelled_points = Vec::new();
    let mut labels = Vec::new();
    for (place, layer) in plot.layers_in(view).iter().enumerate() {
        let number = layer.number(place);
        let lines = zeros(layer, &window);
        let dot = || {
            let mut offsets = layer.points.iter().map(|&place| window.offset(place));
            offsets.find_map(locate_in_sight)
        };
        if let Some(at) = point_to_label(&lines, &labelled_points).or_else(dot) {
            let name = Label::name(&Name::new(&layer.name));
            let label = Outline::Label(at + point(7.0, -8.0), Anchor::Start, name);
            labels.push(Shape::new(Paint::CornerLabel, label).of(number));
            labelled_points.push(at);
        }
        figure.add(Shape::new(Paint::Curve, Outline::Lines(lines)).of(number));
    }
    draw_path_and_points(&mut figure, plot, view, &|place| {
        locate_in_sight(window.offset(place))
    });
    figure.shapes.extend(labels);
    figure
}

/// From the square between −1 and 1 to the figure.
fn locate([across, up]: [f64; 2]) -> Point {
    MIDDLE + point(across, -up) * MIDDLE.x
}

fn locate_in_sight([across, up, _]: [f64; 3]) -> Option<Point> {
    if across.abs() <= 1.0 && up.abs() <= 1.0 {
        Some(locate([across, up]))
    } else {
        None
    }
}

fn zeros(layer: &Layer, window: &Window) -> Vec<Vec<Point>> {
    let mut lines = Vec::new();
    for f in &layer.factors {
        for path in contour(&|across, up| f.at(window.place([across, up, 0.0])), CELLS) {
            lines.push(path.into_iter().map(locate).collect());
        }
    }
    lines
}

/// The point of a curve with the most room for its name.
fn point_to_label(lines: &[Vec<Point>], taken: &[Point]) -> Option<Point> {
    let inner = LABEL_MARGIN..WIDTH - LABEL_MARGIN;
    let points = lines.iter().flatten().copied();
    points
        .filter(|at| inner.contains(&at.x) && inner.contains(&at.y))
        .max_by(|&first, &second| room_at(first, taken).total_cmp(&room_at(second, taken)))
}

/// The distance from other labels and from the crowded middle, with a slight taste for the right.
fn room_at(at: Point, taken: &[Point]) -> f64 {
    let mut room = (at - MIDDLE).length().min(130.0) + at.x / 100.0;
    for &other in taken {
        room = room.min((other - at).length());
    }
    room
}

fn draw_axes(figure: &mut Figure, plot: &Plot, window: &Window) {
    let step = grid_step(window);
    let mut grid = Vec::new();
    let mut axes = Vec::new();
    let mut labels = Vec::new();
    for axis in 0..2 {
        for value in tick_values(window, axis, step) {
            let offset = (value - window.centre[axis]) / window.half;
            let line = grid_line(axis, offset);
            // Nearer to a corner, it would run into the name of an axis.
            if offset.abs() < 0.82 {
                labels.push(label_at_frame(axis, line[0], tick_label(value, step)));
            }
            if value == 0.0 {
                axes.push(line);
            } else {
                grid.push(line);
            }
        }
        labels.push(axis_name(axis, &plot.names[axis]));
    }
    let frame = [
        [-1.0, -1.0],
        [1.0, -1.0],
        [1.0, 1.0],
        [-1.0, 1.0],
        [-1.0, -1.0],
    ];
    grid.push(frame.map(locate).to_vec());

    figure.draw(Paint::Grid, Outline::Lines(grid));
    figure.draw(Paint::Axis, Outline::Lines(axes));
    for label in labels {
        figure.draw(Paint::Tick, label);
    }
}

/// Leaves room for the widest number along the bottom.
fn grid_step(window: &Window) -> f64 {
    let farthest = window.centre[0].abs() + window.half;
    let widest = tick_label(-farthest, window.half / 4.0).width();
    round_step(window.half * (widest + 14.0).max(45.0) / MIDDLE.x)
}

/// The multiples of `step` in the window.
fn tick_values(window: &Window, axis: usize, step: f64) -> impl Iterator<Item = f64> {
    let first = ((window.centre[axis] - window.half) / step).ceil();
    let end = window.centre[axis] + window.half;
    (0..MOST_TICKS)
        .map(move |i| (first + f64::from(i)) * step)
        .take_while(move |&value| value <= end)
}

/// It crosses the axis, and begins at the bottom or on the left.
fn grid_line(axis: usize, offset: f64) -> Vec<Point> {
    if axis == 0 {
        vec![locate([offset, -1.0]), locate([offset, 1.0])]
    } else {
        vec![locate([-1.0, offset]), locate([1.0, offset])]
    }
}

fn label_at_frame(axis: usize, at: Point, label: Label) -> Outline {
    if axis == 0 {
        Outline::Label(at + point(0.0, -10.0), Anchor::Middle, label)
    } else {
        Outline::Label(at + point(4.0, 0.0), Anchor::Start, label)
    }
}

fn axis_name(axis: usize, name: &str) -> Outline {
    let label = Label::name(&Name::new(name));
    if axis == 0 {
        Outline::Label(point(WIDTH - 5.0, WIDTH - 11.0), Anchor::End, label)
    } else {
        Outline::Label(point(5.0, 10.0), Anchor::Start, label)
    }
}
