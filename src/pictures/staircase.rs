//! The staircase as SVG, with pointing and, in three dimensions, turning.

use std::cell::RefCell;
use std::rc::Rc;

use algebra::Monomial;
use document::figure::{Figure, Point, Rotation, View, WIDTH};
use problem::Key;
use web_sys::Element;
use yew::prelude::*;

use crate::address::use_adjust;
use crate::components::pointing::Pointed;
use crate::components::{Shapes, hatching, outline, point_in};
use crate::props::Shared;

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
    let node = use_node_ref();
    let on_turn = use_adjust().reform(|turn: Rotation| (Key::Turn, turn.setting()));
    let drag_start = use_mut_ref(|| None);
    let figure = &props.figure;
    if figure.shapes.is_empty() {
        return html! { <p class="aside">{ "This staircase has too many corners to draw." }</p> };
    }
    let turn = props.view.rotation;
    let is_solid = figure.axes().len() == 3;
    let input = Rc::new(Input {
        svg: node.clone(),
        figure: figure.clone(),
        turn,
        is_solid,
        drag_start,
        on_turn: on_turn.clone(),
        on_point: props.on_point.clone(),
        on_pick: props.on_pick.clone(),
    });
    let is_picking = props.on_pick.is_some();
    let class = classes!(
        "figure",
        is_solid.then_some("solid"),
        is_picking.then_some("picking")
    );
    let mut label = figure.description.clone();
    if is_solid {
        label += " Drag it or use the arrow keys to turn it.";
    }
    let reset = on_turn.reform(|_| Rotation::default());
    html! {
        <div class="figure-frame">
            <svg
                ref={node}
                {class}
                viewBox={format!("0 0 {WIDTH} {:.0}", figure.height)}
                role="img"
                aria-label={label}
                tabindex={is_solid.then_some("0")}
                onpointermove={input.handler(Input::pointer_move)}
                onpointerdown={input.handler(Input::pointer_down)}
                onpointerup={input.handler(Input::pointer_up)}
                onkeydown={input.handler(Input::key_down)}
            >
                { hatching("screen") }
                <g><Shapes {figure} beat={&props.beat} /></g>
                { highlights(figure, &props.chosen, "chosen") }
                { highlights(figure, props.marked.as_slice(), "marked") }
            </svg>
            if is_solid && turn == Rotation::default() {
                <span class="turning aside" aria-hidden="true">{ "drag to turn" }</span>
            } else if is_solid {
                <button class="turning link" onclick={reset}>{ "Reset view" }</button>
            }
        </div>
    }
}

fn highlights(figure: &Figure, monomials: &[Monomial], class: &str) -> Html {
    let marks = monomials
        .iter()
        .flat_map(|monomial| figure.highlight(monomial));
    html! { <g>{ for marks.map(|mark| outline(&mark, class.into())) }</g> }
}

/// Where on the screen a drag began, and how the figure was turned then.
#[derive(Clone, Copy)]
struct DragStart {
    at: Point,
    turn: Rotation,
}

/// What the pointer and the keys do to a staircase.
struct Input {
    svg: NodeRef,
    figure: Shared<Figure>,
    turn: Rotation,
    is_solid: bool,
    drag_start: Rc<RefCell<Option<DragStart>>>,
    on_turn: Callback<Rotation>,
    on_point: Callback<Option<Pointed>>,
    on_pick: Option<Callback<Monomial>>,
}

impl Input {
    fn handler<E: 'static>(self: &Rc<Self>, handle: fn(&Self, &E)) -> Callback<E> {
        let input = self.clone();
        Callback::from(move |event| handle(&input, &event))
    }

    fn pointer_move(&self, event: &PointerEvent) {
        let drag_start = *self.drag_start.borrow();
        if let Some(start) = drag_start
            && event.buttons() != 0
        {
            let by = on_screen(event) - start.at;
            self.on_turn
                .emit(start.turn.by((-by.x / 2.0) as i32, (by.y / 2.0) as i32));
        } else {
            let pointed =
                Pointed::at(event).or_else(|| self.monomial_at(event).map(Pointed::Monomial));
            self.on_point.emit(pointed);
        }
    }

    fn pointer_down(&self, event: &PointerEvent) {
        // A finger has no hover, so a tap points.
        self.drag_start.take();
        self.pointer_move(event);
        if !self.is_solid {
            return;
        }
        if let Some(svg) = self.svg.cast::<Element>() {
            let _ = svg.set_pointer_capture(event.pointer_id());
        }
        self.drag_start.replace(Some(DragStart {
            at: on_screen(event),
            turn: self.turn,
        }));
    }

    fn pointer_up(&self, event: &PointerEvent) {
        if let Some(start) = self.drag_start.take() {
            let by = on_screen(event) - start.at;
            if by.x.hypot(by.y) > CLICK_SLACK {
                return;
            }
        }
        if event.button() == 0
            && let Some(on_pick) = &self.on_pick
            && let Some(monomial) = self.monomial_at(event)
        {
            on_pick.emit(monomial);
        }
    }

    fn key_down(&self, event: &KeyboardEvent) {
        if !self.is_solid {
            return;
        }
        let turned = match event.key().as_str() {
            "ArrowLeft" => self.turn.by(DEGREES_A_KEY, 0),
            "ArrowRight" => self.turn.by(-DEGREES_A_KEY, 0),
            "ArrowUp" => self.turn.by(0, -DEGREES_A_KEY),
            "ArrowDown" => self.turn.by(0, DEGREES_A_KEY),
            _ => return,
        };
        event.prevent_default();
        self.on_turn.emit(turned);
    }

    fn monomial_at(&self, event: &PointerEvent) -> Option<Monomial> {
        let svg: Element = self.svg.cast()?;
        self.figure
            .monomial_at(point_in(&svg, self.figure.height, event))
    }
}

/// In pixels.
fn on_screen(event: &PointerEvent) -> Point {
    Point {
        x: event.client_x().into(),
        y: event.client_y().into(),
    }
}
