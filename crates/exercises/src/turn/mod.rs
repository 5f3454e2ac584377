//! Your turn: a run of Buchberger's algorithm, or a division, with every step done by the student.
//!
//! The setting `moves` contains the answers that were accepted, split by semicolons. Each is marked
//! again when a link is opened, so no link can show a wrong step.

mod corner;
mod lcm;
mod moves;
mod questions;
mod run;
mod state;
mod subtraction;

use problem::{InputError, Key, Note, Problem};
use tools::Stop;

pub use run::DonePair;
pub use state::{RunState, SubtractionQuestion};

use crate::context::{TaskContext, with_context};
use crate::marking::Marking;
use run::Run;

/// Where the run stands after the setting `moves`.
pub fn play(problem: &Problem) -> Result<RunState, InputError> {
    with_context(problem, play_in)
}

/// The run after those of its moves that are right.
pub(crate) fn replayed(context: &TaskContext) -> Result<Run<'_>, Stop> {
    let mut run = Run::new(context)?;
    moves::replay(&mut run)?;
    Ok(run)
}

fn play_in(context: &TaskContext) -> Result<RunState, Stop> {
    let mut run = Run::new(context)?;
    let all_are_right = moves::replay(&mut run)?;
    let mut state = RunState::of(&run)?;
    if !all_are_right {
        let number = run.moves.len() + 1;
        state.notes.push(Note::new(format!(
            "Move {number} in this link is not right, so the run is taken up before it."
        )));
    }
    Ok(state)
}

/// Marks the setting `answer` as the next move. With the marking comes the new value of `moves`.
pub fn attempt(problem: &Problem, is_subtraction: bool) -> Result<(Marking, String), InputError> {
    let answer = problem.get(Key::Answer);
    with_context(problem, |context| {
        let mut run = replayed(context)?;
        let marking = moves::attempt(&mut run, answer, is_subtraction)?;
        Ok((marking, run.moves_as_setting()))
    })
}

/// For the setting `moves`.
pub fn without_last_move(moves: &str) -> &str {
    match moves.rsplit_once(';') {
        None | Some((run::AUTOREDUCED, _)) => "",
        Some((earlier, _)) => earlier,
    }
}
