//! The steps that have arrived, and the ways to move among them.

use std::cell::OnceCell;
use std::cmp::Reverse;
use std::rc::Rc;

use algebra::buchberger::{ElementHead, Pair, Strategy, WaitingPair};
use algebra::factor::Exact;
use problem::settings::write_picks;
use problem::{Key, Position, Problem, Stage};
use serde::de::DeserializeOwned;

use super::conclusion::Conclusion;
use super::rendered::RenderedStep;
use super::step::{Element, Event, Step, Update};
use crate::info::{ListRole, ToolInfo};
use crate::setup::Setup;

/// A step and a sub-step of one trace. Steps count from 0, and sub-steps from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub step: usize,
    pub part: usize,
}

/// The answer to a problem, as far as it has arrived. Going back in it recomputes nothing.
#[derive(Clone, Debug)]
pub struct Trace {
    pub setup: Rc<Setup>,
    pub tool: &'static ToolInfo,
    /// The basis elements, in the order of their arrival.
    pub elements: Vec<Element>,
    steps: Vec<Rc<Step>>,
    /// One for each step.
    pub(super) totals: Vec<Totals>,
    /// In the order in which they were settled.
    pub(super) settled: Vec<SettledPair>,
    /// The step that settles each pair, by [`Pair::serial`].
    step_by_pair: Vec<Option<usize>>,
    /// See [`Trace::ranking`].
    ranking: OnceCell<Rc<[Pair]>>,
}

/// Where things stand at the end of a step.
#[derive(Clone, Copy, Debug)]
pub(super) struct Totals {
    pub stage: Stage,
    pub elements: usize,
    pub settled: usize,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct SettledPair {
    pub pair: Pair,
    pub step: usize,
}

impl Trace {
    pub(crate) fn new(setup: Setup, tool: &'static ToolInfo) -> Self {
        Self {
            setup: Rc::new(setup),
            tool,
            elements: Vec::new(),
            steps: Vec::new(),
            totals: Vec::new(),
            settled: Vec::new(),
            step_by_pair: Vec::new(),
            ranking: OnceCell::new(),
        }
    }

    /// Takes in an element or a step; other updates change nothing.
    pub fn absorb(&mut self, update: Update) {
        match update {
            Update::Element(element) => {
                self.elements.push(element);
                let pairs = Pair::count_among(self.elements.len());
                self.step_by_pair.resize(pairs, None);
                self.ranking.take();
            }
            Update::Step(step) => self.push(step),
            _ => {}
        }
    }

    fn push(&mut self, step: Step) {
        let number = self.steps.len();
        for &pair in step.event.settled_pairs() {
            self.settled.push(SettledPair { pair, step: number });
            self.step_by_pair[pair.serial()] = Some(number);
        }
        self.totals.push(Totals {
            stage: self.stage_of_next(&step.event),
            elements: self.elements.len(),
            settled: self.settled.len(),
        });
        self.steps.push(Rc::new(step));
    }

    /// What a link calls the step that is being added. Links rely on it, so it never changes.
    fn stage_of_next(&self, event: &Event) -> Stage {
        if event.is_end() {
            return Stage::End;
        }
        let Some(previous) = self.totals.last() else {
            return Stage::Start;
        };
        match (event, previous.stage) {
            (Event::InputReduced { .. } | Event::Start, _) => Stage::Before(self.steps.len()),
            (Event::Pair { .. } | Event::Unneeded { .. }, _) => Stage::Pair(self.settled.len()),
            (Event::Dividing { .. } | Event::Deferred(_) | Event::Rendered(_), _) => {
                Stage::Pair(self.steps.len())
            }
            (_, Stage::After(number)) => Stage::After(number + 1),
            _ => Stage::After(1),
        }
    }

    pub fn steps(&self) -> &[Rc<Step>] {
        &self.steps
    }

    pub fn is_complete(&self) -> bool {
        self.steps.last().is_some_and(|step| step.event.is_end())
    }

    /// Whether all the steps that are counted for the reader have arrived.
    pub fn knows_total(&self) -> bool {
        let last = self.totals.last();
        last.is_some_and(|totals| totals.stage >= Stage::After(0))
    }

    pub fn conclusion(&self) -> Option<&Conclusion> {
        match &self.steps.last()?.event {
            Event::Result(conclusion) => Some(conclusion),
            _ => None,
        }
    }

    /// The steps that were recorded as scenes, each with its number.
    pub fn rendered_steps(&self) -> impl Iterator<Item = (usize, &RenderedStep)> {
        let steps = self.steps.iter().enumerate();
        steps.filter_map(|(number, step)| Some((number, step.event.rendered()?)))
    }

    /// The data of this type that steps were recorded with, in order.
    pub fn data<T: DeserializeOwned + 'static>(&self) -> Vec<&T> {
        let steps = self.steps.iter();
        steps.filter_map(|step| step.event.data()).collect()
    }

