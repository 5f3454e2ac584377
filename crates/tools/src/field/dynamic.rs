//! A field that is chosen at run time.

use std::cell::RefCell;
use std::rc::Rc;

use algebra::factor::{Exact, Factoring};
use algebra::parametric::note_factors;
use algebra::{
    BasisField, Extension, Field, Fraction, Fractions, Interrupt, Meter, Poly, PrimeField,
    Rationals, Ring, reduced_basis,
};
use document::{DisplayPolynomial, Number};
use num_rational::BigRational;
use syntax::{FieldName, NumberField};

use super::algebraic::{from_element, from_extension, over_extension, to_element};
use super::display::DisplayField;

/// ℚ or GF(p), either with algebraic numbers, or ℚ(parameters). Its polynomials are ready to be
/// shown, and the many tools that use it are compiled once. Their bases, where nearly all the time
/// goes, are computed in the field itself.
#[derive(Clone)]
pub struct DynField {
    /// In characteristic p, the field GF(p) inside it.
    pub prime: Option<PrimeField>,
    pub fractions: Fractions,
    /// With algebraic numbers, it does the arithmetic. Such a number is shown as a polynomial in
    /// them, just as one in parameters is.
    pub extension: Option<Rc<Extension<DynField>>>,
    /// The factors met so far, which need not be found again.
    known_factors: Rc<RefCell<Vec<Exact>>>,
}

impl DynField {
    pub fn new(name: &NumberField, parameters: usize) -> Self {
        let smaller = Self {
            prime: Self::prime_of(name.prime_field),
            fractions: Fractions::new(parameters),
            extension: None,
            known_factors: Rc::default(),
        };
        if name.numbers.is_empty() {
            return smaller;
        }
        let mut polynomials = Vec::new();
        for number in &name.numbers {
            let coefficients = number.minimal_polynomial.iter().cloned();
            polynomials.push(coefficients.map(Number::from).collect());
        }
        Self {
            extension: Some(Rc::new(Extension::new(smaller.clone(), &polynomials))),
            ..smaller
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
        self.prime.is_none() && self.extension.is_none() && !self.has_parameters()
    }

    /// A number as an element of ℚ(parameters).
    pub fn fraction(&self, a: &Number) -> Fraction {
        match a {
            Number::Rational(number) => {
                let constant = self.fractions.ring().constant(number.clone());
                self.fractions.whole(constant)
            }
            Number::Symbolic(fraction) => Fraction::clone(fraction),
        }
    }

    pub fn residue(prime: PrimeField, a: &Number) -> u32 {
        prime.element(a)
    }

    /// The extension, if one of these numbers needs it.
    fn extension_for(&self, a: &Number, b: &Number) -> Option<&Extension<Self>> {
        let are_plain = a.rational().is_some() && b.rational().is_some();
        self.extension.as_deref().filter(|_| !are_plain)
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
        if let Some(field) = self.extension_for(a, b) {
            return from_element(
                field,
                &field.add(&to_element(field, a), &to_element(field, b)),
            );
        }
        match (self.prime, a, b) {
            (Some(prime), ..) => prime.show(&prime.add(&prime.element(a), &prime.element(b))),
            (_, Number::Rational(a), Number::Rational(b)) => Rationals.add(a, b).into(),
            _ => self
                .fractions
                .add(&self.fraction(a), &self.fraction(b))
                .into(),
        }
    }

    fn negate(&self, a: &Number) -> Number {
        if let Some(field) = self.extension_for(a, a) {
            return from_element(field, &field.negate(&to_element(field, a)));
        }
        match self.prime {
            Some(prime) => prime.show(&prime.negate(&prime.element(a))),
            None => -a,
        }
    }

    fn multiply(&self, a: &Number, b: &Number) -> Number {
        if let Some(field) = self.extension_for(a, b) {
            return from_element(
                field,
                &field.multiply(&to_element(field, a), &to_element(field, b)),
            );
        }
        match (self.prime, a, b) {
            (Some(prime), ..) => prime.show(&prime.multiply(&prime.element(a), &prime.element(b))),
            (_, Number::Rational(a), Number::Rational(b)) => Rationals.multiply(a, b).into(),
            _ => self
                .fractions
                .multiply(&self.fraction(a), &self.fraction(b))
                .into(),
        }
    }

    fn invert(&self, a: &Number) -> Number {
        if let Some(field) = self.extension_for(a, a) {
            return from_element(field, &field.invert(&to_element(field, a)));
        }
        match (self.prime, a) {
            (Some(prime), _) => prime.show(&prime.invert(&prime.element(a))),
            (_, Number::Rational(number)) => number.recip().into(),
            (_, Number::Symbolic(fraction)) => self.fractions.invert(fraction).into(),
        }
    }

    fn embed(&self, fraction: &BigRational) -> Option<Number> {
        match self.prime {
            Some(prime) => Some(prime.show(&prime.embed(fraction)?)),
            None => Some(fraction.clone().into()),
        }
    }

    fn bits(&self, a: &Number) -> u64 {
        match a {
            Number::Rational(number) => Rationals.bits(number),
            Number::Symbolic(fraction) => self.fractions.bits(fraction),
        }
    }

    fn cost(&self, a: &Number, b: &Number) -> u64 {
        if let Some(field) = self.extension_for(a, b) {
            return field.cost(&to_element(field, a), &to_element(field, b));
        }
        match (a, b) {
            (Number::Rational(a), Number::Rational(b)) => Rationals.cost(a, b),
            (Number::Symbolic(a), Number::Symbolic(b)) => self.fractions.cost(a, b),
            _ => 100 + (self.bits(a) + self.bits(b)) / 16,
        }
    }
}

impl BasisField for DynField {
    const TINY_PROBLEM: u64 = 0;

