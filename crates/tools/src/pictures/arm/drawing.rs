//! Draws the arm's poses in two views.

use document::figure::{Anchor, Figure, Outline, Paint, Point, Shape, point, tone_without_element};
use document::{Label, Name, Notation, Sentence, formula, sentence};

use super::poses::{Pose, evaluate};
use super::target::{Arm, Disc, SIDE_VIEW, TOP_VIEW};
use crate::trace::Trace;

const HEIGHT: f64 = 280.0;

pub(super) fn draw(arm: Arm, poses: Option<&[Pose]>, trace: &Trace, notation: &Notation) -> Figure {
    let Arm { x, y, z, .. } = arm;
    let mut figure = Figure::plain(HEIGHT);
    draw_view(&mut figure, SIDE_VIEW, "From the side", None, "z");
    draw_view(&mut figure, TOP_VIEW, "From above", Some("x"), "y");

    // An arm with unequal parts cannot reach what is near its base.
    let difference = (arm.upper_arm.abs() - arm.forearm.abs()).abs();
    let radius = SIDE_VIEW.radius * difference / arm.reach();
    let hole = Outline::Dots(vec![SIDE_VIEW.centre], radius);
    figure.add(Shape::new(Paint::Sector, hole));

    // The other half turn the base round and lean over backwards, into the same two shapes.
    let (sin, cos) = y.atan2(x).sin_cos();
    let faces_target = |[.., c1, s1]: &&Pose| c1 * sin - s1 * cos > 0.0;
    let facing = poses.unwrap_or_default().iter().filter(faces_target);
    for (index, pose) in facing.enumerate() {
        draw_pose(&mut figure, arm, *pose, tone_without_element(index));
    }

    let targets = vec![
        arm.locate(SIDE_VIEW, x.hypot(y), z),
        arm.locate(TOP_VIEW, x, y),
    ];
    figure.add(Shape::new(Paint::Solution, Outline::Dots(targets, 6.0)));

    let caption = caption(arm, poses, trace, notation);
    figure.description = format!("The arm, aimed at ({x}, {y}, {z}). {}", caption.text());
    figure.about("The arm", caption)
}

/// The disc that the arm can reach, with its axes and their names.
fn draw_view(figure: &mut Figure, view: Disc, title: &str, across: Option<&str>, up: &str) {
    let Disc { centre, radius } = view;
    figure.add(Shape::new(
        Paint::Ideal,
        Outline::Dots(vec![centre], radius),
    ));

    let right = point(radius + 6.0, 0.0);
    let top = point(0.0, -radius - 6.0);
    let axes = vec![
        vec![centre - right, centre + right],
        vec![centre - top, centre + top],
    ];
    figure.add(Shape::new(Paint::Axis, Outline::Lines(axes)));

    figure.add(label(point(centre.x, 12.0), Label::Text(title.into())));
    if let Some(across) = across {
        let name = Label::name(&Name::new(across));
        figure.add(label(centre + right + point(-2.0, 10.0), name));
    }
    let name = Label::name(&Name::new(up));
    figure.add(label(centre + top + point(0.0, -10.0), name));
}

fn label(at: Point, label: Label) -> Shape {
    Shape::new(Paint::Tick, Outline::Label(at, Anchor::Middle, label))
}

fn draw_pose(figure: &mut Figure, arm: Arm, pose: Pose, tone: usize) {
    let [c3, s3, c2, s2, c1, s1] = pose;
    // In the plane of the arm.
    let shoulder = point(0.0, 0.0);
    let elbow = point(c2, s2) * arm.upper_arm;
    let hand = elbow + point(c3, s3) * arm.forearm;
    let joints = [shoulder, elbow, hand];

    let from_the_side = joints.map(|at| arm.locate(SIDE_VIEW, at.x, at.y));
    let from_above = joints.map(|at| arm.locate(TOP_VIEW, -s1 * at.x, c1 * at.x));
    for joints in [from_the_side, from_above] {
        figure.add(Shape::new(Paint::Limb, Outline::Lines(vec![joints.into()])).of(tone));
        figure.add(Shape::new(
            Paint::Standard,
            Outline::Dots(joints[..2].into(), 3.5),
        ));
    }
}

fn caption(arm: Arm, poses: Option<&[Pose]>, trace: &Trace, notation: &Notation) -> Sentence {
    let Some(poses) = poses else {
        let mut equations = Vec::new();
        for factor in trace.conditions() {
            if evaluate(arm, factor) == 0.0 {
                equations.push(formula!(
                    "{factor} = 0",
                    factor = notation.in_parameters(factor)
                ));
            }
        }
        return sentence!(
            "The basis says nothing here: it divides by zero, since {equations}.",
            equations = Sentence::listing(equations)
        );
    };
    if poses.is_empty() {
        return sentence!("The target is out of reach: the basis has no real solution.");
    }
    sentence!(
        "The basis has {count} real solutions. Half of them turn the base round and lean over \
         backwards, into the same {shapes}.",
        count = poses.len(),
        shapes = if poses.len() > 2 {
            "two shapes"
        } else {
            "shape"
        }
    )
}
