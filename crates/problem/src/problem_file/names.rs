//! The names that settings have in a file.

use syntax::{Setting, SettingName};

use crate::key::Key;

/// A setting of every tool, under our name or one that people would guess.
pub fn key_named(name: &str) -> Option<Key> {
    match name.to_lowercase().as_str() {
        "variables" => Some(Key::Vars),
        "ordering" | "monomial order" | "term order" => Some(Key::Order),
        "char" | "characteristic" | "modulus" => Some(Key::Field),
        "parameters" => Some(Key::Params),
        name => Key::named(name).filter(|&key| !key.is_tool_specific()),
    }
}

/// Recognises a setting's line when a problem file is pasted among the polynomials.
pub fn setting_named(name: &str) -> Option<SettingName> {
    match key_named(name) {
        Some(Key::Ideal) => Some(SettingName::Known(Setting::Polynomials)),
        Some(Key::Vars) => Some(SettingName::Known(Setting::Variables)),
        Some(Key::Params) => Some(SettingName::Known(Setting::Parameters)),
        Some(Key::Order) => Some(SettingName::Known(Setting::Order)),
        Some(Key::Field) => Some(SettingName::Known(Setting::Field)),
        Some(_) => Some(SettingName::Other),
        None if name == Key::Drop.name() => Some(SettingName::Known(Setting::Eliminated)),
        None if ["version", "tool"].contains(&name) => Some(SettingName::Other),
        None => None,
    }
}

/// Whether a file gives the setting once for each of its lines, since those part its polynomials.
pub(super) fn is_list(key: Key) -> bool {
    matches!(key, Key::Other | Key::Map)
}
