//! Takes files that are dropped anywhere on the page.

use web_sys::File;
use yew::prelude::*;

use crate::browser::files;
use crate::hooks::use_listener;

#[derive(Properties, PartialEq)]
pub struct DropZoneProps {
    pub label: AttrValue,
    pub on_files: Callback<Vec<File>>,
}

#[component]
pub fn DropZone(DropZoneProps { label, on_files }: &DropZoneProps) -> Html {
    let is_over = use_state_eq(|| false);
    use_listener("dragover", drag_handler(is_over.setter(), true));
    use_listener("dragleave", drag_handler(is_over.setter(), false));
    let leave = drag_handler(is_over.setter(), false);
    let on_drop = on_files.reform(move |event: DragEvent| {
        leave.emit(event.clone());
        files::listed(event.data_transfer().and_then(|data| data.files()))
    });
    use_listener("drop", on_drop);
    html! { <div class="drop-zone" hidden={!*is_over}>{ label }</div> }
}

fn drag_handler(is_over: UseStateSetter<bool>, value: bool) -> Callback<DragEvent> {
    Callback::from(move |event: DragEvent| {
        // Dragged text is left to the text box.
        if let Some(data) = event.data_transfer()
            && data.types().includes(&"Files".into(), 0)
        {
            event.prevent_default();
            is_over.set(value);
        }
    })
}
