//! The letters of the narration give way to the user's variables.

use std::collections::BTreeMap;

use problem::{Key, Problem};
use serde_json::Value;
use tools::LayoutLimits;

use crate::support::*;

/// How often each name's letters stand in the formulas of `value`.
fn count_letters(value: &Value, counts: &mut BTreeMap<String, usize>) {
    let mut count = |name: &Value| {
        let letters = name.as_str().unwrap().trim_end_matches(char::is_numeric);
        *counts.entry(letters.to_owned()).or_default() += 1;
    };
    match value {
        Value::Object(node) => {
            for kind in ["Name", "Upright", "Bold"] {
                node.get(kind).into_iter().for_each(&mut count);
            }
            if let Some(Value::Array(powers)) = node.get("Monomial") {
                for power in powers {
                    count(&power[0]);
                }
            }
            for child in node.values() {
                count_letters(child, counts);
            }
        }
        Value::Array(items) => {
            for item in items {
                count_letters(item, counts);
            }
        }
        _ => {}
    }
}

fn letters_in_steps(problem: &Problem) -> BTreeMap<String, usize> {
    let trace = solve(problem);
    let notation = trace.setup.notation(document::Detail::WHOLE);
    let subject = tools::solution::subject(&trace.setup, &notation, 9);
    let mut counts = BTreeMap::new();
    count_letters(&serde_json::json!(subject), &mut counts);
    for cursor in every_sub_step(&trace) {
        // So wide that the width of a letter changes no layout.
        let scene = tools::scene(&cursor, LayoutLimits::whole(1000.0));
        let shown = serde_json::json!([scene.title, scene.lead, tools::question(&cursor)]);
        count_letters(&shown, &mut counts);
        count_letters(&serde_json::json!(scene.parts), &mut counts);
    }
    counts
}

/// The problem with `letter` in place of the variable x.
fn renamed(problem: &Problem, letter: &str) -> Problem {
    let mut renamed = problem.clone();
    for key in [Key::Vars, Key::Ideal, Key::F, Key::Other, Key::Map] {
        renamed.set(key, problem.get(key).replace('x', letter));
    }
    renamed
}

/// If a letter of the narration also stood for the variable, it would occur more often than x did.
fn assert_no_clash(problem: &Problem, count: impl Fn(&Problem) -> BTreeMap<String, usize>) {
    let plain = count(problem);
    for letter in plain.keys() {
        if !["x", "y", "z", "X", "Y"].contains(&letter.as_str()) {
            let counts = count(&renamed(problem, letter));
            assert_eq!(counts[letter], plain["x"], "{letter} in {problem:?}");
        }
    }
}

#[test]
fn no_tool_uses_the_letter_of_a_variable() {
    let settings = "vars=x,y&f=x*y%2By^2&other=x,y^2&map=x%2By^2,y&to=X,Y";
    for tool in tools::ALL {
        let mut problem = problem("x^2 + y, x*y - 1", settings).in_tool(tool.name);
        if tool.conditions == tools::Conditions::ByTheTool {
            problem = under(&problem, "params=z&ideal=x^2%2Bz*y,x*y-1");
        }
        let operations = [
            "compare",
            "sum",
            "product",
            "intersect",
            "quotient",
            "saturate",
        ];
        let count = if tool.offers(Key::Op) {
            operations.len()
        } else {
            1
        };
        for operation in &operations[..count] {
            let mut problem = problem.clone().with(Key::Op, *operation);
            if *operation == "saturate" {
                // Two generators bring in t1 and t2, which are variables and differ from t.
                problem.set(Key::Other, "x*y^2");
            }
            assert_no_clash(&problem, letters_in_steps);
        }
    }
}

#[test]
fn a_letter_is_doubled_when_all_its_choices_are_taken() {
    let notation = read(&problem("f + F + P", "vars=f,F,P"))
        .unwrap()
        .notation(document::Detail::PAGE);
    assert_eq!(notation.input(0).text(), "ff1");
}
