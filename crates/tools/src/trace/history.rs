//! The steps that have arrived, and the ways to move among them.

use std::cell::OnceCell;
use std::rc::Rc;

use algebra::buchberger::Pair;
use algebra::factor::Exact;
use problem::settings::write_picks;
use problem::{Key, Position, Problem, Stage};
use serde::de::DeserializeOwned;

use super::conclusion::Conclusion;
use super::rendered::RenderedStep;
use super::step::{Element, Event, Step, Update};
use crate::info::{ListRole, ToolInfo};
use crate::setup::Setup;

/// A step and a sub-step of one trace. Sub-steps count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub step: usize,
    pub part: usize,
}

#[derive(Clone, Debug)]
pub struct Trace {
    pub setup: Rc<Setup>,
    pub tool: &'static ToolInfo,
    pub elements: Vec<Element>,
    pub(super) steps: Vec<Rc<Step>>,
    pub(super) marks: Vec<Mark>,
    /// Each settled pair with its step, in order.
    pub(super) settled: Vec<(Pair, usize)>,
    /// The step that settles each pair, by [`Pair::serial`].
    pub(super) settled_in: Vec<usize>,
    /// All pairs, in the order in which the strategy would take them.
    pub(super) ranking: OnceCell<Rc<[Pair]>>,
}

/// Where things stand at the end of a step.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Mark {
    pub(super) stage: Stage,
    pub(super) elements: usize,
    pub(super) settled: usize,
}

impl Trace {
    pub(crate) fn new(setup: Setup, tool: &'static ToolInfo) -> Self {
        Self {
            setup: Rc::new(setup),
            tool,
            elements: Vec::new(),
            steps: Vec::new(),
            marks: Vec::new(),
            settled: Vec::new(),
            settled_in: Vec::new(),
            ranking: OnceCell::new(),
        }
    }

    /// Whether all the steps that are counted for the reader have arrived.
    pub fn knows_total(&self) -> bool {
        let last = self.marks.last();
        last.is_some_and(|mark| mark.stage >= Stage::After(0))
    }

