//! The division tool.

use algebra::{DivisionOptions, Interrupt, Poly, reduced_basis};
use document::DisplayPolynomial;
use itertools::Itertools;
use problem::settings::write_places;
use problem::{Fix, InputError, Key};
use serde::{Deserialize, Serialize};

use super::options::Options;
use crate::budget::Ending;
use crate::context::ToolContext;
use crate::field::DisplayField;
use crate::shared::recording::division_table;
use crate::trace::{DeferredStep, Event};

const MOST_OTHERS: usize = 3;

/// What else the remainder could have been.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Remainders {
    /// Some orders of the divisors that leave other remainders, one for each.
    pub others: Vec<(Vec<usize>, DisplayPolynomial)>,
    pub tried_every_order: bool,
    /// Whether the divisors are a Gröbner basis, and the remainder on division by one, if that came quickly.
    pub groebner: Option<(bool, DisplayPolynomial)>,
}

impl<F: DisplayField> ToolContext<'_, F> {
    pub(super) fn divide(&self, options: &Options, f: &Poly<F>, divisors: &[Poly<F>]) -> Ending {
        let (uses, leads_only) = (
            &options.uses,
            self.setup.course.arithmetic.reduces_leads_only,
        );
        let division = self.ring.divide_with(
            DivisionOptions {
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
            self.add_element(divisor, 0)?;
        }
        self.record(
            Event::Dividing { shown: 0 },
            &[division_table(self, f, &division.subtractions, divisors)?],
        )?;
        for (shown, subtraction) in (1..).zip(&division.subtractions) {
            self.assume_lead(&divisors[subtraction.divisor]);
            self.record(Event::Dividing { shown }, &[])?;
        }
        self.record(Event::Divided, &[])?;

        let mut others = Vec::new();
        let searched = self.optional(|meter| {
            for order in orders_to_try(divisors.len()) {
                let list: Vec<Poly<F>> =
                    order.iter().map(|&place| divisors[place].clone()).collect();
                meter.spend(list.iter().map(|g| g.terms().len() as u64).sum())?;
                let remainder = self
                    .ring
                    .divide_with(
                        DivisionOptions {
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
        let groebner = self.optional(|meter| -> Result<_, Interrupt> {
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
            DeferredStep {
                is_groebner: matches!(groebner, Some((true, _))),
                ..DeferredStep::last(&Remainders {
                    others,
                    tried_every_order,
                    groebner,
                })
            }
            .into(),
            &[],
        )?)
    }
}

/// Up to so many divisors, every order of them is tried.
const MOST_PERMUTED: usize = 5;

/// Orders of `0..count`, the natural one first. Of many items, only the rotations and the reverse.
pub fn orders_to_try(count: usize) -> Box<dyn Iterator<Item = Vec<usize>>> {
    if count > MOST_PERMUTED {
        let rotations = (0..count).map(move |first| (first..count).chain(0..first).collect());
        let reverse = (0..count).rev().collect();
        return Box::new(rotations.chain([reverse]));
    }
    // Orders that move only the last items come first, as the smallest changes.
    let permutations = (0..count).permutations(count);
    Box::new(permutations.sorted_by_key(|order| inversions(order)))
}

/// For each item, how many smaller ones come after it.
fn inversions(order: &[usize]) -> Vec<usize> {
    let mut counts = vec![0; order.len()];
    for (place, &item) in order.iter().enumerate() {
        counts[item] = order[place..].iter().filter(|&&later| later < item).count();
    }
    counts
}
