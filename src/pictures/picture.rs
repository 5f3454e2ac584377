//! Chooses the picture for a step.

use std::rc::Rc;

use lesson::figure::{Figure, View};
use lesson::math;
use lesson::notation::Formula;
use lesson::problem::{Key, Problem};
use lesson::trace::TraceCursor;
use yew::prelude::*;

use super::props::PictureProps;
use super::{Staircase, arm, plot, shading};
use crate::address::use_adjust;
use crate::components::{Slider, tex};
use crate::props::Shared;

#[hook]
pub fn use_figure(cursor: &TraceCursor, problem: &Problem) -> (View, Rc<Figure>) {
    let is_shaded =
        cursor.plot().is_some_and(|plot| plot.names.len() == 3) && shading::is_available();
    let view = View {
        is_shaded,
        ..View::of(problem, &cursor.setup().variables)
    };
    let figure = use_memo(
        (Shared::of(&cursor.trace.setup), cursor.place, view.clone()),
        |(.., view)| Figure::of(cursor, view),
    );
    (view, figure)
}

#[component]
pub fn Picture(props: &PictureProps) -> Html {
    let (
        PictureProps {
            cursor,
            figure,
            view,
            marked,
            on_point,
        },
        adjust,
    ) = (props, use_adjust());
    if cursor.plot().is_some() {
        return html! { <plot::PlotView ..props.clone() /> };
    }
    if cursor.setup().is_arm && figure.topic.is_some() {
        return html! { <arm::ArmView ..props.clone() /> };
    }
    html! {
        <>
            <Staircase {figure} view={view.clone()} marked={marked.clone()} {on_point} beat={cursor.trace.position(cursor.place).to_string()} />
            if let Some(count) = cursor.stairs().and_then(|stairs| stairs.sweep.get(view.sweep as usize)) {
                <div class="picture-settings">
                    <Slider name="Count up to degree" value={view.sweep.to_string()} range={[0.0, View::LONGEST_SWEEP.into(), 1.0]} on_change={adjust.reform(|value| (Key::Sweep, value))} />
                    <output>{ tex(math!("HF({}) = {}", Formula::count(view.sweep), count)) }</output>
                </div>
            }
        </>
    }
}
