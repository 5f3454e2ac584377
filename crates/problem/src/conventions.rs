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
        summary: "Each side is multiplied by the other’s leading coefficient, so no fractions come in.",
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

impl Course {
    pub fn read(text: &str) -> Result<Self, InputError> {
        let names: Vec<String> = text
            .split(',')
            .map(|name| name.trim().to_lowercase())
            .filter(|name| !["", "standard"].contains(&name.as_str()))
            .collect();
        let refuse = |message: String| {
            Err(InputError::of(Key::Conventions, message).with_fix(Fix::new(
                "Use the standard ones",
                Key::Conventions,
                "standard",
            )))
        };
        let has = |wanted: &str| names.iter().any(|name| name == wanted);
        if let Some(unknown) = names
            .iter()
            .find(|name| DEPARTURES.iter().all(|known| known.name != *name))
        {
            return refuse(format!(
                "{} is not a convention. Choose from standard, cross, first, raw, lead and swap.",
                quote(unknown)
            ));
        }
        let scaling = match (has("cross"), has("first")) {
            (true, true) => {
                return refuse(
                    "An S-polynomial is scaled in one way: choose cross or first.".into(),
                );
            }
            (true, false) => Scaling::Cross,
            (false, true) => Scaling::First,
            (false, false) => Scaling::Monic,
        };
        Ok(Self {
            arithmetic: Conventions {
                scaling,
                keeps_coefficients: has("raw"),
                reduces_leads_only: has("lead"),
            },
            swaps_words: has("swap"),
        })
    }

    pub fn departures(self) -> Vec<&'static str> {
        let Conventions {
            scaling,
            keeps_coefficients,
            reduces_leads_only,
        } = self.arithmetic;
        let taken = [
            scaling == Scaling::Cross,
            scaling == Scaling::First,
            keeps_coefficients,
            reduces_leads_only,
            self.swaps_words,
        ];
        DEPARTURES
            .iter()
            .zip(taken)
            .filter(|(_, is_taken)| *is_taken)
            .map(|(departure, _)| departure.name)
            .collect()
    }

    pub fn setting(self) -> String {
        Some(self.departures().join(","))
            .filter(|names| !names.is_empty())
            .unwrap_or("standard".into())
    }

    /// The setting with one departure taken or given up.
    pub fn toggled(self, name: &str) -> String {
        let is_scaling = |name: &str| ["cross", "first"].contains(&name);
        let (mut names, had_it) = (self.departures(), self.departures().contains(&name));
        names.retain(|other| *other != name && !(is_scaling(other) && is_scaling(name)));
        names.extend((!had_it).then_some(name));
        Self::read(&names.join(",")).unwrap_or_default().setting()
    }
}
