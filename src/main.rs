//! The WebAssembly module of the first page.

fn main() {
    staircase_app::start();
}
