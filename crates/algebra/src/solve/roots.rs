//! The complex roots of a squarefree polynomial, each in a box that is proved to hold it and no other.
//!
//! Aberth's iteration moves all approximations at once, in integers that count units of a power of 2.
//! Within n·|p(z)/p′(z)| of any z lies a root, so if these n discs are disjoint, each holds exactly one.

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

fn size(z: &Point) -> BigInt {
    z.re.abs().max(z.im.abs())
}

fn shifted(z: &Point, by: i64) -> Point {
    let shift = |part: &BigInt| if by < 0 { part >> -by } else { part << by };
    Complex::new(shift(&z.re), shift(&z.im))
}

/// A double and a power of 2.
fn rounded(z: &Point) -> (Complex64, i32) {
    let exponent = z.re.bits().max(z.im.bits()).saturating_sub(60);
    let [re, im] = [&z.re, &z.im].map(|part| (part >> exponent).to_f64().unwrap_or(0.0));
    (Complex::new(re, im), exponent as i32)
}

fn exact(z: Complex64, exponent: i64) -> Point {
    let [re, im] =
        [z.re, z.im].map(|part| BigInt::from_f64(part * 2f64.powi(60)).unwrap_or_default());
    shifted(&Complex::new(re, im), exponent - 60)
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
    let radius = BigInt::from(2);
    if let [constant, lead] = polynomial {
        return Ok(vec![Enclosure {
            centre: (-(constant << bits) / lead).into(),
            radius,
        }]);
    }
    let circles = starting_points(polynomial);
    let smallest = circles.iter().map(|(_, log)| *log).fold(0.0, f64::min);
    let precision = bits as i64 + 32 - smallest as i64;
    let place = |&(angle, log): &(f64, f64)| {
        exact(
            Complex::from_polar(log.fract().exp2(), angle),
            log as i64 + precision,
        )
    };
    let derivative = polynomial
        .iter()
        .enumerate()
        .skip(1)
        .map(|(power, c)| c * power)
        .collect();
    let mut run = Aberth {
        polynomial,
        derivative,
        precision,
        points: circles.iter().map(place).collect(),
        meter,
    };
    loop {
        run.settle()?;
        let spare = run.precision - bits as i64;
        if let Some(upper) = run.proved(spare)? {
            let coarse = |centre: &Point| {
                // A root that is not real must not seem so.
                let im = (&centre.im >> spare).max(centre.im.signum());
                Enclosure {
                    centre: Complex::new(&centre.re >> spare, im),
                    radius: radius.clone(),
                }
            };
            let mirrors: Vec<Enclosure> = upper
                .iter()
                .filter(|z| !z.im.is_zero())
                .map(|z| coarse(z).mirrored())
                .collect();
            return Ok(upper.iter().map(coarse).chain(mirrors).collect());
        }
        run.points = run
            .points
            .iter()
            .map(|z| shifted(z, run.precision))
            .collect();
        run.precision *= 2;
    }
}

/// Angles, and logarithms of sizes that the Newton polygon suggests (Bini).
fn starting_points(polynomial: &[BigInt]) -> Vec<(f64, f64)> {
    let heights: Vec<f64> = polynomial.iter().map(|c| log2(&c.clone().into())).collect();
    let mut points = Vec::new();
    while points.len() + 1 < heights.len() {
        let from = points.len();
        let slope = |to: usize| (heights[to] - heights[from]) / (to - from) as f64;
        let to = (from + 1..heights.len())
            .max_by(|&a, &b| slope(a).total_cmp(&slope(b)))
            .expect("one is left");
        let angle =
            |k: usize| std::f64::consts::TAU * k as f64 / (to - from) as f64 + 0.7 + from as f64;
        points.extend((0..to - from).map(|k| (angle(k), -slope(to))));
    }
    points
}

struct Aberth<'a> {
    polynomial: &'a [BigInt],
    derivative: Vec<BigInt>,
    precision: i64,
    points: Vec<Point>,
    meter: &'a Meter<'a>,
}

impl Aberth<'_> {
    /// p(z) and p′(z), and a bound on the rounding error of either.
    fn evaluate(&self, z: &Point) -> Result<([Point; 2], BigInt), Interrupt> {
        let horner = |coefficients: &[BigInt]| {
            coefficients.iter().rev().fold(Point::zero(), |sum, c| {
                shifted(&(sum * z), -self.precision) + (c << self.precision)
            })
        };
        let (values, count) = (
            [horner(self.polynomial), horner(&self.derivative)],
            self.polynomial.len() as f64,
        );
        let words = |bits: u64| 1 + bits / 256;
        self.meter.spend(
            count as u64 * (80 + 8 * words(size(&values[1]).bits()) * words(size(z).bits())),
        )?;
        let growth = count * (log2(z) - self.precision as f64).max(0.0) + count.log2();
        Ok((values, BigInt::from(8) << growth.ceil() as u64))
    }

    /// Iterates until rounding hides what is left of the error, or more precision may be what is lacking.
    fn settle(&mut self) -> Result<(), Interrupt> {
        let mut moving: Vec<usize> = (0..self.points.len()).collect();
        for _ in 0..self.precision {
            for place in std::mem::take(&mut moving) {
                let z = &self.points[place];
                let ([value, slope], error) = self.evaluate(z)?;
                if size(&value) <= error + (size(&slope) >> (self.precision - 3)) {
                    continue;
                }
                let ((above, raised), (below, lowered)) = (rounded(&value), rounded(&slope));
                let (newton, exponent) =
                    (above / below, i64::from(raised - lowered) + self.precision);
                let pull = |other: &Point| {
                    let (gap, own) = rounded(&(z - other));
                    newton / gap * ((exponent - i64::from(own)).clamp(-800, 300) as f64).exp2()
                };
                let step = newton
                    / (1.0
                        - self
                            .points
                            .iter()
                            .filter(|other| *other != z)
                            .map(pull)
                            .sum::<Complex64>());
                let (step, log) = if step.norm().is_normal() {
                    (step, step.norm().log2().floor())
                } else {
                    (Complex::i(), 0.0)
                };
                self.points[place] = z - exact(step / log.exp2(), exponent + log as i64);
                moving.push(place);
            }
        }
        Ok(())
    }

    /// The real roots and those above the axis, if each is known to within 2 to the power `spare`, and which it is.
    fn proved(&self, spare: i64) -> Result<Option<Vec<Point>>, Interrupt> {
        let mut boxes = Vec::new();
        for z in &self.points {
            let ([value, slope], error) = self.evaluate(z)?;
            let least_slope = size(&slope) - &error;
            if !least_slope.is_positive() {
                return Ok(None);
            }
            let radius =
                ((value.l1_norm() + error) << self.precision) * self.points.len() / least_slope + 1;
            boxes.push(Enclosure {
                centre: z.clone(),
                radius,
            });
        }
        let mut upper = Vec::new();
        for (place, own) in boxes.iter().enumerate() {
            let is_alone = |own: &Enclosure| {
                boxes
                    .iter()
                    .enumerate()
                    .all(|(at, other)| at == place || !own.meets(other))
            };
            // If the mirror image of a box meets no other, its root is its own conjugate.
            let touches_axis = own.centre.im.abs() <= own.radius;
            if own.radius.bits() as i64 > spare
                || !is_alone(own)
                || (touches_axis && !is_alone(&own.mirrored()))
            {
                return Ok(None);
            }
            upper.extend(if touches_axis {
                Some(own.centre.re.clone().into())
            } else {
                own.centre.im.is_positive().then(|| own.centre.clone())
            });
        }
        Ok(Some(upper))
    }
}
