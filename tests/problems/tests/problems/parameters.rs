//! Parameters: conditions, special values, cases and the arm.

use document::figure::{Outline, Paint};
use problem::Key;
use serde_json::json;
use tools::gallery::CHAPTERS;

use crate::support::*;

const HIDDEN: &str = "ideal=x+ay,x+y&params=a";

#[test]
fn a_condition_is_kept_where_no_denominator_shows() {
    for tool in ["steps", "basis", "quotient", "f4", "signatures", "matrix"] {
        assert_eq!(
            answer(&format!("#/{tool}?{HIDDEN}&degree=0"))["conditions"],
            json!(["a - 1"]),
            "{tool}"
        );
    }
    assert_eq!(
        answer(&format!("#/steps?{HIDDEN}"))["pairs"][0]["conditions"],
        json!(["a - 1"])
    );
    assert_eq!(
        answer("#/divide?f=x&ideal=(a^2-1)x-1&params=a")["conditions"],
        json!(["a - 1", "a + 1"])
    );
}

#[test]
fn a_verdict_that_a_special_value_overturns_has_its_condition() {
    // At a = 0 the first list is {x, y} and y leads; at a = 1 the second list is {x}.
    assert_eq!(
        answer("#/check?ideal=x+ay,y&params=a")["conditions"],
        json!(["a"])
    );
    assert_eq!(
        answer("#/check?ideal=ax&params=a")["conditions"],
        json!(["a", "a - 1"])
    );
    assert_eq!(
        answer("#/orders?f=ax^2+y&params=a")["conditions"],
        json!(["a"])
    );
}

#[test]
fn a_special_value_is_pointed_out() {
    let special = answer(&format!("#/values?{HIDDEN}&values=a=1"));
    assert_eq!(
        (&special["specialised"], &special["basis"]),
        (&json!(["x", "y"]), &json!(["x + y"]))
    );
    assert!(
        narration_of(&format!("#/values?{HIDDEN}&values=a=1")).contains("the general basis fails")
    );
    assert!(
        narration_of(&format!("#/values?{HIDDEN}&values=a=1/2"))
            .contains("the general basis holds")
    );
    assert!(
        narration_of("#/values?ideal=x-1/a&params=a&values=0").contains("the input is not defined")
    );
    assert!(refusal("#/values?ideal=x+ay").contains("needs a parameter"));
}

#[test]
fn the_eigenvalues_are_the_special_cases() {
    let cases = answer("#/cases?params=m&ideal=(1-m)x+y+z,x+(1-m)y+z,x+y+(1-m)z")["cases"].clone();
    let mut found: Vec<String> = cases
        .as_array()
        .unwrap()
        .iter()
        .map(|case| format!("{} {}", case["zero"], case["basis"]))
        .collect();
    found.sort();
    assert_eq!(
        found,
        [
            r#"["m - 3"] ["x - z","y - z"]"#,
            r#"["m"] ["x + y + z"]"#,
            r#"[] ["x","y","z"]"#
        ]
    );
}

#[test]
fn the_arm_ends_at_its_target_or_cannot_reach_it() {
    let robot = CHAPTERS
        .iter()
        .flat_map(|chapter| chapter.examples())
        .find(|(name, _)| *name == "robot")
        .unwrap()
        .1;
    let trace = solve(&robot);
    let figure = |target: &str| {
        tools::figure(
            &cursor(&trace, "end"),
            &tools::view(
                &robot.clone().with(Key::Target, target),
                &trace.setup.variables,
            ),
        )
    };
    let reached = figure("3,2,-1,2,2.5");
    let outlines = |paint: Paint| {
        reached
            .shapes
            .iter()
            .filter(move |shape| shape.paint == paint)
            .map(|shape| &shape.outline)
    };
    let Some(Outline::Dots(targets, _)) = outlines(Paint::Solution).next() else {
        panic!()
    };
    assert_eq!(outlines(Paint::Limb).count(), 4);
    for (limb, target) in outlines(Paint::Limb).zip(targets.iter().cycle()) {
        let Outline::Lines(lines) = limb else {
            panic!()
        };
        assert!((lines[0][2].x - target.x).hypot(lines[0][2].y - target.y) < 1e-6);
    }
    for (target, words) in [
        ("3,2,4,3,1", "out of reach"),
        ("3,2,0.3,0.3,0", "out of reach"),
        ("3,2,0,3,1", "x = 0"),
    ] {
        assert!(figure(target).description.contains(words), "{target}");
    }
}

fn draws_arm(problem: &problem::Problem) -> bool {
    let trace = solve(problem);
    let view = tools::view(problem, &trace.setup.variables);
    tools::figure(&cursor(&trace, "end"), &view).uses(Paint::Limb)
}

#[test]
fn the_arm_is_drawn_when_it_is_asked_for_and_fits() {
    let ring = "#/basis?vars=c3,s3,c2,s2,c1,s1&params=l1,l2,x,y,z&order=lex";
    let equations = "c1^2 + s1^2 = 1, c2^2 + s2^2 = 1, c3^2 + s3^2 = 1, \
        x = -s1*(l1*c2 + l2*c3), y = c1*(l1*c2 + l2*c3), z = l1*s2 + l2*s3";
    let arm = problem(equations, ring);
    assert!(!draws_arm(&arm));
    let arm = arm.with(Key::Picture, "arm");
    assert!(draws_arm(&arm));
    assert!(!draws_arm(&under(&arm, "vars=s3,c3,c2,s2,c1,s1")));
    assert!(!draws_arm(&problem("x^2 - y", "#/basis?picture=arm")));
}

#[test]
fn a_version_1_link_to_the_arm_still_draws_it() {
    // In another order than the example's, and multiplied out.
    let link = "#/basis?v=1&vars=c3,s3,c2,s2,c1,s1&params=l1,l2,x,y,z&order=lex&field=QQ\
        &ideal=c3^2+s3^2=1,c2^2+s2^2=1,c1^2+s1^2=1,l1*s2+l2*s3=z,\
        l1*c1*c2+l2*c1*c3=y,-s1*(l1*c2+l2*c3)=x&step=0";
    let (problem, notes) = problem::link::read(link, tools::CATALOG);
    assert_eq!(notes, []);
    assert!(draws_arm(&problem));
}
