//! For each task, what is asked and how it is marked.

mod bases;
mod division;
mod lead_ideal;
mod orders;
mod pairs;
mod reduced;
mod solving;
mod staircase;

pub(super) use division::Leeway;

use document::{math, prose};
use problem::{InputError, Key};
use tools::{DisplayField, Stop};

use super::entry::Form;
use super::tutor::Tutor;
use super::{Exercise, Marking, Task, entry};

/// Longer lists than this are no exercise.
const MOST_GIVENS: usize = 20;

impl<F: DisplayField> Tutor<'_, F> {
    pub fn pose(&self, task: Task) -> Result<Exercise, Stop> {
        self.check(task)?;
        let ask = match task {
            Task::Lead => self.ask_lead(),
            Task::Sort => self.ask_sort(),
            Task::Remainder => self.ask_remainder(
                &self.f,
                self.inputs(),
                self.notation.dividend(),
                Leeway::None,
            )?,
            Task::Spoly => self.ask_s(self.inputs(), self.pair())?,
            Task::Skip => self.ask_skip(self.inputs(), self.pair(), self.pairs_done()),
            Task::IsGroebner => self.ask_is_groebner()?,
            Task::Groebner | Task::Reduced | Task::LtIdeal => {
                self.ask_basis(task, self.inputs())?
            }
            Task::Member => self.ask_member()?,
            Task::Standard => self.ask_standard()?,
            Task::Count => self.ask_count()?,
            Task::Eliminate => self.ask_eliminate()?,
            Task::Solve => self.ask_solve()?,
        };
        let f = self.setup.f.as_ref().map(|_| match task {
            Task::Lead | Task::Sort => {
                math!("{} = {}", self.notation.dividend(), self.shuffled_f())
            }
            _ => math!("{} = {}", self.notation.dividend(), self.math(&self.f)),
        });
        let list = self
            .generators
            .iter()
            .enumerate()
            .map(|(place, g)| math!("{} = {}", self.notation.input(place), self.math(g)));
        let order = if task == Task::Eliminate {
            self.eliminating_order()
        } else {
            self.order_in_words()
        };
        Ok(Exercise {
            task,
            problem: self.problem.clone().with(Key::Task, task.name()),
            setup: self.setup.clone(),
            givens: f.into_iter().chain(list).collect(),
            ring: prose!("Use {}, over {}.", order, self.setup.field_symbol()),
            key_on_paper: {
                let key = self.echo(ask.form, &ask.key)?.reading;
                match task {
                    Task::Groebner => prose!("{}, for one", key),
                    Task::Spoly if ask.key != "0" => prose!("{}, or a nonzero multiple", key),
                    _ => key,
                }
            },
            lattice: if task == Task::Standard {
                self.lattice()?
            } else {
                None
            },
            question: ask.worded(self.setup.course.swaps_words),
        })
    }

    pub fn mark(&self, task: Task, answer: &str) -> Result<Marking, Stop> {
        self.check(task)?;
        let list = || self.read_list(Form::List, answer);
        let says_yes = || entry::read_choice(Form::YesOrNo, answer).map(|word| word == "yes");
        Ok(match task {
            Task::Lead => self.mark_lead(&self.read_one(answer)?),
            Task::Sort => self.mark_sort(&self.read_list(Form::Sequence, answer)?),
            Task::Remainder => self.mark_remainder(
                &self.f,
                self.inputs(),
                &self.read_one(answer)?,
                Leeway::None,
            )?,
            Task::Spoly => self.mark_s(self.inputs(), self.pair(), &self.read_one(answer)?)?,
            Task::Skip => self.mark_skip(
                self.inputs(),
                self.pair(),
                self.pairs_done(),
                entry::read_choice(Form::Criterion, answer)?,
            ),
            Task::IsGroebner => self.mark_is_groebner(says_yes()?)?,
            Task::Groebner => self.mark_groebner(&list()?)?,
            Task::Reduced => self.mark_reduced(list()?)?,
            Task::LtIdeal => self.mark_lt_ideal(&list()?)?,
            Task::Member => self.mark_member(says_yes()?)?,
            Task::Standard => self.mark_standard(&list()?)?,
            Task::Count => self.mark_count(entry::read_count(answer)?)?,
            Task::Eliminate => self.mark_eliminate(&list()?)?,
            Task::Solve => self.mark_solve(&entry::read_points(answer, self.ring.variables())?)?,
        })
    }

    /// Whether the task makes sense for these polynomials.
    fn check(&self, task: Task) -> Result<(), InputError> {
        let (count, refuse) = (self.generators.len(), |key: Key, message: String| {
            Err(InputError::of(key, message))
        });
        match task {
            _ if count > MOST_GIVENS => refuse(
                Key::Ideal,
                format!("An exercise has at most {MOST_GIVENS} polynomials."),
            ),
            Task::Lead | Task::Sort if self.f.is_zero() => {
                refuse(Key::F, "f is 0, which has no terms.".into())
            }
            Task::Spoly | Task::Skip if count < 2 => {
                refuse(Key::Ideal, "A pair needs two nonzero polynomials.".into())
            }
            Task::Spoly | Task::Skip
                if self
                    .setup
                    .pair_options()
                    .picks
                    .iter()
                    .any(|pair| pair.j >= count) =>
            {
                refuse(
                    Key::Picks,
                    format!("The pairs must be of polynomials 1 to {count}."),
                )
            }
            Task::Skip if self.pairs_done().contains(&self.pair()) => refuse(
                Key::Picks,
                "The last pair is the one in question, so it cannot be among those done.".into(),
            ),
            _ => Ok(()),
        }
    }
}
