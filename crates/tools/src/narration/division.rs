//! A division, one subtraction at a time.

use std::collections::BTreeMap;

use algebra::{Monomial, Term};
use document::{Block, Detail, Formula, Number, Scene, Sentence, TermMark, counted, math, prose};

use super::narrator::Narrator;
use super::order_words::order_rule;
use super::tableau::Draft;
use crate::trace::{DivisionTable, Line};

/// More terms than this never fit in a row on the page.
const WIDEST_ROW: usize = 40;

impl Narrator<'_> {
    /// The subtractions that show, and a sentence on the latest; once all are done, the identity.
    pub fn division(&self, division_table: &DivisionTable, dividend: &Formula) -> Vec<Block> {
        let shown = self.cursor.subtractions_shown().unwrap_or(0);
        let is_done = self.cursor.is_division_done();
        // Half a window at a time, so that the rows stay where they are for most steps.
        let stride = (self.limits.subtractions / 2).max(1);
        let first = match shown <= self.limits.subtractions {
            true => 0,
            false => (shown - self.limits.subtractions).next_multiple_of(stride),
        };
        let mut blocks = Vec::new();
        if first > 0 {
            blocks.push(Block::Text(
                format!("After {}:", counted(first, "earlier subtraction")).into(),
            ));
        }
        blocks.extend(self.tableaux(division_table, first, shown, is_done));
        if self.cursor.is_subtracting() {
            blocks.push(Block::Text(self.subtraction(division_table, shown - 1)));
        } else if is_done && division_table.start.is_empty() {
            blocks.push(Block::Text(prose!("There is nothing to divide.")));
        } else if is_done
            && division_table.lines.is_empty()
            && self.cursor.setup().course.arithmetic.reduces_leads_only
            && self.cursor.dividend().is_none()
        {
            blocks.push(Block::Text(prose!(
                "No leading monomial divides the leading term of {}, so the division stops at once.",
                dividend
            )));
        } else if is_done && division_table.lines.is_empty() {
            blocks.push(Block::Text(prose!(
                "No leading monomial divides any term of {}, so all of it is the remainder.",
                dividend
            )));
        } else if is_done {
            blocks.push(Block::Formula(self.identity(division_table, dividend)));
        }
        blocks
    }

    /// Lines `first..shown`, as many to a tableau as fit side by side.
    fn tableaux(
        &self,
        division_table: &DivisionTable,
        first: usize,
        shown: usize,
        is_done: bool,
    ) -> Vec<Block> {
        let last = division_table
            .lines
            .len()
            .min(first.saturating_add(self.limits.subtractions));
        let mut running = division_table.after(first);
        let (mut blocks, mut start) = (Vec::new(), first);
        // Row 2k is the running polynomial before line `start + k`, and row 2k + 1 is that line.
        let mut drafts = vec![self.running_row(division_table, &running, first, shown, is_done)];
        for (index, line) in division_table
            .lines
            .iter()
            .enumerate()
            .take(last)
            .skip(first)
        {
            line.apply(&mut running);
            let sum = Draft {
                is_sum: true,
                ..self.running_row(division_table, &running, index + 1, shown, is_done)
            };
            drafts.extend([self.added_row(line), sum]);
            if index > start
                && (index - start >= self.limits.stacked || !self.fits(division_table, &drafts))
            {
                let mut rest = drafts.split_off(drafts.len() - 2);
                if index >= shown {
                    break;
                }
                let repeated = drafts.last_mut().expect("a tableau has rows");
                let plain = repeated
                    .terms
                    .iter()
                    .map(|&(column, number, _)| (column, number, TermMark::Plain))
                    .collect();
                let (terms, label) = (
                    std::mem::replace(&mut repeated.terms, plain),
                    std::mem::take(&mut repeated.label),
                );
                rest.insert(
                    0,
                    Draft {
                        terms,
                        label,
                        is_sum: false,
                    },
                );
                blocks.extend(self.lay_out(division_table, &drafts, drafts.len()));
                (drafts, start) = (rest, index);
            }
        }
        blocks.extend(self.lay_out(division_table, &drafts, 2 * (shown - start) + 1));
        blocks
    }

    /// The running polynomial before line `next`, without the terms that went to the remainder earlier.
    fn running_row<'a>(
        &self,
        division_table: &DivisionTable,
        running: &BTreeMap<usize, &'a Number>,
        next: usize,
        shown: usize,
        is_done: bool,
    ) -> Draft<'a> {
        let floor = next
            .checked_sub(1)
            .map_or(0, |previous| division_table.lines[previous].target());
        let target = if next < shown {
            Some(division_table.lines[next].target())
        } else {
            is_done.then_some(usize::MAX)
        };
        let most = if self.limits.detail == Detail::WHOLE {
            usize::MAX
        } else {
            WIDEST_ROW
        };
        let split = target.unwrap_or(floor);
        let moved = running
            .range(floor..split)
            .take(most)
            .map(|(column, number)| (*column, *number, TermMark::Remainder));
        let mark = |column: usize| {
            if Some(column) == target {
                TermMark::Cancelled
            } else {
                TermMark::Plain
            }
        };
        let rest = running
            .range(split..)
            .take(most)
            .map(|(column, number)| (*column, *number, mark(*column)));
        let terms: Vec<_> = moved.chain(rest).collect();
        let label = match running.range(floor..split).count() {
            0 => Sentence::default(),
            // The page shades the terms that are meant.
            _ if split == usize::MAX || self.limits.detail != Detail::WHOLE => {
                "to remainder".into()
            }
            1 => "first term to remainder".into(),
            count => format!("first {count} terms to remainder").into(),
        };
        Draft {
            terms,
            label,
            is_sum: false,
        }
    }

    pub fn added_row<'a>(&self, line: &'a Line) -> Draft<'a> {
        let most = if self.limits.detail == Detail::WHOLE {
            usize::MAX
        } else {
            WIDEST_ROW
        };
        let mark = |column: usize| {
            if column == line.target() {
                TermMark::Cancelled
            } else {
                TermMark::Plain
            }
        };
        let terms = line
            .changes
            .iter()
            .take(most)
            .map(|change| (change.column, &change.added, mark(change.column)));
        let negated = Term {
            coefficient: -&line.multiplier.coefficient,
            monomial: line.multiplier.monomial.clone(),
        };
        let multiple = self
            .notation
            .multiple(&negated, &self.name(line.divisor), true);
        let label = if negated.coefficient.is_negative() {
            multiple
        } else {
            math!("+{}", multiple)
        }
        .into();
        Draft {
            terms: terms.collect(),
            label,
            is_sum: false,
        }
    }

    fn subtraction(&self, division_table: &DivisionTable, index: usize) -> Sentence {
        let line = &division_table.lines[index];
        let (name, members) = (self.name(line.divisor), self.cursor.entries());
        let divisor = members
            .iter()
            .find(|member| member.number == line.divisor)
            .expect("a divisor is on the list");
        let lead = self
            .notation
            .term(divisor.listed.polynomial.leading_term())
            .of_element(line.divisor);
        let term = self
            .notation
            .term(&division_table.term(line.target(), division_table.after(index)[&line.target()]));
        let size = Term {
            coefficient: line.multiplier.coefficient.abs(),
            monomial: line.multiplier.monomial.clone(),
        };
        let verb = if line.multiplier.coefficient.is_negative() {
            "add"
        } else {
            "subtract"
        };
        let multiple = self.notation.multiple(&size, &name, true);
        let mut sentence = prose!(
            "The leading term {} of {} divides {}, so {} {}.",
            lead,
            name,
            term,
            verb,
            multiple
        );
        let fits_too = |(member, lead): &(usize, Monomial)| {
            *member != line.divisor
                && Some(*member) != self.cursor.dividend()
                && lead.divides(&division_table.columns[line.target()])
        };
        if let Some((other, _)) = self.cursor.corners().into_iter().find(fits_too) {
            let reason = if other < line.divisor {
                "this one was chosen"
            } else {
                "the first in the list is used"
            };
            sentence.append(prose!(
                " Although {} fits too, {}.",
                self.name(other),
                reason
            ));
        }
        sentence
    }

    /// dividend = Σ quotient · divisor + remainder
    fn identity(&self, division_table: &DivisionTable, dividend: &Formula) -> Formula {
        let quotients = division_table.quotients(division_table.lines.len());
        let most = if self.limits.detail == Detail::WHOLE {
            usize::MAX
        } else {
            self.limits.detail.terms / 2
        };
        let mut sum = Vec::new();
        for (place, (&divisor, quotient)) in quotients.iter().enumerate().take(most) {
            sum.push(match (&quotient[..], place) {
                ([term], _) => self
                    .notation
                    .multiple(term, &self.name(divisor), place == 0),
                (_, 0) => math!("({})·{}", self.notation.sum(quotient), self.name(divisor)),
                _ => math!(
                    " + ({})·{}",
                    self.notation.sum(quotient),
                    self.name(divisor)
                ),
            });
        }
        if quotients.len() > most {
            self.notation.note_shortening();
            sum.push(math!(" + ⋯"));
        }
        let terms = division_table.remainder();
        let width: f32 = terms
            .iter()
            .take(WIDEST_ROW)
            .map(|term| 1.3 + self.notation.width(&term.coefficient, &term.monomial))
            .sum();
        let remainder = if terms.is_empty() {
            math!("0")
        } else {
            math!("({})", self.notation.sum(&terms))
        };
        // Nothing under a brace can wrap.
        let remainder = if width < 0.75 * self.limits.width {
            remainder.braced("remainder")
        } else {
            remainder
        };
        math!("{} = {} + {}", dividend, Formula::row(sum), remainder)
    }
}

impl Narrator<'_> {
    pub fn leading_terms(&self, scene: Scene) -> Scene {
        let members = self.cursor.entries();
        let equation = |place: usize| {
            let (member, lead) = (
                members[place].number,
                members[place].listed.polynomial.leading_term(),
            );
            math!("LT({}) = {}", self.name(member), self.notation.term(lead))
        };
        let order = order_rule(&self.notation, &self.cursor.setup().order);
        let leads = (!members.is_empty())
            .then(|| Block::Formula(self.notation.list(members.len(), 8, equation)));
        scene.part(
            "Find the leading terms",
            "",
            [Block::Text(order)].into_iter().chain(leads).collect(),
        )
    }
}