    /// The data of this type that steps were recorded with, in order.
    pub fn data<T: DeserializeOwned + 'static>(&self) -> Vec<&T> {
        let steps = self.steps.iter();
        steps.filter_map(|step| step.event.data()).collect()
    }

    /// Takes in an element or a step; other updates change nothing.
    pub fn absorb(&mut self, update: Update) {
        match update {
            Update::Element(element) => {
                self.elements.push(element);
                self.settled_in
                    .resize(Pair::count_among(self.elements.len()), usize::MAX);
                self.ranking.take();
            }
            Update::Step(step) => self.push(step),
            _ => {}
        }
    }

    fn push(&mut self, step: Step) {
        let pairs = match &step.event {
            Event::Pair { pair, .. } => std::slice::from_ref(pair),
            Event::Unneeded { pairs, .. } => pairs,
            _ => &[],
        };
        let previous = self.marks.last().map(|mark| mark.stage);
        let stage = match (&step.event, previous) {
            (event, _) if event.is_end() => Stage::End,
            (_, None) => Stage::Start,
            (Event::InputReduced { .. } | Event::Start, _) => Stage::Before(self.steps.len()),
            (Event::Pair { .. } | Event::Unneeded { .. }, _) => {
                Stage::Pair(self.settled.len() + pairs.len())
            }
            (Event::Dividing { .. } | Event::Deferred(_) | Event::Rendered(_), _) => {
                Stage::Pair(self.steps.len())
            }
            (_, Some(Stage::After(number))) => Stage::After(number + 1),
            _ => Stage::After(1),
        };
        for pair in pairs {
            self.settled.push((*pair, self.steps.len()));
            self.settled_in[pair.serial()] = self.steps.len();
        }
        self.marks.push(Mark {
            stage,
            elements: self.elements.len(),
            settled: self.settled.len(),
        });
        self.steps.push(Rc::new(step));
    }

    pub fn steps(&self) -> &[Rc<Step>] {
        &self.steps
    }

    pub fn pairs_settled(&self) -> usize {
        self.settled.len()
    }

    pub fn conclusion(&self) -> Option<&Conclusion> {
        if let Event::Result(conclusion) = &self.steps.last()?.event {
            Some(conclusion)
        } else {
            None
        }
    }

    pub fn is_complete(&self) -> bool {
        self.steps.last().is_some_and(|step| step.event.is_end())
    }

    /// Each with the number of its step.
    pub fn rendered_steps(&self) -> impl Iterator<Item = (usize, &RenderedStep)> {
        let told = self.steps.iter().map_while(|step| {
            if let Event::Rendered(rendered) = &step.event {
                Some(&**rendered)
            } else {
                None
            }
        });
        told.enumerate()
    }

    /// The conditions of all steps, simplest first.
    pub fn conditions(&self) -> Vec<&Exact> {
        let mut all: Vec<&Exact> = Vec::new();
        for factor in self.steps.iter().flat_map(|step| &step.conditions) {
            if !all.contains(&factor) {
                all.push(factor);
            }
        }
        all.sort_by_key(|factor| {
            (
                factor.degree(),
                factor.terms().len(),
                std::cmp::Reverse(factor.leading_monomial().clone()),
            )
        });
        all
    }

    /// The step that holds the arithmetic of this one.
    pub(super) fn step_with_tables(&self, step: usize) -> &Rc<Step> {
        &self.steps[if self.tool.list_role == ListRole::Divisors {
            0
        } else {
            step
        }]
    }

    /// The finished form of a step.
    pub fn finished(&self, step: usize) -> Place {
        Place {
            step,
            part: self.steps[step].parts,
        }
    }

    pub fn last(&self) -> Option<Place> {
        self.steps
            .len()
            .checked_sub(1)
            .map(|step| self.finished(step))
    }

    /// The place that a position names, or else the first one after it, if that has arrived.
    pub fn locate(&self, position: Position) -> Option<Place> {
        let step = self
            .marks
            .partition_point(|mark| mark.stage < position.stage);
        let parts = self.steps.get(step)?.parts;
        Some(Place {
            step,
            part: position.part.map_or(parts, |part| part.min(parts)),
        })
    }

    pub fn position(&self, place: Place) -> Position {
        let part = Some(place.part).filter(|&part| part < self.steps[place.step].parts);
        Position {
            stage: self.marks[place.step].stage,
            part,
        }
    }

    pub fn next(&self, place: Place) -> Option<Place> {
        if place.part < self.steps[place.step].parts {
            return Some(Place {
                part: place.part + 1,
                ..place
            });
        }
        (place.step + 1 < self.steps.len()).then_some(Place {
            step: place.step + 1,
            part: 1,
        })
    }

    pub fn previous(&self, place: Place) -> Option<Place> {
        if place.part > 1 {
            Some(Place {
                part: place.part - 1,
                ..place
            })
        } else {
            self.previous_step(place)
        }
    }

    /// The end of this step, or if that is here, of the next.
    pub fn next_step(&self, place: Place) -> Option<Place> {
        self.next(place).map(|next| self.finished(next.step))
    }

    pub fn previous_step(&self, place: Place) -> Option<Place> {
        place.step.checked_sub(1).map(|step| self.finished(step))
    }

    /// The problem that follows this run up to `place` and then takes `pair`, open at that pair.
    pub fn branch(&self, problem: &Problem, place: Place, pair: Pair) -> Problem {
        let is_finished = place == self.finished(place.step);
        let kept = self.marks[if is_finished {
            place.step
        } else {
            place.step.saturating_sub(1)
        }]
        .settled;
        let picks: Vec<Pair> = self.settled[..kept]
            .iter()
            .map(|(pair, _)| *pair)
            .chain([pair])
            .collect();
        let position = Position {
            stage: Stage::Pair(picks.len()),
            part: Some(1),
        };
        (self.setup.pin(problem).with(Key::Strategy, "manual"))
            .with(Key::Picks, write_picks(&picks))
            .with(Key::Step, position.to_string())
    }
}
