//! An answer as it was read, for the student to see before it is marked.

use algebra::Monomial;
use document::{Formula, Sentence, formula, sentence};
use problem::{InputError, Key, Note, Problem};
use serde::{Deserialize, Serialize};
use tools::DisplayField;

use super::form::Form;
use super::points::{point_formula, read_points};
use super::polynomials::read_with_notes;
use super::words::{read_choice, read_count};
use crate::context::{TaskContext, with_context};

const MOST_SHOWN: usize = 60;
const MOST_ON_LATTICE: usize = 500;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ParsedAnswer {
    pub reading: Sentence,
    /// The entries that are single terms, to show on a lattice.
    pub monomials: Vec<Monomial>,
    pub notes: Vec<Note>,
}

/// Reads the setting `answer`, in the problem of an exercise or of a run done by hand.
pub fn parse_answer(problem: &Problem, form: Form) -> Result<ParsedAnswer, InputError> {
    let text = problem.get(Key::Answer);
    with_context(
        problem,
        |context| Ok(ParsedAnswer::read(context, form, text)?),
        |context| Ok(ParsedAnswer::read(context, form, text)?),
    )
}

impl ParsedAnswer {
    pub(crate) fn read<F: DisplayField>(
        context: &TaskContext<F>,
        form: Form,
        text: &str,
    ) -> Result<Self, InputError> {
        let reading = match form {
            Form::Polynomial | Form::List | Form::Sequence => {
                return Self::read_polynomials(context, form, text);
            }
            Form::Count => match read_count(text)? {
                Some(count) => context.notation.integer(&count).into(),
                None => sentence!("infinitely many"),
            },
            Form::YesOrNo | Form::Criterion => {
                let (_, label) = read_choice(form, text)?;
                label.into()
            }
            Form::Points => points_formula(context, text)?.into(),
            Form::Pair => Sentence::default(),
        };
        Ok(Self {
            reading,
            ..Self::default()
        })
    }

    fn read_polynomials<F: DisplayField>(
        context: &TaskContext<F>,
        form: Form,
        text: &str,
    ) -> Result<Self, InputError> {
        let entered = read_with_notes(context, form, text)?;
        let list = &entered.polynomials;
        let entries = context.notation.abridged(list.len(), MOST_SHOWN, |place| {
            context.formula(&list[place])
        });
        let reading = if list.is_empty() {
            formula!("∅")
        } else if form == Form::Sequence {
            Formula::join(entries, &formula!(" > "))
        } else {
            Formula::list(entries)
        };
        let monomials = list
            .iter()
            .filter(|f| f.terms().len() == 1)
            .map(|f| f.leading_monomial().clone())
            .take(MOST_ON_LATTICE);
        Ok(Self {
            reading: reading.into(),
            monomials: monomials.collect(),
            notes: entered.notes,
        })
    }
}

fn points_formula<F: DisplayField>(
    context: &TaskContext<F>,
    text: &str,
) -> Result<Formula, InputError> {
    let points = read_points(text, context.ring.variables())?;
    if points.is_empty() {
        return Ok(formula!("∅"));
    }
    let notation = &context.notation;
    Ok(notation.list(points.len(), MOST_SHOWN, |place| {
        point_formula(notation, &points[place])
    }))
}
