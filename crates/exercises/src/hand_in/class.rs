//! The hand-ins for one worksheet, with a row for each student.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use problem::{Key, SheetPart, Worksheet};

use super::marked::{Cell, MarkedHandIn, Verdict};
use super::roster::Roster;
use crate::marks::points_of;
use crate::mistake::Mistake;
use crate::task::Task;

#[derive(Clone, Debug, PartialEq)]
pub struct Class<'a> {
    /// Its points and rules count for all, so a student gains nothing by editing their copy.
    pub sheet: &'a Worksheet,
    pub parts: Vec<SheetPart>,
    /// By name.
    pub hand_ins: Vec<&'a MarkedHandIn>,
    /// The others, under a name that was handed in again later.
    pub replaced: Vec<&'a MarkedHandIn>,
}

/// One student of a class.
#[derive(Clone, Debug, PartialEq)]
pub struct Row<'a> {
    /// What a gradebook knows them by.
    pub student: String,
    /// Their name on the class list, if that is something else.
    pub name: String,
    pub hand_in: Option<&'a MarkedHandIn>,
    /// Whether there is a class list, and they are not exactly one student on it.
    pub is_unknown: bool,
}

impl<'a> Class<'a> {
    /// Largest first. Worksheets that ask the same questions count as one, however they are worded.
    /// Each student's latest hand-in is taken.
    pub fn all(hand_ins: impl IntoIterator<Item = &'a MarkedHandIn>) -> Vec<Self> {
        let mut classes = Self::grouped(hand_ins, |hand_in| questions_of(&hand_in.sheet));
        for class in &mut classes {
            class
                .hand_ins
                .sort_by_key(|hand_in| Reverse(order_of(hand_in)));
            let mut seen = BTreeSet::new();
            (class.hand_ins, class.replaced) = class.hand_ins.iter().partition(|hand_in| {
                let identity = class.sheet.identity_of(&hand_in.student);
                identity.is_empty() || seen.insert(identity)
            });
            class.sort_by_name();
        }
        classes.sort_by_key(|class| Reverse(class.hand_ins.len()));
        classes
    }

    /// Largest first, with every hand-in, and a class for each wording of a worksheet.
    pub fn all_as_handed_in(hand_ins: impl IntoIterator<Item = &'a MarkedHandIn>) -> Vec<Self> {
        Self::grouped(hand_ins, |hand_in| hand_in.sheet.clone())
    }

    fn grouped<K: PartialEq>(
        hand_ins: impl IntoIterator<Item = &'a MarkedHandIn>,
        key_of: impl Fn(&MarkedHandIn) -> K,
    ) -> Vec<Self> {
        let mut groups: Vec<(K, Vec<&MarkedHandIn>)> = Vec::new();
        for hand_in in hand_ins {
            let key = key_of(hand_in);
            match groups.iter_mut().find(|(known, _)| *known == key) {
                Some((_, group)) => group.push(hand_in),
                None => groups.push((key, vec![hand_in])),
            }
        }
        let mut classes: Vec<Self> = groups
            .into_iter()
            .map(|(_, group)| Self::of(group))
            .collect();
        classes.sort_by_key(|class| Reverse(class.hand_ins.len()));
        classes
    }

    /// Its worksheet is the one that most of them have, or of several such, the latest.
    fn of(hand_ins: Vec<&'a MarkedHandIn>) -> Self {
        let mut versions: Vec<(usize, &MarkedHandIn)> = Vec::new();
        for &hand_in in &hand_ins {
            match versions
                .iter_mut()
                .find(|(_, latest)| latest.sheet == hand_in.sheet)
            {
                Some((count, latest)) => {
                    *count += 1;
                    *latest = std::cmp::max_by_key(*latest, hand_in, |each| order_of(each));
                }
                None => versions.push((1, hand_in)),
            }
        }
        let commonest = versions
            .into_iter()
            .max_by_key(|(count, latest)| (*count, order_of(latest)));
        let sheet = &commonest.expect("a class has a hand-in").1.sheet;
        let mut class = Self {
            sheet,
            parts: sheet.parts_for(""),
            hand_ins,
            replaced: Vec::new(),
        };
        class.sort_by_name();
        class
    }

    fn sort_by_name(&mut self) {
        self.hand_ins
            .sort_by_cached_key(|hand_in| (hand_in.student.to_lowercase(), hand_in.file.clone()));
    }

