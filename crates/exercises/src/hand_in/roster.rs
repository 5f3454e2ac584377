//! A class list, as a spreadsheet or a course site saves it.

use std::collections::BTreeMap;

use itertools::Itertools;
use problem::file::{LARGEST_FILE, decode, one_line};
use problem::plain_name;

const MOST_STUDENTS: usize = 5000;
const MOST_COLUMNS: usize = 40;

/// The headings of what a gradebook knows a student by, the best first.
const IDENTIFIERS: &[&str] = &[
    "idnumber",
    "studentid",
    "studentnumber",
    "studentno",
    "sisuserid",
    "id",
    "matriculationnumber",
    "matrikelnummer",
    "number",
    "username",
    "userid",
    "sisloginid",
    "login",
    "emailaddress",
    "email",
];
const GIVEN_NAMES: &[&str] = &[
    "firstname",
    "givenname",
    "forename",
    "vorname",
    "prenom",
    "nombre",
];
const FAMILY_NAMES: &[&str] = &[
    "lastname",
    "surname",
    "familyname",
    "nachname",
    "nom",
    "apellido",
    "apellidos",
];
const WHOLE_NAMES: &[&str] = &[
    "name",
    "fullname",
    "student",
    "studentname",
    "students",
    "names",
];

#[derive(Clone, Debug, PartialEq)]
pub struct Roster {
    /// In lower case, without spaces. It is empty if the file has none.
    headings: Vec<String>,
    rows: Vec<Vec<String>>,
    /// Each way to name a student, with the rows that it fits.
    spellings: BTreeMap<String, Vec<usize>>,
}

impl Roster {
    /// Its cells may be parted by commas, semicolons or tabs. The error says what is wrong.
    pub fn read(bytes: &[u8]) -> Result<Self, String> {
        if bytes.starts_with(b"PK") || bytes.starts_with(b"\xd0\xcf") {
            return Err("It is a workbook. Save its sheet as CSV first.".to_owned());
        }
        if bytes.len() > LARGEST_FILE {
            return Err("It is too large for a class list.".to_owned());
        }
        let mut rows = cells_of(&decode(bytes))?;
        let is_heading = |cell: &String| {
            [IDENTIFIERS, GIVEN_NAMES, FAMILY_NAMES, WHOLE_NAMES]
                .concat()
                .contains(&plain_name(cell).as_str())
        };
        let mut headings = Vec::new();
        // A title may stand above the headings, and may itself be a word such as “Students”.
        let headings_in =
            |place: &usize| rows[*place].iter().filter(|cell| is_heading(cell)).count();
        let likeliest = (0..rows.len().min(5)).rev().max_by_key(headings_in);
        if let Some(place) = likeliest.filter(|place| headings_in(place) > 0) {
            headings = rows[place].iter().map(|cell| plain_name(cell)).collect();
            rows.drain(..=place);
        }
        if headings.is_empty()
            && rows.last().is_some_and(|row| {
                row.len() > 1 && row.iter().any(|cell| is_number_or_address(cell))
            })
        {
            let titles = rows.iter().take_while(|row| is_title(row)).count();
            if 2 * titles <= rows.len() {
                rows.drain(..titles);
            }
        }
        // Canvas has such a row under its headings.
        rows.retain(|row| plain_name(&row[0]) != "pointspossible");
        if rows.is_empty() || rows.len() > MOST_STUDENTS {
            return Err(format!(
                "A class list has from 1 to {MOST_STUDENTS} students."
            ));
        }
        let mut roster = Self {
            headings,
            rows,
            spellings: BTreeMap::new(),
        };
        for place in 0..roster.rows.len() {
            for spelling in roster.spellings_of(place) {
                roster.spellings.entry(spelling).or_default().push(place);
            }
        }
        Ok(roster)
    }

    pub fn size(&self) -> usize {
        self.rows.len()
    }

    /// Whether this name fits more than one student.
    pub fn has_several(&self, typed: &str) -> bool {
        let fits_several = |spelling| {
            self.spellings
                .get(&spelling)
                .is_some_and(|rows| rows.len() > 1)
        };
        self.find(typed).is_none()
            && [plain_name(typed), words_sorted(typed)]
                .into_iter()
                .any(fits_several)
    }

    /// The place of the one student whom a name or number fits.
    pub fn find(&self, typed: &str) -> Option<usize> {
        let only = |spelling: &str| {
            self.spellings
                .get(spelling)?
                .iter()
                .exactly_one()
                .ok()
                .copied()
        };
        let plain = plain_name(typed);
        // A spreadsheet drops the zeros before a number, and so do students.
        only(&plain)
            .or_else(|| only(&words_sorted(typed)))
            .or_else(|| only(plain.trim_start_matches('0')))
            .or_else(|| {
                let numbers = typed
                    .split(|ch: char| !ch.is_ascii_digit())
                    .filter(|number| number.len() > 3);
                only(numbers.exactly_one().ok()?.trim_start_matches('0'))
            })
    }

