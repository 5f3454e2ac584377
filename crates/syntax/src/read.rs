//! Sends a text to the reader of its dialect.

use crate::dialect::{self, Dialect};
use crate::feedback::Error;
use crate::parse::{self, Source};
use crate::parsed_list::ParsedList;
use crate::{limits, program};

/// Reads a text of any dialect.
pub fn read_any<'a>(source: Source<'a, '_>) -> Result<ParsedList<'a>, Error> {
    limits::check_length(source.text, source.vars)?;
    let dialect = source.dialect_or_likeliest();
    let source = Source {
        dialect: Some(dialect),
        ..source
    };
    if !dialect.is_for_people() {
        return program::read(source, dialect).map_err(|error| source.advise(error));
    }
    let built =
        || program::read_constructions(source, dialect).map_err(|error| source.advise(error));
    if dialect::names_a_construction(source.text) {
        return built();
    }
    match parse::read_plain(source) {
        Err(error) if error.is_about_lists() && dialect::may_compute_with_lists(source.text) => {
            built()
        }
        read => read,
    }
}

/// Whether [`read_plain`](crate::read_plain) reads it just as [`read_any`] does.
pub fn is_plain(text: &str, dialect: Option<Dialect>) -> bool {
    if text.len() > limits::TEXT_BYTES {
        return true;
    }
    dialect
        .unwrap_or_else(|| dialect::detect(text))
        .is_for_people()
        && !dialect::names_a_construction(text)
        && !dialect::may_compute_with_lists(text)
}
