//! The quadrant of weights, with an arrow to drag.

use std::rc::Rc;

use document::Detail;
use document::figure::WIDTH;
use problem::Key;
use tools::all::fan::{angle_at, dial, weight_towards};
use yew::prelude::*;

use super::props::PaneProps;
use crate::address::{Go, use_navigator};
use crate::components::{Shapes, point_in};
use crate::props::When;

const DEGREES_A_KEY: f64 = 3.0;

#[component]
pub fn FanDial(PaneProps { cursor, problem }: &PaneProps) -> Html {
    let (node, navigator, cones) = (
        use_node_ref(),
        use_navigator(),
        tools::all::fan::cones(&cursor.trace),
    );
    let typed = tools::all::fan::chosen_weight(&cursor.trace, problem).map(|(weight, _)| weight);
    let cone = cones.get(cursor.place.step);
    let weight = cone.map(|cone| typed.unwrap_or_else(|| cone.inner_weight()));
    let figure = Rc::new(dial(
        &cones,
        weight,
        &cursor.setup().notation(Detail::BRIEF),
    ));

    let turn_to = Callback::from(move |angle: f64| {
        let [across, up] = weight_towards(angle);
        navigator.dispatch(Go::Adjust(Key::Weight, format!("{across},{up}")));
    });
    let (svg, height) = (node.clone(), figure.height);
    let drag = turn_to.when(move |event: PointerEvent| {
        let frame = svg
            .cast::<web_sys::Element>()
            .filter(|_| event.buttons() != 0)?;
        frame.set_pointer_capture(event.pointer_id()).ok();
        Some(angle_at(point_in(&frame, height, &event)))
    });
    let degrees = weight.map_or(45.0, |[across, up]| {
        f64::from(up).atan2(across.into()).to_degrees()
    });
    let onkeydown = turn_to.when(move |event: KeyboardEvent| {
        let way = [("ArrowUp", 1.0), ("ArrowDown", -1.0)]
            .into_iter()
            .find(|(key, _)| *key == event.key())?
            .1;
        event.prevent_default();
        Some((degrees + way * DEGREES_A_KEY).to_radians())
    });
    let said = weight.map_or("Drag here to choose a weight".to_owned(), |[across, up]| {
        let on_wall = if cone.is_some_and(|cone| cone.from == [across, up]) {
            format!(", a wall: ties go to {}", cursor.setup().variables[1])
        } else {
            String::new()
        };
        format!("Weight ({across}, {up}){on_wall}")
    });
    html! {
        <div class="dial">
            <svg ref={node} class="figure solid" viewBox={format!("0 0 {WIDTH} {height:.0}")} role="slider" tabindex="0" aria-label="Weight"
                aria-valuemin="0" aria-valuemax="90" aria-valuenow={format!("{degrees:.0}")} aria-valuetext={format!("{said}. {}", figure.description)}
                onpointerdown={&drag} onpointermove={&drag} {onkeydown}>
                <Shapes figure={&figure} beat="" />
            </svg>
            <p>{ said }</p>
        </div>
    }
}
