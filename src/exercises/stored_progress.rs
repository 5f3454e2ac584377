//! The buttons that export, import and clear a student's progress.

use exercises::progress;
use web_sys::File;
use yew::platform::spawn_local;
use yew::prelude::*;

use super::store;
use crate::browser::files;
use crate::browser::storage::Slot;
use crate::components::{ChooseFiles, Dialog};

#[derive(Properties, PartialEq)]
pub struct StoredProgressProps {
    pub is_empty: bool,
}

#[component]
pub fn StoredProgress(StoredProgressProps { is_empty }: &StoredProgressProps) -> Html {
    let is_asking = use_state_eq(|| false);
    let error = use_state_eq(|| None::<String>);
    let set_error = error.setter();
    let on_files = move |files: Vec<File>| {
        if let Some(file) = files.into_iter().next() {
            let set_error = set_error.clone();
            spawn_local(async move { set_error.set(import(&file).await.err()) });
        }
    };
    let setter = is_asking.setter();
    let set_asking = Callback::from(move |is_asking| setter.set(is_asking));
    let ask = set_asking.reform(|_| true);
    html! {
        <div>
            <div class="buttons keeping">
                <span class="aside">
                    { "Your progress stays in this browser. Safari may clear it after a week \
                       unused." }
                </span>
                <button class="quiet" disabled={*is_empty} onclick={|_| export()}>
                    { "Export" }
                </button>
                <ChooseFiles label="Import" class="quiet" {on_files} />
                <button class="quiet" disabled={*is_empty} onclick={ask}>{ "Clear" }</button>
            </div>
            if let Some(error) = &*error {
                <p class="mistake" role="alert">{ error }</p>
            }
            if *is_asking {
                { clearing_dialog(set_asking.reform(|()| false)) }
            }
        </div>
    }
}

fn clearing_dialog(on_close: Callback<()>) -> Html {
    let clear = on_close.reform(|_| {
        Slot::Student.write("");
        Slot::StudentHere.write("");
        store::clear(|_| true);
    });
    html! {
        <Dialog title="Clear your progress?" {on_close}>
            <p>
                { "This deletes your name and all answers from this browser: in lessons, \
                   in practice and on worksheets. It cannot be undone." }
            </p>
            <div class="dialog-foot">
                <button class="primary" onclick={clear}>{ "Clear everything" }</button>
            </div>
        </Dialog>
    }
}

fn export() {
    let json = progress::export(store::all());
    files::save_text("staircase-progress.json", "application/json", &json);
}

async fn import(file: &File) -> Result<(), String> {
    let bytes = files::read_bytes(file).await?;
    let work = progress::import(&bytes)
        .map_err(|reason| format!("“{}” was not opened. {reason}", file.name()))?;
    store::merge(work);
    Ok(())
}
