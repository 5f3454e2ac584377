//! The texts of a problem, read in one ring.

use algebra::{Field, Poly, Ring};
use problem::settings::read_choice;
use problem::{InputError, Key, Note, Problem, file};
use syntax::{DIALECTS, Dialect, FieldName, ParsedList, Setting, Source};

use super::ways_on;

/// [`syntax::read_any`], or [`syntax::read_plain`] where little code is to be loaded.
pub type Parser = for<'a> fn(Source<'a, '_>) -> Result<ParsedList<'a>, syntax::Error>;

/// The polynomials of one setting, parsed but not yet multiplied out.
pub struct InputText<'a> {
    pub key: Key,
    pub list: ParsedList<'a>,
    pub notes: Vec<Note>,
    problem: &'a Problem,
}

impl<'a> InputText<'a> {
    /// Parses typed polynomials in the variables that `vars` names, or else in those that they imply.
    pub fn parse(problem: &'a Problem, key: Key, vars: &str) -> Result<Self, InputError> {
        Self::parse_with(syntax::read_plain, problem, key, vars, Some(Dialect::Typed))
    }

    fn parse_with(
        parser: Parser,
        problem: &'a Problem,
        key: Key,
        vars: &str,
        dialect: Option<Dialect>,
    ) -> Result<Self, InputError> {
        let text = problem.get(key);
        if text.trim().is_empty()
            && let Some(request) = request_for(key)
        {
            return Err(InputError::of(key, request));
        }
        let source = Source {
            text,
            vars,
            dialect,
            setting_named: file::setting_named,
        };
        let mut list = parser(source).map_err(|error| ways_on::from_syntax(error, problem, key))?;
        let notes = list.notes.drain(..);
        let notes = notes.map(|note| Note::from_syntax(note, key)).collect();
        Ok(Self {
            key,
            list,
            notes,
            problem,
        })
    }

    fn refusal(&self, error: syntax::Error) -> InputError {
        if error.is_about_denominator() {
            return ways_on::round_denominators(error, &self.list, self.problem, self.key);
        }
        InputError::from_syntax(error, self.key)
    }

    pub fn expand<F: Field>(
        &self,
        ring: &Ring<F>,
        field: FieldName,
    ) -> Result<Vec<Poly<F>>, InputError> {
        self.list
            .expand(ring, field)
            .map_err(|error| self.refusal(error))
    }

    /// Numerators and denominators. See [`ParsedList::expand_ratios`].
    pub(super) fn expand_ratios<F: Field>(
        &self,
        ring: &Ring<F>,
        field: FieldName,
        first_divisor: usize,
        first_parameter: usize,
    ) -> Result<Vec<[Poly<F>; 2]>, InputError> {
        let ratios = self
            .list
            .expand_ratios(ring, field, first_divisor, first_parameter)
            .map_err(|error| self.refusal(error))?;
        let parts = ratios
            .into_iter()
            .map(|ratio| [ratio.numerator, ratio.denominator]);
        Ok(parts.collect())
    }
}

/// What to say if a text is missing. The reader's own message is about an ideal.
fn request_for(key: Key) -> Option<&'static str> {
    match key {
        Key::F => Some("Enter the polynomial f, such as x^2y + xy^2."),
        Key::Map => Some("Enter the coordinates of the map, such as t^2, t^3."),
        Key::Other => Some("Enter the generators of the second ideal, such as x, y."),
        _ => None,
    }
}

/// The setting `dialect`. It is for the ideal, and any other text is taken for what it looks like.
pub fn dialect_of(problem: &Problem, key: Key) -> Result<Option<Dialect>, InputError> {
    let chosen = read_choice(Key::Dialect, DIALECTS, problem.get(Key::Dialect))?;
    Ok(chosen.filter(|_| key == Key::Ideal))
}

