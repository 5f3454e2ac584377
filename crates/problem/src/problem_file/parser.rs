//! Sorts the lines of a file into settings, a title and polynomials. It never fails: a line that
//! is nothing else is taken for polynomials.

use itertools::Itertools;
use syntax::{Dialect, quote};

use super::names::{is_list, key_named};
use super::title::{is_title, only_names_problem};
use crate::catalog::{Catalog, CatalogEntry};
use crate::feedback::Note;
use crate::key::Key;
use crate::lines::{is_blank, one_line, unix_lines};
use crate::migration::migrate;
use crate::problem::{DEFAULT_TOOL, Problem};
use crate::version::{from_version_1, read_version};

/// A line for files whose polynomials could be mistaken for settings or a title.
pub(super) const END_OF_SETTINGS: &str = "---";

#[derive(Clone, Debug, PartialEq)]
pub struct ProblemFile {
    pub problem: Problem,
    pub notes: Vec<Note>,
    /// For each line of the polynomials, its line in the file, counted from 1.
    pub lines: Vec<usize>,
}

pub fn parse(text: &str, tools: Catalog) -> ProblemFile {
    parse_for(text, DEFAULT_TOOL, tools)
}

/// The same, where the file may have the settings of `tool` without naming it.
pub(crate) fn parse_for(text: &str, tool: &str, tools: Catalog) -> ProblemFile {
    let text = unix_lines(text);
    let lines: Vec<Line> = (1..)
        .zip(text.lines())
        .map(|(number, text)| Line { number, text })
        .collect();
    let mut parser = Parser {
        tools,
        given_tool: tools.get(tool),
        named_tool: named_tool(&text, tools),
        problem: Problem::default(),
        notes: Vec::new(),
        body: Vec::new(),
        version: None,
        dialect: syntax::detect(&text),
    };
    parser.read_lines(&lines);
    parser.finish()
}

/// It is looked for first, since its settings may come before its name.
fn named_tool(text: &str, tools: Catalog) -> Option<&'static CatalogEntry> {
    for line in text
        .lines()
        .take_while(|line| line.trim() != END_OF_SETTINGS)
    {
        if let Some((name, value)) = line.split_once(':')
            && name.trim().eq_ignore_ascii_case("tool")
            && let Some(tool) = tools.find(value.trim())
        {
            return Some(tool);
        }
    }
    None
}

#[derive(Clone, Copy)]
struct Line<'a> {
    number: usize,
    text: &'a str,
}

struct Parser<'a> {
    tools: Catalog,
    given_tool: &'static CatalogEntry,
    named_tool: Option<&'static CatalogEntry>,
    problem: Problem,
    notes: Vec<Note>,
    /// The lines of the polynomials.
    body: Vec<Line<'a>>,
    version: Option<u32>,
    /// What the whole file looks like.
    dialect: Dialect,
}

impl<'a> Parser<'a> {
    fn read_lines(&mut self, lines: &[Line<'a>]) {
        let mut is_first = true;
        for (i, &line) in lines.iter().enumerate() {
            let later = &lines[i + 1..];
            if line.text.trim() == END_OF_SETTINGS && self.body.is_empty() {
                self.body.extend(later);
                break;
            }
            if is_blank(line.text) {
                if !self.body.is_empty() {
                    self.body.push(line);
                }
                continue;
            }
            if !self.take_setting(line) {
                let may_be_title = is_first && later.iter().any(|line| !is_blank(line.text));
                if may_be_title && self.is_title(line.text, later) {
                    self.problem.set(Key::Title, one_line(line.text.trim()));
                } else {
                    self.body.push(line);
                }
            }
            is_first = false;
        }
        while self.body.last().is_some_and(|line| is_blank(line.text)) {
            self.body.pop();
        }
    }

    /// A title is taken out of the text, so nothing may be lost with it that a reader would use.
    fn is_title(&self, line: &str, later: &[Line]) -> bool {
        let next = later.iter().find(|line| !is_blank(line.text));
        let next_name = next.and_then(|line| line.text.split_once(':'));
        let precedes_settings = next_name.is_some_and(|(name, _)| key_named(name.trim()).is_some());
        is_title(line) && (precedes_settings || only_names_problem(line, self.dialect))
    }

    /// False if the line is no setting.
    fn take_setting(&mut self, line: Line<'a>) -> bool {
        // Once code has begun, a colon is its own.
        let is_code = !self.dialect.is_for_people();
        let is_statement =
            line.text.trim_end().ends_with([';', '$']) && self.dialect == Dialect::Maxima;
        if is_code
            && (!self.body.is_empty()
                || is_statement
                || line.text.trim_start().starts_with("sage:"))
        {
            return false;
        }
        let Some((name, value)) = line.text.split_once([':', '：']) else {
            return false;
        };
        // `:=` is another system's assignment.
        if value.starts_with('=') {
            return false;
        }
        let name = name.trim().to_lowercase();
        let value = value.trim();
        match name.as_str() {
            "version" => self.version = Some(read_version(value, &mut self.notes)),
            "tool" => self.set_tool(value),
            "ideal" | "polynomials" | "generators" => {
                if !value.is_empty() {
                    self.body.push(Line {
                        text: value,
                        ..line
                    });
                }
            }
            _ => match self.key_for(&name) {
                Some(key) => self.set(key, &name, value),
                None if self.is_unknown_setting(&name, value) => {
                    let name = quote(&name);
                    self.note(format!("The unknown setting {name} is ignored."));
                }
                None => return false,
            },
        }
        true
    }

    fn key_for(&self, name: &str) -> Option<Key> {
        match Key::named(name) {
            Some(key) if self.is_read(key) => Some(key),
            _ => key_named(name),
        }
    }

    /// Whether a tool that the file may be meant for has this setting.
    fn is_read(&self, key: Key) -> bool {
        self.problem.reads(key, self.tools)
            || self.given_tool.reads(key)
            || self.named_tool.is_some_and(|tool| tool.reads(key))
    }

    /// Unlike `f1: x^2 - y` and `circle: x^2 + y^2 - 1`, which are labelled polynomials.
    fn is_unknown_setting(&self, name: &str, value: &str) -> bool {
        let is_word = name.len() > 3 && name.chars().all(char::is_alphabetic);
        self.body.is_empty()
            && is_word
            && is_title(value)
            && only_names_problem(value, self.dialect)
    }

    fn set_tool(&mut self, name: &str) {
        if let Some(tool) = self.tools.find(name) {
            self.problem.tool = tool.name.to_owned();
        } else {
            let name = quote(name);
            self.note(format!("There is no tool called {name}."));
        }
    }

    /// `name` is the key as the file spells it.
    fn set(&mut self, key: Key, name: &str, value: &str) {
        let earlier = self.problem.get(key);
        let mut new_value = one_line(value);
        if !earlier.is_empty() {
            if is_list(key) {
                new_value = format!("{earlier}\n{new_value}");
            } else if key.is_mathematical() && earlier != value {
                self.note(format!(
                    "The file gives “{name}” twice; the last one is used."
                ));
            }
        }
        self.problem.set(key, new_value);
    }

    fn note(&mut self, message: impl Into<String>) {
        self.notes.push(Note::new(message));
    }

    fn finish(self) -> ProblemFile {
        let ideal = self.body.iter().map(|line| line.text).join("\n");
        let mut problem = self.problem.with(Key::Ideal, ideal);
        if self.version == Some(1) {
            from_version_1(&mut problem);
        }
        migrate(&mut problem);
        ProblemFile {
            problem,
            notes: self.notes,
            lines: self.body.iter().map(|line| line.number).collect(),
        }
    }
}
