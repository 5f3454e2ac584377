//! The fields that a problem can be answered in.

use std::cell::RefCell;
use std::rc::Rc;

use algebra::factor::Exact;
use algebra::parametric::{collect_parameters, note_factors};
use algebra::{
    BasisField, Field, Fraction, Fractions, Interrupt, Meter, Order, Poly, PrimeField, Rationals,
    Ring, reduced_basis,
};
use document::{DisplayPolynomial, Number};
use num_rational::BigRational;

use super::{Setup, Text};
use crate::InputError;
use crate::problem::Tool;
use crate::problem::settings::FieldName;

/// A field whose elements can be read and written down.
pub(crate) trait DisplayField: BasisField {
    fn show(&self, element: &Self::Element) -> Number;

    fn read(text: &Text, ring: &Ring<Self>, setup: &Setup) -> Result<Vec<Poly<Self>>, InputError> {
        text.expand(ring, setup.field)
    }

    fn read_map(
        _: &Text,
        _: &Ring<Self>,
        _: &Setup,
    ) -> Result<Vec<[DisplayPolynomial; 2]>, InputError> {
        unreachable!("the tools for maps work in Numbers")
    }

    /// The irreducible factors of what has been divided by since this was last asked.
    fn conditions(&self, _: &Meter) -> Result<Vec<Exact>, Interrupt> {
        Ok(Vec::new())
    }

    /// Makes it a condition that this is not zero.
    fn assume_nonzero(&self, _: &Self::Element) {}
}

impl DisplayField for Rationals {
    fn show(&self, element: &BigRational) -> Number {
        element.clone().into()
    }
}

impl DisplayField for PrimeField {
    fn show(&self, element: &u32) -> Number {
        self.balanced(*element).into()
    }
}

/// ℚ, GF(p) or ℚ(parameters), chosen at run time. Its polynomials are ready to be shown, and the many tools that
/// use it are compiled once. Their bases, where nearly all the time goes, are computed in the field itself.
#[derive(Clone)]
pub(crate) struct DynField {
    pub prime: Option<PrimeField>,
    pub fractions: Fractions,
    /// The factors met so far, which need not be found again.
    known: Rc<RefCell<Vec<Exact>>>,
}

impl DynField {
    pub fn of(setup: &Setup) -> Self {
        let prime = if let FieldName::Prime(prime) = setup.field {
            PrimeField::new(prime)
        } else {
            None
        };
        Self {
            prime,
            fractions: Fractions::new(setup.parameters.len()),
            known: Rc::default(),
        }
    }

    pub fn has_parameters(&self) -> bool {
        self.fractions.ring().variables() > 0
    }

    /// Whether it is plain ℚ.
    pub fn is_rational(&self) -> bool {
        self.prime.is_none() && !self.has_parameters()
    }

    pub fn fraction(&self, a: &Number) -> Fraction {
        match a {
            Number::Rational(number) => self
                .fractions
                .whole(self.fractions.ring().constant(number.clone())),
            Number::Symbolic(fraction) => Fraction::clone(fraction),
        }
    }

    pub fn residue(prime: PrimeField, a: &Number) -> u32 {
        a.rational()
            .and_then(|number| prime.embed(number))
            .expect("it is an integer")
    }

    fn combine(
        &self,
        [a, b]: [&Number; 2],
        in_prime: fn(&PrimeField, &u32, &u32) -> u32,
        in_rationals: fn(&Rationals, &BigRational, &BigRational) -> BigRational,
        in_fractions: fn(&Fractions, &Fraction, &Fraction) -> Fraction,
    ) -> Number {
        match (self.prime, a, b) {
            (Some(prime), ..) => prime.show(&in_prime(
                &prime,
                &Self::residue(prime, a),
                &Self::residue(prime, b),
            )),
            (_, Number::Rational(a), Number::Rational(b)) => in_rationals(&Rationals, a, b).into(),
            _ => in_fractions(&self.fractions, &self.fraction(a), &self.fraction(b)).into(),
        }
    }

    /// Numerators and denominators, which are free of the first `barred` variables.
    fn read_ratios(
        text: &Text,
        ring: &Ring<Self>,
        setup: &Setup,
        barred: usize,
    ) -> Result<Vec<[DisplayPolynomial; 2]>, InputError> {
        let (field, count) = (ring.field(), ring.variables());
        if let Some(prime) = field.prime {
            let ratios = text.expand_ratios(
                &Ring::new(prime, count, ring.order().clone()),
                setup.field,
                [barred, count],
            )?;
            return Ok(ratios
                .into_iter()
                .map(|ratio| ratio.map(|part| part.map(|c| prime.show(c))))
                .collect());
        }
        let joint = Ring::new(Rationals, count + setup.parameters.len(), Order::Lex);
        let own = Ring::new(field.fractions.clone(), count, ring.order().clone());
        let ratios = text
            .expand_ratios(&joint, setup.field, [barred, count])?
            .into_iter();
        let divided = |ratio: [Exact; 2]| match ratio
            .map(|part| collect_parameters(&own, &part).map(|c| Number::from(c.clone())))
        {
            [above, below] if below.is_unit() => {
                let inverse = field.invert(&below.leading_term().coefficient);
                [above.map(|c| field.multiply(c, &inverse)), ring.one()]
            }
            ratio => ratio,
        };
        Ok(ratios.map(divided).collect())
    }
}

impl Field for DynField {
    type Element = Number;

    fn zero(&self) -> Number {
        0.into()
    }

