//! The constraints, the critical points, and in the plane the level curves through them.

use document::figure::{Layer, Plot, RealPolynomial, RealTerm};
use document::{DisplayPolynomial, Letter, Number, Sentence, sentence};

use super::compute::Level;
use crate::context::DynContext;
use crate::shared::plots::{can_be_drawn, layers, on_three_axes};
use crate::shared::solutions::to_float;
use crate::shared::writing::Naming;
use crate::trace::Picture;

pub const CONSTRAINT: Letter = Letter::ELEMENT;
pub const VALUE: Letter = Letter(&["c", "v", "k"]);

/// There are no more colours.
const MOST_LAYERS: usize = 8;

pub fn plot(context: &DynContext, levels: &[Level]) -> Picture {
    let setup = context.setup;
    let names = &setup.variables;
    let f = context.f();
    let constraints = match setup.field.is_rationals() {
        true => layers(
            context,
            names,
            &setup.generators,
            Naming::Letter(CONSTRAINT),
        ),
        false => layers_with_roots(context),
    };
    let Some(constraints) =
        constraints.filter(|_| can_be_drawn(names.len(), std::slice::from_ref(&f)))
    else {
        return Picture::None;
    };
    let mut plot = Plot::new(names, constraints);
    let mut caption = Vec::new();
    if !plot.layers.is_empty() {
        caption.push(sentence!(
            "The constraints are named {letter}.",
            letter = context.notation.letter(CONSTRAINT)
        ));
    }
    if names.len() == 2 && !levels.is_empty() && plot.layers.len() + levels.len() <= MOST_LAYERS {
        for (place, level) in levels.iter().enumerate() {
            let mut shifted = to_floats(context, &f);
            shifted.terms.push(RealTerm {
                coefficient: -to_float(&level.value.parts[0]),
                exponents: [0; 3],
            });
            let mut layer = Layer::named(context.notation.indexed(VALUE, place).text());
            layer.factors.push(shifted);
            plot.layers.push(layer);
        }
        caption.push(sentence!(
            "On each level curve {letter}, the value of {f} is that of a critical point.",
            letter = context.notation.letter(VALUE),
            f = context.notation.dividend(),
        ));
    }
    for point in levels.iter().flat_map(|level| &level.points) {
        let coordinates: Vec<f64> = point
            .coordinates
            .iter()
            .map(|x| to_float(&x.parts[0]))
            .collect();
        plot.points.push(on_three_axes(&coordinates));
    }
    if !plot.points.is_empty() {
        caption.push(sentence!("The dots are the critical points."));
    }
    if caption.is_empty() {
        return Picture::None;
    }
    Picture::CaptionedPlot(plot.fitted(), Sentence::paragraph(caption))
}

fn layers_with_roots(context: &DynContext) -> Option<Vec<Layer>> {
    let constraints = &context.setup.generators;
    let layers = constraints.iter().enumerate().map(|(place, g)| Layer {
        factors: vec![to_floats(context, g)],
        ..Layer::named(context.notation.indexed(CONSTRAINT, place).text())
    });
    can_be_drawn(context.ring.variables(), constraints).then(|| layers.collect())
}

/// The field's numbers are real square roots.
fn to_floats(context: &DynContext, f: &DisplayPolynomial) -> RealPolynomial {
    let numbers = &context.setup.field.numbers;
    let value = |coefficient: &Number| match coefficient {
        Number::Rational(number) => to_float(number),
        Number::Symbolic(fraction) => {
            let mut sum = 0.0;
            for term in fraction.parts()[0].terms() {
                let mut product = to_float(&term.coefficient);
                for place in term.monomial.variables() {
                    product *= (numbers[place].radicand.unwrap_or(0) as f64).sqrt();
                }
                sum += product;
            }
            sum
        }
    };
    let terms = f.terms().iter().map(|term| RealTerm {
        coefficient: value(&term.coefficient),
        exponents: on_three_axes(term.monomial.exponents()),
    });
    RealPolynomial {
        terms: terms.collect(),
    }
}
