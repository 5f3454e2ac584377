//! The GLSL that finds surfaces along each line of sight. It is built from numbers alone.

use lesson::figure::{BALL, Layer, Real, WIDTH};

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

pub const VERTEX: &str = "attribute vec2 corner; varying vec2 spot; void main() { spot = corner; gl_Position = vec4(corner, 0.0, 1.0); }";

/// Each line in `@…@` is written once for each factor, with its number for `#`.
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
    for (int k = 0; k < 7; k++) { vec3 m = 0.5 * (a + b); if (f#(m) > 0.0 == side) a = m; else b = m; }
    vec2 e = vec2(0.002 * length(eye), 0.0);
    shade(vec3(f#(a + e.xyy) - f#(a - e.xyy), f#(a + e.yxy) - f#(a - e.yxy), f#(a + e.yyx) - f#(a - e.yyx)) / e.x, tone#);
}
@void main() {
    vec2 at = spot * SCALE;
    float depth = 1.0 - dot(at, at);
    if (depth > 0.0) {
        vec3 p = centre + at.x * right + at.y * up + sqrt(depth) * eye, stride = -2.0 * sqrt(depth) / 110.0 * eye;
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
    let factors: Vec<(&Real, [f64; 3])> = layers
        .iter()
        .zip(TONES)
        .flat_map(|(layer, tone)| layer.factors.iter().map(move |f| (f, tone)))
        .collect();
    let term = |(coefficient, exponents): &(f64, [u32; 3])| {
        let powers = ["*p.x", "*p.y", "*p.z"]
            .into_iter()
            .zip(exponents)
            .map(|(factor, &exponent)| factor.repeat(exponent as usize));
        format!(
            " + ({:e}){}",
            *coefficient as f32,
            powers.collect::<String>()
        )
    };
    let mut source = format!(
        "precision highp float;\n#define SCALE {:?}\n#define OPACITY {}\n",
        WIDTH / 2.0 / BALL,
        if layers.len() > 1 { "0.5" } else { "0.93" }
    );
    for (number, (Real(terms), [red, green, blue])) in factors.iter().enumerate() {
        source += &format!("const vec3 tone{number} = vec3({red}, {green}, {blue});\n");
        source += &format!(
            "float f{number}(vec3 p) {{ return 0.0{}; }}\n",
            terms.iter().map(term).collect::<String>()
        );
    }
    for (place, piece) in FRAGMENT.split('@').enumerate() {
        source.extend(
            (0..if place % 2 == 1 { factors.len() } else { 1 })
                .map(|number| piece.replace('#', &number.to_string())),
        );
    }
    source
}
