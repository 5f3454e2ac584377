//! Short texts in a picture, which SVG and canvas set as runs of characters.

use serde::{Deserialize, Serialize};

use crate::formula::{Formula, Name};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Label {
    /// Words or numbers of ours, which contain nothing that TeX would act on.
    Text(String),
    /// A name, a monomial, or a row of them.
    Formula(Formula),
}

/// Characters in one style.
#[derive(Clone, Debug, PartialEq)]
pub struct TextRun {
    pub text: String,
    pub style: RunStyle,
    /// How far it lies below the run before it.
    pub shift: i32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RunStyle {
    Italic,
    Upright,
    Subscript,
    Superscript,
}

impl RunStyle {
    /// The CSS class.
    pub fn class(self) -> &'static str {
        match self {
            Self::Italic => "letters",
            Self::Upright => "digits",
            Self::Subscript | Self::Superscript => "script",
        }
    }

    /// How far below the baseline it lies.
    fn depth(self) -> i32 {
        match self {
            Self::Italic | Self::Upright => 0,
            Self::Subscript => 3,
            Self::Superscript => -6,
        }
    }
}

impl Label {
    /// The size of its letters.
    pub const SIZE: f64 = 15.0;

    pub fn name(name: &Name) -> Self {
        Self::Formula(name.clone().into())
    }

    pub fn tex(&self) -> String {
        match self {
            Self::Text(text) => format!(r"\text{{{}}}", text.replace('−', "--")),
            Self::Formula(formula) => formula.tex(),
        }
    }

    pub fn runs(&self) -> Vec<TextRun> {
        let mut runs = Vec::new();
        match self {
            Self::Text(text) => push_run(&mut runs, RunStyle::Upright, text.clone()),
            Self::Formula(formula) => push_formula(&mut runs, formula),
        }
        runs
    }

    /// Its rough width, in the units of a figure.
    pub fn width(&self) -> f64 {
        let mut width = 0.0;
        for run in self.runs() {
            let ems = match run.style {
                RunStyle::Italic | RunStyle::Upright => 0.55,
                RunStyle::Subscript | RunStyle::Superscript => 0.37,
            };
            width += ems * run.text.chars().count() as f64 * Self::SIZE;
        }
        width
    }
}

fn push_formula(runs: &mut Vec<TextRun>, formula: &Formula) {
    match formula {
        Formula::Row(parts) => {
            for part in parts {
                push_formula(runs, part);
            }
        }
        Formula::Name(name) => push_name(runs, name),
        Formula::Monomial(powers) => {
            for (name, exponent) in powers {
                push_name(runs, name);
                if *exponent > 1 {
                    push_run(runs, RunStyle::Superscript, exponent.to_string());
                }
            }
        }
        other => push_run(runs, RunStyle::Upright, other.text()),
    }
}

fn push_name(runs: &mut Vec<TextRun>, name: &Name) {
    push_run(
        runs,
        RunStyle::Italic,
        name.base() + &"'".repeat(name.primes()),
    );
    let subscript = name.subscript();
    if !subscript.is_empty() {
        push_run(runs, RunStyle::Subscript, subscript);
    }
}

fn push_run(runs: &mut Vec<TextRun>, style: RunStyle, text: String) {
    let depth_before = runs.last().map_or(0, |run| run.style.depth());
    let shift = style.depth() - depth_before;
    runs.push(TextRun { text, style, shift });
}
