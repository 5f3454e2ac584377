//! A canvas on which WebGL paints surfaces, beneath the figure that has their axes and points.

use gloo_timers::callback::Timeout;
use js_sys::Float32Array;
use lesson::figure::{Layer, Turn, Window};
use wasm_bindgen::JsCast;
use web_sys::{HtmlCanvasElement, WebGlProgram, WebGlRenderingContext as Gl};
use yew::prelude::*;

use super::shader;
use crate::browser::document;

/// Pixels across while the picture moves, and once it has rested for so many milliseconds.
const DRAFT: u32 = 180;
const FINE: u32 = 640;
const REST: u32 = 180;

thread_local! {
    static IS_AVAILABLE: bool = document().create_element("canvas").ok().and_then(|canvas| context(&canvas.unchecked_into())).is_some();
}

pub fn is_available() -> bool {
    IS_AVAILABLE.with(|is_available| *is_available)
}

fn context(canvas: &HtmlCanvasElement) -> Option<Gl> {
    Some(canvas.get_context("webgl").ok()??.unchecked_into())
}

#[derive(Properties, PartialEq, Clone)]
pub struct ShadingProps {
    pub layers: Vec<Layer>,
    pub window: Window,
    pub turn: Turn,
}

#[component]
pub fn Shading(props: &ShadingProps) -> Html {
    let (node, program) = (use_node_ref(), use_mut_ref(|| None));
    let (canvas, built) = (node.clone(), program.clone());
    use_effect_with(props.layers.clone(), move |layers| {
        built.replace(
            canvas
                .cast()
                .and_then(|canvas| build(&context(&canvas)?, layers)),
        );
    });
    let canvas = node.clone();
    use_effect_with(
        props.clone(),
        move |&ShadingProps { window, turn, .. }| {
            let draw = move |side: u32| {
                canvas
                    .cast()
                    .zip(program.borrow().as_ref())
                    .and_then(|(canvas, program)| paint(&canvas, program, side, window, turn))
            };
            draw(DRAFT);
            let timer = Timeout::new(REST, move || draw(FINE).unwrap_or(()));
            move || drop(timer)
        },
    );
    html! { <canvas ref={node} aria-hidden="true" /> }
}

fn build(gl: &Gl, layers: &[Layer]) -> Option<WebGlProgram> {
    let program = gl.create_program()?;
    for (kind, source) in [
        (Gl::VERTEX_SHADER, shader::VERTEX),
        (Gl::FRAGMENT_SHADER, &shader::fragment(layers)),
    ] {
        let stage = gl.create_shader(kind)?;
        gl.shader_source(&stage, source);
        gl.compile_shader(&stage);
        gl.attach_shader(&program, &stage);
    }
    gl.bind_attrib_location(&program, 0, "corner");
    gl.link_program(&program);
    gl.use_program(Some(&program));
    // One triangle that covers the canvas.
    gl.bind_buffer(Gl::ARRAY_BUFFER, gl.create_buffer().as_ref());
    gl.buffer_data_with_array_buffer_view(
        Gl::ARRAY_BUFFER,
        &Float32Array::from(&[-1.0, -1.0, 3.0, -1.0, -1.0, 3.0][..]),
        Gl::STATIC_DRAW,
    );
    gl.enable_vertex_attrib_array(0);
    gl.vertex_attrib_pointer_with_i32(0, 2, Gl::FLOAT, false, 0, 0);
    Some(program)
}

fn paint(
    canvas: &HtmlCanvasElement,
    program: &WebGlProgram,
    side: u32,
    window: Window,
    turn: Turn,
) -> Option<()> {
    let (gl, [right, up, eye]) = (
        context(canvas)?,
        turn.frame()
            .map(|direction| direction.map(|part| part * window.half)),
    );
    canvas.set_width(side);
    canvas.set_height(side);
    gl.viewport(0, 0, side as i32, side as i32);
    for (name, [x, y, z]) in [
        ("centre", window.centre),
        ("right", right),
        ("up", up),
        ("eye", eye),
    ] {
        gl.uniform3f(
            gl.get_uniform_location(program, name).as_ref(),
            x as f32,
            y as f32,
            z as f32,
        );
    }
    gl.draw_arrays(Gl::TRIANGLES, 0, 3);
    Some(())
}
