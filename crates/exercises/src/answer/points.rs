//! Answers that are points with rational coordinates.

use document::{Formula, Notation, counted};
use num_rational::BigRational;
use problem::InputError;
use syntax::{quote, read_number};

use super::words::{blank_answer, is_blank, means_empty_set, unreadable};

pub type Point = Vec<BigRational>;

pub fn point_formula(notation: &Notation, point: &[BigRational]) -> Formula {
    Formula::tuple(point.iter().map(|value| notation.rational(value)))
}

/// `(1, 2), (0, −1/2)`. In one variable, the brackets may be left out.
pub fn read_points(text: &str, variables: usize) -> Result<Vec<Point>, InputError> {
    let text = without_label(text);
    if is_blank(text) {
        return Err(blank_answer());
    }
    if means_empty_set(text) {
        return Ok(Vec::new());
    }
    let list = text.trim().trim_start_matches('{').trim_end_matches('}');
    let mut points = Vec::new();
    if variables == 1 && !list.contains('(') {
        for number in list.split([',', ';']) {
            points.push(read_point(number, variables)?);
        }
    } else {
        for piece in list.trim().split_inclusive(')') {
            points.push(read_point(inside_brackets(piece)?, variables)?);
        }
    }
    Ok(points)
}

/// Drops the start of `(x, y) = (1, 2), (3, 4)`. It stops at the first `=`, or else a label on
/// each point would lose all points but the last.
fn without_label(text: &str) -> &str {
    let Some((start, rest)) = text.split_once('=') else {
        return text;
    };
    let starts_with_letter = start
        .trim_start_matches([' ', '('])
        .starts_with(char::is_alphabetic);
    if starts_with_letter && start.matches('(').count() < 2 {
        rest
    } else {
        text
    }
}

/// The `1, 2` of `, (1, 2)`.
fn inside_brackets(piece: &str) -> Result<&str, InputError> {
    if let Some((separator, rest)) = piece.split_once('(')
        && matches!(separator.trim(), "" | "," | ";" | "and")
        && let Some(inside) = rest.strip_suffix(')')
    {
        return Ok(inside);
    }
    let piece = quote(piece);
    Err(unreadable(format!(
        "{piece} is not a point. Put each in brackets, as in (1, -2)."
    )))
}

fn read_point(coordinates: &str, variables: usize) -> Result<Point, InputError> {
    let mut point = Point::new();
    for text in coordinates.split(',') {
        let Some(number) = read_number(text) else {
            let text = quote(text);
            let message = format!("{text} is not a number such as 2 or -1/3.");
            return Err(unreadable(message));
        };
        point.push(number);
    }
    if point.len() != variables {
        let point = quote(&format!("({coordinates})"));
        let coordinates = counted(variables, "coordinate");
        let message = format!("The point {point} needs {coordinates}.");
        return Err(unreadable(message));
    }
    Ok(point)
}
