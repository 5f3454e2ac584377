//! What runs in a worker, and the messages between it and the page. It knows no DOM.

mod batch;
mod messages;
pub mod queries;
mod request;
mod server;

pub use request::Request;
pub use server::{serve_every_tool, serve_queries, serve_stepper};

/// Smaller and quicker than the standard one, and exact arithmetic allocates for every number.
#[cfg(target_family = "wasm")]
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();
