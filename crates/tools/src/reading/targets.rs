//! The names of the coordinates of a map.

use problem::settings::use_default;
use problem::{InputError, Key, Problem};
use syntax::quote;

use super::text::read_names;

pub fn read_targets(
    problem: &Problem,
    taken: &[String],
    count: usize,
) -> Result<Vec<String>, InputError> {
    let names = read_names(problem, Key::To)?;
    if count > syntax::limits::VARIABLES {
        return Err(InputError::of(
            Key::Map,
            format!(
                "The map has more coordinates than the limit of {}.",
                syntax::limits::VARIABLES
            ),
        ));
    }
    if let Some(shared) = names.iter().find(|name| taken.contains(name)) {
        return Err(use_default(
            Key::To,
            format!(
                "{} occurs in the map, so it cannot also name a coordinate of the target.",
                quote(shared)
            ),
        ));
    }
    if names.len() == count {
        return Ok(names);
    }
    if !names.is_empty() {
        return Err(use_default(
            Key::To,
            format!(
                "The map has {count} coordinates, and the target has names for {}.",
                names.len()
            ),
        ));
    }
    let lettered = ["xyz", "uvw", "XYZ"].map(|letters| {
        letters
            .chars()
            .take(count)
            .map(String::from)
            .collect::<Vec<_>>()
    });
    let numbered = (1..).map(|length| {
        (1..=count)
            .map(|number| format!("{}{number}", "y".repeat(length)))
            .collect::<Vec<_>>()
    });
    let is_free = |names: &Vec<String>| {
        names.len() == count && names.iter().all(|name| !taken.contains(name))
    };
    Ok(lettered
        .into_iter()
        .chain(numbered)
        .find(is_free)
        .unwrap_or_default())
}
