//! Links that releases have written keep their meaning, however the narration is worded.
//! Add to the fixture; never change what is there.

mod support;

use serde_json::Value;
use support::staircase;

const MEANINGS: &str = include_str!("../../../tests/fixtures/frozen/meanings-v1.json");

fn frozen_links() -> Vec<Value> {
    serde_json::from_str(MEANINGS).unwrap()
}

fn open(frozen: &Value, format: &str) -> String {
    let link = frozen["link"].as_str().unwrap();
    staircase(&["open", link, "--format", format])
}

struct Step {
    label: String,
    text: String,
}

/// A step begins with its label in brackets, at the start of a line.
fn steps(narration: &str) -> Vec<Step> {
    let mut steps = Vec::new();
    for piece in format!("\n{narration}").split("\n[").skip(1) {
        let (label, text) = piece.split_once(']').unwrap();
        steps.push(Step {
            label: label.to_owned(),
            text: text.to_owned(),
        });
    }
    steps
}

#[test]
fn a_link_keeps_its_tool_and_its_step() {
    for frozen in frozen_links() {
        let link = open(&frozen, "link");
        let (page, _) = link.split_once('?').unwrap();
        let (_, step) = link.trim_end().rsplit_once("&step=").unwrap();
        assert_eq!(page.trim_start_matches("#/"), frozen["tool"], "{link}");
        assert_eq!(step, frozen["step"], "{link}");
    }
}

/// An answer may gain keys, so only those in the fixture are compared.
#[test]
fn a_link_keeps_its_answer() {
    for frozen in frozen_links() {
        let answer: Value = serde_json::from_str(&open(&frozen, "json")).unwrap();
        for (key, expected) in frozen["answer"].as_object().unwrap() {
            assert_eq!(
                answer.get(key),
                Some(expected),
                "{key} of {}",
                frozen["link"]
            );
        }
    }
}

/// `steps` is empty for `basis`, whose text is the basis alone.
#[test]
fn a_link_keeps_the_number_and_labels_of_its_steps() {
    for frozen in frozen_links() {
        let steps = steps(&open(&frozen, "text"));
        let labels: Value = steps.into_iter().map(|step| step.label).collect();
        assert_eq!(labels, frozen["steps"], "{}", frozen["link"]);
    }
}

#[test]
fn a_step_keeps_its_formulas() {
    for frozen in frozen_links() {
        let Some(formulas) = frozen["formulas"].as_array() else {
            continue;
        };
        let steps = steps(&open(&frozen, "text"));
        let step = steps.iter().find(|step| step.label == frozen["step"]);
        let text = &step.unwrap().text;
        for formula in formulas {
            assert!(
                text.contains(formula.as_str().unwrap()),
                "{formula} in{text}"
            );
        }
    }
}
