//! Where textbooks differ.

use serde::{Deserialize, Serialize};

/// The default is that of Cox, Little and O'Shea. None of them changes the reduced basis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Conventions {
    /// How an S-polynomial is scaled.
    pub scaling: Scaling,
    /// A new element is the remainder as it comes, and is not made monic.
    pub keeps_coefficients: bool,
    /// A division stops at the first term that cannot be divided.
    pub reduces_leads_only: bool,
}

/// The leading coefficient that both halves of S(f, g) are given.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Scaling {
    /// 1.
    #[default]
    Monic,
    /// LC(f)·LC(g), which brings in no fractions.
    Cross,
    /// LC(f).
    First,
}
