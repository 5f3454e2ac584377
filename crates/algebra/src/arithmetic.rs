//! Sums, products and substitutions of whole polynomials.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use crate::{DivisionOptions, Field, Interrupt, Meter, Monomial, Poly, Polynomial, Ring, Term};

impl<F: Field> Ring<F> {
    /// A field element as a polynomial.
    pub fn constant(&self, coefficient: F::Element) -> Poly<F> {
        self.sum(vec![Term {
            coefficient,
            monomial: Monomial::one(self.variables()),
        }])
    }

    /// The polynomial 1.
    pub fn one(&self) -> Poly<F> {
        self.constant(self.field().one())
    }

    /// A monomial as a polynomial.
    pub fn monomial(&self, monomial: Monomial) -> Poly<F> {
        Polynomial {
            terms: vec![Term {
                coefficient: self.field().one(),
                monomial,
            }],
        }
    }

    /// A variable as a polynomial.
    pub fn variable(&self, variable: usize) -> Poly<F> {
        self.monomial(Monomial::power(self.variables(), variable, 1))
    }

    /// `−f`.
    pub fn negate(&self, f: &Poly<F>) -> Poly<F> {
        f.map(|coefficient| self.field().negate(coefficient))
    }

    /// `f + g`.
    pub fn add(&self, f: Poly<F>, g: &Poly<F>, meter: &Meter) -> Result<Poly<F>, Interrupt> {
        self.subtract_multiple(f, self.negate(&self.one()).leading_term(), g, meter)
    }

    /// `f − g`.
    pub fn subtract(&self, f: Poly<F>, g: &Poly<F>, meter: &Meter) -> Result<Poly<F>, Interrupt> {
        self.subtract_multiple(f, self.one().leading_term(), g, meter)
    }

    /// `f · g`.
    pub fn multiply(&self, f: &Poly<F>, g: &Poly<F>, meter: &Meter) -> Result<Poly<F>, Interrupt> {
        if let [only] = f.terms() {
            return self.scale(only, g, meter);
        }
        if let [only] = g.terms() {
            return self.scale(only, f, meter);
        }
        let field = self.field();
        let mut bytes = 0;
        let mut sums: BTreeMap<Monomial, F::Element> = BTreeMap::new();
        for left in f.terms() {
            meter.spend(8 * g.terms().len() as u64)?;
            for right in g.terms() {
                let product = self.multiply_terms(left, right, meter)?;
                let sum = sums.entry(product.monomial).or_insert_with(|| {
                    bytes += 2 * self.term_bytes(&product.coefficient);
                    field.zero()
                });
                *sum = field.add(sum, &product.coefficient);
            }
            meter.make_room(bytes)?;
        }
        let terms = sums.into_iter().map(|(monomial, coefficient)| Term {
            coefficient,
            monomial,
        });
        Ok(self.sum(terms.collect()))
    }

    /// The product of a list; of none, 1.
    pub fn product(&self, factors: &[Poly<F>], meter: &Meter) -> Result<Poly<F>, Interrupt> {
        let mut product = self.one();
        for factor in factors {
            product = self.multiply(&product, factor, meter)?;
        }
        Ok(product)
    }

