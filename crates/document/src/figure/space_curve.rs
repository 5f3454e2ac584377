//! Follows a curve in space that is given by equations.
//!
//! Newton's method takes the points of a grid onto the curve. From each that is new, short steps
//! along the tangent, each corrected in the same way, go on until the curve closes or leaves the
//! ball.

use itertools::{Itertools, iproduct};

use super::real::RealPolynomial;
use super::window::{Window, length};

type Vector = [f64; 3];

/// Lengths are in units of the ball's radius.
const STEP: f64 = 0.02;
const MOST_STEPS: usize = 1_500;
const MOST_LINES: usize = 24;
const TOLERANCE: f64 = 1e-6;

/// Lines along the curve, as offsets in the window.
pub(super) fn trace(equations: &[RealPolynomial], window: &Window) -> Vec<Vec<Vector>> {
    let curve = Curve { equations, window };
    let mut lines: Vec<Vec<Vector>> = Vec::new();
    for (x, y, z) in iproduct!(-2..=2, -2..=2, -2..=2) {
        // A little off the planes and diagonals, where gradients often vanish.
        let seed = [
            f64::from(x) + 0.13,
            f64::from(y) + 0.29,
            f64::from(z) - 0.07,
        ];
        let Some(start) = curve.nearest(scaled(seed, 0.36), 30) else {
            continue;
        };
        let is_known = |point: &Vector| distance(*point, start) < 1.5 * STEP;
        if length(start) > 1.0 || lines.iter().flatten().any(is_known) {
            continue;
        }
        let tangent = curve.tangent(start);
        let mut line = curve.follow(start, scaled(tangent, -1.0));
        line.reverse();
        line.extend(curve.follow(start, tangent));
        lines.push(line);
        if lines.len() == MOST_LINES {
            break;
        }
    }
    lines
}

struct Curve<'a> {
    equations: &'a [RealPolynomial],
    window: &'a Window,
}

impl Curve<'_> {
    /// For each equation, the unit normal of its surface and the distance to it.
    fn planes(&self, offset: Vector) -> Vec<(Vector, f64)> {
        let place = self.window.place(offset);
        let mut planes = Vec::new();
        for f in self.equations {
            let gradient = scaled(f.gradient_at(place), self.window.half);
            let size = length(gradient);
            if size > 0.0 {
                planes.push((scaled(gradient, 1.0 / size), f.at(place) / size));
            }
        }
        planes
    }

    /// By least squares, damped so that it does not slide along the curve.
    fn nearest(&self, mut point: Vector, rounds: usize) -> Option<Vector> {
        for _ in 0..rounds {
            let planes = self.planes(point);
            if planes.iter().all(|(_, gap)| gap.abs() < TOLERANCE) {
                return Some(point);
            }
            let mut rows = [[1e-4, 0.0, 0.0], [0.0, 1e-4, 0.0], [0.0, 0.0, 1e-4]];
            let mut right = [0.0; 3];
            for (normal, gap) in planes {
                for (row, part) in rows.iter_mut().zip(normal) {
                    *row = plus(*row, scaled(normal, part));
                }
                right = plus(right, scaled(normal, -gap));
            }
            point = plus(point, solve(rows, right));
        }
        None
    }

    /// Across the two normals that differ most.
    fn tangent(&self, point: Vector) -> Vector {
        let planes = self.planes(point);
        let crossings = planes
            .iter()
            .tuple_combinations()
            .map(|(a, b)| cross(a.0, b.0));
        let best = crossings.max_by(|a, b| length(*a).total_cmp(&length(*b)));
        best.map_or([0.0; 3], |tangent| scaled(tangent, 1.0 / length(tangent)))
    }

    fn follow(&self, start: Vector, mut direction: Vector) -> Vec<Vector> {
        let mut line = vec![start];
        let mut point = start;
        while line.len() < MOST_STEPS && length(point) <= 1.0 {
            let guess = plus(point, scaled(direction, STEP));
            // A long correction has jumped to another branch, or turned back at a cusp.
            let Some(next) = self
                .nearest(guess, 12)
                .filter(|&next| distance(next, guess) < 0.6 * STEP)
            else {
                break;
            };
            // The last step, and not the tangent, leads straight through a crossing.
            direction = scaled(plus(next, scaled(point, -1.0)), 1.0 / distance(next, point));
            point = next;
            line.push(point);
            if line.len() > 4 && distance(point, start) < STEP {
                line.push(start);
                break;
            }
        }
        line
    }
}

/// By Cramer's rule, for a symmetric matrix.
fn solve([a, b, c]: [Vector; 3], right: Vector) -> Vector {
    let volume = |u: Vector, v, w| (0..3).map(|axis| u[axis] * cross(v, w)[axis]).sum::<f64>();
    let parts = [
        volume(right, b, c),
        volume(a, right, c),
        volume(a, b, right),
    ];
    scaled(parts, 1.0 / volume(a, b, c))
}

fn plus(a: Vector, b: Vector) -> Vector {
    std::array::from_fn(|axis| a[axis] + b[axis])
}

fn scaled(a: Vector, factor: f64) -> Vector {
    a.map(|part| part * factor)
}

fn distance(a: Vector, b: Vector) -> f64 {
    length(plus(a, scaled(b, -1.0)))
}

fn cross([a, b, c]: Vector, [d, e, f]: Vector) -> Vector {
    [b * f - c * e, c * d - a * f, a * e - b * d]
}
