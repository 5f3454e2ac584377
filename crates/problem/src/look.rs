//! The settings `mode` and `look`: how a problem is shown to a room.

use crate::catalog::Catalog;
use crate::key::Key;
use crate::problem::Problem;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mode {
    Page,
    Present,
    Embed,
    /// The student does the steps.
    Turn,
}

impl Mode {
    pub fn of(problem: &Problem, tools: Catalog) -> Self {
        match problem.get(Key::Mode).trim().to_ascii_lowercase().as_str() {
            "present" => Self::Present,
            "embed" => Self::Embed,
            "turn" if tools.get(&problem.tool).has_turns => Self::Turn,
            _ => Self::Page,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Switch {
    Contrast,
    Ask,
    NoStaircase,
    NoBasis,
    NoQueue,
}

impl Switch {
    const ALL: [Self; 5] = [
        Self::Contrast,
        Self::Ask,
        Self::NoStaircase,
        Self::NoBasis,
        Self::NoQueue,
    ];

    pub fn name(self) -> &'static str {
        ["contrast", "ask", "no-staircase", "no-basis", "no-queue"][self as usize]
    }
}

/// Written as `120,contrast,no-queue`. It changes nothing but the picture, so what is unknown is ignored.
#[derive(Clone, Debug, PartialEq)]
pub struct Look {
    /// The size of the text, in percent.
    pub size: u32,
    pub switches: Vec<Switch>,
}

impl Look {
    pub fn of(problem: &Problem) -> Self {
        let words: Vec<&str> = problem.get(Key::Look).split(',').map(str::trim).collect();
        let switches = Switch::ALL
            .into_iter()
            .filter(|switch| words.contains(&switch.name()))
            .collect();
        Self {
            size: 100,
            switches,
        }
        .sized(
            words
                .iter()
                .find_map(|word| word.parse().ok())
                .unwrap_or(100),
        )
    }

    pub fn has(&self, switch: Switch) -> bool {
        self.switches.contains(&switch)
    }

    #[must_use]
    pub fn sized(&self, size: u32) -> Self {
        Self {
            size: size.clamp(70, 160),
            ..self.clone()
        }
    }

    #[must_use]
    pub fn toggled(&self, toggled: Switch) -> Self {
        Self {
            switches: Switch::ALL
                .into_iter()
                .filter(|&switch| self.has(switch) != (switch == toggled))
                .collect(),
            ..*self
        }
    }

    pub fn setting(&self) -> String {
        let size = (self.size != 100).then(|| self.size.to_string());
        size.into_iter()
            .chain(self.switches.iter().map(|switch| switch.name().to_owned()))
            .collect::<Vec<_>>()
            .join(",")
    }
}
