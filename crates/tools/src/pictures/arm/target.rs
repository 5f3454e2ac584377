//! The arm's lengths and its target, which the reader moves.

use document::figure::{Point, View, point};

/// One of the two views: its centre, and the radius of the arm's reach in it.
#[derive(Clone, Copy)]
pub(super) struct Disc {
    pub centre: Point,
    pub radius: f64,
}

pub(super) const SIDE_VIEW: Disc = Disc {
    centre: point(112.0, 150.0),
    radius: 92.0,
};

pub(super) const TOP_VIEW: Disc = Disc {
    centre: point(296.0, 150.0),
    radius: 52.0,
};

/// The values of the parameters.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Arm {
    pub(super) upper_arm: f64,
    pub(super) forearm: f64,
    pub(super) x: f64,
    pub(super) y: f64,
    pub(super) z: f64,
}

impl Arm {
    /// From the values of the parameters, in their order.
    pub fn new([upper_arm, forearm, x, y, z]: [f64; 5]) -> Self {
        Self {
            upper_arm,
            forearm,
            x,
            y,
            z,
        }
    }

    pub fn values(self) -> [f64; 5] {
        [self.upper_arm, self.forearm, self.x, self.y, self.z]
    }

    pub fn of(view: &View) -> Self {
        let values = view.target[..].try_into();
        Self::new(values.unwrap_or([3.0, 2.0, 2.0, 2.5, 2.0]))
    }

    /// As a link has it.
    pub fn setting(self) -> String {
        // Adding 0 turns -0 into 0.
        let rounded = |value: f64| (value * 100.0).round() / 100.0 + 0.0;
        let values = self.values().map(|value| rounded(value).to_string());
        values.join(",")
    }

    pub(super) fn reach(self) -> f64 {
        (self.upper_arm.abs() + self.forearm.abs()).max(0.1)
    }

    /// Whether a point of the figure belongs to the view from above.
    pub fn is_in_top_view(at: Point) -> bool {
        at.x > 232.0
    }

    /// With the target dragged to a point of one view.
    #[must_use]
    pub fn aimed(self, at: Point, from_above: bool) -> Self {
        let Disc { centre, radius } = if from_above { TOP_VIEW } else { SIDE_VIEW };
        let length = |offset: f64| (offset / radius).clamp(-1.2, 1.2) * self.reach();
        let across = length(at.x - centre.x);
        let up = length(centre.y - at.y);
        if from_above {
            return Self {
                x: across,
                y: up,
                ..self
            };
        }
        // The target keeps its direction, so it must not pass through the axis.
        let distance = across.max(0.02 * self.reach());
        let (sin, cos) = self.y.atan2(self.x).sin_cos();
        Self {
            x: distance * cos,
            y: distance * sin,
            z: up,
            ..self
        }
    }

    /// Where a point of the arm's plane lies in a view.
    pub(super) fn locate(self, view: Disc, across: f64, up: f64) -> Point {
        view.centre + point(across, -up) * (view.radius / self.reach())
    }
}
