//! The chart of a Hilbert function, with its polynomial.

use serde::{Deserialize, Serialize};

use super::curves::{numeral, round_step, visible};
use super::shape::{Anchor, Outline, Paint, Shape, point};
use super::{Figure, WIDTH};
use crate::Label;

const TOP: f64 = 14.0;
const FLOOR: f64 = 270.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Growth {
    /// From degree 0 on.
    pub values: Vec<f64>,
    /// From the constant up.
    pub polynomial: Vec<f64>,
}

pub(super) fn draw(Growth { values, polynomial }: &Growth) -> Figure {
    let highest = 1.15 * values.iter().copied().fold(1.0, f64::max);
    let (step, mut figure) = (
        round_step((highest / 6.0).max(1.0)),
        Figure::plain(FLOOR + 44.0),
    );
    let left = 10.0 + numeral(highest, step).width();
    let pitch = (WIDTH - left - 4.0) / values.len() as f64;
    let locate = |degree: f64, value: f64| {
        point(
            left + (degree + 0.5) * pitch,
            FLOOR - (FLOOR - TOP) * value / highest,
        )
    };
    for value in (0..=6)
        .map(|k| f64::from(k) * step)
        .filter(|&value| value <= highest)
    {
        let from = locate(-0.5, value);
        figure.add(Shape::new(
            Paint::Grid,
            Outline::Lines(vec![vec![from, point(WIDTH - 4.0, from.y)]]),
        ));
        figure.add(Shape::new(
            Paint::Tick,
            Outline::Label(from - point(6.0, 0.0), Anchor::End, numeral(value, step)),
        ));
    }
    for (degree, &value) in (0u32..).zip(values) {
        let corners = [(-0.36, 0.0), (0.36, 0.0), (0.36, value), (-0.36, value)]
            .map(|(side, value)| locate(f64::from(degree) + side, value));
        figure.add(Shape::new(
            Paint::WastedBar,
            Outline::Polygon(corners.into()),
        ));
        if degree % (if values.len() > 14 { 5 } else { 1 }) == 0 {
            figure.add(Shape::new(
                Paint::Tick,
                Outline::Label(
                    locate(degree.into(), 0.0) + point(0.0, 14.0),
                    Anchor::Middle,
                    numeral(degree.into(), 1.0),
                ),
            ));
        }
    }
    let sample = |k: u32| {
        let degree = f64::from(k) * (values.len() - 1) as f64 / 300.0;
        Some(polynomial.iter().rev().fold(0.0, |sum, c| sum * degree + c))
            .filter(|value| (0.0..=highest).contains(value))
            .map(|value| locate(degree, value))
    };
    figure.add(
        Shape::new(Paint::Curve, Outline::Lines(visible((0..=300).map(sample))))
            .of(1000 * crate::TONES),
    );
    figure.add(Shape::new(
        Paint::Tick,
        Outline::Label(
            point((left + WIDTH) / 2.0, FLOOR + 33.0),
            Anchor::Middle,
            Label::Text("degree".into()),
        ),
    ));
    figure.description = format!(
        "The Hilbert function from degree 0 on: {}.",
        values
            .iter()
            .map(f64::to_string)
            .collect::<Vec<_>>()
            .join(", ")
    );
    figure
}
