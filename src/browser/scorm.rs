//! The functions that a course site gives to a SCORM 1.2 package.

use std::cell::OnceCell;

use js_sys::{Object, Reflect};
use wasm_bindgen::prelude::*;

use super::{document, window};

/// The standard looks no further up.
const MOST_PARENTS: usize = 7;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone)]
    pub type Api;

    #[wasm_bindgen(method, catch, js_name = LMSInitialize)]
    fn lms_initialize(api: &Api, empty: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = LMSGetValue)]
    fn lms_get_value(api: &Api, element: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = LMSSetValue)]
    fn lms_set_value(api: &Api, element: &str, value: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = LMSCommit)]
    fn lms_commit(api: &Api, empty: &str) -> Result<JsValue, JsValue>;
    #[wasm_bindgen(method, catch, js_name = LMSFinish)]
    fn lms_finish(api: &Api, empty: &str) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(js_name = String)]
    fn as_text(value: &JsValue) -> String;
}

thread_local! {
    static API: OnceCell<Option<Api>> = const { OnceCell::new() };
}

/// Whether this copy of the app was exported as a package. See static/start/package.js.
pub fn is_package() -> bool {
    let filled = r#"meta[name="staircase-package"]:not([content=""])"#;
    matches!(document().query_selector(filled), Ok(Some(_)))
}

/// The course site's functions, if this is a package and the site has accepted it.
pub fn course_site() -> Option<Api> {
    API.with(|api| api.get_or_init(connect).clone())
}

fn connect() -> Option<Api> {
    if !is_package() {
        return None;
    }
    let here = JsValue::from(window());
    let api = find_above(&here).or_else(|| {
        let top = Reflect::get(&here, &"top".into()).ok()?;
        find_above(&Reflect::get(&top, &"opener".into()).ok()?)
    })?;
    is_true(api.lms_initialize("")).then_some(api)
}

fn find_above(start: &JsValue) -> Option<Api> {
    let mut frame = start.clone();
    for _ in 0..=MOST_PARENTS {
        // A frame of another site refuses to be read, but may have one of ours above it.
        if let Ok(api) = Reflect::get(&frame, &"API".into())
            && api.is_truthy()
        {
            return Some(api.unchecked_into());
        }
        let parent = Reflect::get(&frame, &"parent".into()).ok()?;
        if Object::is(&parent, &frame) {
            return None;
        }
        frame = parent;
    }
    None
}

/// The standard asks for the text "true", and some sites give the value.
fn is_true(reply: Result<JsValue, JsValue>) -> bool {
    reply.is_ok_and(|reply| as_text(&reply) == "true")
}

impl Api {
    pub fn get(&self, element: &str) -> String {
        match self.lms_get_value(element) {
            Ok(value) if value.is_truthy() => as_text(&value),
            _ => String::new(),
        }
    }

    pub fn set(&self, element: &str, value: &str) -> bool {
        is_true(self.lms_set_value(element, value))
    }

    pub fn commit(&self) -> bool {
        is_true(self.lms_commit(""))
    }

    pub fn finish(&self) {
        let _ = self.lms_finish("");
    }
}
