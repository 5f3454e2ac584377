//! One place in a trace: everything on the page is a function of this.

use std::rc::Rc;

use algebra::Monomial;
use algebra::buchberger::{Pair, Skip};
use algebra::factor::Exact;
use document::figure::Plot;
use document::{BasisEntry, EntryState, Formula, ListedPolynomial, Notation};
use problem::Stage;

use super::division_table::DivisionTable;
use super::history::{Place, Trace};
use super::rendered::{Picture, RenderedStep, Stairs};
use super::step::{Event, PairOutcome, Step};
use crate::info::{ListRole, ToolInfo};
use crate::setup::Setup;

#[derive(Clone, Debug)]
pub struct TraceCursor {
    pub trace: Rc<Trace>,
    pub place: Place,
    tables: Rc<[DivisionTable]>,
}

/// Traces are large, so they are told apart by address.
impl PartialEq for TraceCursor {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.trace, &other.trace) && self.place == other.place
    }
}

impl TraceCursor {
    pub fn new(trace: Rc<Trace>, place: Place) -> Self {
        Self {
            tables: trace.step_with_tables(place.step).tables().into(),
            trace,
            place,
        }
    }

    /// Another moment, which shares this one's unpacked step if it can.
    #[must_use]
    pub fn moved(&self, trace: Rc<Trace>, place: Place) -> Self {
        if Rc::ptr_eq(
            self.trace.step_with_tables(self.place.step),
            trace.step_with_tables(place.step),
        ) {
            return Self {
                trace,
                place,
                tables: self.tables.clone(),
            };
        }
        Self::new(trace, place)
    }

    /// The size of its arithmetic.
    pub(crate) fn bytes(&self) -> u64 {
        self.trace.step_with_tables(self.place.step).bytes()
    }

