//! Real curves that can be dragged, and surfaces that can be turned. Both zoom.

use std::cell::RefCell;

use document::figure::{Layer, Plot, Point, Rotation, View, WIDTH, Window};
use document::{Name, TONES};
use problem::Key;
use web_sys::Element;
use yew::prelude::*;

use super::props::PictureProps;
use super::shading::Shading;
use crate::address::use_adjust;
use crate::components::{Shapes, Slider, SliderRange, formula_view, point_in};
use crate::props::When;

const ZOOM: f64 = 1.5;
/// In the units of the figure.
const NUDGE: f64 = 20.0;

/// A setting and its new value.
type Change = (Key, String);

/// How a plot is looked at. Its methods give the change that moves it.
#[derive(Clone, Copy)]
struct Camera {
    window: Window,
    turn: Rotation,
    axes: usize,
}

impl Camera {
    /// Dragging moves the plane, and turns space.
    fn dragged(self, by: Point) -> Change {
        if self.axes == 2 {
            let shift = [-by.x, by.y, 0.0].map(|part| 2.0 * part / WIDTH);
            let window = self.window.moved(shift, 1.0);
            (Key::Window, window.setting(self.axes))
        } else {
            let turn = self.turn.by((-by.x / 2.0) as i32, (by.y / 2.0) as i32);
            (Key::Turn, turn.setting())
        }
    }

    fn nudged(self, x: f64, y: f64) -> Change {
        self.dragged(Point { x, y } * NUDGE)
    }

    fn zoomed(self, scale: f64) -> Change {
        let window = self.window.moved([0.0; 3], scale);
        (Key::Window, window.setting(self.axes))
    }

    fn after_wheel(self, event: &WheelEvent) -> Change {
        event.prevent_default();
        let steps = (event.delta_y() / 300.0).clamp(-0.5, 0.5);
        self.zoomed(ZOOM.powf(steps))
    }

    fn after_key(self, event: &KeyboardEvent) -> Option<Change> {
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return None;
        }
        let change = match event.key().as_str() {
            "ArrowLeft" => self.nudged(-1.0, 0.0),
            "ArrowRight" => self.nudged(1.0, 0.0),
            "ArrowUp" => self.nudged(0.0, -1.0),
            "ArrowDown" => self.nudged(0.0, 1.0),
            "+" | "=" => self.zoomed(1.0 / ZOOM),
            "-" => self.zoomed(ZOOM),
            _ => return None,
        };
        event.prevent_default();
        Some(change)
    }

    /// What dragging does, in a word.
    fn verb(self) -> &'static str {
        if self.axes == 2 { "move" } else { "turn" }
    }
}

/// Where a drag began, and how the plot was looked at then.
#[derive(Clone, Copy)]
struct DragStart {
    at: Point,
    camera: Camera,
}

#[component]
pub fn PlotView(props: &PictureProps) -> Html {
    let node = use_node_ref();
    let adjust = use_adjust();
    let drag_start = use_mut_ref(|| None::<DragStart>);
    let Some(plot) = props.cursor.plot() else {
        return html! { <div /> };
    };
    let view = &props.view;
    let camera = Camera {
        window: plot.window_in(view),
        turn: view.rotation,
        axes: plot.names.len(),
    };
    let svg = node.clone();
    let on_pointer = adjust.when(move |event| drag(&event, &svg, camera, &drag_start));
    let onwheel = adjust.reform(move |event| camera.after_wheel(&event));
    let onkeydown = adjust.when(move |event| camera.after_key(&event));
    let label = format!(
        "{} Drag it or use the arrow keys to {} it.",
        props.figure.description,
        camera.verb()
    );
    html! {
        <>
            <div class="figure-frame plot">
                if view.is_shaded {
                    <Shading
                        layers={plot.layers_in(view).to_vec()}
                        window={camera.window}
                        turn={camera.turn}
                    />
                }
                <svg
                    ref={node}
                    class="figure solid"
                    viewBox={format!("0 0 {WIDTH} {WIDTH}")}
                    role="img"
                    tabindex="0"
                    aria-label={label}
                    onpointerdown={&on_pointer}
                    onpointermove={&on_pointer}
                    {onwheel}
                    {onkeydown}
                >
                    <Shapes figure={&props.figure} beat="" />
                </svg>
            </div>
            { settings(plot, view, camera, &adjust) }
        </>
    }
}

