//! What an exercise can ask for, in the order of the ladder.

use problem::{InputError, Key};
use serde::{Deserialize, Serialize};
use syntax::quote;

macro_rules! tasks {
    ($($task:ident $name:literal $tool:ident $label:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum Task { $(#[doc = $label] $task,)* }

        impl Task {
            pub const ALL: &[Self] = &[$(Self::$task,)*];

            /// The value of the setting `task`.
            pub fn name(self) -> &'static str {
                match self { $(Self::$task => $name,)* }
            }

            pub fn label(self) -> &'static str {
                match self { $(Self::$task => $label,)* }
            }

            /// The tool that reads the same settings.
            pub fn tool(self) -> &'static str {
                match self { $(Self::$task => tools::names::$tool,)* }
            }
        }
    };
}

tasks! {
    Lead "lead" ORDERS "Find the leading term",
    Sort "sort" ORDERS "Sort the terms",
    Remainder "remainder" DIVIDE "Find the remainder",
    Spoly "spoly" CHECK "Find the S-polynomial",
    IsGroebner "is-groebner" CHECK "Is this a Gröbner basis?",
    Groebner "groebner" CHECK "Find a Gröbner basis",
    Skip "skip" CHECK "May this pair be skipped?",
    Reduced "reduced" CHECK "Find the reduced basis",
    LtIdeal "lt-ideal" CHECK "Find the leading-term ideal",
    Member "member" DIVIDE "Is f in the ideal?",
    Standard "standard" CHECK "Find the standard monomials",
    Count "count" CHECK "Count the solutions",
    Eliminate "eliminate" ELIMINATE "Eliminate a variable",
    Solve "solve" SOLVE "Solve the system",
}

/// A section of the Practice page.
pub struct Group {
    pub title: &'static str,
    pub tasks: Vec<Task>,
}

impl Task {
    pub fn groups() -> Vec<Group> {
        Self::LADDER
            .map(|(title, tasks)| Group {
                title,
                tasks: tasks.to_vec(),
            })
            .into()
    }

    /// What the editor calls the setting `picks`, if the task reads it.
    pub fn picks_label(self) -> Option<&'static str> {
        match self {
            Self::Spoly => Some("The pair"),
            Self::Skip => Some("The pairs that are done, then the one in question"),
            _ => None,
        }
    }

    /// Each level_prefix of the ladder, with its tasks.
    const LADDER: [(&str, &[Self]); 4] = [
        (
            "Orders and division",
            &[Self::Lead, Self::Sort, Self::Remainder],
        ),
        (
            "Buchberger’s algorithm",
            &[
                Self::Spoly,
                Self::IsGroebner,
                Self::Groebner,
                Self::Skip,
                Self::Reduced,
            ],
        ),
        (
            "What a basis tells you",
            &[Self::LtIdeal, Self::Member, Self::Standard, Self::Count],
        ),
        ("Elimination and solving", &[Self::Eliminate, Self::Solve]),
    ];

    pub fn read(text: &str) -> Result<Self, InputError> {
        Self::ALL
            .iter()
            .copied()
            .find(|task| task.name().eq_ignore_ascii_case(text.trim()))
            .ok_or_else(|| {
                let names: Vec<&str> = Self::ALL.iter().map(|task| task.name()).collect();
                let fault = if text.trim().is_empty() {
                    "No task is named".to_owned()
                } else {
                    format!("{} is not a task", quote(text))
                };
                InputError::of(
                    Key::Task,
                    format!("{fault}. Choose from {}.", names.join(", ")),
                )
            })
    }

    /// The one after it on the ladder.
    pub fn next(self) -> Option<Self> {
        Self::ALL.get(self as usize + 1).copied()
    }
}
