//! Unicode's compatibility forms.
//!
//! In WebAssembly the host's tables serve, which saves 60 KB on the first page.

#[cfg(target_arch = "wasm32")]
mod forms {
    pub fn decomposed(ch: char) -> String {
        js_sys::JsString::from(ch).normalize("NFKD").into()
    }

    pub fn composed(text: &str) -> String {
        js_sys::JsString::from(text).normalize("NFKC").into()
    }
}

#[cfg(not(target_arch = "wasm32"))]
mod forms {
    use unicode_normalization::UnicodeNormalization;

    pub fn decomposed(ch: char) -> String {
        ch.nfkd().collect()
    }

    pub fn composed(text: &str) -> String {
        text.nfkc().collect()
    }
}

pub use forms::{composed, decomposed};
