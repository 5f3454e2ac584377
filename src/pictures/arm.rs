//! The robot arm, with a target to drag.

use document::figure::WIDTH;
use document::{Formula, Name};
use problem::Key;
use tools::Arm;
use web_sys::Element;
use yew::prelude::*;

use super::props::PictureProps;
use crate::address::use_adjust;
use crate::components::{Shapes, Slider, SliderRange, point_in};
use crate::props::When;

/// The arm's first parameters are the lengths of its parts, which are positive.
const LENGTHS: usize = 2;

#[component]
pub fn ArmView(props: &PictureProps) -> Html {
    let node = use_node_ref();
    let on_change = use_adjust().reform(|arm: Arm| (Key::Target, arm.setting()));
    // A drag stays in the view in which it began.
    let is_in_top_view = use_mut_ref(|| false);
    let arm = Arm::of(&props.view);
    let height = props.figure.height;
    let svg = node.clone();
    let drag = on_change.when(move |event: PointerEvent| {
        if event.buttons() == 0 {
            return None;
        }
        let svg: Element = svg.cast()?;
        let at = point_in(&svg, height, &event);
        if event.type_() == "pointerdown" {
            let _ = svg.set_pointer_capture(event.pointer_id());
            is_in_top_view.replace(Arm::is_in_top_view(at));
        }
        Some(arm.aimed(at, *is_in_top_view.borrow()))
    });
    html! {
        <>
            <div class="figure-frame">
                <svg
                    ref={node}
                    class="figure solid"
                    viewBox={format!("0 0 {WIDTH} {height}")}
                    role="img"
                    aria-label={props.figure.description.clone()}
                    onpointerdown={&drag}
                    onpointermove={&drag}
                >
                    <Shapes figure={&props.figure} beat="" />
                </svg>
            </div>
            <div class="picture-settings arm">
                for (index, name) in props.cursor.setup().parameters.iter().enumerate() {
                    { parameter_slider(arm, index, name, &on_change) }
                }
            </div>
        </>
    }
}

fn parameter_slider(arm: Arm, index: usize, name: &str, on_change: &Callback<Arm>) -> Html {
    let on_change = on_change.when(move |value: String| {
        let mut values = arm.values();
        values[index] = value.parse().ok()?;
        Some(Arm::new(values))
    });
    let least = if index < LENGTHS { 0.5 } else { -6.0 };
    html! {
        <Slider
            name={format!("Value of {name}")}
            symbol={Formula::from(Name::new(name))}
            value={arm.values()[index].to_string()}
            range={SliderRange::new(least..=6.0, 0.1)}
            {on_change}
        />
    }
}
