//! What a shape stands for. Each renderer decides how that looks.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Paint {
    Grid,
    Axis,
    Tick,
    /// The region of the ideal, and its boundary.
    Ideal,
    Edge,
    /// What the newest element has covered.
    New,
    /// A lattice point outside the ideal, and one inside.
    Standard,
    Inside,
    Corner,
    CornerLabel,
    /// The multiples of one leading monomial, seen only while its element is pointed at.
    Cone,
    Lcm,
    /// A term of the running polynomial that a leading monomial divides, and one that none does.
    Term,
    RemainderTerm,
    TermFrame,
    Cancelled,
    /// From the cancelled term to those that replace it.
    Slide,
    /// From a point in space down to the floor.
    Plumb,
    /// A cube's face, by the axis at right angles to it; `fade` grows in an endless direction.
    Face {
        axis: usize,
        fade: usize,
    },
    /// A face of a cube that the newest element has removed.
    Ghost,
    /// A corner that cubes hide.
    HiddenCorner,
    /// The path of an order.
    Route,
    /// A label in full ink.
    Heading,
    /// A cone of the fan.
    Sector,
    ChosenSector,
    /// In a chart, the pairs that added an element, and those that reduced to zero.
    Bar,
    WastedBar,
    /// What the Hilbert function has counted so far.
    Counted,
    /// The zeros of a polynomial in the plane, and a cross-section of those in space.
    Curve,
    Wire,
    /// A parametrised curve.
    Track,
    Solution,
    /// A label that stays legible on any ground.
    Name,
    /// A part of the robot arm.
    Limb,
}

impl Paint {
    /// The CSS classes.
    pub fn class(self) -> String {
        let class = match self {
            Self::Grid => "grid",
            Self::Axis => "axis",
            Self::Tick => "tick",
            Self::Ideal => "ideal",
            Self::Edge => "edge",
            Self::New => "new",
            Self::Standard => "standard",
            Self::Inside => "inside",
            Self::Corner => "corner",
            Self::CornerLabel => "corner-label",
            Self::Cone => "cone",
            Self::Lcm => "lcm",
            Self::Term => "term",
            Self::RemainderTerm => "remainder-term",
            Self::TermFrame => "term framing",
            Self::Cancelled => "cancelled",
            Self::Slide => "slide",
            Self::Plumb => "plumb",
            Self::Face { axis, fade } => return format!("face side-{axis} fade-{fade}"),
            Self::Ghost => "ghost",
            Self::HiddenCorner => "hidden-corner",
            Self::Route => "route",
            Self::Heading => "heading",
            Self::Sector => "sector",
            Self::ChosenSector => "sector chosen",
            Self::Bar => "gain",
            Self::WastedBar => "waste",
            Self::Counted => "counted",
            Self::Curve => "curve",
            Self::Wire => "wire",
            Self::Track => "track",
            Self::Solution => "solution",
            Self::Name => "name",
            Self::Limb => "limb",
        };
        class.to_owned()
    }
}
