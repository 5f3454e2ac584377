//! Problem files: `key: value` lines, then the polynomials.

use syntax::{Setting, SettingName, limits, quote, read_order};

use crate::catalog::{Catalog, CatalogEntry};
use crate::feedback::{InputError, Note};
use crate::key::Key;
use crate::migration::migrate;
use crate::playlist::Playlist;
use crate::problem::{DEFAULT_TOOL, Problem};
use crate::version::{FORMAT_VERSION, check_version};
use crate::worksheet::Worksheet;

/// Files larger than this cannot hold a problem within the limits, even in UTF-16.
pub const LARGEST_FILE: usize = 4 * limits::TEXT_BYTES;

/// Ends the settings in a file whose polynomials could be mistaken for settings or a title.
const RULE: &str = "---";

#[derive(Clone, Debug, PartialEq)]
pub struct ProblemFile {
    pub problem: Problem,
    pub notes: Vec<Note>,
    /// For each line of the polynomials, its line in the file, counted from 1.
    pub lines: Vec<usize>,
}

pub fn write(problem: &Problem, tools: Catalog) -> String {
    let tool = if problem.get(Key::Task).is_empty() {
        format!("tool: {}\n", problem.tool)
    } else {
        String::new()
    };
    let mut head = format!("version: {FORMAT_VERSION}\n{tool}");
    for (key, value) in problem
        .alone()
        .settings()
        .filter(|(key, _)| *key != Key::Ideal && problem.reads(*key, tools))
    {
        // In a list, a line break parts two polynomials.
        let lines = if is_list(key) {
            unix_lines(value)
        } else {
            one_line(value)
        };
        head.extend(
            lines
                .lines()
                .map(|line| format!("{}: {}\n", key.name(), one_line(line))),
        );
    }
    let ideal = problem.get(Key::Ideal);
    let plain = format!("{head}\n{ideal}\n");
    if parse(&plain, tools).problem.get(Key::Ideal) == ideal {
        plain
    } else {
        format!("{head}{RULE}\n{ideal}\n")
    }
}

fn is_list(key: Key) -> bool {
    matches!(key, Key::Other | Key::Map)
}

/// With a single space for every run of spaces, line breaks and control characters.
pub fn one_line(text: &str) -> String {
    let is_blank = |c: char| {
        c.is_control() || matches!(c, ' ' | '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}')
    };
    text.split(is_blank)
        .filter(|word| !word.is_empty())
        .collect::<Vec<_>>()
        .join(" ")
}

/// A playlist or a worksheet gives a problem with no other setting than `playlist` or `sheet`.
pub fn read(bytes: &[u8], tools: Catalog) -> Result<ProblemFile, InputError> {
    read_for(bytes, DEFAULT_TOOL, tools)
}

/// The same, where the tool is already known and the file need not name it.
pub fn read_for(bytes: &[u8], tool: &str, tools: Catalog) -> Result<ProblemFile, InputError> {
    if bytes.len() > LARGEST_FILE {
        return Err(limits::too_much_text().into());
    }
    let text = decode(bytes);
    if text.contains('\0') || text.starts_with("%PDF") || text.starts_with("{\\rtf") {
        return Err(InputError::of(
            Key::Ideal,
            "This is not a plain text file. Save it as text, or paste from it.",
        ));
    }
    if text.trim_start().starts_with('{') && text.contains("\"staircase\":") {
        let message = "A hand-in is marked under Teach, then Hand-ins. Saved progress is opened under Practice.";
        return Err(InputError::of(Key::Ideal, message));
    }
    let playlist = Playlist::parse(&text, tools)
        .map(|(playlist, notes)| (Key::Playlist, playlist.write(tools), notes));
    Ok(
        match playlist.or_else(|| {
            Worksheet::parse(&text, tools)
                .map(|(sheet, notes)| (Key::Sheet, sheet.write(tools), notes))
        }) {
            Some((key, text, notes)) => ProblemFile {
                problem: Problem::default().with(key, text),
                notes,
                lines: Vec::new(),
            },
            None => parse_for(&text, tool, tools),
        },
    )
}

pub(crate) fn unix_lines(text: &str) -> String {
    text.replace("\r\n", "\n")
        .replace(['\r', '\u{85}', '\u{2028}'], "\n")
}

