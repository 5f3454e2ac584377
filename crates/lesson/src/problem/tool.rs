//! The questions that Staircase can answer.

use serde::{Deserialize, Serialize};

use super::Key;

macro_rules! tools {
    ($($tool:ident $name:literal $label:literal $summary:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum Tool { $(#[doc = $summary] $tool,)* }

        impl Tool {
            pub const ALL: &[Self] = &[$(Self::$tool,)*];

            /// Its route and subcommand.
            pub fn name(self) -> &'static str {
                match self { $(Self::$tool => $name,)* }
            }

            /// What the page calls it.
            pub fn label(self) -> &'static str {
                match self { $(Self::$tool => $label,)* }
            }

            pub fn summary(self) -> &'static str {
                match self { $(Self::$tool => $summary,)* }
            }
        }

        impl Default for Tool {
            fn default() -> Self {
                Self::ALL[0]
            }
        }
    };
}

tools! {
    Steps "steps" "Buchberger" "Buchberger’s algorithm, one pair at a time",
    Divide "divide" "Divide" "Division by a list, one subtraction at a time",
    Orders "orders" "Orders" "One polynomial under several monomial orders",
    Basis "basis" "Result only" "The reduced Gröbner basis, without the steps",
    Check "check" "Is this a Gröbner basis?" "Buchberger’s criterion for a given list, pair by pair",
    Fan "fan" "Gröbner fan" "Every reduced basis of an ideal in two variables",
    Compare "compare" "Compare" "The work under several orders, strategies and criteria",
    Matrix "matrix" "Macaulay matrix" "A basis by Gaussian elimination on multiples of the generators",
    F4 "f4" "F4" "Many pairs at once, as the rows of one matrix",
    Signatures "signatures" "Signatures" "The idea of F5: drop a pair before it reduces to zero",
    Member "member" "Is f in the ideal?" "The normal form, a certificate, and the radical",
    Solve "solve" "What are the solutions?" "Every solution with its multiplicity, and a picture",
    Quotient "quotient" "How large is the quotient ring?" "Standard monomials, multiplication and the Hilbert function",
    Eliminate "eliminate" "What follows without these variables?" "Elimination",
    Image "image" "What is the image of this map?" "Implicit equations of a curve or a surface",
    Invert "invert" "Does this map have an inverse?" "The inverse of a polynomial map",
    Ideals "ideals" "How do ideals combine or split?" "Equality, sum, product, intersection, quotient, saturation and pieces",
    Values "values" "What happens at these values?" "Numbers for the parameters, in the general basis and afresh",
    Cases "cases" "Which values are special?" "A basis for every value of the parameters, case by case",
}

impl Tool {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL
            .iter()
            .copied()
            .find(|tool| tool.name().eq_ignore_ascii_case(name))
    }

    pub fn has_steps(self) -> bool {
        self != Self::Basis
    }

    pub fn has_pairs(self) -> bool {
        matches!(self, Self::Steps | Self::Check)
    }

    /// Whether a student can do its steps by hand.
    pub fn has_turns(self) -> bool {
        matches!(self, Self::Steps | Self::Divide)
    }

    /// Whether it says what a basis is for, and opens at its answer.
    pub fn is_application(self) -> bool {
        self as usize >= Self::Member as usize
    }

    /// Whether its steps arrive ready to be shown, as [`RenderedStep`](crate::trace::RenderedStep)s.
    pub fn is_told(self) -> bool {
        self as usize >= Self::Matrix as usize
    }

    /// False for a setting that only other tools have.
    pub fn reads(self, key: Key) -> bool {
        match key {
            Key::F => matches!(self, Self::Divide | Self::Orders | Self::Member),
            Key::Congruent => self == Self::Member,
            Key::Other | Key::Op => self == Self::Ideals,
            Key::Map | Key::To => matches!(self, Self::Image | Self::Invert),
            Key::Drop => self == Self::Eliminate,
            Key::Degree => self == Self::Matrix,
            Key::Values => self == Self::Values,
            Key::Sweep => self == Self::Quotient,
            Key::Window | Key::Curves => {
                matches!(self, Self::Solve | Self::Eliminate | Self::Image)
            }
            Key::At => self == Self::Image,
            Key::Target => matches!(self, Self::Steps | Self::Basis),
            _ => true,
        }
    }

    /// The settings that hold its polynomials, with what the editor calls them.
    pub fn texts(self) -> &'static [(Key, &'static str)] {
        const IDEAL: (Key, &str) = (Key::Ideal, "Polynomials");
        match self {
            Self::Divide => &[(Key::F, "Dividend"), IDEAL],
            Self::Orders => &[(Key::F, "Polynomial to sort")],
            Self::Member => &[
                (Key::F, "Polynomial to test"),
                IDEAL,
                (Key::Congruent, "Another, to test for congruence (optional)"),
            ],
            Self::Image => &[
                (Key::Map, "Coordinates of the map"),
                (Key::Ideal, "Equations of its domain (optional)"),
            ],
            Self::Invert => &[(Key::Map, "Coordinates of the map")],
            Self::Ideals => &[IDEAL, (Key::Other, "Second ideal")],
            _ => &[IDEAL],
        }
    }

    pub fn has_f(self) -> bool {
        self.reads(Key::F)
    }

    pub fn has_map(self) -> bool {
        self.reads(Key::Map)
    }

    /// A script for another system finds the basis of an ideal, and some tools are about none.
    pub fn has_script(self) -> bool {
        self != Self::Orders && !self.has_map()
    }

    /// Whether a course's conventions can change its steps.
    pub fn has_conventions(self) -> bool {
        !matches!(self, Self::Basis | Self::Compare) && !self.is_told()
    }

    /// The step that it opens at when none is named.
    pub fn first_step(self) -> &'static str {
        if self == Self::Compare || self.is_application() {
            "end"
        } else {
            "0"
        }
    }
}
