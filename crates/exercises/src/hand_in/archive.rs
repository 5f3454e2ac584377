//! The zip of a class's files that a course site downloads.

use std::io::{Cursor, Read};

use document::counted;
use problem::file::{LARGEST_FILE, decode};
use zip::ZipArchive;

pub const LARGEST_ZIP: usize = 200 << 20;
const MOST_ENTRIES: usize = 10_000;
/// Of all that is unpacked, since a small zip can stand for far more.
const MOST_UNPACKED: usize = 200 << 20;
const MOST_NAMES_IN_NOTE: usize = 3;

#[derive(Debug, Default)]
pub struct Unpacked {
    /// The files that may be hand-ins, each with its path.
    pub files: Vec<(String, Vec<u8>)>,
    /// On what was left out.
    pub notes: Vec<String>,
    strays: Vec<String>,
    entries: usize,
    bytes: usize,
}

pub fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

/// It looks in every folder, and in zips that students handed in. The error says what is wrong.
pub fn unpack(bytes: &[u8]) -> Result<Unpacked, String> {
    if bytes.len() > LARGEST_ZIP {
        return Err(format!(
            "It is larger than the limit of {} MB.",
            LARGEST_ZIP >> 20
        ));
    }
    let mut unpacked = Unpacked::default();
    unpacked.add_zip(bytes, None)?;
    if !unpacked.strays.is_empty() {
        let names: Vec<&str> = unpacked
            .strays
            .iter()
            .take(MOST_NAMES_IN_NOTE)
            .map(String::as_str)
            .collect();
        unpacked.notes.push(format!(
            "Passed over, as no hand-ins: {count} in the zip, such as “{names}”.",
            count = counted(unpacked.strays.len(), "file"),
            names = names.join("”, “")
        ));
    }
    Ok(unpacked)
}

impl Unpacked {
    fn add_zip(&mut self, bytes: &[u8], within: Option<&str>) -> Result<(), String> {
        let mut zip =
            ZipArchive::new(Cursor::new(bytes)).map_err(|_| "The zip is damaged or cut off.")?;
        self.entries += zip.len();
        if self.entries > MOST_ENTRIES {
            return Err(format!(
                "It has more files than the limit of {MOST_ENTRIES}."
            ));
        }
        for index in 0..zip.len() {
            let name = zip.name_for_index(index).and_then(Result::ok);
            let name = name.unwrap_or_default().replace('\\', "/");
            if is_clutter(&name) {
                continue;
            }
            let path = within.map_or(name.clone(), |outer| format!("{outer}/{name}"));
            if !may_be_wanted(&name) {
                self.strays.push(path);
                continue;
            }
            let mut contents = Vec::new();
            let read = zip.by_index(index).ok().and_then(|entry| {
                entry
                    .take(LARGEST_FILE as u64 + 1)
                    .read_to_end(&mut contents)
                    .ok()
            });
            self.bytes += contents.len();
            if self.bytes > MOST_UNPACKED {
                return Err(format!(
                    "It unpacks to more than the limit of {} MB.",
                    MOST_UNPACKED >> 20
                ));
            }
            match read {
                None => self.notes.push(format!(
                    "“{path}” is left out. It is damaged, locked, or packed in an unusual way."
                )),
                Some(_) => self.add_file(path, contents, within.is_none()),
            }
        }
        Ok(())
    }

    fn add_file(&mut self, path: String, contents: Vec<u8>, may_be_zip: bool) {
        if may_be_zip && is_zip(&contents) {
            if let Err(reason) = self.add_zip(&contents, Some(&path)) {
                self.notes.push(format!("“{path}” is left out. {reason}"));
            }
        } else if path.to_lowercase().ends_with(".json")
            || decode(&contents).contains("\"hand-in\"")
        {
            self.files.push((path, contents));
        } else {
            self.strays.push(path);
        }
    }
}

/// Folders, and what operating systems add.
fn is_clutter(path: &str) -> bool {
    let name = path.rsplit('/').next().unwrap_or_default();
    name.is_empty()
        || name.starts_with('.')
        || name == "Thumbs.db"
        || path.split('/').any(|folder| folder == "__MACOSX")
}

/// A phone may save a hand-in as text, or with no ending.
fn may_be_wanted(path: &str) -> bool {
    let name = path.rsplit('/').next().unwrap_or_default().to_lowercase();
    !name.contains('.')
        || name.contains(".json")
        || name.ends_with(".txt")
        || name.ends_with(".zip")
}
