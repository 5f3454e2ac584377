//! Makes the files of the Export menu without holding up the page.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use js_sys::{Array, Date, Promise};
use lesson::export::{Format, svg};
use lesson::figure::Figure;
use lesson::problem::Problem;
use lesson::trace::Trace;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement, Url};
use yew::platform::time::sleep;

use crate::browser::{document, files};

const LARGEST_FILE: usize = 100 << 20;
/// Milliseconds of work between pauses.
const STINT: f64 = 30.0;
const PNG_SCALE: u32 = 4;

/// `None` if it was called off.
pub async fn document_blob(
    format: Format,
    problem: &Problem,
    trace: &Rc<Trace>,
    is_called_off: &Cell<bool>,
) -> Result<Option<Blob>, String> {
    let (parts, mut bytes, mut pause_at) = (Array::new(), 0, Date::now() + STINT);
    for piece in format.write(problem, trace) {
        bytes += piece.len();
        parts.push(&piece.into());
        if bytes > LARGEST_FILE {
            return Err("This file would pass the limit of 100 MB. Turn criteria on, or export the result only.".into());
        }
        if Date::now() > pause_at {
            sleep(Duration::ZERO).await;
            pause_at = Date::now() + STINT;
        }
        if is_called_off.get() {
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
    let (image, address) = (
        HtmlImageElement::new()?,
        Url::create_object_url_with_blob(&svg_blob(figure, "", PNG_SCALE))?,
    );
    image.set_src(&address);
    let decoded = JsFuture::from(image.decode()).await;
    Url::revoke_object_url(&address)?;
    decoded?;
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width(image.natural_width());
    canvas.set_height(image.natural_height());
    let context: CanvasRenderingContext2d = canvas
        .get_context("2d")?
        .ok_or(JsValue::NULL)?
        .unchecked_into();
    context.draw_image_with_html_image_element(&image, 0.0, 0.0)?;
    let encoded = Promise::new(&mut |resolve, reject| {
        canvas
            .to_blob(&resolve)
            .unwrap_or_else(|error| drop(reject.call1(&JsValue::NULL, &error)));
    });
    JsFuture::from(encoded).await?.dyn_into()
}
