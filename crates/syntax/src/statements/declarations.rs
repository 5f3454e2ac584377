//! Variables, order and field, where the text states them.

use crate::feedback::{Error, Setting};
use crate::settings::field::read_written_field;
use crate::token::Token;
use crate::variables::read_variables;

/// The order and the field are kept as they were written.
#[derive(Clone, Debug, Default)]
pub(crate) struct Declarations {
    pub variables: Vec<String>,
    pub parameters: Vec<String>,
    pub eliminated: Vec<String>,
    /// If there are any, all the other variables are eliminated.
    pub kept: Vec<String>,
    pub order: Option<String>,
    pub field: Option<String>,
    pub ring_name: Option<String>,
}

impl Declarations {
    /// Whether the token is the name of the declared ring.
    pub fn is_ring(&self, token: &Token) -> bool {
        self.ring_name
            .as_ref()
            .is_some_and(|name| token.is_named(name))
    }

    /// The variables, then the parameters, then the letter for a number of the field.
    pub fn all_names(&self) -> Vec<String> {
        let mut names = self.variables.clone();
        names.retain(|name| !self.parameters.contains(name));
        names.extend_from_slice(&self.parameters);
        if let Ok(field) = read_written_field(self.field.as_deref().unwrap_or_default())
            && let Some(symbol) = field.symbol()
            && !names.iter().any(|name| name == symbol)
        {
            names.push(symbol.to_owned());
        }
        names
    }

    pub fn set(&mut self, setting: Setting, value: &str) -> Result<(), Error> {
        match setting {
            Setting::Variables => self.variables = read_variables(value)?,
            Setting::Parameters => self.parameters = read_variables(value)?,
            Setting::Eliminated => self.eliminated = read_variables(value)?,
            Setting::Order => self.order = Some(value.to_owned()),
            Setting::Field => self.field = Some(value.to_owned()),
            Setting::Polynomials => {}
        }
        Ok(())
    }

    /// Takes whatever `other` states.
    pub fn override_with(&mut self, other: Self) {
        for (own, names) in [
            (&mut self.variables, other.variables),
            (&mut self.parameters, other.parameters),
            (&mut self.eliminated, other.eliminated),
            (&mut self.kept, other.kept),
        ] {
            if !names.is_empty() {
                *own = names;
            }
        }
        self.order = other.order.or(self.order.take());
        self.field = other.field.or(self.field.take());
    }

    /// `names` are all the variables and parameters, whether or not they were declared.
    pub fn into_settings(mut self, names: &[String]) -> Vec<(Setting, String)> {
        if !self.kept.is_empty() {
            self.eliminated = names.to_vec();
            self.eliminated
                .retain(|name| !self.kept.contains(name) && !self.parameters.contains(name));
        }

        let mut settings = vec![
            (Setting::Variables, self.variables.join(",")),
            (Setting::Parameters, self.parameters.join(",")),
            (Setting::Order, self.order.unwrap_or_default()),
            (Setting::Field, self.field.unwrap_or_default()),
            (Setting::Eliminated, self.eliminated.join(",")),
        ];
        settings.retain(|(_, value)| !value.is_empty());
        settings
    }
}
