//! Named polynomials with their leading terms marked.

use document::{BasisEntry, Detail, EntryState, Formula, TONES, formula};
use tools::Setup;
use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry};
use yew::prelude::*;

use super::{InFull, formula_view};
use crate::props::Shared;

/// Later items are typeset only once they are scrolled into view.
const SET_AT_ONCE: usize = 24;

#[derive(Properties, PartialEq)]
pub struct PolynomialListProps {
    pub setup: Shared<Setup>,
    pub entries: Vec<BasisEntry>,
    pub detail: Detail,
    #[prop_or_default]
    pub are_inputs: bool,
}

#[component]
pub fn PolynomialList(props: &PolynomialListProps) -> Html {
    let is_for_paper = props.detail == Detail::PAPER;
    html! {
        <ul class="polynomials">
            for (place, entry) in props.entries.iter().enumerate() {
                <Item
                    key={entry.number}
                    setup={&props.setup}
                    entry={entry.clone()}
                    detail={props.detail}
                    is_input={props.are_inputs}
                    is_eager={place < SET_AT_ONCE || is_for_paper || entry.state == EntryState::New}
                />
            }
        </ul>
    }
}

#[derive(Properties, PartialEq)]
struct ItemProps {
    setup: Shared<Setup>,
    entry: BasisEntry,
    detail: Detail,
    is_input: bool,
    /// Whether it is typeset before it comes into view.
    is_eager: bool,
}

#[component]
fn Item(props: &ItemProps) -> Html {
    let node = use_node_ref();
    let is_in_full = use_state(|| false);
    let is_typeset = use_seen(&node, props.is_eager);
    let entry = &props.entry;
    let notation = props.setup.notation(props.detail);
    let name = if props.is_input {
        notation.input(entry.number)
    } else {
        notation.element(entry.number)
    };
    let equation = if is_typeset {
        let f = notation.with_lead_marked(&entry.listed.polynomial);
        formula_view(formula!("{name} = {f}", name, f))
    } else {
        html! { { format!("{} = …", name.text()) } }
    };
    let (class, remark) = match entry.state {
        EntryState::Unused => (None, ""),
        EntryState::InUse => (Some("in-use"), "in use"),
        EntryState::New => (Some("fresh"), "new"),
        EntryState::Dropped => (Some("dropped"), "dropped"),
    };
    let setter = is_in_full.setter();
    let show_in_full = Callback::from(move |is_shown| setter.set(is_shown));
    html! {
        <li
            ref={node}
            {class}
            data-text={entry.listed.text.clone()}
            data-el={(entry.number + 1).to_string()}
            data-tone={(entry.number % TONES).to_string()}
        >
            <span class="formula">
                { equation }
                if notation.has_shortened() {
                    { in_full_button(&name, show_in_full.reform(|_| true)) }
                }
            </span>
            if let Some(signature) = &entry.listed.signature {
                { signature_remark(signature) }
            }
            <span class="unseen">{ remark }</span>
            if *is_in_full {
                <InFull
                    polynomials={vec![(name.text(), entry.listed.text.clone())]}
                    on_close={show_in_full.reform(|()| false)}
                />
            }
        </li>
    }
}

fn in_full_button(name: &Formula, onclick: Callback<MouseEvent>) -> Html {
    let label = format!("{} in full", name.text());
    html! { <button class="link" aria-label={label} {onclick}>{ "in full" }</button> }
}

fn signature_remark(signature: &Formula) -> Html {
    html! {
        <span class="remark aside">
            <span class="unseen">{ "signature " }</span>
            { formula_view(signature.clone()) }
        </span>
    }
}

/// Whether an element has been in view yet.
#[hook]
fn use_seen(node: &NodeRef, is_assumed: bool) -> bool {
    let is_seen = use_state_eq(|| is_assumed);
    let setter = is_seen.setter();
    use_effect_with((node.clone(), *is_seen), move |(node, is_seen)| {
        let watch = if *is_seen {
            None
        } else {
            ViewWatch::start(node, setter)
        };
        move || drop(watch)
    });
    is_assumed || *is_seen
}

/// Reports when an element comes into view, until it is dropped.
struct ViewWatch {
    observer: IntersectionObserver,
    _listener: Closure<dyn Fn(Vec<IntersectionObserverEntry>)>,
}

impl ViewWatch {
    fn start(node: &NodeRef, is_seen: UseStateSetter<bool>) -> Option<Self> {
        let element: Element = node.cast()?;
        let report = move |changes: Vec<IntersectionObserverEntry>| {
            if changes.iter().any(|change| change.is_intersecting()) {
                is_seen.set(true);
            }
        };
        let listener = Closure::<dyn Fn(Vec<IntersectionObserverEntry>)>::new(report);
        let observer = IntersectionObserver::new(listener.as_ref().unchecked_ref()).ok()?;
        observer.observe(&element);
        Some(Self {
            observer,
            _listener: listener,
        })
    }
}

impl Drop for ViewWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
