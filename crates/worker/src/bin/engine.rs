//! The second WebAssembly module, which is fetched once a page needs more than the stepper.

fn main() {
    staircase_worker::serve_every_tool();
}
