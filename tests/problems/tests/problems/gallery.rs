//! Every example runs, and what its note promises happens.

use std::collections::BTreeSet;
use std::rc::Rc;

use document::glossary;
use document::glossary::ENTRIES;
use problem::{Key, Problem};
use tools::gallery::CHAPTERS;
use tools::{CATALOG, Event, LayoutLimits, Trace};

use crate::support::*;

fn run(name: &str) -> Rc<Trace> {
    solve(&examples().find(|(known, _)| *known == name).unwrap().1)
}

fn examples() -> impl Iterator<Item = (&'static str, Problem)> {
    CHAPTERS.iter().flat_map(|chapter| chapter.examples())
}

fn outcomes(name: &str) -> Vec<&'static str> {
    let outcome = |event: &Event| {
        if let Event::Pair { outcome, .. } = event {
            Some(outcome.name())
        } else {
            None
        }
    };
    run(name)
        .steps()
        .iter()
        .filter_map(|step| outcome(&step.event))
        .collect()
}

fn count(name: &str, wanted: &[&str]) -> usize {
    outcomes(name)
        .iter()
        .filter(|outcome| wanted.contains(outcome))
        .count()
}

fn basis(name: &str) -> Vec<String> {
    run(name)
        .conclusion()
        .unwrap()
        .basis
        .iter()
        .map(|g| g.text.clone())
        .collect()
}

#[test]
fn every_file_is_in_the_gallery() {
    let folder = std::fs::read_dir(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../../static/examples"
    ))
    .unwrap();
    let files: BTreeSet<String> = folder
        .map(|entry| entry.unwrap().file_name().into_string().unwrap())
        .collect();
    assert_eq!(
        files,
        examples().map(|(name, _)| format!("{name}.txt")).collect()
    );
}

#[test]
fn every_example_has_two_sentences_and_both_engines_agree_on_it() {
    for (name, mut example) in examples() {
        let (trace, note) = (solve(&example), example.get(Key::Note));
        assert!(
            !example.get(Key::Title).is_empty()
                && note.matches(". ").count() == 1
                && note.ends_with('.'),
            "{name}"
        );
        assert_eq!(trace.setup.notes, [], "{name}");
        assert!(trace.is_complete(), "{name}");
        if example.tool == "steps" {
            example.tool = "basis".to_owned();
            assert_eq!(solve(&example).conclusion(), trace.conclusion(), "{name}");
        }
    }
}

#[test]
fn the_notes_are_true() {
    assert_eq!(basis("gauss"), ["x - 1", "y - 2", "z - 3"]);
    // x⁵ + x⁴ + 1 = (x² + x + 1)(x³ − x + 1) and x⁴ + x² + 1 = (x² + x + 1)(x² − x + 1).
    assert_eq!(basis("euclid"), ["x^2 + x + 1"]);
    assert_eq!(basis("two-cubics"), ["x^2", "x*y", "y^2 - 1/2*x"]);
    assert_eq!(
        run("twisted-cubic-lex")
            .elements
            .last()
            .unwrap()
            .listed
            .text,
        "y^3 - z^2"
    );
    assert_eq!(
        basis("twisted-cubic-grevlex"),
        ["x^2 - y", "x*y - z", "y^2 - x*z"]
    );
    assert_eq!(outcomes("already-a-basis"), ["zero"; 3]);
    assert_eq!(basis("no-solution"), ["1"]);
    assert_eq!(
        run("finite-field").conclusion().unwrap().standard,
        Some(4u8.into())
    );
    assert_eq!(
        (count("coprime", &["coprime"]), outcomes("coprime").len()),
        (6, 15)
    );
    assert_eq!(outcomes("chain")[2], "chain");
    assert_eq!(
        [
            count("gebauer-moeller", &["added", "zero"]),
            count("two-curves", &["added", "zero"])
        ],
        [7, 21]
    );
    assert_eq!(
        (count("minors", &["added"]), outcomes("minors").len()),
        (0, 36)
    );
    assert_eq!(outcomes("not-a-basis"), ["zero", "zero", "fails"]);
    assert_eq!(outcomes("nilpotent"), ["coprime"; 3]);

    let trace = run("minimal-and-reduced");
    let tidying: Vec<&Event> = trace
        .steps()
        .iter()
        .rev()
        .skip(1)
        .take(3)
        .map(|step| &step.event)
        .collect();
    let [
        Event::TailReduced { member, .. },
        Event::Monic { scaled },
        Event::Minimal { dropped },
    ] = tidying[..]
    else {
        panic!("{tidying:?}")
    };
    assert_eq!((dropped.len(), scaled.len(), scaled[0].0), (1, 1, *member));
}

#[test]
fn the_notes_on_the_other_tools_are_true() {
    for (name, phrase) in [
        ("membership", "Yes: f is in the ideal"),
        ("congruence", "are congruent"),
        ("medians", "Yes: f is in the ideal"),
        ("radical", "least power in the ideal is f^3"),
        ("circle-and-hyperbola", "There are 4 solutions"),
        ("colouring", "There are 2 solutions"),
        ("quotient-ring", "dimension 4"),
        ("hilbert", "3*s + 1"),
        ("shadow", "z^4 + 4*y^2 - 4*z^2"),
        ("saturation", "y^3 - x"),
        ("twenty-one", "21 solutions"),
        ("eigenvalues", "There are 3 cases"),
        ("sylvester", "Res(f1, f2) = 0"),
        ("resultant", "(y - 1)^2*(y + 2)^2"),
        ("signatures", "none gave zero"),
        ("curve-and-axis", "has 2 components"),
        ("embedded-point", "1 component and 1 embedded one"),
        ("adjacent-minors", "has 2 components"),
        ("sphere", "10 real critical points"),
        // Newton's identity, and 117 = 4·25 + 10 + 5 + 2.
        ("symmetric", "a^3 - 3*a*b + 3*c"),
        ("making-change", "p^2*n*d*q^4"),
    ] {
        let said = narration_of(&problem::link::write(
            &examples().find(|(known, _)| *known == name).unwrap().1,
            CATALOG,
        ));
        assert!(said.contains(phrase), "{name}: {said}");
    }
}

#[test]
fn the_longest_term_is_found_and_only_whole_words() {
    let words = "Leading monomials of the leading-term ideal, determined in grlex.";
    let found: Vec<_> = glossary::find(words)
        .into_iter()
        .map(|(range, entry)| (&words[range], entry.name()))
        .collect();
    assert_eq!(
        found,
        [
            ("Leading monomials", "leading monomial"),
            ("leading-term ideal", "leading-term ideal"),
            ("grlex", "grlex")
        ]
    );
}

#[test]
fn the_narration_of_the_gallery_reaches_the_glossary() {
    let mut unused: BTreeSet<&str> = ENTRIES.iter().map(|entry| entry.name()).collect();
    for (_, example) in examples().filter(|(_, example)| example.tool != "compare") {
        for cursor in every_sub_step(&solve(&example)) {
            let scene = tools::scene(&cursor, LayoutLimits::whole(40.0));
            let said = scene.parts.iter().fold(
                scene.lead.text() + " " + &scene.announcement().text(),
                |said, part| said + " " + &part.heading,
            );
            for (_, entry) in glossary::find(&said) {
                unused.remove(entry.name());
            }
        }
    }
    // These belong to the other panes, or to settings that no example has.
    let elsewhere = BTreeSet::from([
        "corner",
        "field",
        "leading-term ideal",
        "monomial",
        "monomial order",
        "sugar",
        "total degree",
        "weighted degree",
    ]);
    assert!(unused.is_subset(&elsewhere), "{unused:?}");
}
