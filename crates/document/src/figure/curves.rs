//! Real curves in the plane.

use super::contour::contour;
use super::plot::{Plot, Window};
use super::shape::{Anchor, Outline, Paint, Point, Shape, point};
use super::{Figure, View, WIDTH};
use crate::{Label, Name};

const CELLS: usize = 180;
pub(super) const MIDDLE: Point = point(WIDTH / 2.0, WIDTH / 2.0);

fn locate([across, up]: [f64; 2]) -> Point {
    MIDDLE + point(across, -up) * MIDDLE.x
}

/// The parts of a path that are in sight, without points that are too close to matter.
pub(super) fn visible(points: impl Iterator<Item = Option<Point>>) -> Vec<Vec<Point>> {
    let mut lines: Vec<Vec<Point>> = vec![Vec::new()];
    for next in points {
        let line = lines.last_mut().expect("there is always one");
        match (
            next,
            line.last()
                .zip(next)
                .map(|(last, next)| (next - *last).length()),
        ) {
            (_, Some(..1.5)) => {}
            (Some(next), None | Some(..60.0)) => line.push(next),
            _ if line.is_empty() => {}
            _ => lines.push(next.into_iter().collect()),
        }
    }
    lines.retain(|line| line.len() > 1);
    lines
}

/// The path with its moving point, and the solutions. `locate` gives `None` for what is out of sight.
pub(super) fn mark(
    plot: &Plot,
    view: &View,
    locate: &dyn Fn([f64; 3]) -> Option<Point>,
    figure: &mut Figure,
) {
    if let Some(path) = &plot.path {
        figure.add(Shape::new(
            Paint::Track,
            Outline::Lines(visible(path.samples().map(locate))),
        ));
        figure.add(Shape::new(
            Paint::Solution,
            Outline::Dots(locate(path.at(view.at)).into_iter().collect(), 6.0),
        ));
    }
    figure.add(Shape::new(
        Paint::Solution,
        Outline::Dots(
            plot.points.iter().copied().filter_map(locate).collect(),
            5.0,
        ),
    ));
}

pub(super) fn draw(plot: &Plot, view: &View) -> Figure {
    let (window, mut figure) = (plot.window_in(view), Figure::plain(WIDTH));
    axes(plot, &window, &mut figure);
    let mut labels: Vec<(Point, Shape)> = Vec::new();
    for (place, layer) in plot.layers_in(view).iter().enumerate() {
        let paths = layer
            .factors
            .iter()
            .flat_map(|f| contour(&|a, b| f.at(window.place([a, b, 0.0])), CELLS));
        let lines: Vec<Vec<Point>> = paths
            .map(|path| path.into_iter().map(locate).collect())
            .collect();
        let limits = |at: &Point| {
            labels
                .iter()
                .map(|(other, _)| (*other - *at).length())
                .fold((*at - MIDDLE).length().min(130.0) + at.x / 100.0, f64::min)
        };
        let inner = lines.iter().flatten().filter(|at| {
            [at.x, at.y]
                .iter()
                .all(|part| (36.0..WIDTH - 36.0).contains(part))
        });
        if let Some(&at) = inner.max_by(|a, b| limits(a).total_cmp(&limits(b))) {
            let label = Outline::Label(
                at + point(7.0, -8.0),
                Anchor::Start,
                Label::name(&Name::new(&layer.name)),
            );
            labels.push((
                at,
                Shape::new(Paint::CornerLabel, label).of(layer.number(place)),
            ));
        }
        figure.add(Shape::new(Paint::Curve, Outline::Lines(lines)).of(layer.number(place)));
    }
    let in_sight = |place: [f64; 3]| {
        Some(window.offset(place))
            .filter(|[a, b, _]| a.abs() <= 1.0 && b.abs() <= 1.0)
            .map(|[a, b, _]| locate([a, b]))
    };
    mark(plot, view, &in_sight, &mut figure);
    labels.into_iter().for_each(|(_, label)| figure.add(label));
    figure
}

/// The least of 1, 2, 5, 10, … times a power of ten that is at least `least`.
pub(super) fn round_step(least: f64) -> f64 {
    let power = 10f64.powf(least.log10().floor());
    [1.0, 2.0, 5.0]
        .into_iter()
        .map(|digit| digit * power)
        .find(|&step| step >= least)
        .unwrap_or(10.0 * power)
}

/// As far as `step` tells it from its neighbours.
pub(super) fn numeral(value: f64, step: f64) -> Label {
    let places = (-step.log10().floor()).max(0.0) as usize;
    Label::Text(format!("{:.places$}", value + 0.0).replace('-', "−"))
}

fn axes(plot: &Plot, window: &Window, figure: &mut Figure) {
    let longest = numeral(-(window.centre[0].abs() + window.half), window.half / 4.0).width();
    let step = round_step(window.half * (longest + 14.0).max(45.0) / MIDDLE.x);
    let (mut grid, mut axes, mut ticks) = (Vec::new(), Vec::new(), Vec::new());
    for axis in 0..2 {
        let first = ((window.centre[axis] - window.half) / step).ceil();
        for value in (0..12)
            .map(|k| (first + f64::from(k)) * step)
            .take_while(|value| *value <= window.centre[axis] + window.half)
        {
            let offset = (value - window.centre[axis]) / window.half;
            let [from, to] = [-1.0, 1.0].map(|end| {
                locate(if axis == 0 {
                    [offset, end]
                } else {
                    [end, offset]
                })
            });
            (if value == 0.0 { &mut axes } else { &mut grid }).push(vec![from, to]);
            let (shift, anchor) = if axis == 0 {
                (point(0.0, -10.0), Anchor::Middle)
            } else {
                (point(4.0, 0.0), Anchor::Start)
            };
            ticks.extend(
                (offset.abs() < 0.82)
                    .then(|| Outline::Label(from + shift, anchor, numeral(value, step))),
            );
        }
        let (at, anchor) = [
            (point(WIDTH - 5.0, WIDTH - 11.0), Anchor::End),
            (point(5.0, 10.0), Anchor::Start),
        ][axis];
        ticks.push(Outline::Label(
            at,
            anchor,
            Label::name(&Name::new(&plot.names[axis])),
        ));
    }
    grid.push(
        [
            [-1.0, -1.0],
            [1.0, -1.0],
            [1.0, 1.0],
            [-1.0, 1.0],
            [-1.0, -1.0],
        ]
        .map(locate)
        .into(),
    );
    figure.add(Shape::new(Paint::Grid, Outline::Lines(grid)));
    figure.add(Shape::new(Paint::Axis, Outline::Lines(axes)));
    ticks
        .into_iter()
        .for_each(|tick| figure.add(Shape::new(Paint::Tick, tick)));
}
