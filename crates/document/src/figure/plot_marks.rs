//! What plots in the plane and in space share: a path with its moving point, and the solutions.

use super::drawing::Figure;
use super::paint::Paint;
use super::plot::Plot;
use super::polyline::visible_parts;
use super::shape::{Outline, Point, Shape, WIDTH, point};
use super::view::View;

/// Of a plot, which is square.
pub(super) const MIDDLE: Point = point(WIDTH / 2.0, WIDTH / 2.0);

/// `locate` gives `None` for what is out of sight.
pub(super) fn draw_path_and_points(
    figure: &mut Figure,
    plot: &Plot,
    view: &View,
    locate: &dyn Fn([f64; 3]) -> Option<Point>,
) {
    for (place, layer) in plot.layers_in(view).iter().enumerate() {
        let points: Vec<Point> = layer.points.iter().copied().filter_map(locate).collect();
        if !points.is_empty() {
            figure
                .add(Shape::new(Paint::Corner, Outline::Dots(points, 6.0)).of(layer.number(place)));
        }
    }
    if let Some(path) = &plot.path {
        let lines = visible_parts(path.samples().map(locate));
        figure.draw(Paint::Track, Outline::Lines(lines));
        let moving_point = Vec::from_iter(locate(path.at(view.at)));
        figure.draw(Paint::Solution, Outline::Dots(moving_point, 6.0));
    }
    let solutions = plot.points.iter().copied().filter_map(locate).collect();
    figure.draw(Paint::Solution, Outline::Dots(solutions, 5.0));
}
