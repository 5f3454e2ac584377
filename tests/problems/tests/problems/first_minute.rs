//! What a bare address opens on.

use document::glossary;
use tools::{LeadIdeal, first_minute, gallery};

use crate::support::*;

#[test]
fn the_first_run_is_short_and_its_staircase_closes_in() {
    let trace = solve(&gallery::opening(tools::ALL[0]));
    let presses = every_sub_step(&trace).count() - 1;
    assert!(presses <= 40, "{presses}");

    let notation = trace.setup.notation(document::Detail::PAGE);
    let mut ideals: Vec<String> = every_sub_step(&trace)
        .map(|cursor| LeadIdeal::of(&cursor).generators(&notation).text())
        .collect();
    ideals.dedup();
    assert_eq!(ideals, ["<x^2, x*y>", "<x>", "<x, y^4>"]);
}

#[test]
fn it_opens_without_a_technical_term() {
    let problem = gallery::opening(tools::ALL[0]);
    let start = cursor(&solve(&problem), "0");
    assert!(first_minute::is_shown(&start, &problem));
    let scene = first_minute::opening(&start);
    let mut words = format!("{} {}", scene.title.text(), scene.lead.text());
    for block in scene.parts.iter().flat_map(|part| &part.blocks) {
        if let document::Block::Text(sentence) = block {
            words += &format!(" {}", sentence.text());
        }
    }
    assert!(words.contains("simpler ones with the same solutions"));
    assert_eq!(glossary::find(&words), []);
}

#[test]
fn it_ends_at_the_points_on_both_curves() {
    let problem = gallery::opening(tools::ALL[0]);
    let end = cursor(&solve(&problem), "end");
    let answer = solve(&first_minute::problem_of_points(&end, &problem));
    let points = first_minute::points_in(&answer);
    assert_eq!(points.len(), 4);
    for [x, y, _] in points {
        assert!((x * x + y * y - 5.0).abs() < 1e-9 && (x * y - 2.0).abs() < 1e-9);
    }
}
