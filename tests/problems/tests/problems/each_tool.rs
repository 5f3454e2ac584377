//! Divide, Orders, the check, the fan and Compare.

use document::Block;
use export::Format;
use problem::{Key, Problem, file, link};
use serde_json::{Value, json};
use tools::{CATALOG, LayoutLimits};

use crate::support::*;

const TWO_WAYS: &str = "#/divide?f=x^2y&ideal=x^2-y,xy-x";

#[test]
fn division_follows_the_order_and_the_choices() {
    // x²y = y(x² − y) + y² = x(xy − x) + (x² − y) + y.
    for (settings, quotients, remainder) in [
        ("", ["y", "0"], "y^2"),
        ("&arrange=2,1", ["1", "x"], "y"),
        ("&uses=2", ["1", "x"], "y"),
    ] {
        let found = answer(&format!("{TWO_WAYS}{settings}"));
        assert_eq!(
            (&found["quotients"], &found["remainder"]),
            (&json!(quotients), &json!(remainder))
        );
    }
    assert_eq!(
        answer("#/divide?f=ax&ideal=0,x")["quotients"],
        json!(["0", "a"])
    );
    assert_eq!(
        answer("#/divide?f=x^3+y^2&ideal=y&order=lex&conventions=lead")["remainder"],
        "x^3 + y^2"
    );
    assert!(refusal(&format!("{TWO_WAYS}&uses=2,2")).contains("does not fit"));
    assert!(refusal(&format!("{TWO_WAYS}&arrange=1,1")).contains("each of 1 to 2"));
    assert!(refusal("#/divide?f=x,y&ideal=x").contains("one polynomial"));
}

#[test]
fn the_last_step_of_a_division_leads_to_the_other_remainder() {
    let problem = link::read(TWO_WAYS, CATALOG).0;
    let scene = tools::scene(&cursor(&solve(&problem), "end"), LayoutLimits::whole(40.0));
    let Block::Offer(said, offer) = &scene.parts[0].blocks[0] else {
        panic!("{scene:?}")
    };
    assert_eq!(said.text(), "In the order (f2, f1) the remainder is y.");
    assert_eq!(
        answer(&link::write(&tools::follow(offer, &problem), CATALOG))["remainder"],
        "y"
    );
    assert!(
        narration_of("#/divide?f=x^2y&ideal=xy-x,x^2-x")
            .contains("are a Gröbner basis, so every order and every choice leaves x.")
    );
}

#[test]
fn each_order_sorts_by_its_definition() {
    for (order, terms) in [
        ("lex", ["x*z", "x", "y^3", "y^2"]),
        ("grlex", ["y^3", "x*z", "y^2", "x"]),
        ("grevlex", ["y^3", "y^2", "x*z", "x"]),
        ("weights(5,2,1)", ["y^3", "x*z", "x", "y^2"]),
        ("elim(1)", ["x*z", "x", "y^3", "y^2"]),
        ("blocks(2,1)", ["y^3", "y^2", "x*z", "x"]),
        ("matrix(0,0,1;1,0,0;0,1,0)", ["x*z", "x", "y^3", "y^2"]),
    ] {
        assert_eq!(
            answer(&format!("#/orders?f=x+y^2+xz+y^3&order={order}"))["terms"],
            json!(terms),
            "{order}"
        );
    }
    assert!(!narration_of("#/orders?f=x+y&order=weights(1,2)").contains("x > y"));
    assert!(
        narration_of("#/orders?f=x+y+z&between=xz,y^2")
            .contains("Equal in total degree. The lower power of z wins: 0 against 1.")
    );
}

#[test]
fn what_is_no_monomial_order_is_refused_with_the_reason() {
    for (order, reason) in [
        ("matrix(1,1;2,2)", "rank 1"),
        ("matrix(1,0;0,-1)", "column 2"),
        ("matrix(1;1)", "counts differ"),
        ("elim(3)", "from 1 to 2"),
        ("blocks(1,2)", "add up"),
        ("weights(1,0)", "positive"),
    ] {
        assert!(
            refusal(&format!("#/steps?ideal=x+y&order={order}")).contains(reason),
            "{order}"
        );
    }
}

#[test]
fn a_list_is_judged_groebner_then_minimal_then_reduced() {
    for (list, expected) in [
        ("x+y,x-y", [false; 3]),
        ("x,y,x+y", [true, false, false]),
        ("x+y,y", [true, true, false]),
        ("2x,y", [true, true, false]),
        ("x,y", [true; 3]),
    ] {
        let found = answer(&format!("#/check?ideal={list}&order=lex"));
        assert_eq!(
            ["is_groebner", "is_minimal", "is_reduced"].map(|key| found[key] == true),
            expected,
            "{list}"
        );
    }
    for reference in references() {
        let mut problem = reference.problem.with(Key::Ideal, reference.basis);
        problem.tool = "check".to_owned();
        assert_eq!(answer(&link::write(&problem, CATALOG))["is_reduced"], true);
    }
}

