//! Texts of every dialect, from tests/fixtures/dialects.txt, and the rules that hold for all of them.

use problem::{Key, Problem, file};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;
use tools::{CATALOG, Setup, names};

use crate::support::*;

struct Case {
    text: &'static str,
    expected: &'static str,
}

fn cases() -> Vec<Case> {
    let fixture = include_str!("../../../fixtures/dialects.txt");
    let cases = fixture.split("\n====\n").skip(1).map(|case| {
        let (text, expected) = case.trim_end().rsplit_once("\n=> ").unwrap();
        Case { text, expected }
    });
    cases.collect()
}

fn readable_texts() -> Vec<&'static str> {
    let readable = cases()
        .into_iter()
        .filter(|case| !case.expected.starts_with("error"));
    readable.map(|case| case.text).collect()
}

/// In the tool that can take it.
fn pasted(text: &str) -> Problem {
    in_fitting_tool(Problem::default().with(Key::Ideal, text))
}

fn in_fitting_tool(problem: Problem) -> Problem {
    match read(&problem) {
        Err(error) if error.message.contains("asks to eliminate") => {
            problem.in_tool(names::ELIMINATE)
        }
        _ => problem,
    }
}

fn mathematics(setup: &Setup) -> String {
    let pinned = setup.pin(&Problem::default());
    let mut ring = [Key::Vars, Key::Order, Key::Field]
        .map(|key| pinned.get(key))
        .join(" ");
    for key in [Key::Params, Key::Drop]
        .into_iter()
        .filter(|&key| pinned.has(key))
    {
        ring += &format!(" {}={}", key.name(), pinned.get(key));
    }
    format!("{} | {ring}", written(setup))
}

fn summary(problem: &Problem) -> String {
    match read(problem) {
        Ok(setup) => format!("{} | {}", setup.dialect.name(), mathematics(&setup)),
        Err(error) => format!("error: {error}"),
    }
}

#[test]
fn each_text_is_read_or_refused_as_the_fixture_says() {
    let mut wrong = String::new();
    for Case { text, expected } in cases() {
        let found = summary(&pasted(text));
        let is_right = match expected.strip_prefix("error: ") {
            Some(words) => found.starts_with("error: ") && found.contains(words),
            None => found == expected,
        };
        if !is_right {
            wrong += &format!("\n{text}\n  expected {expected}\n  found    {found}\n");
        }
    }
    assert!(wrong.is_empty(), "{wrong}");
}

#[test]
fn a_text_means_the_same_as_a_file_as_a_link_and_with_other_line_ends() {
    let mut wrong = String::new();
    for text in readable_texts() {
        let problem = pasted(text);
        let Ok(setup) = read(&problem) else { continue };
        let as_file =
            |text: &str| in_fitting_tool(file::read(text.as_bytes(), CATALOG).unwrap().problem);
        let pinned = setup.pin(&problem);
        for (way, other) in [
            ("file", as_file(text)),
            ("saved file", as_file(&file::write(&pinned, CATALOG))),
            ("link", pinned),
            (
                "Windows",
                pasted(&format!("\u{feff}{}\r\n", text.replace('\n', "\r\n"))),
            ),
        ] {
            let found = read(&other).map(|setup| mathematics(&setup));
            if found.as_ref() != Ok(&mathematics(&setup)) {
                wrong += &format!("\n{text}\n  as a {way}: {found:?}\n");
            }
        }
    }
    assert!(wrong.is_empty(), "{wrong}");
}

#[test]
fn the_stepper_alone_takes_only_what_it_reads_as_the_engine_does() {
    for Case { text, .. } in cases() {
        let problem = Problem::default().with(Key::Ideal, text);
        if tools::is_for_stepper(&problem) {
            let first = std::cell::OnceCell::new();
            tools::answer_in_stepper(&problem, None, &|update| _ = first.set(update));
            let expected = std::cell::OnceCell::new();
            tools::answer(&problem, None, &|update| _ = expected.set(update));
            assert!(first == expected, "{text}");
        }
    }
}

#[test]
fn a_sheet_says_which_variables_to_eliminate() {
    for request in ["Eliminate $z$.", r"Compute $I \cap \mathbb{Q}[x,y]$."] {
        let text = format!(r"Let $I = \langle x - z^2, y - z^3 \rangle$. {request}");
        let eliminating = pasted(&text).in_tool(names::ELIMINATE);
        assert!(summary(&eliminating).ends_with("drop=z"), "{text}");
        let notes = read(&pasted(&text)).unwrap().notes;
        assert!(
            notes
                .iter()
                .any(|note| note.message.contains("eliminate z"))
        );
    }
}

#[test]
fn the_user_can_choose_another_dialect() {
    let text = "2\nx*y - 1;\nx + y;";
    assert_eq!(
        summary(&pasted(text)),
        "phcpack | x*y - 1, x + y | x,y grevlex QQ"
    );
    let typed = pasted(text).with(Key::Dialect, "typed");
    assert_eq!(
        summary(&typed),
        "typed | 2, x*y - 1, x + y | x,y grevlex QQ"
    );
    let code = pasted("ab - 1").with(Key::Dialect, "sympy");
    assert_eq!(summary(&code), "sympy | ab - 1 | ab grevlex QQ");
}