    fn basis(
        ring: &Ring<Self>,
        generators: &[DisplayPolynomial],
        _: u64,
        meter: &Meter,
    ) -> Result<Vec<DisplayPolynomial>, Interrupt> {
        let field = ring.field();
        if let Some(extension) = &field.extension {
            let (own, generators) = over_extension(extension, ring, generators);
            let basis = Extension::basis(&own, &generators, 0, meter)?;
            return Ok(from_extension(extension, &basis));
        }
        if let Some(prime) = field.prime {
            return basis_over(prime, ring, generators, meter);
        }
        if !field.has_parameters() {
            return basis_over(Rationals, ring, generators, meter);
        }
        let own = Ring::new(
            field.fractions.clone(),
            ring.variables(),
            ring.order().clone(),
        );
        let generators = generators.iter().map(|f| f.map(|c| field.fraction(c)));
        let basis = reduced_basis(&own, &generators.collect::<Vec<_>>(), meter)?;
        Ok(basis.iter().map(|g| g.map(|c| c.clone().into())).collect())
    }
}

fn basis_over<F: DisplayField>(
    field: F,
    ring: &Ring<DynField>,
    generators: &[DisplayPolynomial],
    meter: &Meter,
) -> Result<Vec<DisplayPolynomial>, Interrupt> {
    let generators: Vec<Poly<F>> = generators.iter().map(|f| field.polynomial(f)).collect();
    let own = Ring::new(field, ring.variables(), ring.order().clone());
    let basis = reduced_basis(&own, &generators, meter)?;
    Ok(basis
        .iter()
        .map(|g| own.field().show_polynomial(g))
        .collect())
}

impl Factoring for DynField {
    fn characteristic(&self) -> u32 {
        self.prime.map_or(0, |field| field.prime())
    }

    /// With parameters it is `None`.
    fn irreducible_factors(
        ring: &Ring<Self>,
        f: &DisplayPolynomial,
        meter: &Meter,
    ) -> Result<Option<Vec<DisplayPolynomial>>, Interrupt> {
        let field = ring.field();
        if let Some(extension) = &field.extension {
            let (own, list) = over_extension(extension, ring, std::slice::from_ref(f));
            let factors = Extension::irreducible_factors(&own, &list[0], meter)?;
            return Ok(factors.map(|factors| from_extension(extension, &factors)));
        }
        match field.prime {
            Some(prime) => factors_over(prime, ring, f, meter),
            None if field.has_parameters() => Ok(None),
            None => factors_over(Rationals, ring, f, meter),
        }
    }
}

fn factors_over<F: DisplayField + Factoring>(
    field: F,
    ring: &Ring<DynField>,
    f: &DisplayPolynomial,
    meter: &Meter,
) -> Result<Option<Vec<DisplayPolynomial>>, Interrupt> {
    let own = Ring::new(field, ring.variables(), ring.order().clone());
    let factors = F::irreducible_factors(&own, &own.field().polynomial(f), meter)?;
    let show = |g: &Poly<F>| own.field().show_polynomial(g);
    Ok(factors.map(|factors| factors.iter().map(show).collect()))
}

impl DisplayField for DynField {
    fn show(&self, element: &Number) -> Number {
        element.clone()
    }

    fn element(&self, number: &Number) -> Number {
        number.clone()
    }

    fn conditions(&self, meter: &Meter) -> Result<Vec<Exact>, Interrupt> {
        let mut known = self.known_factors.borrow_mut();
        let divisors = self.fractions.take_divisors();
        let places = note_factors(self.fractions.ring(), divisors, &mut known, meter)?;
        Ok(places
            .into_iter()
            .map(|place| known[place].clone())
            .collect())
    }

    fn assume_nonzero(&self, a: &Number) {
        // The field notes whatever it inverts.
        if let Number::Symbolic(fraction) = a
            && self.has_parameters()
        {
            self.fractions.invert(fraction);
        }
    }
}
