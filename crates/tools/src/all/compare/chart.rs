//! A bar for each run, under a heading for each order.

use std::ops::Range;

use document::Label;
use document::figure::{Anchor, Figure, Outline, Paint, Point, Shape, WIDTH, point};
use syntax::order_name;

use super::trial::Trial;

const ROW_HEIGHT: f64 = 19.0;
/// The room for a method's name before its bar, and for its count after it.
const LEFT_MARGIN: f64 = 96.0;
const RIGHT_MARGIN: f64 = 52.0;
const LONGEST_HEADING: usize = 40;

pub fn chart(trials: &[&Trial]) -> Figure {
    let counts = trials.iter().map(|trial| trial.work.pairs_reduced());
    let mut chart = Chart {
        figure: Figure::plain(0.0),
        largest_count: counts.max().unwrap_or(0).max(1),
        bottom: 0.0,
    };
    for group in trials.chunk_by(|first, second| first.order == second.order) {
        chart.add_heading(&order_name(&group[0].order));
        for trial in group {
            chart.add_trial(trial);
        }
    }
    chart.figure.height = chart.bottom + 6.0;
    chart.figure
}

/// A figure that grows downwards, a row at a time.
struct Chart {
    figure: Figure,
    /// The count whose bar has the full length.
    largest_count: usize,
    /// The lower edge of the latest row.
    bottom: f64,
}

impl Chart {
    fn add_heading(&mut self, heading: &str) {
        self.bottom += ROW_HEIGHT;
        let heading = heading.chars().take(LONGEST_HEADING).collect();
        let place = point(0.0, self.bottom - 7.0);
        self.add_text(Paint::Heading, place, Anchor::Start, heading);
    }

    fn add_trial(&mut self, trial: &Trial) {
        self.bottom += ROW_HEIGHT;
        let middle = self.bottom - 9.0;
        let method = trial.method.label();
        let added = trial.work.added;
        let reduced = trial.work.pairs_reduced();
        let count = reduced.to_string() + trial.suffix();
        let order = order_name(&trial.order);
        self.figure.description += &format!("{order}, {method}: {count} pairs reduced. ");

        let before_bar = point(LEFT_MARGIN - 8.0, middle);
        let after_bar = point(self.position_of(reduced) + 5.0, middle);
        self.add_text(Paint::Tick, before_bar, Anchor::End, method);
        self.add_bar(Paint::Bar, 0..added);
        self.add_bar(Paint::WastedBar, added..reduced);
        self.add_text(Paint::Tick, after_bar, Anchor::Start, count);
    }

    fn add_bar(&mut self, paint: Paint, counts: Range<usize>) {
        let left = self.position_of(counts.start);
        let right = self.position_of(counts.end);
        let top = self.bottom - 16.0;
        let bottom = self.bottom - 2.0;
        let corners = vec![
            point(left, top),
            point(right, top),
            point(right, bottom),
            point(left, bottom),
        ];
        self.figure
            .add(Shape::new(paint, Outline::Polygon(corners)));
    }

    fn add_text(&mut self, paint: Paint, place: Point, anchor: Anchor, text: String) {
        let outline = Outline::Label(place, anchor, Label::Text(text));
        self.figure.add(Shape::new(paint, outline));
    }

    /// Where a bar of this count ends.
    fn position_of(&self, count: usize) -> f64 {
        let full_length = WIDTH - LEFT_MARGIN - RIGHT_MARGIN;
        LEFT_MARGIN + full_length * count as f64 / self.largest_count as f64
    }
}
