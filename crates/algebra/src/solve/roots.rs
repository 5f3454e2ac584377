//! The complex roots of a squarefree polynomial, each in a box that is proved to contain it and no
//! other.
//!
//! Aberth's iteration moves all approximations at once, in integers that count units of a power
//! of 2:
//!
//! ```text
//! until they stop moving, for each approximation z:
//!     w := p(z) / p′(z)
//!     z := z − w / (1 − Σ w / (z − other))
//! if the boxes about them overlap or are too large: double the precision, and go on
//! ```
//!
//! Within n·|p(z)/p′(z)| of any z lies a root, so if these n discs are disjoint, each contains
//! exactly one. See Bini, "Numerical computation of polynomial zeros by means of Aberth's method".

use num_bigint::BigInt;
use num_complex::{Complex, Complex64};
use num_traits::{FromPrimitive, Signed, ToPrimitive, Zero};

use crate::{Interrupt, Meter};

type Point = Complex<BigInt>;

/// A square. The centre is real exactly if the root is.
#[derive(Clone, Debug, Default)]
pub struct Enclosure {
    pub centre: Point,
    radius: BigInt,
}

impl Enclosure {
    /// Two units cover both the error of the centre and its rounding.
    fn around(centre: Point) -> Self {
        Self {
            centre,
            radius: BigInt::from(2),
        }
    }

    /// Encloses this plus `weight` times `other`.
    pub fn plus(&self, weight: i64, other: &Self) -> Self {
        Self {
            centre: &self.centre + other.centre.scale(weight.into()),
            radius: &self.radius + &other.radius * weight.abs(),
        }
    }

    pub fn distance(&self, other: &Self) -> BigInt {
        size(&(&self.centre - &other.centre))
    }

    pub fn meets(&self, other: &Self) -> bool {
        self.distance(other) <= &self.radius + &other.radius
    }

    fn mirrored(&self) -> Self {
        Self {
            centre: self.centre.conj(),
            radius: self.radius.clone(),
        }
    }
}

/// The larger of the two parts.
fn size(z: &Point) -> BigInt {
    z.re.abs().max(z.im.abs())
}

/// z times 2 to a power.
fn shifted(z: &Point, by: i64) -> Point {
    let shift = |part: &BigInt| if by < 0 { part >> -by } else { part << by };
    Complex::new(shift(&z.re), shift(&z.im))
}

/// z as a double times 2 to a power.
fn rounded(z: &Point) -> (Complex64, i32) {
    let exponent = z.re.bits().max(z.im.bits()).saturating_sub(60);
    let round = |part: &BigInt| (part >> exponent).to_f64().unwrap_or(0.0);
    (Complex::new(round(&z.re), round(&z.im)), exponent as i32)
}

/// The reverse of [`rounded`].
fn exact(z: Complex64, exponent: i64) -> Point {
    let units = |part: f64| BigInt::from_f64(part * 2f64.powi(60)).unwrap_or_default();
    shifted(&Complex::new(units(z.re), units(z.im)), exponent - 60)
}

fn log2(z: &Point) -> f64 {
    let (digits, exponent) = rounded(z);
    digits.norm().log2() + f64::from(exponent)
}

/// For a polynomial that is linear or has no root 0, in units of 2 to the power −`bits`.
pub fn enclose(
    polynomial: &[BigInt],
    bits: u64,
    meter: &Meter,
) -> Result<Vec<Enclosure>, Interrupt> {
    if let [constant, lead] = polynomial {
        let root = -(constant << bits) / lead;
        return Ok(vec![Enclosure::around(root.into())]);
    }
    let mut run = Aberth::new(polynomial, bits, meter);
    loop {
        run.iterate()?;
        let extra_bits = run.precision - bits as i64;
        if let Some(upper_roots) = run.proved_roots(extra_bits)? {
            return Ok(with_conjugates(&upper_roots, extra_bits));
        }
        for z in &mut run.points {
            *z = shifted(z, run.precision);
        }
        run.precision *= 2;
    }
}

/// Boxes for these roots and their conjugates, without the extra bits.
fn with_conjugates(upper_roots: &[Point], extra_bits: i64) -> Vec<Enclosure> {
    let mut enclosures = Vec::new();
    let mut conjugates = Vec::new();
    for z in upper_roots {
        // A root that is not real must not seem so.
        let imaginary = (&z.im >> extra_bits).max(z.im.signum());
        let enclosure = Enclosure::around(Complex::new(&z.re >> extra_bits, imaginary));
        if !z.im.is_zero() {
            conjugates.push(enclosure.mirrored());
        }
        enclosures.push(enclosure);
    }
    enclosures.extend(conjugates);
    enclosures
}

struct StartingPoint {
    angle: f64,
    /// To base 2.
    log_size: f64,
}

/// On circles whose sizes the Newton polygon suggests.
fn starting_points(polynomial: &[BigInt]) -> Vec<StartingPoint> {
    let heights: Vec<f64> = polynomial
        .iter()
        .map(|coefficient| log2(&coefficient.clone().into()))
        .collect();
    let mut points = Vec::new();
    while points.len() + 1 < heights.len() {
        let from = points.len();
        let slope = |to: usize| (heights[to] - heights[from]) / (to - from) as f64;
        let to = (from + 1..heights.len())
            .max_by(|&a, &b| slope(a).total_cmp(&slope(b)))
            .expect("one is left");
        for i in 0..to - from {
            points.push(StartingPoint {
                angle: std::f64::consts::TAU * i as f64 / (to - from) as f64 + 0.7 + from as f64,
                log_size: -slope(to),
            });
        }
    }
    points
}

