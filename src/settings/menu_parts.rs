//! What the menus of the problem bar have in common.

use problem::Key;
use syntax::Choice;
use tools::Setup;
use yew::prelude::*;

use crate::props::Shared;

#[derive(Properties, PartialEq)]
pub struct SettingProps {
    pub setup: Shared<Setup>,
    /// Takes the settings that change together, each with its new value.
    pub on_change: Callback<Vec<(Key, String)>>,
    /// False while the student does the steps.
    #[prop_or_default]
    pub is_watching: bool,
}

impl SettingProps {
    pub fn set<E>(&self, key: Key, value: String) -> Callback<E> {
        self.on_change.reform(move |_| vec![(key, value.clone())])
    }

    pub fn choices<T: PartialEq>(&self, key: Key, choices: &[Choice<T>], chosen: &T) -> Html {
        let mut buttons = Vec::new();
        for choice in choices {
            let is_chosen = choice.value == *chosen;
            let onclick = self.set(key, choice.name.into());
            buttons.push(option(choice.label, choice.summary, is_chosen, onclick));
        }
        Html::from_iter(buttons)
    }
}

pub fn option(
    label: &'static str,
    summary: &'static str,
    is_chosen: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    html! {
        <button class="option closes" aria-pressed={is_chosen.to_string()} {onclick}>
            <strong>{ label }</strong>{ " " }<span>{ summary }</span>
        </button>
    }
}

/// A menu's label: the name of its setting, and the present value.
pub fn chip(name: &'static str, value: Html) -> Html {
    html! { <><span class="chip-name">{ name }</span>{ " " }{ value }</> }
}
