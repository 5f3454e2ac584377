//! What the steps find.

use algebra::split::{Branch, BranchOutcome, split};
use algebra::{Elimination, Interrupt, Order, Rationals, Ring, ideal, reduced_basis};
use document::{DisplayPolynomial, Formula, Letter, to_display, to_rational};

use crate::context::DynContext;
use crate::field::DynField;
use crate::shared::elimination::NamedElimination;

pub struct Ideal<'a> {
    /// I or J, unless a variable has that name.
    pub name: Formula,
    pub generators: &'a [DisplayPolynomial],
}

pub struct Operands<'a> {
    pub first: Ideal<'a>,
    pub second: Ideal<'a>,
}

impl<'a> Operands<'a> {
    pub fn of(context: &DynContext<'a>) -> Self {
        Self {
            first: Ideal {
                name: context.notation.letter(Letter::IDEAL),
                generators: &context.setup.generators,
            },
            second: Ideal {
                name: context.notation.letter(Letter::SECOND_IDEAL),
                // An operation that reads no second ideal uses none.
                generators: context.setup.other.as_deref().unwrap_or_default(),
            },
        }
    }
}

pub struct IdealWithBasis<'a> {
    pub name: &'a Formula,
    pub generators: &'a [DisplayPolynomial],
    pub basis: Vec<DisplayPolynomial>,
}

pub fn with_basis<'a>(
    context: &DynContext,
    ideal: &'a Ideal,
) -> Result<IdealWithBasis<'a>, Interrupt> {
    Ok(IdealWithBasis {
        name: &ideal.name,
        generators: ideal.generators,
        basis: context.basis_of(ideal.generators)?,
    })
}

/// Whether `inner` lies in `outer`.
pub struct Inclusion<'a> {
    pub inner: &'a IdealWithBasis<'a>,
    pub outer: &'a IdealWithBasis<'a>,
    pub counterexample: Option<Counterexample<'a>>,
}

/// A generator of one ideal, and the nonzero remainder that the other's basis leaves of it.
pub struct Counterexample<'a> {
    pub generator: &'a DisplayPolynomial,
    pub remainder: DisplayPolynomial,
}

impl Inclusion<'_> {
    pub fn holds(&self) -> bool {
        self.counterexample.is_none()
    }
}

pub fn test_inclusion<'a>(
    context: &DynContext,
    inner: &'a IdealWithBasis,
    outer: &'a IdealWithBasis,
) -> Result<Inclusion<'a>, Interrupt> {
    let ring = context.ring;
    let outside = ring.first_outside(inner.generators, &outer.basis, context.meter)?;
    let mut counterexample = None;
    if let Some((place, remainder)) = outside {
        context.assume_lead(&remainder);
        counterexample = Some(Counterexample {
            generator: &inner.generators[place],
            remainder,
        });
    }
    Ok(Inclusion {
        inner,
        outer,
        counterexample,
    })
}

pub fn intersect(
    context: &DynContext,
    first: &[DisplayPolynomial],
    second: &[DisplayPolynomial],
) -> Result<NamedElimination, Interrupt> {
    let elimination = Elimination::intersection(context.ring, first, second, context.meter)?;
    Ok(NamedElimination::of_new_variables(context, elimination))
}

/// What one generator g of J contributes to I : J.
pub struct QuotientStep<'a> {
    pub g: &'a DisplayPolynomial,
    /// I ∩ ⟨g⟩
    pub multiples: NamedElimination,
    /// The reduced basis of I : ⟨g⟩.
    pub quotient: Vec<DisplayPolynomial>,
    /// Its intersection with the quotients by the generators before g, if there are any.
    pub with_earlier: Option<NamedElimination>,
}

impl QuotientStep<'_> {
    /// The reduced basis of the quotient by g and the generators before it.
    pub fn into_basis(self) -> Vec<DisplayPolynomial> {
        match self.with_earlier {
            Some(named) => named.elimination.result,
            None => self.quotient,
        }
    }
}

