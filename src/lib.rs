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

/// Shows the page or, in a worker, serves the stepper.
pub fn start() {
    if web_sys::window().is_some() {
        yew::Renderer::<app::App>::new().render();
    } else {
        worker::serve_stepper();
    }
}
