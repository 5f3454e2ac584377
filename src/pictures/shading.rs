//! A canvas on which WebGL paints surfaces, beneath the figure that has their axes and points.

use document::figure::{Layer, Rotation, Window};
use gloo_timers::callback::Timeout;
use js_sys::Float32Array;
use wasm_bindgen::JsCast;
use web_sys::{HtmlCanvasElement, WebGlProgram, WebGlRenderingContext as Gl};
use yew::prelude::*;

use super::shader;
use crate::browser::document;

/// Pixels across while the picture moves.
const DRAFT: u32 = 180;
/// Pixels across once it has rested.
const FINE: u32 = 640;
/// Milliseconds without a change that count as resting.
const REST: u32 = 180;

thread_local! {
    static IS_AVAILABLE: bool = can_make_context();
}

pub fn is_available() -> bool {
    IS_AVAILABLE.with(|is_available| *is_available)
}

fn can_make_context() -> bool {
    let Ok(canvas) = document().create_element("canvas") else {
        return false;
    };
    context(&canvas.unchecked_into()).is_some()
}

fn context(canvas: &HtmlCanvasElement) -> Option<Gl> {
    Some(canvas.get_context("webgl").ok()??.unchecked_into())
}

#[derive(Properties, PartialEq, Clone)]
pub struct ShadingProps {
    pub layers: Vec<Layer>,
    pub window: Window,
    pub turn: Rotation,
}

#[component]
pub fn Shading(props: &ShadingProps) -> Html {
    let node = use_node_ref();
    let program = use_mut_ref(|| None);
    use_effect_with(props.layers.clone(), {
        let node = node.clone();
        let program = program.clone();
        move |layers| *program.borrow_mut() = build(&node, layers)
    });
    use_effect_with(props.clone(), {
        let node = node.clone();
        move |&ShadingProps { window, turn, .. }| {
            let draw = move |side: u32| {
                if let Some(canvas) = node.cast()
                    && let Some(program) = &*program.borrow()
                {
                    paint(&canvas, program, side, window, turn);
                }
            };
            draw(DRAFT);
            let timer = Timeout::new(REST, move || draw(FINE));
            move || drop(timer)
        }
    });
    html! { <canvas ref={node} aria-hidden="true" /> }
}

fn attach_shader(gl: &Gl, program: &WebGlProgram, kind: u32, source: &str) -> Option<()> {
    let shader = gl.create_shader(kind)?;
    gl.shader_source(&shader, source);
    gl.compile_shader(&shader);
    gl.attach_shader(program, &shader);
    Some(())
}

fn build(canvas: &NodeRef, layers: &[Layer]) -> Option<WebGlProgram> {
    let gl = context(&canvas.cast()?)?;
    let program = gl.create_program()?;
    attach_shader(&gl, &program, Gl::VERTEX_SHADER, shader::VERTEX)?;
    attach_shader(
        &gl,
        &program,
        Gl::FRAGMENT_SHADER,
        &shader::fragment(layers),
    )?;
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
    turn: Rotation,
) {
    let Some(gl) = context(canvas) else {
        return;
    };
    canvas.set_width(side);
    canvas.set_height(side);
    gl.viewport(0, 0, side as i32, side as i32);
    let [right, up, eye] = turn
        .frame()
        .map(|direction| direction.map(|part| part * window.half));
    set_vector(&gl, program, "centre", window.centre);
    set_vector(&gl, program, "right", right);
    set_vector(&gl, program, "up", up);
    set_vector(&gl, program, "eye", eye);
    gl.draw_arrays(Gl::TRIANGLES, 0, 3);
}

fn set_vector(gl: &Gl, program: &WebGlProgram, name: &str, [x, y, z]: [f64; 3]) {
    let location = gl.get_uniform_location(program, name);
    gl.uniform3f(location.as_ref(), x as f32, y as f32, z as f32);
}
