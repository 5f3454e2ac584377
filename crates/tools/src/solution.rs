//! What every worked solution holds, whatever its format.

use std::ops::Range;
use std::rc::Rc;

use document::{
    BasisEntry, Block, Detail, DisplayPolynomial, Formula, Notation, Scene, Sentence, math, prose,
};
use problem::settings::{CRITERIA, STRATEGIES};
use problem::{Course, Key, Problem};
use syntax::{choice_of, order_name};

use crate::all::info;
use crate::narration::LayoutLimits;
use crate::setup::Setup;
use crate::trace::{Event, Picture, Trace, TraceCursor};

/// Written out, a step with more arithmetic than this would fill many pages, so it is shortened as on screen.
const LONGEST_STEP_BYTES: u64 = 20_000;

/// One finished step.
pub struct Chapter {
    pub cursor: TraceCursor,
    pub scene: Scene,
}

impl Chapter {
    /// Whether the staircase is new here, or final.
    pub fn has_figure(&self) -> bool {
        if let Some(picture) = self.cursor.picture() {
            let before = self
                .cursor
                .trace
                .rendered_steps()
                .nth(self.cursor.place.step.wrapping_sub(1));
            let is_new = self.cursor.added().is_some()
                || before.is_none_or(|(_, before)| before.picture != *picture);
            return is_new && *picture != Picture::None;
        }
        self.cursor.added().is_some()
            || self.cursor.event().is_end()
            || matches!(self.cursor.event(), Event::Start)
            || matches!(self.cursor.event(), Event::Deferred(step) if step.basis.is_some())
    }
}

pub fn chapters(
    trace: &Rc<Trace>,
    steps: Range<usize>,
    limits: LayoutLimits,
) -> impl Iterator<Item = Chapter> {
    // A finished table or division holds the steps that built it up.
    let is_told = |&step: &usize| {
        step + 1 == trace.steps().len()
            || match &trace.steps()[step].event {
                Event::Dividing { .. } => false,
                Event::Deferred(step) => !step.is_superseded,
                _ => true,
            }
    };
    steps.filter(is_told).map(move |step| {
        let cursor = TraceCursor::new(trace.clone(), trace.finished(step));
        // A step that is told counts its words and formulas, which take far more bytes than their arithmetic.
        let is_long =
            cursor.bytes() > LONGEST_STEP_BYTES * if cursor.rendered().is_some() { 40 } else { 1 };
        let mut scene = crate::show::scene(
            &cursor,
            if is_long {
                LayoutLimits {
                    subtractions: 8,
                    detail: Detail::PAGE,
                    ..limits
                }
            } else {
                limits
            },
        );
        // On screen, the list has a pane of its own.
        if let (Event::Inputs(_) | Event::Start, Some(part)) =
            (cursor.event(), scene.parts.first_mut())
        {
            let notation = trace.setup.notation(limits.detail);
            let equation = |m: &BasisEntry| {
                math!(
                    "{} = {}",
                    cursor.name(&notation, m.number),
                    notation.with_lead_marked(&m.listed.polynomial)
                )
            };
            part.blocks.truncate(1);
            part.blocks
                .extend(cursor.entries().iter().map(equation).map(Block::Formula));
        }
        Chapter { cursor, scene }
    })
}

pub fn title(problem: &Problem) -> &str {
    Some(problem.get(Key::Title).trim())
        .filter(|title| !title.is_empty())
        .unwrap_or(info(&problem.tool).summary)
}

/// The ideal, and the settings in a sentence.
pub fn statement(setup: &Setup) -> (Formula, Sentence) {
    let notation = setup.notation(Detail::PAGE);
    let mut settings = prose!(
        "Order: {} with {}. Field: {}.",
        order_name(&setup.order),
        setup.ranking(),
        setup.field_symbol()
    );
    if let (true, Some(strategy), Some(criteria)) = (
        info(&setup.tool).offers(Key::Strategy),
        choice_of(STRATEGIES, &setup.pair_options().strategy),
        choice_of(CRITERIA, &setup.pair_options().criteria),
    ) {
        settings.append(prose!(
            " Next pair: {}. Criteria: {}.",
            strategy.label,
            criteria.label
        ));
    }
    if setup.course != Course::default() {
        settings.append(prose!(
            " Conventions: {}.",
            setup.course.departures().join(", ")
        ));
    }
    (subject(setup, &notation, 12), settings)
}

/// What a problem is about, with at most so many polynomials of a list.
pub fn subject(setup: &Setup, notation: &Notation, most: usize) -> Formula {
    let (own, ideal) = (setup, || {
        math!("I = {}", notation.ideal(&setup.generators, most))
    });
    let named =
        |name: Formula, f: &DisplayPolynomial| math!("{} = {}", name, notation.polynomial(f));
    match (&setup.other, &setup.f) {
        _ if setup.has_map() => {
            let targets = notation.renamed(&own.targets);
            let coordinate = |place: usize| {
                math!(
                    "{} = {}",
                    targets.variable(place),
                    notation.ratio(&own.map[place])
                )
            };
            let map = notation.list(own.map.len(), most, coordinate);
            return if setup.generators.is_empty() {
                map
            } else {
                math!("{}; {}", map, ideal())
            };
        }
        (Some(other), _) => {
            return math!("{}; J = {}", ideal(), notation.ideal(other, most));
        }
        (_, Some(f)) if info(&setup.tool).is_application() => {
            return math!("{}; {}", named(notation.dividend(), f), ideal());
        }
        _ => {}
    }
    let divisor = |place: usize| {
        math!(
            "{} = {}",
            notation.input(place),
            notation.polynomial(&setup.generators[place])
        )
    };
    match setup.f.as_ref().map(|f| named(notation.dividend(), f)) {
        None => ideal(),
        Some(f) if setup.generators.is_empty() => f,
        Some(f) => math!(
            "{}; {}",
            f,
            notation.list(setup.generators.len(), most, divisor)
        ),
    }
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
pub fn equations(members: &[BasisEntry], setup: &Setup) -> Vec<Formula> {
    let notation = setup.notation(Detail::WHOLE);
    members
        .iter()
        .map(|member| {
            math!(
                "{} = {}",
                notation.element(member.number),
                notation.with_lead_marked(&member.listed.polynomial)
            )
        })
        .collect()
}

/// A heading as the start of a paragraph.
pub fn with_stop(heading: &str) -> String {
    format!("{heading}{}", if heading.ends_with('?') { "" } else { "." })
}