    pub fn tool(&self) -> &'static ToolInfo {
        self.trace.tool
    }

    pub fn setup(&self) -> &Setup {
        &self.trace.setup
    }

    fn step(&self) -> &Step {
        &self.trace.steps[self.place.step]
    }

    pub fn event(&self) -> &Event {
        &self.step().event
    }

    pub fn conditions(&self) -> &[Exact] {
        &self.step().conditions
    }

    pub fn rendered(&self) -> Option<&RenderedStep> {
        if let Event::Rendered(rendered) = self.event() {
            Some(rendered)
        } else {
            None
        }
    }

    pub fn picture(&self) -> Option<&Picture> {
        self.rendered().map(|rendered| &rendered.picture)
    }

    pub fn has_picture(&self) -> bool {
        self.picture() != Some(&Picture::None)
    }

    pub fn plot(&self) -> Option<&Plot> {
        if let Picture::Plot(plot) | Picture::Solutions(plot) = self.picture()? {
            Some(plot)
        } else {
            None
        }
    }

    pub fn stairs(&self) -> Option<&Stairs> {
        if let Picture::Stairs(stairs) = self.picture()? {
            Some(stairs)
        } else {
            None
        }
    }

    /// What the diamond, a full square and an open square stand for in the staircase.
    pub fn marks(&self) -> [&str; 3] {
        self.stairs().map_or(
            ["lcm", "term to divide", "for the remainder"],
            |Stairs {
                 diamond, squares, ..
             }| {
                [
                    diamond.as_ref().map_or("", |(_, name)| name),
                    &squares.1,
                    &squares.1,
                ]
            },
        )
    }

    pub fn stage(&self) -> Stage {
        self.trace.marks[self.place.step].stage
    }

    pub fn is_finished(&self) -> bool {
        self.place.part == self.step().parts
    }

    pub fn s_polynomial(&self) -> Option<&DivisionTable> {
        self.tables.first().filter(|_| self.tables.len() == 2)
    }

    pub fn division(&self) -> Option<&DivisionTable> {
        self.tables.last()
    }

    /// How many subtractions of the division show, or `None` before its dividend does.
    pub fn subtractions_shown(&self) -> Option<usize> {
        let shown = match self.event() {
            Event::Dividing { shown } => *shown,
            Event::Divided | Event::Deferred(_) => usize::MAX,
            _ => self.place.part.checked_sub(self.tables.len())?,
        };
        Some(shown.min(self.division()?.lines.len()))
    }

    /// Whether this sub-step is itself a subtraction.
    pub fn is_subtracting(&self) -> bool {
        match self.event() {
            Event::Dividing { shown } => *shown > 0,
            _ => self
                .subtractions_shown()
                .is_some_and(|shown| shown > 0 && shown + self.tables.len() == self.place.part),
        }
    }

    /// Whether what is left has been declared the remainder.
    pub fn is_division_done(&self) -> bool {
        let is_through =
            self.division().map(|division| division.lines.len()) == self.subtractions_shown();
        is_through && !self.is_subtracting() && !matches!(self.event(), Event::Dividing { .. })
    }

    /// Whether a check has met its failing pair, after which no other is taken.
    pub fn has_failed(&self) -> bool {
        match self.event() {
            Event::Pair { outcome, .. } => *outcome == PairOutcome::Fails && self.is_finished(),
            Event::Deferred(step) => self.tool().list_role == ListRole::Tested && !step.is_groebner,
            _ => false,
        }
    }

    pub fn pair(&self) -> Option<Pair> {
        if let Event::Pair { pair, .. } = self.event() {
            Some(*pair)
        } else {
            None
        }
    }

    /// The member that is being divided by the others.
    pub fn dividend(&self) -> Option<usize> {
        match self.event() {
            Event::InputReduced { member, .. } | Event::TailReduced { member, .. } => Some(*member),
            _ => None,
        }
    }

    pub fn lcm(&self, pair: Pair) -> Monomial {
        self.lead(pair.i).lcm(self.lead(pair.j))
    }

    pub fn lead(&self, element: usize) -> &Monomial {
        self.trace.elements[element].lead()
    }

    /// The element that this step has just added.
    pub fn added(&self) -> Option<usize> {
        match self.event() {
            Event::Pair {
                outcome: PairOutcome::Added(element),
                ..
            } if self.is_finished() => Some(*element),
            Event::Rendered(rendered) if rendered.added.len() == 1 => Some(rendered.added[0]),
            _ => None,
        }
    }

    /// The last step whose effects show.
    pub(super) fn last_finished(&self) -> usize {
        self.place.step - usize::from(!self.is_finished())
    }

    /// How many elements have arrived.
    pub fn element_count(&self) -> usize {
        self.trace.marks[self.last_finished()].elements
    }

    /// Whether the list on show is still the inputs f₁, f₂, ….
    pub fn shows_inputs(&self) -> bool {
        self.tool().list_role == ListRole::Divisors
            || matches!(self.event(), Event::Inputs(_) | Event::InputReduced { .. })
    }

    pub fn name(&self, notation: &Notation, member: usize) -> Formula {
        if self.shows_inputs() {
            notation.input(member)
        } else {
            notation.element(member)
        }
    }

    /// The list as it stands. At the result, that is the reduced basis in order of arrival.
    pub fn entries(&self) -> Vec<BasisEntry> {
        let trace = &self.trace;
        let member = |(number, listed): (usize, &Rc<ListedPolynomial>)| BasisEntry {
            number,
            listed: listed.clone(),
            state: EntryState::Unused,
        };
        let (mut members, since): (Vec<BasisEntry>, _) = match (&trace.steps[0].event, self.event())
        {
            (Event::Result(conclusion), _) => {
                return conclusion.basis.iter().enumerate().map(member).collect();
            }
            (_, Event::Deferred(step)) if let Some(basis) = &step.basis => {
                return basis.iter().enumerate().map(member).collect();
            }
            (Event::Inputs(inputs), _) if self.shows_inputs() => {
                (inputs.iter().enumerate().map(member).collect(), 0)
            }
            _ => (
                trace.elements[..self.element_count()]
                    .iter()
                    .map(|element| &element.listed)
                    .enumerate()
                    .map(member)
                    .collect(),
                trace
                    .marks
                    .partition_point(|mark| mark.stage < Stage::After(0)),
            ),
        };
        for step in since..=self.last_finished() {
            let state = if step == self.place.step {
                EntryState::New
            } else {
                EntryState::Unused
            };
            let mut replace = |number: usize, listed: &Rc<ListedPolynomial>| {
                let state = if listed.polynomial.is_zero() {
                    EntryState::Dropped
                } else {
                    state
                };
                members[number] = BasisEntry {
                    number,
                    listed: listed.clone(),
                    state,
                };
            };
            match &trace.steps[step].event {
                Event::InputReduced { member, after } | Event::TailReduced { member, after } => {
                    replace(*member, after)
                }
                Event::Monic { scaled } => scaled
                    .iter()
                    .for_each(|(member, after)| replace(*member, after)),
                Event::Minimal { dropped } => dropped
                    .iter()
                    .for_each(|(member, _)| members[*member].state = EntryState::Dropped),
                _ => {}
            }
        }
        for number in self.in_use() {
            if members[number].state == EntryState::Unused {
                members[number].state = EntryState::InUse;
            }
        }
        for added in self.rendered().map_or_else(
            || self.added().into_iter().collect(),
            |rendered| rendered.added.clone(),
        ) {
            members[added].state = EntryState::New;
        }
        // The dropped ones stay on show, struck out, only in the step that drops them.
        if matches!(
            self.event(),
            Event::Monic { .. }
                | Event::TailReduced { .. }
                | Event::TailsAlreadyReduced
                | Event::Result(_)
        ) {
            members.retain(|member| member.state != EntryState::Dropped);
        }
        members
    }

    fn in_use(&self) -> Vec<usize> {
        let lines = self
            .division()
            .zip(self.subtractions_shown())
            .filter(|_| self.is_subtracting());
        let divisor = lines.map(|(division, shown)| division.lines[shown - 1].divisor);
        match (self.event(), divisor) {
            (Event::Pair { .. } | Event::Dividing { .. }, Some(divisor)) => vec![divisor],
            (
                Event::Pair {
                    pair,
                    outcome: PairOutcome::Skipped(Skip::Chain { third, .. }),
                },
                _,
            ) => {
                vec![pair.i, pair.j, *third]
            }
            (Event::Pair { pair, .. }, _) => vec![pair.i, pair.j],
            (Event::Unneeded { unit, .. }, _) => vec![*unit],
            (Event::Rendered(rendered), _) => rendered.in_use.clone(),
            (Event::InputReduced { member, .. } | Event::TailReduced { member, .. }, _) => {
                divisor.into_iter().chain([*member]).collect()
            }
            _ => Vec::new(),
        }
    }

    /// The members that count, each with its leading monomial.
    pub fn corners(&self) -> Vec<(usize, Monomial)> {
        if let Some(leads) = self.stairs().and_then(|stairs| stairs.leads.as_ref()) {
            return leads.iter().cloned().enumerate().collect();
        }
        let counted = self
            .entries()
            .into_iter()
            .filter(|member| member.state != EntryState::Dropped);
        counted
            .map(|member| {
                (
                    member.number,
                    member.listed.polynomial.leading_monomial().clone(),
                )
            })
            .collect()
    }

    /// Whether the leading monomials are known to generate the whole leading-term ideal.
    pub fn is_groebner(&self) -> bool {
        match self.event() {
            Event::Deferred(step) => step.is_groebner,
            Event::Rendered(rendered) => !rendered.is_partial,
            _ => self.stage() >= Stage::After(0),
        }
    }
}
