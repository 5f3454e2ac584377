//! Files that are named on the command line.

use std::fs::File;
use std::io::{self, Read};

use problem::file::LARGEST_FILE;

/// `-` is standard input. Of a file that is too large, it reads just enough to tell.
pub fn read_file(path: &str) -> io::Result<Vec<u8>> {
    read_at_most(path, LARGEST_FILE)
}

pub fn read_at_most(path: &str, largest: usize) -> io::Result<Vec<u8>> {
    let source: Box<dyn Read> = if path == "-" {
        Box::new(io::stdin())
    } else {
        Box::new(File::open(path)?)
    };
    let limit = largest as u64 + 1;
    let mut bytes = Vec::new();
    source.take(limit).read_to_end(&mut bytes)?;
    Ok(bytes)
}