pub fn parse(text: &str, tools: Catalog) -> ProblemFile {
    parse_for(text, DEFAULT_TOOL, tools)
}

fn parse_for(text: &str, tool: &str, tools: Catalog) -> ProblemFile {
    let text = unix_lines(text);
    let settings = text
        .lines()
        .take_while(|line| line.trim() != RULE)
        .filter_map(|line| line.split_once(':'));
    let named = settings
        .filter(|(name, _)| name.trim().eq_ignore_ascii_case("tool"))
        .find_map(|(_, name)| tools.find(name.trim()));
    let readers = [tools.get(tool), named.unwrap_or(tools.get(tool))];
    let mut file = ProblemFile {
        problem: Problem::default(),
        notes: Vec::new(),
        lines: Vec::new(),
    };
    let mut body: Vec<(usize, &str)> = Vec::new();
    let mut lines = (1..).zip(text.lines());
    let mut is_first = true;
    while let Some((number, line)) = lines.next() {
        if line.trim() == RULE && body.is_empty() {
            body.extend(lines.by_ref());
        } else if line.trim().is_empty() {
            body.extend((!body.is_empty()).then_some((number, line)));
            continue;
        } else if let Some(rest) = file.take_setting(line, body.is_empty(), readers, tools) {
            body.extend((!rest.is_empty()).then_some((number, rest)));
        } else if is_first
            && is_title(line)
            && lines.clone().any(|(_, later)| !later.trim().is_empty())
        {
            file.problem.set(Key::Title, one_line(line.trim()));
        } else {
            body.push((number, line));
        }
        is_first = false;
    }
    while body.last().is_some_and(|(_, line)| line.trim().is_empty()) {
        body.pop();
    }
    if !text.starts_with("version:") {
        file.take_msolve_head(&mut body);
    }
    let (numbers, ideal): (_, Vec<&str>) = body.into_iter().unzip();
    file.lines = numbers;
    file.problem.set(Key::Ideal, ideal.join("\n"));
    migrate(&mut file.problem);
    file
}

/// A setting of every tool, under our name or one that people would guess.
pub fn key_named(name: &str) -> Option<Key> {
    match name.to_lowercase().as_str() {
        "variables" => Some(Key::Vars),
        "ordering" | "monomial order" | "term order" => Some(Key::Order),
        "char" | "characteristic" | "modulus" => Some(Key::Field),
        "parameters" => Some(Key::Params),
        name => Key::named(name).filter(|&key| !key.is_tool_specific()),
    }
}

impl ProblemFile {
    /// msolve's files begin with a line of variables and a line with the characteristic.
    fn take_msolve_head(&mut self, body: &mut Vec<(usize, &str)>) {
        let [(_, names), (_, characteristic), _, ..] = body[..] else {
            return;
        };
        let is_name = |name: &str| {
            name.starts_with(char::is_alphabetic) && name.chars().all(char::is_alphanumeric)
        };
        let is_number = characteristic
            .trim()
            .parse()
            .is_ok_and(|number: u64| number != 1);
        if self.problem == Problem::default()
            && is_number
            && names.split(',').map(str::trim).all(is_name)
        {
            self.problem.set(Key::Vars, names.trim());
            self.problem.set(Key::Field, characteristic.trim());
            self.notes
                .push(Note::new("The first two lines are read as msolve writes them: variables, then characteristic."));
            body.drain(..2);
        }
    }