    /// The conditions of all steps, simplest first.
    pub fn conditions(&self) -> Vec<&Exact> {
        let mut all: Vec<&Exact> = Vec::new();
        for factor in self.steps.iter().flat_map(|step| &step.conditions) {
            if !all.contains(&factor) {
                all.push(factor);
            }
        }
        all.sort_by_key(|f| (f.degree(), f.terms().len(), Reverse(f.leading_monomial())));
        all
    }

    /// The step that has the arithmetic of this one. All steps of a division share the first's.
    pub(super) fn step_with_tables(&self, step: usize) -> &Rc<Step> {
        match self.tool.list_role {
            ListRole::Divisors => &self.steps[0],
            _ => &self.steps[step],
        }
    }
}

/// Moving among the steps.
impl Trace {
    /// The last sub-step of a step.
    pub fn finished(&self, step: usize) -> Place {
        let part = self.steps[step].parts;
        Place { step, part }
    }

    pub fn last(&self) -> Option<Place> {
        Some(self.finished(self.steps.len().checked_sub(1)?))
    }

    /// The place that a position names, or else the first one after it, if that has arrived.
    pub fn locate(&self, position: Position) -> Option<Place> {
        let step = self.first_step_from(position.stage);
        let parts = self.steps.get(step)?.parts;
        let part = position.part.unwrap_or(parts).min(parts);
        Some(Place { step, part })
    }

    pub(super) fn first_step_from(&self, stage: Stage) -> usize {
        self.totals.partition_point(|totals| totals.stage < stage)
    }

    pub fn position(&self, place: Place) -> Position {
        let is_finished = place == self.finished(place.step);
        Position {
            stage: self.totals[place.step].stage,
            part: if is_finished { None } else { Some(place.part) },
        }
    }

    pub fn next(&self, Place { step, part }: Place) -> Option<Place> {
        if part < self.steps[step].parts {
            Some(Place {
                step,
                part: part + 1,
            })
        } else if step + 1 < self.steps.len() {
            Some(Place {
                step: step + 1,
                part: 1,
            })
        } else {
            None
        }
    }

    pub fn previous(&self, place: Place) -> Option<Place> {
        if place.part == 1 {
            return self.previous_step(place);
        }
        let part = place.part - 1;
        Some(Place { part, ..place })
    }

    /// The end of this step, or if that is here, of the next.
    pub fn next_step(&self, place: Place) -> Option<Place> {
        Some(self.finished(self.next(place)?.step))
    }

    pub fn previous_step(&self, place: Place) -> Option<Place> {
        Some(self.finished(place.step.checked_sub(1)?))
    }
}

/// The pairs.
impl Trace {
    pub fn pairs_settled(&self) -> usize {
        self.settled.len()
    }

    /// The step that settles a pair, if it has arrived.
    pub fn step_of(&self, pair: Pair) -> Option<usize> {
        *self.step_by_pair.get(pair.serial())?
    }

    /// A pair with its lcm and its sugar.
    pub fn weigh(&self, pair: Pair) -> WaitingPair {
        let head = |element: usize| ElementHead {
            lead: self.elements[element].lead(),
            sugar: self.elements[element].sugar,
        };
        WaitingPair::new(pair, head(pair.i), head(pair.j))
    }

    /// All pairs, in the order in which the strategy would take them.
    pub(super) fn ranking(&self) -> &[Pair] {
        self.ranking.get_or_init(|| {
            let oldest_first =
                (0..self.elements.len()).flat_map(|j| (0..j).map(move |i| Pair { i, j }));
            let strategy = match self.setup.pair_options().strategy {
                None | Some(Strategy::First) => return oldest_first.collect(),
                Some(strategy) => strategy,
            };
            let mut weighed: Vec<WaitingPair> = oldest_first.map(|pair| self.weigh(pair)).collect();
            weighed.sort_by(|a, b| strategy.compare(&self.setup.order, a, b));
            weighed.into_iter().map(|waiting| waiting.pair).collect()
        })
    }

    /// The problem that follows this run up to `place` and then takes `pair`, open at that pair.
    pub fn branch(&self, problem: &Problem, place: Place, pair: Pair) -> Problem {
        let mut last_kept = place.step;
        if place != self.finished(place.step) {
            last_kept = last_kept.saturating_sub(1);
        }
        let kept = &self.settled[..self.totals[last_kept].settled];
        let mut picks: Vec<Pair> = kept.iter().map(|settled| settled.pair).collect();
        picks.push(pair);
        let position = Position {
            stage: Stage::Pair(picks.len()),
            part: Some(1),
        };
        self.setup
            .pin(problem)
            .with(Key::Strategy, "manual")
            .with(Key::Picks, write_picks(&picks))
            .with(Key::Step, position.to_string())
    }
}
