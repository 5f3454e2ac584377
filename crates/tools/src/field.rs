//! The fields that a problem can be answered in.

use std::cell::RefCell;
use std::rc::Rc;

use algebra::factor::Exact;
use algebra::parametric::note_factors;
use algebra::{
    BasisField, Field, Fraction, Fractions, Interrupt, Meter, Poly, PrimeField, Rationals, Ring,
    reduced_basis,
};
use document::{DisplayPolynomial, Number};
use num_rational::BigRational;
use syntax::FieldName;

/// A field whose elements can be read and written down.
pub trait DisplayField: BasisField {
    fn show(&self, element: &Self::Element) -> Number;

    /// The element that is shown as `number`.
    fn element(&self, number: &Number) -> Self::Element;

    fn show_polynomial(&self, f: &Poly<Self>) -> DisplayPolynomial {
        f.map(|coefficient| self.show(coefficient))
    }

    /// The polynomial that is shown as `f`.
    fn polynomial(&self, f: &DisplayPolynomial) -> Poly<Self> {
        f.map(|coefficient| self.element(coefficient))
    }

    /// The irreducible factors of what has been divided by since this was last asked.
    fn conditions(&self, _: &Meter) -> Result<Vec<Exact>, Interrupt> {
        Ok(Vec::new())
    }

    /// Makes it a condition that this is not zero.
    fn assume_nonzero(&self, _: &Self::Element) {}
}

impl DisplayField for Rationals {
    fn element(&self, number: &Number) -> BigRational {
        number.rational().cloned().expect("there are no parameters")
    }

    fn show(&self, element: &BigRational) -> Number {
        element.clone().into()
    }
}

impl DisplayField for PrimeField {
    fn element(&self, number: &Number) -> u32 {
        DynField::residue(*self, number)
    }

    fn show(&self, element: &u32) -> Number {
        self.balanced(*element).into()
    }
}

/// ℚ, GF(p) or ℚ(parameters), chosen at run time. Its polynomials are ready to be shown, and the many tools that
/// use it are compiled once. Their bases, where nearly all the time goes, are computed in the field itself.
#[derive(Clone)]
pub struct DynField {
    pub prime: Option<PrimeField>,
    pub fractions: Fractions,
    /// The factors met so far, which need not be found again.
    known: Rc<RefCell<Vec<Exact>>>,
}

impl DynField {
    pub fn new(name: FieldName, parameters: usize) -> Self {
        Self {
            prime: Self::prime_of(name),
            fractions: Fractions::new(parameters),
            known: Rc::default(),
        }
    }

    /// GF(p), if that is the field of this name.
    pub fn prime_of(name: FieldName) -> Option<PrimeField> {
        match name {
            FieldName::Rationals => None,
            FieldName::Prime(prime) => PrimeField::new(prime),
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
    fn element(&self, number: &Number) -> Number {
        number.clone()
    }

    fn show(&self, element: &Number) -> Number {
        element.clone()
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
