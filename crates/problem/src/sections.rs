//! The form that playlists and worksheets share: a head of `name: value` lines, then problem files
//! with a divider before each.

use std::collections::BTreeMap;

use crate::catalog::Catalog;
use crate::feedback::Note;
use crate::lines::{is_blank, one_line, unix_lines};
use crate::problem::Problem;
use crate::problem_file;
use crate::version::{FORMAT_VERSION, check_version};

const DIVIDER: &str = "===";

pub(crate) struct Sections {
    /// By names in lower case.
    pub head: BTreeMap<String, String>,
    pub problems: Vec<Problem>,
    pub notes: Vec<Note>,
}

/// `None` if the head has anything but `version` and these names.
pub(crate) fn parse(text: &str, names: &[&str], tools: Catalog) -> Option<Sections> {
    let text = unix_lines(text);
    let lines: Vec<&str> = text.lines().collect();
    let mut sections = lines.split(|line| line.trim_end() == DIVIDER);

    let mut head = BTreeMap::new();
    let mut notes = Vec::new();
    for line in sections.next()? {
        if is_blank(line) {
            continue;
        }
        let (name, value) = line.split_once(':')?;
        let name = name.trim().to_lowercase();
        if name == "version" {
            notes.extend(check_version(value));
        } else if names.contains(&name.as_str()) {
            head.insert(name, value.trim().to_owned());
        } else {
            return None;
        }
    }

    let mut problems = Vec::new();
    for section in sections {
        let file = problem_file::parse(&section.join("\n"), tools);
        let problem = file.problem.alone();
        if problem != Problem::default() {
            problems.push(problem);
            notes.extend(file.notes);
        }
    }
    Some(Sections {
        head,
        problems,
        notes,
    })
}

/// The head is a list of names and their values.
pub(crate) fn write(head: &[(&str, &str)], problems: &[Problem], tools: Catalog) -> String {
    let mut text = format!("version: {FORMAT_VERSION}\n");
    for (name, value) in head {
        let value = one_line(value);
        text += &format!("{name}: {value}\n");
    }
    for problem in problems {
        let file = problem_file::write(problem, tools);
        // An indent keeps a line of a comment from dividing the problem in two.
        let file = file.replace(&format!("\n{DIVIDER}"), &format!("\n {DIVIDER}"));
        text += &format!("\n{DIVIDER}\n{file}");
    }
    text
}
