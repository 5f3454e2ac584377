//! The bar chart of Compare.

use document::Label;
use document::figure::{Anchor, Figure, Outline, Paint, Shape, WIDTH, point};
use syntax::order_name;

use super::run::Trial;

const ROW: f64 = 19.0;
const LEFT: f64 = 96.0;

pub(super) fn chart(trials: &[&Trial]) -> Figure {
    let most = trials
        .iter()
        .map(|trial| trial.added + trial.zero)
        .max()
        .unwrap_or(0)
        .max(1);
    let place = |count: usize| LEFT + (WIDTH - LEFT - 52.0) * count as f64 / most as f64;
    let (mut figure, mut y) = (Figure::plain(0.0), 0.0);
    let write = |figure: &mut Figure, paint, x: f64, y: f64, anchor, text: String| {
        figure.add(Shape::new(
            paint,
            Outline::Label(point(x, y), anchor, Label::Text(text)),
        ))
    };
    for group in trials.chunk_by(|a, b| a.order == b.order) {
        y += ROW;
        write(
            &mut figure,
            Paint::Heading,
            0.0,
            y - 7.0,
            Anchor::Start,
            order_name(&group[0].order).chars().take(40).collect(),
        );
        for trial in group {
            y += ROW;
            let (method, all) = (trial.label(), trial.added + trial.zero);
            write(
                &mut figure,
                Paint::Tick,
                LEFT - 8.0,
                y - 9.0,
                Anchor::End,
                method.clone(),
            );
            for (paint, from, to) in [
                (Paint::Bar, 0, trial.added),
                (Paint::WastedBar, trial.added, all),
            ] {
                let corners = [(from, 16.0), (to, 16.0), (to, 2.0), (from, 2.0)]
                    .map(|(count, rise)| point(place(count), y - rise));
                figure.add(Shape::new(paint, Outline::Polygon(corners.into())));
            }
            let count = format!("{all}{}", if trial.is_finished { "" } else { "+" });
            figure.description += &format!(
                "{}, {method}: {count} pairs reduced. ",
                order_name(&trial.order)
            );
            write(
                &mut figure,
                Paint::Tick,
                place(all) + 5.0,
                y - 9.0,
                Anchor::Start,
                count,
            );
        }
    }
    figure.height = y + 6.0;
    figure
}
