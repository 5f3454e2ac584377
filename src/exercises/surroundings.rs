//! What stands round a page of questions: the site's header, a course site, or another page.

use std::rc::Rc;

use exercises::progress::NamedPart;
use export::report::{splice_request, splice_state};
use problem::link::Page;
use problem::{Fix, Mode, Problem};
use tools::CATALOG;
use web_sys::MessageEvent;
use yew::prelude::*;

use super::course_site::{CourseSite, report_on};
use super::store;
use super::store::{StorageNotice, use_store};
use crate::address::Address;
use crate::browser::{frame, scorm, target_within};
use crate::components::Notes;
use crate::header::Header;
use crate::hooks::{use_listener, use_size};

/// Whether another site shows this page, and keeps its score.
pub fn is_on_another_site(problem: &Problem) -> bool {
    is_embedded(problem) || scorm::course_site().is_some()
}

fn is_embedded(problem: &Problem) -> bool {
    Mode::of(problem, CATALOG) == Mode::Embed
}

#[derive(Properties, PartialEq)]
pub struct SurroundingsProps {
    pub address: Address,
    /// All that the page asks.
    pub parts: Rc<Vec<NamedPart>>,
    /// The buttons of the header.
    pub actions: Html,
    #[prop_or_default]
    pub class: Classes,
    #[prop_or("done")]
    pub state: &'static str,
    pub children: Html,
}

#[component]
pub fn Surroundings(props: &SurroundingsProps) -> Html {
    let problem = &props.address.problem;
    let main = use_node_ref();
    let is_embedded = is_embedded(problem);
    let size = use_size(&main);
    use_effect_with((size.height, is_embedded), |&(height, is_embedded)| {
        if is_embedded && height > 0 {
            frame::tell_height(height);
        }
    });
    let is_guest = is_on_another_site(problem);
    let is_practice = props.address.page == Some(Page::Practice);
    let class = classes!(
        "reading",
        "narrow",
        is_guest.then_some("guest"),
        props.class.clone()
    );
    html! {
        <>
            if is_guest {
                <header class="unseen"><h1>{ "Staircase" }</h1></header>
            } else {
                <Header {problem} page={props.address.page}>{ props.actions.clone() }</Header>
            }
            <main
                ref={main}
                {class}
                data-state={props.state}
                onclick={is_guest.then_some(Callback::from(open_links_elsewhere))}
            >
                <Notes notes={props.address.notes.clone()} on_fix={Callback::<Fix>::noop()} />
                <StorageNotice />
                if is_embedded {
                    <Book parts={&props.parts} />
                } else if !is_practice {
                    <CourseSite parts={Vec::clone(&props.parts)} />
                }
                { props.children.clone() }
            </main>
        </>
    }
}

/// The frame must stay at the questions.
fn open_links_elsewhere(event: MouseEvent) {
    if let Some(link) = target_within(&event, "a") {
        let _ = link.set_attribute("target", "_blank");
        let _ = link.set_attribute("rel", "noopener");
    }
}

#[derive(Properties, PartialEq)]
struct BookProps {
    parts: Rc<Vec<NamedPart>>,
}

/// Reports to the parent by SPLICE, and takes up the work that it has kept.
#[component]
fn Book(BookProps { parts }: &BookProps) -> Html {
    use_store();
    let messages = use_mut_ref(|| 0);
    use_effect_with((), |()| frame::tell_parent(&splice_request()));
    let known = parts.clone();
    let on_message = move |event: MessageEvent| {
        let message = frame::from_parent(&event).unwrap_or_default();
        if let Some(work) = splice_state(&message, known.len()) {
            store::merge(known.iter().map(|part| part.name.clone()).zip(work));
        }
    };
    use_listener("message", on_message.into());
    let report = report_on(parts);
    let attempts: usize = report
        .work
        .iter()
        .map(|work| work.attempts_made() + usize::from(work.given_up))
        .sum();
    use_effect_with(attempts, move |&attempts| {
        // A report of no work would replace what the parent has kept.
        if attempts > 0 {
            *messages.borrow_mut() += 1;
            frame::tell_parent(&report.splice_message(*messages.borrow()));
        }
    });
    html! {}
}
