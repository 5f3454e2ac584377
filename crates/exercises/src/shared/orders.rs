//! Comparing monomials, and recognising an answer that is right for another order.

use algebra::{Meter, Monomial, Order, Polynomial, Ring, reduced_basis};
use document::{DisplayPolynomial, Formula, Sentence, formula, sentence};
use syntax::order_name;
use tools::all::divide::orders_to_try;
use tools::{OPTIONAL_WORK, decision};

use crate::context::TaskContext;
use crate::marking::Marking;
use crate::mistake::Mistake;

/// Largest first.
pub fn sorted(order: &Order, mut monomials: Vec<Monomial>) -> Vec<Monomial> {
    monomials.sort_by(|a, b| order.compare(b, a));
    monomials
}

pub fn monomials_of<C>(f: &Polynomial<C>) -> Vec<Monomial> {
    f.terms().iter().map(|term| term.monomial.clone()).collect()
}

/// That one monomial is larger than another in the problem's order, and why.
pub struct Comparison {
    /// `x² > xy`
    pub inequality: Formula,
    pub reason: Sentence,
}

impl Comparison {
    pub fn new(context: &TaskContext, larger: &Monomial, smaller: &Monomial) -> Self {
        let both = [larger.clone(), smaller.clone()];
        Self {
            inequality: formula!(
                "{larger} > {smaller}",
                larger = context.monomial(larger),
                smaller = context.monomial(smaller)
            ),
            reason: decision(&context.notation, &context.setup.order, &both),
        }
    }

    /// For a student who has used another order.
    pub fn in_this_order(self, context: &TaskContext) -> Sentence {
        let claim = sentence!(
            "In {order}, {inequality}.",
            order = context.order_in_words(),
            inequality = self.inequality
        );
        Sentence::paragraph([claim, self.reason])
    }
}

/// Lex, grlex or grevlex, with the variables ranked in some way.
pub struct RankedOrder {
    pub order: Order,
    /// The variables, largest first.
    pub ranking: Vec<usize>,
}

impl RankedOrder {
    /// The likeliest order that `fits` an answer.
    pub fn find(context: &TaskContext, fits: impl Fn(&Order) -> bool) -> Option<Self> {
        Self::likeliest_first(&context.setup.order, context.ring.variables())
            .into_iter()
            .find(|other| fits(&other.as_order()))
    }

    /// The likeliest order whose reduced basis `fits` an answer, as far as those come quickly.
    pub fn find_by_basis(
        context: &TaskContext,
        fits: impl Fn(&[DisplayPolynomial]) -> bool,
    ) -> Option<Self> {
        let meter = Meter::new(OPTIONAL_WORK, &|_| {});
        Self::find(context, |order| {
            if meter.spend(1).is_err() {
                return false;
            }
            let field = context.ring.field().clone();
            let ring = Ring::new(field, context.ring.variables(), order.clone());
            let basis = reduced_basis(&ring, &ring.adopt(&context.generators), &meter);
            basis.is_ok_and(|basis| fits(&basis))
        })
    }

    /// The three orders under each ranking or, with many variables, under a few.
    pub fn all(variables: usize) -> Vec<Self> {
        let mut all = Vec::new();
        for ranking in orders_to_try(variables) {
            for order in [Order::Lex, Order::Grlex, Order::Grevlex] {
                let ranking = ranking.clone();
                all.push(Self { order, ranking });
            }
        }
        all
    }

    /// Grlex backwards if grevlex was asked for, then other orders, then other rankings.
    fn likeliest_first(asked: &Order, variables: usize) -> Vec<Self> {
        let mut all = Self::all(variables);
        all.sort_by_key(|other| {
            (
                other.mistake(asked) != Mistake::ReversedGrlex,
                !other.ranking.is_sorted(),
                other.order != *asked,
            )
        });
        all
    }

    fn mistake(&self, asked: &Order) -> Mistake {
        let is_grlex_backwards =
            self.order == Order::Grlex && self.ranking.iter().rev().is_sorted();
        if is_grlex_backwards && *asked == Order::Grevlex {
            Mistake::ReversedGrlex
        } else {
            Mistake::OtherOrder
        }
    }

    /// The same order, on the variables as the ring lists them.
    pub fn as_order(&self) -> Order {
        let variables = self.ranking.len();
        let mut matrix = Vec::new();
        for comparison in self.order.comparisons(variables) {
            let mut row = vec![0; variables];
            for (&variable, weight) in self.ranking.iter().zip(comparison.row(variables)) {
                row[variable] = weight;
            }
            matrix.push(row);
        }
        Order::Matrix(matrix)
    }

    /// For an answer that is right in this order. `why_wrong` is about the one that was asked for.
    pub fn marking(&self, context: &TaskContext, why_wrong: Sentence) -> Marking {
        let diagnosis = sentence!(
            "That is the answer for {order} with {ranking}.",
            order = order_name(&self.order),
            ranking = ranking_formula(context, &self.ranking)
        );
        let feedback = Sentence::paragraph([diagnosis, why_wrong]);
        Marking::mistaken(self.mistake(&context.setup.order), feedback)
    }
}

/// `y > x > z`
pub fn ranking_formula(context: &TaskContext, ranking: &[usize]) -> Formula {
    let notation = &context.notation;
    let variables = ranking.iter().map(|&variable| notation.variable(variable));
    Formula::join(variables, &formula!(" > "))
}
