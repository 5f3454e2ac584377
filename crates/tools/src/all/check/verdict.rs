//! "Is this a Gröbner basis?"

use algebra::buchberger::Pair;
use algebra::{Interrupt, Monomial, Poly};
use serde::{Deserialize, Serialize};

use crate::context::ToolContext;
use crate::field::DisplayField;
use crate::trace::DeferredStep;

/// Each way in which the list falls short, by its first instance.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    /// A pair whose S-polynomial leaves a remainder.
    pub witness: Option<Pair>,
    /// An element, and another whose leading monomial divides its own.
    pub redundant: Option<(usize, usize)>,
    pub not_monic: Option<usize>,
    /// An element, a monomial of its tail, and an element whose leading monomial divides that.
    pub reducible: Option<(usize, Monomial, usize)>,
}

impl Verdict {
    pub fn is_groebner(&self) -> bool {
        self.witness.is_none()
    }

    pub fn is_minimal(&self) -> bool {
        self.is_groebner() && self.redundant.is_none()
    }

    pub fn is_reduced(&self) -> bool {
        self.is_minimal() && self.not_monic.is_none() && self.reducible.is_none()
    }
}

impl<F: DisplayField> ToolContext<'_, F> {
    pub(super) fn judge(&self, list: &[Poly<F>], witness: Option<Pair>) -> Result<(), Interrupt> {
        self.meter.spend(
            list.iter()
                .map(|g| (g.terms().len() * list.len()) as u64)
                .sum(),
        )?;
        let divisor = |own: usize, monomial: &Monomial| {
            (0..list.len())
                .find(|&other| other != own && list[other].leading_monomial().divides(monomial))
        };
        let tails = list
            .iter()
            .enumerate()
            .flat_map(|(own, g)| g.terms()[1..].iter().map(move |term| (own, &term.monomial)));
        let verdict = Verdict {
            witness,
            redundant: (0..list.len())
                .rev()
                .find_map(|own| Some((own, divisor(own, list[own].leading_monomial())?))),
            not_monic: list
                .iter()
                .position(|g| g.leading_term().coefficient != self.ring.field().one()),
            reducible: tails
                .into_iter()
                .find_map(|(own, monomial)| Some((own, monomial.clone(), divisor(own, monomial)?))),
        };
        if verdict.is_minimal() {
            self.assume_flaws(list, &verdict);
        }
        self.record(
            DeferredStep {
                is_groebner: verdict.is_groebner(),
                ..DeferredStep::last(&verdict)
            }
            .into(),
            &[],
        )
    }

    /// With parameters, a list that is not reduced may be so at special values.
    fn assume_flaws(&self, list: &[Poly<F>], verdict: &Verdict) {
        let field = self.ring.field();
        if let Some(own) = verdict.not_monic {
            field.assume_nonzero(&field.add(
                &list[own].leading_term().coefficient,
                &field.negate(&field.one()),
            ));
        }
        if let Some((own, monomial, _)) = &verdict.reducible {
            let terms = list[*own]
                .terms()
                .iter()
                .filter(|term| term.monomial == *monomial);
            terms.for_each(|term| field.assume_nonzero(&term.coefficient));
        }
    }
}
