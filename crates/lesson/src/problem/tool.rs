//! The questions that Staircase can answer.

use serde::{Deserialize, Serialize};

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
}

impl Tool {
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|tool| tool.name().eq_ignore_ascii_case(name))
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

    /// Whether it reads the setting `f`.
    pub fn has_f(self) -> bool {
        matches!(self, Self::Divide | Self::Orders)
    }

    /// Whether a course's conventions can change its steps.
    pub fn has_conventions(self) -> bool {
        !matches!(self, Self::Basis | Self::Compare)
    }

    /// The step that it opens at when none is named.
    pub fn first_step(self) -> &'static str {
        if self == Self::Compare { "end" } else { "0" }
    }
}
