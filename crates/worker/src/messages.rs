//! Messages to and from the page, as bytes.

use js_sys::{Array, Uint8Array};
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use crate::request::Request;

/// Calls `handle` on every request, for as long as the worker lives. An empty message tells the
/// page that it may begin.
pub fn listen(handle: fn(&Request)) {
    let listener = Closure::<dyn Fn(MessageEvent)>::new(move |message: MessageEvent| {
        let bytes = Uint8Array::new(&message.data()).to_vec();
        handle(&decode(&bytes));
    });
    scope().set_onmessage(Some(listener.into_js_value().unchecked_ref()));
    post(&[]);
}

pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> T {
    postcard::from_bytes(bytes).expect("the page is of this same build")
}

pub fn post(bytes: &[u8]) {
    let bytes = Uint8Array::from(bytes);
    scope()
        .post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer()))
        .expect("bytes can be posted");
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}
