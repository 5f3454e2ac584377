//! The bar above the panes: the ideal, and the settings that can be changed without the editor.

mod field_menu;
mod menu_parts;
mod method_menu;
mod order_menu;
mod playlist_strip;
mod problem_bar;
mod tool_settings;

pub use problem_bar::ProblemBar;
pub use tool_settings::ToolSettings;