#[test]
fn a_refusal_offers_its_ways_on() {
    for (text, settings, label, tool, expected) in [
        (
            "x/k - y",
            "",
            "Make “k” a parameter",
            "steps",
            "1/k*x - y | x,y grevlex QQ params=k",
        ),
        (
            "a*x - k",
            "vars=x&params=a",
            "Make “k” a parameter",
            "steps",
            "a*x - k | x grevlex QQ params=a,k",
        ),
        (
            "t = 1/x, x + 2",
            "",
            "Clear the denominators, and add w",
            "steps",
            "t*x - 1, x + 2, w*x - 1 | w,t,x grevlex QQ",
        ),
        (
            "x = 1/t, y = t/(t + 1)",
            "",
            "It is a map",
            "image",
            " | t grevlex QQ",
        ),
        (
            "Eliminate[{x == t, y == t^2}, t]",
            "",
            "Eliminate t",
            "eliminate",
            "-t + x, -t^2 + y | t,x,y grevlex QQ drop=t",
        ),
    ] {
        let typed = problem(text, settings);
        let fixes = read(&typed).unwrap_err().fixes;
        let fix = fixes.iter().find(|fix| fix.label.starts_with(label));
        let fixed = typed.fixed(fix.unwrap_or_else(|| panic!("{text}: {fixes:?}")));
        assert_eq!(
            (
                fixed.tool.as_str(),
                mathematics(&read(&fixed).unwrap()).as_str()
            ),
            (tool, expected)
        );
    }
}

#[test]
fn equations_with_denominators_become_the_map_that_they_state() {
    // The circle, by stereographic projection.
    let typed = pasted("x = (1 - t^2)/(1 + t^2), y = 2t/(1 + t^2)");
    let fix = read(&typed).unwrap_err().fixes.pop().unwrap();
    let link = problem::link::write(&typed.fixed(&fix), CATALOG);
    assert_eq!(answer(&link)["basis"], serde_json::json!(["x^2 + y^2 - 1"]));
}

#[test]
fn advice_proposes_no_letter_that_is_in_use() {
    for (text, settings, advice) in [
        ("s - sqrt(x)", "", "r^2 - "),
        ("x - sqrt(x)", "vars=x,s,r", "w^2 - "),
        ("t - 1/x", "", "w*f - 1"),
        ("c + s*sin(x)", "", "u^2 + v^2 - 1"),
    ] {
        let message = read(&problem(text, settings)).unwrap_err().message;
        assert!(message.contains(advice), "{text}: {message}");
    }
}

/// Things that no text has, so that each can be looked for afterwards.
const INTRUDERS: &[&str] = &[
    " quux ",
    "\nquux\n",
    ", quux",
    " + quux",
    "\nquux(7919)\n",
    ", quux=7919",
    " # quux\n",
    " 7919 ",
    "\n7919\n",
    ", 7919",
    ";quux;",
    " -- quux\n",
    " $quux$ ",
    "\nquux = 7919;\n",
];

/// The one rule. Whatever is put anywhere into a text changes its mathematics, is shown as passed
/// over, or has the text refused.
#[test]
fn no_piece_of_a_text_is_lost_in_silence() {
    let mut lost = Vec::new();
    // In these, more mathematics need not change the generators.
    let is_insensitive = |text: &str| {
        ["∩", "\\cap", "intersect", "L[1]"]
            .iter()
            .any(|sign| text.contains(sign))
    };
    for text in readable_texts()
        .into_iter()
        .filter(|text| !is_insensitive(text))
    {
        let original = read(&pasted(text)).unwrap();
        let gaps = text
            .match_indices([' ', '\n', ')', ']', ';'])
            .map(|(at, _)| at);
        for gap in gaps
            .chain([0, text.len()])
            .filter(|&gap| !is_in_name(&text[gap..]))
        {
            for intruder in INTRUDERS {
                let changed = format!("{}{intruder}{}", &text[..gap], &text[gap..]);
                let mark = if intruder.contains("quux") {
                    "quux"
                } else {
                    "7919"
                };
                if read(&pasted(&changed)).is_ok_and(|setup| !accounts_for(&setup, &original, mark))
                {
                    lost.push(changed);
                }
            }
        }
    }
    assert!(
        lost.is_empty(),
        "{} texts, such as {:#?}",
        lost.len(),
        &lost[..lost.len().min(70)]
    );
}

/// Whether this is the rest of the left side of a definition. Another name changes no mathematics.
fn is_in_name(rest: &str) -> bool {
    let (left, _) = rest.split_once(['=', '\n', ';']).unwrap_or_default();
    let names = left.trim_end_matches(':').split([',', '(', ')']);
    rest[left.len()..].starts_with('=')
        && !left.contains(['^', '+', '-', '*', '{', '\''])
        && names.count() <= 7
}

fn accounts_for(setup: &Setup, original: &Setup, mark: &str) -> bool {
    mathematics(setup) != mathematics(original)
        || setup.zeros != original.zeros
        || setup.passed_over.iter().any(|piece| piece.contains(mark))
        || setup.notes.iter().any(|note| note.message.contains(mark))
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 10_000,
        rng_seed: RngSeed::Fixed(1899),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_text_with_a_piece_cut_out_is_read_or_refused_at_a_place_in_it(text in select(readable_texts()), place: Index, length in 1..12_usize) {
        let mut characters: Vec<char> = text.chars().collect();
        let start = place.index(characters.len());
        characters.drain(start..characters.len().min(start + length));
        let problem = pasted(&String::from_iter(characters));
        match read(&problem) {
            Err(error) => prop_assert!(error.span.is_none_or(|span| problem.get(error.key).get(span).is_some())),
            Ok(setup) => prop_assert_eq!(read(&setup.pin(&problem)).map(|again| mathematics(&again)), Ok(mathematics(&setup)), "{}", problem.get(Key::Ideal)),
        }
    }
}
