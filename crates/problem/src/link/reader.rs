//! Reads links, damaged ones included.

use itertools::Itertools;
use percent_encoding::percent_decode_str;
use syntax::{limits, quote};

use super::fragment::Fragment;
use super::packing::{Unpacked, unpack};
use super::page::Page;
use crate::catalog::Catalog;
use crate::feedback::Note;
use crate::key::Key;
use crate::migration::migrate;
use crate::position::Position;
use crate::problem::{DEFAULT_TOOL, Problem};
use crate::version::{from_version_1, read_version};

const MOST_NAMES_IN_NOTE: usize = 5;

/// Reads a whole address or its fragment. It recovers what it can, and the notes say what it
/// could not.
pub fn read(link: &str, tools: Catalog) -> (Problem, Vec<Note>) {
    let fragment = Fragment::of(link);
    let mut notes = Vec::new();
    let query = unpack_query(&fragment.query, &mut notes);
    let mut problem = Problem::new(read_tool(&fragment.route, tools, &mut notes));
    read_query(&mut problem, &query, &mut notes);
    check_step(&mut problem, &mut notes);
    migrate(&mut problem);
    (problem, notes)
}

/// Puts the settings that the first `z` contains in its place.
fn unpack_query(query: &str, notes: &mut Vec<Note>) -> String {
    let mut settings: Vec<String> = query.split('&').map(str::to_owned).collect();
    for setting in &mut settings {
        if let Some(packed) = without_html_escape(setting).strip_prefix("z=") {
            *setting = unpack_settings(packed, notes);
            break;
        }
    }
    settings.join("&")
}

fn unpack_settings(packed: &str, notes: &mut Vec<Note>) -> String {
    match unpack(packed) {
        Unpacked::Whole(settings) => settings,
        Unpacked::Damaged(settings) => {
            notes.push(Note::new(
                "The packed part of this link is damaged. \
                 What was recovered may be incomplete or wrong.",
            ));
            settings
        }
        Unpacked::TooLong => {
            notes.push(Note::new(limits::too_much_text().message));
            String::new()
        }
    }
}

/// An `&` that went through HTML comes back as `&amp;`.
fn without_html_escape(setting: &str) -> &str {
    setting.trim_start_matches("amp;")
}

fn read_tool(route: &str, tools: Catalog, notes: &mut Vec<Note>) -> &'static str {
    if let Some(tool) = tools.find(route) {
        return tool.name;
    }
    if !route.is_empty() && Page::at_route(route).is_none() {
        let name = quote(route);
        notes.push(Note::new(format!(
            "There is no tool called {name}, so the stepper is used."
        )));
    }
    DEFAULT_TOOL
}

fn read_query(problem: &mut Problem, query: &str, notes: &mut Vec<Note>) {
    let mut version = None;
    let mut unknown = Vec::new();
    for setting in query.split('&').filter(|setting| !setting.is_empty()) {
        let (name, escaped) = setting.split_once('=').unwrap_or((setting, ""));
        let name = without_html_escape(name);
        if let Some(key) = Key::named(name) {
            read_setting(problem, key, escaped, notes);
        } else if name == "v" {
            version = Some(read_version(escaped, notes));
        } else {
            unknown.push(name);
        }
    }
    if !unknown.is_empty() {
        let names = unknown
            .into_iter()
            .take(MOST_NAMES_IN_NOTE)
            .map(quote)
            .join(", ");
        notes.push(Note::new(format!(
            "Unknown settings in the link are ignored: {names}."
        )));
    }
    if version == Some(1) {
        from_version_1(problem);
    }
    // A link that was typed by hand has no version, and needs no step.
    if version.is_some() && !problem.has(Key::Step) {
        notes.push(Note::new(
            "This link seems to be cut off: it has no step at its end. \
             Check that the polynomials are complete.",
        ));
    }
}

fn read_setting(problem: &mut Problem, key: Key, escaped: &str, notes: &mut Vec<Note>) {
    let name = key.name();
    if problem.has(key) {
        notes.push(Note::new(format!(
            "The link gives “{name}” more than once; the last one is used."
        )));
    }
    let intact = without_cut_escape(escaped);
    let decoded = percent_decode_str(intact);
    if intact.len() < escaped.len() || decoded.clone().decode_utf8().is_err() {
        notes.push(Note::new(format!(
            "Part of “{name}” in the link is damaged. Check what was recovered."
        )));
    }
    problem.set(key, decoded.decode_utf8_lossy());
}

/// Without the `%` or `%5` that a cut through `%5E` leaves at the end.
fn without_cut_escape(escaped: &str) -> &str {
    match escaped.rsplit_once('%') {
        Some((intact, end))
            if end.len() < 2 && end.bytes().all(|byte| byte.is_ascii_hexdigit()) =>
        {
            intact
        }
        _ => escaped,
    }
}

fn check_step(problem: &mut Problem, notes: &mut Vec<Note>) {
    // A link at the end of a sentence often takes the punctuation with it.
    let step = problem
        .get(Key::Step)
        .trim_end_matches(['.', ',', ';', ')', '>', '!'])
        .to_owned();
    if Position::parse(&step).is_some() {
        problem.set(Key::Step, step);
    } else {
        let step = quote(&step);
        notes.push(Note::new(format!(
            "{step} is not a step such as 3, 3.1 or end, so this is the start."
        )));
        problem.set(Key::Step, "");
    }
}