pub fn quotient_step<'a>(
    context: &DynContext,
    ideal: &Ideal,
    g: &'a DisplayPolynomial,
    earlier: Option<&[DisplayPolynomial]>,
) -> Result<QuotientStep<'a>, Interrupt> {
    let multiples = intersect(context, ideal.generators, std::slice::from_ref(g))?;
    let mut divided = Vec::new();
    for f in &multiples.elimination.result {
        let quotient = context.ring.exact_quotient(f, g, context.meter)?;
        divided.push(quotient.expect("it lies in the ideal of g"));
    }
    let quotient = context.basis_of(&divided)?;
    let with_earlier = match earlier {
        Some(earlier) => Some(intersect(context, earlier, &quotient)?),
        None => None,
    };
    Ok(QuotientStep {
        g,
        multiples,
        quotient,
        with_earlier,
    })
}

/// For a problem over ℚ.
pub fn branches(context: &DynContext) -> Result<Vec<Branch>, Interrupt> {
    let order = context.ring.order().clone();
    let ring = Ring::new(Rationals, context.ring.variables(), order);
    let generators = &context.setup.generators;
    let generators: Vec<_> = generators.iter().filter_map(to_rational).collect();
    split(&ring, &generators, context.meter)
}

pub fn basis_of_branch(branch: &Branch) -> Vec<DisplayPolynomial> {
    branch.basis.iter().map(to_display).collect()
}

/// A part of the solutions that factoring splits no further.
pub struct Piece {
    pub basis: Vec<DisplayPolynomial>,
    pub dimension: i32,
}

pub fn pieces(context: &DynContext, branches: &[Branch]) -> Result<Vec<Piece>, Interrupt> {
    let mut pieces = Vec::new();
    for branch in branches {
        if branch.outcome == BranchOutcome::Piece {
            let basis = basis_of_branch(branch);
            let dimension = ideal::dimension(context.ring, &basis, context.meter)?;
            pieces.push(Piece { basis, dimension });
        }
    }
    Ok(pieces)
}

pub struct Homogenisation {
    /// With the new variable last.
    pub ring: Ring<DynField>,
    pub names: Vec<String>,
    /// The generators made homogeneous, and their reduced basis.
    pub generators: Vec<DisplayPolynomial>,
    pub basis_of_generators: Vec<DisplayPolynomial>,
    /// The ideal's reduced basis for grevlex, and the same made homogeneous.
    pub graded_basis: Vec<DisplayPolynomial>,
    pub homogeneous_basis: Vec<DisplayPolynomial>,
    /// The reduced basis of that.
    pub basis: Vec<DisplayPolynomial>,
    /// One of its elements that the homogeneous generators do not generate.
    pub missing: Option<DisplayPolynomial>,
}

pub fn homogenise(context: &DynContext, name: String) -> Result<Homogenisation, Interrupt> {
    let DynContext { meter, setup, .. } = *context;
    let count = setup.variables.len();
    let order = match &setup.order {
        plain @ (Order::Lex | Order::Grlex | Order::Grevlex) => plain.clone(),
        other => other.above(count, 1),
    };
    let ring = Ring::new(context.ring.field().clone(), count + 1, order);
    let homogenised = |list: &[DisplayPolynomial]| -> Result<Vec<_>, Interrupt> {
        list.iter().map(|f| ring.homogenised(f)).collect()
    };
    // With parameters, a degree could drop.
    let grevlex = context.ring.reordered(Order::Grevlex);
    let graded = grevlex.adopt(&setup.generators);
    for f in &graded {
        context.assume_lead(f);
    }
    let generators = homogenised(&setup.generators)?;
    let basis_of_generators = reduced_basis(&ring, &generators, meter)?;
    let graded_basis = reduced_basis(&grevlex, &graded, meter)?;
    let homogeneous_basis = homogenised(&graded_basis)?;
    let basis = reduced_basis(&ring, &homogeneous_basis, meter)?;
    Ok(Homogenisation {
        missing: ideal::simplest_outside(&ring, &basis_of_generators, &basis, meter)?,
        names: [setup.variables.clone(), vec![name]].concat(),
        ring,
        generators,
        basis_of_generators,
        graded_basis,
        homogeneous_basis,
        basis,
    })
}
