//! Problems as the fragment of an address: `#/steps?v=1&order=lex&ideal=…&step=3`.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use syntax::quote;

use crate::catalog::Catalog;
use crate::feedback::Note;
use crate::key::{Key, Role};
use crate::migration::migrate;
use crate::packing;
use crate::position::Position;
use crate::problem::{DEFAULT_TOOL, Problem};
use crate::version::{FORMAT_VERSION, check_version};

/// Everything else is escaped, since e-mail, Markdown or LaTeX gives it a meaning.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'-')
    .remove(b'+')
    .remove(b'.')
    .remove(b',')
    .remove(b'/');

/// Settings longer than this are packed, if that makes them shorter.
const LONGEST_PLAIN: usize = 400;

/// A page that is no tool. A problem travels through it all the same.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Page {
    Examples,
    Playlist,
    /// The ladder of exercises, or with `task`, one of them.
    Practice,
    /// A worksheet as a student sees it.
    Worksheet,
    WorksheetEditor,
    HandIns,
}

impl Page {
    const ALL: [Self; 6] = [
        Self::Examples,
        Self::Playlist,
        Self::Practice,
        Self::Worksheet,
        Self::WorksheetEditor,
        Self::HandIns,
    ];

    fn name(self) -> &'static str {
        [
            "examples",
            "playlist",
            "practice",
            "worksheet",
            "worksheet-editor",
            "hand-ins",
        ][self as usize]
    }

    pub fn title(self) -> &'static str {
        [
            "Examples",
            "Playlist",
            "Practice",
            "Worksheet",
            "Make a worksheet",
            "Hand-ins",
        ][self as usize]
    }

    fn named(route: &str) -> Option<Self> {
        Self::ALL
            .into_iter()
            .find(|page| page.name().eq_ignore_ascii_case(route))
    }

    /// Where a problem from a file belongs, unless in its tool.
    pub fn fitting(problem: &Problem) -> Option<Self> {
        let has = |key: Key| !problem.get(key).is_empty();
        match () {
            () if has(Key::Task) => Some(Self::Practice),
            () if problem.has_polynomials() => None,
            () if has(Key::Sheet) => Some(Self::Worksheet),
            () => has(Key::Playlist).then_some(Self::Playlist),
        }
    }

    pub fn of(link: &str) -> Option<Self> {
        Self::named(split(&unwrap(link)).0)
    }

    pub fn link(self, problem: &Problem, tools: Catalog) -> String {
        stem_at(self.name(), problem) + &step(problem, tools)
    }
}

/// The fragment, with its `#`. It opens with `v` and closes with `step`, so a cut shows.
pub fn write(problem: &Problem, tools: Catalog) -> String {
    stem(problem) + &step(problem, tools)
}

/// The fragment up to and including `step=`, which stays the same through a run.
pub fn stem(problem: &Problem) -> String {
    stem_at(&problem.tool, problem)
}

fn step(problem: &Problem, tools: Catalog) -> String {
    match problem.get(Key::Step) {
        "" => tools.get(&problem.tool).first_step.to_owned(),
        step => utf8_percent_encode(step, ESCAPED).to_string(),
    }
}

fn stem_at(route: &str, problem: &Problem) -> String {
    let query = |is_wanted: fn(Key) -> bool| -> String {
        let wanted = problem.settings().filter(|(key, _)| is_wanted(*key));
        wanted
            .map(|(key, value)| format!("&{}={}", key.name(), utf8_percent_encode(value, ESCAPED)))
            .collect()
    };
    // What only changes the view stays readable, so that it can be edited by hand.
    let (plain, view) = (
        query(|key| matches!(key.role(), Role::Mathematics | Role::Content)),
        query(|key| key.role() == Role::View),
    );
    let packed = (plain.len() > LONGEST_PLAIN).then(|| format!("&z={}", packing::pack(&plain)));
    let settings = packed
        .filter(|packed| packed.len() < plain.len())
        .unwrap_or(plain);
    format!("#/{route}?v={FORMAT_VERSION}{settings}{view}&step=")
}

/// The route and the query.
fn split(fragment: &str) -> (&str, &str) {
    let (route, query) = match fragment.split_once('?') {
        Some(parts) => parts,
        None if fragment.contains('=') => ("", fragment),
        None => (fragment, ""),
    };
    (route.trim_matches(['/', '!']), query)
}

