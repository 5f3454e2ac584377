//! A worked solution, as every export and the printed page have it.

use std::ops::Range;
use std::rc::Rc;

use document::{
    BasisEntry, Block, Detail, Formula, Letter, Notation, Scene, Sentence, formula, sentence,
};
use problem::settings::{CRITERIA, STRATEGIES};
use problem::{Course, Key, Problem};
use syntax::{choice_of, order_name};

use crate::all::info;
use crate::info::ListRole;
use crate::narration::LayoutLimits;
use crate::setup::Setup;
use crate::show::scene;
use crate::trace::{Event, Picture, Trace, TraceCursor};

/// Written out, a step with more arithmetic than this would fill many pages, so it is shortened
/// as on screen.
const LONGEST_ARITHMETIC_BYTES: u64 = 20_000;
/// Words and formulas take far more bytes than their arithmetic.
const LONGEST_SCENE_BYTES: u64 = 800_000;

/// One finished step.
pub struct Chapter {
    pub cursor: TraceCursor,
    pub scene: Scene,
}

impl Chapter {
    fn new(trace: &Rc<Trace>, step: usize, mut limits: LayoutLimits) -> Self {
        let cursor = TraceCursor::new(trace.clone(), trace.finished(step));
        let notation = trace.setup.notation(limits.detail);
        let longest = match cursor.rendered() {
            Some(_) => LONGEST_SCENE_BYTES,
            None => LONGEST_ARITHMETIC_BYTES,
        };
        if cursor.bytes() > longest {
            limits.subtractions = 8;
            limits.detail = Detail::PAGE;
        }
        let mut scene = scene(&cursor, limits);

        // On screen the list has a pane of its own. Here it follows the first sentence.
        if matches!(cursor.event(), Event::Inputs(_) | Event::Start)
            && let Some(part) = scene.parts.first_mut()
        {
            part.blocks.truncate(1);
            for entry in cursor.entries() {
                let name = cursor.name(&notation, entry.number);
                part.blocks
                    .push(Block::Formula(equation(&name, &entry, &notation)));
            }
        }
        Self { cursor, scene }
    }

    /// Whether the picture is new here, or final.
    pub fn has_figure(&self) -> bool {
        let cursor = &self.cursor;
        match cursor.event() {
            Event::Rendered(step) if step.picture == Picture::None => false,
            Event::Rendered(step) => {
                cursor.added().is_some() || self.previous_picture() != Some(&step.picture)
            }
            Event::Deferred(step) => step.is_last || step.basis.is_some(),
            Event::Start | Event::Result(_) => true,
            _ => cursor.added().is_some(),
        }
    }

    fn previous_picture(&self) -> Option<&Picture> {
        let previous = self.cursor.place.step.checked_sub(1)?;
        let step = self.cursor.trace.steps()[previous].event.rendered()?;
        Some(&step.picture)
    }
}

/// Those of these steps that a document needs.
pub fn chapters(
    trace: &Rc<Trace>,
    steps: Range<usize>,
    limits: LayoutLimits,
) -> impl Iterator<Item = Chapter> {
    steps
        .filter(|&step| !is_superseded(trace, step))
        .map(move |step| Chapter::new(trace, step, limits))
}

/// A finished table or division contains the steps that built it up.
fn is_superseded(trace: &Trace, step: usize) -> bool {
    if step + 1 == trace.steps().len() {
        return false;
    }
    match &trace.steps()[step].event {
        Event::Dividing { .. } => true,
        Event::Deferred(step) => step.is_superseded,
        _ => false,
    }
}

pub fn title(problem: &Problem) -> &str {
    match problem.get(Key::Title).trim() {
        "" => info(&problem.tool).summary,
        title => title,
    }
}

/// What the problem is about, and its settings in words.
pub fn statement(setup: &Setup) -> (Formula, Sentence) {
    let mut settings = vec![sentence!(
        "Order: {order} with {ranking}. Field: {field}.",
        order = order_name(&setup.order),
        ranking = setup.ranking(),
        field = setup.field_symbol(),
    )];
    let options = setup.pair_options();
    if info(&setup.tool).offers(Key::Strategy)
        && let Some(strategy) = choice_of(STRATEGIES, &options.strategy)
        && let Some(criteria) = choice_of(CRITERIA, &options.criteria)
    {
        settings.push(sentence!(
            "Next pair: {strategy}. Criteria: {criteria}.",
            strategy = strategy.label,
            criteria = criteria.label,
        ));
    }
    if setup.course != Course::default() {
        let names = setup.course.departures().join(", ");
        settings.push(sentence!("Conventions: {names}.", names));
    }
    let subject = subject(setup, &setup.notation(Detail::PAGE), 12);
    (subject, Sentence::paragraph(settings))
}

/// What a problem is about, with at most so many polynomials of a list.
pub fn subject(setup: &Setup, notation: &Notation, most: usize) -> Formula {
    Formula::list(givens(setup, notation, most))
}

/// The same, as one equation for each thing that is given.
pub fn givens(setup: &Setup, notation: &Notation, most: usize) -> Vec<Formula> {
    let tool = info(&setup.tool);
    let named = |name: Formula, value: Formula| formula!("{name} = {value}", name, value);
    let generators = &setup.generators;

    let mut parts = Vec::new();
    if let Some(f) = &setup.f {
        parts.push(named(notation.dividend(), notation.polynomial(f)));
    }
    let targets = notation.renamed(&setup.targets);
    parts.extend(notation.abridged(setup.map.len(), most, |place| {
        named(targets.variable(place), notation.ratio(&setup.map[place]))
    }));
    if tool.list_role == ListRole::Divisors {
        parts.extend(notation.abridged(generators.len(), most, |place| {
            named(
                notation.input(place),
                notation.polynomial(&generators[place]),
            )
        }));
    } else if tool.needs_ideal() || !generators.is_empty() {
        parts.push(named(
            notation.letter(Letter::IDEAL),
            notation.ideal(generators, most),
        ));
    }
    if let Some(other) = &setup.other {
        parts.push(named(
            notation.letter(Letter::SECOND_IDEAL),
            notation.ideal(other, most),
        ));
    }
    parts
}

/// The last words of a document whose run did not finish.
pub fn caveat(trace: &Trace) -> &'static str {
    if trace.is_complete() {
        ""
    } else {
        "The computation was stopped here, before its end."
    }
}

/// The polynomials of a [`Block::Basis`] as equations.
pub fn equations(entries: &[BasisEntry], setup: &Setup) -> Vec<Formula> {
    let notation = setup.notation(Detail::WHOLE);
    let mut equations = Vec::new();
    for entry in entries {
        equations.push(equation(&notation.element(entry.number), entry, &notation));
    }
    equations
}

fn equation(name: &Formula, entry: &BasisEntry, notation: &Notation) -> Formula {
    let polynomial = notation.with_lead_marked(&entry.listed.polynomial);
    formula!("{name} = {polynomial}", name, polynomial)
}

/// A heading as the start of a paragraph.
pub fn with_stop(heading: &str) -> String {
    if heading.ends_with('?') {
        heading.to_owned()
    } else {
        format!("{heading}.")
    }
}
