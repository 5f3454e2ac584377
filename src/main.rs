//! The Staircase app. The same module runs in the page and in its workers.

mod address;
mod app;
mod browser;
mod components;
mod editor;
mod exercises;
mod help;
mod hooks;
mod pages;
mod present;
mod props;
mod share;
mod stepper;
mod tools;
mod worker;

fn main() {
    if web_sys::window().is_some() {
        yew::Renderer::<app::App>::new().render();
    } else {
        worker::serve();
    }
}
