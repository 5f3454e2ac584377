//! Runs the stages from typed polynomials, or a passage of a sheet, to their expressions.

use crate::dialect::{self, Dialect};
use crate::feedback::{Error, Setting, quote};
use crate::parsed_list::ParsedList;
use crate::remarks::{Remarks, Topic};
use crate::sheet::{self, Passage};
use crate::statements::{Input, SettingLookup, Statements};
use crate::token::Token;
use crate::variables::{check_spellings, read_variables};
use crate::{expression, inference, layout, lexer, limits, statements};

/// A text, and the settings that bear on how it is read.
#[derive(Clone, Copy)]
pub struct Source<'a, 'v> {
    pub text: &'a str,
    /// The variables and then the parameters. If it is empty, the text implies them.
    pub vars: &'v str,
    /// If it is `None`, the text decides.
    pub dialect: Option<Dialect>,
    pub setting_named: SettingLookup,
}

impl Source<'_, '_> {
    pub(crate) fn dialect_or_likeliest(&self) -> Dialect {
        self.dialect
            .unwrap_or_else(|| match dialect::detect(self.text) {
                Dialect::Sheet if sheet::has_only_these_words(self.text, self.vars) => {
                    Dialect::Typed
                }
                likeliest => likeliest,
            })
    }

    pub(crate) fn advise(&self, error: Error) -> Error {
        error.with_advice(self.text, &read_variables(self.vars).unwrap_or_default())
    }
}

/// Reads typed polynomials, in the variables that `vars` lists or else in those that they imply.
pub fn parse<'a>(text: &'a str, vars: &str) -> Result<ParsedList<'a>, Error> {
    read_plain(Source {
        text,
        vars,
        dialect: Some(Dialect::Typed),
        setting_named: |_| None,
    })
}

/// Reads typed polynomials or a passage of a sheet.
pub fn read_plain<'a>(source: Source<'a, '_>) -> Result<ParsedList<'a>, Error> {
    limits::check_length(source.text, source.vars)?;
    let reader = Reader::new(source, source.dialect_or_likeliest());
    reader.read().map_err(|error| source.advise(error))
}

pub(crate) struct Reader<'a, 'v> {
    source: Source<'a, 'v>,
    dialect: Dialect,
    pub passage: Passage,
}

/// The variables of a text, and how they came to be known.
struct Variables {
    names: Vec<String>,
    /// Whether the user or the text named them, so that nothing was guessed.
    are_declared: bool,
    /// Whether the text alone would give them, in this order.
    are_implied: bool,
    /// The guesses that were made.
    remarks: Remarks,
}

impl Variables {
    fn declared(names: Vec<String>) -> Self {
        Self {
            names,
            are_declared: true,
            are_implied: true,
            remarks: Remarks::default(),
        }
    }
}

impl<'a, 'v> Reader<'a, 'v> {
    pub fn new(source: Source<'a, 'v>, dialect: Dialect) -> Self {
        let passage = match dialect {
            Dialect::Sheet => Passage::of(source.text),
            _ => Passage::default(),
        };
        Self {
            source,
            dialect,
            passage,
        }
    }

    fn read(&self) -> Result<ParsedList<'a>, Error> {
        lexer::refuse_raised_exponents(self.source.text)?;
        let listed = read_variables(self.source.vars)?;
        let implied = self.implied_variables();
        let variables = if listed.is_empty() {
            implied?
        } else {
            Variables {
                are_implied: implied.is_ok_and(|implied| implied.names == listed),
                ..Variables::declared(listed)
            }
        };
        // Reading always ends with known variables, so a link that names them reads the same.
        self.read_in(variables)
    }

    /// The variables that the text declares, or else those that it uses.
    fn implied_variables(&self) -> Result<Variables, Error> {
        let text = self.source.text;
        // The final reading makes these remarks again.
        let mut discarded = Remarks::default();
        let tokens = self.tokens(&[], &mut discarded)?;
        let mut found = self.statements(&tokens, &[], true, &mut discarded)?;
        if !found.declarations.variables.is_empty() {
            return Ok(Variables::declared(found.declarations.all_names()));
        }

        let mut remarks = Remarks::default();
        if inference::labels_are_variables(&found) {
            for label in &found.guessed_labels {
                remarks
                    .offer(Topic::Label, "It names the polynomial", || {
                        format!("{} is read as a variable.", quote(label.written))
                    })
                    .replace(label.sign.clone(), ":=");
            }
            found = self.statements(&tokens, &[], false, &mut discarded)?;
        }
        let names = inference::infer(&found, text, &mut remarks)?;
        for label in found
            .guessed_labels
            .iter()
            .filter(|label| names.iter().any(|name| name == label.written))
        {
            remarks.say(Topic::Label, || {
                format!(
                    "{} is read as a variable, since it is a factor elsewhere.",
                    quote(label.written)
                )
            });
        }
        Ok(Variables {
            names,
            are_declared: false,
            are_implied: true,
            remarks,
        })
    }

    fn read_in(&self, variables: Variables) -> Result<ParsedList<'a>, Error> {
        let text = self.source.text;
        let mut names = variables.names;
        let mut remarks = variables.remarks;
        let has_variables = !names.is_empty();
        if !has_variables {
            // Constants still need a ring to live in.
            names.push("x".to_owned());
        }
        check_spellings(&names)?;

        let tokens = self.tokens(&names, &mut remarks)?;
        let mut statement_remarks = Remarks::default();
        let found = self.statements(&tokens, &names, true, &mut statement_remarks)?;
        if found.generators.is_empty() {
            return Err(no_polynomials());
        }
        let entries =
            expression::parse_entries(&found, text, &names, variables.are_declared, &mut remarks)?;

        remarks.append(statement_remarks);
        remarks.append(self.passage.remarks.clone());
        let (notes, passed_over) = remarks.finish(text);
        Ok(ParsedList {
            text,
            dialect: self.dialect,
            entries,
            generators: found.generators,
            combination: None,
            stated: found.declarations.into_settings(&names),
            variables: names,
            variables_are_implied: variables.are_implied,
            has_variables,
            notes,
            passed_over,
        })
    }

    pub fn tokens(&self, variables: &[String], remarks: &mut Remarks) -> Result<Vec<Token>, Error> {
        if let Some(refusal) = &self.passage.refusal {
            return Err(refusal.clone());
        }
        let text = self.source.text;
        let tokens = lexer::masked_tokens(text, &self.passage.mask, variables, remarks)?;
        layout::arrange(tokens, text, remarks)
    }

    fn statements<'t>(
        &self,
        tokens: &'t [Token],
        variables: &'t [String],
        guesses_labels: bool,
        remarks: &mut Remarks,
    ) -> Result<Statements<'t>, Error>
    where
        'a: 't,
    {
        let input = Input {
            text: self.source.text,
            variables,
            setting_named: self.source.setting_named,
            guesses_labels,
            has_words: !self.passage.mask.hidden.is_empty(),
        };
        statements::find(tokens, input, self.passage.declarations.clone(), remarks)
    }
}

pub(crate) fn no_polynomials() -> Error {
    let message = "Enter at least one polynomial, such as x^2 - y.";
    Error::of(Setting::Polynomials, message)
}
