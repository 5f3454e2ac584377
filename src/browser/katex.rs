//! Typesets TeX with KaTeX, or as flat markup where that will do.

use std::cell::{Cell, RefCell};
use std::collections::HashMap;

use document::{Formula, Markup};
use js_sys::{JSON, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Node};

use super::{document, page_root, pause, select_all};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = katex, catch)]
    fn render(tex: &str, into: &Element, options: &JsValue) -> Result<(), JsValue>;
}

const OPTIONS: &str = r#"{
    "strict": false,
    "maxExpand": 1000000,
    "macros": {
        "\\el": "\\htmlData{tone=#1,el=#2}{#3}",
        "\\lead": "\\mathord{\\htmlClass{lead}{\\boldsymbol{#1}}}"
    }
}"#;

/// The cache is emptied at this size, so that memory does not grow with the steps taken.
const CACHED_FORMULAS: usize = 1500;

thread_local! {
    static SETTINGS: JsValue = settings();
    /// Copying a formula is some ten times quicker than setting it, and most recur.
    static CACHE: RefCell<HashMap<String, Element>> = RefCell::default();
    static HAS_UNSPOKEN: Cell<bool> = const { Cell::new(false) };
}

fn settings() -> JsValue {
    let trust = Closure::<dyn Fn(JsValue) -> bool>::new(is_trusted).into_js_value();
    let settings = JSON::parse(OPTIONS).expect("the options are JSON");
    Reflect::set(&settings, &"trust".into(), &trust).expect("the options are an object");
    settings
}

/// KaTeX asks this before each command that writes HTML. Only those of our macros may.
fn is_trusted(context: JsValue) -> bool {
    let command = Reflect::get(&context, &"command".into()).unwrap_or_default();
    matches!(
        command.as_string().as_deref(),
        Some(r"\htmlClass" | r"\htmlData")
    )
}

/// A new node for a formula. Should KaTeX fail, it holds the plain text.
pub fn typeset(formula: &Formula) -> Node {
    let node = copy_of(formula);
    if pause::is_stepping() {
        // styles/math.css hides the MathML of such a formula.
        let _ = node
            .unchecked_ref::<Element>()
            .set_attribute("data-unspoken", "");
        if !HAS_UNSPOKEN.replace(true) {
            pause::at_pause(show_mathml);
        }
    }
    node
}

fn show_mathml() {
    HAS_UNSPOKEN.set(false);
    for formula in select_all(&page_root(), "[data-unspoken]") {
        let _ = formula.remove_attribute("data-unspoken");
    }
}

fn copy_of(formula: &Formula) -> Node {
    CACHE.with_borrow_mut(|cache| {
        if cache.len() >= CACHED_FORMULAS {
            cache.clear();
        }
        let node = cache
            .entry(formula.tex())
            .or_insert_with_key(|tex| typeset_afresh(formula, tex));
        node.clone_node_with_deep(true)
            .expect("a span can be copied")
    })
}

fn typeset_afresh(formula: &Formula, tex: &str) -> Element {
    let span = document().create_element("span").expect("span is a tag");
    span.set_class_name("math");
    if let Some(markup) = Markup::of(formula) {
        span.set_inner_html(&flat(&markup, tex));
        return span;
    }
    let rendered = SETTINGS.with(|settings| render(tex, &span, settings));
    if rendered.is_err() {
        span.set_class_name("math unset");
        span.set_text_content(Some(&formula.text()));
    }
    span
}

/// `>` needs no escaping, and [`Markup::of`] declines formulas with `<` or `&`.
fn flat(Markup { html, mathml }: &Markup, tex: &str) -> String {
    format!(
        "<span class='katex flat'><span class=shown aria-hidden=true>{html}</span>\
         <span class=spoken><math><semantics><mrow>{mathml}</mrow>\
         <annotation encoding=application/x-tex>{tex}</annotation>\
         </semantics></math></span></span>"
    )
}
