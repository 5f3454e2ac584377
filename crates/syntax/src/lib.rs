//! Reads polynomials as people type and paste them. docs/input.md is the reference.
//!
//! The stages, each in its own file: [`glyph`] → [`lexer`] → [`commas`], [`lines`] and [`brackets`]
//! → [`statements`] → [`expression`] → [`expand`].

mod brackets;
mod choice;
mod commas;
mod declarations;
mod expand;
mod expression;
mod feedback;
mod field;
mod fractions;
mod glyph;
mod inference;
mod lexer;
pub mod limits;
mod lines;
mod number;
mod order;
mod phrasing;
mod refusals;
mod remarks;
mod settings_lines;
mod statements;
mod token;
mod transcript;
mod unicode;
mod variables;
mod vocabulary;

use std::cell::Cell;

use algebra::{Field, Poly, Ring};
use expand::{Expander, Expansion, check_size};
use expression::{Expression, Parser};
use fractions::Divider;
use remarks::{Remarks, Topic};
use token::Token;
pub use variables::read_setting as read_variables;

pub use choice::{Choice, UnknownChoice, choice_of, read_choice};
pub use feedback::{Error, Fix, Note, Setting, Span, quote};
pub use field::{FieldName, read_field};
pub use number::read_number;
pub use order::{ORDERS, check_order, order_name, read_order, read_order_for};
pub use settings_lines::{SettingLookup, SettingName};
pub use unicode::composed;

/// A list of polynomials that has been understood but not yet multiplied out, which needs the field.
pub struct ParsedList<'a> {
    text: &'a str,
    entries: Vec<Expression>,
    generators: Vec<usize>,
    pub variables: Vec<String>,
    /// Whether the text alone would give these variables, in this order.
    pub variables_are_implied: bool,
    /// False for constants, whose variable is made up.
    has_variables: bool,
    /// Settings that the text itself states, as in `ring r = 0, (x, y), dp`.
    pub stated: Vec<(Setting, String)>,
    pub notes: Vec<Note>,
}

/// Parses `text` in the variables that the setting `vars` names, or else in those the text implies.
pub fn parse<'a>(
    text: &'a str,
    vars: &str,
    setting_named: SettingLookup,
) -> Result<ParsedList<'a>, Error> {
    if text.len().max(vars.len()) > limits::TEXT_BYTES {
        return Err(limits::too_much_text());
    }
    transcript::refuse_raised_exponents(text)?;
    let declared = variables::read_setting(vars)?;
    let mut remarks = Remarks::default();
    let implied = implied_variables(text, setting_named, &mut remarks);
    let variables_are_implied =
        declared.is_empty() || implied.as_ref().is_ok_and(|(names, _)| *names == declared);
    let (mut variables, are_declared) = if declared.is_empty() {
        implied?
    } else {
        (declared, true)
    };
    let has_variables = !variables.is_empty();
    // Constants still need a ring to live in.
    variables.extend((!has_variables).then(|| "x".to_owned()));
    variables::check_spellings(&variables)?;
    if are_declared {
        remarks = Remarks::default();
    }

    // Reading always ends with known variables, so a link that names them reads the same.
    let tokens = tokenise(text, &variables, &mut remarks)?;
    let mut statement_remarks = Remarks::default();
    let found = statements::find(
        &tokens,
        text,
        &variables,
        setting_named,
        true,
        &mut statement_remarks,
    )?;
    if found.generators.is_empty() {
        return Err(Error::of(
            Setting::Polynomials,
            "Enter at least one polynomial, such as x^2 - y.",
        ));
    }
    let mut parser = Parser {
        text,
        variables: &variables,
        are_declared,
        is_code: !found.declarations.variables.is_empty(),
        labels: &found.labels,
        remarks: &mut remarks,
        place: 0,
        depth: 0,
    };
    let mut entries = Vec::with_capacity(found.entries.len());
    for entry in &found.entries {
        parser.place = entries.len();
        entries.push(parser.entry(entry)?);
    }

    let stated = found.declarations;
    let stated_variables = (!stated.variables.is_empty()).then(|| stated.variables.join(","));
    let stated = [
        (Setting::Variables, stated_variables),
        (Setting::Order, stated.order),
        (Setting::Field, stated.field),
    ];
    let stated = stated
        .into_iter()
        .filter_map(|(key, value)| Some((key, value?)))
        .collect();
    let generators = found.generators;
    let notes = [remarks, statement_remarks]
        .into_iter()
        .flat_map(|remarks| remarks.into_notes(text))
        .collect();
    Ok(ParsedList {
        text,
        entries,
        generators,
        variables,
        variables_are_implied,
        has_variables,
        stated,
        notes,
    })
}

