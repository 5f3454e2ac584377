//! Chooses the picture for a step.

use std::rc::Rc;

use document::figure::{Figure, View};
use document::formula;
use problem::{Key, Problem};
use tools::{Arm, TraceCursor};
use yew::prelude::*;

use super::arm::ArmView;
use super::plot::PlotView;
use super::props::PictureProps;
use super::shading;
use super::staircase::Staircase;
use crate::address::use_adjust;
use crate::components::{Slider, SliderRange, formula_view};
use crate::props::Shared;

#[hook]
pub fn use_figure(cursor: &TraceCursor, problem: &Problem) -> (View, Rc<Figure>) {
    let is_shaded =
        cursor.plot().is_some_and(|plot| plot.names.len() == 3) && shading::is_available();
    let view = View {
        is_shaded,
        ..tools::view(problem, &cursor.setup().variables)
    };
    let figure = use_memo(
        (Shared::of(&cursor.trace.setup), cursor.place, view.clone()),
        |(.., view)| tools::figure(cursor, view),
    );
    (view, figure)
}

#[component]
pub fn Picture(props: &PictureProps) -> Html {
    let adjust = use_adjust();
    let cursor = &props.cursor;
    if cursor.plot().is_some() {
        return html! { <PlotView ..props.clone() /> };
    }
    if Arm::is_drawn(cursor, &props.view) {
        return html! { <ArmView ..props.clone() /> };
    }
    let degree = props.view.sweep;
    let hilbert_value = cursor
        .stairs()
        .and_then(|stairs| stairs.sweep.get(degree as usize));
    html! {
        <>
            <Staircase
                figure={&props.figure}
                view={props.view.clone()}
                marked={props.marked.clone()}
                on_point={&props.on_point}
                beat={cursor.trace.position(cursor.place).to_string()}
            />
            if let Some(count) = hilbert_value {
                <div class="picture-settings">
                    <Slider
                        name="Count up to degree"
                        value={degree.to_string()}
                        range={SliderRange::new(0.0..=View::LONGEST_SWEEP.into(), 1.0)}
                        on_change={adjust.reform(|value| (Key::Sweep, value))}
                    />
                    <output>
                        { formula_view(formula!("HF({degree}) = {count}", degree, count)) }
                    </output>
                </div>
            }
        </>
    }
}