    /// For each student, what a gradebook knows them by, and their name if that is something else.
    /// Without a heading to say which that is, it is what most of the class typed.
    pub fn students(&self, typed: &[&str]) -> Vec<(String, String)> {
        let typed: Vec<String> = typed.iter().map(|name| plain_name(name)).collect();
        let uses = |column: usize| {
            let cells = (0..self.rows.len()).map(|place| plain_name(self.cell(place, column)));
            cells
                .filter(|cell| !cell.is_empty() && typed.contains(cell))
                .count()
        };
        let is_complete = |column: &usize| {
            (0..self.rows.len()).all(|place| !self.cell(place, *column).is_empty())
        };
        let mut candidates: Vec<usize> = IDENTIFIERS
            .iter()
            .filter_map(|heading| self.column(&[heading]))
            .filter(is_complete)
            .collect();
        if self.headings.is_empty() {
            let is_code = |column: usize| {
                (0..self.rows.len()).all(|place| is_number_or_address(self.cell(place, column)))
            };
            let tells_apart = |column: &usize| {
                (0..self.rows.len())
                    .map(|place| self.cell(place, *column))
                    .sorted()
                    .dedup()
                    .count()
                    == self.rows.len()
            };
            let columns = (0..self.rows[0].len()).filter(tells_apart);
            candidates.extend(columns.filter(|&column| is_code(column) || uses(column) > 0));
        }
        let column = candidates
            .into_iter()
            .rev()
            .max_by_key(|&column| uses(column));
        let student = |place: usize| {
            let name = self.name(place);
            match column.map(|column| self.cell(place, column)) {
                Some(identifier) if identifier != name => (identifier.to_owned(), name),
                _ if name.is_empty() => (self.rows[place][0].clone(), name),
                _ => (name, String::new()),
            }
        };
        (0..self.rows.len()).map(student).collect()
    }

    fn column(&self, headings: &[&str]) -> Option<usize> {
        self.headings
            .iter()
            .position(|heading| headings.contains(&heading.as_str()))
    }

    fn cell(&self, place: usize, column: usize) -> &str {
        self.rows[place].get(column).map_or("", String::as_str)
    }

    fn name(&self, place: usize) -> String {
        if self.headings.is_empty() {
            let is_name = |cell: &&String| !is_number_or_address(cell);
            return self.rows[place].iter().filter(is_name).take(2).join(" ");
        }
        let columns = match (
            self.column(GIVEN_NAMES),
            self.column(FAMILY_NAMES).or(self.column(WHOLE_NAMES)),
        ) {
            (None, family) => [None, self.column(WHOLE_NAMES).or(family)],
            (given, family) => [given, family],
        };
        one_line(
            &columns
                .into_iter()
                .flatten()
                .map(|column| self.cell(place, column))
                .join(" "),
        )
    }

    fn spellings_of(&self, place: usize) -> Vec<String> {
        let name = self.name(place);
        let mut spellings = vec![plain_name(&name), words_sorted(&name)];
        for (column, cell) in self.rows[place].iter().enumerate() {
            let heading = self.headings.get(column);
            if heading.is_some_and(|heading| !IDENTIFIERS.contains(&heading.as_str())) {
                continue;
            }
            let plain = plain_name(cell);
            let before_at = cell.split('@').next().unwrap_or_default();
            spellings.extend([
                plain.trim_start_matches('0').to_owned(),
                plain,
                plain_name(before_at),
            ]);
        }
        spellings.retain(|spelling| !spelling.is_empty());
        spellings.into_iter().sorted().dedup().collect()
    }
}

/// One cell of words, above rows that each have a name and a number.
fn is_title(row: &[String]) -> bool {
    row[1..].iter().all(String::is_empty)
        && (row[0].contains(' ') || !is_number_or_address(&row[0]))
}

fn is_number_or_address(cell: &str) -> bool {
    cell.contains(|ch: char| ch.is_ascii_digit() || ch == '@')
}

/// The same for "Zoë Müller" and "Muller, Zoe".
fn words_sorted(name: &str) -> String {
    name.split([' ', ','])
        .map(plain_name)
        .filter(|word| !word.is_empty())
        .sorted()
        .join(" ")
}

/// The rows that are not empty, each once.
fn cells_of(text: &str) -> Result<Vec<Vec<String>>, String> {
    if text.contains('\0') || text.starts_with("%PDF") {
        return Err("It is not a text file. Save the list as CSV.".to_owned());
    }
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    // Excel may name the separator on a line of its own.
    let text = text
        .strip_prefix("sep=")
        .and_then(|rest| rest.split_once('\n'))
        .map_or(&text[..], |(_, rest)| rest);
    let lines_with = |separator: &u8| {
        text.lines()
            .filter(|line| line.as_bytes().contains(separator))
            .count()
    };
    let separator = [b',', b';', b'\t']
        .into_iter()
        .max_by_key(lines_with)
        .filter(|best| lines_with(best) > 0);
    let mut reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(separator.unwrap_or(b','))
        .from_reader(text.as_bytes());
    let mut rows: Vec<Vec<String>> = Vec::new();
    for record in reader.records() {
        let record = record.map_err(|error| format!("It cannot be read as a table: {error}."))?;
        if record.iter().any(|cell| cell.matches('\n').count() > 2) {
            let line = record.position().map_or(0, csv::Position::line);
            return Err(format!("A quotation mark on line {line} is not closed."));
        }
        let row: Vec<String> = record.iter().take(MOST_COLUMNS).map(bare_cell).collect();
        if row.iter().any(|cell| !cell.is_empty())
            && (rows.len() > MOST_STUDENTS || !rows.contains(&row))
        {
            rows.push(row);
        }
    }
    Ok(rows)
}

/// Without the `'` or `="…"` by which a spreadsheet keeps a number as text.
fn bare_cell(cell: &str) -> String {
    let cell = one_line(cell);
    let unquoted = cell
        .strip_prefix("=\"")
        .and_then(|rest| rest.strip_suffix('"'));
    let number = cell
        .strip_prefix('\'')
        .filter(|rest| rest.starts_with(|ch: char| ch.is_ascii_digit()));
    unquoted.or(number).unwrap_or(&cell).to_owned()
}