/// The variables that several lists imply together. A ring that the first declares decides.
pub fn joint_variables(lists: &[&ParsedList]) -> Vec<String> {
    if lists[0]
        .stated
        .iter()
        .any(|(key, _)| *key == Setting::Variables)
        || lists[1..].iter().all(|list| !list.has_variables)
    {
        return lists[0].variables.clone();
    }
    let mut names: Vec<String> = lists
        .iter()
        .filter(|list| list.has_variables)
        .flat_map(|list| list.variables.clone())
        .collect();
    inference::sort_naturally(&mut names);
    names.dedup();
    names
}

fn tokenise(text: &str, declared: &[String], remarks: &mut Remarks) -> Result<Vec<Token>, Error> {
    let tokens = lines::drop_numbering(lexer::tokens(text, declared, remarks)?, text, remarks);
    brackets::nest(commas::join_decimals(tokens, text, remarks)?, text, remarks)
}

/// The variables that the text declares (true) or else uses (false).
fn implied_variables(
    text: &str,
    setting_named: SettingLookup,
    remarks: &mut Remarks,
) -> Result<(Vec<String>, bool), Error> {
    let [mut unheard, mut also_unheard] = [(); 2].map(|()| Remarks::default());
    let tokens = tokenise(text, &[], &mut unheard)?;
    let mut found = statements::find(&tokens, text, &[], setting_named, true, &mut unheard)?;
    if !found.declarations.variables.is_empty() {
        return Ok((found.declarations.variables, true));
    }
    if inference::labels_are_variables(&found) {
        for (label, mark) in &found.guessed_labels {
            let wording = || {
                (
                    format!("{} is read as a variable.", quote(label)),
                    "It names the polynomial".into(),
                )
            };
            remarks.on(Topic::Label, wording).edit(mark.clone(), ":=");
        }
        found = statements::find(&tokens, text, &[], setting_named, false, &mut also_unheard)?;
    }
    Ok((inference::infer(&found, text, remarks)?, false))
}

impl ParsedList<'_> {
    pub fn count(&self) -> usize {
        self.generators.len()
    }

    /// The generators as written, zeros included.
    pub fn expand<F: Field>(
        &self,
        ring: &Ring<F>,
        field_name: FieldName,
    ) -> Result<Vec<Poly<F>>, Error> {
        let mut values: Vec<Expansion<F::Element>> = Vec::with_capacity(self.entries.len());
        let mut uses = vec![0; self.entries.len()];
        self.generators.iter().for_each(|&entry| uses[entry] += 1);
        let (work, mut terms, mut bits) = (Cell::new(0), 0, 0);
        for (entry, uses) in self.entries.iter().zip(uses) {
            let (field, variables, text) = (ring.field(), ring.variables(), self.text);
            let value = Expander {
                field,
                field_name,
                variables,
                text,
                earlier: &values,
                work: &work,
            }
            .expand(entry)?;
            terms = value
                .terms
                .len()
                .saturating_mul(usize::max(uses, 1))
                .saturating_add(terms);
            bits += value.bits * usize::max(uses, 1) as u64;
            check_size(terms, bits, &entry.span)?;
            values.push(value);
        }
        Ok(self
            .generators
            .iter()
            .map(|&entry| values[entry].sorted(ring))
            .collect())
    }

    /// The same as numerators and denominators, which are free of the first `barred` variables.
    /// The variables from `first_parameter` on have a lower limit, since every step cancels fractions in them.
    pub fn expand_ratios<F: Field>(
        &self,
        ring: &Ring<F>,
        field_name: FieldName,
        [barred, first_parameter]: [usize; 2],
    ) -> Result<Vec<[Poly<F>; 2]>, Error> {
        let (mut values, work, mut size) = (Vec::new(), Cell::new(0), (0, 0));
        for (place, entry) in self.entries.iter().enumerate() {
            let (field, variables, text) = (ring.field(), ring.variables(), self.text);
            let expander = Expander {
                field,
                field_name,
                variables,
                text,
                earlier: &[],
                work: &work,
            };
            let ratio = Divider {
                expander,
                earlier: &values,
                barred,
            }
            .expand(entry)?;
            let uses = self
                .generators
                .iter()
                .filter(|&&used| used == place)
                .count()
                .max(1);
            for part in &ratio {
                size = (
                    size.0 + uses * part.terms.len(),
                    size.1 + uses as u64 * part.bits,
                );
                check_size(size.0, size.1, &entry.span)?;
                if part
                    .terms
                    .keys()
                    .flat_map(|m| &m.exponents()[first_parameter..])
                    .any(|&e| e > limits::PARAMETER_EXPONENT)
                {
                    return Err(limits::Limit::ParameterExponent.passed_at(&entry.span));
                }
            }
            values.push(ratio);
        }
        Ok(self
            .generators
            .iter()
            .map(|&entry| values[entry].each_ref().map(|part| part.sorted(ring)))
            .collect())
    }
}
