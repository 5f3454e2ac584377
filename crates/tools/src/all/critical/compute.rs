//! What the steps find.

use algebra::decomposition::minimal_primes;
use algebra::determinant::{jacobian, minors};
use algebra::monomial_ideal::count_standard;
use algebra::solve::Value;
use algebra::{Elimination, Interrupt, Order, Polynomial, Ring, ideal, reduced_basis};
use document::{DisplayPolynomial, Letter};
use num_bigint::BigUint;

use crate::context::DynContext;
use crate::field::DynField;
use crate::shared::offers::NamedRing;
use crate::shared::solutions::real_points;

const MULTIPLIER: Letter = Letter(&["lambda", "mu", "nu"]);

/// Equations in the problem's variables, and then in any multipliers.
pub struct Equations {
    /// Its order is grevlex.
    pub ring: Ring<DynField>,
    pub names: Vec<String>,
    pub list: Vec<DisplayPolynomial>,
}

impl Equations {
    pub fn named_ring(&self) -> NamedRing<'_> {
        NamedRing {
            ring: &self.ring,
            names: &self.names,
        }
    }

    /// In the problem's variables alone.
    fn plain(context: &DynContext, list: &[DisplayPolynomial]) -> Self {
        let ring = context.ring.reordered(Order::Grevlex);
        Self {
            list: ring.adopt(list),
            ring,
            names: context.setup.variables.clone(),
        }
    }

    fn solved(self, context: &DynContext) -> Result<System, Interrupt> {
        let basis = reduced_basis(&self.ring, &self.list, context.meter)?;
        let leads = Polynomial::leading_monomials(&basis);
        Ok(System {
            count: count_standard(&leads, self.ring.variables(), context.meter)?,
            basis,
            equations: self,
        })
    }
}

pub struct System {
    pub equations: Equations,
    pub basis: Vec<DisplayPolynomial>,
    /// Of its complex solutions with multiplicity, or `None` for infinitely many.
    pub count: Option<BigUint>,
}

impl System {
    pub fn is_empty(&self) -> bool {
        ideal::is_whole_ring(&self.basis)
    }
}

/// ∂f/∂x − λ₁·∂g₁/∂x − … for each variable x, and then the constraints.
pub fn lagrange_equations(context: &DynContext) -> Result<Equations, Interrupt> {
    let constraints = &context.setup.generators;
    let count = context.ring.variables();
    let ring = Ring::new(
        context.ring.field().clone(),
        count + constraints.len(),
        Order::Grevlex,
    );
    let mut names = context.setup.variables.clone();
    for place in 0..constraints.len() {
        names.push(match constraints.len() {
            1 => context.notation.letter(MULTIPLIER).text(),
            _ => context.notation.indexed(MULTIPLIER, place).text(),
        });
    }
    let constraints: Vec<_> = constraints.iter().map(|g| ring.moved(g, Some)).collect();
    let multipliers: Vec<_> = (count..ring.variables())
        .map(|place| ring.variable(place))
        .collect();
    let penalty = ring.dot(&multipliers, &constraints, context.meter)?;
    let lagrangian = ring.subtract(ring.moved(&context.f(), Some), &penalty, context.meter)?;
    let mut list: Vec<_> = (0..count)
        .map(|x| ring.derivative(&lagrangian, x))
        .collect();
    list.extend(constraints);
    Ok(Equations { ring, names, list })
}

pub struct SingularPoints {
    /// Whether each constraint lowers the dimension by one.
    pub are_independent: bool,
    pub system: System,
}