    /// With a class list, those on it in their order, and then the unknown.
    pub fn rows(&self, roster: Option<&Roster>) -> Vec<Row<'a>> {
        let own_row = |hand_in: &'a MarkedHandIn| Row {
            student: hand_in.student.clone(),
            name: String::new(),
            hand_in: Some(hand_in),
            is_unknown: roster.is_some(),
        };
        let Some(roster) = roster else {
            return self.hand_ins.iter().copied().map(own_row).collect();
        };
        let typed: Vec<&str> = self
            .hand_ins
            .iter()
            .map(|hand_in| hand_in.student.as_str())
            .collect();
        let mut rows = Vec::new();
        for (student, name) in roster.students(&typed) {
            rows.push(Row {
                student,
                name,
                hand_in: None,
                is_unknown: false,
            });
        }
        // Under a name that several students have, an earlier hand-in may be another's.
        let of_namesakes = self
            .replaced
            .iter()
            .filter(|hand_in| roster.has_several(&hand_in.student));
        for &hand_in in self.hand_ins.iter().chain(of_namesakes) {
            match roster.find(&hand_in.student) {
                // One student may have given their name once, and their number another time.
                Some(place) => {
                    let both = rows[place].hand_in.into_iter().chain([hand_in]);
                    rows[place].hand_in = both.max_by_key(|each| order_of(each));
                }
                None => rows.push(own_row(hand_in)),
            }
        }
        rows
    }

    pub fn task(&self, part: usize) -> Option<Task> {
        Task::read(self.parts[part].task()).ok()
    }

    pub fn most_points(&self, part: usize) -> f64 {
        points_of(&self.parts[part].problem).unwrap_or(1.0)
    }

    pub fn most_in_all(&self) -> f64 {
        (0..self.parts.len())
            .map(|part| self.most_points(part))
            .sum()
    }

    /// Whether the attempts had run out before this answer.
    pub fn is_too_late(&self, cell: &Cell) -> bool {
        self.sheet
            .rules
            .attempts
            .is_some_and(|most| cell.earlier >= most.into())
    }

    pub fn points(&self, hand_in: &MarkedHandIn, part: usize) -> f64 {
        let cell = &hand_in.cells[part];
        if self.is_too_late(cell) {
            return 0.0;
        }
        (self.most_points(part) * f64::from(cell.percent)).round() / 100.0
    }

    pub fn total(&self, hand_in: &MarkedHandIn) -> f64 {
        (0..self.parts.len())
            .map(|part| self.points(hand_in, part))
            .sum()
    }

    /// How many students answered a part rightly.
    pub fn right(&self, part: usize) -> usize {
        self.hand_ins
            .iter()
            .filter(|hand_in| hand_in.cells[part].verdict == Verdict::Right)
            .count()
    }

    /// Each mistake with the number of students who made it in some of these parts, commonest
    /// first.
    pub fn mistakes(&self, parts: Range<usize>) -> Vec<(Mistake, usize)> {
        let mut counts: BTreeMap<Mistake, usize> = BTreeMap::new();
        for hand_in in &self.hand_ins {
            let mut made: BTreeSet<Mistake> = BTreeSet::new();
            for cell in &hand_in.cells[parts.clone()] {
                made.extend(&cell.mistakes);
            }
            for mistake in made {
                *counts.entry(mistake).or_default() += 1;
            }
        }
        let mut counts: Vec<(Mistake, usize)> = counts.into_iter().collect();
        counts.sort_by_key(|(_, count)| Reverse(*count));
        counts
    }
}

/// What a worksheet asks, whether or not its polynomials have spaces and stars.
fn questions_of(sheet: &Worksheet) -> (bool, Vec<Vec<(Key, String)>>) {
    let is_optional = |character: char| character.is_whitespace() || character == '*';
    let mut questions = Vec::new();
    for question in sheet.questions_for("") {
        let question = question.mathematics();
        let settings = question.settings();
        let plain = |(key, value): (Key, &str)| {
            (
                key,
                value.trim().replace('\n', ",").replace(is_optional, ""),
            )
        };
        questions.push(settings.map(plain).collect());
    }
    (sheet.has_variants, questions)
}

/// Later ones are larger. Of two with no time, the one with more attempts is taken to be later.
fn order_of(hand_in: &MarkedHandIn) -> (&str, usize, &str) {
    let attempts = |cell: &Cell| cell.earlier + usize::from(cell.verdict != Verdict::Blank);
    (
        &hand_in.saved,
        hand_in.cells.iter().map(attempts).sum(),
        &hand_in.file,
    )
}
