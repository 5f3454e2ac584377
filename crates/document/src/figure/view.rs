//! Which part of a picture is looked at, and from where.

/// The settings that change nothing but the picture. So a bad one is ignored.
#[derive(Clone, Debug, PartialEq)]
pub struct View {
    /// One to three variables.
    pub axes: Vec<usize>,
    /// Whether the reader chose them. If not, a staircase may take others.
    pub has_chosen_axes: bool,
    /// An exponent for every variable, or `None` to cut through the monomial of the step.
    pub slice: Option<Vec<u32>>,
    pub rotation: Rotation,
    /// The degree up to which standard monomials are counted.
    pub sweep: u32,
    /// The numbers of the setting, which a [`Plot`](super::Plot) makes sense of.
    pub window: Vec<f64>,
    pub shows_basis: bool,
    /// The parameter of a path's moving point.
    pub at: f64,
    /// The name of a picture to draw in place of the staircase, or nothing.
    pub picture: String,
    /// The numbers that aim the robot arm.
    pub target: Vec<f64>,
    /// Whether the page paints the surfaces itself.
    pub is_shaded: bool,
}

impl View {
    pub const LONGEST_SWEEP: u32 = 10;
}

/// In degrees.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rotation {
    pub around: i32,
    pub above: i32,
}

impl Default for Rotation {
    fn default() -> Self {
        Self {
            around: 35,
            above: 24,
        }
    }
}

impl Rotation {
    #[must_use]
    pub fn by(self, around: i32, above: i32) -> Self {
        Self {
            around: self.around.saturating_add(around).rem_euclid(360),
            above: self.above.saturating_add(above).clamp(0, 90),
        }
    }

    /// The directions to the right, upwards, and towards the eye.
    pub fn frame(self) -> [[f64; 3]; 3] {
        let (sin_around, cos_around) = f64::from(self.around).to_radians().sin_cos();
        let (sin_above, cos_above) = f64::from(self.above).to_radians().sin_cos();
        let right = [-sin_around, cos_around, 0.0];
        let up = [-cos_around * sin_above, -sin_around * sin_above, cos_above];
        let eye = [cos_around * cos_above, sin_around * cos_above, sin_above];
        [right, up, eye]
    }

    pub fn setting(self) -> String {
        if self == Self::default() {
            String::new()
        } else {
            format!("{},{}", self.around, self.above)
        }
    }
}
