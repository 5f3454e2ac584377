//! Lines such as `order: lex` among the polynomials, as when a problem file is pasted.

use super::declarations::Declarations;
use crate::feedback::{Error, Setting, quote};
use crate::remarks::{Remarks, Topic};
use crate::token::{Kind, Token, span_of, written};
use crate::variables::{flatten, read_list};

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

/// Returns false if the statement is no setting.
pub(crate) fn read_setting(
    statement: &[Token],
    text: &str,
    setting_named: SettingLookup,
    declarations: &mut Declarations,
    remarks: &mut Remarks,
) -> Result<bool, Error> {
    let [first, sign, value @ ..] = statement else {
        return Ok(false);
    };
    let Some(name) = first.name() else {
        return Ok(false);
    };
    if !matches!(sign.kind, Kind::Colon | Kind::Equals) || value.is_empty() {
        return Ok(false);
    }
    match setting_named(name) {
        Some(SettingName::Known(setting)) => match setting {
            Setting::Variables => declarations.variables = read_list(&flatten(value), text)?,
            Setting::Parameters => declarations.parameters = read_list(&flatten(value), text)?,
            Setting::Eliminated => declarations.eliminated = read_list(&flatten(value), text)?,
            Setting::Order => declarations.order = Some(written(value, text).to_owned()),
            Setting::Field => declarations.field = Some(written(value, text).to_owned()),
            // It serves as the label of the list.
            Setting::Polynomials => return Ok(false),
        },
        Some(SettingName::Other) if sign.kind == Kind::Colon => {
            remarks.pass_over(span_of(statement));
            remarks.say(Topic::IgnoredSetting, || {
                format!(
                    "Of the settings here, only those of the ring are used. For the rest, \
                     such as {}, open the text as a file.",
                    quote(name)
                )
            });
        }
        _ => return Ok(false),
    }
    Ok(true)
}
