//! Opens and saves files.

use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use problem::file;
use problem::file::ProblemFile;
use tools::CATALOG;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, File, FileList, HtmlAnchorElement, Url};

/// In milliseconds. The browser may read a file only after asking where to save it.
const TIME_TO_SAVE: u32 = 120_000;

/// Of a file that is too large, it reads just enough to tell.
pub async fn read_bytes(source: &File) -> Result<Vec<u8>, String> {
    read_start(source, file::LARGEST_FILE + 1).await
}

pub async fn read_start(source: &File, bytes: usize) -> Result<Vec<u8>, String> {
    let unreadable = |_| format!("The file “{}” could not be read.", source.name());
    let start = source
        .slice_with_i32_and_i32(0, bytes as i32)
        .map_err(unreadable)?;
    let buffer = JsFuture::from(start.array_buffer())
        .await
        .map_err(unreadable)?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

pub async fn read_problem(source: &File) -> Result<ProblemFile, String> {
    let bytes = read_bytes(source).await?;
    file::read(&bytes, CATALOG)
        .map_err(|error| format!("“{}” was not opened. {error}", source.name()))
}

pub fn listed(files: Option<FileList>) -> Vec<File> {
    let Some(files) = files else {
        return Vec::new();
    };
    (0..files.length())
        .filter_map(|index| files.get(index))
        .collect()
}

pub fn text_blob(media_type: &str, text: &str) -> Blob {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options)
        .expect("text makes a blob")
}

pub fn save(name: &str, contents: &Blob) {
    let Ok(address) = Url::create_object_url_with_blob(contents) else {
        return;
    };
    let link: HtmlAnchorElement = super::document()
        .create_element("a")
        .expect("a is a tag")
        .unchecked_into();
    link.set_href(&address);
    link.set_download(name);
    link.click();
    let release = move || {
        let _ = Url::revoke_object_url(&address);
    };
    Timeout::new(TIME_TO_SAVE, release).forget();
}

pub fn save_bytes(name: &str, bytes: &[u8]) {
    let parts = Array::of1(&Uint8Array::from(bytes));
    let contents = Blob::new_with_u8_array_sequence(&parts).expect("bytes make a blob");
    save(name, &contents);
}

pub fn save_text(name: &str, media_type: &str, text: &str) {
    save(name, &text_blob(media_type, text));
}

/// A title as the start of a file's name.
pub fn file_stem(title: &str, fallback: &str) -> String {
    let words: Vec<&str> = title
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .collect();
    let stem: String = words.join("-").to_lowercase().chars().take(50).collect();
    if stem.is_empty() {
        fallback.to_owned()
    } else {
        stem
    }
}
