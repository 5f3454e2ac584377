//! The settings `mode` and `look`: how a problem is shown to a room.

use crate::catalog::Catalog;
use crate::key::Key;
use crate::problem::Problem;

const DEFAULT_SIZE: u32 = 100;
const SMALLEST_SIZE: u32 = 70;
const LARGEST_SIZE: u32 = 160;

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
        match self {
            Self::Contrast => "contrast",
            Self::Ask => "ask",
            Self::NoStaircase => "no-staircase",
            Self::NoBasis => "no-basis",
            Self::NoQueue => "no-queue",
        }
    }
}

/// Written as `120,contrast,no-queue`. It changes only the display, so what is unknown is ignored.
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
        let size = words.iter().find_map(|word| word.parse().ok());
        Self::new(size.unwrap_or(DEFAULT_SIZE), switches)
    }

    fn new(size: u32, switches: Vec<Switch>) -> Self {
        let size = size.clamp(SMALLEST_SIZE, LARGEST_SIZE);
        Self { size, switches }
    }

    pub fn has(&self, switch: Switch) -> bool {
        self.switches.contains(&switch)
    }

    #[must_use]
    pub fn sized(&self, size: u32) -> Self {
        Self::new(size, self.switches.clone())
    }

    #[must_use]
    pub fn toggled(&self, toggled: Switch) -> Self {
        let mut switches = Vec::new();
        for switch in Switch::ALL {
            let was_on = self.has(switch);
            let is_on = if switch == toggled { !was_on } else { was_on };
            if is_on {
                switches.push(switch);
            }
        }
        Self { switches, ..*self }
    }

    pub fn setting(&self) -> String {
        let mut words = Vec::new();
        if self.size != DEFAULT_SIZE {
            words.push(self.size.to_string());
        }
        for switch in &self.switches {
            words.push(switch.name().to_owned());
        }
        words.join(",")
    }
}
