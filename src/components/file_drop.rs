//! Opens a problem file that is dropped anywhere on the page.

use yew::platform::spawn_local;
use yew::prelude::*;

use super::Dialog;
use crate::address::{Go, use_navigator};
use crate::browser::files;
use crate::hooks::use_listener;

#[component]
pub fn FileDrop() -> Html {
    let (navigator, is_over, error) = (use_navigator(), use_state_eq(|| false), use_state(|| None));
    let hover = |is_over_now: bool| {
        let is_over = is_over.setter();
        Callback::from(move |event: DragEvent| {
            // Dragged text is left to the text box.
            if event.data_transfer().is_some_and(|data| data.types().includes(&"Files".into(), 0)) {
                event.prevent_default();
                is_over.set(is_over_now);
            }
        })
    };
    use_listener("dragover", hover(true));
    use_listener("dragleave", hover(false));
    let (leave, set_error) = (hover(false), error.setter());
    use_listener(
        "drop",
        Callback::from(move |event: DragEvent| {
            leave.emit(event.clone());
            let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) else { return };
            let (navigator, set_error) = (navigator.clone(), set_error.clone());
            spawn_local(async move {
                match files::read_problem(&file).await {
                    Ok(file) => navigator.dispatch(Go::Open(file.problem, file.notes)),
                    Err(message) => set_error.set(Some(message)),
                }
            });
        }),
    );
    let set_error = error.setter();
    html! {
        <>
            if *is_over {
                <div class="drop-zone">{ "Drop a problem file to open it" }</div>
            }
            if let Some(message) = &*error {
                <Dialog title="That is not a problem file" on_close={move |()| set_error.set(None)}>
                    <p role="alert">{ message }</p>
                </Dialog>
            }
        </>
    }
}
