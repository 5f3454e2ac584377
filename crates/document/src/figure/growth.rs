//! The chart of a Hilbert function, with its polynomial.

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::drawing::Figure;
use super::paint::Paint;
use super::polyline::visible_parts;
use super::shape::{Anchor, Outline, Point, Shape, WIDTH, point, tone_without_element};
use super::ticks::{round_step, tick_label};
use crate::Label;

const TOP: f64 = 14.0;
const FLOOR: f64 = 270.0;
const RIGHT_MARGIN: f64 = 4.0;
/// In degrees.
const HALF_BAR: f64 = 0.36;
const CURVE_STEPS: u32 = 300;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Growth {
    /// From degree 0 on.
    pub values: Vec<f64>,
    /// From the constant up.
    pub polynomial: Vec<f64>,
}

impl Growth {
    /// By Horner's rule.
    fn polynomial_at(&self, degree: f64) -> f64 {
        let mut value = 0.0;
        for coefficient in self.polynomial.iter().rev() {
            value = value * degree + coefficient;
        }
        value
    }
}

pub(super) fn draw(growth: &Growth) -> Figure {
    let chart = Chart::new(&growth.values);
    let mut figure = Figure::plain(FLOOR + 44.0);
    chart.draw_grid(&mut figure);
    chart.draw_bars(&mut figure, &growth.values);
    chart.draw_polynomial(&mut figure, growth);

    let at = point((chart.left + WIDTH) / 2.0, FLOOR + 33.0);
    let name = Label::Text("degree".into());
    figure.draw(Paint::Tick, Outline::Label(at, Anchor::Middle, name));

    let values = growth.values.iter().join(", ");
    figure.described(format!("The Hilbert function from degree 0 on: {values}."))
}

struct Chart {
    /// The value at the top.
    highest: f64,
    /// The difference in value between two lines of the grid.
    step: f64,
    left: f64,
    column_width: f64,
}

impl Chart {
    fn new(values: &[f64]) -> Self {
        let highest = 1.15 * values.iter().copied().fold(1.0, f64::max);
        let step = round_step((highest / 6.0).max(1.0));
        let left = 10.0 + tick_label(highest, step).width();
        let column_width = (WIDTH - left - RIGHT_MARGIN) / values.len() as f64;
        Self {
            highest,
            step,
            left,
            column_width,
        }
    }

    fn locate(&self, degree: f64, value: f64) -> Point {
        let x = self.left + (degree + 0.5) * self.column_width;
        let y = FLOOR - (FLOOR - TOP) * value / self.highest;
        point(x, y)
    }

    fn draw_grid(&self, figure: &mut Figure) {
        let values = (0..=6).map(|i| f64::from(i) * self.step);
        for value in values.filter(|&value| value <= self.highest) {
            let start = self.locate(-0.5, value);
            let end = point(WIDTH - RIGHT_MARGIN, start.y);
            figure.draw(Paint::Grid, Outline::Lines(vec![vec![start, end]]));
            let at = start - point(6.0, 0.0);
            let label = tick_label(value, self.step);
            figure.draw(Paint::Tick, Outline::Label(at, Anchor::End, label));
        }
    }

    fn draw_bars(&self, figure: &mut Figure, values: &[f64]) {
        let label_interval = if values.len() > 14 { 5 } else { 1 };
        for (i, &value) in values.iter().enumerate() {
            let degree = i as f64;
            let bar = vec![
                self.locate(degree - HALF_BAR, 0.0),
                self.locate(degree + HALF_BAR, 0.0),
                self.locate(degree + HALF_BAR, value),
                self.locate(degree - HALF_BAR, value),
            ];
            figure.draw(Paint::WastedBar, Outline::Polygon(bar));
            if i % label_interval == 0 {
                let at = self.locate(degree, 0.0) + point(0.0, 14.0);
                let label = tick_label(degree, 1.0);
                figure.draw(Paint::Tick, Outline::Label(at, Anchor::Middle, label));
            }
        }
    }

    fn draw_polynomial(&self, figure: &mut Figure, growth: &Growth) {
        let last_degree = (growth.values.len() - 1) as f64;
        let mut samples = Vec::new();
        for i in 0..=CURVE_STEPS {
            let degree = f64::from(i) * last_degree / f64::from(CURVE_STEPS);
            let value = growth.polynomial_at(degree);
            let is_in_sight = (0.0..=self.highest).contains(&value);
            samples.push(is_in_sight.then_some(self.locate(degree, value)));
        }
        let curve = Outline::Lines(visible_parts(samples.into_iter()));
        figure.add(Shape::new(Paint::Curve, curve).of(tone_without_element(0)));
    }
}
