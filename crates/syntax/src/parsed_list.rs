//! A list of polynomials that has been understood, and how it is multiplied out.

use std::cell::Cell;

use algebra::{Field, Poly, Ring};

use crate::combination::Combination;
use crate::dialect::Dialect;
use crate::expand::{Arithmetic, Expander, Expansion, Ratio, RatioExpander, TotalSize};
use crate::expression::Expression;
use crate::feedback::{Error, Note, Setting, Span};
use crate::limits::{self, Limit};
use crate::names::sort_naturally;
use crate::settings::field::FieldName;

/// A list of polynomials that is not yet multiplied out, since that needs the field.
pub struct ParsedList<'a> {
    pub(crate) text: &'a str,
    pub dialect: Dialect,
    /// Every polynomial written, in order.
    pub(crate) entries: Vec<Expression>,
    /// The entries that make up the list.
    pub(crate) generators: Vec<usize>,
    /// If there is one, the ideal is not that of the list, but this combination of its parts.
    pub combination: Option<Combination>,
    /// With any parameters last.
    pub variables: Vec<String>,
    /// Whether the text alone would give these variables, in this order.
    pub variables_are_implied: bool,
    /// False for constants, whose variable is made up.
    pub(crate) has_variables: bool,
    /// Settings that the text itself states, as in `ring r = 0, (x, y), dp`.
    pub stated: Vec<(Setting, String)>,
    pub notes: Vec<Note>,
    /// The pieces of the text that are no part of the problem.
    pub passed_over: Vec<Span>,
}

impl ParsedList<'_> {
    /// The number of polynomials in the list, zeros included.
    pub fn count(&self) -> usize {
        self.generators.len()
    }

    /// The polynomials as written, zeros included.
    pub fn expand<F: Field>(
        &self,
        ring: &Ring<F>,
        field_name: FieldName,
    ) -> Result<Vec<Poly<F>>, Error> {
        let work = Cell::new(0);
        let mut total = TotalSize::default();
        let mut values = Vec::with_capacity(self.entries.len());
        for (entry, copies) in self.entries.iter().zip(self.copies()) {
            let value = self
                .expander(ring, field_name, &values, &work)
                .expand(entry)
                .map_err(|error| error.with_advice(self.text, &self.variables))?;
            total.add(&value, copies, &entry.span)?;
            values.push(value);
        }
        Ok(self
            .generators
            .iter()
            .map(|&entry| values[entry].sorted(ring))
            .collect())
    }

    /// The same as numerators and denominators.
    ///
    /// The variables before `first_divisor` may not be divided by. Those from `first_parameter` on
    /// have a lower limit on their exponents, since every step cancels fractions in them.
    pub fn expand_ratios<F: Field>(
        &self,
        ring: &Ring<F>,
        field_name: FieldName,
        first_divisor: usize,
        first_parameter: usize,
    ) -> Result<Vec<Ratio<Poly<F>>>, Error> {
        let work = Cell::new(0);
        let mut total = TotalSize::default();
        let mut values = Vec::with_capacity(self.entries.len());
        for (entry, copies) in self.entries.iter().zip(self.copies()) {
            let expander = RatioExpander {
                polynomials: self.expander(ring, field_name, &[], &work),
                earlier: &values,
                first_divisor,
            };
            let ratio = expander
                .expand(entry)
                .map_err(|error| error.with_advice(self.text, &self.variables))?;
            for part in [&ratio.numerator, &ratio.denominator] {
                total.add(part, copies, &entry.span)?;
                if part.highest_exponent(first_parameter..ring.variables())
                    > limits::PARAMETER_EXPONENT
                {
                    return Err(Limit::ParameterExponent.passed_at(&entry.span));
                }
            }
            values.push(ratio);
        }
        let ratios = self.generators.iter().map(|&entry| Ratio {
            numerator: values[entry].numerator.sorted(ring),
            denominator: values[entry].denominator.sorted(ring),
        });
        Ok(ratios.collect())
    }

    fn expander<'a, F: Field>(
        &'a self,
        ring: &'a Ring<F>,
        field_name: FieldName,
        earlier: &'a [Expansion<F>],
        work: &'a Cell<u64>,
    ) -> Expander<'a, F> {
        Expander {
            arithmetic: Arithmetic {
                field: ring.field(),
                variables: ring.variables(),
                work,
            },
            field_name,
            text: self.text,
            earlier,
        }
    }

    /// How often each entry counts towards the limits: as often as it is listed, and at least once.
    fn copies(&self) -> Vec<usize> {
        let mut uses = vec![0; self.entries.len()];
        for &entry in &self.generators {
            uses[entry] += 1;
        }
        uses.into_iter().map(|count| count.max(1)).collect()
    }

    pub(crate) fn visit(&mut self, action: &mut dyn FnMut(&mut Expression)) {
        for entry in &mut self.entries {
            entry.visit(action);
        }
    }

    /// What the text itself says of a setting.
    pub fn stated(&self, wanted: Setting) -> Option<&str> {
        let (_, value) = self.stated.iter().find(|(setting, _)| *setting == wanted)?;
        Some(value)
    }
}

/// The variables that several lists imply together. A ring that the first declares decides.
pub fn joint_variables(lists: &[&ParsedList]) -> Vec<String> {
    let others_are_constant = lists[1..].iter().all(|list| !list.has_variables);
    if lists[0].stated(Setting::Variables).is_some() || others_are_constant {
        return lists[0].variables.clone();
    }
    let mut names = Vec::new();
    for list in lists {
        if list.has_variables {
            names.extend_from_slice(&list.variables);
        }
    }
    sort_naturally(&mut names);
    names.dedup();
    names
}
