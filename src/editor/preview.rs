//! How the text is read. A worker of its own reads it, so that typing never waits.

use std::rc::Rc;

use gloo_timers::callback::Timeout;
use lesson::answer::{Setup, Stop, Update};
use lesson::notation::{Detail, Name};
use lesson::problem::settings::order_name;
use lesson::problem::{Key, Problem};
use lesson::scene::counted;
use lesson::{InputError, math, prose};
use yew::prelude::*;

use crate::components::{prose, tex};
use crate::worker::Request;
use crate::worker::client::{Client, Reply};

/// Milliseconds of quiet before the text is read, so that half-typed terms raise no alarm.
const PAUSE: u32 = 200;
const MOST_SHOWN: usize = 30;

/// The latest reading, if there has been one.
#[derive(Clone, Default)]
pub struct Reading(Option<Rc<Result<Setup, InputError>>>);

impl Reading {
    pub fn get(&self) -> Option<&Result<Setup, InputError>> {
        self.0.as_deref()
    }
}

impl PartialEq for Reading {
    fn eq(&self, other: &Self) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }
}

/// The latest reading, and whether it is of `problem` as it stands.
#[hook]
pub fn use_preview(problem: &Rc<Problem>) -> (Reading, bool) {
    let (client, latest) = (
        use_mut_ref(Client::default),
        use_state(|| (Reading::default(), None::<Rc<Problem>>)),
    );
    let (setter, pause) = (latest.setter(), if latest.1.is_none() { 0 } else { PAUSE });
    use_effect_with(problem.clone(), move |problem| {
        let (problem, request) = (problem.clone(), Request::Preview(Problem::clone(problem)));
        let on_reply = move |reply: Reply| {
            let reading = match if let Reply::Updates(updates) = reply {
                updates.into_iter().next()
            } else {
                None
            } {
                Some(Update::Setup(setup)) => Ok(*setup),
                Some(Update::Ended(Err(Stop::Refused(error)))) => Err(error),
                _ => Err(InputError::of(
                    Key::Ideal,
                    "This could not be read, perhaps for lack of memory or of a network.",
                )),
            };
            setter.set((Reading(Some(Rc::new(reading))), Some(problem.clone())));
        };
        let timer = Timeout::new(pause, move || {
            client.borrow_mut().ask(&request, on_reply.into())
        });
        move || drop(timer)
    });
    (latest.0.clone(), latest.1.as_ref() == Some(problem))
}

#[derive(Properties, PartialEq)]
pub struct PreviewProps {
    pub reading: Reading,
}

#[component]
pub fn Preview(PreviewProps { reading }: &PreviewProps) -> Html {
    let Some(Ok(setup)) = reading.get() else {
        return html! { <p class="aside">{ "The polynomials show here once they can be read." }</p> };
    };
    let (notation, whole) = (
        setup.notation(Detail::PAGE),
        setup.notation(Detail {
            terms: 200,
            digits: 200,
        }),
    );
    let own = &setup.particulars;
    let ring = prose!(
        "In {} with {}, over {}.",
        order_name(&setup.order),
        setup.ranking(),
        setup.field_symbol()
    );
    html! {
        <>
            if let Some(f) = &setup.f {
                <p class="display">{ tex(math!("{} = {}", notation.dividend(), notation.led(f))) }</p>
            }
            for (name, ratio) in own.targets.iter().zip(&own.map).take(MOST_SHOWN) {
                <p class="display">{ tex(math!("{} = {}", Name::new(name).math, notation.ratio(ratio))) }</p>
            }
            <ul class="polynomials">
                for (place, f) in setup.generators.iter().enumerate().take(MOST_SHOWN) {
                    <li data-text={whole.polynomial(f).text} data-tone={(place % lesson::notation::TONES).to_string()}>
                        <span class="formula">{ tex(math!("{} = {}", if setup.f.is_some() || setup.tool.is_told() { notation.input(place) } else { notation.element(place) }, notation.led(f))) }</span>
                    </li>
                }
            </ul>
            if setup.generators.len() > MOST_SHOWN {
                <p class="aside">{ format!("… {} in all.", counted(setup.generators.len(), "polynomial")) }</p>
            }
            if !own.other.is_empty() { <p class="display">{ tex(math!("J = {}", notation.ideal(&own.other, MOST_SHOWN))) }</p> }
            if let Some(other) = &own.congruent { <p class="display">{ prose(&prose!("To compare with: {}", notation.led(other))) }</p> }
            <p class="aside">{ prose(&ring) }</p>
        </>
    }
}
