//! The worksheets that go with the course, offered to a teacher who has none yet.

use problem::Worksheet;
use tools::CATALOG;
use yew::prelude::*;

use super::sheet_state::SheetState;

pub fn ready_sheets(state: &SheetState) -> Html {
    let button = |(sheet, _): (Worksheet, _)| {
        let (state, name) = (state.clone(), sheet.name.clone());
        html! { <button onclick={move |_| state.replace(sheet.clone())}>{ name }</button> }
    };
    let sheets = lessons::WORKSHEETS
        .iter()
        .filter_map(|text| Worksheet::parse(text, CATALOG));
    html! {
        <section class="card padded" aria-label="Ready worksheets">
            <h2 class="pane-title">{ "Or start from a worksheet for a part of the course" }</h2>
            <div class="buttons ready-sheets">{ for sheets.map(button) }</div>
        </section>
    }
}
