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
    let hover = |is_over_now: bool| {
        let is_over = is_over.setter();
        Callback::from(move |event: DragEvent| {
            // Dragged text is left to the text box.
            if event
                .data_transfer()
                .is_some_and(|data| data.types().includes(&"Files".into(), 0))
            {
                event.prevent_default();
                is_over.set(is_over_now);
            }
        })
    };
    use_listener("dragover", hover(true));
    use_listener("dragleave", hover(false));
    let leave = hover(false);
    use_listener(
        "drop",
        on_files.reform(move |event: DragEvent| {
            leave.emit(event.clone());
            files::listed(event.data_transfer().and_then(|data| data.files()))
        }),
    );
    html! { <div class="drop-zone" hidden={!*is_over}>{ label }</div> }
}
