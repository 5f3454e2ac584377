//! Problem files and links as they arrive: re-encoded, cut off or mangled.

use problem::{Key, Position, file, link};
use tools::CATALOG;

use crate::support::*;

const FILE: &str = "Gröbner’s example\n\nORDER : lex\nVars: x, y\n\nx² – y\nxy - 1\n";

#[test]
fn every_encoding_and_line_end_gives_the_same_problem() {
    for end in ["\n", "\r\n", "\r"] {
        let text = FILE.replace('\n', end);
        let utf16 = |mark: &str, order: fn(u16) -> [u8; 2]| {
            format!("{mark}{text}")
                .encode_utf16()
                .flat_map(order)
                .collect::<Vec<u8>>()
        };
        let windows = text.chars().map(|c| match c {
            '’' => 0x92,
            '–' => 0x96,
            latin => latin as u8,
        });
        for bytes in [
            text.clone().into_bytes(),
            format!("\u{feff}{text}").into_bytes(),
            utf16("\u{feff}", u16::to_le_bytes),
            utf16("\u{feff}", u16::to_be_bytes),
            utf16("", u16::to_le_bytes),
            windows.collect(),
        ] {
            let problem = file::read(&bytes, CATALOG).unwrap().problem;
            assert_eq!(
                [Key::Title, Key::Order].map(|key| problem.get(key)),
                ["Gröbner’s example", "lex"]
            );
            assert_eq!(written(&read(&problem).unwrap()), "x^2 - y, x*y - 1");
        }
    }
}

#[test]
fn what_is_no_text_is_refused() {
    assert!(
        file::read(b"%PDF-1.7\n", CATALOG)
            .unwrap_err()
            .message
            .contains("not a plain text file")
    );
    assert!(
        file::read(&vec![b'x'; file::LARGEST_FILE + 1], CATALOG)
            .unwrap_err()
            .message
            .contains("limit")
    );
}

#[test]
fn a_hand_written_link_needs_no_escapes() {
    let (problem, notes) = link::read(
        "https://example.org/app/#/steps?ideal=x^2+y,x%5E3-z&order=lex&step=3.1",
        CATALOG,
    );
    assert_eq!((problem.get(Key::Ideal), notes.len()), ("x^2+y,x^3-z", 0));
    assert_eq!(
        Position::parse(problem.get(Key::Step)).unwrap().part,
        Some(1)
    );
}

#[test]
fn every_cut_of_a_written_link_is_noticed() {
    let whole = link::write(&problem("x² − y, x^3 - z", "order=lex&step=3"), CATALOG);
    for length in whole.find("v=1").unwrap() + 3..whole.len() {
        assert!(
            !link::read(&whole[..length], CATALOG).1.is_empty(),
            "{}",
            &whole[..length]
        );
    }
}

#[test]
fn a_link_survives_what_mail_does_to_it() {
    let original = problem("(x - 1)*y_2, x^3 - z", "order=lex&step=3");
    let whole = link::write(&original, CATALOG);
    assert!(!whole.contains(['(', ')', '*', '_', '^', ' ', '{', '\\']));
    let (start, rest) = whole.split_at(20);
    for mangled in [
        format!("<{whole}>"),
        format!("{whole})."),
        whole.replace('&', "&amp;"),
        format!("{start}\r\n{rest}"),
    ] {
        assert_eq!(
            link::read(&mangled, CATALOG),
            (original.clone(), Vec::new()),
            "{mangled}"
        );
    }
}

#[test]
fn unknown_keys_are_ignored_with_a_notice() {
    let (problem, notes) = link::read("#/steps?ideal=x&colour=red", CATALOG);
    assert_eq!(problem.get(Key::Ideal), "x");
    assert!(notes[0].message.contains("colour"));
}
