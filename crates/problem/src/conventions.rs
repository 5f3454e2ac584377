//! The setting `conventions`: where a course departs from Cox, Little and O'Shea.

use algebra::{Conventions, Scaling};
use serde::{Deserialize, Serialize};
use syntax::quote;

use crate::feedback::{Fix, InputError};
use crate::key::Key;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Course {
    pub arithmetic: Conventions,
    /// Its "monomial" has a coefficient and its "term" has none.
    pub swaps_words: bool,
}

/// One way in which a course may differ.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Departure {
    /// In the setting.
    pub name: &'static str,
    /// On the page.
    pub label: &'static str,
    pub summary: &'static str,
}

pub const DEPARTURES: [Departure; 5] = [
    Departure {
        name: "cross",
        label: "Cross-multiply in S",
        summary: "Each side is multiplied by the other’s leading coefficient, \
            so no fractions come in.",
    },
    Departure {
        name: "first",
        label: "Leave the first unscaled in S",
        summary: "Only the second polynomial is multiplied by a number.",
    },
    Departure {
        name: "raw",
        label: "Keep new elements as they come",
        summary: "A remainder joins the basis without being made monic.",
    },
    Departure {
        name: "lead",
        label: "Reduce leading terms only",
        summary: "A division stops at the first term that cannot be divided.",
    },
    Departure {
        name: "swap",
        label: "Swap “term” and “monomial”",
        summary: "For books in which a monomial has a coefficient and a term has none.",
    },
];

/// The setting of a course with no departures.
const STANDARD: &str = "standard";

impl Course {
    pub fn read(text: &str) -> Result<Self, InputError> {
        let mut course = Self::default();
        let mut is_cross = false;
        let mut is_first = false;
        for name in text.split(',') {
            match name.trim().to_lowercase().as_str() {
                "" | STANDARD => {}
                "cross" => is_cross = true,
                "first" => is_first = true,
                "raw" => course.arithmetic.keeps_coefficients = true,
                "lead" => course.arithmetic.reduces_leads_only = true,
                "swap" => course.swaps_words = true,
                unknown => return Err(unknown_convention(unknown)),
            }
        }
        course.arithmetic.scaling = match (is_cross, is_first) {
            (false, false) => Scaling::Monic,
            (true, false) => Scaling::Cross,
            (false, true) => Scaling::First,
            (true, true) => {
                let message = "An S-polynomial is scaled in one way: choose cross or first.";
                return Err(bad_conventions(message));
            }
        };
        Ok(course)
    }

    /// The names of those that it takes.
    pub fn departures(self) -> Vec<&'static str> {
        let mut names = match self.arithmetic.scaling {
            Scaling::Monic => Vec::new(),
            Scaling::Cross => vec!["cross"],
            Scaling::First => vec!["first"],
        };
        if self.arithmetic.keeps_coefficients {
            names.push("raw");
        }
        if self.arithmetic.reduces_leads_only {
            names.push("lead");
        }
        if self.swaps_words {
            names.push("swap");
        }
        names
    }

    pub fn setting(self) -> String {
        let names = self.departures();
        if names.is_empty() {
            STANDARD.to_owned()
        } else {
            names.join(",")
        }
    }

    /// The setting with one departure taken or given up.
    pub fn toggled(self, name: &str) -> String {
        let mut names = self.departures();
        if names.contains(&name) {
            names.retain(|&other| other != name);
        } else {
            // One way of scaling replaces the other.
            if is_scaling(name) {
                names.retain(|other| !is_scaling(other));
            }
            names.push(name);
        }
        Self::read(&names.join(",")).unwrap_or_default().setting()
    }
}

fn is_scaling(name: &str) -> bool {
    matches!(name, "cross" | "first")
}

fn unknown_convention(name: &str) -> InputError {
    let name = quote(name);
    bad_conventions(&format!(
        "{name} is not a convention. Choose from standard, cross, first, raw, lead and swap."
    ))
}

fn bad_conventions(message: &str) -> InputError {
    let fix = Fix::new("Use the standard ones", Key::Conventions, STANDARD);
    InputError::of(Key::Conventions, message).with_fix(fix)
}
