//! Answers that are points: `(1, 2), ±(√2, i)` or `x = 2, y = 0 or x = 3, y = −1`.

use algebra::solve::Value;
use document::{Formula, counted};
use problem::InputError;
use tools::Stop;

use super::number::{Parser, Reading, Written};
use super::number_tokens::{Token, tokens};
use super::words::{blank_answer, is_blank, means_empty_set, unreadable};
use crate::context::TaskContext;

const MOST_POINTS: usize = 200;
const MOST_DOUBLE_SIGNS: usize = 6;

/// One point, or with ±, several.
pub struct WrittenPoint {
    coordinates: Vec<Written>,
    /// Each ± and ∓ in it.
    double_signs: Vec<char>,
}

impl WrittenPoint {
    pub fn formula(&self, context: &TaskContext) -> Formula {
        Formula::tuple(
            self.coordinates
                .iter()
                .map(|number| number.formula(context)),
        )
    }

    pub fn has_double_signs(&self) -> bool {
        !self.double_signs.is_empty()
    }

    /// The choices of signs that it may stand for, as bits. With several ± and no ∓, books mean
    /// either every combination or that the signs go together, so there are two readings.
    pub fn readings(&self) -> Vec<Vec<u32>> {
        let count = self.double_signs.len();
        let all: Vec<u32> = (0..1 << count).collect();
        let together = vec![0, (1 << count) - 1];
        match count {
            0 | 1 => vec![all],
            _ if self.double_signs.contains(&'∓') => vec![together],
            _ => vec![all, together],
        }
    }

    /// Its coordinates for one choice of signs.
    pub fn values(
        &self,
        context: &TaskContext,
        lower_signs: u32,
        generator: Option<&Value>,
    ) -> Result<Vec<Value>, Stop> {
        let reading = Reading {
            lower_signs,
            generator,
            meter: &context.meter,
        };
        let values = self.coordinates.iter().map(|number| number.value(&reading));
        values.collect::<Result<_, _>>().map_err(|stop| match stop {
            Stop::Interrupted(_) => {
                unreadable("These numbers are too involved to compare. Simplify them.").into()
            }
            refusal => refusal,
        })
    }
}

/// In one variable, the brackets may be left out.
pub fn read_points(context: &TaskContext, text: &str) -> Result<Vec<WrittenPoint>, InputError> {
    if is_blank(text) {
        return Err(blank_answer());
    }
    if means_empty_set(text) {
        return Ok(Vec::new());
    }
    let tokens = tokens(context, text)?;
    let names = &context.setup.variables;
    let mut reader = PointReader {
        parser: Parser::new(&tokens),
        names,
        in_brackets: (0..names.len()).collect(),
        unfinished: vec![None; names.len()],
        open_brackets: 0,
        points: Vec::new(),
    };
    while !reader.parser.rest.is_empty() {
        reader.read_next()?;
    }
    reader.finish_point()?;
    if reader.open_brackets > 0 {
        return Err(unreadable("A bracket is not closed."));
    }
    Ok(reader.points)
}

struct PointReader<'a> {
    parser: Parser<'a>,
    names: &'a [String],
    /// The variable of each place in a bracket, which `(y, x) =` changes.
    in_brackets: Vec<usize>,
    /// The values so far, of a point that is given variable by variable.
    unfinished: Vec<Option<Written>>,
    /// Those around several points, or around the values of one.
    open_brackets: usize,
    points: Vec<WrittenPoint>,
}

