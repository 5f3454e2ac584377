//! The Share button of a page that has one link to give.

use problem::link::Page;
use problem::{Key, Problem};
use yew::prelude::*;

use super::dialog::SiteField;
use super::embed_code::EmbedCode;
use super::links::site;
use super::qr::Qr;
use crate::address::link_to;
use crate::components::{CopyBox, Dialog};

#[derive(Properties, PartialEq)]
pub struct LinkButtonProps {
    pub title: AttrValue,
    /// `None` for the page of the problem's tool.
    #[prop_or_default]
    pub page: Option<Page>,
    /// `None` while there is nothing to share.
    pub problem: Option<Problem>,
}

#[component]
pub fn LinkButton(props: &LinkButtonProps) -> Html {
    let is_open = use_state(|| false);
    let redraw = use_force_update();
    let setter = is_open.setter();
    let set_open = Callback::from(move |is_open| setter.set(is_open));
    let open = set_open.reform(|_| true);
    let address = match &props.problem {
        Some(problem) if *is_open => Some(site() + &link_to(props.page, problem)),
        _ => None,
    };
    html! {
        <>
            <button disabled={props.problem.is_none()} class="primary" onclick={open}>
                { "Share" }
            </button>
            if let Some(address) = address {
                <Dialog title={&props.title} on_close={set_open.reform(|()| false)}>
                    <div class="sharing">
                        <div>
                            <CopyBox label="Link" text={address.clone()} />
                            { embed_code(props) }
                        </div>
                        <Qr {address} />
                    </div>
                    <SiteField on_change={move |()| redraw.force_update()} />
                </Dialog>
            }
        </>
    }
}

fn embed_code(props: &LinkButtonProps) -> Option<Html> {
    let page = props.page.filter(|page| page.can_be_embedded())?;
    let embedded = props.problem.clone()?.with(Key::Mode, "embed");
    let address = site() + &link_to(Some(page), &embedded);
    Some(html! { <EmbedCode {address} title={format!("Staircase: {}", page.title())} /> })
}
