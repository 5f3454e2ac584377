//! The Staircase app's page.
//!
//! The modules form layers. Each module uses only those that are named before it.
//!
//! 1. `browser` wraps the browser's services, and `props` helps to pass values to components.
//! 2. `workers` run the algebra away from the page.
//! 3. `address` holds the problem on show; `hooks` give its answer, and the current step.
//! 4. `components` are the widgets, and the views of formulas and scenes.
//! 5. `pictures` are the staircase, the plots and the robot arm.
//! 6. `panes` show a step, and `controls` move to another.
//! 7. `settings`, `editor`, `share`, `help` and `header` surround the panes.
//! 8. `present` and `exercises` arrange these parts for a lecture and for a student's own work.
//! 9. `pages` has the page of a problem, the examples and the playlist, and loads pages by need.
//! 10. `app` shows the page that the address names.

mod address;
mod app;
mod browser;
mod components;
mod controls;
mod editor;
mod exercises;
mod header;
mod help;
mod hooks;
mod learn;
mod pages;
mod panes;
mod pictures;
mod present;
mod props;
mod settings;
mod share;
mod workers;

use wasm_split_helpers::wasm_split;

/// Shows the page or, in a worker, serves the stepper.
pub fn start() {
    if web_sys::window().is_some() {
        yew::Renderer::<app::App>::with_root(browser::page_root()).render();
    } else {
        yew::platform::spawn_local(serve_stepper());
    }
}

/// A link to another tool does not wait for this part. A worker is sent it with the first module.
#[wasm_split(stepper)]
fn serve_stepper() {
    worker::serve_stepper();
}
