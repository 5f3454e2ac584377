//! Reads the settings that change nothing but the picture. A bad one is therefore ignored.

use std::str::FromStr;

use document::figure::{Rotation, View};
use problem::{Key, Problem};

use crate::trace::TraceCursor;

pub fn view(problem: &Problem, variables: &[String]) -> View {
    let first_variables = || (0..variables.len().min(3)).collect();
    let slice = read_list(problem, Key::Slice);
    let sweep = problem.get(Key::Sweep).trim().parse().unwrap_or(2);
    let axes = read_axes(problem, variables);
    View {
        has_chosen_axes: axes.is_some(),
        axes: axes.unwrap_or_else(first_variables),
        slice: slice.filter(|exponents| exponents.len() == variables.len()),
        rotation: read_rotation(problem).unwrap_or_default(),
        sweep: View::LONGEST_SWEEP.min(sweep),
        window: read_numbers(problem, Key::Window),
        shows_basis: problem.get(Key::Curves).trim() == "basis",
        at: *read_numbers(problem, Key::At).first().unwrap_or(&0.5),
        picture: problem.get(Key::Picture).trim().to_owned(),
        target: read_numbers(problem, Key::Target),
        is_shaded: false,
    }
}

/// A variable that is itself a corner has nothing along its axis, so it gives way to one that has.
pub fn with_useful_axes(cursor: &TraceCursor, view: &View) -> View {
    let mut view = view.clone();
    let count = cursor.setup().variables.len();
    if view.has_chosen_axes || count <= view.axes.len() {
        return view;
    }
    let corners = cursor.corners();
    // A variable of the pair's lcm stays, or the slice through that would be empty.
    let lcm = cursor.pair().map(|pair| cursor.lcm(pair));
    let mut variables: Vec<usize> = (0..count).collect();
    variables.sort_by_cached_key(|&variable| {
        let mut leads = corners.iter().map(|(_, lead)| lead);
        let is_corner = leads.any(|lead| lead.degree() == 1 && lead.exponents()[variable] == 1);
        let is_in_lcm = lcm
            .as_ref()
            .is_some_and(|lcm| lcm.exponents()[variable] > 0);
        is_corner && !is_in_lcm
    });
    variables.truncate(view.axes.len());
    variables.sort_unstable();
    view.axes = variables;
    view
}

fn read_list<T: FromStr>(problem: &Problem, key: Key) -> Option<Vec<T>> {
    let items = problem.get(key).split(',');
    items.map(|item| item.trim().parse().ok()).collect()
}

/// None at all if one of them is too large to draw with.
fn read_numbers(problem: &Problem, key: Key) -> Vec<f64> {
    let numbers: Vec<f64> = read_list(problem, key).unwrap_or_default();
    if numbers.iter().all(|number| number.abs() <= 1e12) {
        numbers
    } else {
        Vec::new()
    }
}

/// Two or three different variables.
fn read_axes(problem: &Problem, variables: &[String]) -> Option<Vec<usize>> {
    let mut axes = Vec::new();
    for name in problem.get(Key::Axes).split(',') {
        let place = variables.iter().position(|known| known == name.trim())?;
        axes.push(place);
    }

    match axes[..] {
        [a, b] if a != b => Some(axes),
        [a, b, c] if a != b && b != c && a != c => Some(axes),
        _ => None,
    }
}

fn read_rotation(problem: &Problem) -> Option<Rotation> {
    let [around, above] = read_list(problem, Key::Turn)?.try_into().ok()?;
    let front = Rotation {
        around: 0,
        above: 0,
    };
    Some(front.by(around, above))
}
