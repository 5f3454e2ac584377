//! Reads the ring and the polynomials, which is the same for every tool.

use algebra::Order;
use document::DisplayPolynomial;
use problem::settings::{self, YES_OR_NO, read_choice};
use problem::{Course, Fix, InputError, Key, Note, Problem, key_of};
use syntax::{Dialect, order_name, quote};

use super::combination::combine;
use super::expansion::{expand_plain, expand_ratios};
use super::numbers;
use super::targets::read_targets;
use super::text::{InputText, Parser, parse_all, read_names};
use crate::field::DynField;
use crate::info::{OrderChoice, ToolInfo};
use crate::names;
use crate::packed::Packed;
use crate::setup::Setup;

/// A problem whose ring is known, and whose polynomials are not yet multiplied out.
pub struct Reader<'a> {
    texts: Vec<InputText<'a>>,
    allows_fractions: bool,
    setup: Setup,
}

impl<'a> Reader<'a> {
    /// `keys` are the inputs to read, the main one first.
    pub fn new(
        problem: &'a Problem,
        tool: &ToolInfo,
        keys: &[Key],
        parser: Parser,
    ) -> Result<Self, InputError> {
        let (mut texts, symbols) = parse_all(parser, problem, keys)?;
        let passed_over = passed_over(problem, &texts);
        let main = &mut texts[0];
        let mut settings = SettingReader {
            problem,
            stated: Vec::new(),
            notes: std::mem::take(&mut main.notes),
        };
        for (setting, value) in main.list.stated.drain(..) {
            settings.stated.push((key_of(setting, main.key), value));
        }

        let order = settings.read(Key::Order, settings::read_order)?;
        let mut field = settings.read(Key::Field, settings::read_field)?;
        let mut variables = main.list.variables.clone();
        variables.truncate(variables.len() - symbols.len());
        settings.point_to_elimination(tool, &variables, main.list.dialect)?;
        if symbols.is_empty() {
            settings.read(Key::Vars, |text| Ok(syntax::read_variables(text)?))?;
        }
        numbers::adjoin_roots(&mut field, &mut texts, variables.len())?;
        let parameters = numbers::parameters_among(symbols, &field)?;
        numbers::note_symbols(&mut settings.notes, problem, &field)?;
        let main = &texts[0].list;

        let map = tool.input(Key::Map);
        let targets = match map {
            Some(_) => read_targets(
                problem,
                &[main.variables.clone(), field.names()].concat(),
                main.count(),
            )?,
            None => Vec::new(),
        };
        let order = match (tool.order, map) {
            (OrderChoice::AlwaysLex, _) => Order::Lex,
            (_, Some(_)) => settings::check_order(order, targets.len())?,
            (_, None) => settings::check_order(order, variables.len())?,
        };
        // A setting that has come along from another tool is ignored.
        let course = match tool.conventions {
            [] => Course::default(),
            _ => Course::read(problem.get(Key::Conventions))?,
        };

        let mut setup = Setup {
            tool: tool.name.to_owned(),
            dialect: main.dialect,
            passed_over,
            variables,
            variables_are_implied: main.variables_are_implied,
            parameters,
            order,
            field,
            is_exact: read_choice(Key::Exact, YES_OR_NO, problem.get(Key::Exact))?,
            course,
            generators: Vec::new(),
            zeros: Vec::new(),
            f: None,
            congruent: None,
            other: None,
            map: Vec::new(),
            targets,
            options: Packed::default(),
            control: None,
            spelled_out: Vec::new(),
            stated: settings.stated,
            notes: settings.notes,
        };
        setup.spelled_out = spell_out(&setup, tool);
        Ok(Self {
            texts,
            allows_fractions: map.is_some_and(|map| map.allows_fractions),
            setup,
        })
    }

    /// Multiplies the polynomials out. The field has noted the denominators among them.
    pub fn expand(mut self) -> Result<(Setup, DynField), InputError> {
        numbers::check_irreducible(&self.setup.field)?;
        let field = DynField::new(&self.setup.field, self.setup.parameters.len());
        let ring = self.setup.ring(field.clone());
        for text in &self.texts {
            if text.key == Key::Map {
                if text.list.combination.is_some() {
                    return Err(InputError::of(
                        Key::Map,
                        "A map is a list of coordinates, and no ideal.",
                    ));
                }
                self.setup.map = expand_ratios(text, &ring, &self.setup, self.allows_fractions)?;
                continue;
            }
            let mut list = if self.setup.has_prime_field() {
                expand_plain(text, &self.setup)?
            } else {
                let ratios = expand_ratios(text, &ring, &self.setup, false)?;
                ratios.into_iter().map(|[numerator, _]| numerator).collect()
            };
            if let Some(combination) = &text.list.combination {
                list = combine(combination, &list, &ring, text.key)?;
            }
            store(&mut self.setup, text.key, list)?;
        }
        Ok((self.setup, field))
    }

    /// The same for a problem over ℚ or GF(p), with no map and no intersection.
    pub fn expand_without_fractions(mut self) -> Result<Setup, InputError> {
        if !self.setup.has_prime_field() {
            return Err(numbers::ask_for_settings(&self.setup));
        }
        for text in &self.texts {
            let list = expand_plain(text, &self.setup)?;
            store(&mut self.setup, text.key, list)?;
        }
        Ok(self.setup)
    }
}

/// The pieces of the texts that are no part of the problem, each on one line.
fn passed_over(problem: &Problem, texts: &[InputText]) -> Vec<String> {
    let mut pieces = Vec::new();
    for text in texts {
        for span in &text.list.passed_over {
            let piece = problem.get(text.key)[span.clone()]
                .trim_start_matches(['$', '.', ','])
                .trim_matches(|ch: char| ch.is_whitespace() || ch == '$');
            pieces.push(piece.split_whitespace().collect::<Vec<_>>().join(" "));
        }
    }
    pieces
}

