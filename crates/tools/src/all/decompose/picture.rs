//! The real points of each component, in a colour of its own.

use std::f64::consts::TAU;

use algebra::decomposition::Component;
use algebra::{Order, ideal, reduced_basis};
use document::figure::{Layer, Plot, RealPolynomial};
use document::{DisplayPolynomial, Letter, Number, Sentence, sentence, to_rational};

use crate::context::DynContext;
use crate::shared::plots::{can_be_drawn, on_three_axes, to_scaled_real};
use crate::shared::solutions::real_points;
use crate::trace::Picture;

pub const PRIME: Letter = Letter(&["P", "p", "W"]);

/// Each has a colour of its own.
const MOST_COMPONENTS: usize = 8;

/// Where the components cannot be drawn, the staircase.
pub fn components(context: &DynContext, components: &[Component<Number>]) -> Picture {
    if !(1..=MOST_COMPONENTS).contains(&components.len()) || !context.ring.field().is_rational() {
        return Picture::default();
    }
    let mut layers = Vec::new();
    for (place, component) in components.iter().enumerate() {
        let name = context.notation.indexed(PRIME, place).text();
        match layer(context, name, &component.prime) {
            Some(layer) => layers.push(layer),
            None => return Picture::default(),
        }
    }
    let has_embedded = components.iter().any(|each| each.is_embedded);
    let caption = Sentence::paragraph([
        match components.len() {
            1 => sentence!("The solutions of the one prime."),
            _ => sentence!("Each colour is the solutions of one prime."),
        },
        match has_embedded {
            true => sentence!("An embedded component lies within another."),
            false => Sentence::default(),
        },
        sentence!("Only real points can be seen."),
    ]);
    Picture::CaptionedPlot(
        Plot::new(&context.setup.variables, layers).fitted(),
        caption,
    )
}

fn layer(context: &DynContext, name: String, prime: &[DisplayPolynomial]) -> Option<Layer> {
    let ring = &context.ring.reordered(Order::Grevlex);
    // In grevlex the degrees are lowest, which floating point needs.
    let basis = context.optional(|meter| reduced_basis(ring, &ring.adopt(prime), meter))?;
    if basis.is_empty() || !can_be_drawn(ring.variables(), &basis) {
        return None;
    }
    let mut equations = Vec::new();
    for g in &basis {
        equations.push(to_scaled_real(&to_rational(g)?));
    }
    let mut layer = Layer::named(name);
    match context.optional(|meter| ideal::dimension(ring, &basis, meter))? {
        0 => layer.points = points(context, &basis)?,
        _ if basis.len() > 1 => layer.space_curve = equations,
        _ => {
            if ring.variables() == 2 {
                layer.points = isolated_points(context, &basis[0], &equations[0]);
            }
            layer.factors = equations;
        }
    }
    Some(layer)
}

fn points(context: &DynContext, generators: &[DisplayPolynomial]) -> Option<Vec<[f64; 3]>> {
    let points = context.optional(|meter| real_points(context.ring, generators, meter))?;
    let coordinates = points.iter().map(|point| point.real_parts());
    Some(coordinates.map(|point| on_three_axes(&point)).collect())
}

/// A curve is found by its changes of sign, which a point such as that of x² + y² has none of.
fn isolated_points(
    context: &DynContext,
    f: &DisplayPolynomial,
    real: &RealPolynomial,
) -> Vec<[f64; 3]> {
    let ring = context.ring;
    let singular = [f.clone(), ring.derivative(f, 0), ring.derivative(f, 1)];
    let mut points = points(context, &singular).unwrap_or_default();
    points.retain(|&[x, y, _]| {
        let is_positive = |step: i32| {
            let (sine, cosine) = (f64::from(step) * TAU / 720.0).sin_cos();
            real.at([x + 0.02 * cosine, y + 0.02 * sine, 0.0]) > 0.0
        };
        (0..720).all(|step| is_positive(step) == is_positive(0))
    });
    points
}
