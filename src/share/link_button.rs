//! The Share button of a page that has one link to give.

use lesson::problem::Problem;
use lesson::problem::link::{self, Page};
use yew::prelude::*;

use super::dialog::{Qr, SiteField};
use super::links::site;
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
pub fn LinkButton(
    LinkButtonProps {
        title,
        page,
        problem,
    }: &LinkButtonProps,
) -> Html {
    let (is_open, redraw) = (use_state(|| false), use_force_update());
    let (open, close) = (is_open.setter(), is_open.setter());
    let public = problem.as_ref().filter(|_| *is_open).map(|problem| {
        site() + &page.map_or_else(|| link::write(problem), |page| page.link(problem))
    });
    html! {
        <>
            <button disabled={problem.is_none()} class="primary" onclick={move |_| open.set(true)}>{ "Share" }</button>
            if let Some(address) = public {
                <Dialog {title} on_close={move |()| close.set(false)}>
                    <div class="sharing"><CopyBox label="Link" text={address.clone()} /><Qr {address} /></div>
                    <SiteField on_change={move |()| redraw.force_update()} />
                </Dialog>
            }
        </>
    }
}
