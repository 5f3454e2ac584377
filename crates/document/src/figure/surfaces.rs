//! Real surfaces inside a ball. They are drawn as cross-sections, unless the page shades them beneath this figure.

use super::contour::contour;
use super::curves::{MIDDLE, mark, visible};
use super::plot::{Plot, length};
use super::shape::{Anchor, Outline, Paint, Shape, point};
use super::{Figure, Rotation, View, WIDTH};
use crate::{Label, Name};

/// The radius of the ball, in the units of the figure.
pub const BALL: f64 = 160.0;
const CELLS: usize = 44;
const SECTIONS: i32 = 4;

impl Rotation {
    /// The directions to the right, upwards, and towards the eye.
    pub fn frame(self) -> [[f64; 3]; 3] {
        let ((sin, cos), (rise, level)) = (
            f64::from(self.around).to_radians().sin_cos(),
            f64::from(self.above).to_radians().sin_cos(),
        );
        [
            [-sin, cos, 0.0],
            [-cos * rise, -sin * rise, level],
            [cos * level, sin * level, rise],
        ]
    }
}

pub(super) fn draw(plot: &Plot, view: &View) -> Figure {
    let (window, mut figure, [right, up, _]) = (
        plot.window_in(view),
        Figure::plain(WIDTH),
        view.turn.frame(),
    );
    let project = |offset: [f64; 3]| {
        (0..3).fold(MIDDLE, |sum, axis| {
            sum + point(right[axis], -up[axis]) * (BALL * offset[axis])
        })
    };
    let in_sight = |offset: [f64; 3]| (length(offset) <= 1.0).then(|| project(offset));
    figure.add(Shape::new(Paint::Grid, Outline::Dots(vec![MIDDLE], BALL)));
    for (place, layer) in plot
        .layers_in(view)
        .iter()
        .enumerate()
        .filter(|_| !view.is_shaded)
    {
        let section = |(f, axis, level): (&super::Real, usize, i32)| {
            let offset = move |[a, b]: [f64; 2]| {
                std::array::from_fn(|k| {
                    [(f64::from(level) + 0.1) / f64::from(SECTIONS + 1), a, b][(k + 3 - axis) % 3]
                })
            };
            let paths = contour(&|a, b| f.at(window.place(offset([a, b]))), CELLS);
            paths
                .into_iter()
                .flat_map(move |path| visible(path.into_iter().map(offset).map(in_sight)))
        };
        let lines = itertools::iproduct!(&layer.factors, 0..3, -SECTIONS..=SECTIONS)
            .flat_map(section)
            .collect();
        figure.add(Shape::new(Paint::Wire, Outline::Lines(lines)).of(layer.number(place)));
    }
    // The axes meet at the origin if that is in sight, and otherwise only show the directions.
    let origin = Some(window.offset([0.0; 3]))
        .filter(|&origin| length(origin) < 0.9)
        .unwrap_or_default();
    for axis in 0..3 {
        let reach = (1.0 - length(origin).powi(2) + origin[axis].powi(2)).sqrt();
        let along = |end: f64| {
            project(std::array::from_fn(
                |k| if k == axis { end } else { origin[k] },
            ))
        };
        figure.add(Shape::new(
            Paint::Axis,
            Outline::Lines(vec![vec![along(-reach), along(reach)]]),
        ));
        let name = Label::name(&Name::new(&plot.names[axis]));
        figure.add(Shape::new(
            Paint::Name,
            Outline::Label(along(reach + 0.07), Anchor::Middle, name),
        ));
    }
    mark(
        plot,
        view,
        &|place| in_sight(window.offset(place)),
        &mut figure,
    );
    figure
}
