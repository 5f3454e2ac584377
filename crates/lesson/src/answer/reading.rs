//! From settings as typed to a ring and its generators.

use algebra::{Order, Poly, Polynomial, Ring};

use super::inputs::{self, Text};
use super::particulars::{Particulars, read_names};
use super::{DisplayField, Setup};
use crate::feedback::key_of;
use crate::problem::settings::{self, CRITERIA, FieldName, STRATEGIES, YES_OR_NO, read_choice};
use crate::problem::{Course, Key, Problem, Tool};
use crate::{Fix, InputError, Note};

/// Everything that can be read before the field is at hand.
pub(super) struct Reading<'a> {
    texts: Vec<Text<'a>>,
    setup: Setup,
}

pub(crate) struct ParsedProblem<F: DisplayField> {
    pub ring: Ring<F>,
    pub generators: Vec<Poly<F>>,
    /// Zero for a tool that has none.
    pub f: Poly<F>,
    pub setup: Setup,
}

impl<'a> Reading<'a> {
    pub fn of(problem: &'a Problem) -> Result<Self, InputError> {
        let (mut particulars, parameters) = (
            Particulars::read(problem)?,
            read_names(problem, Key::Params)?,
        );
        let mut texts = inputs::parse_all(problem, &particulars.texts(problem), &parameters)?;
        let tool = problem.tool;
        let mut notes = std::mem::take(&mut texts[0].notes);
        let list = &texts[0].list;
        let stated: Vec<(Key, String)> = list
            .stated
            .iter()
            .map(|(setting, value)| (key_of(*setting, Key::Ideal), value.clone()))
            .collect();
        let order = prefer_setting(
            problem,
            Key::Order,
            &stated,
            settings::read_order,
            &mut notes,
        )?;
        let field = prefer_setting(
            problem,
            Key::Field,
            &stated,
            settings::read_field,
            &mut notes,
        )?;
        let variables = list.variables[..list.variables.len() - parameters.len()].to_vec();
        if parameters.is_empty() {
            prefer_setting(
                problem,
                Key::Vars,
                &stated,
                |text| Ok(syntax::read_variables(text)?),
                &mut notes,
            )?;
        } else if field != FieldName::Rationals {
            let message =
                format!("Parameters work over the rational numbers, and the field is {field}.");
            return Err(InputError::of(Key::Field, message).with_fix(Fix::new(
                "Use QQ",
                Key::Field,
                "QQ",
            )));
        }
        particulars.read_names(problem, [&variables, &parameters], list.count())?;
        let order = match tool {
            Tool::Solve => Order::Lex,
            _ => settings::check_order(
                order,
                if tool.has_map() {
                    particulars.targets.len()
                } else {
                    variables.len()
                },
            )?,
        };
        if tool == Tool::Fan && variables.len() != 2 {
            let message = format!(
                "The fan is drawn for exactly two variables, and this ring has {}.",
                variables.len()
            );
            return Err(InputError::of(Key::Vars, message));
        }
        // A setting that has come along from another tool is none of this one's business.
        let own = |key: Key, is_own: bool| if is_own { problem.get(key) } else { "" };
        let picks = settings::read_picks(own(Key::Picks, tool.has_pairs()))?;
        let strategy = match own(Key::Strategy, tool == Tool::Steps) {
            "" if !picks.is_empty() => None,
            strategy => read_choice(Key::Strategy, STRATEGIES, strategy)?,
        };
        if strategy.is_some() && !picks.is_empty() {
            let fix = Some(Fix::new("Use them", Key::Strategy, "manual"));
            notes.push(Note {
                message: "The chosen pairs are ignored, since the strategy is not manual.".into(),
                fix,
            });
        }
        let setup = Setup {
            tool,
            variables_are_implied: list.variables_are_implied,
            order,
            field,
            strategy,
            picks: if strategy.is_none() {
                picks
            } else {
                Vec::new()
            },
            criteria: read_choice(
                Key::Criteria,
                CRITERIA,
                own(Key::Criteria, tool == Tool::Steps),
            )?,
            autoreduce: read_choice(
                Key::Autoreduce,
                YES_OR_NO,
                own(Key::Autoreduce, tool == Tool::Steps),
            )?,
            is_exact: read_choice(Key::Exact, YES_OR_NO, problem.get(Key::Exact))?,
            course: Course::read(own(Key::Conventions, tool.has_conventions()))?,
            generators: Vec::new(),
            arrangement: settings::read_places(
                Key::Arrange,
                own(Key::Arrange, tool == Tool::Divide),
            )?,
            zeros: Vec::new(),
            f: None,
            uses: settings::read_places(Key::Uses, own(Key::Uses, tool == Tool::Divide))?,
            rivals: if tool == Tool::Orders {
                inputs::rivals(problem, &variables)?
            } else {
                None
            },
            is_arm: false,
            particulars,
            parameters,
            variables,
            stated,
            notes,
        };
        Ok(Self { texts, setup })
    }

