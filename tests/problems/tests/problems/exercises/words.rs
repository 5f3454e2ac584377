//! A lecturer's own words, and the formulas in them.

use document::{Piece, Sentence};
use export::worksheet;
use problem::{Key, Problem, file, link};
use tools::CATALOG;

use super::sheet_of;

fn formulas_in(text: &str) -> usize {
    let sentence = Sentence::typed(text);
    sentence
        .pieces()
        .iter()
        .filter(|piece| matches!(piece, Piece::Formula(_)))
        .count()
}

#[test]
fn known_mathematics_is_typeset() {
    for text in [
        r"$\langle x^2, y_{1} \rangle \cap J$",
        r"in $$\mathbb{Q}[x]$$.",
        r"$\frac{1}{2}\sqrt{I}$ for \$5",
        "$5 for $x$",
    ] {
        assert_eq!(formulas_in(text), 1, "{text}");
    }
}

#[test]
fn anything_else_stays_text() {
    let nested = format!("${}$", "{".repeat(5000));
    for text in [
        r"$\input{a}$",
        r"$x^{\write18{a}}$",
        r"$\href{a}{b}$",
        r"$\def\a{b}$",
        "<b>x</b>",
        "$5 or $6",
        "$x^{$",
        &nested,
    ] {
        assert_eq!(
            (formulas_in(text), Sentence::typed(text).text()),
            (0, text.to_owned())
        );
    }
}

#[test]
fn latex_gets_the_formulas_and_no_commands() {
    let note = r"note: $x^{12}$, $\input{a}$, $\text{\input{b}}$ and $^^5cinput$";
    let sheet = sheet_of(&format!(
        "version: 2\nworksheet: A\n{note}\n===\ntask: lead\n{note}"
    ));
    let latex = worksheet::latex(&sheet, &[]).unwrap();
    assert!(
        latex.matches("x^{12}").count() >= 2 && !latex.contains(r"\input") && !latex.contains("^^"),
        "{latex}"
    );
}

#[test]
fn a_note_of_version_1_stays_plain() {
    for (version, formulas) in [(1, 0), (2, 1)] {
        let linked = link::read(&format!("#/steps?v={version}&ideal=x&note=$x$"), CATALOG).0;
        let filed = file::read(
            format!("version: {version}\nnote: $x$\n\nx").as_bytes(),
            CATALOG,
        )
        .unwrap()
        .problem;
        let relinked = link::read(&link::write(&filed, CATALOG), CATALOG).0;
        let sheet = sheet_of(&format!(
            "version: {version}\nworksheet: A\nnote: $x$\n===\ntask: lead\nnote: $x$"
        ));
        let rewritten = sheet_of(&sheet.write(CATALOG));
        let problems: [&Problem; 5] = [
            &linked,
            &filed,
            &relinked,
            &sheet.questions[0],
            &rewritten.questions[0],
        ];
        let notes = problems.map(|problem| problem.get(Key::Note));
        for note in notes.into_iter().chain([&sheet.note[..], &rewritten.note]) {
            assert_eq!(formulas_in(note), formulas, "{note} of {notes:?}");
            assert_eq!(Sentence::typed(note).text(), ["$x$", "x"][formulas]);
        }
    }
}
