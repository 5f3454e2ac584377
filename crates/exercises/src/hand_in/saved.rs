//! A table of marks as the browser keeps it. Keys may be added; none may change meaning.

use problem::Worksheet;
use problem::link::{Unpacked, pack, unpack};
use serde::{Deserialize, Serialize};
use tools::CATALOG;

use super::marked::{Cell, MarkedHandIn};

const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Table {
    version: u32,
    /// The text of each worksheet, once.
    worksheets: Vec<String>,
    hand_ins: Vec<Entry>,
}

#[derive(Serialize, Deserialize)]
struct Entry {
    file: String,
    student: String,
    saved: String,
    worksheet: usize,
    cells: Vec<Cell>,
}

/// It is packed, since a browser keeps only a few megabytes.
pub fn write<'a>(hand_ins: impl IntoIterator<Item = &'a MarkedHandIn>) -> String {
    let mut sheets: Vec<&Worksheet> = Vec::new();
    let mut entries = Vec::new();
    for hand_in in hand_ins {
        let known = sheets.iter().position(|sheet| **sheet == hand_in.sheet);
        if known.is_none() {
            sheets.push(&hand_in.sheet);
        }
        entries.push(Entry {
            file: hand_in.file.clone(),
            student: hand_in.student.clone(),
            saved: hand_in.saved.clone(),
            worksheet: known.unwrap_or(sheets.len() - 1),
            cells: hand_in.cells.clone(),
        });
    }
    let table = Table {
        version: VERSION,
        worksheets: sheets.iter().map(|sheet| sheet.write(CATALOG)).collect(),
        hand_ins: entries,
    };
    pack(&serde_json::to_string(&table).expect("marks are plain data"))
}

pub fn read(text: &str) -> Option<Vec<MarkedHandIn>> {
    let Unpacked::Whole(json) = unpack(text) else {
        return None;
    };
    let table: Table = serde_json::from_str(&json).ok()?;
    let mut sheets = Vec::new();
    for text in &table.worksheets {
        let (sheet, _) = Worksheet::parse(text, CATALOG)?;
        sheets.push((sheet.parts_for("").len(), sheet));
    }
    let as_marked = |entry: Entry| {
        let (_, sheet) = sheets
            .get(entry.worksheet)
            .filter(|(parts, _)| *parts == entry.cells.len())?;
        Some(MarkedHandIn {
            file: entry.file,
            student: entry.student,
            saved: entry.saved,
            sheet: sheet.clone(),
            cells: entry.cells,
        })
    };
    table.hand_ins.into_iter().map(as_marked).collect()
}
