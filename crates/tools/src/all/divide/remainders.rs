//! What else the remainder could have been: in other orders, and on division by a Gröbner basis.

use algebra::{DivisionOptions, Interrupt, Meter, Poly, reduced_basis};
use document::DisplayPolynomial;
use itertools::Itertools;
use serde::{Deserialize, Serialize};

use crate::context::ToolContext;
use crate::field::DisplayField;

const MOST_OTHERS: usize = 3;

/// Up to so many divisors, every order of them is tried.
const MOST_PERMUTED: usize = 5;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Remainders {
    /// A few other remainders, all different.
    pub others: Vec<OtherRemainder>,
    pub tried_every_order: bool,
    /// `None` if a Gröbner basis did not come quickly.
    pub normal_form: Option<NormalForm>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OtherRemainder {
    /// An order of the divisors that leaves it.
    pub order: Vec<usize>,
    pub remainder: DisplayPolynomial,
}

/// The remainder on division by a Gröbner basis of the divisors' ideal.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NormalForm {
    pub divisors_are_groebner: bool,
    pub remainder: DisplayPolynomial,
}

/// `remainder` is the one that the recorded division left.
pub fn find_remainders<F: DisplayField>(
    context: &ToolContext<F>,
    f: &Poly<F>,
    divisors: &[Poly<F>],
    remainder: &Poly<F>,
) -> Remainders {
    // Those found before the budget runs out are kept.
    let mut others: Vec<OtherRemainder> = Vec::new();
    let search = context.optional(|meter| {
        for order in orders_to_try(divisors.len()) {
            let found = remainder_in_order(context, f, divisors, &order, meter)?;
            if found == *remainder || others.len() == MOST_OTHERS {
                continue;
            }
            let remainder = context.show(&found);
            if others.iter().all(|other| other.remainder != remainder) {
                others.push(OtherRemainder { order, remainder });
            }
        }
        Ok(())
    });
    Remainders {
        others,
        tried_every_order: search.is_some() && divisors.len() <= MOST_PERMUTED,
        normal_form: context.optional(|meter| normal_form(context, f, divisors, meter)),
    }
}

fn remainder_in_order<F: DisplayField>(
    context: &ToolContext<F>,
    f: &Poly<F>,
    divisors: &[Poly<F>],
    order: &[usize],
    meter: &Meter,
) -> Result<Poly<F>, Interrupt> {
    let list: Vec<Poly<F>> = order.iter().map(|&place| divisors[place].clone()).collect();
    meter.spend(list.iter().map(|g| g.terms().len() as u64).sum())?;
    let options = DivisionOptions {
        leads_only: context.setup.course.arithmetic.reduces_leads_only,
        choices: &[],
    };
    let division = context.ring.divide_with(options, f, &list, meter)?;
    Ok(division.remainder)
}

fn normal_form<F: DisplayField>(
    context: &ToolContext<F>,
    f: &Poly<F>,
    divisors: &[Poly<F>],
    meter: &Meter,
) -> Result<NormalForm, Interrupt> {
    let basis = reduced_basis(context.ring, divisors, meter)?;
    let remainder = context.ring.divide(f, &basis, meter)?.remainder;
    context.assume_lead(&remainder);
    let divisors_are_groebner = basis.iter().all(|g| {
        let mut leads = divisors.iter().map(|divisor| divisor.leading_monomial());
        leads.any(|lead| lead.divides(g.leading_monomial()))
    });
    Ok(NormalForm {
        divisors_are_groebner,
        remainder: context.show(&remainder),
    })
}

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
