//! An answer as it was read, for the student to see before it is marked.

use algebra::Monomial;
use document::{DisplayPolynomial, Formula, Sentence, formula, sentence};
use num_bigint::BigUint;
use problem::{InputError, Note};
use serde::{Deserialize, Serialize};
use tools::TypedList;

use super::brackets::{read_ideals, read_rows};
use super::form::Form;
use super::labelled::{place_names, read_places};
use super::order::read_order;
use super::points::read_points;
use super::polynomials::{read_list_among, read_with_notes};
use super::reasons::{read_failing_pair, read_with_normal_form};
use super::words::{read_choice, read_count, read_dimension, read_exponent};
use crate::context::TaskContext;
use crate::named_list::NamedList;

const MOST_SHOWN: usize = 60;
const MOST_ON_LATTICE: usize = 500;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ParsedAnswer {
    pub reading: Sentence,
    /// The entries that are single terms, to show on a lattice.
    pub monomials: Vec<Monomial>,
    pub notes: Vec<Note>,
}

/// The letters that an answer of this form may need, as they are typed.
pub fn answer_symbols(context: &TaskContext, form: Form) -> Vec<String> {
    let setup = &context.setup;
    let variables = match form {
        Form::Count | Form::Exponent | Form::Dimension => return Vec::new(),
        Form::Points if setup.field.characteristic() > 0 => return Vec::new(),
        Form::Points => return vec![context.notation.imaginary_unit().as_str().to_owned()],
        Form::HilbertPolynomial => return context.of_degrees().setup.variables,
        Form::Equations => &setup.targets,
        _ => &setup.variables,
    };
    [variables.clone(), setup.symbols_in_coefficients()].concat()
}

impl ParsedAnswer {
    /// An entry of a list may be the name of one of `named`.
    pub(crate) fn read(
        context: &TaskContext,
        named: &NamedList,
        form: Form,
        text: &str,
    ) -> Result<Self, InputError> {
        let number = |number: Option<BigUint>, otherwise: &str| match number {
            Some(number) => Sentence::from(context.notation.integer(&number)),
            None => otherwise.into(),
        };
        let reading = match form {
            Form::List => {
                return Ok(Self::of(
                    context,
                    form,
                    read_list_among(context, named, text)?,
                ));
            }
            Form::Polynomial | Form::Sequence => {
                return Ok(Self::of(
                    context,
                    form,
                    read_with_notes(context, form, text)?,
                ));
            }
            Form::Equations => {
                let target = context.of_target();
                return Self::read(&target, &target.inputs(), Form::List, text);
            }
            Form::HilbertPolynomial => {
                return Self::read(&context.of_degrees(), named, Form::Polynomial, text);
            }
            Form::Cofactors | Form::Quotients => {
                let named = place_names(context, form)
                    .into_iter()
                    .zip(read_places(context, form, text)?);
                let equations =
                    named.map(|(name, f)| formula!("{name} = {f}", name, f = context.formula(&f)));
                Formula::list(equations).into()
            }
            Form::Ideals => listed(context, &read_ideals(context, text)?, |list| {
                context.ideal(list)
            }),
            Form::Rows => listed(context, &read_rows(context, text)?, |row| context.row(row)),
            Form::Points => listed(context, &read_points(context, text)?, |point| {
                point.formula(context)
            }),
            Form::Count => number(read_count(text)?, "infinitely many"),
            Form::Exponent => number(read_exponent(text)?, "no power"),
            Form::Dimension => number(read_dimension(text)?, "no solutions"),
            Form::YesOrNo | Form::Criterion | Form::CoprimeCriterion | Form::Comparison => {
                let (_, label) = read_choice(form, text)?;
                label.into()
            }
            Form::YesOrNoWithNormalForm => {
                let (says_yes, normal_form) = read_with_normal_form(context, text)?;
                let normal_form = context.formula(&normal_form);
                if says_yes {
                    sentence!("Yes: the normal form is {normal_form}", normal_form)
                } else {
                    sentence!("No: the normal form is {normal_form}", normal_form)
                }
            }
            Form::YesOrNoWithPair => match read_failing_pair(context, text)? {
                None => sentence!("Yes"),
                Some((pair, remainder)) => sentence!(
                    "No: {s} leaves the remainder {remainder}",
                    s = context.inputs().s_polynomial_name(pair),
                    remainder = context.formula(&remainder)
                ),
            },
            Form::Order => read_order(context, text)?.in_words(context),
            Form::Pair => Sentence::default(),
        };
        Ok(Self {
            reading,
            ..Self::default()
        })
    }

    fn of(context: &TaskContext, form: Form, entered: TypedList) -> Self {
        let list = &entered.polynomials;
        let reading = if form == Form::Sequence {
            let entries = context.notation.abridged(list.len(), MOST_SHOWN, |place| {
                context.formula(&list[place])
            });
            Formula::join(entries, &formula!(" > ")).into()
        } else {
            listed(context, list, |f: &DisplayPolynomial| context.formula(f))
        };
        let monomials = list
            .iter()
            .filter(|f| f.terms().len() == 1)
            .map(|f| f.leading_monomial().clone())
            .take(MOST_ON_LATTICE);
        Self {
            reading,
            monomials: monomials.collect(),
            notes: entered.notes,
        }
    }
}

fn listed<T>(context: &TaskContext, items: &[T], write: impl Fn(&T) -> Formula) -> Sentence {
    if items.is_empty() {
        return formula!("∅").into();
    }
    context
        .notation
        .list(items.len(), MOST_SHOWN, |place| write(&items[place]))
        .into()
}
