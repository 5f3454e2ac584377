//! The names of the coordinates of a map.

use problem::settings::use_default;
use problem::{InputError, Key, Problem};
use syntax::limits::VARIABLES;
use syntax::quote;

use super::text::read_names;

/// The setting `to`, or else `count` names that are not `taken`.
pub fn read_targets(
    problem: &Problem,
    taken: &[String],
    count: usize,
) -> Result<Vec<String>, InputError> {
    let names = read_names(problem, Key::To)?;
    if count > VARIABLES {
        let message = format!("The map has more coordinates than the limit of {VARIABLES}.");
        return Err(InputError::of(Key::Map, message));
    }
    if let Some(name) = names.iter().find(|name| taken.contains(name)) {
        let message = format!(
            "{name} occurs in the map, so it cannot also name a coordinate of the target.",
            name = quote(name)
        );
        return Err(use_default(Key::To, message));
    }
    if names.is_empty() {
        return Ok(default_names(taken, count));
    }
    if names.len() != count {
        let message = format!(
            "The map has {count} coordinates, and the target has names for {given}.",
            given = names.len()
        );
        return Err(use_default(Key::To, message));
    }
    Ok(names)
}

fn default_names(taken: &[String], count: usize) -> Vec<String> {
    let are_free = |names: &[String]| names.iter().all(|name| !taken.contains(name));
    for letters in ["xyz", "uvw", "XYZ"] {
        let names: Vec<String> = letters.chars().take(count).map(String::from).collect();
        if names.len() == count && are_free(&names) {
            return names;
        }
    }
    let mut stem = String::new();
    loop {
        stem.push('y');
        let names: Vec<String> = (1..=count)
            .map(|number| format!("{stem}{number}"))
            .collect();
        if are_free(&names) {
            return names;
        }
    }
}
