//! One place in a trace. Everything on the page is a function of this.

use std::rc::Rc;

use algebra::Monomial;
use algebra::buchberger::Pair;
use algebra::factor::Exact;
use document::figure::Plot;
use document::{Formula, Notation};
use problem::Stage;

use super::division_table::{DivisionTable, Line};
use super::history::{Place, Trace};
use super::rendered::{Picture, RenderedStep, Stairs};
use super::step::{Event, PairOutcome, Step};
use crate::info::{ListRole, ToolInfo};
use crate::setup::Setup;

#[derive(Clone, Debug)]
pub struct TraceCursor {
    pub trace: Rc<Trace>,
    pub place: Place,
    /// The step's arithmetic, unpacked.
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
        let tables = trace.step_with_tables(place.step).tables().into();
        Self {
            trace,
            place,
            tables,
        }
    }

    /// Another cursor, which shares this one's unpacked arithmetic if it can.
    #[must_use]
    pub fn moved(&self, trace: Rc<Trace>, place: Place) -> Self {
        let own = self.trace.step_with_tables(self.place.step);
        if !Rc::ptr_eq(own, trace.step_with_tables(place.step)) {
            return Self::new(trace, place);
        }
        Self {
            trace,
            place,
            tables: self.tables.clone(),
        }
    }

    pub fn tool(&self) -> &'static ToolInfo {
        self.trace.tool
    }

    pub fn setup(&self) -> &Setup {
        &self.trace.setup
    }

    fn step(&self) -> &Step {
        &self.trace.steps()[self.place.step]
    }

    pub fn event(&self) -> &Event {
        &self.step().event
    }

    pub fn conditions(&self) -> &[Exact] {
        &self.step().conditions
    }

    pub fn stage(&self) -> Stage {
        self.trace.totals[self.place.step].stage
    }

    /// Whether this is the last sub-step of its step.
    pub fn is_finished(&self) -> bool {
        self.place.part == self.step().parts
    }

    /// The last step whose effects show.
    pub(super) fn last_finished(&self) -> usize {
        if self.is_finished() {
            self.place.step
        } else {
            self.place.step - 1
        }
    }

    /// The size of the step.
    pub(crate) fn bytes(&self) -> u64 {
        self.trace.step_with_tables(self.place.step).bytes()
    }
}

/// A step that was recorded as a scene, and its picture.
impl TraceCursor {
    pub fn rendered(&self) -> Option<&RenderedStep> {
        self.event().rendered()
    }

    pub fn picture(&self) -> Option<&Picture> {
        Some(&self.rendered()?.picture)
    }

    pub fn has_picture(&self) -> bool {
        self.picture() != Some(&Picture::None)
    }

    pub fn plot(&self) -> Option<&Plot> {
        match self.picture()? {
            Picture::Plot(plot) | Picture::Solutions(plot) | Picture::CaptionedPlot(plot, _) => {
                Some(plot)
            }
            _ => None,
        }
    }

    pub fn stairs(&self) -> Option<&Stairs> {
        match self.picture()? {
            Picture::Stairs(stairs) => Some(stairs),
            _ => None,
        }
    }

    pub fn mark_names(&self) -> MarkNames<'_> {
        let Some(stairs) = self.stairs() else {
            return MarkNames {
                diamond: "lcm",
                full_square: "term to divide",
                open_square: "term that no corner divides",
            };
        };
        let (_, square) = &stairs.squares;
        let (_, diamond) = &stairs.diamonds;
        MarkNames {
            diamond,
            full_square: square,
            open_square: square,
        }
    }
}

/// What the legend calls the marks on the staircase.
pub struct MarkNames<'a> {
    pub diamond: &'a str,
    pub full_square: &'a str,
    pub open_square: &'a str,
}

/// The division of this step.
impl TraceCursor {
    pub fn s_polynomial(&self) -> Option<&DivisionTable> {
        match &self.tables[..] {
            [s_polynomial, _division] => Some(s_polynomial),
            _ => None,
        }
    }

