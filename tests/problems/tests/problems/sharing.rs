//! Packed links, playlists and exports.

use export::share::{Host, qr_code};
use export::{Format, svg};
use problem::link::Page;
use problem::{Key, Playlist, Problem, file, link};
use tools::CATALOG;
use tools::gallery::CHAPTERS;

use crate::support::*;

fn long_problem() -> Problem {
    problem(
        &(1..200)
            .map(|k| format!("x^{k} - {k}*y"))
            .collect::<Vec<_>>()
            .join(", "),
        "order=lex&mode=present&step=2",
    )
}

#[test]
fn a_long_link_is_packed_and_keeps_its_view_readable() {
    let written = link::write(&long_problem(), CATALOG);
    assert!(written.len() < long_problem().get(Key::Ideal).len() / 2);
    assert!(
        written.starts_with("#/steps?v=1&z=")
            && written.ends_with("&mode=present&step=2")
            && !written.contains('_')
    );
    assert_eq!(link::read(&written, CATALOG), (long_problem(), Vec::new()));
}

#[test]
fn a_damaged_packed_link_gives_what_it_can_and_says_so() {
    let written = link::write(&long_problem(), CATALOG);
    let (recovered, notes) = link::read(&written[..written.len() / 2], CATALOG);
    assert!(
        recovered
            .get(Key::Ideal)
            .starts_with("x^1 - 1*y, x^2 - 2*y")
            && notes[0].message.contains("damaged")
    );
    for place in (14..written.find("&mode").unwrap() - 1).step_by(7) {
        let mut changed = written.clone();
        changed.replace_range(
            place..=place,
            if &written[place..=place] == "A" {
                "B"
            } else {
                "A"
            },
        );
        // A change to an unused part of the code table alters nothing.
        let (problem, notes) = link::read(&changed, CATALOG);
        assert!(!notes.is_empty() || problem == long_problem(), "{place}");
    }
}

#[test]
fn a_packed_link_cannot_unpack_past_the_limit() {
    let bomb = link::write(
        &Problem::default().with(Key::Ideal, "x".repeat(7_000_000)),
        CATALOG,
    );
    let (problem, notes) = link::read(&bomb, CATALOG);
    assert!(
        bomb.len() < 20_000
            && problem.get(Key::Ideal).is_empty()
            && notes[0].message.contains("limit")
    );
}

#[test]
fn a_playlist_survives_its_file_and_its_link() {
    let mut problems: Vec<Problem> = CHAPTERS
        .iter()
        .flat_map(|chapter| chapter.examples())
        .map(|(_, example)| example)
        .collect();
    problems[0].tool = "basis".to_owned();
    let playlist = Playlist {
        name: "Week 3: <b>".into(),
        problems,
    };
    let from_file = file::read(
        playlist.write(CATALOG).replace('\n', "\r\n").as_bytes(),
        CATALOG,
    )
    .unwrap()
    .problem;
    let written = Page::Playlist.link(&from_file, CATALOG);
    let (from_link, notes) = link::read(&written, CATALOG);
    assert_eq!(
        (Playlist::of(&from_link, CATALOG), Page::of(&written), notes),
        (playlist.clone(), Some(Page::Playlist), Vec::new())
    );

    let second = Playlist::resolve(from_link.with(Key::Item, "2"), CATALOG);
    assert_eq!(
        (&second.alone(), playlist.place_of(&second)),
        (&playlist.problems[1], Some(1))
    );
}

#[test]
fn a_divider_inside_a_comment_does_not_split_a_problem() {
    let playlist = Playlist {
        name: String::new(),
        problems: vec![problem("x /*\n===\n*/ + y", "")],
    };
    let again = Playlist::of(
        &Problem::default().with(Key::Playlist, playlist.write(CATALOG)),
        CATALOG,
    );
    assert_eq!(
        again
            .problems
            .iter()
            .map(|problem| written(&read(problem).unwrap()))
            .collect::<Vec<_>>(),
        ["x + y"]
    );
}

#[test]
fn titles_and_notes_stay_text_in_every_format() {
    let typed = "<b>*a*</b> \\input{x} $ % \"\nquit;\u{2028}end \\";
    let problem = problem("x^2 - y, xy - 1", "")
        .with(Key::Title, typed)
        .with(Key::Note, typed);
    let trace = solve(&problem);
    let export = |format: Format| format.write(&problem, &trace).collect::<String>();
    for format in [Format::Latex, Format::Beamer] {
        assert_eq!(
            export(format)
                .matches(r#"{<}b{>}*a*{<}/b{>} \textbackslash{}input\{x\} \$ \% {"} quit; end \textbackslash{}"#)
                .count(),
            2
        );
    }
    assert_eq!(
        export(Format::Markdown)
            .matches(r#"\<b\>\*a\*\<\/b\> \\input\{x\} \$ \% \" quit\; end \\"#)
            .count(),
        2
    );
    for (format, mark) in [
        (Format::Macaulay2, "-- "),
        (Format::Singular, "// "),
        (Format::Sage, "# "),
        (Format::Sympy, "# "),
    ] {
        let script = export(format);
        let lines: Vec<&str> = script
            .lines()
            .filter(|line| line.contains("quit") || line.contains("input"))
            .collect();
        assert!(
            lines.len() == 2
                && lines
                    .iter()
                    .all(|line| line.starts_with(mark) && !line.ends_with('\\')),
            "{script}"
        );
    }
    let figure = tools::figure(
        &cursor(&trace, "end"),
        &tools::view(&problem, &trace.setup.variables),
    );
    let frames = Host::ALL.map(|host| host.snippet("https://example.org/", typed));
    for markup in frames.into_iter().chain([svg(&figure, typed, 1)]) {
        assert!(
            markup.contains(r"&lt;b&gt;*a*&lt;/b&gt; \input{x} $ % &quot; quit;")
                && !markup.contains("<b>")
        );
    }
}

#[test]
fn markdown_uses_none_of_our_macros() {
    let problem = problem("x^2 - y, xy - 1, x - 2", "");
    let markdown: String = Format::Markdown.write(&problem, &solve(&problem)).collect();
    assert!(
        markdown.contains(r"\begin{array}")
            && ![r"\el{", r"\lead", r"\allowbreak", r"\{"]
                .iter()
                .any(|ours| markdown.contains(ours))
    );
}

#[test]
fn a_qr_code_holds_up_to_the_standards_2953_bytes() {
    // Version 40 has 177 modules a side, and the border adds 8.
    assert_eq!(qr_code(&"a".repeat(2953)).map(|code| code.side), Some(185));
    assert!(qr_code(&"a".repeat(2954)).is_none());
}

#[test]
fn an_entry_with_nothing_that_could_be_written_is_no_problem() {
    for entry in ["playlist: b", "order: \u{1f}"] {
        assert_eq!(
            Playlist::of(
                &Problem::default().with(Key::Playlist, format!("playlist: a\n===\n{entry}")),
                CATALOG
            )
            .problems,
            []
        );
    }
}
