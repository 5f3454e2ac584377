//! Reads the JSON files that Staircase saves.

use problem::{FORMAT_VERSION, file};
use serde::Deserialize;
use serde::de::DeserializeOwned;

/// What every such file starts with.
#[derive(Deserialize)]
struct Header {
    /// The kind of file.
    staircase: String,
    version: u32,
}

/// Reads a file that says it is of this kind. The error says what is wrong with it.
pub fn read_stored<T: DeserializeOwned>(bytes: &[u8], kind: &str) -> Result<T, String> {
    if bytes.len() > file::LARGEST_FILE {
        return Err(format!("It is too large for a {kind} file."));
    }
    let text = file::decode(bytes);
    let header = match serde_json::from_str::<Header>(&text) {
        Ok(header) if header.staircase == kind => header,
        Err(error) if text.contains(&format!("\"{kind}\"")) => return Err(damaged(error)),
        _ => return Err(format!("It is not a Staircase {kind} file.")),
    };
    if header.version > FORMAT_VERSION {
        return Err("It was made by a newer Staircase.".to_owned());
    }
    serde_json::from_str(&text).map_err(damaged)
}

fn damaged(error: serde_json::Error) -> String {
    let line = error.line();
    format!("It is damaged or cut off, at line {line}.")
}