/// Parses the texts of these settings in one ring, and gives the symbols in its coefficients:
/// parameters, and letters for numbers of the field. The first text speaks for all: it has every
/// note, and all the variables and then those symbols.
pub(super) fn parse_all<'a>(
    parser: Parser,
    problem: &'a Problem,
    keys: &[Key],
) -> Result<(Vec<InputText<'a>>, Vec<String>), InputError> {
    let mut parameters = read_names(problem, Key::Params)?;
    let field = problem.get(Key::Field).trim();
    add_symbols_of_field(&mut parameters, field);
    let mut texts = parse_with_parameters(parser, problem, keys, &parameters)?;
    let count = parameters.len();
    // The setting `vars` wins over a text that has one of its variables as a parameter.
    let variables = read_names(problem, Key::Vars)?;
    for name in texts[0]
        .list
        .stated(Setting::Parameters)
        .into_iter()
        .flat_map(|names| names.split(','))
    {
        if !variables
            .iter()
            .chain(&parameters)
            .any(|known| known == name)
        {
            parameters.push(name.to_owned());
        }
    }
    if field.is_empty() {
        let stated = texts[0].list.stated(Setting::Field);
        add_symbols_of_field(&mut parameters, stated.unwrap_or_default());
    }
    if parameters.len() > count {
        let notes = std::mem::take(&mut texts[0].notes);
        texts = parse_with_parameters(parser, problem, keys, &parameters)?;
        texts[0].notes = notes;
    }
    // The first reading took i for a variable, and offered the field in which it is not.
    if parameters.iter().any(|name| name.eq_ignore_ascii_case("i")) {
        let offers_field = |note: &Note| note.fix.as_ref().is_some_and(|fix| fix.key == Key::Field);
        texts[0].notes.retain(|note| !offers_field(note));
    }
    Ok((texts, parameters))
}

/// A field that cannot be read is refused later, after any mistake in the polynomials.
fn add_symbols_of_field(symbols: &mut Vec<String>, field: &str) {
    for symbol in syntax::read_field(field).map_or(Vec::new(), |field| field.symbols()) {
        if !symbols.contains(&symbol) {
            symbols.push(symbol);
        }
    }
}

fn parse_with_parameters<'a>(
    parser: Parser,
    problem: &'a Problem,
    keys: &[Key],
    parameters: &[String],
) -> Result<Vec<InputText<'a>>, InputError> {
    let declared = problem.get(Key::Vars);
    if keys.len() == 1 && parameters.is_empty() {
        return parse_each(parser, problem, keys, declared);
    }

    // Each is first read alone, to find the variables that they imply together.
    let alone = parse_each(parser, problem, keys, "");
    let implied = alone.as_ref().ok().map(|texts| {
        let lists: Vec<&ParsedList> = texts.iter().map(|text| &text.list).collect();
        parameters_last(syntax::joint_variables(&lists), parameters)
    });
    let are_declared = !declared.trim().is_empty();
    let names = match &implied {
        _ if are_declared => parameters_last(syntax::read_variables(declared.trim())?, parameters),
        Some(implied) => implied.clone(),
        None => return alone,
    };
    if names.len() == parameters.len() {
        let message = "Every symbol is part of the coefficients. At least one must be a variable.";
        return Err(InputError::of(Key::Params, message));
    }

    let mut texts = parse_each(parser, problem, keys, &names.join(","))?;
    // Only the first reading had to guess at the variables, and its notes say how.
    texts[0].notes = match alone {
        Ok(mut alone) if !are_declared => take_notes(&mut alone),
        _ => take_notes(&mut texts),
    };
    texts[0].list.variables_are_implied = implied == Some(names);
    Ok(texts)
}

fn parse_each<'a>(
    parser: Parser,
    problem: &'a Problem,
    keys: &[Key],
    vars: &str,
) -> Result<Vec<InputText<'a>>, InputError> {
    let texts = keys
        .iter()
        .map(|&key| InputText::parse_with(parser, problem, key, vars, dialect_of(problem, key)?));
    texts.collect()
}

fn parameters_last(mut names: Vec<String>, parameters: &[String]) -> Vec<String> {
    names.retain(|name| !parameters.contains(name));
    names.extend_from_slice(parameters);
    names
}

fn take_notes(texts: &mut [InputText]) -> Vec<Note> {
    let mut notes = Vec::new();
    for text in texts {
        notes.append(&mut text.notes);
    }
    notes
}

/// A setting that is a list of names.
pub fn read_names(problem: &Problem, key: Key) -> Result<Vec<String>, InputError> {
    syntax::read_variables(problem.get(key)).map_err(|error| InputError {
        key,
        ..error.into()
    })
}
