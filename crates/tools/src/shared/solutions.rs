//! Finitely many complex solutions, as a list of points.

use algebra::quotient::Quotient;
use algebra::solve::{Solutions, Value, solve};
use algebra::{Interrupt, Meter, Order, Rationals, Ring, ideal, reduced_basis};
use document::{DisplayPolynomial, to_rational};
use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::field::DynField;
use crate::field::algebraic::over_extension;
use crate::limits::SOLUTIONS;

pub struct Solution<V> {
    /// A value for each variable.
    pub point: Vec<V>,
    pub multiplicity: u32,
}

/// The full branches of the tree.
pub fn solutions_of<V: Clone>(tree: &Solutions<V>) -> Vec<Solution<V>> {
    let mut solutions = Vec::new();
    for leaf in &tree.levels[0] {
        let mut point = Vec::new();
        for (variable, place) in tree.path(0, *leaf).into_iter().enumerate() {
            point.push(tree.values[variable][place].clone());
        }
        solutions.push(Solution {
            point,
            multiplicity: leaf.multiplicity,
        });
    }
    solutions
}

impl Solution<Value> {
    pub fn is_real(&self) -> bool {
        self.point.iter().all(Value::is_real)
    }

    pub fn real_parts(&self) -> Vec<f64> {
        self.point
            .iter()
            .map(|value| to_float(&value.parts[0]))
            .collect()
    }
}

/// A real or an imaginary part, in floating point.
pub fn to_float(part: &BigRational) -> f64 {
    part.to_f64().unwrap_or(f64::NAN)
}

/// The solutions, and the complex number that each number of the field is taken to be.
pub struct ComplexTree {
    pub tree: Solutions<Value>,
    pub numbers: Vec<Value>,
}

/// For equations in characteristic 0 with no parameters. It is `None` if there are no solutions,
/// and with too many the work is given up.
///
/// The field's numbers are solved for as further variables. Each is then taken to be the largest
/// real root of its minimal polynomial or, if there is none, the first root above the real axis.
pub fn complex_tree(
    ring: &Ring<DynField>,
    generators: &[DisplayPolynomial],
    meter: &Meter,
) -> Result<Option<ComplexTree>, Interrupt> {
    let (variables, generators) = with_numbers_as_variables(ring, generators);
    let joint = Ring::new(Rationals, variables, Order::Grevlex);
    let generators: Vec<_> = generators.iter().filter_map(to_rational).collect();
    let basis = reduced_basis(&joint, &joint.adopt(&generators), meter)?;
    if ideal::is_whole_ring(&basis) {
        return Ok(None);
    }
    let mut quotient = Quotient::new(&joint, &basis, SOLUTIONS).ok_or(Interrupt::Work)?;
    let mut tree = solve(&mut quotient, variables, meter)?;
    let mut numbers = Vec::new();
    for number in (ring.variables()..variables).rev() {
        let chosen = tree.values[number]
            .iter()
            .rposition(Value::is_real)
            .unwrap_or(0);
        numbers.insert(0, tree.fix_last(chosen));
    }
    Ok(Some(ComplexTree { tree, numbers }))
}

/// The real ones among the solutions of [`complex_tree`].
pub fn real_points(
    ring: &Ring<DynField>,
    generators: &[DisplayPolynomial],
    meter: &Meter,
) -> Result<Vec<Solution<Value>>, Interrupt> {
    let found = complex_tree(ring, generators, meter)?;
    let mut solutions = found.map_or(Vec::new(), |found| solutions_of(&found.tree));
    solutions.retain(Solution::is_real);
    Ok(solutions)
}

/// How many solutions can be listed. Over a larger field, their conjugates are found too.
pub fn most_solutions(field: &DynField) -> u64 {
    SOLUTIONS as u64 / field.extension.as_ref().map_or(1, |field| field.degree())
}

/// The number of variables, and the equations with the minimal polynomials added.
fn with_numbers_as_variables(
    ring: &Ring<DynField>,
    list: &[DisplayPolynomial],
) -> (usize, Vec<DisplayPolynomial>) {
    let Some(extension) = &ring.field().extension else {
        return (ring.variables(), list.to_vec());
    };
    let (own, list) = over_extension(extension, ring, list);
    let joint = own.joint_ring();
    (joint.variables(), own.joint_generators(&joint, &list))
}
