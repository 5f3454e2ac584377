//! A problem in a list: its final staircase, small, and its ideal on one line.

use std::rc::Rc;

use document::Detail;
use document::figure::{Figure, Outline, Paint, WIDTH};
use problem::{Key, Problem};
use syntax::order_name;
use tools::solution::subject;
use tools::{Setup, TraceCursor};
use yew::prelude::*;

use super::quick_result::QuickResult;
use crate::components::{Shapes, formula_view};

#[derive(Properties, PartialEq)]
pub struct ThumbnailProps {
    pub result: QuickResult,
    pub axes: AttrValue,
    pub picture: AttrValue,
}

#[component]
pub fn Thumbnail(
    ThumbnailProps {
        result,
        axes,
        picture,
    }: &ThumbnailProps,
) -> Html {
    let Some(cursor) = last_step(result) else {
        return html! { <span class="thumbnail" /> };
    };
    if let tools::Thumbnail::Icon(path) = cursor.tool().thumbnail {
        return html! {
            <svg class="thumbnail there-and-back" aria-hidden="true" viewBox="0 0 24 24">
                <path d={path} />
            </svg>
        };
    }
    if !cursor.has_picture() {
        return html! { <span class="thumbnail" /> };
    }
    let figure = Rc::new(small_figure(&cursor, axes, picture));
    let view_box = format!("0 0 {WIDTH} {:.0}", figure.height);
    html! {
        <svg class="figure thumbnail" aria-hidden="true" viewBox={view_box}>
            <Shapes figure={&figure} beat="" />
        </svg>
    }
}

fn last_step(result: &QuickResult) -> Option<TraceCursor> {
    let QuickResult::Ready(trace) = result else {
        return None;
    };
    Some(TraceCursor::new(trace.0.clone(), trace.last()?))
}

/// The figure with less detail and larger dots, so that it can be read at a small size.
fn small_figure(cursor: &TraceCursor, axes: &str, picture: &str) -> Figure {
    let settings = Problem::default()
        .with(Key::Axes, axes)
        .with(Key::Picture, picture);
    let view = tools::view(&settings, &cursor.setup().variables);
    let mut figure = tools::figure(cursor, &view);
    figure
        .shapes
        .retain(|shape| !matches!(shape.outline, Outline::Label(..)) && shape.paint != Paint::Cone);
    for shape in &mut figure.shapes {
        if matches!(shape.paint, Paint::Corner | Paint::Standard)
            && let Outline::Dots(_, radius) = &mut shape.outline
        {
            *radius *= 1.8;
        }
    }
    figure
}

#[derive(Properties, PartialEq)]
pub struct SummaryProps {
    pub result: QuickResult,
}

#[component]
pub fn Summary(SummaryProps { result }: &SummaryProps) -> Html {
    let body = match result {
        QuickResult::Pending => html! {},
        QuickResult::Unreadable => html! {
            <span class="error-text">{ "This problem cannot be read. Open it to see why." }</span>
        },
        QuickResult::Ready(trace) => ideal_and_order(&trace.setup),
    };
    html! { <span class="summary">{ body }</span> }
}

fn ideal_and_order(setup: &Setup) -> Html {
    let notation = setup.notation(Detail {
        terms: 4,
        ..Detail::BRIEF
    });
    html! {
        <>
            { formula_view(subject(setup, &notation, 3)) }
            { " " }
            <span class="aside">
                if tools::info(&setup.tool).needs_ideal() || setup.has_map() {
                    { order_name(&setup.order) }
                }
            </span>
        </>
    }
}
