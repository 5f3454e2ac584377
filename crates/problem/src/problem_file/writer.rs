//! Writes a problem as a file that reads back as the same problem.

use super::names::is_list;
use super::parser::{END_OF_SETTINGS, parse};
use crate::catalog::Catalog;
use crate::key::Key;
use crate::lines::{one_line, unix_lines};
use crate::problem::Problem;
use crate::version::in_lowest_version;

pub fn write(problem: &Problem, tools: Catalog) -> String {
    let (version, problem) = in_lowest_version(&problem.alone());
    let mut head = format!("version: {version}\n");
    if !problem.has(Key::Task) {
        head += &format!("tool: {tool}\n", tool = problem.tool);
    }
    for (key, value) in problem.settings() {
        if key != Key::Ideal && problem.reads(key, tools) {
            head += &write_setting(key, value);
        }
    }

    let ideal = problem.get(Key::Ideal);
    let plain = format!("{head}\n{ideal}\n");
    if parse(&plain, tools).problem.get(Key::Ideal) == ideal {
        plain
    } else {
        format!("{head}{END_OF_SETTINGS}\n{ideal}\n")
    }
}

fn write_setting(key: Key, value: &str) -> String {
    let name = key.name();
    let value = if is_list(key) {
        unix_lines(value)
    } else {
        one_line(value)
    };
    let mut written = String::new();
    for line in value.lines().map(one_line) {
        written += &format!("{name}: {line}\n");
    }
    written
}
