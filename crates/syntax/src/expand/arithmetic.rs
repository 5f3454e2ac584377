//! Sums, products and powers within the limits. Each takes the span to blame if it passes one.

use std::cell::Cell;
use std::collections::btree_map::Entry;

use algebra::{Field, Monomial};
use num_bigint::BigInt;

use super::expansion::Expansion;
use crate::feedback::{Error, Span};
use crate::limits::{self, Limit};

pub(crate) struct Arithmetic<'a, F: Field> {
    pub field: &'a F,
    pub variables: usize,
    /// The work done so far on the whole text.
    pub work: &'a Cell<u64>,
}

impl<F: Field> Arithmetic<'_, F> {
    pub fn one(&self, span: &Span) -> Result<Expansion<F>, Error> {
        self.constant(self.field.one(), span)
    }

    pub fn constant(&self, value: F::Element, span: &Span) -> Result<Expansion<F>, Error> {
        self.term(Monomial::one(self.variables), value, span)
    }

    pub fn variable(&self, variable: usize, span: &Span) -> Result<Expansion<F>, Error> {
        let exponents = (0..self.variables).map(|other| u32::from(other == variable));
        self.term(Monomial::new(exponents), self.field.one(), span)
    }

    fn term(
        &self,
        monomial: Monomial,
        coefficient: F::Element,
        span: &Span,
    ) -> Result<Expansion<F>, Error> {
        let mut term = Expansion::zero();
        self.add_term(&mut term, monomial, coefficient, span)?;
        Ok(term)
    }

    pub fn negate(&self, mut f: Expansion<F>, span: &Span) -> Result<Expansion<F>, Error> {
        self.spend(f.terms.len() as u64, span)?;
        for coefficient in f.terms.values_mut() {
            *coefficient = self.field.negate(coefficient);
        }
        Ok(f)
    }

    pub fn derivative(
        &self,
        f: &Expansion<F>,
        variable: usize,
        span: &Span,
    ) -> Result<Expansion<F>, Error> {
        self.spend(4 * f.terms.len() as u64, span)?;
        let x = Monomial::power(self.variables, variable, 1);
        let mut derivative = Expansion::zero();
        for (monomial, coefficient) in &f.terms {
            if let Some(lowered) = monomial.checked_div(&x) {
                let exponent = self.field.integer(monomial.exponents()[variable].into());
                self.add_term(
                    &mut derivative,
                    lowered,
                    self.field.multiply(coefficient, &exponent),
                    span,
                )?;
            }
        }
        Ok(derivative)
    }

    /// Moves the shorter into the longer, so that nested sums stay cheap.
    pub fn add(
        &self,
        mut f: Expansion<F>,
        g: Expansion<F>,
        span: &Span,
    ) -> Result<Expansion<F>, Error> {
        if f.terms.len() < g.terms.len() {
            return self.add(g, f, span);
        }
        for (monomial, coefficient) in g.terms {
            self.add_term(&mut f, monomial, coefficient, span)?;
        }
        Ok(f)
    }

    fn add_term(
        &self,
        sum: &mut Expansion<F>,
        monomial: Monomial,
        mut coefficient: F::Element,
        span: &Span,
    ) -> Result<(), Error> {
        if monomial
            .exponents()
            .iter()
            .any(|&exponent| exponent > limits::EXPONENT)
        {
            return Err(Limit::Exponent.passed_at(span));
        }
        let entry = sum.terms.entry(monomial);
        if let Entry::Occupied(like_term) = &entry {
            self.spend(self.cost(like_term.get(), &coefficient), span)?;
            sum.bits -= self.field.bits(like_term.get());
            coefficient = self.field.add(like_term.get(), &coefficient);
        }
        if !self.field.is_zero(&coefficient) {
            self.check_digits(&coefficient, span)?;
            sum.bits += self.field.bits(&coefficient);
            entry.insert_entry(coefficient);
        } else if let Entry::Occupied(cancelled) = entry {
            cancelled.remove();
        }
        sum.check_size(span)
    }

    pub fn multiply(
        &self,
        f: &Expansion<F>,
        g: &Expansion<F>,
        span: &Span,
    ) -> Result<Expansion<F>, Error> {
        let mut product = Expansion::zero();
        self.add_product(&mut product, f, g, span)?;
        Ok(product)
    }

    fn add_product(
        &self,
        sum: &mut Expansion<F>,
        f: &Expansion<F>,
        g: &Expansion<F>,
        span: &Span,
    ) -> Result<(), Error> {
        // The products are paid for in advance, so that too many are refused at once.
        let cost_of_one = 4 + self.variables.saturating_sub(4) as u64 / 2;
        self.spend(
            cost_of_one * f.terms.len() as u64 * g.terms.len() as u64,
            span,
        )?;
        for (f_monomial, f_coefficient) in &f.terms {
            for (g_monomial, g_coefficient) in &g.terms {
                self.spend(self.cost(f_coefficient, g_coefficient), span)?;
                let Ok(monomial) = f_monomial.times(g_monomial) else {
                    return Err(Limit::Exponent.passed_at(span));
                };
                let coefficient = self.field.multiply(f_coefficient, g_coefficient);
                self.add_term(sum, monomial, coefficient, span)?;
            }
        }
        Ok(())
    }

    /// By the binomial theorem, which costs about as much as its result is long. For one term t
    /// of the base, (t + rest)^n = Σ C(n, k) · t^(n−k) · rest^k.
    pub fn power(&self, base: Expansion<F>, n: u32, span: &Span) -> Result<Expansion<F>, Error> {
        let highest = base.highest_exponent(0..self.variables);
        if u64::from(highest) * u64::from(n) > u64::from(limits::EXPONENT) {
            return Err(Limit::Exponent.passed_at(span));
        }
        let mut rest = base;
        let Some((monomial, coefficient)) = rest.terms.pop_last() else {
            return if n == 0 { self.one(span) } else { Ok(rest) };
        };
        let inverse = self.field.invert(&coefficient);
        let mut coefficient_power = self.constant_power(&coefficient, n, span)?;
        let mut rest_power = self.one(span)?;
        let mut binomial = BigInt::from(1);
        let mut sum = Expansion::zero();
        for k in 0..=n {
            self.spend(binomial.bits() / 256, span)?;
            let factor = self
                .field
                .embed(&binomial.clone().into())
                .unwrap_or_else(|| self.field.zero());
            let scaled = self.field.multiply(&factor, &coefficient_power);
            let exponents = monomial
                .exponents()
                .iter()
                .map(|exponent| exponent * (n - k));
            let term = self.term(Monomial::new(exponents), scaled, span)?;
            self.add_product(&mut sum, &term, &rest_power, span)?;
            if k == n || rest.terms.is_empty() {
                break;
            }
            binomial = binomial * (n - k) / (k + 1);
            coefficient_power = self.field.multiply(&coefficient_power, &inverse);
            rest_power = self.multiply(&rest_power, &rest, span)?;
        }
        Ok(sum)
    }

    /// By repeated squaring.
    fn constant_power(
        &self,
        base: &F::Element,
        exponent: u32,
        span: &Span,
    ) -> Result<F::Element, Error> {
        let mut power = self.field.one();
        if *base == power {
            return Ok(power);
        }
        let bit_count = u32::BITS - exponent.leading_zeros();
        for bit in (0..bit_count).rev() {
            self.spend(1 + self.cost(&power, &power), span)?;
            power = self.field.multiply(&power, &power);
            if (exponent >> bit) & 1 == 1 {
                power = self.field.multiply(&power, base);
            }
            self.check_digits(&power, span)?;
        }
        Ok(power)
    }

    fn check_digits(&self, coefficient: &F::Element, span: &Span) -> Result<(), Error> {
        if self.field.bits(coefficient) > limits::BITS + 1 {
            return Err(Limit::Digits.passed_at(span));
        }
        Ok(())
    }

    /// The work of adding or multiplying two coefficients. It is 0 for small ones.
    fn cost(&self, left: &F::Element, right: &F::Element) -> u64 {
        self.field.cost(left, right) / 32
    }

    fn spend(&self, units: u64, span: &Span) -> Result<(), Error> {
        self.work.set(self.work.get() + units);
        if self.work.get() > limits::WORK {
            return Err(Limit::Work.passed_at(span));
        }
        Ok(())
    }
}