    pub fn setup(&self) -> &Setup {
        &self.setup
    }

    pub fn expand<F: DisplayField>(self, field: F) -> Result<ParsedProblem<F>, InputError> {
        let Self { texts, mut setup } = self;
        // The order of a map's problem is that of its target.
        let order = if setup.tool.has_map() {
            Order::Grevlex
        } else {
            setup.order.clone()
        };
        let ring = Ring::new(field, setup.variables.len(), order);
        let show = |f: &Poly<F>| f.map(|coefficient| ring.field().show(coefficient));
        let (mut inputs, mut f) = (Vec::new(), Polynomial::zero());
        for text in &texts {
            if text.key == Key::Map {
                setup.particulars.map = F::read_map(text, &ring, &setup)?;
                continue;
            }
            match (text.key, F::read(text, &ring, &setup)?) {
                (Key::Ideal, list) => inputs = list,
                (Key::Other, list) => {
                    setup.particulars.other =
                        list.iter().filter(|g| !g.is_zero()).map(show).collect()
                }
                (Key::F, mut one) if one.len() == 1 => f = one.remove(0),
                (_, one) if one.len() == 1 => setup.particulars.congruent = Some(show(&one[0])),
                (key, list) => {
                    let name = if key == Key::F {
                        "f"
                    } else {
                        "What f is compared with"
                    };
                    return Err(InputError::of(
                        key,
                        format!("{name} must be one polynomial, and this is {}.", list.len()),
                    ));
                }
            }
        }
        setup.zeros = (0..inputs.len())
            .filter(|&place| inputs[place].is_zero())
            .collect();
        setup.note_oddities(
            inputs
                .iter()
                .position(|f| f.is_unit())
                .filter(|_| inputs.len() > 1),
        );
        inputs.retain(|f| !f.is_zero());

        let (mut sorted, all) = (
            setup.arrangement.clone(),
            (0..inputs.len()).collect::<Vec<_>>(),
        );
        sorted.sort();
        if sorted.is_empty() {
            setup.arrangement = all;
        } else if sorted != all {
            return Err(settings::bad_places(
                Key::Arrange,
                format!(
                    "The order of the divisors must name each of 1 to {} once.",
                    all.len()
                ),
            ));
        }
        let generators: Vec<Poly<F>> = setup
            .arrangement
            .iter()
            .map(|&place| std::mem::replace(&mut inputs[place], Polynomial::zero()))
            .collect();
        (setup.generators, setup.f) = (
            generators.iter().map(show).collect(),
            setup.tool.has_f().then(|| show(&f)),
        );
        Ok(ParsedProblem {
            ring,
            generators,
            f,
            setup,
        })
    }
}

impl Setup {
    fn note_oddities(&mut self, constant: Option<usize>) {
        let place = if self.field == FieldName::Rationals {
            String::new()
        } else {
            format!(" in {}", self.field)
        };
        let zeros = match self.zeros[..] {
            [] => None,
            [only] => Some(format!(
                "Polynomial {} is zero{place}, so it is left out.",
                only + 1
            )),
            _ => Some(format!(
                "{} of the polynomials are zero{place}, so they are left out.",
                self.zeros.len()
            )),
        };
        let constant = constant.map(|place| {
            format!(
                "Polynomial {} is a nonzero constant, so the ideal is the whole ring.",
                place + 1
            )
        });
        self.notes
            .extend(zeros.into_iter().chain(constant).map(Note::new));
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
    let Some((_, stated)) = stated.iter().find(|(known, _)| *known == key) else {
        return read(setting);
    };
    if setting.is_empty() {
        return read(stated);
    }
    let value = read(setting)?;
    let other = read(stated).ok();
    if other.as_ref() != Some(&value) {
        let [name, setting, said] = [key.name(), setting, stated].map(crate::feedback::quote);
        let message =
            format!("The text gives {name} as {said}, but the setting {setting} is used.");
        notes.push(Note {
            message,
            fix: other.map(|_| Fix::new(format!("Use {said}"), key, stated)),
        });
    }
    Ok(value)
}
