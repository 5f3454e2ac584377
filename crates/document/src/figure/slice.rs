//! The part of the lattice of monomials that fits in a picture: up to three variables of it.

use algebra::Monomial;

/// The exponents on the axes of a slice. Those of axes that it lacks are 0.
pub type LatticePoint = [u32; 3];

pub fn divides(divisor: LatticePoint, multiple: LatticePoint) -> bool {
    (0..3).all(|axis| divisor[axis] <= multiple[axis])
}

pub(super) fn lcm(first: LatticePoint, second: LatticePoint) -> LatticePoint {
    std::array::from_fn(|axis| first[axis].max(second[axis]))
}

/// The monomials that agree with `base` in all but the variables of the axes.
#[derive(Clone, Debug, PartialEq)]
pub struct Slice {
    pub axes: Vec<usize>,
    /// Its exponents on the axes are 0.
    pub base: Monomial,
}

impl Slice {
    pub fn through(axes: &[usize], exponents: &[u32]) -> Self {
        Self {
            axes: axes.to_vec(),
            base: without_axes(axes, exponents),
        }
    }

    pub fn project(&self, monomial: &Monomial) -> LatticePoint {
        let mut projection = [0; 3];
        for (exponent, &variable) in projection.iter_mut().zip(&self.axes) {
            *exponent = monomial.exponents()[variable];
        }
        projection
    }

    /// Where a monomial is, if it lies in the slice.
    pub fn point_of(&self, monomial: &Monomial) -> Option<LatticePoint> {
        if without_axes(&self.axes, monomial.exponents()) == self.base {
            Some(self.project(monomial))
        } else {
            None
        }
    }

    /// Where a monomial's multiples begin in the slice, if any lie there.
    pub fn least_multiple(&self, monomial: &Monomial) -> Option<LatticePoint> {
        if without_axes(&self.axes, monomial.exponents()).divides(&self.base) {
            Some(self.project(monomial))
        } else {
            None
        }
    }

    pub fn monomial(&self, at: LatticePoint) -> Monomial {
        let mut exponents = self.base.exponents().to_vec();
        for (variable, exponent) in exponents.iter_mut().enumerate() {
            if let Some(axis) = self.axes.iter().position(|&shown| shown == variable) {
                *exponent = at[axis];
            }
        }
        Monomial::new(exponents)
    }

    /// A power of the variable of one axis.
    pub fn power(&self, axis: usize, exponent: u32) -> Monomial {
        Monomial::power(self.base.exponents().len(), self.axes[axis], exponent)
    }
}

/// The monomial with these exponents, but with 0 for the variables of the axes.
fn without_axes(axes: &[usize], exponents: &[u32]) -> Monomial {
    let exponents = exponents.iter().enumerate();
    Monomial::new(exponents.map(|(i, &exponent)| if axes.contains(&i) { 0 } else { exponent }))
}
