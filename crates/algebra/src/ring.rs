//! Polynomial arithmetic.

use std::cmp::Ordering;

use crate::{Field, Interrupt, Meter, Monomial, Order, Polynomial, Scaling, Term};

/// A polynomial over the field `F`.
pub type Poly<F> = Polynomial<<F as Field>::Element>;

/// A polynomial ring with a monomial order.
#[derive(Clone, Debug)]
pub struct Ring<F> {
    field: F,
    variables: usize,
    order: Order,
}

/// S(f, g) = `left`·f − `right`·g, where both products have the leading monomial lcm(LM f, LM g).
#[derive(Clone, Debug, PartialEq)]
pub struct SPolynomial<C> {
    /// lcm / LT(f), in the usual scaling.
    pub left: Term<C>,
    /// lcm / LT(g), likewise.
    pub right: Term<C>,
    /// The difference.
    pub value: Polynomial<C>,
}

impl<F: Field> Ring<F> {
    /// The ring in so many variables. `order` must pass [`Order::check`].
    pub fn new(field: F, variables: usize, order: Order) -> Self {
        Self {
            field,
            variables,
            order,
        }
    }

    /// The coefficient field.
    pub fn field(&self) -> &F {
        &self.field
    }

    /// The number of variables.
    pub fn variables(&self) -> usize {
        self.variables
    }

    /// The monomial order.
    pub fn order(&self) -> &Order {
        &self.order
    }

    /// The same ring under another order.
    #[must_use]
    pub fn reordered(&self, order: Order) -> Self {
        Self::new(self.field.clone(), self.variables, order)
    }

    /// Polynomials of this ring under another order, sorted for this one.
    pub fn adopt(&self, list: &[Poly<F>]) -> Vec<Poly<F>> {
        list.iter().map(|f| self.sum(f.terms.clone())).collect()
    }

    /// A polynomial of another ring, with each monomial rewritten for this one.
    pub fn renamed(&self, f: &Poly<F>, rewrite: impl Fn(&Monomial) -> Monomial) -> Poly<F> {
        let terms = f.terms.iter().map(|term| Term {
            coefficient: term.coefficient.clone(),
            monomial: rewrite(&term.monomial),
        });
        self.sum(terms.collect())
    }

    /// Sorts nonzero polynomials, smallest leading monomial first.
    pub fn sort_by_lead(&self, list: &mut [Poly<F>]) {
        list.sort_by(|f, g| {
            self.order
                .compare(f.leading_monomial(), g.leading_monomial())
        });
    }

    /// The sum of any terms, in any order.
    pub fn sum(&self, mut terms: Vec<Term<F::Element>>) -> Poly<F> {
        terms.sort_by(|a, b| self.order.compare(&b.monomial, &a.monomial));
        terms.dedup_by(|later, kept| {
            let alike = later.monomial == kept.monomial;
            if alike {
                kept.coefficient = self.field.add(&kept.coefficient, &later.coefficient);
            }
            alike
        });
        terms.retain(|term| !self.field.is_zero(&term.coefficient));
        Polynomial { terms }
    }

    /// The sum of terms given as an integer and exponents.
    pub fn integer_polynomial(&self, terms: &[(i64, &[u32])]) -> Poly<F> {
        let terms = terms.iter().map(|&(integer, exponents)| Term {
            coefficient: self.field.integer(integer),
            monomial: Monomial::new(exponents.iter().copied()),
        });
        self.sum(terms.collect())
    }

    /// `multiplier` · `f`, for a nonzero multiplier.
    pub fn scale(
        &self,
        multiplier: &Term<F::Element>,
        f: &Poly<F>,
        meter: &Meter,
    ) -> Result<Poly<F>, Interrupt> {
        let growth = self.field.bits(&multiplier.coefficient) / 8;
        meter.make_room(self.bytes(f) + growth * f.terms.len() as u64)?;
        let mut terms = Vec::with_capacity(f.terms.len());
        for term in &f.terms {
            terms.push(self.multiply_terms(multiplier, term, meter)?);
        }
        Ok(Polynomial { terms })
    }

    /// A nonzero `f` divided by its leading coefficient.
    pub fn monic(&self, f: &Poly<F>, meter: &Meter) -> Result<Poly<F>, Interrupt> {
        let inverse = Term {
            coefficient: self.field.invert(&f.leading_term().coefficient),
            monomial: Monomial::one(self.variables),
        };
        self.scale(&inverse, f, meter)
    }