    /// The sum of the products of two lists, entry by entry.
    pub fn dot<'a>(
        &'a self,
        factors: &[Poly<F>],
        list: impl IntoIterator<Item = &'a Poly<F>>,
        meter: &Meter,
    ) -> Result<Poly<F>, Interrupt> {
        let mut sum = Polynomial::zero();
        for (factor, f) in factors.iter().zip(list) {
            meter.spend(1)?;
            if !factor.is_zero() && !f.is_zero() {
                sum = self.add(sum, &self.multiply(factor, f, meter)?, meter)?;
            }
        }
        Ok(sum)
    }

    /// `f` to a power, by repeated squaring.
    pub fn power(&self, f: &Poly<F>, exponent: u32, meter: &Meter) -> Result<Poly<F>, Interrupt> {
        let mut power = self.one();
        for bit in (0..u32::BITS - exponent.leading_zeros()).rev() {
            power = self.multiply(&power, &power, meter)?;
            if (exponent >> bit) & 1 == 1 {
                power = self.multiply(&power, f, meter)?;
            }
        }
        Ok(power)
    }

    /// `f / g`, if the nonzero `g` divides `f`.
    pub fn exact_quotient(
        &self,
        f: &Poly<F>,
        g: &Poly<F>,
        meter: &Meter,
    ) -> Result<Option<Poly<F>>, Interrupt> {
        let options = DivisionOptions {
            leads_only: true,
            choices: &[],
        };
        let division = self.divide_with(options, f, std::slice::from_ref(g), meter)?;
        if !division.remainder.is_zero() {
            return Ok(None);
        }
        Ok(Some(division.quotient(0)))
    }

    /// The constant c for which `f` = c · `g`, if there is a nonzero one. For two zeros it is 1.
    pub fn ratio(&self, f: &Poly<F>, g: &Poly<F>) -> Option<F::Element> {
        let field = self.field();
        let ratio = match (f.terms().first(), g.terms().first()) {
            (Some(a), Some(b)) => field.multiply(&a.coefficient, &field.invert(&b.coefficient)),
            _ => field.one(),
        };
        if f.terms().len() != g.terms().len() {
            return None;
        }
        for (a, b) in f.terms().iter().zip(g.terms()) {
            if a.monomial != b.monomial || a.coefficient != field.multiply(&ratio, &b.coefficient) {
                return None;
            }
        }
        Some(ratio)
    }

    /// The partial derivative.
    pub fn derivative(&self, f: &Poly<F>, variable: usize) -> Poly<F> {
        let field = self.field();
        let x = Monomial::power(self.variables(), variable, 1);
        let mut terms = Vec::new();
        for term in f.terms() {
            if let Some(monomial) = term.monomial.checked_div(&x) {
                let exponent = field.integer(term.monomial.exponents()[variable].into());
                terms.push(Term {
                    coefficient: field.multiply(&exponent, &term.coefficient),
                    monomial,
                });
            }
        }
        self.sum(terms)
    }

    /// A polynomial of any ring, with a polynomial of this one in place of each of its variables.
    pub fn substitute(
        &self,
        f: &Poly<F>,
        values: &[Poly<F>],
        meter: &Meter,
    ) -> Result<Poly<F>, Interrupt> {
        let mut powers: BTreeMap<(usize, u32), Poly<F>> = BTreeMap::new();
        let mut sum = Polynomial::zero();
        for term in f.terms() {
            let mut product = self.constant(term.coefficient.clone());
            for (variable, &exponent) in term.monomial.exponents().iter().enumerate() {
                if exponent == 0 {
                    continue;
                }
                let power = match powers.entry((variable, exponent)) {
                    Entry::Occupied(known) => known.into_mut(),
                    Entry::Vacant(new) => {
                        new.insert(self.power(&values[variable], exponent, meter)?)
                    }
                };
                product = self.multiply(&product, power, meter)?;
            }
            sum = self.add(sum, &product, meter)?;
        }
        Ok(sum)
    }

    /// A polynomial of another ring, whose variable `v` is `place(v)` here. One with no place must
    /// not occur.
    pub fn moved(&self, f: &Poly<F>, place: impl Fn(usize) -> Option<usize>) -> Poly<F> {
        self.renamed(f, |monomial| {
            let mut exponents = vec![0; self.variables()];
            for (variable, &exponent) in monomial.exponents().iter().enumerate() {
                if let Some(place) = place(variable) {
                    exponents[place] = exponent;
                }
            }
            Monomial::new(exponents)
        })
    }

    /// A polynomial of a ring that lacks the last variable of this one, with each term raised to
    /// the full degree by that variable.
    pub fn homogenised(&self, f: &Poly<F>) -> Result<Poly<F>, Interrupt> {
        let degree = f.degree();
        let mut terms = Vec::new();
        for term in f.terms() {
            let missing = u32::try_from(degree - term.monomial.degree())
                .map_err(|_| Interrupt::ExponentOverflow)?;
            let exponents = term.monomial.exponents().iter().copied();
            terms.push(Term {
                coefficient: term.coefficient.clone(),
                monomial: Monomial::new(exponents.chain([missing])),
            });
        }
        Ok(self.sum(terms))
    }

    /// The coefficient of a power of one variable, which is a polynomial in the others.
    pub fn coefficient_in(&self, f: &Poly<F>, variable: usize, exponent: u32) -> Poly<F> {
        let power = Monomial::power(self.variables(), variable, exponent);
        let mut terms = Vec::new();
        for term in f.terms() {
            if term.monomial.exponents()[variable] == exponent
                && let Some(monomial) = term.monomial.checked_div(&power)
            {
                terms.push(Term {
                    coefficient: term.coefficient.clone(),
                    monomial,
                });
            }
        }
        self.sum(terms)
    }

    /// The polynomial in one variable with these coefficients, from the constant up.
    pub fn univariate(&self, variable: usize, coefficients: &[F::Element]) -> Poly<F> {
        let mut terms = Vec::new();
        for (exponent, coefficient) in (0..).zip(coefficients) {
            terms.push(Term {
                coefficient: coefficient.clone(),
                monomial: Monomial::power(self.variables(), variable, exponent),
            });
        }
        self.sum(terms)
    }

    /// The coefficients of a nonzero polynomial in one variable alone, from the constant up.
    pub(crate) fn dense(&self, f: &Poly<F>, variable: usize) -> Vec<F::Element> {
        let mut dense = vec![self.field().zero(); f.degree_in(variable) as usize + 1];
        for term in f.terms() {
            dense[term.monomial.exponents()[variable] as usize] = term.coefficient.clone();
        }
        dense
    }

    /// The place of the first of `list` that is not in the ideal of a Gröbner basis, with its
    /// normal form.
    pub fn first_outside(
        &self,
        list: &[Poly<F>],
        basis: &[Poly<F>],
        meter: &Meter,
    ) -> Result<Option<(usize, Poly<F>)>, Interrupt> {
        for (place, f) in list.iter().enumerate() {
            let remainder = self.divide(f, basis, meter)?.remainder;
            if !remainder.is_zero() {
                return Ok(Some((place, remainder)));
            }
        }
        Ok(None)
    }
}
