//! The Gröbner fan as a quarter of a dial.

use document::figure::{Anchor, Figure, Outline, Paint, Point, Shape, WIDTH, arrow, point};
use document::{Label, Notation};

use super::run::FanCone;

const CENTRE: Point = point(26.0, 316.0);
const RADIUS: f64 = 276.0;

fn angle([across, up]: [i32; 2]) -> f64 {
    f64::from(up).atan2(across.into())
}

fn at(angle: f64, radius: f64) -> Point {
    CENTRE + point(angle.cos(), -angle.sin()) * radius
}

/// The simplest positive weight within a degree of an angle, in radians.
pub fn weight_towards(wanted: f64) -> [i32; 2] {
    let wanted = wanted.clamp(0.0, std::f64::consts::FRAC_PI_2);
    let (mut below, mut above) = ([1, 0], [0, 1]);
    loop {
        let between = [below[0] + above[0], below[1] + above[1]];
        match angle(between) - wanted {
            miss if miss.abs() < 1f64.to_radians() || miss.is_nan() => return between,
            miss if miss < 0.0 => below = between,
            _ => above = between,
        }
    }
}

pub fn angle_at(place: Point) -> f64 {
    (CENTRE.y - place.y)
        .max(0.0)
        .atan2((place.x - CENTRE.x).max(0.0))
}

/// With the cone that holds `weight` shaded, and an arrow for it.
pub fn dial(cones: &[&FanCone], weight: Option<[i32; 2]>, notation: &Notation) -> Figure {
    let mut figure = Figure::plain(CENTRE.y + 24.0);
    for cone in cones {
        let (from, to) = (angle(cone.from), angle(cone.to));
        let arc = (0..=12).map(|k| at(from + (to - from) * f64::from(k) / 12.0, RADIUS));
        let paint = if weight.is_some_and(|weight| cone.contains(weight)) {
            Paint::ChosenSector
        } else {
            Paint::Sector
        };
        figure.add(Shape::new(
            paint,
            Outline::Polygon(arc.chain([CENTRE]).collect()),
        ));
    }
    let mut labelled = point(WIDTH * 2.0, 0.0);
    for wall in cones.iter().skip(1).map(|cone| cone.from) {
        let (place, label) = (
            at(angle(wall), RADIUS + 12.0),
            Label::Text(format!("({}, {})", wall[0], wall[1])),
        );
        if (place.x - labelled.x).abs() > label.width() - 4.0 || (place.y - labelled.y).abs() > 17.0
        {
            labelled = place;
            figure.add(Shape::new(
                Paint::Tick,
                Outline::Label(
                    point((place.x - 4.0).min(WIDTH - label.width()), place.y - 3.0),
                    Anchor::Start,
                    label,
                ),
            ));
        }
    }
    for (variable, place) in [
        at(0.0, RADIUS) + point(0.0, 14.0),
        CENTRE - point(14.0, RADIUS),
    ]
    .into_iter()
    .enumerate()
    {
        figure.add(Shape::new(
            Paint::Tick,
            Outline::Label(
                place,
                Anchor::Middle,
                Label::name(&notation.names()[variable]),
            ),
        ));
    }
    if let Some(tip) = weight.map(|weight| at(angle(weight), 0.82 * RADIUS)) {
        figure.add(Shape::new(
            Paint::Edge,
            Outline::Lines(arrow(CENTRE, tip, 0.0)),
        ));
        figure.add(Shape::new(
            Paint::Standard,
            Outline::Dots(vec![tip + (tip - CENTRE) * 0.05], 9.0),
        ));
    }
    let walls: Vec<String> = cones
        .iter()
        .skip(1)
        .take(30)
        .map(|cone| format!("({}, {})", cone.from[0], cone.from[1]))
        .collect();
    figure.description = format!(
        "The quadrant of weights, with walls at: {}.",
        if walls.is_empty() {
            "none".into()
        } else {
            walls.join(", ")
        }
    );
    figure
}
