//! The Gröbner fan as a quarter of a dial.

use std::f64::consts::FRAC_PI_2;

use algebra::fan::Weight;
use document::figure::{Anchor, Figure, Outline, Paint, Point, Shape, WIDTH, arrow, point};
use document::{Label, Notation};
use itertools::Itertools;

use super::cone::{FIRST_AXIS, FanCone, SECOND_AXIS, mediant};

const CENTRE: Point = point(26.0, 316.0);
const RADIUS: f64 = 276.0;
/// An arc is drawn as so many straight pieces.
const ARC_PIECES: u32 = 12;
const LABEL_HEIGHT: f64 = 17.0;
const MOST_WALLS_DESCRIBED: usize = 30;

/// With the cone that contains `weight` shaded, and an arrow for it.
pub fn dial(cones: &[&FanCone], weight: Option<Weight>, notation: &Notation) -> Figure {
    let walls: Vec<Weight> = cones.iter().skip(1).map(|cone| cone.from).collect();
    let mut figure = Figure::plain(CENTRE.y + 24.0);
    for cone in cones {
        let is_chosen = weight.is_some_and(|weight| cone.contains(weight));
        figure.add(sector(cone, is_chosen));
    }
    label_walls(&mut figure, &walls);
    label_axes(&mut figure, notation);
    if let Some(weight) = weight {
        add_arrow(&mut figure, weight);
    }
    figure.description = description(&walls);
    figure
}

/// The simplest positive weight within a degree of an angle, in radians.
pub fn weight_towards(wanted: f64) -> Weight {
    let wanted = wanted.clamp(0.0, FRAC_PI_2);
    let mut below = FIRST_AXIS;
    let mut above = SECOND_AXIS;
    loop {
        let between = mediant(below, above);
        let error = angle_of(between) - wanted;
        if error.abs() < 1f64.to_radians() || error.is_nan() {
            return between;
        }
        if error < 0.0 {
            below = between;
        } else {
            above = between;
        }
    }
}

/// The angle of a point of the figure, kept within the quadrant.
pub fn angle_at(place: Point) -> f64 {
    let across = (place.x - CENTRE.x).max(0.0);
    let up = (CENTRE.y - place.y).max(0.0);
    up.atan2(across)
}

fn angle_of([across, up]: Weight) -> f64 {
    f64::from(up).atan2(across.into())
}

fn point_at(angle: f64, radius: f64) -> Point {
    CENTRE + point(angle.cos(), -angle.sin()) * radius
}

fn sector(cone: &FanCone, is_chosen: bool) -> Shape {
    let from = angle_of(cone.from);
    let to = angle_of(cone.to);
    let mut corners = Vec::new();
    for piece in 0..=ARC_PIECES {
        let angle = from + (to - from) * f64::from(piece) / f64::from(ARC_PIECES);
        corners.push(point_at(angle, RADIUS));
    }
    corners.push(CENTRE);
    let paint = if is_chosen {
        Paint::ChosenSector
    } else {
        Paint::Sector
    };
    Shape::new(paint, Outline::Polygon(corners))
}

/// Labels each wall whose label would not run into the one before.
fn label_walls(figure: &mut Figure, walls: &[Weight]) {
    let mut last_labelled: Option<Point> = None;
    for &wall in walls {
        let place = point_at(angle_of(wall), RADIUS + 12.0);
        let label = Label::Text(weight_text(wall));
        if let Some(last) = last_labelled
            && (place.x - last.x).abs() <= label.width() - 4.0
            && (place.y - last.y).abs() <= LABEL_HEIGHT
        {
            continue;
        }
        last_labelled = Some(place);
        let left = (place.x - 4.0).min(WIDTH - label.width());
        let outline = Outline::Label(point(left, place.y - 3.0), Anchor::Start, label);
        figure.add(Shape::new(Paint::Tick, outline));
    }
}

fn label_axes(figure: &mut Figure, notation: &Notation) {
    let ends = [
        point_at(0.0, RADIUS) + point(0.0, 14.0),
        CENTRE - point(14.0, RADIUS),
    ];
    for (name, end) in notation.names().iter().zip(ends) {
        let outline = Outline::Label(end, Anchor::Middle, Label::name(name));
        figure.add(Shape::new(Paint::Tick, outline));
    }
}

/// An arrow, with a handle just beyond its tip.
fn add_arrow(figure: &mut Figure, weight: Weight) {
    let tip = point_at(angle_of(weight), 0.82 * RADIUS);
    let handle = tip + (tip - CENTRE) * 0.05;
    figure.add(Shape::new(
        Paint::Edge,
        Outline::Lines(arrow(CENTRE, tip, 0.0)),
    ));
    figure.add(Shape::new(
        Paint::Standard,
        Outline::Dots(vec![handle], 9.0),
    ));
}

fn description(walls: &[Weight]) -> String {
    if walls.is_empty() {
        return "The quadrant of weights, with walls at: none.".to_owned();
    }
    let first = walls.iter().copied().take(MOST_WALLS_DESCRIBED);
    let walls = first.map(weight_text).join(", ");
    format!("The quadrant of weights, with walls at: {walls}.")
}

fn weight_text([across, up]: Weight) -> String {
    format!("({across}, {up})")
}
