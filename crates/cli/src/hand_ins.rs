//! The subcommand `hand-ins`, which marks a class's answers to a worksheet.

use clap::ArgMatches;
use exercises::hand_in::{Class, MarkedHandIn};
use export::class_table::{self, BYTE_ORDER_MARK};
use serde_json::{Value, json};

use crate::arguments::{option, values};
use crate::failure::Failure;
use crate::input::read_file;
use crate::output::{pretty_json, print_note};

/// A file that cannot be read is reported, and the rest are still marked.
pub fn mark(options: &ArgMatches) -> Result<String, Failure> {
    let mut hand_ins = Vec::new();
    let mut notes = Vec::new();
    for path in values(options, "files") {
        match mark_file(&path) {
            Ok(hand_in) => hand_ins.push(hand_in),
            Err(reason) => notes.push(format!("{path} is left out. {reason}")),
        }
    }
    if hand_ins.is_empty() {
        return Err(Failure::new(notes.join(" ")));
    }

    let classes = Class::all(&hand_ins);
    let write_table = match option(options, "format") {
        "json" => {
            let classes: Value = classes.iter().map(class_table::json).collect();
            return Ok(pretty_json(&json!({ "classes": classes, "notes": notes })));
        }
        "csv" => class_table::csv,
        _ => class_table::text,
    };
    for note in &notes {
        print_note(note);
    }
    if classes.len() > 1 {
        print_note(&format!(
            "The files are of {count} different worksheets, each with a table of its own.",
            count = classes.len()
        ));
    }
    let tables: Vec<String> = classes.iter().map(write_table).collect();
    // Only the first table keeps its byte order mark.
    let later_mark = format!("\r\n{BYTE_ORDER_MARK}");
    Ok(tables.join("\r\n").replace(&later_mark, "\r\n"))
}

/// The error says what is wrong with the file.
fn mark_file(path: &str) -> Result<MarkedHandIn, String> {
    match read_file(path) {
        Ok(bytes) => MarkedHandIn::read(path, &bytes),
        Err(error) => Err(format!("It cannot be read: {error}.")),
    }
}
