//! The final staircase of a problem, small.

use std::rc::Rc;

use lesson::answer::Update;
use lesson::export::subject;
use lesson::figure::{Figure, Outline, Paint, View, WIDTH};
use lesson::notation::Detail;
use lesson::problem::settings::order_name;
use lesson::problem::{Key, Problem, Tool};
use lesson::trace::{Trace, TraceCursor};
use yew::prelude::*;

use crate::components::{Shapes, tex};
use crate::props::Shared;
use crate::worker::Request;
use crate::worker::client::{Client, Reply};

/// A problem's result, as far as a short computation gets. `None` if it cannot be read.
pub type Glance = Option<Shared<Trace>>;

/// The glances that are ready. One worker takes the problems in turn.
#[hook]
pub fn use_glances(problems: &[Problem]) -> Vec<Option<Glance>> {
    let (client, known, redraw) = (
        use_mut_ref(Client::default),
        use_mut_ref(Vec::<(Problem, Glance)>::new),
        use_force_update(),
    );
    let wanted: Vec<Problem> = problems.iter().map(Problem::mathematics).collect();
    let find = |problem: &Problem| {
        known
            .borrow()
            .iter()
            .find(|(asked, _)| asked == problem)
            .map(|(_, glance)| glance.clone())
    };
    let glances: Vec<Option<Glance>> = wanted.iter().map(find).collect();
    use_effect_with(
        wanted.into_iter().find(|problem| find(problem).is_none()),
        move |next| {
            let Some(problem) = next.clone() else { return };
            let request = Request::Glance(problem.clone());
            let on_reply = move |reply: Reply| {
                let mut updates = if let Reply::Updates(updates) = reply {
                    updates
                } else {
                    Vec::new()
                }
                .into_iter();
                let mut trace = if let Some(Update::Setup(setup)) = updates.next() {
                    Some(Trace::new(*setup))
                } else {
                    None
                };
                trace
                    .iter_mut()
                    .for_each(|trace| updates.by_ref().for_each(|update| trace.absorb(update)));
                known
                    .borrow_mut()
                    .push((problem.clone(), trace.map(|trace| Shared(Rc::new(trace)))));
                redraw.force_update();
            };
            client.borrow_mut().ask(&request, on_reply.into());
        },
    );
    glances
}

#[derive(Properties, PartialEq)]
pub struct GlanceProps {
    pub glance: Option<Glance>,
}

#[derive(Properties, PartialEq)]
pub struct ThumbnailProps {
    pub glance: Option<Glance>,
    pub axes: AttrValue,
}

#[component]
pub fn Thumbnail(ThumbnailProps { glance, axes }: &ThumbnailProps) -> Html {
    let last = glance
        .iter()
        .flatten()
        .find_map(|trace| Some(TraceCursor::new(trace.0.clone(), trace.last()?)));
    let Some(cursor) = last else {
        return html! { <span class="thumbnail" /> };
    };
    if cursor.setup().tool == Tool::Invert {
        return html! { <svg class="thumbnail there-and-back" aria-hidden="true" viewBox="0 0 24 24"><path d="M4 9h16l-4-4M20 15H4l4 4" /></svg> };
    }
    if !cursor.has_picture() {
        return html! { <span class="thumbnail" /> };
    }
    let mut figure = Figure::of(
        &cursor,
        &View::of(
            &Problem::default().with(Key::Axes, axes.as_str()),
            &cursor.setup().variables,
        ),
    );
    figure
        .shapes
        .retain(|shape| !matches!(shape.outline, Outline::Label(..)) && shape.paint != Paint::Cone);
    for shape in figure
        .shapes
        .iter_mut()
        .filter(|shape| matches!(shape.paint, Paint::Corner | Paint::Standard))
    {
        if let Outline::Dots(_, radius) = &mut shape.outline {
            *radius *= 1.8;
        }
    }
    html! {
        <svg class="figure thumbnail" aria-hidden="true" viewBox={format!("0 0 {WIDTH} {:.0}", figure.height)}><Shapes figure={&Rc::new(figure)} beat="" /></svg>
    }
}

/// The ideal and its order, on one line.
#[component]
pub fn Summary(GlanceProps { glance }: &GlanceProps) -> Html {
    let body = glance.as_ref().map(|glance| match glance {
        None => html! { <span class="error-text">{ "This problem cannot be read. Open it to see why." }</span> },
        Some(trace) => {
            let (setup, notation) = (&trace.setup, trace.setup.notation(Detail { terms: 4, ..Detail::BRIEF }));
            html! { <>{ tex(subject(setup, &notation, 3)) }{ " " }<span class="aside">{ (setup.tool != Tool::Orders).then(|| order_name(&setup.order)) }</span></> }
        }
    });
    html! { <span class="summary">{ body }</span> }
}