impl PointReader<'_> {
    fn read_next(&mut self) -> Result<(), InputError> {
        match self.parser.rest {
            [Token::Sign(',') | Token::Label, ..] => {}
            [Token::Or, ..] => self.finish_point()?,
            [Token::Sign(')' | ']' | '}'), ..] => {
                let still_open = self.open_brackets.checked_sub(1);
                self.open_brackets =
                    still_open.ok_or_else(|| unreadable("A bracket closes nothing."))?;
                self.finish_point()?;
            }
            [Token::Variable(_), Token::Sign('='), ..] => return self.read_assignment(),
            [
                Token::Sign('('),
                Token::Variable(_),
                Token::Sign(',' | ')'),
                ..,
            ] => {
                return self.read_names_of_places();
            }
            [Token::Sign('(' | '[' | '{'), ..] if self.opens_a_list() => self.open_brackets += 1,
            _ => return self.read_point(),
        }
        self.parser.next();
        Ok(())
    }

    /// Whether the next bracket is not that of a single point.
    fn opens_a_list(&self) -> bool {
        if self.coordinates(&mut self.parser.clone()).is_ok() {
            return false;
        }
        self.names.len() == 1
            || self.parser.rest[0] == Token::Sign('{')
            || matches!(
                self.parser.rest[1..],
                [Token::Sign('(' | '[' | '{' | '±'), ..]
                    | [Token::Variable(_), Token::Sign('='), ..]
            )
    }

    /// `(y, x) =`
    fn read_names_of_places(&mut self) -> Result<(), InputError> {
        self.in_brackets.clear();
        while self.parser.eat("(,").is_some()
            && let Some(&Token::Variable(variable)) = self.parser.next()
        {
            self.in_brackets.push(variable);
        }
        let count = self.names.len();
        let has_all = (0..count).all(|variable| self.in_brackets.contains(&variable));
        if has_all
            && self.in_brackets.len() == count
            && self.parser.eat(")").and(self.parser.eat("=")).is_some()
        {
            return Ok(());
        }
        Err(unreadable(
            "A coordinate must be a number, with no variable in it.",
        ))
    }

    /// `x = 2`, or `x = y = 2`.
    fn read_assignment(&mut self) -> Result<(), InputError> {
        let mut variables = Vec::new();
        while let [Token::Variable(variable), Token::Sign('='), rest @ ..] = self.parser.rest {
            variables.push(*variable);
            self.parser.rest = rest;
        }
        if variables
            .iter()
            .any(|&variable| self.unfinished[variable].is_some())
        {
            self.finish_point()?;
        }
        let value = self.parser.number()?;
        for variable in variables {
            self.unfinished[variable] = Some(value.clone());
        }
        self.check_number_has_ended()
    }

    fn read_point(&mut self) -> Result<(), InputError> {
        self.finish_point()?;
        let mut parser = self.parser.clone();
        for (place, value) in self.coordinates(&mut parser)?.into_iter().enumerate() {
            self.unfinished[self.in_brackets[place]] = Some(value);
        }
        self.parser = parser;
        self.check_number_has_ended()?;
        self.finish_point()
    }

    /// In `1 2` or `(1, 2)/3`, the rest would otherwise be taken for another point.
    fn check_number_has_ended(&self) -> Result<(), InputError> {
        match self.parser.rest.first() {
            None | Some(Token::Or | Token::Label | Token::Variable(_)) => Ok(()),
            Some(Token::Sign(sign)) if ",()[]}±".contains(*sign) => Ok(()),
            _ => Err(unreadable(
                "A comma or an operator is missing after a number or a point.",
            )),
        }
    }

    fn coordinates(&self, parser: &mut Parser) -> Result<Vec<Written>, InputError> {
        let count = self.names.len();
        if count == 1 {
            return Ok(vec![parser.number()?]);
        }
        let sign = parser.sign();
        if parser.eat("([").is_none() {
            return Err(unreadable("Put each point in brackets, as in (1, -2)."));
        }
        let mut coordinates = vec![parser.number()?];
        while parser.eat(",").is_some() {
            coordinates.push(parser.number()?);
        }
        if parser.eat(")]").is_none() {
            return Err(unreadable(
                "A point needs commas between its coordinates, and a closing bracket.",
            ));
        }
        if coordinates.len() != count {
            return Err(unreadable(format!(
                "Point {number} needs {coordinates}.",
                number = self.points.len() + 1,
                coordinates = counted(count, "coordinate")
            )));
        }
        let Some((sign, place)) = sign else {
            return Ok(coordinates);
        };
        let signed = |number| Written::Signed(sign, place, Box::new(number));
        Ok(coordinates.into_iter().map(signed).collect())
    }

    fn finish_point(&mut self) -> Result<(), InputError> {
        if self.unfinished.iter().all(Option::is_none) {
            return Ok(());
        }
        if let Some(variable) = self.unfinished.iter().position(Option::is_none) {
            return Err(unreadable(format!(
                "Point {number} has no value for {name}. Give every variable in each point.",
                number = self.points.len() + 1,
                name = self.names[variable]
            )));
        }
        let double_signs = std::mem::take(&mut self.parser.double_signs);
        if double_signs.len() > MOST_DOUBLE_SIGNS || self.points.len() == MOST_POINTS {
            return Err(unreadable("This stands for far too many points."));
        }
        self.points.push(WrittenPoint {
            coordinates: self
                .unfinished
                .iter_mut()
                .filter_map(Option::take)
                .collect(),
            double_signs,
        });
        Ok(())
    }
}
