//! On a phone the page scrolls instead of the pane, and has to follow the step.

use web_sys::Element;

use crate::browser::{document, select_all, window};

/// In pixels, between what is followed and the edge of the screen or the controls.
const GAP: f64 = 8.0;

pub struct Following {
    /// Whether the step has just begun, and so is read from the top.
    pub is_first_part: bool,
    /// Whether the staircase beneath the pane belongs in sight too.
    pub with_staircase: bool,
    /// That of the pane at the sub-step before.
    pub earlier_height: f64,
}

/// Keeps the newest line above the controls, unless the reader has scrolled to another pane.
pub fn follow_on_phone(pane: &Element, following: &Following) {
    let Some(page) = document().document_element() else {
        return;
    };
    let Some(controls) = select_all(&page, ".controls").pop() else {
        return;
    };
    let own = pane.get_bounding_client_rect();
    let floor = controls.get_bounding_client_rect().top();
    let earlier_bottom = own.top() + own.height().max(following.earlier_height);
    if own.top() > floor || earlier_bottom < floor / 3.0 {
        return;
    }

    let mut bottom = own.bottom();
    if following.with_staircase
        && let Some(frame) = select_all(&page, ".with-lattice .figure-frame").pop()
    {
        let beneath = frame.get_bounding_client_rect().bottom() - own.bottom();
        // On a low screen it would crowd out the step.
        if (0.0..floor / 2.0).contains(&beneath) {
            bottom += beneath;
        }
    }
    let to_top = own.top() - GAP;
    let to_bottom = bottom + GAP - floor;
    let distance = if following.is_first_part && own.top() < 0.0 {
        to_top
    } else if following.is_first_part && following.with_staircase {
        to_bottom.min(to_top).max(0.0)
    } else if !following.is_first_part && bottom > floor {
        to_bottom
    } else {
        return;
    };
    window().scroll_by_with_x_and_y(0.0, distance);
}
