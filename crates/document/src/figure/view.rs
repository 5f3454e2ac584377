//! Which part of the lattice is looked at, and from where.

use algebra::Monomial;

/// The settings that change nothing but the picture. So a bad one is ignored.
#[derive(Clone, Debug, PartialEq)]
pub struct View {
    /// One to three variables.
    pub axes: Vec<usize>,
    /// An exponent for every variable, or `None` to cut through the monomial that the step is about.
    pub slice: Option<Vec<u32>>,
    pub turn: Rotation,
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

    pub fn setting(self) -> String {
        if self == Self::default() {
            String::new()
        } else {
            format!("{},{}", self.around, self.above)
        }
    }
}

impl View {
    pub const LONGEST_SWEEP: u32 = 10;
}

/// A point of a slice. Axes that it lacks are 0.
pub type LatticePoint = [u32; 3];

/// The monomials that agree with `base` in all but the variables of the axes.
#[derive(Clone, Debug, PartialEq)]
pub struct Slice {
    pub axes: Vec<usize>,
    /// Its exponents on the axes are 0.
    pub base: Monomial,
}

impl Slice {
    pub fn through(axes: &[usize], exponents: &[u32]) -> Self {
        let off_axis = |(variable, &exponent): (usize, &u32)| {
            if axes.contains(&variable) {
                0
            } else {
                exponent
            }
        };
        Self {
            axes: axes.to_vec(),
            base: Monomial::new(exponents.iter().enumerate().map(off_axis)),
        }
    }

    pub fn project(&self, monomial: &Monomial) -> LatticePoint {
        std::array::from_fn(|axis| {
            self.axes
                .get(axis)
                .map_or(0, |&variable| monomial.exponents()[variable])
        })
    }

    /// Where a monomial is, if it lies in the slice.
    pub fn spot(&self, monomial: &Monomial) -> Option<LatticePoint> {
        (Self::through(&self.axes, monomial.exponents()).base == self.base)
            .then(|| self.project(monomial))
    }

    /// Where a monomial's multiples begin in the slice, if any lie there.
    pub fn shadow(&self, monomial: &Monomial) -> Option<LatticePoint> {
        Self::through(&self.axes, monomial.exponents())
            .base
            .divides(&self.base)
            .then(|| self.project(monomial))
    }

    pub fn monomial(&self, spot: LatticePoint) -> Monomial {
        let exponent = |(variable, &fixed): (usize, &u32)| {
            self.axes
                .iter()
                .position(|&axis| axis == variable)
                .map_or(fixed, |axis| spot[axis])
        };
        Monomial::new(self.base.exponents().iter().enumerate().map(exponent))
    }

    /// A power of the variable of one axis.
    pub fn power(&self, axis: usize, exponent: u32) -> Monomial {
        Monomial::power(self.base.exponents().len(), self.axes[axis], exponent)
    }
}

pub fn divides(a: LatticePoint, b: LatticePoint) -> bool {
    (0..3).all(|axis| a[axis] <= b[axis])
}