    /// Takes a `key: value` line. What it returns is polynomials, after `ideal:`.
    fn take_setting<'a>(
        &mut self,
        line: &'a str,
        is_in_head: bool,
        readers: [&CatalogEntry; 2],
        tools: Catalog,
    ) -> Option<&'a str> {
        let (name, value) = line
            .split_once([':', '：'])
            .filter(|(_, value)| !value.starts_with('='))?;
        let (name, value) = (name.trim().to_lowercase(), value.trim());
        let own = Key::named(&name).filter(|&key| {
            self.problem.reads(key, tools) || readers.iter().any(|tool| tool.reads(key))
        });
        match name.as_str() {
            "version" => self.notes.extend(check_version(value)),
            "tool" => match tools.find(value) {
                Some(tool) => self.problem.tool = tool.name.to_owned(),
                None => self.notes.push(Note::new(format!(
                    "There is no tool called {}.",
                    quote(value)
                ))),
            },
            "ideal" | "polynomials" | "generators" => return Some(value),
            _ => match own.or_else(|| key_named(&name)) {
                Some(key) if is_list(key) && !self.problem.get(key).is_empty() => {
                    self.problem.set(
                        key,
                        format!("{}\n{}", self.problem.get(key), one_line(value)),
                    );
                }
                Some(key) => {
                    if key.is_mathematical() && !["", value].contains(&self.problem.get(key)) {
                        self.notes.push(Note::new(format!(
                            "The file gives “{name}” twice; the last one is used."
                        )));
                    }
                    self.problem.set(key, one_line(value));
                }
                // `f1: x^2 - y` and `circle: x^2 + y^2 - 1` are labelled polynomials.
                None if is_in_head
                    && name.len() > 3
                    && name.chars().all(char::is_alphabetic)
                    && is_title(value) =>
                {
                    self.notes.push(Note::new(format!(
                        "The unknown setting {} is ignored.",
                        quote(&name)
                    )));
                }
                None => return None,
            },
        }
        Some("")
    }
}

/// Recognises a setting's line when a problem file is pasted among the polynomials.
pub fn setting_named(name: &str) -> Option<SettingName> {
    match key_named(name) {
        Some(Key::Ideal) => Some(SettingName::Known(Setting::Polynomials)),
        Some(Key::Vars) => Some(SettingName::Known(Setting::Variables)),
        Some(Key::Order) => Some(SettingName::Known(Setting::Order)),
        Some(Key::Field) => Some(SettingName::Known(Setting::Field)),
        Some(_) => Some(SettingName::Other),
        None if ["version", "tool"].contains(&name) => Some(SettingName::Other),
        None => None,
    }
}

/// Words with no arithmetic, or a sentence that only mentions some.
fn is_title(line: &str) -> bool {
    let is_word = |word: &&str| word.chars().count() >= 3 && word.chars().all(char::is_alphabetic);
    let words: Vec<&str> = line
        .split([' ', '\t', ',', ':', '.', '-', '\u{a0}'])
        .filter(is_word)
        .collect();
    let is_comment = line
        .trim_start()
        .starts_with(['#', '%', '/', '-', '\\', '$']);
    let is_code = line.contains(['=', ';', '[', '{'])
        || ["from ", "import ", "ideal"]
            .iter()
            .any(|w| line.starts_with(w));
    let has_arithmetic = line.contains(['^', '*', '+', '²', '³', '−', '(']) || line.contains(" - ");
    let is_capitalised = line.trim_start().starts_with(char::is_uppercase);
    let is_spoken =
        |word: &&str| word.chars().count() >= 5 && word.contains(['a', 'e', 'i', 'o', 'u']);
    let is_prose = if has_arithmetic {
        is_capitalised && words.len() >= 2 && words.iter().any(is_spoken)
    } else {
        (is_capitalised && !words.is_empty())
            || (!line.contains('-') && words.iter().any(is_spoken) && line.contains(' '))
    };
    let names_order = line
        .split_once(':')
        .is_some_and(|(_, value)| !value.trim().is_empty() && read_order(value).is_ok());
    is_prose && !is_comment && !is_code && !names_order
}

/// UTF-8 with or without a mark, UTF-16 with or without one, or else Windows-1252.
pub fn decode(bytes: &[u8]) -> String {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        String::from_utf16_lossy(
            &bytes
                .as_chunks()
                .0
                .iter()
                .map(|pair| unit(*pair))
                .collect::<Vec<_>>(),
        )
    };
    let zeros_from = |start: usize| {
        bytes
            .iter()
            .skip(start)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => String::from_utf8_lossy(rest).into_owned(),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if zeros_from(1) > bytes.len() / 4 => utf16(bytes, u16::from_le_bytes),
        _ if zeros_from(0) > bytes.len() / 4 => utf16(bytes, u16::from_be_bytes),
        _ => String::from_utf8(bytes.to_vec())
            .unwrap_or_else(|_| bytes.iter().copied().map(windows_1252).collect()),
    }
}

/// It is Latin-1 but for one block; a full encoding library would add much to every page load.
fn windows_1252(byte: u8) -> char {
    const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    byte.checked_sub(0x80)
        .and_then(|place| FROM_0X80.chars().nth(place.into()))
        .unwrap_or(byte.into())
}
