//! A newcomer's first run: with `picture=curves`, a run on two plane curves begins and ends with
//! their picture, and in plain words.

use algebra::Order;
use document::figure::{Figure, Layer, Plot, View};
use document::{Block, Detail, Formula, Notation, Scene, Sentence, formula, sentence, to_rational};
use problem::{Key, Problem};
use syntax::FieldName;

use crate::all::info;
use crate::names;
use crate::shared::plots::{can_be_drawn, to_scaled_real};
use crate::switch_tool::switch_tool;
use crate::trace::{Event, Picture, Trace, TraceCursor};

const PICTURE: &str = "curves";

/// Whether the step at the cursor is the first or the last of such a run.
pub fn is_shown(cursor: &TraceCursor, problem: &Problem) -> bool {
    let setup = cursor.setup();
    matches!(cursor.event(), Event::Start | Event::Result(_))
        && problem.get(Key::Picture).trim() == PICTURE
        && cursor.tool().has_turns
        && !setup.pair_options().autoreduce
        && setup.has_prime_field()
        && setup.field.prime_field == FieldName::Rationals
        && setup.variables.len() == 2
        && setup.generators.len() == 2
        && can_be_drawn(2, &setup.generators)
}

pub fn opening(cursor: &TraceCursor) -> Scene {
    let notation = cursor.setup().notation(Detail::PAGE);
    let mut equations = Vec::new();
    for entry in cursor.entries() {
        equations.push(Block::Formula(formula!(
            "{g} = {polynomial} = 0",
            g = notation.element(entry.number),
            polynomial = notation.polynomial(&entry.listed.polynomial),
        )));
    }
    let mut plan = vec![Block::text(
        "Take two equations, multiply each so that their largest parts match, and subtract. The \
         result is another equation that is true where the curves meet. If it says something new, \
         keep it, and go on.",
    )];
    if cursor.setup().order == Order::Lex {
        plan.push(Block::Text(sentence!(
            "Here {first} counts as larger than any power of {second}, so this drives {first} out.",
            first = notation.variable(0),
            second = notation.variable(1),
        )));
    }
    plan.push(Block::text(
        "The shaded picture shows which powers the equations can cancel. Watch it close in.",
    ));
    let lead = "At the points that solve both equations. To find those exactly, we will trade \
                these equations for simpler ones with the same solutions.";
    Scene::new("Where do these two curves meet?", lead)
        .part("The equations", "", equations)
        .part("The plan", "", plan)
}

/// `points` are the real solutions, once they are known.
pub fn ending(cursor: &TraceCursor, points: &[[f64; 3]]) -> Scene {
    let notation = cursor.setup().notation(Detail::PAGE);
    let entries = cursor.entries();
    let mut reading = Vec::new();
    for entry in &entries {
        let g = &entry.listed.polynomial;
        if g.degree_in(0) == 0 && g.degree_in(1) > 0 {
            reading.push(sentence!(
                "{g} contains only {second}. Find its roots, and put each into the rest to get \
                 {first}.",
                g = notation.element(entry.number),
                first = notation.variable(0),
                second = notation.variable(1),
            ));
        }
    }
    let mut blocks = Vec::new();
    if !reading.is_empty() {
        blocks.push(Block::Text(Sentence::paragraph(reading)));
    }
    if !points.is_empty() {
        blocks.push(Block::callout(where_they_meet(points)));
    }
    let lead = "These equations have the same solutions as the two that we began with. Their \
                polynomials are called the reduced Gröbner basis.";
    let basis = vec![Block::Basis(entries)];
    let scene = Scene::new("Simpler equations, the same points", lead).part(
        "The new equations",
        "Set each polynomial to zero.",
        basis,
    );
    if blocks.is_empty() {
        return scene;
    }
    scene.part("Read off the points", "", blocks)
}

/// Coordinates are written only if they are whole numbers, since the points are not exact.
fn where_they_meet(points: &[[f64; 3]]) -> Sentence {
    let is_whole = |value: &f64| (value - value.round()).abs() < 1e-12;
    if !points.iter().flatten().all(is_whole) {
        return sentence!("The dots mark where the curves meet.");
    }
    let mut tuples = Vec::new();
    for &[across, up, _] in points {
        let coordinates = [across, up].map(|value| Formula::integer(value.round() as i64));
        tuples.push(Formula::tuple(coordinates));
    }
    sentence!(
        "The curves meet at {points}.",
        points = Sentence::listing(tuples)
    )
}

/// The problem whose answer has the points. The stepper cannot find them.
pub fn problem_of_points(cursor: &TraceCursor, problem: &Problem) -> Problem {
    switch_tool(problem, cursor.setup(), info(names::SOLVE))
}

/// The real solutions in the answer to that problem.
pub fn points_in(answer: &Trace) -> Vec<[f64; 3]> {
    let last = answer.rendered_steps().last();
    match last.map(|(_, step)| &step.picture) {
        Some(Picture::Solutions(plot)) => plot.points.clone(),
        _ => Vec::new(),
    }
}

/// The curves of the list at the cursor, with dots on `points`.
pub fn figure(cursor: &TraceCursor, points: &[[f64; 3]], view: &View) -> Figure {
    let setup = cursor.setup();
    let notation = setup.notation(Detail::BRIEF);
    let mut plot = Plot::new(&setup.variables, layers(cursor, &notation));
    plot.points = points.to_vec();
    let entries = cursor.entries();
    let names = entries.iter().map(|entry| notation.element(entry.number));
    let description = sentence!("The curves of {names}.", names = Sentence::listing(names));
    Figure::of_plot(&plot, view).described(description.text())
}

/// A layer takes its colour from its place, so those of dropped elements stay, but empty.
fn layers(cursor: &TraceCursor, notation: &Notation) -> Vec<Layer> {
    let mut layers = Vec::new();
    for element in 0..cursor.element_count() {
        layers.push(Layer {
            is_element: true,
            ..Layer::named(notation.element(element).text())
        });
    }
    for entry in cursor.entries() {
        if let Some(g) = to_rational(&entry.listed.polynomial) {
            layers[entry.number].factors.push(to_scaled_real(&g));
        }
    }
    layers
}
