//! The form that playlists and worksheets share: a head, then problem files with a divider before each.

use crate::catalog::Catalog;
use crate::feedback::Note;
use crate::file;
use crate::problem::Problem;
use crate::version::{FORMAT_VERSION, check_version};

const DIVIDER: &str = "===";

pub(crate) struct Sections<const KEYS: usize> {
    pub head: [String; KEYS],
    pub problems: Vec<Problem>,
    pub notes: Vec<Note>,
}

/// `None` unless the head has the first of `keys`, and nothing but them and `version`.
pub(crate) fn parse<const KEYS: usize>(
    text: &str,
    keys: [&str; KEYS],
    tools: Catalog,
) -> Option<Sections<KEYS>> {
    let text = file::unix_lines(text);
    let lines: Vec<&str> = text.lines().collect();
    let mut sections = lines.split(|line| line.trim_end() == DIVIDER);
    let (mut head, mut notes) = ([const { None }; KEYS], Vec::new());
    for line in sections
        .next()?
        .iter()
        .filter(|line| !line.trim().is_empty())
    {
        let (name, value) = line.split_once(':')?;
        match name.trim().to_lowercase().as_str() {
            "version" => notes.extend(check_version(value)),
            name => head[keys.iter().position(|key| *key == name)?] = Some(value.trim().to_owned()),
        }
    }
    head[0].as_ref()?;
    let files = sections
        .map(|lines| file::parse(&lines.join("\n"), tools))
        .filter(|file| file.problem.alone() != Problem::default());
    let (problems, more): (Vec<Problem>, Vec<Vec<Note>>) =
        files.map(|file| (file.problem.alone(), file.notes)).unzip();
    notes.extend(more.into_iter().flatten());
    Some(Sections {
        head: head.map(Option::unwrap_or_default),
        problems,
        notes,
    })
}

pub(crate) fn write(head: &[(&str, &str)], problems: &[Problem], tools: Catalog) -> String {
    // An indent keeps a line of a comment from dividing the problem in two.
    let entry = |problem| {
        format!(
            "\n{DIVIDER}\n{}",
            file::write(problem, tools).replace(&format!("\n{DIVIDER}"), &format!("\n {DIVIDER}"))
        )
    };
    let head: String = head
        .iter()
        .map(|(key, value)| format!("{key}: {}\n", file::one_line(value)))
        .collect();
    format!(
        "version: {FORMAT_VERSION}\n{head}{}",
        problems.iter().map(entry).collect::<String>()
    )
}
