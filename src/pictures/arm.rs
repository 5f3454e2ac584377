//! The robot arm, with a target to drag.

use lesson::figure::{Arm, WIDTH};
use lesson::notation::Name;
use lesson::problem::Key;
use yew::prelude::*;

use super::props::PictureProps;
use crate::address::use_adjust;
use crate::components::{Shapes, Slider, point_in};
use crate::props::When;

#[component]
pub fn ArmView(
    PictureProps {
        cursor,
        figure,
        view,
        ..
    }: &PictureProps,
) -> Html {
    let (node, arm, height) = (use_node_ref(), view.arm, figure.height);
    let (aim, is_from_above) = (
        use_adjust().reform(|arm: Arm| (Key::Target, arm.setting())),
        use_mut_ref(|| false),
    );
    let svg = node.clone();
    let drag = aim.when(move |event: PointerEvent| {
        let frame = svg
            .cast::<web_sys::Element>()
            .filter(|_| event.buttons() != 0)?;
        let at = point_in(&frame, height, &event);
        if event.type_() == "pointerdown" {
            frame.set_pointer_capture(event.pointer_id()).ok();
            is_from_above.replace(Arm::is_in_top_view(at));
        }
        Some(arm.aimed(at, *is_from_above.borrow()))
    });
    let slider = |(place, name): (usize, &String)| {
        let on_change = aim.when(move |value: String| {
            let mut moved = arm;
            moved.0[place] = value.parse().ok()?;
            Some(moved)
        });
        let range = [if place < 2 { 0.5 } else { -6.0 }, 6.0, 0.1];
        html! { <Slider name={format!("Value of {name}")} symbol={Name::new(name).math} value={arm.0[place].to_string()} {range} {on_change} /> }
    };
    html! {
        <>
            <div class="figure-frame">
                <svg ref={node} class="figure solid" viewBox={format!("0 0 {WIDTH} {height}")} role="img" aria-label={figure.description.clone()} onpointerdown={&drag} onpointermove={&drag}>
                    <Shapes {figure} beat="" />
                </svg>
            </div>
            <div class="picture-settings arm">{ for cursor.setup().parameters.iter().enumerate().map(slider) }</div>
        </>
    }
}