/// Puts the settings that `z` holds in its place.
fn unpack(query: &str, notes: &mut Vec<Note>) -> String {
    let mut settings: Vec<&str> = query.split('&').collect();
    let packed = settings.iter().enumerate().find_map(|(place, setting)| {
        Some((
            place,
            setting.trim_start_matches("amp;").strip_prefix("z=")?,
        ))
    });
    let Some((place, packed)) = packed else {
        return query.to_owned();
    };
    let (mut unpacked, is_whole) = packing::unpack(packed);
    if unpacked.len() > packing::LARGEST_UNPACKED {
        unpacked.clear();
        notes.push(Note::new(syntax::limits::too_much_text().message));
    } else if !is_whole {
        notes
            .push(Note::new("The packed part of this link is damaged. What was recovered may be incomplete or wrong."));
    }
    settings[place] = &unpacked;
    settings.join("&")
}

/// Reads a whole address or its fragment. It recovers what it can, and the notes say what it could not.
pub fn read(link: &str, tools: Catalog) -> (Problem, Vec<Note>) {
    let fragment = unwrap(link);
    let (route, query) = split(&fragment);
    let mut notes = Vec::new();
    let query = unpack(query, &mut notes);
    let mut problem = Problem::new(tools.find(route).map(|tool| tool.name).unwrap_or_else(|| {
        if !route.is_empty() && Page::named(route).is_none() {
            notes.push(Note::new(format!(
                "There is no tool called {}, so the stepper is used.",
                quote(route)
            )));
        }
        DEFAULT_TOOL
    }));

    let (mut is_ours, mut ignored) = (false, Vec::new());
    for setting in query.split('&').filter(|setting| !setting.is_empty()) {
        let (name, escaped) = setting.split_once('=').unwrap_or((setting, ""));
        // An `&` that went through HTML comes back as `&amp;`.
        let name = name.trim_start_matches("amp;");
        match Key::named(name) {
            Some(key) => read_setting(&mut problem, key, escaped, &mut notes),
            None if name == "v" => {
                is_ours = true;
                notes.extend(check_version(escaped));
            }
            None => ignored.push(name),
        }
    }
    if !ignored.is_empty() {
        let names: Vec<String> = ignored.iter().take(5).map(|name| quote(name)).collect();
        notes.push(Note::new(format!(
            "Unknown settings in the link are ignored: {}.",
            names.join(", ")
        )));
    }
    if is_ours && problem.get(Key::Step).is_empty() {
        notes.push(Note::new(
            "This link seems to be cut off: it has no step at its end. Check that the polynomials are complete.",
        ));
    }
    check_step(&mut problem, &mut notes);
    migrate(&mut problem);
    (problem, notes)
}

/// The text after `#`, without the brackets, line breaks and second escaping that mail adds.
fn unwrap(link: &str) -> String {
    let link = link.trim();
    let link = link
        .strip_prefix('<')
        .and_then(|inner| inner.strip_suffix('>'))
        .unwrap_or(link);
    let link = link.replace(['\r', '\n'], "");
    let fragment = match link.split_once('#') {
        Some((_, fragment)) => fragment,
        None => link
            .find("%23")
            .filter(|&at| !link[..at].contains('='))
            .map_or(link.as_str(), |at| &link[at + 3..]),
    };
    let was_escaped_again =
        !fragment.contains('=') && fragment.to_ascii_uppercase().contains("%3D");
    if was_escaped_again {
        percent_decode_str(fragment)
            .decode_utf8_lossy()
            .into_owned()
    } else {
        fragment.to_owned()
    }
}

fn read_setting(problem: &mut Problem, key: Key, escaped: &str, notes: &mut Vec<Note>) {
    let name = key.name();
    if !problem.get(key).is_empty() {
        notes.push(Note::new(format!(
            "The link gives “{name}” more than once; the last one is used."
        )));
    }
    let whole = match escaped.rsplit_once('%') {
        Some((whole, tail)) if tail.len() < 2 && tail.bytes().all(|b| b.is_ascii_hexdigit()) => {
            whole
        }
        _ => escaped,
    };
    let decoded = percent_decode_str(whole);
    if whole.len() < escaped.len() || decoded.clone().decode_utf8().is_err() {
        notes.push(Note::new(format!(
            "Part of “{name}” in the link is damaged. Check what was recovered."
        )));
    }
    problem.set(key, decoded.decode_utf8_lossy());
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
        notes.push(Note::new(format!(
            "{} is not a step such as 3, 3.1 or end, so this is the start.",
            quote(&step)
        )));
        problem.set(Key::Step, "");
    }
}
