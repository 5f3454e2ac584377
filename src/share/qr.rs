//! A link as a QR code.

use export::share::qr_code;
use wasm_split_helpers::{SplitLoaderError, wasm_split};
use yew::prelude::*;

use crate::hooks::{Loaded, use_loaded};

#[derive(Properties, PartialEq)]
pub struct QrProps {
    pub address: AttrValue,
}

#[component]
pub fn Qr(QrProps { address }: &QrProps) -> Html {
    match use_loaded(address.clone(), draw) {
        Loaded::Ready(code) => code,
        Loaded::Waiting => html! { <p class="qr" /> },
        Loaded::Failed { try_again } => html! {
            <p class="qr too-long">
                { "The QR code could not be fetched. " }
                <button class="link" onclick={try_again.reform(|_| ())}>{ "Try again" }</button>
            </p>
        },
    }
}

#[wasm_split(export, fallible)]
fn draw(address: AttrValue) -> Result<Html, SplitLoaderError> {
    let Some(code) = qr_code(&address) else {
        return Ok(html! { <p class="qr too-long">{ "This link is too long for a QR code." }</p> });
    };
    Ok(html! {
        <svg
            class="qr"
            role="img"
            aria-label="QR code of the link"
            viewBox={format!("0 0 {0} {0}", code.side)}
            shape-rendering="crispEdges"
        >
            <rect width="100%" height="100%" fill="#fff" />
            <path d={code.path} />
        </svg>
    })
}
