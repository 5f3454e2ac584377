//! Writes links.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

use super::packing::pack;
use crate::catalog::Catalog;
use crate::key::{Key, Role};
use crate::problem::Problem;
use crate::version::in_lowest_version;

/// Everything else is escaped, since e-mail, Markdown or LaTeX gives it a meaning.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'+')
    .remove(b'.')
    .remove(b',')
    .remove(b'/');

/// Settings longer than this are packed, if that makes them shorter.
const LONGEST_PLAIN: usize = 400;

/// The fragment, with its `#`. It opens with `v` and closes with `step`, so a cut shows.
pub fn write(problem: &Problem, tools: Catalog) -> String {
    write_at(&problem.tool, problem, tools)
}

/// The fragment up to and including `step=`, which stays the same through a run.
pub fn stem(problem: &Problem) -> String {
    stem_at(&problem.tool, problem)
}

pub(super) fn write_at(route: &str, problem: &Problem, tools: Catalog) -> String {
    let step = match problem.get(Key::Step) {
        "" => tools.get(&problem.tool).first_step.to_owned(),
        step => escape(step),
    };
    stem_at(route, problem) + &step
}

fn stem_at(route: &str, problem: &Problem) -> String {
    let (version, problem) = in_lowest_version(problem);
    let mut content = String::new();
    let mut view = String::new();
    for (key, value) in problem.settings() {
        let setting = format!("&{name}={value}", name = key.name(), value = escape(value));
        match key.role() {
            Role::Mathematics | Role::Content => content += &setting,
            Role::View => view += &setting,
            Role::Step => {}
        }
    }
    // What only changes the view stays readable, so that it can be edited by hand.
    let content = packed_if_long(content);
    format!("#/{route}?v={version}{content}{view}&step=")
}

fn packed_if_long(settings: String) -> String {
    if settings.len() > LONGEST_PLAIN {
        let packed = format!("&z={letters}", letters = pack(&settings));
        if packed.len() < settings.len() {
            return packed;
        }
    }
    settings
}

fn escape(value: &str) -> String {
    utf8_percent_encode(value, ESCAPED).to_string()
}