/// The solutions of the constraints at which their gradients have a lower rank than the
/// codimension of a component through the point.
pub fn singular_points(context: &DynContext) -> Result<SingularPoints, Interrupt> {
    let meter = context.meter;
    let constraints = Equations::plain(context, &context.setup.generators).solved(context)?;
    let Equations { ring, list, .. } = &constraints.equations;
    let gradients = jacobian(ring, list);
    let codimension = |basis: &[DisplayPolynomial]| {
        Ok::<_, Interrupt>(
            (ring.variables() as i32 - ideal::dimension(ring, basis, meter)?) as usize,
        )
    };
    let are_independent = constraints.is_empty() || codimension(&constraints.basis)? == list.len();
    let equations = if are_independent {
        [list.clone(), minors(ring, &gradients, list.len(), meter)?].concat()
    } else {
        let mut so_far = vec![ring.one()];
        for prime in minimal_primes(ring, list, meter)? {
            let low_rank = minors(ring, &gradients, codimension(&prime)?, meter)?;
            let on_component = reduced_basis(ring, &[prime, low_rank].concat(), meter)?;
            so_far = ideal::intersection(ring, &so_far, &on_component, meter)?;
        }
        so_far
    };
    Ok(SingularPoints {
        are_independent,
        system: Equations::plain(context, &equations).solved(context)?,
    })
}

/// The solutions of Lagrange's equations away from the singular points, where the multipliers
/// could take any values. Unless the constraints are independent, the multipliers are eliminated.
pub fn regular_points(
    context: &DynContext,
    mut equations: Equations,
    singular: Option<&System>,
    are_independent: bool,
) -> Result<System, Interrupt> {
    let ring = &equations.ring;
    if let Some(singular) = singular {
        let away_from: Vec<_> = singular.basis.iter().map(|g| ring.moved(g, Some)).collect();
        equations.list =
            Elimination::saturation(ring, &equations.list, &away_from, context.meter)?.result;
    }
    if !are_independent {
        let multipliers: Vec<usize> = (context.ring.variables()..ring.variables()).collect();
        let result = Elimination::of(ring, &equations.list, &multipliers, context.meter)?.result;
        equations = Equations::plain(context, &result);
    }
    equations.solved(context)
}

pub struct Point {
    pub coordinates: Vec<Value>,
    /// None at a singular point, or where they are not unique.
    pub multipliers: Vec<Value>,
    pub is_singular: bool,
}

/// A value of f, with the real critical points at which it is taken.
pub struct Level {
    pub value: Value,
    pub points: Vec<Point>,
}

#[derive(Default)]
pub struct Points {
    /// Highest first.
    pub levels: Vec<Level>,
    /// The names of the multipliers that some points have.
    pub multipliers: Vec<String>,
}

impl Points {
    /// Adds the real solutions of a system that has finitely many complex ones.
    pub fn add(
        &mut self,
        context: &DynContext,
        system: &System,
        is_singular: bool,
    ) -> Result<(), Interrupt> {
        // The value of f is one more unknown, so that it is found exactly too.
        let unknowns = system.equations.ring.variables();
        let ring = Ring::new(context.ring.field().clone(), unknowns + 1, Order::Grevlex);
        let mut list: Vec<_> = system.basis.iter().map(|g| ring.moved(g, Some)).collect();
        list.push(ring.subtract(
            ring.variable(unknowns),
            &ring.moved(&context.f(), Some),
            context.meter,
        )?);

        for solution in real_points(&ring, &list, context.meter)? {
            let mut coordinates = solution.point;
            let value = coordinates.remove(unknowns);
            let multipliers = coordinates.split_off(context.ring.variables());
            if !multipliers.is_empty() {
                self.multipliers = system.equations.names[coordinates.len()..].to_vec();
            }
            let point = Point {
                coordinates,
                multipliers,
                is_singular,
            };
            match self
                .levels
                .iter_mut()
                .find(|level| level.value.equals(&value))
            {
                Some(level) => level.points.push(point),
                None => self.levels.push(Level {
                    value,
                    points: vec![point],
                }),
            }
        }
        self.levels
            .sort_by(|a, b| b.value.parts[0].cmp(&a.value.parts[0]));
        Ok(())
    }

    pub fn count(&self) -> usize {
        self.levels.iter().map(|level| level.points.len()).sum()
    }
}