    /// `f` − `multiplier` · `g`, for a nonzero multiplier.
    pub fn subtract_multiple(
        &self,
        f: Poly<F>,
        multiplier: &Term<F::Element>,
        g: &Poly<F>,
        meter: &Meter,
    ) -> Result<Poly<F>, Interrupt> {
        meter.spend(f.terms.len() as u64)?;
        let negated = Term {
            coefficient: self.field.negate(&multiplier.coefficient),
            monomial: multiplier.monomial.clone(),
        };
        // Both lists of terms are sorted, so they are merged.
        let mut terms = Vec::with_capacity(f.terms.len() + g.terms.len());
        let mut left = f.terms.into_iter().peekable();
        for mut term in self.scale(&negated, g, meter)?.terms {
            while let Some(next) = left.peek() {
                match self.order.compare(&next.monomial, &term.monomial) {
                    Ordering::Greater => terms.extend(left.next()),
                    Ordering::Equal => {
                        meter.spend(self.field.cost(&next.coefficient, &term.coefficient))?;
                        term.coefficient = self.field.add(&next.coefficient, &term.coefficient);
                        left.next();
                        break;
                    }
                    Ordering::Less => break,
                }
            }
            if !self.field.is_zero(&term.coefficient) {
                terms.push(term);
            }
        }
        terms.extend(left);
        Ok(Polynomial { terms })
    }

    /// The S-polynomial of two nonzero polynomials.
    pub fn s_polynomial(
        &self,
        f: &Poly<F>,
        g: &Poly<F>,
        meter: &Meter,
    ) -> Result<SPolynomial<F::Element>, Interrupt> {
        self.scaled_s_polynomial(f, g, Scaling::Monic, meter)
    }

    /// The same, as another textbook scales it.
    pub fn scaled_s_polynomial(
        &self,
        f: &Poly<F>,
        g: &Poly<F>,
        scaling: Scaling,
        meter: &Meter,
    ) -> Result<SPolynomial<F::Element>, Interrupt> {
        let f_lead = f.leading_term();
        let g_lead = g.leading_term();
        let coefficient = match scaling {
            Scaling::Monic => self.field.one(),
            Scaling::Cross => self
                .field
                .multiply(&f_lead.coefficient, &g_lead.coefficient),
            Scaling::First => f_lead.coefficient.clone(),
        };
        let lcm = Term {
            coefficient,
            monomial: f_lead.monomial.lcm(&g_lead.monomial),
        };
        let left = self
            .divide_terms(&lcm, f_lead)
            .expect("an lcm is a multiple");
        let right = self
            .divide_terms(&lcm, g_lead)
            .expect("an lcm is a multiple");
        let value = self.subtract_multiple(self.scale(&left, f, meter)?, &right, g, meter)?;
        Ok(SPolynomial { left, right, value })
    }

    /// The product of two terms.
    pub fn multiply_terms(
        &self,
        a: &Term<F::Element>,
        b: &Term<F::Element>,
        meter: &Meter,
    ) -> Result<Term<F::Element>, Interrupt> {
        meter.spend(self.field.cost(&a.coefficient, &b.coefficient) + self.variables as u64 / 2)?;
        Ok(Term {
            coefficient: self.field.multiply(&a.coefficient, &b.coefficient),
            monomial: a.monomial.times(&b.monomial)?,
        })
    }

    /// The quotient of two terms, if `divisor` divides `term`.
    pub(crate) fn divide_terms(
        &self,
        term: &Term<F::Element>,
        divisor: &Term<F::Element>,
    ) -> Option<Term<F::Element>> {
        let monomial = term.monomial.checked_div(&divisor.monomial)?;
        let inverse = self.field.invert(&divisor.coefficient);
        Some(Term {
            coefficient: self.field.multiply(&term.coefficient, &inverse),
            monomial,
        })
    }

    /// An estimate of the memory that `f` takes.
    pub fn bytes(&self, f: &Poly<F>) -> u64 {
        f.terms
            .iter()
            .map(|term| self.term_bytes(&term.coefficient))
            .sum()
    }

    /// An estimate of the memory that a term with this coefficient takes, the same on every
    /// machine.
    pub fn term_bytes(&self, coefficient: &F::Element) -> u64 {
        24 + 4 * self.variables as u64 + self.field.bytes(std::slice::from_ref(coefficient))
    }
}
