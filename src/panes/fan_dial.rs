//! The quadrant of weights, with an arrow to drag.

use std::rc::Rc;

use document::Detail;
use document::figure::WIDTH;
use problem::Key;
use tools::all::fan::{FanCone, angle_at, chosen_weight, cones, dial, weight_towards};
use web_sys::Element;
use yew::prelude::*;

use super::props::PaneProps;
use crate::address::{Go, use_navigator};
use crate::components::{Shapes, point_in};
use crate::props::When;

const DEGREES_A_KEY: f64 = 3.0;

#[component]
pub fn FanDial(PaneProps { cursor, problem }: &PaneProps) -> Html {
    let node = use_node_ref();
    let navigator = use_navigator();
    let cones = cones(&cursor.trace);
    let cone = cones.get(cursor.place.step).copied();
    let weight = cone.map(|cone| match chosen_weight(&cursor.trace, problem) {
        Some((weight, _)) => weight,
        None => cone.inner_weight(),
    });
    let notation = cursor.setup().notation(Detail::BRIEF);
    let figure = Rc::new(dial(&cones, weight, &notation));
    let degrees = match weight {
        Some([across, up]) => f64::from(up).atan2(across.into()).to_degrees(),
        None => 45.0,
    };

    let turn_to = Callback::from(move |angle: f64| {
        let [across, up] = weight_towards(angle);
        navigator.dispatch(Go::Adjust(Key::Weight, format!("{across},{up}")));
    });
    let svg = node.clone();
    let height = figure.height;
    let drag = turn_to.when(move |event| angle_dragged_to(&event, &svg, height));
    let onkeydown = turn_to.when(move |event| angle_after_key(&event, degrees));
    let caption = caption(weight, cone, &cursor.setup().variables);
    html! {
        <div class="dial">
            <svg
                ref={node}
                class="figure solid"
                viewBox={format!("0 0 {WIDTH} {height:.0}")}
                role="slider"
                tabindex="0"
                aria-label="Weight"
                aria-valuemin="0"
                aria-valuemax="90"
                aria-valuenow={format!("{degrees:.0}")}
                aria-valuetext={format!("{caption}. {}", figure.description)}
                onpointerdown={&drag}
                onpointermove={&drag}
                {onkeydown}
            >
                <Shapes figure={&figure} beat="" />
            </svg>
            <p>{ caption }</p>
        </div>
    }
}

fn angle_dragged_to(event: &PointerEvent, svg: &NodeRef, height: f64) -> Option<f64> {
    if event.buttons() == 0 {
        return None;
    }
    let svg: Element = svg.cast()?;
    let _ = svg.set_pointer_capture(event.pointer_id());
    Some(angle_at(point_in(&svg, height, event)))
}

fn angle_after_key(event: &KeyboardEvent, degrees: f64) -> Option<f64> {
    let turned = match event.key().as_str() {
        "ArrowUp" => degrees + DEGREES_A_KEY,
        "ArrowDown" => degrees - DEGREES_A_KEY,
        _ => return None,
    };
    event.prevent_default();
    Some(turned.to_radians())
}

fn caption(weight: Option<[i32; 2]>, cone: Option<&FanCone>, variables: &[String]) -> String {
    let Some([across, up]) = weight else {
        return "Drag here to choose a weight".to_owned();
    };
    if cone.is_some_and(|cone| cone.from == [across, up]) {
        let second = &variables[1];
        format!("Weight ({across}, {up}), a wall: ties go to {second}")
    } else {
        format!("Weight ({across}, {up})")
    }
}