struct Aberth<'a> {
    polynomial: &'a [BigInt],
    derivative: Vec<BigInt>,
    /// Points count in units of 2 to minus this power.
    precision: i64,
    points: Vec<Point>,
    meter: &'a Meter<'a>,
}

struct Evaluation {
    /// p(z).
    value: Point,
    /// p′(z).
    slope: Point,
    /// A bound on the rounding error of either.
    error: BigInt,
}

impl<'a> Aberth<'a> {
    fn new(polynomial: &'a [BigInt], bits: u64, meter: &'a Meter<'a>) -> Self {
        let starts = starting_points(polynomial);
        let smallest = starts
            .iter()
            .map(|start| start.log_size)
            .fold(0.0, f64::min);
        let precision = bits as i64 + 32 - smallest as i64;
        let mut points = Vec::new();
        for StartingPoint { angle, log_size } in starts {
            let digits = Complex::from_polar(log_size.fract().exp2(), angle);
            points.push(exact(digits, log_size as i64 + precision));
        }
        let derivative = (1..polynomial.len())
            .map(|power| &polynomial[power] * power)
            .collect();
        Self {
            polynomial,
            derivative,
            precision,
            points,
            meter,
        }
    }

    fn horner(&self, coefficients: &[BigInt], z: &Point) -> Point {
        let mut sum = Point::zero();
        for coefficient in coefficients.iter().rev() {
            sum = shifted(&(sum * z), -self.precision) + (coefficient << self.precision);
        }
        sum
    }

    fn evaluate(&self, z: &Point) -> Result<Evaluation, Interrupt> {
        let value = self.horner(self.polynomial, z);
        let slope = self.horner(&self.derivative, z);
        let count = self.polynomial.len() as f64;
        let words = |point: &Point| 1 + size(point).bits() / 256;
        self.meter
            .spend(count as u64 * (80 + 8 * words(&slope) * words(z)))?;
        let growth = count * (log2(z) - self.precision as f64).max(0.0) + count.log2();
        Ok(Evaluation {
            value,
            slope,
            error: BigInt::from(8) << growth.ceil() as u64,
        })
    }

    /// Goes on until rounding hides what is left of the error, or more precision may be what is
    /// lacking.
    fn iterate(&mut self) -> Result<(), Interrupt> {
        let mut moving: Vec<usize> = (0..self.points.len()).collect();
        for _ in 0..self.precision {
            for place in std::mem::take(&mut moving) {
                let z = &self.points[place];
                let at = self.evaluate(z)?;
                if size(&at.value) > &at.error + (size(&at.slope) >> (self.precision - 3)) {
                    self.points[place] = z - self.correction(z, &at);
                    moving.push(place);
                }
            }
        }
        Ok(())
    }

    /// Newton's step from `z`, turned away from the other points.
    fn correction(&self, z: &Point, at: &Evaluation) -> Point {
        let (value, value_exponent) = rounded(&at.value);
        let (slope, slope_exponent) = rounded(&at.slope);
        let newton = value / slope;
        let exponent = i64::from(value_exponent - slope_exponent) + self.precision;
        let mut repulsion = Complex64::zero();
        for other in self.points.iter().filter(|&other| other != z) {
            let (gap, gap_exponent) = rounded(&(z - other));
            let scale = (exponent - i64::from(gap_exponent)).clamp(-800, 300);
            repulsion += newton / gap * (scale as f64).exp2();
        }
        let mut step = newton / (1.0 - repulsion);
        if !step.norm().is_normal() {
            step = Complex::i();
        }
        let log = step.norm().log2().floor();
        exact(step / log.exp2(), exponent + log as i64)
    }

    /// A box about `z` that contains a root, unless p′(z) may be 0.
    fn box_about(&self, z: &Point) -> Result<Option<Enclosure>, Interrupt> {
        let at = self.evaluate(z)?;
        let least_slope = size(&at.slope) - &at.error;
        if !least_slope.is_positive() {
            return Ok(None);
        }
        let largest_value = at.value.l1_norm() + at.error;
        Ok(Some(Enclosure {
            centre: z.clone(),
            radius: (largest_value << self.precision) * self.points.len() / least_slope + 1,
        }))
    }

    /// The real roots and those above the axis, if each is known to within 2 to the power
    /// `extra_bits`, and it is known which of them are real.
    fn proved_roots(&self, extra_bits: i64) -> Result<Option<Vec<Point>>, Interrupt> {
        let mut boxes = Vec::new();
        for z in &self.points {
            let Some(enclosure) = self.box_about(z)? else {
                return Ok(None);
            };
            boxes.push(enclosure);
        }
        let mut upper_roots = Vec::new();
        for (place, enclosure) in boxes.iter().enumerate() {
            let Enclosure { centre, radius } = enclosure;
            if radius.bits() as i64 > extra_bits || meets_another(enclosure, &boxes, place) {
                return Ok(None);
            }
            if centre.im.abs() <= *radius {
                // If the mirror image of a box meets no other, its root is its own conjugate.
                if meets_another(&enclosure.mirrored(), &boxes, place) {
                    return Ok(None);
                }
                upper_roots.push(centre.re.clone().into());
            } else if centre.im.is_positive() {
                upper_roots.push(centre.clone());
            }
        }
        Ok(Some(upper_roots))
    }
}

/// Whether `enclosure` meets any of `boxes` but the one in the place `except`.
fn meets_another(enclosure: &Enclosure, boxes: &[Enclosure], except: usize) -> bool {
    (0..boxes.len()).any(|place| place != except && enclosure.meets(&boxes[place]))
}
