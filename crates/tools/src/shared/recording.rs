//! Divisions and reduced bases, in the form in which a trace keeps them.

use std::collections::BTreeMap;
use std::rc::Rc;

use algebra::monomial_ideal::count_standard;
use algebra::{Interrupt, Monomial, Poly, Polynomial, Subtraction, Term};
use document::Number;

use crate::context::ToolContext;
use crate::field::DisplayField;
use crate::trace::{Change, Conclusion, DivisionTable, Event, Line};

/// Records a reduced basis as the last step, largest leading monomial first.
pub fn record_result<F: DisplayField>(
    context: &ToolContext<F>,
    mut basis: Vec<Poly<F>>,
) -> Result<(), Interrupt> {
    let order = context.ring.order();
    basis.sort_by(|f, g| order.compare(g.leading_monomial(), f.leading_monomial()));
    let conclusion = conclusion(context, &basis)?;
    context.record(Event::Result(Rc::new(conclusion)), &[])
}

/// A reduced basis, with its number of standard monomials.
pub fn conclusion<F: DisplayField>(
    context: &ToolContext<F>,
    basis: &[Poly<F>],
) -> Result<Conclusion, Interrupt> {
    let leads = Polynomial::leading_monomials(basis);
    let standard = count_standard(&leads, context.ring.variables(), context.meter)?;
    let mut listed = Vec::new();
    for g in basis {
        listed.push(Rc::new(context.list(g)?));
    }
    Ok(Conclusion {
        basis: listed,
        standard,
        lifted: context.meter.lifted(),
    })
}

/// Replays the subtractions of multiples of `divisors` from `dividend`, term by term.
pub fn division_table<F: DisplayField>(
    context: &ToolContext<F>,
    dividend: &Poly<F>,
    subtractions: &[Subtraction<F::Element>],
    divisors: &[Poly<F>],
) -> Result<DivisionTable, Interrupt> {
    let mut sum = RunningSum {
        context,
        columns: BTreeMap::new(),
        bytes: 0,
    };
    let mut start = Vec::with_capacity(dividend.terms().len());
    for term in dividend.terms() {
        let change = sum.add(term.clone())?;
        start.push((change.column, change.result));
    }
    let mut lines = Vec::with_capacity(subtractions.len());
    for subtraction in subtractions {
        lines.push(sum.subtract(subtraction, &divisors[subtraction.divisor])?);
    }
    Ok(sum.into_table(start, lines))
}

/// What is left of a dividend, with a column for each monomial that has occurred.
struct RunningSum<'a, F: DisplayField> {
    context: &'a ToolContext<'a, F>,
    columns: BTreeMap<Monomial, Column<F::Element>>,
    /// Roughly, the size of the table so far.
    bytes: u64,
}

struct Column<C> {
    /// Columns are numbered as they are met, and put in order at the end.
    number: usize,
    coefficient: C,
}

impl<F: DisplayField> RunningSum<'_, F> {
    fn add(&mut self, term: Term<F::Element>) -> Result<Change, Interrupt> {
        let ToolContext { ring, meter, .. } = self.context;
        let field = ring.field();
        let new_column = Column {
            number: self.columns.len(),
            coefficient: field.zero(),
        };
        let column = self.columns.entry(term.monomial).or_insert(new_column);
        meter.spend(32 + field.cost(&column.coefficient, &term.coefficient))?;
        column.coefficient = field.add(&column.coefficient, &term.coefficient);
        self.bytes +=
            128 + ring.term_bytes(&column.coefficient) + ring.term_bytes(&term.coefficient);
        meter.make_room(self.bytes)?;
        Ok(Change {
            column: column.number,
            added: field.show(&term.coefficient),
            result: field.show(&column.coefficient),
        })
    }

    fn subtract(
        &mut self,
        subtraction: &Subtraction<F::Element>,
        divisor: &Poly<F>,
    ) -> Result<Line, Interrupt> {
        let ToolContext { ring, meter, .. } = self.context;
        let multiplier = &subtraction.multiplier;
        let negated = Term {
            coefficient: ring.field().negate(&multiplier.coefficient),
            monomial: multiplier.monomial.clone(),
        };
        let terms = ring.scale(&negated, divisor, meter)?.into_terms();
        let mut changes = Vec::with_capacity(terms.len());
        for term in terms {
            changes.push(self.add(term)?);
        }
        Ok(Line {
            divisor: subtraction.divisor,
            multiplier: Term {
                coefficient: ring.field().show(&multiplier.coefficient),
                monomial: negated.monomial,
            },
            changes,
        })
    }

    /// Renumbers the columns, largest monomial first.
    fn into_table(self, mut start: Vec<(usize, Number)>, mut lines: Vec<Line>) -> DivisionTable {
        let order = self.context.ring.order();
        let mut sorted = Vec::from_iter(self.columns);
        sorted.sort_by(|(first, _), (second, _)| order.compare(second, first));

        let mut places = vec![0; sorted.len()];
        let mut columns = Vec::with_capacity(sorted.len());
        for (place, (monomial, column)) in sorted.into_iter().enumerate() {
            places[column.number] = place;
            columns.push(monomial);
        }
        for (column, _) in &mut start {
            *column = places[*column];
        }
        for line in &mut lines {
            for change in &mut line.changes {
                change.column = places[change.column];
            }
        }
        DivisionTable {
            columns,
            start,
            factor: None,
            lines,
        }
    }
}
