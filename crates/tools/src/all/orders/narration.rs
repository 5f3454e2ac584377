//! The steps of the Orders tool.

use algebra::Order;
use document::{
    Block, Detail, DisplayPolynomial, Formula, Scene, Sentence, Table, TableRow, formula, math,
    prose,
};
use syntax::order_name;

use super::picture::ascent;
use super::run::SortedTerms;
use crate::narration::{Narrator, decision, order_rule, tuple};

impl Narrator<'_> {
    pub(super) fn sorted(&self, SortedTerms { sorted, .. }: &SortedTerms) -> Scene {
        let title = prose!(
            "{} under {} orders",
            self.notation.dividend(),
            if sorted.len() == 3 { "three" } else { "four" }
        );
        let count = sorted[0].1.terms().len();
        if count == 0 {
            return Scene::new(
                title,
                prose!("The zero polynomial has no terms, and so no leading term in any order."),
            );
        }
        let row = |name: Sentence, cell: &dyn Fn(&DisplayPolynomial) -> Formula| {
            TableRow::of(
                [name]
                    .into_iter()
                    .chain(sorted.iter().map(|(_, f)| cell(f).into())),
            )
        };
        let head: Vec<Sentence> = [Sentence::default()]
            .into_iter()
            .chain(sorted.iter().map(|(order, _)| order_name(order).into()))
            .collect();
        let shown = if self.limits.detail == Detail::WHOLE {
            count
        } else {
            count.min(self.limits.subtractions)
        };
        let place = |place: usize| {
            row(
                if place == 0 {
                    "largest"
                } else if place + 1 == count {
                    "smallest"
                } else {
                    ""
                }
                .into(),
                &|f| self.notation.term(&f.terms()[place]),
            )
        };
        let mut terms: Vec<TableRow> = (0..shown).map(place).collect();
        if shown < count {
            self.notation.note_shortening();
            terms.push(row(Sentence::default(), &|_| math!("⋯")));
        }
        let leads = vec![
            row(math!("LT").into(), &|f| {
                self.notation.term(f.leading_term())
            }),
            row(math!("LM").into(), &|f| {
                self.notation.monomial(f.leading_monomial())
            }),
            row(math!("LC").into(), &|f| {
                self.notation.number(&f.leading_term().coefficient)
            }),
            row("multidegree".into(), &|f| {
                tuple(f.leading_monomial().exponents().iter().copied())
            }),
        ];
        terms.extend(leads.into_iter().map(|row| TableRow {
            is_marked: true,
            ..row
        }));
        let lead = match self.notation.names().len() {
            1 => prose!("With one variable, every order puts the highest power first."),
            _ => prose!(
                "With {}. The order decides which term leads, and so every division.",
                self.notation.ranking()
            ),
        };
        Scene::new(title, lead).part(
            "Sort the terms",
            "",
            vec![Block::Table(Table { head, rows: terms })],
        )
    }

    pub(super) fn contest(&self, SortedTerms { sorted, monomials }: &SortedTerms) -> Scene {
        let [a, b] = monomials
            .each_ref()
            .map(|rival| self.notation.monomial(rival));
        let [left, right] = monomials
            .each_ref()
            .map(|rival| tuple(rival.exponents().iter().copied()));
        let row = |(order, _): &(Order, DisplayPolynomial)| {
            let outcome = match order.compare(&monomials[0], &monomials[1]) {
                std::cmp::Ordering::Greater => math!("{} > {}", a, b),
                std::cmp::Ordering::Less => math!("{} < {}", a, b),
                std::cmp::Ordering::Equal => math!("{} = {}", a, b),
            };
            TableRow {
                is_marked: *order == self.cursor.setup().order,
                ..TableRow::of([
                    order_name(order).into(),
                    outcome.into(),
                    decision(&self.notation, order, monomials),
                ])
            }
        };
        let table = Table {
            head: ["Order", "Outcome", "What decides"]
                .map(Sentence::from)
                .into(),
            rows: sorted.iter().map(row).collect(),
        };
        Scene::new(
            prose!("Which is larger: {} or {}?", a, b),
            prose!("Their exponents are {} and {}.", left, right),
        )
        .part(
            "Compare until something differs",
            "",
            vec![Block::Table(table)],
        )
    }

    pub(super) fn path(&self) -> Scene {
        let (setup, path) = (self.cursor.setup(), ascent(self.cursor.setup(), None));
        let chain = Formula::join(
            path.iter().map(|monomial| self.notation.monomial(monomial)),
            &formula!(" < "),
        );
        let remark = match &setup.order {
            Order::Lex if setup.variables.len() > 1 => prose!(
                "Every power of {} is smaller than {}. So the whole path has jumps, each over infinitely many monomials.",
                self.notation.variable(1),
                self.notation.variable(0)
            ),
            Order::Grlex | Order::Grevlex => prose!(
                "The path finishes each total degree before it begins the next, so only finitely many monomials come before any one."
            ),
            _ => prose!("Monomials of higher degree may come between these."),
        };
        let lead = order_rule(&self.notation, &self.cursor.setup().order);
        let ending = prose!(
            "{} Going down, every path ends: that is why division stops.",
            remark
        );
        Scene::new(
            prose!("{} as a path through the lattice", order_name(&setup.order)),
            lead,
        )
        .part(
            "Walk upwards",
            "Through the monomials of low degree.",
            vec![Block::Formula(chain), Block::Callout(None, ending)],
        )
    }
}
