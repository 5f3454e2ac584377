//! What the page, the command and the exports may ask about a tool.

use document::Letter;
use problem::{CatalogEntry, Key, Problem};

use crate::setup::Setup;

/// A tool's names, inputs and abilities. Most fields can be left to [`ToolInfo::APPLICATION`]
/// or [`ToolInfo::METHOD`].
#[derive(Debug)]
pub struct ToolInfo {
    /// Its route and subcommand. It never changes.
    pub name: &'static str,
    /// What the menus call it.
    pub label: &'static str,
    pub summary: &'static str,
    /// Its heading in the menu, one of [`groups`].
    pub group: &'static str,
    /// The problem that it opens on, as the text of a problem file.
    pub example: &'static str,
    /// What its problems ask of a class. `{ideal}` and `{f}` stand for those letters. Without one,
    /// the label is asked.
    pub question: &'static str,

    /// The settings that contain its polynomials, in the order of the editor's boxes.
    pub inputs: &'static [Input],
    /// The settings that it offers beyond the ring's, those of its inputs included.
    pub settings: &'static [Key],
    pub order: OrderChoice,
    /// The names of the conventions that can change its steps.
    pub conventions: &'static [&'static str],

    /// Whether a link that names no step opens at the answer.
    pub opens_at_end: bool,
    /// Whether its steps lead from a finished basis to an answer. Otherwise they show a method
    /// from its start.
    pub starts_from_basis: bool,
    /// False if it shows only a result.
    pub has_steps: bool,
    /// Whether a student can do its steps by hand.
    pub has_turns: bool,
    /// Whether it looks at one ideal in many orders, and so ends with no single basis.
    pub varies_order: bool,
    pub list_role: ListRole,
    /// The letter of the polynomials as they were typed.
    pub generator_letter: Letter,
    pub conditions: Conditions,
    pub side_panes: SidePanes,
    pub thumbnail: Thumbnail,
}

/// The headings of the menu.
pub mod groups {
    pub const ALGORITHM: &str = "The algorithm";
    pub const ORDERS: &str = "Orders";
    pub const MATRICES: &str = "Faster methods";
    pub const SOLUTIONS: &str = "Solutions and maps";
    pub const IDEALS: &str = "Ideals";
    pub const PARAMETERS: &str = "Parameters";

    /// In the order of the menu.
    pub const ALL: [&str; 6] = [ALGORITHM, ORDERS, SOLUTIONS, PARAMETERS, IDEALS, MATRICES];
}

/// A setting that contains polynomials.
#[derive(Debug)]
pub struct Input {
    pub key: Key,
    /// What the editor calls it.
    pub label: &'static str,
    pub is_optional: bool,
    /// For a map: whether a variable may stand in a denominator.
    pub allows_fractions: bool,
    /// A text for it, when a problem comes from another tool that had none.
    pub suggest: fn(&Setup, &Problem) -> String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum OrderChoice {
    Any,
    /// It works in lex, and leaves the setting as it is for the next tool.
    AlwaysLex,
    /// The setting makes no difference to it.
    None,
}

/// What the list of polynomials beside the steps is.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ListRole {
    /// It grows into a Gröbner basis, pair by pair.
    Growing,
    /// It stays as it was given, and is tested.
    Tested,
    /// It stays as it was given, and f is divided by it.
    Divisors,
    /// The tool computes it.
    Computed,
}

/// Where the conditions on parameters are reported.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Conditions {
    /// With each step that needs one, and all together at the end.
    WithSteps,
    OnlyInJson,
    /// They are the tool's very subject.
    ByTheTool,
}

/// The panes beside the step and its picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum SidePanes {
    None,
    /// The headings of the steps, and the basis.
    Outline,
    /// The basis, and every pair with what became of it.
    PairQueue,
    /// The basis, and the first few of what waits.
    ShortQueue,
    /// The divisors to reorder, and the quotients.
    Divisors,
    /// Monomials to pick for a comparison.
    Monomials,
    /// A weight to drag.
    Weights,
}

/// What stands for a problem in the gallery and in a playlist.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Thumbnail {
    /// The picture of its last step.
    OwnPicture,
    /// The staircase of the reduced basis, which is quicker to find.
    ReducedBasis,
    /// SVG path data, in a square of side 24.
    Icon(&'static str),
}

impl ToolInfo {
    /// The defaults of a tool that shows a method, from its start.
    pub const METHOD: Self = Self {
        name: "",
        label: "",
        summary: "",
        group: groups::ALGORITHM,
        // Its staircase changes at almost every early pair.
        example: "order: grlex\nx^4 + x^2y - 1\nx^2y^2 - x^3 + y",
        question: "",
        inputs: &[Input::IDEAL],
        settings: &[Key::Ideal],
        order: OrderChoice::Any,
        conventions: &[],
        opens_at_end: false,
        starts_from_basis: false,
        has_steps: true,
        has_turns: false,
        varies_order: false,
        list_role: ListRole::Computed,
        generator_letter: Letter::INPUT,
        conditions: Conditions::WithSteps,
        side_panes: SidePanes::Outline,
        thumbnail: Thumbnail::ReducedBasis,
    };

    /// The defaults of a tool that says what a basis is for, and opens at its answer.
    pub const APPLICATION: Self = Self {
        group: groups::IDEALS,
        settings: &[Key::Ideal, Key::Exact],
        opens_at_end: true,
        starts_from_basis: true,
        thumbnail: Thumbnail::OwnPicture,
        ..Self::METHOD
    };

    pub fn offers(&self, key: Key) -> bool {
        self.settings.contains(&key)
    }

    pub fn input(&self, key: Key) -> Option<&Input> {
        self.inputs.iter().find(|input| input.key == key)
    }

    /// Whether it is about an ideal, whose basis a script for another system can find.
    pub fn needs_ideal(&self) -> bool {
        self.input(Key::Ideal)
            .is_some_and(|ideal| !ideal.is_optional)
    }

    pub fn has_pairs(&self) -> bool {
        self.side_panes == SidePanes::PairQueue
    }

    /// Whether a list of polynomials and a queue stand beside its steps. Its first step then only
    /// sets out the problem.
    pub fn has_lists(&self) -> bool {
        matches!(
            self.side_panes,
            SidePanes::PairQueue | SidePanes::ShortQueue | SidePanes::Divisors
        )
    }

    /// Whether the reader moves by dragging a weight, rather than with Next.
    pub fn has_weight_dial(&self) -> bool {
        self.side_panes == SidePanes::Weights
    }

    /// The step that it opens at when none is named.
    pub const fn first_step(&self) -> &'static str {
        if self.opens_at_end { "end" } else { "0" }
    }

    pub(crate) const fn catalog_entry(&self) -> CatalogEntry {
        CatalogEntry {
            name: self.name,
            settings: self.settings,
            first_step: self.first_step(),
            has_turns: self.has_turns,
        }
    }
}

/// Names are unique.
impl PartialEq for ToolInfo {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Input {
    /// The generators of the ideal, which nearly every tool reads.
    pub const IDEAL: Self = Self::required(Key::Ideal, "Polynomials", crate::suggestions::ideal);

    pub const fn required(
        key: Key,
        label: &'static str,
        suggest: fn(&Setup, &Problem) -> String,
    ) -> Self {
        Self {
            key,
            label,
            is_optional: false,
            allows_fractions: false,
            suggest,
        }
    }

    pub const fn optional(key: Key, label: &'static str) -> Self {
        Self {
            is_optional: true,
            ..Self::required(key, label, |_, _| String::new())
        }
    }
}
