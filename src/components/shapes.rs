//! A figure's shapes as SVG. styles/figure.css paints them.

use std::collections::HashMap;

use document::TONES;
use document::figure::{Figure, Outline, Point, Shape, WIDTH};
use web_sys::Element;
use yew::prelude::*;

use crate::props::Shared;

#[derive(Properties, PartialEq)]
pub struct ShapesProps {
    pub figure: Shared<Figure>,
    /// Shapes grow in again when this changes, and not when the figure is only turned.
    pub beat: AttrValue,
}

#[component]
pub fn Shapes(ShapesProps { figure, beat }: &ShapesProps) -> Html {
    // A shape is known by what it looks like, so those that stay are left alone.
    let mut repeats: HashMap<String, usize> = HashMap::new();
    let mut views = Vec::new();
    for shape in &figure.shapes {
        let look = look_of(shape);
        let count = repeats.entry(look.clone()).or_default();
        *count += 1;
        views.push(html! { <key={format!("{count} {look}")}>{ shape_view(shape, beat) }</> });
    }
    html! { <>{ for views }</> }
}

/// One that grows is known without its place, since turning the figure must not start it again.
fn look_of(shape: &Shape) -> String {
    let place = match &shape.outline {
        _ if shape.origin.is_some() => String::new(),
        Outline::Label(Point { x, y }, ..) => format!("{x:.1} {y:.1}"),
        outline => outline.path(),
    };
    format!("{} {:?} {place}", shape.paint.class(), shape.element)
}

fn shape_view(shape: &Shape, beat: &str) -> Html {
    let mut body = outline(&shape.outline, shape.paint.class());
    if let Some(Point { x, y }) = shape.origin {
        body = html! {
            <g transform={format!("translate({x:.1} {y:.1})")}>
                <g key={beat} class="growing">
                    <g transform={format!("translate({:.1} {:.1})", -x, -y)}>{ body }</g>
                </g>
            </g>
        };
    }
    let Some(element) = shape.element else {
        return body;
    };
    html! {
        <g data-el={(element + 1).to_string()} data-tone={(element % TONES).to_string()}>
            { body }
        </g>
    }
}

pub fn outline(outline: &Outline, class: String) -> Html {
    let Outline::Label(Point { x, y }, anchor, label) = outline else {
        return html! { <path {class} d={outline.path()} /> };
    };
    html! {
        <text
            {class}
            x={format!("{x:.1}")}
            y={format!("{:.1}", y + 4.0)}
            text-anchor={anchor.name()}
        >
            for run in label.runs() {
                <tspan class={run.style.class()} dy={run.shift.to_string()}>{ run.text }</tspan>
            }
        </text>
    }
}

/// The patterns of newly covered regions. A hidden SVG's patterns do not paint, so paper has a set
/// of its own.
pub fn hatching(medium: &str) -> Html {
    html! {
        <defs>
            for tone in 0..TONES {
                <pattern
                    id={format!("{medium}-hatch-{tone}")}
                    data-tone={tone.to_string()}
                    width="7"
                    height="7"
                    patternUnits="userSpaceOnUse"
                    patternTransform="rotate(45)"
                >
                    <rect class="hatch-ground" width="7" height="7" />
                    <rect class="hatch-line" width="1.6" height="7" />
                </pattern>
            }
        </defs>
    }
}

/// Where the pointer is in a figure of this height, which is centred in its frame and as large as
/// fits.
pub fn point_in(svg: &Element, height: f64, event: &PointerEvent) -> Point {
    let frame = svg.get_bounding_client_rect();
    let scale = (frame.width() / WIDTH).min(frame.height() / height);
    let right_of_centre = f64::from(event.client_x()) - frame.left() - frame.width() / 2.0;
    let below_centre = f64::from(event.client_y()) - frame.top() - frame.height() / 2.0;
    Point {
        x: right_of_centre / scale + WIDTH / 2.0,
        y: below_centre / scale + height / 2.0,
    }
}
