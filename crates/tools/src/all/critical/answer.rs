//! The last step, at which the tool opens. It must make sense without the steps before it.

use algebra::solve::Value;
use document::{
    Block, Formula, Notation, Scene, Sentence, Table, TableRow, counted, formula, sentence,
};
use serde_json::json;

use super::compute::Points;
use super::picture::VALUE;
use crate::context::DynContext;
use crate::shared::rendering::StepResult;
use crate::shared::roots::{exactly, in_decimals};
use crate::shared::solutions::to_float;
use crate::shared::writing::with_rest;
use crate::trace::{Picture, RenderedStep};

const MOST_ROWS: usize = 64;

/// `is_singular` says that it is the singular points that are so many.
pub fn record_infinitely_many(
    context: &DynContext,
    is_singular: bool,
    picture: Picture,
) -> StepResult {
    let step = RenderedStep::answer()
        .showing(picture)
        .with_json("points", ());
    context.record_scene(step, &|notation| {
        let cause = match is_singular {
            true => sentence!(
                "The constraints are singular along a whole curve or more. A repeated factor in \
                 a constraint has that effect, and can be left out."
            ),
            false => sentence!(
                "They fill a curve or more, along which {f} is constant. That often comes from a \
                 symmetry of the problem.",
                f = notation.dividend()
            ),
        };
        let caution = "This does not decide how many of them are real, so no points are listed.";
        Scene::new("There are infinitely many complex critical points", cause).part(
            "What is not claimed",
            "",
            vec![Block::callout(caution)],
        )
    })
}

pub fn record_points(context: &DynContext, points: &Points, picture: Picture) -> StepResult {
    let real = |value: &Value| to_float(&value.parts[0]);
    let mut entries = Vec::new();
    for level in &points.levels {
        for point in &level.points {
            entries.push(json!({
                "point": point.coordinates.iter().map(real).collect::<Vec<_>>(),
                "value": real(&level.value),
                "singular": point.is_singular,
            }));
        }
    }
    let step = RenderedStep::answer()
        .showing(picture)
        .with_json("points", entries);
    let is_free = context.setup.generators.is_empty();
    context.record_scene(step, &|notation| points_scene(notation, points, is_free))
}

fn points_scene(notation: &Notation, points: &Points, is_free: bool) -> Scene {
    let f = notation.dividend();
    let lead = match is_free {
        true => sentence!(
            "At a critical point, every partial derivative of {f} is zero.",
            f
        ),
        false => sentence!(
            "A critical point solves Lagrange’s equations, or is a singular point of the constraints."
        ),
    };
    let title = match points.count() {
        0 => {
            let meaning = sentence!(
                "So {f} has no maximum and no minimum, not even a local one.",
                f
            );
            return Scene::new("There is no real critical point", lead).part(
                "What it means",
                "",
                vec![Block::callout(meaning)],
            );
        }
        1 => sentence!("There is 1 real critical point"),
        count => sentence!(
            "There are {points}",
            points = counted(count, "real critical point")
        ),
    };
    let aside = match points.levels.len() {
        1 => "",
        _ => "Highest value first.",
    };
    Scene::new(title, lead)
        .part("The points", aside, table(notation, points))
        .part("What it means", "", extremes(notation, points, is_free))
}

fn table(notation: &Notation, points: &Points) -> Vec<Block> {
    let mut head: Vec<Sentence> = notation
        .names()
        .iter()
        .map(|name| Formula::from(name.clone()).into())
        .collect();
    let multipliers = notation.renamed(&points.multipliers);
    head.extend((0..points.multipliers.len()).map(|place| multipliers.variable(place).into()));
    head.push(notation.dividend().into());
    let has_singular = points
        .levels
        .iter()
        .flat_map(|level| &level.points)
        .any(|point| point.is_singular);
    if has_singular {
        head.push("Kind".into());
    }

    let mut rows = Vec::new();
    for (place, level) in points.levels.iter().enumerate() {
        for point in &level.points {
            let values = point.coordinates.iter().chain(&point.multipliers);
            let mut cells: Vec<Sentence> =
                values.map(|value| cell(notation, value).into()).collect();
            cells.resize(
                point.coordinates.len() + points.multipliers.len(),
                "–".into(),
            );
            cells.push(named_value(notation, place, &level.value).into());
            if has_singular {
                cells.push(
                    if point.is_singular {
                        "singular"
                    } else {
                        "Lagrange"
                    }
                    .into(),
                );
            }
            rows.push(TableRow::of(cells));
        }
    }
    rows.truncate(notation.count_to_show(rows.len(), MOST_ROWS));
    let rest = points.count() - rows.len();
    with_rest(Block::Table(Table { head, rows }), rest)
}

fn cell(notation: &Notation, value: &Value) -> Formula {
    exactly(notation, value)
        .unwrap_or_else(|| formula!("≈ {value}", value = in_decimals(notation, value)))
}

/// `c₁ = 2`, or `c₁ ≈ 2.1234`.
fn named_value(notation: &Notation, place: usize, value: &Value) -> Formula {
    let name = notation.indexed(VALUE, place);
    match exactly(notation, value) {
        Some(exact) => formula!("{name} = {exact}", name, exact),
        None => formula!(
            "{name} ≈ {value}",
            name,
            value = in_decimals(notation, value)
        ),
    }
}

/// There must be a point.
fn extremes(notation: &Notation, points: &Points, is_free: bool) -> Vec<Block> {
    let f = notation.dividend();
    let last = points.levels.len() - 1;
    let highest = named_value(notation, 0, &points.levels[0].value);
    let lowest = named_value(notation, last, &points.levels[last].value);
    let claim = match last {
        0 => sentence!(
            "If {f} has a maximum or a minimum, it is {highest}.",
            f,
            highest
        ),
        _ => sentence!(
            "If {f} has a maximum, it is {highest}. If it has a minimum, it is {lowest}.",
            f,
            highest,
            lowest
        ),
    };
    let assumption = match is_free {
        true => {
            "It need have neither, and a critical point may be a saddle. That is not checked here."
        }
        false => {
            "Both exist if the real solutions of the constraints form a bounded set, such as a \
             circle or a sphere. That is not checked here."
        }
    };
    vec![Block::callout(claim), Block::text(assumption)]
}