    pub fn division(&self) -> Option<&DivisionTable> {
        self.tables.last()
    }

    /// The basis entry that is being divided by the others.
    pub fn dividend(&self) -> Option<usize> {
        match self.event() {
            Event::InputReduced { member, .. } | Event::TailReduced { member, .. } => Some(*member),
            _ => None,
        }
    }

    /// How many subtractions of the division show, or `None` before its dividend does.
    pub fn subtractions_shown(&self) -> Option<usize> {
        let all = self.division()?.lines.len();
        let shown = match self.event() {
            Event::Dividing { shown } => *shown,
            Event::Divided | Event::Deferred(_) => all,
            // Each table has one sub-step before the first subtraction.
            _ => self.place.part.checked_sub(self.tables.len())?,
        };
        Some(shown.min(all))
    }

    /// Whether this sub-step is itself a subtraction.
    pub fn is_subtracting(&self) -> bool {
        if let Event::Dividing { shown } = self.event() {
            return *shown > 0;
        }
        let shown = self.subtractions_shown().unwrap_or(0);
        shown > 0 && shown + self.tables.len() == self.place.part
    }

    /// The subtraction that this sub-step makes, if it makes one.
    pub fn latest_subtraction(&self) -> Option<&Line> {
        if !self.is_subtracting() {
            return None;
        }
        Some(&self.division()?.lines[self.subtractions_shown()? - 1])
    }

    /// Whether what is left has been declared the remainder.
    pub fn is_division_done(&self) -> bool {
        let all = self.division().map(|division| division.lines.len());
        self.subtractions_shown() == all
            && !self.is_subtracting()
            && !matches!(self.event(), Event::Dividing { .. })
    }
}

/// The pair of this step, and the elements.
impl TraceCursor {
    pub fn pair(&self) -> Option<Pair> {
        match self.event() {
            Event::Pair { pair, .. } => Some(*pair),
            _ => None,
        }
    }

    pub fn lcm(&self, pair: Pair) -> Monomial {
        self.lead(pair.i).lcm(self.lead(pair.j))
    }

    /// The leading monomial of an element.
    pub fn lead(&self, element: usize) -> &Monomial {
        self.trace.elements[element].lead()
    }

    /// The element that this step has just added, if it has added exactly one.
    pub fn added(&self) -> Option<usize> {
        match self.event() {
            Event::Pair {
                outcome: PairOutcome::Added(element),
                ..
            } if self.is_finished() => Some(*element),
            Event::Rendered(step) if step.added.len() == 1 => Some(step.added[0]),
            _ => None,
        }
    }

    /// How many elements have arrived.
    pub fn element_count(&self) -> usize {
        self.trace.totals[self.last_finished()].elements
    }

    /// Whether the list on show is still the inputs f₁, f₂, ….
    pub fn shows_inputs(&self) -> bool {
        self.tool().list_role == ListRole::Divisors
            || matches!(self.event(), Event::Inputs(_) | Event::InputReduced { .. })
    }

    /// The name of an entry of that list.
    pub fn name(&self, notation: &Notation, entry: usize) -> Formula {
        if self.shows_inputs() {
            notation.input(entry)
        } else {
            notation.element(entry)
        }
    }

    /// Whether a test has met its failing pair, after which no other is taken.
    pub fn has_failed(&self) -> bool {
        match self.event() {
            Event::Pair { outcome, .. } => *outcome == PairOutcome::Fails && self.is_finished(),
            Event::Deferred(step) => self.tool().list_role == ListRole::Tested && !step.is_groebner,
            _ => false,
        }
    }

    /// Whether the leading monomials are known to generate the whole leading-term ideal.
    pub fn is_groebner(&self) -> bool {
        match self.event() {
            Event::Deferred(step) => step.is_groebner,
            Event::Rendered(step) => !step.is_partial,
            Event::Divided => false,
            _ => self.stage() >= Stage::After(0),
        }
    }
}
