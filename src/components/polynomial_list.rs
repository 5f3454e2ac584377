//! Named polynomials with their leading terms marked.

use document::{BasisEntry, Detail, EntryState, TONES, math};
use tools::Setup;
use wasm_bindgen::prelude::*;
use web_sys::{Element, IntersectionObserver, IntersectionObserverEntry};
use yew::prelude::*;

use super::{InFull, tex};
use crate::props::Shared;

/// Later items are typeset only once they are scrolled into view.
const SET_AT_ONCE: usize = 24;

#[derive(Properties, PartialEq)]
pub struct PolynomialListProps {
    pub setup: Shared<Setup>,
    pub members: Vec<BasisEntry>,
    pub detail: Detail,
    #[prop_or_default]
    pub are_inputs: bool,
}

#[component]
pub fn PolynomialList(props: &PolynomialListProps) -> Html {
    let item = |(place, member): (usize, &BasisEntry)| {
        let list = PolynomialListProps {
            setup: props.setup.clone(),
            members: vec![member.clone()],
            ..*props
        };
        html! { <Item key={member.number} {list} is_eager={place < SET_AT_ONCE || props.detail == Detail::PAPER || member.state == EntryState::New} /> }
    };
    html! { <ul class="polynomials">{ for props.members.iter().enumerate().map(item) }</ul> }
}

#[derive(Properties, PartialEq)]
struct ItemProps {
    /// A list of this one member.
    list: PolynomialListProps,
    is_eager: bool,
}

#[component]
fn Item(ItemProps { list, is_eager }: &ItemProps) -> Html {
    let (node, is_whole) = (use_node_ref(), use_state(|| false));
    let is_set = use_seen(&node, *is_eager);
    let (member, notation) = (&list.members[0], list.setup.notation(list.detail));
    let name = if list.are_inputs {
        notation.input(member.number)
    } else {
        notation.element(member.number)
    };
    let formula = is_set.then(|| {
        tex(math!(
            "{} = {}",
            name,
            notation.with_lead_marked(&member.listed.polynomial)
        ))
    });
    let (class, remark) = match member.state {
        EntryState::Unused => (None, ""),
        EntryState::InUse => (Some("in-use"), "in use"),
        EntryState::New => (Some("fresh"), "new"),
        EntryState::Dropped => (Some("dropped"), "dropped"),
    };
    let show = |is_shown: bool| {
        let is_whole = is_whole.setter();
        Callback::from(move |()| is_whole.set(is_shown))
    };
    html! {
        <li ref={node} {class} data-text={member.listed.text.clone()} data-el={(member.number + 1).to_string()}
            data-tone={(member.number % TONES).to_string()}>
            <span class="formula">
                { formula.unwrap_or_else(|| html! { { format!("{} = …", name.text()) } }) }
                if notation.has_shortened() {
                    <button class="link" aria-label={format!("{} in full", name.text())} onclick={show(true).reform(drop)}>{ "in full" }</button>
                }
            </span>
            if let Some(signature) = &member.listed.signature { <span class="remark aside"><span class="unseen">{ "signature " }</span>{ tex(signature.clone()) }</span> }
            <span class="unseen">{ remark }</span>
            if *is_whole {
                <InFull polynomials={vec![(name.text().clone(), member.listed.text.clone())]} on_close={show(false)} />
            }
        </li>
    }
}

/// Whether an element has been in view yet.
#[hook]
fn use_seen(node: &NodeRef, is_assumed: bool) -> bool {
    let is_seen = use_state_eq(|| is_assumed);
    let setter = is_seen.setter();
    use_effect_with((node.clone(), *is_seen), move |(node, is_seen)| {
        let watch = node
            .cast::<Element>()
            .filter(|_| !is_seen)
            .and_then(|element| {
                let listener = Closure::<dyn Fn(Vec<IntersectionObserverEntry>)>::new(
                    move |entries: Vec<IntersectionObserverEntry>| {
                        if entries
                            .iter()
                            .any(IntersectionObserverEntry::is_intersecting)
                        {
                            setter.set(true);
                        }
                    },
                );
                let observer = IntersectionObserver::new(listener.as_ref().unchecked_ref()).ok()?;
                observer.observe(&element);
                Some((observer, listener))
            });
        move || watch.iter().for_each(|(observer, _)| observer.disconnect())
    });
    is_assumed || *is_seen
}
