//! The second program, which is fetched once a page needs more than the stepper. It has two parts,
//! so that a tool does not wait for the tasks, nor a task for the tools.

use js_sys::Reflect;
use wasm_bindgen_futures::spawn_local;
use wasm_split_helpers::wasm_split;

fn main() {
    // static/start/modules.js sets this.
    let part = Reflect::get(&js_sys::global(), &"partName".into()).unwrap_or_default();
    if part == "tasks" {
        spawn_local(serve_queries());
    } else {
        spawn_local(serve_every_tool());
    }
}

#[wasm_split(tools)]
fn serve_every_tool() {
    staircase_worker::serve_every_tool();
}

#[wasm_split(tasks)]
fn serve_queries() {
    staircase_worker::serve_queries();
}
