//! The tools that use a basis: their answers, and what they say.

use document::figure::{Outline, Paint};
use problem::{Key, link};
use serde_json::json;
use tools::CATALOG;

use crate::support::*;

fn assert_says(link: &str, phrases: &[&str]) {
    let said = narration_of(link);
    phrases
        .iter()
        .for_each(|phrase| assert!(said.contains(phrase), "{phrase} is not in\n{said}"));
}

#[test]
fn a_certificate_multiplies_out() {
    for (ideal, f) in [
        ("x^2-y,0,x^3-z", "y^3-z^2"),
        ("xy-1,x", "x+y+z"),
        ("x^2+y^2-1,y-2", "x^3+y^3"),
    ] {
        let found = answer(&format!("#/member?vars=x,y,z&ideal={ideal}&f={f}"));
        let products = ideal
            .split(',')
            .zip(found["cofactors"].as_array().unwrap())
            .map(|(g, h)| format!("({g})({})", h.as_str().unwrap()));
        let difference = format!(
            "{} + ({}) - ({f})",
            products.collect::<Vec<_>>().join(" + "),
            found["normal_form"].as_str().unwrap()
        );
        assert_eq!(
            written(&read(&problem(&difference, "vars=x,y,z")).unwrap()),
            "",
            "{ideal}"
        );
    }
    assert_says(
        "#/member?ideal=xy-1,x&f=y",
        &["1 = u1*f1 + u2*f2", "u1 = -1", "u2 = y"],
    );
}

#[test]
fn the_radical_and_congruence_are_decided() {
    assert_says(
        "#/member?ideal=x^3,y&f=x+y&congruent=x",
        &["least power in the ideal is f^3", "f and x are congruent"],
    );
    assert_says(
        "#/member?ideal=x^2-1&f=x-1&congruent=x+1",
        &["No power of f is in the ideal", "not congruent"],
    );
}

#[test]
fn the_hilbert_function_comes_from_a_graded_order() {
    // The twisted cubic has degree 3 and genus 0.
    assert_says(
        "#/quotient?ideal=x^2-y,x^3-z&order=lex",
        &[
            "HF(s) = 3*s + 1 for all s >= 0",
            "HS(t) = (1 + 2*t)/((1 - t)^2)",
            "dimension 1",
        ],
    );
    assert_eq!(
        answer("#/quotient?ideal=x^2,y^3")["hilbert"],
        json!([1, 3, 5, 6, 6, 6, 6, 6, 6, 6, 6])
    );
}

#[test]
fn three_surfaces_meet_in_five_points() {
    let link = "#/solve?ideal=x^2+y+z=1,x+y^2+z=1,x+y+z^2=1";
    assert_says(
        link,
        &[
            "z^2*(z - 1)^2*(z^2 + 2*z - 1) = 0",
            "-1 + sqrt(2)",
            "-1 - sqrt(2)",
            "There are 5 solutions",
            "add up to 8",
        ],
    );
}

#[test]
fn values_are_exact_up_to_degree_two_and_rounded_beyond() {
    assert_says(
        "#/solve?ideal=4x^2+4x+13",
        &["-1/2 + sqrt(3)*i", "-1/2 - sqrt(3)*i", "None is real"],
    );
    assert_says("#/solve?ideal=9x^2-8", &["-2/3*sqrt(2)"]);
    // The cube roots of 2 are 1.2599210… and −0.6299605… ± 1.0911236…i.
    assert_says(
        "#/solve?ideal=x^3-2",
        &[
            "1.25992",
            "-0.62996 + 1.09112*i",
            "p1 = x^3 - 2",
            "One is real",
        ],
    );
}

#[test]
fn infinitely_many_solutions_are_described() {
    assert_says(
        "#/solve?ideal=x+y+z-3,x-y-1",
        &["x = -1/2*z + 2", "y = -1/2*z + 1", "Any choice of z"],
    );
    assert_says(
        "#/solve?ideal=xy-1",
        &["It could fail where y = 0", "dimension 1"],
    );
    assert!(refusal("#/solve?ideal=x^30-1,y^30-1").contains("900 solutions"));
}

#[test]
fn a_prime_field_has_only_its_own_points() {
    let points = |link: &str| {
        answer(link)["solutions"]
            .as_array()
            .unwrap()
            .iter()
            .map(|each| each["point"].clone())
            .collect::<Vec<_>>()
    };
    assert_eq!(
        points("#/solve?field=GF(5)&ideal=(x^2+1)(x^2+2)"),
        [json!([[2, 0]]), json!([[3, 0]])]
    );
    // A circle has p + 1 points where −1 is no square.
    assert_eq!(points("#/solve?field=GF(7)&ideal=x^2+y^2-1").len(), 8);
}

#[test]
fn elimination_images_and_inverses() {
    assert_eq!(
        answer("#/eliminate?ideal=x^2-y,x^3-z&drop=x")["basis"],
        json!(["y^3 - z^2"])
    );
    assert_eq!(
        answer("#/eliminate?ideal=xy-1,x&drop=x,y")["basis"],
        json!(["1"])
    );
    // Clearing denominators alone would add the plane z = 0.
    assert_eq!(
        answer("#/image?map=u^2/v,v^2/u,u&to=x,y,z")["basis"],
        json!(["x^2*y - z^3"])
    );
    assert_eq!(
        answer("#/invert?map=x+y^2,y&to=u,v")["inverse"],
        json!(["-v^2 + u", "v"])
    );
    assert_says(
        "#/invert?map=x+y^2,y&to=u,v",
        &["(x, y) |-> (x, y)", "(u, v) |-> (u, v)"],
    );
    for map in ["x^2+y,y", "x,x^2", "x+x^2&field=GF(2)"] {
        assert_eq!(
            answer(&format!("#/invert?map={map}"))["inverse"],
            json!(null),
            "{map}"
        );
    }
}

#[test]
fn ideals_combine_and_split() {
    for (op, basis) in [
        ("sum", "x"),
        ("product", "x^4*y"),
        ("intersect", "x^3*y"),
        ("quotient", "x^2*y"),
        ("saturate", "y"),
    ] {
        assert_eq!(
            answer(&format!("#/ideals?ideal=x^3y&other=x&op={op}"))["basis"],
            json!([basis]),
            "{op}"
        );
    }
    assert_says("#/ideals?ideal=x^3y&other=x", &["I is strictly inside J"]);
    assert_eq!(
        answer("#/ideals?ideal=xy,xz&op=split")["components"],
        json!([["x"], ["y", "z"]])
    );
}

#[test]
fn a_repeated_circle_is_drawn_on_the_circle() {
    let problem = link::read("#/solve?ideal=(x^2+y^2-1)^2", CATALOG)
        .0
        .with(Key::Window, "0,0,2");
    let trace = solve(&problem);
    let figure = tools::figure(
        &cursor(&trace, "end"),
        &tools::view(&problem, &trace.setup.variables),
    );
    let Outline::Lines(lines) = &figure
        .shapes
        .iter()
        .find(|shape| shape.paint == Paint::Curve)
        .unwrap()
        .outline
    else {
        panic!()
    };
    assert!(lines.len() == 1 && lines[0].len() > 100 && lines[0].first() == lines[0].last());
    assert!(
        lines[0]
            .iter()
            .all(|at| ((at.x - 180.0).hypot(at.y - 180.0) - 90.0).abs() < 0.1)
    );
}
