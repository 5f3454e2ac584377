//! A link as a QR code.

use export::share::qr_code;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct QrProps {
    pub address: AttrValue,
}

#[component]
pub fn Qr(QrProps { address }: &QrProps) -> Html {
    let Some(code) = qr_code(address) else {
        return html! { <p class="qr too-long">{ "This link is too long for a QR code." }</p> };
    };
    html! {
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
    }
}
