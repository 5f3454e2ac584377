//! Seeded properties of reading and writing.

use algebra::Budget;
use document::Detail;
use problem::{Key, Problem, file, link};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use tools::{CATALOG, LayoutLimits};

use crate::support::*;

const NAMES: [&str; 10] = ["x", "y", "e", "x1", "x12", "alpha", "xy", "a_1_2", "f", "I"];
const PIECES: &str = r#"x y z e f1 g I 0 1 2 10 0.5 0,5 1e3 + - * / ^ ** = == := ( ) [ ] { } < > ⟨ ⟩ , ; : . .. _ ² ₁ ½ α 𝑥 − \frac \left \right \\ & $ # -- // (* *) " ' ideal ring QQ GF sin symbols groebner"#;

fn polynomial_text(names: Vec<&'static str>) -> impl Strategy<Value = String> {
    let term = (
        -40..40,
        select(vec![1, 1, 2, 3, 1000]),
        prop::collection::vec(0..3u32, names.len()),
    );
    let write = move |(above, below, exponents): (i32, i32, Vec<u32>)| {
        let factors: String = names
            .iter()
            .zip(exponents)
            .map(|(name, exponent)| format!("*{name}^{exponent}"))
            .collect();
        format!("({above}/{below}){factors}")
    };
    prop::collection::vec(term.prop_map(write), 1..4).prop_map(|terms| terms.join(" + "))
}

fn system(most_variables: usize) -> impl Strategy<Value = Problem> {
    let names = prop::sample::subsequence(NAMES.to_vec(), 1..=most_variables).prop_shuffle();
    let settings = (
        select(vec!["lex", "grlex", "grevlex"]),
        select(vec!["QQ", "GF(7)", "GF(32003)"]),
    );
    (names, settings).prop_flat_map(|(names, (order, field))| {
        let settings = format!("vars={}&order={order}&field={field}", names.join(","));
        prop::collection::vec(polynomial_text(names), 1..4)
            .prop_map(move |list| problem(&list.join(", "), &settings))
    })
}

fn noise() -> impl Strategy<Value = String> {
    let piece = select(
        PIECES
            .split(' ')
            .chain([" ", " ", "\n"])
            .collect::<Vec<_>>(),
    );
    prop_oneof![4 => prop::collection::vec(piece, 0..14).prop_map(|pieces| pieces.concat()), 1 => any::<String>()]
}

fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(1965),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn printing_then_reading_is_the_identity(problem in system(5)) {
        let setup = read(&problem).unwrap();
        let notation = setup.notation(Detail::WHOLE);
        // TeX writes products without a sign, so there the variable xy hides x times y.
        let is_clear = !setup.variables.contains(&"xy".to_owned());
        let as_tex: Vec<String> = setup.generators.iter().filter(|_| is_clear).map(|f| notation.polynomial(f).tex()).collect();
        for printed in [written(&setup), as_tex.join(r" \\ ")].into_iter().filter(|printed| !printed.is_empty()) {
            prop_assert_eq!(&read(&problem.clone().with(Key::Ideal, &printed)).unwrap().generators, &setup.generators, "{}", printed);
        }
    }

    #[test]
    fn a_problem_survives_its_link(tool in select(tools::ALL), settings in prop::collection::vec((select(Key::ALL), noise()), 0..6), step in 0..99u32) {
        let problem = settings.into_iter().fold(Problem::new(tool.name), |problem, (key, value)| problem.with(key, value));
        let problem = problem.with(Key::Step, step.to_string());
        prop_assert_eq!(link::read(&link::write(&problem, CATALOG), CATALOG), (problem, Vec::new()));
    }

    #[test]
    fn a_problem_survives_its_file(problem in system(5), title in "[A-Z][a-z:<>]{0,9}") {
        let problem = problem.with(Key::Title, title);
        prop_assert_eq!(file::read(file::write(&problem, CATALOG).as_bytes(), CATALOG).unwrap().problem, problem);
    }
}

proptest! {
    #![proptest_config(config(20_000))]

    #[test]
    fn any_text_is_read_or_refused_at_a_place_in_it(text in noise(), vars in select(vec!["", "", "x,y,z", "e,x1"])) {
        let typed = Problem::default().with(Key::Ideal, &text).with(Key::Vars, vars);
        match read(&typed) {
            Err(error) => prop_assert!(error.span.is_none_or(|span| typed.get(error.key).get(span).is_some())),
            // A link spells out the variables, which must not change the reading.
            Ok(setup) => prop_assert_eq!(read(&setup.pin(&typed)).map(|again| again.generators), Ok(setup.generators)),
        }
        prop_assert!(link::write(&link::read(&text, CATALOG).0, CATALOG).starts_with("#/"));
    }
}

proptest! {
    #![proptest_config(config(60))]

    #[test]
    fn every_sub_step_can_be_narrated_and_drawn(problem in system(4), variant in select(VARIANTS.to_vec())) {
        let problem = under(&problem, variant);
        let trace = tools::compute(&problem, Budget { work: 150_000, bytes: u64::MAX }).unwrap().0.into();
        for cursor in every_sub_step(&trace) {
            let scene = tools::scene(&cursor, LayoutLimits::screen(26.0, 4, Detail::BRIEF));
            prop_assert!(!scene.title.is_empty() && !scene.lead.is_empty());
            let figure = tools::figure(&cursor, &tools::view(&problem, &trace.setup.variables));
            prop_assert!(figure.shapes.iter().all(|shape| !shape.outline.path().contains(['N', 'i'])), "a coordinate is not finite");
        }
    }
}
