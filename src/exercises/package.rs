//! Saves a page as a SCORM package, with the app inside.

use js_sys::Promise;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use yew::platform::spawn_local;
use yew::prelude::*;

use crate::browser::files;

#[wasm_bindgen]
extern "C" {
    /// See static/start/package.js.
    #[wasm_bindgen(js_name = wholeApp)]
    fn whole_app() -> Promise;
}

pub fn save_package(title: &str, link: String, on_error: Callback<String>) -> Callback<MouseEvent> {
    let title = title.to_owned();
    Callback::from(move |_| {
        let (title, link, on_error) = (title.clone(), link.clone(), on_error.clone());
        spawn_local(async move {
            let app = JsFuture::from(whole_app())
                .await
                .ok()
                .and_then(|app| app.as_string());
            match app.and_then(|app| export::scorm::package(&title, &link, &app)) {
                Some(zip) => {
                    let name = files::file_stem(&title, "staircase") + "-scorm.zip";
                    files::save_bytes(&name, &zip);
                }
                None => on_error.emit(
                    "The package needs staircase.html from this site, which could not be fetched. \
                     Check the network."
                        .to_owned(),
                ),
            }
        });
    })
}
