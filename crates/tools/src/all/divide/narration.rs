//! The steps of the division tool.

use document::{Block, Formula, Notation, Scene, Sentence, math, prose};
use problem::Key;
use problem::settings::write_places;

use super::options::Options;
use super::run::Remainders;
use crate::names;
use crate::narration::Narrator;
use crate::trace::{DivisionTable, TraceCursor};

/// `q₁ = …` for each of the first few divisors, and `r = …`, as far as the division has come.
pub fn quotients_so_far(cursor: &TraceCursor, notation: &Notation, most: usize) -> Vec<Formula> {
    let Some((division_table, shown)) = cursor.division().zip(cursor.subtractions_shown()) else {
        return Vec::new();
    };
    let (quotients, count) = (division_table.quotients(shown), cursor.element_count());
    let listed = (0..count)
        .filter(|divisor| count <= most || quotients.contains_key(divisor))
        .take(most);
    let equation = |divisor: usize| {
        math!(
            "{} = {}",
            notation.quotient(divisor),
            notation.sum(quotients.get(&divisor).map_or(&[], Vec::as_slice))
        )
    };
    let passed = match shown.checked_sub(1) {
        _ if cursor.is_division_done() => usize::MAX,
        Some(last) => division_table.lines[last].target(),
        None => 0,
    };
    let remainder: Vec<_> = division_table
        .after(shown)
        .range(..passed)
        .map(|(column, number)| division_table.term(*column, number))
        .collect();
    listed
        .map(equation)
        .chain([math!(
            "{} = {}",
            notation.remainder(),
            notation.sum(&remainder)
        )])
        .collect()
}

impl Narrator<'_> {
    fn division_table(&self) -> &DivisionTable {
        self.cursor
            .division()
            .expect("the division tool has a division")
    }

    pub(super) fn dividing(&self, shown: usize) -> Scene {
        let f = self.notation.dividend();
        let otherwise = if self.cursor.setup().course.arithmetic.reduces_leads_only {
            "stop"
        } else {
            "move it to the remainder"
        };
        let lead = prose!(
            "If a divisor’s leading term divides the largest term left, cancel that term. If none does, {}.",
            otherwise
        );
        let scene = match shown {
            0 => self.leading_terms(Scene::new(prose!("Divide {} by the list", f), lead)),
            _ => Scene::new(format!("Subtraction {shown}"), lead),
        };
        scene.part(
            "Divide",
            "Largest term first.",
            self.division(self.division_table(), &f),
        )
    }

    pub(super) fn division_done(&self) -> Scene {
        let lead = match (
            self.division_table().remainder().is_empty(),
            self.cursor.setup().course.arithmetic.reduces_leads_only,
        ) {
            (true, _) => "No term is left.",
            (false, true) => "No divisor’s leading term divides the largest term left.",
            (false, false) => "No divisor’s leading term divides any term that is left.",
        };
        let answers = quotients_so_far(self.cursor, &self.notation, self.limits.subtractions)
            .into_iter()
            .map(Block::Formula);
        Scene::new(prose!("The division is done"), lead)
            .part(
                "Divide",
                "Largest term first.",
                self.division(self.division_table(), &self.notation.dividend()),
            )
            .part("Quotients and remainder", "", answers.collect())
    }

    pub(super) fn remainders(&self, found: &Remainders, options: &Options) -> Scene {
        let (setup, remainder, f) = (
            self.cursor.setup(),
            self.division_table().remainder(),
            self.notation.dividend(),
        );
        let other = |(order, remainder): &(Vec<usize>, _)| {
            let list = self
                .notation
                .list(order.len(), 6, |place| self.name(order[place]));
            let arrangement: Vec<usize> = order
                .iter()
                .map(|&place| options.arrangement[place])
                .collect();
            let offer = crate::narration::offer("Show that division", names::DIVIDE, setup)
                .with(Key::Arrange, write_places(&arrangement));
            let how = if order.is_sorted() {
                prose!("Always taking the first that fits,")
            } else {
                prose!("In the order {}", math!("({})", list))
            };
            Block::Offer(
                prose!(
                    "{} the remainder is {}.",
                    how,
                    self.notation.polynomial(remainder)
                ),
                offer,
            )
        };
        let (title, others) = match (&found.others[..], found.tried_every_order) {
            ([], true) => (
                "Every order of the divisors leaves this remainder",
                Vec::new(),
            ),
            ([], false) => (
                "The orders that were tried leave this remainder",
                Vec::new(),
            ),
            (others, _) if !options.uses.is_empty() => (
                "The remainder depends on which divisors are used",
                others.iter().map(other).collect(),
            ),
            (others, _) => (
                "The remainder depends on the order of the divisors",
                others.iter().map(other).collect(),
            ),
        };
        let membership = if remainder.is_empty() {
            prose!(" So {} lies in the ideal of the divisors.", f)
        } else {
            Sentence::default()
        };
        let lead = prose!(
            "Here the remainder is {}.{}",
            self.notation.sum(&remainder),
            membership
        );
        let mut scene = Scene::new(title, lead);
        if !others.is_empty() {
            scene = scene.part("Other ways", "", others);
        }
        let whole = if setup.course.arithmetic.reduces_leads_only {
            "This convention can stop a division early; what follows holds if it goes on through every term."
        } else {
            ""
        };
        let find = |said: Sentence| {
            Block::Offer(
                said,
                crate::narration::offer("Find one", names::STEPS, setup),
            )
        };
        let blocks = match &found.groebner {
            Some((true, only)) => vec![Block::Callout(
                None,
                prose!(
                    "The divisors are a Gröbner basis, so every order and every choice leaves {}.",
                    self.notation.polynomial(only)
                ),
            )],
            Some((false, only)) => vec![
                find(prose!("The divisors are not a Gröbner basis.")),
                Block::Callout(
                    None,
                    prose!(
                        "Dividing by any Gröbner basis of their ideal, however it is listed, leaves {}. So {} {} in the ideal.",
                        self.notation.polynomial(only),
                        f,
                        if only.is_zero() {
                            "lies"
                        } else {
                            "does not lie"
                        }
                    ),
                ),
            ],
            None => {
                vec![find(prose!(
                    "Division by a Gröbner basis leaves the same remainder in every order."
                ))]
            }
        };
        scene.part("With a Gröbner basis", whole, blocks)
    }
}
