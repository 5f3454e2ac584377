//! Makes the files of the Export menu without holding up the page.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use document::figure::Figure;
use export::{Format, svg};
use js_sys::{Array, Date, Promise};
use problem::Problem;
use tools::Trace;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement, Url};
use yew::platform::time::sleep;

use crate::browser::{document, files};

const LARGEST_FILE: usize = 100 << 20;
const TOO_LARGE: &str =
    "This file would pass the limit of 100 MB. Turn criteria on, or export the result only.";
/// Milliseconds of work between pauses.
const TIME_SLICE: f64 = 30.0;
const PNG_SCALE: u32 = 4;

/// `None` if it was cancelled.
pub async fn document_blob(
    format: Format,
    problem: &Problem,
    trace: &Rc<Trace>,
    is_cancelled: &Cell<bool>,
) -> Result<Option<Blob>, String> {
    let parts = Array::new();
    let mut bytes = 0;
    let mut pause_at = Date::now() + TIME_SLICE;
    for piece in format.write(problem, trace) {
        bytes += piece.len();
        parts.push(&piece.into());
        if bytes > LARGEST_FILE {
            return Err(TOO_LARGE.into());
        }
        if Date::now() > pause_at {
            sleep(Duration::ZERO).await;
            pause_at = Date::now() + TIME_SLICE;
        }
        if is_cancelled.get() {
            return Ok(None);
        }
    }
    Blob::new_with_str_sequence(&parts)
        .map(Some)
        .map_err(|_| "The browser has no room for this file.".into())
}

pub fn svg_blob(figure: &Figure, title: &str, scale: u32) -> Blob {
    files::text_blob("image/svg+xml", &svg(figure, title, scale))
}

pub async fn png_blob(figure: &Figure) -> Result<Blob, JsValue> {
    let image = load_image(&svg_blob(figure, "", PNG_SCALE)).await?;
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(image.natural_width());
    canvas.set_height(image.natural_height());
    let context = canvas.get_context("2d")?.ok_or(JsValue::NULL)?;
    let context: CanvasRenderingContext2d = context.unchecked_into();
    context.draw_image_with_html_image_element(&image, 0.0, 0.0)?;
    let encoded = Promise::new(&mut |resolve, reject| {
        if let Err(error) = canvas.to_blob(&resolve) {
            let _ = reject.call1(&JsValue::NULL, &error);
        }
    });
    JsFuture::from(encoded).await?.dyn_into()
}

async fn load_image(source: &Blob) -> Result<HtmlImageElement, JsValue> {
    let image = HtmlImageElement::new()?;
    let address = Url::create_object_url_with_blob(source)?;
    image.set_src(&address);
    let decoded = JsFuture::from(image.decode()).await;
    Url::revoke_object_url(&address)?;
    decoded?;
    Ok(image)
}
