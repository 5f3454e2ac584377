//! What a class is asked: about a whole problem, and about the step that comes next.

use document::{Detail, Letter, Sentence, sentence};

use crate::all::viewer;
use crate::info::ToolInfo;
use crate::setup::Setup;
use crate::trace::TraceCursor;

/// The question that the tool answers for this problem.
pub fn main_question(tool: &ToolInfo, setup: &Setup) -> Sentence {
    let notation = setup.notation(Detail::PAGE);
    let question = match (viewer(tool.name).main_question)(setup, &notation) {
        Some(own) => own,
        None if tool.question.is_empty() => tool.label.into(),
        None => {
            let ideal = notation.letter(Letter::IDEAL);
            let f = notation.dividend();
            Sentence::fill(tool.question, &[("ideal", &ideal), ("f", &f)])
        }
    };
    question.worded(setup.course.swaps_words)
}

/// "Ask the room": a question to which this step is the answer. Steps that could follow the same
/// screen get the same question, so that it gives nothing away.
pub fn question(cursor: &TraceCursor) -> Sentence {
    let own = (viewer(cursor.tool().name).question)(cursor);
    let question = match (own, cursor.rendered()) {
        (Some(question), _) => question,
        (None, Some(step)) if !step.question.is_empty() => step.question.clone(),
        (None, Some(step)) if step.is_last && cursor.tool().starts_from_basis => {
            return main_question(cursor.tool(), cursor.setup());
        }
        (None, Some(step)) if step.is_last => sentence!("So what is the answer?"),
        (None, Some(step)) if !step.heading.is_empty() => {
            sentence!(
                "Next: {heading}. What do you expect?",
                heading = step.heading
            )
        }
        (None, _) => sentence!("What comes next, and what will it change?"),
    };
    question.worded(cursor.setup().course.swaps_words)
}

/// The same, when the rest of a pair is about to be shown at once.
pub fn question_on_whole_pair(cursor: &TraceCursor) -> Sentence {
    let Some(pair) = cursor.pair() else {
        return question(cursor);
    };
    let notation = cursor.setup().notation(Detail::BRIEF);
    sentence!(
        "Will {s} leave a remainder?",
        s = notation.s_polynomial(pair)
    )
}
