//! The Staircase app. The page, and both ends of its workers.

mod address;
mod app;
mod browser;
mod components;
mod editor;
mod exercises;
mod help;
mod hooks;
mod pages;
mod pictures;
mod present;
mod props;
mod share;
mod stepper;
mod tools;
mod worker;

pub use worker::serve_every_tool;

/// Smaller and quicker than the standard one, and exact arithmetic allocates for every number.
#[cfg(target_family = "wasm")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

/// Shows the page or, in a worker, serves the stepper.
pub fn start() {
    if web_sys::window().is_some() {
        yew::Renderer::<app::App>::new().render();
    } else {
        worker::serve_stepper();
    }
}
