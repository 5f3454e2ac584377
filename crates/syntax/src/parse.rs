//! Runs the stages from a text to its expressions.

use crate::feedback::{Error, Setting, quote};
use crate::parsed_list::ParsedList;
use crate::remarks::{Remarks, Topic};
use crate::statements::{Declarations, Input, SettingLookup};
use crate::token::Token;
use crate::variables::{check_spellings, read_variables};
use crate::{expression, inference, layout, lexer, limits, statements};

/// Parses `text` in the variables that `vars` lists, or else in those that the text implies.
pub fn parse<'a>(
    text: &'a str,
    vars: &str,
    setting_named: SettingLookup,
) -> Result<ParsedList<'a>, Error> {
    if text.len().max(vars.len()) > limits::TEXT_BYTES {
        return Err(limits::too_much_text());
    }
    lexer::refuse_raised_exponents(text)?;
    let listed = read_variables(vars)?;
    let implied = implied_variables(text, setting_named);
    let variables = if listed.is_empty() {
        implied?
    } else {
        Variables {
            are_implied: implied.is_ok_and(|implied| implied.names == listed),
            ..Variables::declared(listed)
        }
    };
    // Reading always ends with known variables, so a link that names them reads the same.
    parse_in(text, variables, setting_named)
}

/// The variables of a text, and how they came to be known.
struct Variables {
    names: Vec<String>,
    /// Whether the user or the text named them, so that nothing was guessed.
    are_declared: bool,
    /// Whether the text alone would give them, in this order.
    are_implied: bool,
    /// The guesses that were made.
    remarks: Remarks,
}

impl Variables {
    fn declared(names: Vec<String>) -> Self {
        Self {
            names,
            are_declared: true,
            are_implied: true,
            remarks: Remarks::default(),
        }
    }
}

/// The variables that the text declares, or else those that it uses.
fn implied_variables(text: &str, setting_named: SettingLookup) -> Result<Variables, Error> {
    // The final reading makes these remarks again.
    let mut discarded = Remarks::default();
    let tokens = tokenise(text, &[], &mut discarded)?;
    let mut input = Input {
        text,
        variables: &[],
        setting_named,
        guesses_labels: true,
    };
    let mut found = statements::find(&tokens, input, &mut discarded)?;
    if !found.declarations.variables.is_empty() {
        return Ok(Variables::declared(found.declarations.variables));
    }
    let mut remarks = Remarks::default();
    if inference::labels_are_variables(&found) {
        for label in &found.guessed_labels {
            remarks
                .offer(Topic::Label, "It names the polynomial", || {
                    format!("{} is read as a variable.", quote(label.written))
                })
                .replace(label.sign.clone(), ":=");
        }
        input.guesses_labels = false;
        found = statements::find(&tokens, input, &mut discarded)?;
    }
    Ok(Variables {
        names: inference::infer(&found, text, &mut remarks)?,
        are_declared: false,
        are_implied: true,
        remarks,
    })
}

fn parse_in(
    text: &str,
    variables: Variables,
    setting_named: SettingLookup,
) -> Result<ParsedList<'_>, Error> {
    let mut names = variables.names;
    let mut remarks = variables.remarks;
    let has_variables = !names.is_empty();
    if !has_variables {
        // Constants still need a ring to live in.
        names.push("x".to_owned());
    }
    check_spellings(&names)?;

    let tokens = tokenise(text, &names, &mut remarks)?;
    let input = Input {
        text,
        variables: &names,
        setting_named,
        guesses_labels: true,
    };
    let mut statement_remarks = Remarks::default();
    let found = statements::find(&tokens, input, &mut statement_remarks)?;
    if found.generators.is_empty() {
        let message = "Enter at least one polynomial, such as x^2 - y.";
        return Err(Error::of(Setting::Polynomials, message));
    }
    let entries =
        expression::parse_entries(&found, text, &names, variables.are_declared, &mut remarks)?;

    let mut notes = remarks.into_notes(text);
    notes.extend(statement_remarks.into_notes(text));
    Ok(ParsedList {
        text,
        entries,
        generators: found.generators,
        stated: stated_settings(found.declarations),
        variables: names,
        variables_are_implied: variables.are_implied,
        has_variables,
        notes,
    })
}

fn tokenise(text: &str, variables: &[String], remarks: &mut Remarks) -> Result<Vec<Token>, Error> {
    let tokens = lexer::tokens(text, variables, remarks)?;
    layout::arrange(tokens, text, remarks)
}

fn stated_settings(declarations: Declarations) -> Vec<(Setting, String)> {
    let mut stated = Vec::new();
    if !declarations.variables.is_empty() {
        stated.push((Setting::Variables, declarations.variables.join(",")));
    }
    if let Some(order) = declarations.order {
        stated.push((Setting::Order, order));
    }
    if let Some(field) = declarations.field {
        stated.push((Setting::Field, field));
    }
    stated
}
