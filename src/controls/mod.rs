//! The buttons, keys and timeline that move through a trace.

mod buttons;
mod keys;
mod timeline;

pub use buttons::Controls;
pub use keys::KEYS;
