//! From settings as typed to a ring and its generators.

use algebra::buchberger::{Criteria, Pair, Strategy};
use algebra::{Order, Poly, Ring};
use serde::{Deserialize, Serialize};

use super::ShownField;
use crate::notation::{Detail, Notation, Shown};
use crate::problem::settings::{self, CRITERIA, Choice, FieldName, STRATEGIES, YES_OR_NO, read_choice};
use crate::problem::{Key, Problem, Tool};
use crate::read::{self, ParsedList};
use crate::{Fix, InputError, Note};

/// A problem as it was understood.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setup {
    pub tool: Tool,
    pub variables: Vec<String>,
    /// Whether the polynomials alone would give these variables, in this order.
    pub variables_are_implied: bool,
    pub order: Order,
    pub field: FieldName,
    /// `None` for manual choice.
    pub strategy: Option<Strategy>,
    pub picks: Vec<Pair>,
    pub criteria: Criteria,
    pub autoreduce: bool,
    /// The nonzero inputs.
    pub generators: Vec<Shown>,
    /// Settings that the text of the polynomials states, whether or not they were used.
    pub stated: Vec<(Key, String)>,
    pub notes: Vec<Note>,
}

impl Setup {
    pub fn notation(&self, detail: Detail) -> Notation {
        Notation::new(&self.variables, detail)
    }

    /// `problem` with every setting that affects the mathematics spelt out, so that defaults may change.
    pub fn pin(&self, problem: &Problem) -> Problem {
        fn name<T: PartialEq>(choices: &'static [Choice<T>], value: &T) -> &'static str {
            settings::choice_of(choices, value).map_or("", |choice| choice.name)
        }
        let pinned = (problem.clone().with(Key::Vars, self.variables.join(",")))
            .with(Key::Order, settings::order_name(&self.order))
            .with(Key::Field, self.field.to_string());
        match self.tool {
            Tool::Steps => (pinned.with(Key::Strategy, name(STRATEGIES, &self.strategy)))
                .with(Key::Criteria, name(CRITERIA, &self.criteria))
                .with(Key::Autoreduce, name(YES_OR_NO, &self.autoreduce)),
            Tool::Basis => pinned,
        }
    }
}

/// Everything that can be read before the field is at hand.
pub(super) struct Reading<'a> {
    list: ParsedList<'a>,
    setup: Setup,
}

pub(super) struct Posed<F: ShownField> {
    pub ring: Ring<F>,
    pub generators: Vec<Poly<F>>,
    pub setup: Setup,
}

impl<'a> Reading<'a> {
    pub fn of(problem: &'a Problem) -> Result<Self, InputError> {
        let mut list = read::parse(problem.get(Key::Ideal), problem.get(Key::Vars))?;
        let (stated, mut notes) = (std::mem::take(&mut list.stated), std::mem::take(&mut list.notes));
        let order = prefer_setting(problem, Key::Order, &stated, settings::read_order, &mut notes)?;
        let field = prefer_setting(problem, Key::Field, &stated, settings::read_field, &mut notes)?;
        let variables = list.variables.clone();
        prefer_setting(problem, Key::Vars, &stated, read::variable_list, &mut notes)?;
        order.check(variables.len()).map_err(|error| {
            let message = format!("This is no monomial order: {error}.");
            InputError::of(Key::Order, message).with_fix(Fix::new("Use grevlex", Key::Order, "grevlex"))
        })?;

        let picks = settings::read_picks(problem.get(Key::Picks))?;
        let strategy = match problem.get(Key::Strategy) {
            "" if !picks.is_empty() => None,
            strategy => read_choice(Key::Strategy, STRATEGIES, strategy)?,
        };
        if strategy.is_some() && !picks.is_empty() {
            let fix = Some(Fix::new("Use them", Key::Strategy, "manual"));
            notes.push(Note { message: "The chosen pairs are ignored, since the strategy is not manual.".into(), fix });
        }
        let setup = Setup {
            tool: problem.tool,
            variables,
            variables_are_implied: list.variables_are_implied,
            order,
            field,
            strategy,
            picks: if strategy.is_none() { picks } else { Vec::new() },
            criteria: read_choice(Key::Criteria, CRITERIA, problem.get(Key::Criteria))?,
            autoreduce: read_choice(Key::Autoreduce, YES_OR_NO, problem.get(Key::Autoreduce))?,
            generators: Vec::new(),
            stated,
            notes,
        };
        Ok(Self { list, setup })
    }

    pub fn field(&self) -> FieldName {
        self.setup.field
    }

    pub fn expand<F: ShownField>(self, field: F) -> Result<Posed<F>, InputError> {
        let Self { list, mut setup } = self;
        let ring = Ring::new(field, setup.variables.len(), setup.order.clone());
        let mut generators = list.expand(&ring, setup.field)?;
        let zeros: Vec<usize> = (1..).zip(&generators).filter(|(_, f)| f.is_zero()).map(|(place, _)| place).collect();
        let place = if setup.field == FieldName::Rationals { String::new() } else { format!(" in {}", setup.field) };
        setup.notes.extend(match zeros[..] {
            [] => None,
            [only] => Some(Note::new(format!("Polynomial {only} is zero{place}, so it is left out."))),
            _ => Some(Note::new(format!("{} of the polynomials are zero{place}, so they are left out.", zeros.len()))),
        });
        if let Some(place) = generators.iter().position(|f| f.is_unit()).filter(|_| generators.len() > 1) {
            setup.notes.push(Note::new(format!(
                "Polynomial {} is a nonzero constant, so the ideal is the whole ring.",
                place + 1
            )));
        }
        generators.retain(|f| !f.is_zero());
        setup.generators = generators.iter().map(|f| f.map(|coefficient| ring.field().show(coefficient))).collect();
        Ok(Posed { ring, generators, setup })
    }
}

/// Reads a setting, or what the text states if there is none. If the two differ, a note says so.
fn prefer_setting<T: PartialEq>(
    problem: &Problem,
    key: Key,
    stated: &[(Key, String)],
    read: impl Fn(&str) -> Result<T, InputError>,
    notes: &mut Vec<Note>,
) -> Result<T, InputError> {
    let setting = problem.get(key).trim();
    let Some((_, stated)) = stated.iter().find(|(known, _)| *known == key) else { return read(setting) };
    if setting.is_empty() {
        return read(stated);
    }
    let value = read(setting)?;
    let other = read(stated).ok();
    if other.as_ref() != Some(&value) {
        let [name, setting, said] = [key.name(), setting, stated].map(crate::feedback::quote);
        let message = format!("The text gives {name} as {said}, but the setting {setting} is used.");
        notes.push(Note { message, fix: other.map(|_| Fix::new(format!("Use {said}"), key, stated)) });
    }
    Ok(value)
}
