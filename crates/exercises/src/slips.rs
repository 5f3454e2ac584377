//! What the usual mistakes lead to. Marking recognises these, and generating keeps them apart.

use algebra::{DivisionOptions, Field, Interrupt, Meter, Monomial, Order, Poly, Ring, Term};
use tools::all::divide::orders_to_try;

use super::Mistake;

/// A usual order, with the variables ranked in some way.
pub(super) struct Rival {
    pub order: Order,
    /// The variables, largest first.
    pub ranking: Vec<usize>,
}

impl Rival {
    /// The likeliest first: grlex backwards if `own` is grevlex, then other orders, then other rankings.
    pub fn all(own: &Order, variables: usize) -> Vec<Self> {
        let orders = |ranking: Vec<usize>| {
            [Order::Lex, Order::Grlex, Order::Grevlex].map(|order| Self {
                order,
                ranking: ranking.clone(),
            })
        };
        let mut rivals: Vec<Self> = orders_to_try(variables).flat_map(orders).collect();
        rivals.sort_by_key(|rival| {
            (
                rival.mistake(own) != Mistake::ReversedGrlex,
                !rival.ranking.is_sorted(),
                rival.order != *own,
            )
        });
        rivals
    }

    pub fn mistake(&self, own: &Order) -> Mistake {
        let is_reversed = self.order == Order::Grlex && self.ranking.iter().rev().is_sorted();
        if is_reversed && *own == Order::Grevlex {
            Mistake::ReversedGrlex
        } else {
            Mistake::OtherOrder
        }
    }

    /// The same order on the variables as the ring lists them.
    pub fn as_order(&self) -> Order {
        let variables = self.ranking.len();
        let unrank = |row: Vec<i32>| {
            let mut weights = vec![0; variables];
            self.ranking
                .iter()
                .zip(row)
                .for_each(|(&variable, weight)| weights[variable] = weight);
            weights
        };
        Order::Matrix(
            self.order
                .comparisons(variables)
                .iter()
                .map(|comparison| unrank(comparison.row(variables)))
                .collect(),
        )
    }
}

/// Largest first.
pub(super) fn sorted(order: &Order, mut monomials: Vec<Monomial>) -> Vec<Monomial> {
    monomials.sort_by(|a, b| order.compare(b, a));
    monomials
}

pub(super) fn support<C>(f: &algebra::Polynomial<C>) -> Vec<Monomial> {
    f.terms().iter().map(|term| term.monomial.clone()).collect()
}

/// Divides fully by the first divisor, then by the second, and so on.
pub(super) fn one_pass<F: Field>(
    ring: &Ring<F>,
    f: &Poly<F>,
    divisors: &[Poly<F>],
    meter: &Meter,
) -> Result<Poly<F>, Interrupt> {
    divisors.chunks(1).try_fold(f.clone(), |left, divisor| {
        Ok(ring.divide(&left, divisor, meter)?.remainder)
    })
}

pub(super) fn stopped_early<F: Field>(
    ring: &Ring<F>,
    f: &Poly<F>,
    divisors: &[Poly<F>],
    meter: &Meter,
) -> Result<Poly<F>, Interrupt> {
    Ok(ring
        .divide_with(
            DivisionOptions {
                leads_only: true,
                choices: &[],
            },
            f,
            divisors,
            meter,
        )?
        .remainder)
}

/// Wrong S-polynomials, the most specific first. Some may happen to be right.
pub(super) fn s_polynomials<F: Field>(
    ring: &Ring<F>,
    f: &Poly<F>,
    g: &Poly<F>,
    meter: &Meter,
) -> Result<[(Mistake, Poly<F>); 4], Interrupt> {
    let (field, s) = (ring.field(), ring.s_polynomial(f, g, meter)?);
    let bare = |monomial: &Monomial| Term {
        coefficient: field.one(),
        monomial: monomial.clone(),
    };
    let (a, b) = (
        ring.scale(&s.left, f, meter)?,
        ring.scale(&s.right, g, meter)?,
    );
    let unscaled = ring.subtract_multiple(
        ring.scale(&bare(&s.left.monomial), f, meter)?,
        &bare(&s.right.monomial),
        g,
        meter,
    )?;
    let gcd = f
        .leading_monomial()
        .checked_div(&s.right.monomial)
        .expect("lcm / LM g divides LM f");
    Ok([
        (Mistake::CoefficientsIgnored, unscaled),
        (
            Mistake::ProductForLcm,
            ring.scale(&bare(&gcd), &s.value, meter)?,
        ),
        (Mistake::SignSlip, ring.sum([a.terms(), b.terms()].concat())),
        (
            Mistake::SignSlip,
            ring.sum([&a.terms()[1..], &b.terms()[1..]].concat()),
        ),
    ])
}
