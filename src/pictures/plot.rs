//! Real curves that can be dragged, and surfaces that can be turned. Both zoom.

use lesson::figure::{Point, Turn, WIDTH, Window};
use lesson::notation::{Name, TONES};
use lesson::problem::Key;
use web_sys::Element;
use yew::prelude::*;

use super::props::PictureProps;
use super::shading::Shading;
use crate::address::use_adjust;
use crate::components::{Shapes, Slider, point_in, tex};
use crate::props::When;

const ZOOM: f64 = 1.5;
/// In the units of the figure.
const NUDGE: f64 = 20.0;

#[component]
pub fn PlotView(
    PictureProps {
        cursor,
        figure,
        view,
        ..
    }: &PictureProps,
) -> Html {
    let (node, adjust, grip) = (
        use_node_ref(),
        use_adjust(),
        use_mut_ref(|| None::<(Point, Window, Turn)>),
    );
    let Some(plot) = cursor.plot() else {
        return html! { <div /> };
    };
    let (window, turn, axes) = (plot.window_in(view), view.turn, plot.names.len());
    let dragged = move |by: Point, window: Window, turn: Turn| match axes {
        2 => (
            Key::Window,
            window
                .moved([-by.x, by.y, 0.0].map(|part| 2.0 * part / WIDTH), 1.0)
                .setting(axes),
        ),
        _ => (
            Key::Turn,
            turn.by((-by.x / 2.0) as i32, (by.y / 2.0) as i32).setting(),
        ),
    };
    let zoomed = move |scale: f64| (Key::Window, window.moved([0.0; 3], scale).setting(axes));
    let svg = node.clone();
    let drag = adjust.when(move |event: PointerEvent| {
        let frame = svg.cast::<Element>().filter(|_| event.buttons() != 0)?;
        let at = point_in(&frame, WIDTH, &event);
        if event.type_() == "pointerdown" {
            frame.set_pointer_capture(event.pointer_id()).ok();
            grip.replace(Some((at, window, turn)));
            return None;
        }
        grip.borrow()
            .map(|(from, window, turn)| dragged(at - from, window, turn))
    });
    let onwheel = adjust.reform(move |event: WheelEvent| {
        event.prevent_default();
        zoomed(ZOOM.powf((event.delta_y() / 300.0).clamp(-0.5, 0.5)))
    });
    let onkeydown = adjust.when(move |event: KeyboardEvent| {
        let nudged = |x: f64, y: f64| dragged(Point { x, y } * NUDGE, window, turn);
        let change = match event.key().as_str() {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return None,
            "ArrowLeft" => nudged(-1.0, 0.0),
            "ArrowRight" => nudged(1.0, 0.0),
            "ArrowUp" => nudged(0.0, -1.0),
            "ArrowDown" => nudged(0.0, 1.0),
            "+" | "=" => zoomed(1.0 / ZOOM),
            "-" => zoomed(ZOOM),
            _ => return None,
        };
        event.prevent_default();
        Some(change)
    });
    let reset = {
        let adjust = adjust.clone();
        move |_| {
            [Key::Window, Key::Turn]
                .into_iter()
                .for_each(|key| adjust.emit((key, String::new())))
        }
    };
    let switch = |label: &'static str, shows_basis: bool| {
        let onclick = adjust.reform(move |_| {
            (
                Key::Curves,
                if shows_basis { "basis" } else { "" }.to_owned(),
            )
        });
        html! { <button aria-pressed={(view.shows_basis == shows_basis).to_string()} {onclick}>{ label }</button> }
    };
    let how = if axes == 2 { "move" } else { "turn" };
    html! {
        <>
            <div class="figure-frame plot">
                if view.is_shaded { <Shading layers={plot.layers_in(view).to_vec()} {window} {turn} /> }
                <svg ref={node} class="figure solid" viewBox={format!("0 0 {WIDTH} {WIDTH}")} role="img" tabindex="0"
                    aria-label={format!("{} Drag it or use the arrow keys to {how} it.", figure.description)} onpointerdown={&drag} onpointermove={&drag} {onwheel} {onkeydown}>
                    <Shapes {figure} beat="" />
                </svg>
            </div>
            <div class="picture-settings">
                if plot.other.is_some() { <span class="toggles" role="group" aria-label="What is drawn">{ switch("Input", false) }{ switch("Basis", true) }</span> }
                <span class="zoom">
                    if view.window.is_empty() && turn == Turn::default() {
                        <span class="aside" aria-hidden="true">{ format!("drag to {how}") }</span>
                    } else {
                        <button class="link" onclick={reset}>{ "Reset view" }</button>
                    }
                    <button class="small" aria-label="Zoom in" onclick={adjust.reform(move |_| zoomed(1.0 / ZOOM))}>{ "+" }</button>
                    <button class="small" aria-label="Zoom out" onclick={adjust.reform(move |_| zoomed(ZOOM))}>{ "−" }</button>
                </span>
                if let Some(path) = &plot.path {
                    <Slider name={format!("Value of {}", path.name.text)} symbol={path.name.clone()} value={view.at.to_string()} range={[-5.0, 5.0, 0.02]} on_change={adjust.reform(|value| (Key::At, value))} />
                }
                if axes == 3 && plot.layers_in(view).len() > 1 {
                    <ul class="legend">
                        for (place, layer) in plot.layers_in(view).iter().enumerate() {
                            <li data-tone={(place % TONES).to_string()}><i class="surface" />{ tex(Name::new(&layer.name).math) }</li>
                        }
                    </ul>
                }
                if axes == 3 && !view.is_shaded { <p class="aside" role="status">{ "This browser has no WebGL, so the surfaces are drawn as cross-sections." }</p> }
            </div>
        </>
    }
}
