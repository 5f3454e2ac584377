//! Sums, products and substitutions of whole polynomials.

use std::collections::BTreeMap;

use crate::{Field, Interrupt, Meter, Monomial, Poly, Polynomial, Ring, Term};

type Outcome<F> = Result<Poly<F>, Interrupt>;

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
    pub fn add(&self, f: Poly<F>, g: &Poly<F>, meter: &Meter) -> Outcome<F> {
        self.subtract_multiple(f, self.negate(&self.one()).leading_term(), g, meter)
    }

    /// `f − g`.
    pub fn subtract(&self, f: Poly<F>, g: &Poly<F>, meter: &Meter) -> Outcome<F> {
        self.subtract_multiple(f, self.one().leading_term(), g, meter)
    }

    /// `f · g`.
    pub fn multiply(&self, f: &Poly<F>, g: &Poly<F>, meter: &Meter) -> Outcome<F> {
        match (f.terms(), g.terms()) {
            ([only], _) => return self.scale(only, g, meter),
            (_, [only]) => return self.scale(only, f, meter),
            _ => {}
        }
        let (field, mut bytes) = (self.field(), 0);
        let mut sums: BTreeMap<Monomial, F::Element> = BTreeMap::new();
        for a in f.terms() {
            meter.spend(8 * g.terms().len() as u64)?;
            for b in g.terms() {
                let Term {
                    coefficient,
                    monomial,
                } = self.multiply_terms(a, b, meter)?;
                let sum = sums.entry(monomial).or_insert_with(|| {
                    bytes += 2 * self.term_bytes(&coefficient);
                    field.zero()
                });
                *sum = field.add(sum, &coefficient);
            }
            meter.make_room(bytes)?;
        }
        Ok(self.sum(
            sums.into_iter()
                .map(|(monomial, coefficient)| Term {
                    coefficient,
                    monomial,
                })
                .collect(),
        ))
    }

    /// The product of a list; of none, 1.
    pub fn product(&self, factors: &[Poly<F>], meter: &Meter) -> Outcome<F> {
        factors.iter().try_fold(self.one(), |product, factor| {
            self.multiply(&product, factor, meter)
        })
    }

    /// `f` to a power.
    pub fn power(&self, f: &Poly<F>, exponent: u32, meter: &Meter) -> Outcome<F> {
        (0..u32::BITS - exponent.leading_zeros())
            .rev()
            .try_fold(self.one(), |power, bit| {
                let square = self.multiply(&power, &power, meter)?;
                if exponent >> bit & 1 == 1 {
                    self.multiply(&square, f, meter)
                } else {
                    Ok(square)
                }
            })
    }

    /// `f / g`, if the nonzero `g` divides `f`.
    pub fn exact_quotient(
        &self,
        f: &Poly<F>,
        g: &Poly<F>,
        meter: &Meter,
    ) -> Result<Option<Poly<F>>, Interrupt> {
        let manner = crate::DivisionOptions {
            leads_only: true,
            choices: &[],
        };
        let division = self.divide_in(manner, f, std::slice::from_ref(g), meter)?;
        Ok(division.remainder.is_zero().then(|| division.quotient(0)))
    }

    /// The partial derivative.
    pub fn derivative(&self, f: &Poly<F>, variable: usize) -> Poly<F> {
        let (field, x) = (self.field(), Monomial::power(self.variables(), variable, 1));
        let lowered = |term: &Term<F::Element>| {
            let exponent = field.integer(term.monomial.exponents()[variable].into());
            Some(Term {
                monomial: term.monomial.checked_div(&x)?,
                coefficient: field.multiply(&exponent, &term.coefficient),
            })
        };
        self.sum(f.terms().iter().filter_map(lowered).collect())
    }

    /// A polynomial of any ring, with a polynomial of this one in place of each of its variables.
    pub fn substitute(&self, f: &Poly<F>, values: &[Poly<F>], meter: &Meter) -> Outcome<F> {
        let mut powers: BTreeMap<(usize, u32), Poly<F>> = BTreeMap::new();
        f.terms().iter().try_fold(Polynomial::zero(), |sum, term| {
            let mut product = self.constant(term.coefficient.clone());
            for (variable, &exponent) in term
                .monomial
                .exponents()
                .iter()
                .enumerate()
                .filter(|(_, e)| **e > 0)
            {
                let power = powers.remove(&(variable, exponent));
                let power =
                    power.map_or_else(|| self.power(&values[variable], exponent, meter), Ok)?;
                product = self.multiply(&product, &power, meter)?;
                powers.insert((variable, exponent), power);
            }
            self.add(sum, &product, meter)
        })
    }

    /// A polynomial of another ring, whose variable `v` is `place(v)` here. One with no place must not occur.
    pub fn moved(&self, f: &Poly<F>, place: impl Fn(usize) -> Option<usize>) -> Poly<F> {
        self.renamed(f, |monomial| {
            let mut exponents = vec![0; self.variables()];
            for (variable, &exponent) in monomial.exponents().iter().enumerate() {
                place(variable)
                    .into_iter()
                    .for_each(|place| exponents[place] = exponent);
            }
            Monomial::new(exponents)
        })
    }

    /// The coefficient of a power of one variable, which is a polynomial in the others.
    pub fn coefficient_in(&self, f: &Poly<F>, variable: usize, exponent: u32) -> Poly<F> {
        let power = Monomial::power(self.variables(), variable, exponent);
        let own = f
            .terms()
            .iter()
            .filter(|term| term.monomial.exponents()[variable] == exponent);
        let lowered = |term: &Term<F::Element>| {
            Some(Term {
                coefficient: term.coefficient.clone(),
                monomial: term.monomial.checked_div(&power)?,
            })
        };
        self.sum(own.filter_map(lowered).collect())
    }

    /// The polynomial in one variable with these coefficients, from the constant up.
    pub fn univariate(&self, variable: usize, coefficients: &[F::Element]) -> Poly<F> {
        let term = |(exponent, coefficient): (u32, &F::Element)| Term {
            coefficient: coefficient.clone(),
            monomial: Monomial::power(self.variables(), variable, exponent),
        };
        self.sum((0..).zip(coefficients).map(term).collect())
    }

    /// The coefficients of a nonzero polynomial in one variable alone, from the constant up.
    pub(crate) fn dense(&self, f: &Poly<F>, variable: usize) -> Vec<F::Element> {
        let mut dense = vec![self.field().zero(); f.degree_in(variable) as usize + 1];
        for term in f.terms() {
            dense[term.monomial.exponents()[variable] as usize] = term.coefficient.clone();
        }
        dense
    }

    /// The place of the first of `list` that is not in the ideal of a Gröbner basis, with its normal form.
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
