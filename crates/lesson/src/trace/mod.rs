//! An answer as it has arrived so far, and the ways of looking at it.

mod cursor;
mod queue;
mod rendered;
mod step;

use std::cell::OnceCell;
use std::rc::Rc;

use algebra::Budget;
use algebra::buchberger::Pair;
use algebra::factor::Exact;
pub use cursor::TraceCursor;
pub use queue::{Queue, QueueRow, Turn};
pub use rendered::{Picture, RenderedStep, Stairs, Waiting};
pub use step::{Element, Event, Outcome, Step};

use crate::answer::{self, Conclusion, Ending, FanCone, Setup, Sortings, Stop, Update};
use crate::problem::settings::write_picks;
use crate::problem::{Key, Position, Problem, Stage, Tool};

/// A step and a sub-step of one trace. Sub-steps count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Place {
    pub step: usize,
    pub part: usize,
}

#[derive(Clone, Debug)]
pub struct Trace {
    pub setup: Rc<Setup>,
    pub elements: Vec<Element>,
    steps: Vec<Rc<Step>>,
    marks: Vec<Mark>,
    /// Each settled pair with its step, in order.
    settled: Vec<(Pair, usize)>,
    /// The step that settles each pair, by [`Pair::serial`].
    settled_in: Vec<usize>,
    /// All pairs, in the order in which the strategy would take them.
    ranking: OnceCell<Rc<[Pair]>>,
}

/// Where things stand at the end of a step.
#[derive(Clone, Copy, Debug, Default)]
struct Mark {
    stage: Stage,
    elements: usize,
    settled: usize,
}

impl Trace {
    pub fn new(setup: Setup) -> Self {
        let (elements, steps, marks, settled, settled_in, ranking) = Default::default();
        Self {
            setup: Rc::new(setup),
            elements,
            steps,
            marks,
            settled,
            settled_in,
            ranking,
        }
    }

    /// Answers a problem in one go. An interrupted run keeps its steps.
    pub fn compute(problem: &Problem, budget: Budget) -> Result<(Self, Ending), Stop> {
        Self::compute_watched(problem, budget, &|_| {})
    }

    /// The same, calling `on_progress` now and then with the work done.
    pub fn compute_watched(
        problem: &Problem,
        budget: Budget,
        on_progress: &dyn Fn(u64),
    ) -> Result<(Self, Ending), Stop> {
        let state = std::cell::RefCell::new((None, Ok(())));
        answer::answer(
            problem,
            Some(budget),
            &|update| match (update, &mut *state.borrow_mut()) {
                (Update::Setup(setup), (trace, _)) => *trace = Some(Self::new(*setup)),
                (Update::Progress(work), _) => on_progress(work),
                (Update::Ended(ending), (_, kept)) => *kept = ending,
                (update, (Some(trace), _)) => Self::absorb(trace, update),
                _ => {}
            },
        );
        match state.into_inner() {
            (Some(trace), ending) => Ok((trace, ending)),
            (None, ending) => Err(ending.expect_err("an answer without a setup was refused")),
        }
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
            (
                Event::Dividing { .. }
                | Event::Contest
                | Event::Cone(_)
                | Event::Trial(_)
                | Event::Rendered(_),
                _,
            ) => Stage::Pair(self.steps.len()),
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

    pub fn sortings(&self) -> Option<&Sortings> {
        if let Event::Sorted(sortings) = &self.steps.first()?.event {
            Some(sortings)
        } else {
            None
        }
    }

    /// Each is the step of its own number.
    pub fn cones(&self) -> Vec<&FanCone> {
        self.steps
            .iter()
            .map_while(|step| {
                if let Event::Cone(cone) = &step.event {
                    Some(&**cone)
                } else {
                    None
                }
            })
            .collect()
    }

    /// The weight that a problem points at in the fan, and the step of its cone.
    pub fn weight_of(&self, problem: &Problem) -> Option<([i32; 2], usize)> {
        let (across, up) = problem.get(Key::Weight).split_once(',')?;
        let weight = [across.trim().parse().ok()?, up.trim().parse().ok()?];
        Some((
            weight,
            self.cones().iter().position(|cone| cone.holds(weight))?,
        ))
    }

    /// The step that holds the arithmetic of this one.
    fn ledger_step(&self, step: usize) -> &Rc<Step> {
        &self.steps[if self.setup.tool == Tool::Divide {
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
