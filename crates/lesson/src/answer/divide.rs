//! The division tool.

use std::rc::Rc;

use algebra::{Interrupt, Manner, Poly, reduced_basis};
use serde::{Deserialize, Serialize};

use super::{Desk, Ending, ShownField, Update};
use crate::arrangements::{MOST_PERMUTED, arrangements};
use crate::notation::Shown;
use crate::problem::Key;
use crate::problem::settings::write_places;
use crate::trace::{Element, Event};
use crate::{Fix, InputError};

const MOST_OTHERS: usize = 3;

/// What else the remainder could have been.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Remainders {
    /// Some orders of the divisors that leave other remainders, one for each.
    pub others: Vec<(Vec<usize>, Shown)>,
    pub tried_every_order: bool,
    /// Whether the divisors are a Gröbner basis, and the remainder on division by one, if that came quickly.
    pub groebner: Option<(bool, Shown)>,
}

impl<F: ShownField> Desk<'_, F> {
    pub(super) fn divide(&self, f: &Poly<F>, divisors: &[Poly<F>]) -> Ending {
        let (uses, leads_only) = (
            &self.setup.uses,
            self.setup.course.arithmetic.reduces_leads_only,
        );
        let division = self.ring.divide_in(
            Manner {
                leads_only,
                choices: uses,
            },
            f,
            divisors,
            self.meter,
        )?;
        let is_followed = |&place: &usize| {
            division
                .subtractions
                .get(place)
                .is_some_and(|done| done.divisor == uses[place])
        };
        if let Some(place) = (0..uses.len()).find(|place| !is_followed(place)) {
            let message = format!(
                "Divisor {} was chosen for subtraction {}, where it does not fit.",
                uses[place] + 1,
                place + 1
            );
            return Err(InputError::of(Key::Uses, message)
                .with_fix(Fix::new(
                    "Keep the choices before it",
                    Key::Uses,
                    write_places(&uses[..place]),
                ))
                .into());
        }
        for divisor in divisors {
            self.assume_lead(divisor);
            (self.send)(Update::Element(Element {
                listed: Rc::new(self.list(divisor)?),
                sugar: 0,
            }));
        }
        self.record(
            Event::Dividing { shown: 0 },
            &[self.ledger(f, &division.subtractions, divisors)?],
        )?;
        for (shown, subtraction) in (1..).zip(&division.subtractions) {
            self.assume_lead(&divisors[subtraction.divisor]);
            self.record(Event::Dividing { shown }, &[])?;
        }
        self.record(Event::Divided, &[])?;

        let mut others = Vec::new();
        let searched = self.aside(|meter| {
            for order in arrangements(divisors.len()) {
                let list: Vec<Poly<F>> =
                    order.iter().map(|&place| divisors[place].clone()).collect();
                meter.spend(list.iter().map(|g| g.terms().len() as u64).sum())?;
                let remainder = self
                    .ring
                    .divide_in(
                        Manner {
                            leads_only,
                            choices: &[],
                        },
                        f,
                        &list,
                        meter,
                    )?
                    .remainder;
                let shown = self.show(&remainder);
                if remainder != division.remainder
                    && others.len() < MOST_OTHERS
                    && others.iter().all(|(_, known)| *known != shown)
                {
                    others.push((order, shown));
                }
            }
            Ok(())
        });
        let groebner = self.aside(|meter| -> Result<_, Interrupt> {
            let basis = reduced_basis(self.ring, divisors, meter)?;
            let is_covered = |g: &Poly<F>| {
                divisors
                    .iter()
                    .any(|divisor| divisor.leading_monomial().divides(g.leading_monomial()))
            };
            let remainder = self.ring.divide(f, &basis, meter)?.remainder;
            self.assume_lead(&remainder);
            Ok((basis.iter().all(is_covered), self.show(&remainder)))
        });
        let tried_every_order = searched.is_some() && divisors.len() <= MOST_PERMUTED;
        Ok(self.record(
            Event::Remainders(Rc::new(Remainders {
                others,
                tried_every_order,
                groebner,
            })),
            &[],
        )?)
    }
}