#[test]
fn the_walls_of_one_polynomial_are_the_normals_of_its_newton_polygon() {
    let cones = answer("#/fan?ideal=x^5+x^3y^3+y^4+xy")["cones"].clone();
    let walls: Vec<&Value> = cones
        .as_array()
        .unwrap()
        .iter()
        .map(|cone| &cone["to"])
        .collect();
    assert_eq!(walls, [&json!([3, 2]), &json!([1, 3]), &json!([0, 1])]);
    assert!(refusal("#/fan?ideal=x+y+z").contains("two variables"));
}

#[test]
fn compare_counts_what_the_stepper_does() {
    let ideal = "ideal=x^3-2xy,x^2y-2y^2+x";
    for run in answer(&format!("#/compare?{ideal}"))["runs"]
        .as_array()
        .unwrap()
    {
        let settings = ["order", "strategy", "criteria"]
            .map(|key| format!("&{key}={}", run[key].as_str().unwrap()))
            .concat();
        let steps = answer(&format!("#/steps?{ideal}{settings}"));
        let count = |wanted: &[&str]| {
            steps["pairs"]
                .as_array()
                .unwrap()
                .iter()
                .filter(|pair| wanted.contains(&pair["outcome"].as_str().unwrap()))
                .count()
        };
        let expected = [
            count(&["added", "zero"]),
            count(&["zero"]),
            count(&["coprime", "chain"]),
            steps["basis"].as_array().unwrap().len(),
        ];
        assert_eq!(
            ["reduced", "zero", "skipped", "basis_size"].map(|key| run[key].clone()),
            expected.map(Value::from)
        );
    }
    let swell = answer("#/compare?ideal=x^7+y^6+z^5-1,x^4+y^3+z^2-1");
    let size = |order: &str| {
        swell["runs"]
            .as_array()
            .unwrap()
            .iter()
            .rfind(|run| run["order"] == order)
            .map(|run| (run["basis_size"].clone(), run["finished"].clone()))
    };
    assert_eq!(
        [size("grevlex"), size("lex")],
        [Some((json!(4), json!(true))), Some((json!(9), json!(true)))]
    );
}

#[test]
fn conventions_change_the_lines_as_they_say() {
    let first_pair = |conventions: &str| {
        answer(&format!(
            "#/steps?ideal=2x^2-y,3xy-1&order=lex&conventions={conventions}"
        ))
    };
    // y·g1 − x·g2, with the factors 1/2 and 1/3, or 3 and 2, or 1 and 2/3.
    for (conventions, s) in [
        ("standard", "1/3*x - 1/2*y^2"),
        ("cross", "2*x - 3*y^2"),
        ("first", "2/3*x - y^2"),
    ] {
        assert_eq!(first_pair(conventions)["pairs"][0]["s"], s);
    }
    assert_eq!(first_pair("cross,raw")["elements"][2], "2*x - 3*y^2");
    assert!(
        narration_of("#/steps?ideal=2x^2-y,3xy-1&conventions=swap")
            .contains("The leading terms x^2 and x*y have least common multiple")
    );
}

#[test]
fn every_tool_can_be_reached_narrated_drawn_and_saved() {
    for text in ["x^2 - y, xy - 1", "x, y, 1", "0*x*y"] {
        let origin = problem(text, "order=elim(1)&step=1");
        for &tool in tools::ALL {
            let has_parameter = matches!(tool.name, "values" | "cases");
            let origin = if has_parameter {
                origin.clone().with(Key::Params, "y")
            } else {
                origin.clone()
            };
            let carried: Problem = tools::switch_tool(&origin, &read(&origin).unwrap(), tool);
            assert_eq!(
                file::read(file::write(&carried, CATALOG).as_bytes(), CATALOG)
                    .unwrap()
                    .problem,
                carried
            );
            let trace = solve(&carried);
            for cursor in every_sub_step(&trace) {
                assert!(
                    !tools::scene(&cursor, LayoutLimits::whole(40.0))
                        .title
                        .is_empty()
                );
                assert!(
                    !tools::figure(&cursor, &tools::view(&carried, &trace.setup.variables))
                        .description
                        .is_empty()
                );
            }
            assert!(
                trace.is_complete()
                    && Format::ALL
                        .iter()
                        .all(|format| format.write(&carried, &trace).count() > 0
                            || tool.name == "basis")
            );
        }
    }
}

#[test]
fn every_tool_has_a_name_of_its_own_and_opens_on_an_example_that_it_can_answer() {
    assert_eq!(tools::ALL[0].name, problem::DEFAULT_TOOL);
    for tool in tools::ALL {
        assert_eq!(tools::info(tool.name).label, tool.label);
        assert!(tool.inputs.iter().all(|input| tool.offers(input.key)));
        let trace = solve(&tools::gallery::opening(tool));
        assert!(
            trace.is_complete() && trace.setup.notes.is_empty(),
            "{}",
            tool.name
        );
        for cursor in every_sub_step(&trace) {
            let limits = LayoutLimits::screen(40.0, 8, document::Detail::PAGE);
            for part in tools::scene(&cursor, limits).parts {
                for block in part.blocks {
                    if let Block::Offer(_, offer) = block {
                        assert!(CATALOG.find(&offer.tool).is_some(), "{offer:?}");
                    }
                }
            }
        }
    }
}
