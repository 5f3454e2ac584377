//! The playlists that were last changed in this browser, each as the text of its file.

use super::storage::Slot;

const MOST_KEPT: usize = 8;
/// No text file contains it.
const SEPARATOR: &str = "\0";

/// The latest first.
pub fn kept() -> Vec<String> {
    let stored = Slot::Playlists.read().unwrap_or_default();
    let texts = stored.split(SEPARATOR).filter(|text| !text.is_empty());
    texts.map(str::to_owned).collect()
}

/// Keeps a playlist in place of its earlier version. Empty text stands for none.
pub fn replace(earlier: &str, changed: &str) {
    let mut texts = kept();
    texts.retain(|text| text != earlier && text != changed);
    if !changed.is_empty() {
        texts.insert(0, changed.to_owned());
    }
    texts.truncate(MOST_KEPT);
    Slot::Playlists.write(&texts.join(SEPARATOR));
}
