//! The subcommand `hand-ins`, which marks a class's answers to a worksheet.

use clap::ArgMatches;
use document::counted;
use exercises::hand_in::{Class, MarkedHandIn, Roster, archive};
use export::class_table::{self, BYTE_ORDER_MARK};
use serde_json::{Value, json};

use crate::arguments::{option, values};
use crate::failure::Failure;
use crate::input::{read_at_most, read_file};
use crate::output::{pretty_json, print_note};

/// A file that cannot be read is reported, and the rest are still marked.
pub fn mark(options: &ArgMatches) -> Result<String, Failure> {
    let roster = read_roster(option(options, "roster"))?;
    let mut notes = Vec::new();
    let mut hand_ins = Vec::new();
    for (name, bytes) in read_files(&values(options, "files"), &mut notes) {
        match MarkedHandIn::read(&name, &bytes) {
            Ok(hand_in) => hand_ins.push(hand_in),
            Err(reason) => notes.push(format!("{name} is left out. {reason}")),
        }
    }
    if hand_ins.is_empty() {
        return Err(Failure::new(
            format!("{} There is no hand-in to mark.", notes.join(" ")).trim(),
        ));
    }

    let format = option(options, "format");
    let classes = match format {
        "csv" => Class::all_as_handed_in(&hand_ins),
        _ => Class::all(&hand_ins),
    };
    if format == "json" {
        let classes: Value = classes
            .iter()
            .map(|class| class_table::json(class, roster.as_ref()))
            .collect();
        return Ok(pretty_json(&json!({ "classes": classes, "notes": notes })));
    }
    notes.extend(notes_on_class(&classes[0], roster.as_ref()));
    notes.extend(note_on_other_sheets(&classes, format));
    for note in &notes {
        print_note(note);
    }
    let write_table = match format {
        "gradebook" => return Ok(class_table::gradebook(&classes[0], roster.as_ref())),
        "csv" => class_table::csv,
        _ => class_table::text,
    };
    let tables: Vec<String> = classes.iter().map(write_table).collect();
    // Only the first table keeps its byte order mark.
    let later_mark = format!("\r\n{BYTE_ORDER_MARK}");
    Ok(tables.join("\r\n").replace(&later_mark, "\r\n"))
}

fn read_roster(path: &str) -> Result<Option<Roster>, Failure> {
    if path.is_empty() {
        return Ok(None);
    }
    let bytes =
        read_file(path).map_err(|error| Failure::new(format!("Cannot read {path}: {error}.")))?;
    let roster = Roster::read(&bytes)
        .map_err(|reason| Failure::new(format!("{path} is no class list. {reason}")))?;
    Ok(Some(roster))
}

/// Each with its name, and with the files of a zip in its place.
fn read_files(paths: &[String], notes: &mut Vec<String>) -> Vec<(String, Vec<u8>)> {
    let mut files = Vec::new();
    for path in paths {
        match read_at_most(path, archive::LARGEST_ZIP) {
            Err(error) => notes.push(format!("{path} is left out. It cannot be read: {error}.")),
            Ok(bytes) if !archive::is_zip(&bytes) => files.push((path.clone(), bytes)),
            Ok(bytes) => match archive::unpack(&bytes) {
                Ok(unpacked) => {
                    files.extend(unpacked.files);
                    notes.extend(unpacked.notes);
                }
                Err(reason) => notes.push(format!("{path} is left out. {reason}")),
            },
        }
    }
    files
}

fn notes_on_class(class: &Class, roster: Option<&Roster>) -> Vec<String> {
    let mut notes = Vec::new();
    if !class.replaced.is_empty() {
        notes.push(format!(
            "Replaced by later ones: {}.",
            counted(class.replaced.len(), "hand-in")
        ));
    }
    let [missing, unknown] = class_table::missing_and_unknown(class, roster);
    for (words, students) in [
        ("Nothing was handed in by", missing),
        ("Not on the class list, or on it twice", unknown),
    ] {
        if !students.is_empty() {
            notes.push(format!("{words}: {}.", students.join("; ")));
        }
    }
    notes
}

fn note_on_other_sheets(classes: &[Class], format: &str) -> Option<String> {
    let count = Some(classes.len()).filter(|&count| count > 1)?;
    if format != "gradebook" {
        return Some(format!(
            "The files are of {count} different worksheets, each with a table of its own."
        ));
    }
    let others = classes[1..].iter().flat_map(|class| &class.hand_ins);
    let files: Vec<&str> = others.map(|hand_in| hand_in.file.as_str()).collect();
    Some(format!(
        "Left out, since they answer other questions than most: {}.",
        files.join("; ")
    ))
}
