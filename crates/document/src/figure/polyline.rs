//! Lines for [`Outline::Lines`](super::Outline::Lines): arrows, and curves through samples.

use std::mem;

use super::shape::{Point, point};

/// A shorter step along a curve cannot be seen.
const SHORTEST_STEP: f64 = 1.5;
/// A longer one is a jump, as at a pole.
const LONGEST_STEP: f64 = 60.0;

/// A shaft and a head that keep `gap` from both ends.
pub fn arrow(from: Point, to: Point, gap: f64) -> Vec<Vec<Point>> {
    let length = (to - from).length();
    if length < 2.0 * gap + 6.0 {
        return Vec::new();
    }
    let along = (to - from) * (1.0 / length);
    let across = point(-along.y, along.x);
    let tip = to - along * gap;
    let neck = tip - along * 6.0;
    let shaft = vec![from + along * gap, tip];
    let head = vec![neck + across * 3.5, tip, neck - across * 3.5];
    vec![shaft, head]
}

/// The unbroken parts of a curve. A sample that is out of sight is `None`.
pub(super) fn visible_parts(samples: impl Iterator<Item = Option<Point>>) -> Vec<Vec<Point>> {
    let mut lines = Vec::new();
    let mut line: Vec<Point> = Vec::new();
    for sample in samples {
        if let Some(&last) = line.last() {
            match sample.map(|next| (next - last).length()) {
                Some(step) if step < SHORTEST_STEP => continue,
                Some(step) if step < LONGEST_STEP => {}
                _ => lines.push(mem::take(&mut line)),
            }
        }
        if let Some(next) = sample {
            line.push(next);
        }
    }
    lines.push(line);
    lines.retain(|line| line.len() > 1);
    lines
}
