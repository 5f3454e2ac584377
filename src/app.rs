//! The root component: the address, and the page that it names.

use yew::prelude::*;

use crate::address::{Address, Go, Navigator};
use crate::components::FileDrop;
use crate::hooks::use_listener;
use crate::stepper::ProblemPage;

#[component]
pub fn App() -> Html {
    let address = use_reducer(Address::from_browser);
    let navigator = address.dispatcher();
    use_listener("hashchange", Callback::from(move |_: Event| navigator.dispatch(Go::Arrive)));
    html! {
        <ContextProvider<Navigator> context={address.dispatcher()}>
            <ProblemPage address={Address::clone(&address)} />
            <FileDrop />
        </ContextProvider<Navigator>>
    }
}
