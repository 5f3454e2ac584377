//! Divisions and reduced bases, in the form in which a trace keeps them.

use std::collections::BTreeMap;
use std::rc::Rc;

use algebra::monomial_ideal::count_standard;
use algebra::{Interrupt, Monomial, Poly, Subtraction, Term};
use document::Number;

use crate::context::ToolContext;
use crate::field::DisplayField;
use crate::trace::{Change, Conclusion, DivisionTable, Event, Line};

impl<F: DisplayField> ToolContext<'_, F> {
    /// Replays subtractions of multiples of `divisors` from `start`.
    pub fn division_table(
        &self,
        start: &Poly<F>,
        subtractions: &[Subtraction<F::Element>],
        divisors: &[Poly<F>],
    ) -> Result<DivisionTable, Interrupt> {
        let field = self.ring.field();
        // Columns are numbered as they are met, and put in order at the end.
        let mut cells: BTreeMap<Monomial, (usize, F::Element)> = BTreeMap::new();
        let mut bytes = 0;
        let mut enter = |term: Term<F::Element>| {
            let next = cells.len();
            let (column, value) = cells.entry(term.monomial).or_insert((next, field.zero()));
            self.meter
                .spend(32 + field.cost(value, &term.coefficient))?;
            *value = field.add(value, &term.coefficient);
            bytes += 128 + self.ring.term_bytes(value) + self.ring.term_bytes(&term.coefficient);
            self.meter.make_room(bytes)?;
            Ok(Change {
                column: *column,
                added: field.show(&term.coefficient),
                result: field.show(value),
            })
        };
        let entered = start
            .terms()
            .iter()
            .map(|term| enter(term.clone()).map(|change| (change.column, change.result)));
        let mut start: Vec<(usize, Number)> = entered.collect::<Result<_, Interrupt>>()?;
        let mut lines = Vec::with_capacity(subtractions.len());
        for Subtraction {
            divisor,
            multiplier: Term {
                coefficient,
                monomial,
            },
        } in subtractions
        {
            let negated = Term {
                coefficient: field.negate(coefficient),
                monomial: monomial.clone(),
            };
            let added = self.ring.scale(&negated, &divisors[*divisor], self.meter)?;
            let changes = added
                .into_terms()
                .into_iter()
                .map(&mut enter)
                .collect::<Result<_, _>>()?;
            let multiplier = Term {
                coefficient: field.show(coefficient),
                monomial: negated.monomial,
            };
            lines.push(Line {
                divisor: *divisor,
                multiplier,
                changes,
            });
        }

        let mut columns: Vec<(Monomial, usize)> = cells
            .into_iter()
            .map(|(monomial, (met, _))| (monomial, met))
            .collect();
        columns.sort_by(|(a, _), (b, _)| self.ring.order().compare(b, a));
        let mut places = vec![0; columns.len()];
        columns
            .iter()
            .enumerate()
            .for_each(|(place, (_, met))| places[*met] = place);
        let changed = lines
            .iter_mut()
            .flat_map(|line| &mut line.changes)
            .map(|change| &mut change.column);
        start
            .iter_mut()
            .map(|(column, _)| column)
            .chain(changed)
            .for_each(|column| *column = places[*column]);
        Ok(DivisionTable {
            columns: columns.into_iter().map(|(monomial, _)| monomial).collect(),
            start,
            factor: None,
            lines,
        })
    }
}

impl<F: DisplayField> ToolContext<'_, F> {
    pub fn conclude(&self, reduced: &[Poly<F>]) -> Result<(), Interrupt> {
        let mut sorted: Vec<&Poly<F>> = reduced.iter().collect();
        sorted.sort_by(|f, g| {
            self.ring
                .order()
                .compare(g.leading_monomial(), f.leading_monomial())
        });
        self.record(Event::Result(Rc::new(self.conclusion(sorted)?)), &[])
    }

    pub fn conclusion(&self, basis: Vec<&Poly<F>>) -> Result<Conclusion, Interrupt> {
        let leads: Vec<Monomial> = basis.iter().map(|g| g.leading_monomial().clone()).collect();
        let standard = count_standard(&leads, self.ring.variables(), self.meter)?;
        Ok(Conclusion {
            basis: basis
                .into_iter()
                .map(|g| self.list(g).map(Rc::new))
                .collect::<Result<_, _>>()?,
            standard,
            lifted: self.meter.lifted(),
        })
    }
}
