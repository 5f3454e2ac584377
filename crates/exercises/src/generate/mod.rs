//! Exercises from a seed: draw at random until a draft can be done by hand and keeps the mistakes apart.
//!
//! A seed must give the same exercise for ever, so nothing here may depend on a clock or a budget of work.
//! Any change to a draw or a condition breaks that, and a frozen test says so.

mod dice;
mod ideals;
mod single_steps;
mod systems;

use algebra::buchberger::Pair;
use algebra::{Meter, Order, Poly, Rationals, Ring};
use dice::Dice;
use document::{Detail, Notation};
use problem::settings::write_picks;
use problem::{InputError, Key, Problem};
use syntax::{order_name, quote};

use super::Task;

pub const LEVELS: u8 = 3;
/// The rarest kind of exercise takes some thousands of draws.
const MOST_DRAWS: usize = 1_000_000;

type Polynomial = Poly<Rationals>;

#[derive(Default)]
struct Draft {
    f: Option<Polynomial>,
    ideal: Vec<Polynomial>,
    picks: Vec<Pair>,
}

impl Draft {
    fn of(ideal: Vec<Polynomial>) -> Self {
        Self {
            ideal,
            ..Self::default()
        }
    }
}

struct Maker {
    dice: Dice,
    level: u8,
    /// For a task with a choice of answers, which one is wanted. It is drawn first, so that each is as likely.
    wish: u32,
    ring: Ring<Rationals>,
    meter: Meter<'static>,
}

pub(super) fn generate(task: Task, problem: &Problem) -> Result<Problem, InputError> {
    let level = match problem.get(Key::Level).trim() {
        "" => 1,
        text => (text
            .parse()
            .ok()
            .filter(|level| (1..=LEVELS).contains(level)))
        .ok_or_else(|| {
            InputError::of(
                Key::Level,
                format!("{} is not a level. Choose 1, 2 or 3.", quote(text)),
            )
        })?,
    };
    let seed = Some(problem.get(Key::Seed).trim())
        .filter(|seed| !seed.is_empty())
        .unwrap_or("1");
    let mut dice = Dice::new(&format!("{}/{level}/{seed}", task.name()));
    let (variables, orders) = ring_for(task, level);
    let (order, wish) = (dice.pick(orders).clone(), dice.below(6));
    let mut maker = Maker {
        dice,
        level,
        wish,
        ring: Ring::new(Rationals, variables, order),
        meter: Meter::unlimited(),
    };
    let draft = (0..MOST_DRAWS).find_map(|_| maker.draw(task));
    let Draft { f, ideal, picks } = draft
        .ok_or_else(|| InputError::of(Key::Seed, "This seed gives no exercise. Try another."))?;

    let names = ["x", "y", "z"].map(str::to_owned);
    let notation = Notation::new(&names[..variables], Detail::WHOLE);
    let text = |list: &[Polynomial]| {
        list.iter()
            .map(|p| notation.polynomial(&document::to_display(p)).text())
            .collect::<Vec<_>>()
            .join(", ")
    };
    let kept = [Key::Title, Key::Note, Key::Conventions]
        .into_iter()
        .fold(Problem::default(), |kept, key| {
            kept.with(key, problem.get(key))
        });
    Ok((kept
        .with(Key::Vars, names[..variables].join(","))
        .with(Key::Order, order_name(maker.ring.order())))
    .with(Key::F, text(f.as_slice()))
    .with(Key::Ideal, text(&ideal))
    .with(Key::Picks, write_picks(&picks)))
}

/// The number of variables, and the orders to choose from.
fn ring_for(task: Task, level: u8) -> (usize, &'static [Order]) {
    const PLAIN: &[Order] = &[Order::Lex, Order::Grlex];
    match (task, level) {
        (Task::Lead | Task::Sort | Task::Spoly, 3) => (3, &[Order::Grevlex]),
        (Task::Lead | Task::Sort, 2) | (Task::Skip, 1 | 3) | (Task::IsGroebner, 3) => (3, PLAIN),
        (Task::Eliminate, 3) => (3, &[Order::Lex]),
        (Task::Count | Task::Eliminate | Task::Solve, _) | (Task::Remainder, 1) => {
            (2, &[Order::Lex])
        }
        _ => (2, PLAIN),
    }
}

impl Maker {
    fn draw(&mut self, task: Task) -> Option<Draft> {
        match task {
            Task::Lead | Task::Sort => self.terms_to_order(task),
            Task::Remainder => self.division(),
            Task::Spoly => self.pair(),
            Task::Skip => self.pair_in_a_run(),
            Task::IsGroebner => self.possible_basis(),
            Task::Reduced if self.level == 1 => self.untidy_basis(),
            Task::Groebner | Task::Reduced | Task::LtIdeal => self.ideal_to_complete(task),
            Task::Member => self.possible_member(),
            Task::Standard => self.finite_staircase(),
            Task::Count => self.repeated_solutions(),
            Task::Eliminate => self.elimination(),
            Task::Solve => self.system(),
        }
    }

    /// One of three values, by level.
    fn by_level<T: Copy>(&self, values: [T; 3]) -> T {
        values[usize::from(self.level) - 1]
    }
}
