//! Opens and saves files.

use gloo_timers::callback::Timeout;
use js_sys::{Array, Uint8Array};
use lesson::problem::file::{self, ProblemFile};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, BlobPropertyBag, File, HtmlAnchorElement, Url};

pub async fn read_problem(source: &File) -> Result<ProblemFile, String> {
    let unreadable = |_| format!("The file “{}” could not be read.", source.name());
    // Just enough to tell that a file is too large.
    let start = source.slice_with_i32_and_i32(0, file::LARGEST_FILE as i32 + 1).map_err(unreadable)?;
    let buffer = JsFuture::from(start.array_buffer()).await.map_err(unreadable)?;
    file::read(&Uint8Array::new(&buffer).to_vec())
        .map_err(|error| format!("“{}” was not opened. {error}", source.name()))
}

pub fn text_blob(media_type: &str, text: &str) -> Blob {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    Blob::new_with_str_sequence_and_options(&Array::of1(&text.into()), &options).expect("text makes a blob")
}

pub fn save(name: &str, contents: &Blob) {
    let Ok(address) = Url::create_object_url_with_blob(contents) else { return };
    let link: HtmlAnchorElement = super::document().create_element("a").expect("a is a tag").unchecked_into();
    link.set_href(&address);
    link.set_download(name);
    link.click();
    // The browser may read it only after asking where to save it.
    Timeout::new(120_000, move || drop(Url::revoke_object_url(&address))).forget();
}