fn spell_out(setup: &Setup, tool: &ToolInfo) -> Vec<(Key, String)> {
    let mut settings = vec![
        (Key::Vars, setup.variables.join(",")),
        (Key::Params, setup.parameters.join(",")),
        (Key::Field, setup.field.to_string()),
    ];
    if tool.order != OrderChoice::AlwaysLex {
        settings.push((Key::Order, order_name(&setup.order)));
    }
    if setup.has_map() {
        settings.push((Key::To, setup.targets.join(",")));
    }
    if !tool.conventions.is_empty() {
        settings.push((Key::Conventions, setup.course.setting()));
    }
    settings
}

/// Puts the polynomials of one input in their place.
fn store(setup: &mut Setup, key: Key, mut list: Vec<DisplayPolynomial>) -> Result<(), InputError> {
    let count = list.len();
    match key {
        Key::F if count != 1 => {
            let message = format!("f must be one polynomial, and this is {count}.");
            return Err(InputError::of(key, message));
        }
        Key::Congruent if count != 1 => {
            let message =
                format!("What f is compared with must be one polynomial, and this is {count}.");
            return Err(InputError::of(key, message));
        }
        Key::F => setup.f = list.pop(),
        Key::Congruent => setup.congruent = list.pop(),
        Key::Other => {
            list.retain(|g| !g.is_zero());
            setup.other = Some(list);
        }
        _ => {
            setup.zeros = (0..count).filter(|&place| list[place].is_zero()).collect();
            list.retain(|f| !f.is_zero());
            setup.generators = list;
        }
    }
    Ok(())
}

/// Notes on generators that are zero or constant.
pub fn notes_on_generators(setup: &Setup) -> Vec<Note> {
    let zero = if setup.field.is_rationals() {
        "zero".to_owned()
    } else {
        format!("zero in {}", setup.field)
    };
    let mut messages = Vec::new();
    match setup.zeros[..] {
        [] => {}
        [only] => messages.push(format!(
            "Polynomial {number} is {zero}, so it is left out.",
            number = only + 1
        )),
        _ => messages.push(format!(
            "{count} of the polynomials are {zero}, so they are left out.",
            count = setup.zeros.len()
        )),
    }

    let typed_count = setup.generators.len() + setup.zeros.len();
    let constant = setup.generators.iter().position(|f| f.is_unit());
    if let Some(mut place) = constant
        && typed_count > 1
    {
        for &zero in &setup.zeros {
            if zero <= place {
                place += 1;
            }
        }
        messages.push(format!(
            "Polynomial {number} is a nonzero constant, so the ideal is the whole ring.",
            number = place + 1
        ));
    }
    messages.into_iter().map(Note::new).collect()
}

/// Reads the settings that the text of the polynomials may state too.
struct SettingReader<'a> {
    problem: &'a Problem,
    stated: Vec<(Key, String)>,
    notes: Vec<Note>,
}

impl SettingReader<'_> {
    /// Another tool must not answer as if the text had not asked to eliminate.
    fn point_to_elimination(
        &mut self,
        tool: &ToolInfo,
        all_variables: &[String],
        dialect: Dialect,
    ) -> Result<(), InputError> {
        let Some((_, names)) = self
            .stated
            .iter()
            .find(|(key, _)| *key == Key::Drop)
            .cloned()
        else {
            return Ok(());
        };
        if tool.offers(Key::Drop) {
            return self
                .read(Key::Drop, |text| Ok(syntax::read_variables(text)?))
                .map(drop);
        }
        let listed = names.replace(',', ", ");
        let fix =
            Fix::new(format!("Eliminate {listed}"), Key::Drop, &names).in_tool(names::ELIMINATE);
        let variables = read_names(self.problem, Key::Vars)?;
        // A sheet asks for many things, and a command for one.
        if dialect.is_for_people()
            || names
                .split(',')
                .all(|name| variables.iter().any(|variable| variable == name))
        {
            let message =
                format!("The text asks to eliminate {listed}. This tool works on the whole ideal.");
            self.notes.push(Note {
                message,
                fix: Some(fix),
            });
            return Ok(());
        }
        let message =
            format!("The text asks to eliminate {listed}, which the tool “eliminate” does.");
        let all = all_variables.join(",");
        Err(InputError::of(Key::Ideal, message)
            .with_fix(fix)
            .with_fix(Fix::new("Take the whole ideal", Key::Vars, all)))
    }

    /// The setting wins over the text. If the two differ, a note says so.
    fn read<T: PartialEq>(
        &mut self,
        key: Key,
        read: impl Fn(&str) -> Result<T, InputError>,
    ) -> Result<T, InputError> {
        let setting = self.problem.get(key).trim();
        let Some((_, stated)) = self.stated.iter().find(|(known, _)| *known == key) else {
            return read(setting);
        };
        if setting.is_empty() {
            return read(stated);
        }
        let value = read(setting)?;
        let fix = match read(stated) {
            Ok(other) if other == value => return Ok(value),
            Ok(_) => Some(Fix::new(format!("Use {}", quote(stated)), key, stated)),
            Err(_) => None,
        };
        let message = format!(
            "The text gives {name} as {stated}, but the setting {setting} is used.",
            name = quote(key.name()),
            stated = quote(stated),
            setting = quote(setting),
        );
        self.notes.push(Note { message, fix });
        Ok(value)
    }
}
