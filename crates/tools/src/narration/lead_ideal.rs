//! The ideal of the leading monomials, in words.

use algebra::monomial_ideal::{count_standard, minimal_generators, unbounded_variables};
use algebra::{Budget, Meter, Monomial};
use document::figure::{Figure, Paint};
use document::{Formula, Notation, Sentence, math, prose};
use num_traits::{One, Zero};

use crate::info::ListRole;
use crate::trace::{Event, PairOutcome, TraceCursor};

/// The ideal that the leading monomials on show generate.
pub struct LeadIdeal<'a> {
    cursor: &'a TraceCursor,
    /// Its minimal generators, each with its element, largest in lex first as on the staircase.
    corners: Vec<(usize, Monomial)>,
}

/// The end of a chain of ideals, each larger than the one before.
pub struct AscendingChain<'a> {
    /// How many ideals come before these.
    pub left_out: usize,
    pub ideals: Vec<LeadIdeal<'a>>,
}

/// Counting on the page must stay well within a frame.
const COUNTING: Budget = Budget {
    work: 100_000,
    bytes: u64::MAX,
};

impl<'a> LeadIdeal<'a> {
    pub fn of(cursor: &'a TraceCursor) -> Self {
        Self::generated(cursor, &cursor.corners())
    }

    fn generated(cursor: &'a TraceCursor, members: &[(usize, Monomial)]) -> Self {
        let leads: Vec<Monomial> = members.iter().map(|(_, lead)| lead.clone()).collect();
        let mut corners: Vec<_> = minimal_generators(&leads)
            .into_iter()
            .map(|place| members[place].clone())
            .collect();
        corners.sort_by(|(_, a), (_, b)| b.cmp(a));
        Self { cursor, corners }
    }

    pub fn generators(&self, notation: &Notation) -> Formula {
        let corner = |place: usize| {
            notation
                .monomial(&self.corners[place].1)
                .of_element(self.corners[place].0)
        };
        if self.corners.is_empty() {
            math!("⟨0⟩")
        } else {
            math!("⟨{}⟩", notation.list(self.corners.len(), 14, corner))
        }
    }

