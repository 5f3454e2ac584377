//! Tells the notes of the examples from a lecturer's own.

use problem::{Key, Problem};
use tools::gallery::CHAPTERS;

/// An example of an application is written to be read beside its answer, which it gives away.
pub fn note_tells_answer(problem: &Problem) -> bool {
    let note = problem.get(Key::Note);
    if note.is_empty() || !tools::info(&problem.tool).starts_from_basis {
        return false;
    }
    let mut examples = CHAPTERS.iter().flat_map(|chapter| chapter.examples());
    examples.any(|(_, example)| example.get(Key::Note) == note)
}
