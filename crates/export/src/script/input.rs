//! What every script states: the ring and the generators, in names that all the systems accept.

use algebra::Order;
use document::{Detail, DisplayPolynomial, Notation, greek};
use itertools::Itertools;
use problem::file::one_line;
use problem::{Key, Problem};
use syntax::{AlgebraicNumber, NumberField};
use tools::Setup;

pub struct ScriptInput<'a> {
    pub variables: Vec<String>,
    /// The parameters, or the algebraic numbers.
    pub symbols: Vec<String>,
    pub order: &'a Order,
    pub generators: &'a [DisplayPolynomial],
    /// The field without its parameters.
    field: &'a NumberField,
    comments: Vec<String>,
}

pub enum Coefficients {
    Rationals,
    Prime(u32),
    /// With commas between the parameters.
    RationalFunctions {
        parameters: String,
    },
    Algebraic {
        /// 0 or the prime.
        characteristic: u32,
        /// With commas between them.
        names: String,
        /// The minimal polynomial of each, in its own name.
        relations: Vec<String>,
    },
}

impl<'a> ScriptInput<'a> {
    pub fn new(problem: &Problem, setup: &'a Setup) -> Self {
        let mut comments = opening_comments(problem);
        let mut names = Vec::new();
        let symbols = setup.symbols_in_coefficients();
        for (place, name) in setup.variables.iter().chain(&symbols).enumerate() {
            if is_safe(name) || (name.starts_with("sqrt") && place >= setup.variables.len()) {
                names.push(name.clone());
            } else {
                let substitute = format!(
                    "{}{}v",
                    name.replace('_', "x").replace('\'', "p"),
                    place + 1
                );
                comments.push(format!("{substitute} stands for {name}."));
                names.push(substitute);
            }
        }
        let symbols = names.split_off(setup.variables.len());
        Self {
            variables: names,
            symbols,
            order: &setup.order,
            generators: &setup.generators,
            field: &setup.field,
            comments,
        }
    }

    /// The opening comments, each line after the system's `marker`.
    pub fn comments(&self, marker: &str) -> String {
        self.comments
            .iter()
            .map(|comment| format!("{marker} {comment}\n"))
            .collect()
    }

    pub fn coefficients(&self) -> Coefficients {
        let characteristic = self.field.characteristic();
        if !self.numbers().is_empty() {
            let named = self.numbers().iter().zip(&self.symbols);
            return Coefficients::Algebraic {
                characteristic,
                names: self.symbols.join(", "),
                relations: named
                    .map(|(number, name)| number.relation_in(name))
                    .collect(),
            };
        }
        match characteristic {
            0 if self.symbols.is_empty() => Coefficients::Rationals,
            0 => Coefficients::RationalFunctions {
                parameters: self.symbols.join(", "),
            },
            prime => Coefficients::Prime(prime),
        }
    }

    pub fn numbers(&self) -> &[AlgebraicNumber] {
        &self.field.numbers
    }

    /// The rows of an order on the variables and then the numbers, in which those only break ties.
    pub fn joint_matrix_rows(&self) -> Vec<String> {
        let count = self.variables.len();
        let order = self.order.above(count, self.symbols.len());
        let matrix = order.square_matrix(count + self.symbols.len());
        matrix.iter().map(|row| with_commas(row)).collect()
    }

    /// The rows of the order's matrix, each with commas between its entries.
    pub fn matrix_rows(&self) -> Vec<String> {
        let matrix = self.order.square_matrix(self.variables.len());
        matrix.iter().map(|row| with_commas(row)).collect()
    }

    /// The generators one a line, each as `write` has it. For none there is a lone 0.
    pub fn generator_list(&self, write: fn(&Notation, &DisplayPolynomial) -> String) -> String {
        if self.generators.is_empty() {
            return "0".to_owned();
        }
        let notation = Notation::new(&self.variables, Detail::WHOLE).with_parameters(&self.symbols);
        let mut generators = self.generators.iter().map(|f| write(&notation, f));
        generators.join(",\n  ")
    }
}

pub fn with_commas(weights: &[i32]) -> String {
    weights.iter().join(", ")
}

fn opening_comments(problem: &Problem) -> Vec<String> {
    // Python reads an encoding from the first two lines, so those are ours.
    let mut comments = vec![
        "Written by Staircase.".to_owned(),
        "It prints the reduced Groebner basis.".to_owned(),
    ];
    let note = document::Sentence::typed(problem.get(Key::Note)).text();
    for words in [problem.get(Key::Title), &note] {
        let mut comment = one_line(words);
        // In some systems a backslash at the end would join the next line to the comment.
        if comment.ends_with('\\') {
            comment += " .";
        }
        if !comment.is_empty() {
            comments.push(comment);
        }
    }
    comments
}

/// Whether every one of the systems takes it as a variable.
fn is_safe(name: &str) -> bool {
    const RESERVED: [&str; 4] = ["lambda", "pi", "zeta", "Gamma"];
    let letters = name.trim_end_matches(|character: char| character.is_ascii_digit());
    // Macaulay2 names its outputs o1, o2, ….
    let is_output = letters == "o" && name != "o";
    if is_output || RESERVED.contains(&name) {
        return false;
    }
    letters.len() == 1 || greek::letter_of(letters).is_some()
}
