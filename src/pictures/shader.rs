//! The GLSL that finds surfaces along each line of sight. It is built from numbers alone.

use document::figure::{BALL, Layer, RealPolynomial, WIDTH};

/// Between the light and the dark theme's colours for the elements, so that they suit both.
const TONES: [[f64; 3]; 8] = [
    [0.22, 0.52, 0.92],
    [0.92, 0.55, 0.18],
    [0.5, 0.2, 0.62],
    [0.16, 0.68, 0.62],
    [0.9, 0.32, 0.55],
    [0.52, 0.7, 0.2],
    [0.8, 0.38, 0.85],
    [0.78, 0.66, 0.18],
];

pub const VERTEX: &str = "attribute vec2 corner; varying vec2 spot;
void main() { spot = corner; gl_Position = vec4(corner, 0.0, 1.0); }";

/// Each part between two `@` is written once for each factor, with its number for `#`.
const FRAGMENT: &str = "uniform vec3 centre, right, up, eye;
varying vec2 spot;
vec4 sum = vec4(0.0);
void shade(vec3 slope, vec3 tone) {
    vec3 normal = normalize(slope + vec3(1e-20)), sight = normalize(eye);
    float facing = dot(normal, sight);
    float lit = abs(dot(normal, normalize(sight + 0.5 * normalize(up) - 0.3 * normalize(right))));
    vec3 colour = tone * (facing > 0.0 ? 1.0 : 0.8) * (0.5 + 0.6 * lit) + 0.3 * pow(lit, 24.0);
    sum += (1.0 - sum.a) * mix(1.0, OPACITY, abs(facing)) * vec4(min(colour, 1.0), 1.0);
}
@void meet#(vec3 a, vec3 b) {
    bool side = f#(a) > 0.0;
    for (int k = 0; k < 7; k++) {
        vec3 m = 0.5 * (a + b);
        if (f#(m) > 0.0 == side) a = m; else b = m;
    }
    vec2 e = vec2(0.002 * length(eye), 0.0);
    shade(vec3(f#(a + e.xyy) - f#(a - e.xyy),
               f#(a + e.yxy) - f#(a - e.yxy),
               f#(a + e.yyx) - f#(a - e.yyx)) / e.x, tone#);
}
@void main() {
    vec2 at = spot * SCALE;
    float depth = 1.0 - dot(at, at);
    if (depth > 0.0) {
        vec3 p = centre + at.x * right + at.y * up + sqrt(depth) * eye;
        vec3 stride = -2.0 * sqrt(depth) / 110.0 * eye;
        @bool side# = f#(p) > 0.0;
        @for (int k = 0; k < 110; k++) {
            @if (f#(p + stride) > 0.0 != side#) { meet#(p, p + stride); side# = !side#; }
            @p += stride;
            if (sum.a > 0.98) break;
        }
    }
    gl_FragColor = sum;
}";

pub fn fragment(layers: &[Layer]) -> String {
    let scale = WIDTH / 2.0 / BALL;
    let opacity = if layers.len() > 1 { "0.5" } else { "0.93" };
    let mut source =
        format!("precision highp float;\n#define SCALE {scale:?}\n#define OPACITY {opacity}\n");

    let mut count = 0;
    for (layer, [red, green, blue]) in layers.iter().zip(TONES) {
        for factor in &layer.factors {
            let value = expression(factor);
            source += &format!("const vec3 tone{count} = vec3({red}, {green}, {blue});\n");
            source += &format!("float f{count}(vec3 p) {{ return {value}; }}\n");
            count += 1;
        }
    }

    for (index, part) in FRAGMENT.split('@').enumerate() {
        if index % 2 == 0 {
            source += part;
        } else {
            for number in 0..count {
                source += &part.replace('#', &number.to_string());
            }
        }
    }
    source
}

/// The value of a polynomial at the point `p`.
fn expression(f: &RealPolynomial) -> String {
    let mut sum = "0.0".to_owned();
    for term in &f.terms {
        let [x, y, z] = term.exponents;
        sum += &format!(" + ({:e})", term.coefficient as f32);
        sum += &"*p.x".repeat(x as usize);
        sum += &"*p.y".repeat(y as usize);
        sum += &"*p.z".repeat(z as usize);
    }
    sum
}