fn drag(
    event: &PointerEvent,
    svg: &NodeRef,
    camera: Camera,
    start: &RefCell<Option<DragStart>>,
) -> Option<Change> {
    if event.buttons() == 0 {
        return None;
    }
    let svg: Element = svg.cast()?;
    let at = point_in(&svg, WIDTH, event);
    if event.type_() == "pointerdown" {
        let _ = svg.set_pointer_capture(event.pointer_id());
        start.replace(Some(DragStart { at, camera }));
        return None;
    }
    let start = (*start.borrow())?;
    // The step may have changed to another plot since the drag began.
    let from = Camera {
        axes: camera.axes,
        ..start.camera
    };
    Some(from.dragged(at - start.at))
}

fn settings(plot: &Plot, view: &View, camera: Camera, adjust: &Callback<Change>) -> Html {
    let layers = plot.layers_in(view);
    html! {
        <div class="picture-settings">
            if plot.other.is_some() {
                { curves_switch(view.shows_basis, adjust) }
            }
            { zoom_buttons(view, camera, adjust) }
            if let Some(path) = &plot.path {
                <Slider
                    name={format!("Value of {}", path.name.text())}
                    symbol={path.name.clone()}
                    value={view.at.to_string()}
                    range={SliderRange::new(-5.0..=5.0, 0.02)}
                    on_change={adjust.reform(|value| (Key::At, value))}
                />
            }
            if camera.axes == 3 && layers.len() > 1 {
                { legend(layers) }
            }
            if camera.axes == 3 && !view.is_shaded {
                <p class="aside" role="status">
                    { "This browser has no WebGL, so the surfaces are drawn as cross-sections." }
                </p>
            }
        </div>
    }
}

fn curves_switch(shows_basis: bool, adjust: &Callback<Change>) -> Html {
    let show_input = adjust.reform(|_| (Key::Curves, String::new()));
    let show_basis = adjust.reform(|_| (Key::Curves, "basis".to_owned()));
    let shows_input = !shows_basis;
    html! {
        <span class="toggles" role="group" aria-label="What is drawn">
            <button aria-pressed={shows_input.to_string()} onclick={show_input}>{ "Input" }</button>
            <button aria-pressed={shows_basis.to_string()} onclick={show_basis}>{ "Basis" }</button>
        </span>
    }
}

fn zoom_buttons(view: &View, camera: Camera, adjust: &Callback<Change>) -> Html {
    let zoom_in = adjust.reform(move |_| camera.zoomed(1.0 / ZOOM));
    let zoom_out = adjust.reform(move |_| camera.zoomed(ZOOM));
    let adjust = adjust.clone();
    let reset = move |_| {
        adjust.emit((Key::Window, String::new()));
        adjust.emit((Key::Turn, String::new()));
    };
    let hint = format!("drag to {}", camera.verb());
    html! {
        <span class="zoom">
            if view.window.is_empty() && view.rotation == Rotation::default() {
                <span class="aside" aria-hidden="true">{ hint }</span>
            } else {
                <button class="link" onclick={reset}>{ "Reset view" }</button>
            }
            <button class="small" aria-label="Zoom in" onclick={zoom_in}>{ "+" }</button>
            <button class="small" aria-label="Zoom out" onclick={zoom_out}>{ "−" }</button>
        </span>
    }
}

fn legend(layers: &[Layer]) -> Html {
    html! {
        <ul class="legend">
            for (index, layer) in layers.iter().enumerate() {
                <li data-tone={(index % TONES).to_string()}>
                    <i class="surface" />
                    { formula_view(Name::new(&layer.name).into()) }
                </li>
            }
        </ul>
    }
}
