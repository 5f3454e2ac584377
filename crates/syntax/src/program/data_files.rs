//! The files that msolve and PHCpack read.

use std::rc::Rc;

use super::interpreter::Interpreter;
use super::lexer;
use super::parser::parse;
use super::subject::Subject;
use super::token::Token;
use super::value::Ring;
use crate::dialect::{msolve_head, phcpack_head};
use crate::feedback::{Error, Setting, Span};
use crate::remarks::{Remarks, Topic};
use crate::variables::read_variables;

impl Interpreter<'_> {
    /// A line of variables, a line with the characteristic, and polynomials with commas between them.
    pub fn msolve_file(&mut self, remarks: &mut Remarks) -> Result<Subject, Error> {
        let Some([names, characteristic]) = msolve_head(self.text) else {
            let message = "An msolve file begins with a line of variables, and a line with the characteristic.";
            return Err(Error::of(Setting::Polynomials, message));
        };
        remarks.say(Topic::DataFile, || {
            "The first two lines are read as msolve writes them: variables, then characteristic.".to_owned()
        });
        self.begin_statement(0..self.text.len());
        self.use_ring(&Rc::new(Ring {
            field: Some(self.text[characteristic.clone()].to_owned()),
            variables: read_variables(&self.text[names.clone()])
                .map_err(|error| Error::at(&names, error.message))?,
            ..Ring::default()
        }));
        let tokens = lexer::tokens(self.text, &[names, characteristic], self.system, remarks)?;
        self.listed(&[&tokens])
    }

    /// The number of polynomials, and each with a semicolon after it. Titles and solutions may follow.
    pub fn phcpack_file(&mut self, remarks: &mut Remarks) -> Result<Subject, Error> {
        let Some((head, count)) = phcpack_head(self.text) else {
            return Err(Error::of(
                Setting::Polynomials,
                "A PHCpack file begins with the number of its polynomials.",
            ));
        };
        let Some((last, _)) = self.text.match_indices(';').nth(count - 1) else {
            let found = self.text.matches(';').count();
            let message = format!(
                "This announces {count} polynomials, as in a PHCpack file, but {found} end with a semicolon."
            );
            return Err(Error::at(&head, message));
        };
        let trailer: Span = last + 1..self.text.len();
        remarks.pass_over(trailer.clone());
        remarks.say(Topic::DataFile, || {
            format!("The first line is read as PHCpack writes it: there are {count} polynomials, and what follows them is passed over.")
        });
        self.begin_statement(0..self.text.len());
        let tokens = lexer::tokens(self.text, &[head, trailer], self.system, remarks)?;
        self.listed(
            &tokens
                .split(|token| token.sign() == ";")
                .collect::<Vec<_>>(),
        )
    }

    fn listed(&mut self, lists: &[&[Token]]) -> Result<Subject, Error> {
        let mut values = Vec::new();
        for tokens in lists {
            values.extend(self.values(&parse(tokens, self.system, self.text)?)?);
        }
        Ok(Subject {
            ideal: self.ideal_of(&values, &(0..self.text.len()))?,
            statements: vec![0],
        })
    }
}
