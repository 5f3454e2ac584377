//! The form that playlists and worksheets share: a head of `name: value` lines, then problem files
//! with a divider before each.

use std::collections::BTreeMap;

use crate::catalog::Catalog;
use crate::feedback::Note;
use crate::lines::{is_blank, one_line, unix_lines};
use crate::problem::Problem;
use crate::problem_file;
use crate::version::{from_version_1, in_lowest_version, read_version};

const DIVIDER: &str = "===";

pub(crate) struct Sections {
    /// If the head states one.
    pub version: Option<u32>,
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
    let mut version = None;
    for line in sections.next()? {
        if is_blank(line) {
            continue;
        }
        let (name, value) = line.split_once(':')?;
        let name = name.trim().to_lowercase();
        if name == "version" {
            version = Some(read_version(value, &mut notes));
        } else if names.contains(&name.as_str()) {
            head.insert(name, value.trim().to_owned());
        } else {
            return None;
        }
    }

    let mut problems = Vec::new();
    for section in sections {
        let file = problem_file::parse(&section.join("\n"), tools);
        let mut problem = file.problem.alone();
        let states_version = |line: &&str| line.trim().to_lowercase().starts_with("version");
        if version == Some(1) && !section.iter().any(states_version) {
            from_version_1(&mut problem);
        }
        if problem != Problem::default() {
            problems.push(problem);
            notes.extend(file.notes);
        }
    }
    Some(Sections {
        version,
        head,
        problems,
        notes,
    })
}

/// The lowest version in which all these problems can be written.
pub(crate) fn version_for(problems: &[Problem]) -> u32 {
    let versions = problems
        .iter()
        .map(|problem| in_lowest_version(&problem.alone()).0);
    versions.max().unwrap_or(1)
}

/// The head is a list of names and their values.
pub(crate) fn write(
    version: u32,
    head: &[(&str, &str)],
    problems: &[Problem],
    tools: Catalog,
) -> String {
    let mut text = format!("version: {version}\n");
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
