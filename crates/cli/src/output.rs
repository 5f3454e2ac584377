//! Answers go to standard output, and notes to standard error.

use std::io::{ErrorKind, Write, stdout};

use problem::Note;
use serde_json::Value;

use crate::failure::Failure;

pub fn print(text: &str) -> Result<(), Failure> {
    print_pieces([text])
}

pub fn print_pieces(pieces: impl IntoIterator<Item = impl AsRef<str>>) -> Result<(), Failure> {
    let mut output = stdout().lock();
    for piece in pieces {
        match output.write_all(piece.as_ref().as_bytes()) {
            Ok(()) => {}
            // A reader such as `head` may stop early.
            Err(error) if error.kind() == ErrorKind::BrokenPipe => break,
            Err(error) => return Err(Failure::new(format!("Cannot write the answer: {error}."))),
        }
    }
    Ok(())
}

pub fn print_note(message: &str) {
    eprintln!("note: {message}");
}

pub fn print_notes(notes: &[Note]) {
    for note in notes {
        print_note(&note.message);
    }
}

pub fn pretty_json(value: &Value) -> String {
    format!("{value:#}\n")
}

/// A line with a link after the site's address, which may be empty.
pub fn address(site: &str, link: &str) -> String {
    format!("{site}{link}\n")
}
