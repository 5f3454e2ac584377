//! What a figure is made of. Each renderer decides how a [`Paint`] looks.

use std::ops::{Add, Mul, Sub};

use crate::Label;

/// In the figure's units, with y downwards.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

pub const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        point(self.x * factor, self.y * factor)
    }
}

impl Point {
    pub fn length(self) -> f64 {
        self.x.hypot(self.y)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Shape {
    pub outline: Outline,
    pub paint: Paint,
    /// The element whose colour it takes, and with which it lights up.
    pub element: Option<usize>,
    /// On the page it grows out from here when it appears.
    pub origin: Option<Point>,
}

impl Shape {
    pub fn new(paint: Paint, outline: Outline) -> Self {
        Self {
            outline,
            paint,
            element: None,
            origin: None,
        }
    }

    pub fn of(self, element: usize) -> Self {
        Self {
            element: Some(element),
            ..self
        }
    }

    pub fn from(self, origin: Option<Point>) -> Self {
        Self { origin, ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Outline {
    Polygon(Vec<Point>),
    /// Several open paths.
    Lines(Vec<Vec<Point>>),
    /// Several circles of one radius.
    Dots(Vec<Point>, f64),
    /// At the middle of its height.
    Label(Point, Anchor, Label),
}

impl Outline {
    /// As SVG path data. A label has none.
    pub fn path(&self) -> String {
        let through = |points: &[Point]| {
            let moves = points
                .iter()
                .enumerate()
                .map(|(k, p)| format!("{}{:.1} {:.1}", if k == 0 { 'M' } else { 'L' }, p.x, p.y));
            moves.collect::<String>()
        };
        match self {
            Self::Polygon(points) => through(points) + "z",
            Self::Lines(lines) => lines.iter().map(|line| through(line)).collect(),
            Self::Dots(centres, r) => {
                let r = (r * 10.0).round() / 10.0;
                let arcs = format!("a{r} {r} 0 0 0 {0} 0a{r} {r} 0 0 0 -{0} 0z", 2.0 * r);
                centres
                    .iter()
                    .map(|p| format!("M{:.1} {:.1}{arcs}", p.x - r, p.y))
                    .collect()
            }
            Self::Label(..) => String::new(),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

impl Anchor {
    /// As SVG's `text-anchor`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Start => "start",
            Self::Middle => "middle",
            Self::End => "end",
        }
    }
}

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
    /// A cube's side, by the axis it faces; `fade` grows towards an endless direction.
    Face {
        axis: usize,
        fade: usize,
    },
    /// A side of a cube that the newest element has removed.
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
        match self {
            Self::Face { axis, fade } => format!("face side-{axis} fade-{fade}"),
            Self::CornerLabel => "corner-label".to_owned(),
            Self::RemainderTerm => "remainder-term".to_owned(),
            Self::ChosenSector => "sector chosen".to_owned(),
            Self::Bar => "gain".to_owned(),
            Self::WastedBar => "waste".to_owned(),
            Self::TermFrame => "term framing".to_owned(),
            Self::HiddenCorner => "hidden-corner".to_owned(),
            simple => format!("{simple:?}").to_lowercase(),
        }
    }
}
