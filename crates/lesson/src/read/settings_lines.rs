//! Lines such as `order: lex` among the polynomials, as when a problem file is pasted.

use super::declarations::{Declarations, flatten};
use super::remarks::{Remarks, Topic};
use super::token::{Kind, Token, span_of};
use super::variables;
use crate::InputError;
use crate::feedback::quote;
use crate::problem::{Key, file};

/// Returns false if the statement is something else.
pub(super) fn take(
    tokens: &[Token],
    text: &str,
    declarations: &mut Declarations,
    remarks: &mut Remarks,
) -> Result<bool, InputError> {
    let [name, mark, value @ ..] = tokens else {
        return Ok(false);
    };
    let Some(name) = name
        .name()
        .filter(|_| matches!(mark.kind, Kind::Colon | Kind::Equals) && !value.is_empty())
    else {
        return Ok(false);
    };
    let written = || Some(text[span_of(value)].to_owned());
    match file::key_named(name) {
        Some(Key::Vars) => declarations.variables = variables::read_list(&flatten(value), text)?,
        Some(Key::Order) => declarations.order = written(),
        Some(Key::Field) => declarations.field = written(),
        Some(Key::Ideal) => return Ok(false),
        None if !["version", "tool"].contains(&name) => return Ok(false),
        _ if mark.kind == Kind::Equals => return Ok(false),
        _ => remarks.say(Topic::IgnoredSetting, || {
            format!("Of the settings here, only vars, order and field are used. For the rest, such as {}, open the text as a file.", quote(name))
        }),
    }
    Ok(true)
}
