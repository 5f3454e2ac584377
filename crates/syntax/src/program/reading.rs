//! Runs the stages from the text of a program to its polynomials.

use super::interpreter::Interpreter;
use super::token::Token;
use super::{lexer, session, statements, systems, typed};
use crate::dialect::Dialect;
use crate::expression::powers_in;
use crate::feedback::{Error, Setting, Span};
use crate::parse::{Reader, Source};
use crate::parsed_list::ParsedList;
use crate::remarks::Remarks;
use crate::statements::{Declarations, SettingName};
use crate::token::Word;
use crate::variables::read_variables;

/// Reads code or a data file.
pub(crate) fn read<'a>(source: Source<'a, '_>, dialect: Dialect) -> Result<ParsedList<'a>, Error> {
    let given = read_variables(source.vars)?;
    let list = read_in(source, dialect, &[], &given);
    // The text alone comes first, so that a link which spells its variables out means the same.
    // The settings only help with names that the text leaves unknown.
    if !given.is_empty() {
        return match list {
            Ok(list) if list.variables == given => Ok(list),
            _ => read_in(source, dialect, &given, &given),
        };
    }
    let list = list?;
    // Whoever writes no star at all means a product by `xy`, whatever the system would make of it.
    let variables = read_variables(list.stated(Setting::Variables).unwrap_or_default())?;
    let is_product = |name: &str| powers_in(&Word::latin(name.to_owned()), &variables).is_some();
    let has_product = list
        .stated(Setting::Parameters)
        .is_some_and(|names| names.split(',').any(is_product));
    if has_product && !source.text.replace("**", "").contains('*') {
        return read_in(source, dialect, &variables, &variables);
    }
    Ok(list)
}

/// The statements are carried out as if `known` were declared, and the result is in `given`.
fn read_in<'a>(
    source: Source<'a, '_>,
    dialect: Dialect,
    known: &[String],
    given: &[String],
) -> Result<ParsedList<'a>, Error> {
    let text = source.text;
    let system = systems::of(dialect);
    let mut interpreter = Interpreter::new(text, system, known);
    let mut remarks = Remarks::default();
    let mut head = Declarations::default();
    let subject = match dialect {
        Dialect::Msolve => interpreter.msolve_file(&mut remarks)?,
        Dialect::Phcpack => interpreter.phcpack_file(&mut remarks)?,
        _ => {
            let settings = read_head(source, &mut head)?;
            let mut hidden = session::not_typed(text, system, &mut remarks);
            hidden.insert(0, settings);
            let tokens = lexer::tokens(text, &hidden, system, &mut remarks)?;
            interpreter.run(&statements::split(&tokens, system))?
        }
    };
    interpreter.given = given;
    interpreter.into_list(subject, head, text, remarks)
}

/// Reads the lines such as `order: lex` that a problem file has before its code, and gives their span.
fn read_head(source: Source, head: &mut Declarations) -> Result<Span, Error> {
    let mut end = 0;
    for line in source.text.split_inclusive(['\n', '\r']) {
        let (name, value) = line.split_once(':').unwrap_or_default();
        let value = value.trim();
        let is_code = value.starts_with('=') || value.ends_with([';', '$']);
        match (source.setting_named)(name.trim_start_matches('\u{FEFF}').trim()) {
            _ if line.trim().is_empty() => {}
            Some(SettingName::Known(setting)) if !is_code && setting != Setting::Polynomials => {
                head.set(setting, value)
                    .map_err(|error| Error::at(&(end..end + line.len()), error.message))?;
            }
            _ => break,
        }
        end += line.len();
    }
    Ok(0..end)
}

/// Reads typed polynomials or a passage, where something is computed from them.
pub(crate) fn read_constructions<'a>(
    source: Source<'a, '_>,
    dialect: Dialect,
) -> Result<ParsedList<'a>, Error> {
    let text = source.text;
    let system = systems::of(dialect);
    let reader = Reader::new(source, dialect);
    let listed = read_variables(source.vars)?;
    let mut remarks = reader.passage.remarks.clone();
    let mut declarations = reader.passage.declarations.clone();
    let tokens = reader.tokens(&listed, &mut remarks)?;
    let items = typed::items(
        &tokens,
        text,
        source.setting_named,
        &mut declarations,
        &mut remarks,
    )?;

    let mut guesses = Remarks::default();
    let implied = if declarations.variables.is_empty() {
        typed::infer_variables(&items, system, text, &mut guesses)
    } else {
        Ok(declarations.all_names())
    };
    let are_implied = listed.is_empty() || implied.as_ref() == Ok(&listed);
    let variables = if listed.is_empty() {
        remarks.append(guesses);
        implied?
    } else {
        listed
    };

    let statements: Vec<Vec<Token>> = items
        .iter()
        .map(|item| typed::statement(item, &variables, text))
        .collect();
    let mut interpreter = Interpreter::new(text, system, &variables);
    let subject = interpreter.run(&statements.iter().map(Vec::as_slice).collect::<Vec<_>>())?;
    let list = interpreter.into_list(subject, declarations, text, remarks)?;
    Ok(ParsedList {
        dialect,
        variables_are_implied: are_implied,
        ..list
    })
}