    /// The last few ideals up to this one, each larger than the one before, and how many came earlier.
    pub fn ascending_chain(&self, most: usize) -> AscendingChain<'a> {
        let (trace, count) = (&self.cursor.trace, self.cursor.element_count());
        let first_added = trace.steps().iter().find_map(|step| match step.event {
            Event::Pair {
                outcome: PairOutcome::Added(element),
                ..
            } => Some(element),
            _ => None,
        });
        let start = first_added.unwrap_or(count).min(count);
        let from = start.max((count + 1).saturating_sub(most));
        let leads: Vec<(usize, Monomial)> = trace.elements[..count]
            .iter()
            .map(|g| g.lead().clone())
            .enumerate()
            .collect();
        AscendingChain {
            left_out: from - start,
            ideals: (from..=count)
                .map(|length| Self::generated(self.cursor, &leads[..length]))
                .collect(),
        }
    }

    /// The ideal and its census, for a document.
    pub fn summary(&self, notation: &Notation) -> Sentence {
        let name = if self.cursor.is_groebner() {
            "The leading-term ideal is"
        } else {
            "The leading monomials so far generate"
        };
        prose!(
            "{} {}",
            prose!("{} {}.", name, self.generators(notation))
                .worded(self.cursor.setup().course.swaps_words),
            self.describe_outside(notation)
        )
    }

    /// The summary, and what its figure shows.
    pub fn caption(&self, figure: &Figure, notation: &Notation) -> Sentence {
        if let Some(topic) = &figure.topic {
            return topic.caption.clone();
        }
        let key = if figure.axes().len() == 3 {
            "Each solid cube is a monomial outside"
        } else {
            "The monomials inside are shaded"
        };
        let slice = figure
            .slice_in_words(notation)
            .map(|slice| prose!("; the picture shows only {}", slice))
            .unwrap_or_default();
        let marks = [
            (Paint::New, " The hatched part is newly covered."),
            (Paint::Ghost, " The tinted cubes have just been covered."),
            (
                Paint::Lcm,
                &format!(" The diamond is the {}.", self.cursor.marks()[0]),
            ),
            (Paint::Counted, " The yellow ones have been counted so far."),
        ];
        let marks: String = marks
            .into_iter()
            .filter(|(paint, _)| figure.uses(*paint))
            .map(|(_, words)| words)
            .collect();
        prose!(
            "{} {}{}",
            self.summary(notation),
            prose!("{}{}.", key, slice).worded(self.cursor.setup().course.swaps_words),
            marks
        )
    }

    /// How many monomials lie outside.
    pub fn describe_outside(&self, notation: &Notation) -> Sentence {
        let said = match self.cursor.tool().list_role {
            ListRole::Divisors | ListRole::Tested if !self.cursor.is_groebner() => {
                prose!(
                    "A term can be cancelled exactly if it lies inside, as a multiple of a leading monomial."
                )
            }
            _ => self.count(notation),
        };
        said.worded(self.cursor.setup().course.swaps_words)
    }

    fn count(&self, notation: &Notation) -> Sentence {
        let leads: Vec<Monomial> = self.corners.iter().map(|(_, lead)| lead.clone()).collect();
        let (variables, is_final) = (notation.names().len(), self.cursor.is_groebner());
        // A slice's axes are not those of the whole lattice, so the words must not lean on the picture.
        let is_sliced = variables > 3;
        let outlook = "Those left at the end are the standard monomials.";
        if let Some(&endless) = unbounded_variables(&leads, variables).first() {
            let reason = match is_sliced {
                true => prose!(
                    "no leading monomial is a power of {} alone",
                    notation.variable(endless)
                ),
                false => prose!("no corner lies on the {}-axis", notation.variable(endless)),
            };
            return match is_final {
                true => prose!("There are infinitely many standard monomials: {}.", reason),
                false => prose!(
                    "Infinitely many monomials are still outside: {} yet. {}",
                    reason,
                    outlook
                ),
            };
        }
        let count = match count_standard(&leads, variables, &Meter::new(COUNTING, &|_| {})) {
            Ok(Some(count)) if count.is_zero() => {
                return prose!(
                    "This ideal contains {}, so no monomial is outside.",
                    math!("1")
                );
            }
            Ok(Some(count)) if count.is_one() => {
                return prose!("Only the monomial {} is outside.", math!("1"));
            }
            Ok(Some(count)) => count.to_string(),
            _ => "finitely many".to_owned(),
        };
        let reason = match variables {
            1 => "Everything from the corner on is covered",
            2 | 3 => "Every axis has a corner",
            _ => "Every variable has a power in this ideal",
        };
        match is_final {
            true => prose!(
                "The {} monomials outside are the standard monomials.",
                count
            ),
            false => prose!(
                "{}, so only {} monomials are still outside. {}",
                reason,
                count,
                outlook
            ),
        }
    }

    /// Whether a monomial is in the ideal, and why.
    pub fn describe_monomial(&self, monomial: &Monomial, notation: &Notation) -> Sentence {
        let name = notation.monomial(monomial);
        if self
            .cursor
            .stairs()
            .is_some_and(|stairs| stairs.heading.is_some())
        {
            let is_inside = self.corners.iter().any(|(_, lead)| lead.divides(monomial));
            return prose!(
                "{} is {}.",
                name,
                if is_inside {
                    "inside: a corner divides it"
                } else {
                    "outside: no corner divides it"
                }
            );
        }
        let dividing: Vec<_> = self
            .cursor
            .corners()
            .into_iter()
            .filter(|(_, lead)| lead.divides(monomial))
            .collect();
        let names = Sentence::listing(
            dividing
                .iter()
                .map(|(member, _)| self.cursor.name(notation, *member)),
        );
        match dividing.len() {
            0 => prose!("{} is outside: no leading monomial divides it.", name),
            1 => prose!(
                "{} is inside: the leading monomial of {} divides it.",
                name,
                names
            ),
            _ => prose!(
                "{} is inside: the leading monomials of {} divide it.",
                name,
                names
            ),
        }
        .worded(self.cursor.setup().course.swaps_words)
    }
}
