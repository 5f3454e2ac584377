//! The staircase as SVG, with pointing and, in three dimensions, turning.

use algebra::Monomial;
use lesson::figure::{Figure, Turn, View, WIDTH};
use lesson::problem::Key;
use web_sys::Element;
use yew::prelude::*;

use crate::address::{Go, use_navigator};
use crate::components::pointing::Pointed;
use crate::components::{Shapes, hatching, outline, point_in};
use crate::props::{Shared, When};

const DEGREES_A_KEY: i32 = 10;
/// Pixels that a pointer may move in a click.
const CLICK_SLACK: f64 = 5.0;

#[derive(Properties, PartialEq)]
pub struct StaircaseProps {
    pub figure: Shared<Figure>,
    pub view: View,
    pub marked: Option<Monomial>,
    pub on_point: Callback<Option<Pointed>>,
    /// Names the step, so that animations play once for each.
    pub beat: AttrValue,
    /// Monomials that the user has chosen, and what a click on one does.
    #[prop_or_default]
    pub chosen: Vec<Monomial>,
    #[prop_or_default]
    pub on_pick: Option<Callback<Monomial>>,
}

#[component]
pub fn Staircase(props: &StaircaseProps) -> Html {
    let (figure, turn, is_solid) = (
        &props.figure,
        props.view.turn,
        props.figure.axes().len() == 3,
    );
    let (node, navigator, grip) = (
        use_node_ref(),
        use_navigator(),
        use_mut_ref(|| None::<(f64, f64, Turn)>),
    );
    if figure.shapes.is_empty() {
        return html! { <p class="aside">{ "This staircase has too many corners to draw." }</p> };
    }
    let turn_to =
        Callback::from(move |turn: Turn| navigator.dispatch(Go::Adjust(Key::Turn, turn.setting())));
    let place = |event: &PointerEvent| (f64::from(event.client_x()), f64::from(event.client_y()));
    let onpointermove = {
        let (node, grip, figure, on_point, turn_to) = (
            node.clone(),
            grip.clone(),
            figure.clone(),
            props.on_point.clone(),
            turn_to.clone(),
        );
        Callback::from(move |event: PointerEvent| {
            let ((x, y), held) = (place(&event), *grip.borrow());
            if let Some((from_x, from_y, from)) = held.filter(|_| event.buttons() != 0) {
                return turn_to
                    .emit(from.by(((from_x - x) / 2.0) as i32, ((y - from_y) / 2.0) as i32));
            }
            let Some(at) = node
                .cast::<Element>()
                .map(|svg| point_in(&svg, figure.height, &event))
            else {
                return;
            };
            on_point.emit(
                Pointed::at(&event).or_else(|| figure.monomial_at(at).map(Pointed::Monomial)),
            );
        })
    };
    let onpointerdown = {
        let (node, grip, point) = (node.clone(), grip.clone(), onpointermove.clone());
        move |event: PointerEvent| {
            // A finger has no hover, so a tap points.
            grip.take();
            point.emit(event.clone());
            if is_solid {
                node.cast::<Element>()
                    .and_then(|svg| svg.set_pointer_capture(event.pointer_id()).ok());
                grip.replace(Some((place(&event).0, place(&event).1, turn)));
            }
        }
    };
    let onpointerup = {
        let (node, figure, on_pick) = (node.clone(), figure.clone(), props.on_pick.clone());
        move |event: PointerEvent| {
            let (x, y) = place(&event);
            let has_turned = grip
                .take()
                .is_some_and(|(from_x, from_y, _)| (from_x - x).hypot(from_y - y) > CLICK_SLACK);
            let picked = node
                .cast::<Element>()
                .and_then(|svg| figure.monomial_at(point_in(&svg, figure.height, &event)));
            if let (Some(on_pick), Some(monomial), false) =
                (&on_pick, picked, has_turned || event.button() != 0)
            {
                on_pick.emit(monomial);
            }
        }
    };
    let onkeydown = turn_to.when(move |event: KeyboardEvent| {
        let (around, above) = match event.key().as_str() {
            "ArrowLeft" => (1, 0),
            "ArrowRight" => (-1, 0),
            "ArrowUp" => (0, -1),
            "ArrowDown" => (0, 1),
            _ => return None,
        };
        is_solid
            .then(|| event.prevent_default())
            .map(|()| turn.by(around * DEGREES_A_KEY, above * DEGREES_A_KEY))
    });
    let marks = props
        .marked
        .iter()
        .flat_map(|monomial| figure.highlight(monomial));
    let how = if is_solid {
        " Drag it or use the arrow keys to turn it."
    } else {
        ""
    };
    html! {
        <div class="figure-frame">
            <svg ref={node} class={classes!("figure", is_solid.then_some("solid"), props.on_pick.is_some().then_some("picking"))} viewBox={format!("0 0 {WIDTH} {:.0}", figure.height)}
                role="img" aria-label={format!("{}{how}", figure.description)} tabindex={is_solid.then_some("0")}
                {onpointermove} {onpointerdown} {onpointerup} {onkeydown}>
                { hatching("screen") }
                <g><Shapes {figure} beat={&props.beat} /></g>
                <g>{ for props.chosen.iter().flat_map(|monomial| figure.highlight(monomial)).map(|mark| outline(&mark, "chosen".into())) }</g>
                <g>{ for marks.map(|mark| outline(&mark, "marked".into())) }</g>
            </svg>
            if is_solid && turn == Turn::default() {
                <span class="turning aside" aria-hidden="true">{ "drag to turn" }</span>
            } else if is_solid {
                <button class="turning link" onclick={turn_to.reform(|_| Turn::default())}>{ "Reset view" }</button>
            }
        </div>
    }
}
