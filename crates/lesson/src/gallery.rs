//! The examples, arranged as a short course. Each is a problem file under static/examples.

use crate::answer::Setup;
use crate::problem::{Key, Problem, Tool, file};

pub struct Chapter {
    pub title: &'static str,
    /// Each file's name and text.
    files: &'static [(&'static str, &'static str)],
}

macro_rules! chapter {
    ($title:literal: $($name:literal)*) => {
        Chapter { title: $title, files: &[$(($name, include_str!(concat!("../../../static/examples/", $name, ".txt")))),*] }
    };
}

pub const CHAPTERS: &[Chapter] = &[
    chapter!("Algorithms you already know": "gauss" "euclid"),
    chapter!("Orders and division": "three-orders" "division" "two-remainders" "not-a-basis"),
    chapter!("First runs": "two-cubics" "twisted-cubic-lex" "twisted-cubic-grevlex" "two-curves"),
    chapter!("What the answer can be": "already-a-basis" "no-solution" "minimal-and-reduced" "finite-field"),
    chapter!("Saving work": "coprime" "chain" "gebauer-moeller"),
    chapter!("What the order changes": "fan" "swell"),
    chapter!("Many variables": "minors" "nilpotent"),
    chapter!("Membership": "membership" "congruence" "radical" "medians"),
    chapter!("Solving and counting": "circle-and-hyperbola" "three-surfaces" "colouring" "clebsch" "quotient-ring" "hilbert"),
    chapter!("Elimination and maps": "shadow" "nodal-cubic" "rational-circle" "inverse" "plane-and-line" "saturation"),
    chapter!("Parameters": "hidden-condition" "eigenvalues" "twenty-one" "robot"),
    chapter!("Linear algebra": "macaulay" "sylvester" "resultant" "f4" "signatures"),
];

impl Chapter {
    /// Each example with its file's name.
    pub fn examples(&self) -> impl Iterator<Item = (&'static str, Problem)> {
        self.files
            .iter()
            .map(|(name, text)| (*name, file::parse(text).problem))
    }
}

fn example(name: &str) -> Problem {
    let mut files = CHAPTERS.iter().flat_map(|chapter| chapter.files);
    file::parse(
        files
            .find(|(own, _)| *own == name)
            .map_or("", |(_, text)| text),
    )
    .problem
}

/// What a tool opens on. The stepper's staircase changes at almost every early pair.
pub fn opening(tool: Tool) -> Problem {
    let typed = |settings: &[(Key, &str)]| {
        settings
            .iter()
            .fold(Problem::new(tool), |problem, (key, value)| {
                problem.with(*key, *value)
            })
    };
    let name = match tool {
        Tool::Divide => {
            return typed(&[
                (Key::F, "x^2y + xy^2 + y^2"),
                (Key::Ideal, "xy - 1\ny^2 - 1"),
                (Key::Order, "lex"),
            ]);
        }
        Tool::Orders => return typed(&[(Key::F, "4xz^2 - 5y^3 + 7x^2 + 2yz")]),
        Tool::Steps | Tool::Basis | Tool::Check | Tool::Fan | Tool::Compare => {
            return typed(&[
                (Key::Ideal, "x^4 + x^2y - 1\nx^2y^2 - x^3 + y"),
                (Key::Order, "grlex"),
            ]);
        }
        Tool::Matrix => "macaulay",
        Tool::F4 => "f4",
        Tool::Signatures => "signatures",
        Tool::Member => "membership",
        Tool::Solve => "circle-and-hyperbola",
        Tool::Quotient => "quotient-ring",
        Tool::Eliminate => "shadow",
        Tool::Image => "nodal-cubic",
        Tool::Invert => "inverse",
        Tool::Ideals => "saturation",
        Tool::Values => "hidden-condition",
        Tool::Cases => "eigenvalues",
    };
    example(name).with(Key::Title, "").with(Key::Note, "")
}

/// Whether these are the equations of the robot arm, however they were typed.
pub(crate) fn is_arm(setup: &Setup, read: impl Fn(&Problem) -> Option<Setup>) -> bool {
    let is_same = |arm: Setup| {
        (&arm.variables, &arm.parameters, &arm.order)
            == (&setup.variables, &setup.parameters, &setup.order)
            && arm.generators.len() == setup.generators.len()
            && arm.generators.iter().all(|f| setup.generators.contains(f))
    };
    setup.variables.len() == 6 && read(&example("robot")).is_some_and(is_same)
}
