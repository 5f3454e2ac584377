//! The boxes that say how a worksheet is answered and marked.

use problem::{MOST_LIMITED_ATTEMPTS, Rules};
use yew::prelude::*;

use super::select::{SelectOption, select};
use super::sheet_state::SheetState;

pub fn sheet_rules(state: &SheetState) -> Html {
    let attempts = state.sheet.rules.attempts;
    let set_attempts =
        state.changing(|sheet, most: String| sheet.rules.attempts = most.parse().ok());
    let mut options = vec![SelectOption::new("", "Any number")];
    options.extend((1..=MOST_LIMITED_ATTEMPTS).map(|most| SelectOption::new(most, most)));
    let chosen = attempts.map_or(String::new(), |most| most.to_string());
    html! {
        <div class="sheet-rules">
            { switch(state, "A yes or no needs its reason", |rules| &mut rules.asks_reasons) }
            { switch(state, "Hints", |rules| &mut rules.shows_hints) }
            { switch(state, "Worked solutions, which give the answer", |rules| &mut rules.shows_solutions) }
            { select("Attempts", options, &chosen, set_attempts) }
        </div>
    }
}

fn switch(state: &SheetState, label: &'static str, rule: fn(&mut Rules) -> &mut bool) -> Html {
    let mut rules = state.sheet.rules;
    let checked = *rule(&mut rules);
    let onchange = state.changing(move |sheet, _| *rule(&mut sheet.rules) = !checked);
    html! { <label><input type="checkbox" {checked} {onchange} />{ label }</label> }
}
