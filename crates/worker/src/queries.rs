//! The short questions that exercises put to a worker, each with the type of its reply.

use exercises::hand_in::MarkedHandIn;
use exercises::turn::RunState;
use exercises::{Exercise, Form, Marking, ParsedAnswer, turn};
use export::worksheet;
use problem::{InputError, Key, Problem, Worksheet};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

pub trait Query: Clone + PartialEq + Into<AnyQuery> + 'static {
    type Reply: DeserializeOwned;
}

macro_rules! queries {
    ($($(#[$doc:meta])* $name:ident($($field:ident: $type:ty),*) -> $reply:ty = $answer:expr;)*) => {
        #[derive(Serialize, Deserialize)]
        pub enum AnyQuery { $($name($name),)* }

        impl AnyQuery {
            pub(super) fn encoded_reply(&self) -> Vec<u8> {
                match self {
                    $(Self::$name($name($($field),*)) => postcard::to_allocvec::<Result<$reply, InputError>>(&$answer),)*
                }
                .expect("a reply is plain data")
            }
        }

        $(
            $(#[$doc])*
            #[derive(Clone, PartialEq, Serialize, Deserialize)]
            pub struct $name($(pub $type),*);

            impl Query for $name {
                type Reply = $reply;
            }

            impl From<$name> for AnyQuery {
                fn from(query: $name) -> Self {
                    Self::$name(query)
                }
            }
        )*
    };
}

/// What an answer is an answer to.
#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Purpose {
    Exercise,
    Move,
    Subtraction,
}

queries! {
    MakeExercise(problem: Problem) -> Exercise = exercises::make_exercise(problem);
    Play(problem: Problem) -> RunState = turn::play(problem);
    Read(problem: Problem, form: Form) -> ParsedAnswer = exercises::parse_answer(problem, *form);
    /// With the marking of a move comes the new setting `moves`.
    Mark(problem: Problem, purpose: Purpose) -> (Marking, String) = match purpose {
        Purpose::Exercise => exercises::mark(problem).map(|marking| (marking, String::new())),
        _ => turn::attempt(problem, *purpose == Purpose::Subtraction),
    };
    Typeset(sheet: Worksheet, students: Vec<String>) -> String = worksheet::latex(sheet, students);
    Grade(file: String, bytes: Vec<u8>) -> MarkedHandIn = MarkedHandIn::read(file, bytes).map_err(|reason| InputError::of(Key::Sheet, reason));
}
