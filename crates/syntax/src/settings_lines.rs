//! Lines such as `order: lex` among the polynomials, as when a problem file is pasted.

use super::declarations::{Declarations, flatten};
use super::remarks::{Remarks, Topic};
use super::token::{Kind, Token, span_of};
use super::variables;
use crate::Error;
use crate::Setting;
use crate::feedback::quote;

/// What the name at the start of a line such as `order: lex` stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SettingName {
    /// A setting that bears on how polynomials are read.
    Known(Setting),
    /// Any other setting of the caller's.
    Other,
}

/// The caller's names for its settings. It gives `None` for any other word.
pub type SettingLookup = fn(&str) -> Option<SettingName>;

/// Returns false if the statement is something else.
pub(super) fn take(
    tokens: &[Token],
    text: &str,
    setting_named: SettingLookup,
    declarations: &mut Declarations,
    remarks: &mut Remarks,
) -> Result<bool, Error> {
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
    match setting_named(name) {
        Some(SettingName::Known(Setting::Variables)) => declarations.variables = variables::read_list(&flatten(value), text)?,
        Some(SettingName::Known(Setting::Order)) => declarations.order = written(),
        Some(SettingName::Known(Setting::Field)) => declarations.field = written(),
        Some(SettingName::Known(Setting::Polynomials)) => return Ok(false),
        None => return Ok(false),
        _ if mark.kind == Kind::Equals => return Ok(false),
        _ => remarks.say(Topic::IgnoredSetting, || {
            format!("Of the settings here, only vars, order and field are used. For the rest, such as {}, open the text as a file.", quote(name))
        }),
    }
    Ok(true)
}