    fn one(&self) -> Number {
        1.into()
    }

    fn is_zero(&self, a: &Number) -> bool {
        a.is_zero()
    }

    fn add(&self, a: &Number, b: &Number) -> Number {
        self.combine([a, b], Field::add, Field::add, Field::add)
    }

    fn negate(&self, a: &Number) -> Number {
        self.prime.map_or_else(
            || -a,
            |prime| prime.show(&prime.negate(&Self::residue(prime, a))),
        )
    }

    fn multiply(&self, a: &Number, b: &Number) -> Number {
        self.combine([a, b], Field::multiply, Field::multiply, Field::multiply)
    }

    fn invert(&self, a: &Number) -> Number {
        match (self.prime, a) {
            (Some(prime), _) => prime.show(&prime.invert(&Self::residue(prime, a))),
            (_, Number::Rational(number)) => number.recip().into(),
            (_, Number::Symbolic(fraction)) => self.fractions.invert(fraction).into(),
        }
    }

    fn embed(&self, fraction: &BigRational) -> Option<Number> {
        self.prime.map_or_else(
            || Some(fraction.clone().into()),
            |prime| Some(prime.show(&prime.embed(fraction)?)),
        )
    }

    fn bits(&self, a: &Number) -> u64 {
        match a {
            Number::Rational(number) => Rationals.bits(number),
            Number::Symbolic(fraction) => self.fractions.bits(fraction),
        }
    }

    fn cost(&self, a: &Number, b: &Number) -> u64 {
        match (a, b) {
            (Number::Rational(a), Number::Rational(b)) => Rationals.cost(a, b),
            (Number::Symbolic(a), Number::Symbolic(b)) => self.fractions.cost(a, b),
            _ => 100 + (self.bits(a) + self.bits(b)) / 16,
        }
    }
}

fn basis_in<F: BasisField>(
    field: F,
    (ring, generators): (&Ring<DynField>, &[DisplayPolynomial]),
    (there, back): (
        impl Fn(&Number) -> F::Element,
        impl Fn(&F::Element) -> Number,
    ),
    meter: &Meter,
) -> Result<Vec<DisplayPolynomial>, Interrupt> {
    let generators: Vec<Poly<F>> = generators.iter().map(|f| f.map(&there)).collect();
    let basis = reduced_basis(
        &Ring::new(field, ring.variables(), ring.order().clone()),
        &generators,
        meter,
    )?;
    Ok(basis.iter().map(|g| g.map(&back)).collect())
}

impl BasisField for DynField {
    const TINY_PROBLEM: u64 = 0;

    fn basis(
        ring: &Ring<Self>,
        generators: &[DisplayPolynomial],
        _: u64,
        meter: &Meter,
    ) -> Result<Vec<DisplayPolynomial>, Interrupt> {
        let (field, given) = (ring.field(), (ring, generators));
        match field.prime {
            Some(prime) => basis_in(
                prime,
                given,
                (
                    |a: &Number| Self::residue(prime, a),
                    |a: &u32| prime.show(a),
                ),
                meter,
            ),
            None if field.has_parameters() => basis_in(
                field.fractions.clone(),
                given,
                (
                    |a: &Number| field.fraction(a),
                    |a: &Fraction| a.clone().into(),
                ),
                meter,
            ),
            None => {
                let there = |a: &Number| a.rational().cloned().unwrap_or_default();
                basis_in(
                    Rationals,
                    given,
                    (there, |a: &BigRational| a.clone().into()),
                    meter,
                )
            }
        }
    }
}

impl DisplayField for DynField {
    fn show(&self, element: &Number) -> Number {
        element.clone()
    }

    fn read(
        text: &Text,
        ring: &Ring<Self>,
        setup: &Setup,
    ) -> Result<Vec<DisplayPolynomial>, InputError> {
        fn plainly<F: DisplayField>(
            field: F,
            text: &Text,
            ring: &Ring<DynField>,
            setup: &Setup,
        ) -> Result<Vec<DisplayPolynomial>, InputError> {
            let own = Ring::new(field, ring.variables(), ring.order().clone());
            Ok(F::read(text, &own, setup)?
                .iter()
                .map(|f| f.map(|c| own.field().show(c)))
                .collect())
        }
        match ring.field().prime {
            Some(prime) => plainly(prime, text, ring, setup),
            None if setup.parameters.is_empty() => plainly(Rationals, text, ring, setup),
            None => Ok(Self::read_ratios(text, ring, setup, ring.variables())?
                .into_iter()
                .map(|[above, _]| above)
                .collect()),
        }
    }

    fn read_map(
        text: &Text,
        ring: &Ring<Self>,
        setup: &Setup,
    ) -> Result<Vec<[DisplayPolynomial; 2]>, InputError> {
        Self::read_ratios(
            text,
            ring,
            setup,
            if setup.tool == Tool::Invert {
                ring.variables()
            } else {
                0
            },
        )
    }

    fn conditions(&self, meter: &Meter) -> Result<Vec<Exact>, Interrupt> {
        let mut known = self.known.borrow_mut();
        let places = note_factors(
            self.fractions.ring(),
            self.fractions.take_divisors(),
            &mut known,
            meter,
        )?;
        Ok(places
            .into_iter()
            .map(|place| known[place].clone())
            .collect())
    }

    fn assume_nonzero(&self, a: &Number) {
        if let Number::Symbolic(fraction) = a {
            self.fractions.invert(fraction);
        }
    }
}
