//! Messages to and from the page that has this one in a frame.

use js_sys::{JSON, Object};
use web_sys::{MessageEvent, Window};

use super::window;

fn parent() -> Option<Window> {
    let parent = window().parent().ok()??;
    (!Object::is(&parent, &window())).then_some(parent)
}

/// The parent may be on any site, so it is sent only what it has asked to embed.
pub fn tell_parent(json: &str) {
    if let (Some(parent), Ok(message)) = (parent(), JSON::parse(json)) {
        let _ = parent.post_message(&message, "*");
    }
}

/// In pixels. Canvas and Runestone resize a frame that says this.
pub fn tell_height(height: i32) {
    tell_parent(&format!(
        r#"{{"subject":"lti.frameResize","height":{height}}}"#
    ));
}

/// A message as JSON, unless it comes from any window but the parent.
pub fn from_parent(event: &MessageEvent) -> Option<String> {
    let (source, parent) = (event.source()?, parent()?);
    if !Object::is(&source, &parent) {
        return None;
    }
    let data = event.data();
    data.as_string()
        .or_else(|| JSON::stringify(&data).ok()?.as_string())
}
