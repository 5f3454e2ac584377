//! The settings that change nothing but the picture.

use document::figure::{Rotation, View};
use problem::{Key, Problem};

pub fn view(problem: &Problem, variables: &[String]) -> View {
    let list = |key: Key| problem.get(key).split(',').map(str::trim);
    let axes: Option<Vec<usize>> = list(Key::Axes)
        .map(|name| variables.iter().position(|known| known == name))
        .collect();
    let is_usable = |axes: &Vec<usize>| {
        (2..=3).contains(&axes.len()) && (1..axes.len()).all(|k| !axes[..k].contains(&axes[k]))
    };
    let slice: Option<Vec<u32>> = list(Key::Slice)
        .map(|exponent| exponent.parse().ok())
        .collect();
    let angles: Option<Vec<i32>> = list(Key::Turn).map(|angle| angle.parse().ok()).collect();
    let numbers = |key: Key| {
        let read = list(key).map(|number| {
            number
                .parse()
                .ok()
                .filter(|number: &f64| number.abs() <= 1e12)
        });
        read.collect::<Option<Vec<f64>>>().unwrap_or_default()
    };
    View {
        sweep: problem
            .get(Key::Sweep)
            .trim()
            .parse()
            .map_or(2, |degree: u32| degree.min(View::LONGEST_SWEEP)),
        window: numbers(Key::Window),
        shows_basis: problem.get(Key::Curves).trim() == "basis",
        at: numbers(Key::At).first().copied().unwrap_or(0.5),
        picture: problem.get(Key::Picture).trim().to_owned(),
        target: numbers(Key::Target),
        is_shaded: false,
        axes: axes
            .filter(is_usable)
            .unwrap_or_else(|| (0..variables.len().min(3)).collect()),
        slice: slice.filter(|slice| slice.len() == variables.len()),
        turn: match angles.as_deref() {
            Some(&[around, above]) => Rotation {
                around: 0,
                above: 0,
            }
            .by(around, above),
            _ => Rotation::default(),
        },
    }
}
