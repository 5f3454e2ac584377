//! Sorts the terms under each order.

use algebra::{Interrupt, Monomial, Order, Poly, Rationals, Ring};
use document::DisplayPolynomial;
use problem::settings::bad_places;
use problem::{InputError, Key, Problem};
use serde::{Deserialize, Serialize};
use syntax::FieldName;

use crate::context::ToolContext;
use crate::field::DisplayField;
use crate::reading::InputText;
use crate::shared::usual_orders::in_usual_orders;
use crate::trace::{DeferredStep, Trace};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SortedTerms {
    /// The polynomial under each order.
    pub sorted: Vec<(Order, DisplayPolynomial)>,
    /// The two monomials to compare.
    pub monomials: [Monomial; 2],
}

/// The three steps.
#[derive(Serialize, Deserialize)]
pub enum OrdersStep {
    Sorted(SortedTerms),
    Comparison,
    Path,
}

/// `None` until the first step has arrived.
pub fn sorted_terms(trace: &Trace) -> Option<&SortedTerms> {
    match trace.steps().first()?.event.data()? {
        OrdersStep::Sorted(sorted_terms) => Some(sorted_terms),
        _ => None,
    }
}

impl<F: DisplayField> ToolContext<'_, F> {
    pub(super) fn sort(
        &self,
        f: &Poly<F>,
        between: &Option<[Monomial; 2]>,
    ) -> Result<(), Interrupt> {
        let sort = |ring: &Ring<F>| {
            let f = ring.sum(f.terms().to_vec());
            self.assume_lead(&f);
            (ring.order().clone(), self.show(&f))
        };
        let sorted: Vec<(Order, DisplayPolynomial)> =
            in_usual_orders(self.ring).iter().map(sort).collect();
        // By default, neighbours that some order takes the other way round; grevlex against grlex is the subtlest.
        let neighbours = || {
            sorted
                .iter()
                .rev()
                .flat_map(|(_, f)| f.terms().windows(2))
                .map(|two| [0, 1].map(|k| two[k].monomial.clone()))
        };
        let disputed = |order: &Order| neighbours().find(|[a, b]| order.compare(a, b).is_lt());
        let count = self.ring.variables();
        let fallback = || {
            [
                Monomial::new((0..count).map(|variable| (variable == 0).into())),
                Monomial::one(count),
            ]
        };
        let monomials = between
            .clone()
            .or_else(|| sorted.iter().skip(1).find_map(|(order, _)| disputed(order)))
            .or_else(|| neighbours().next());
        self.record(
            DeferredStep::new(&OrdersStep::Sorted(SortedTerms {
                monomials: monomials.unwrap_or_else(fallback),
                sorted,
            }))
            .into(),
            &[],
        )?;
        self.record(DeferredStep::new(&OrdersStep::Comparison).into(), &[])?;
        self.record(DeferredStep::last(&OrdersStep::Path).into(), &[])
    }
}

/// The setting `between`.
pub fn read_monomials(
    problem: &Problem,
    variables: &[String],
) -> Result<Option<[Monomial; 2]>, InputError> {
    if problem.get(Key::Between).is_empty() {
        return Ok(None);
    }
    let ring = Ring::new(Rationals, variables.len(), Order::Lex);
    let read = InputText::parse(problem, Key::Between, &variables.join(","))
        .and_then(|text| text.expand(&ring, FieldName::Rationals));
    match read.as_deref() {
        Ok([a, b]) if a.terms().len() == 1 && b.terms().len() == 1 => {
            Ok(Some([a, b].map(|rival| rival.leading_monomial().clone())))
        }
        _ => Err(bad_places(
            Key::Between,
            format!(
                "To compare, give two monomials in {}, with a comma between.",
                variables.join(", ")
            ),
        )),
    }
}
