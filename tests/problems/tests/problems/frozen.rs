//! Links and files as releases have written them. Add to the fixtures; never change what is there.

use problem::{Key, Playlist, file, link};
use tools::{CATALOG, LayoutLimits};

use crate::support::*;

#[test]
fn frozen_links_show_their_steps() {
    let fixture: serde_json::Value =
        serde_json::from_str(include_str!("../../../fixtures/frozen/links.json")).unwrap();
    for case in fixture.as_array().unwrap() {
        let (problem, notes) = link::read(case["link"].as_str().unwrap(), CATALOG);
        assert_eq!(notes, [], "{case}");
        let problem = Playlist::resolve(problem, CATALOG);
        let cursor = cursor(&solve(&problem), problem.get(Key::Step));
        let pair = cursor.pair().map(|pair| [pair.i + 1, pair.j + 1]);
        let basis: Vec<String> = cursor
            .entries()
            .iter()
            .map(|member| member.listed.text.clone())
            .collect();
        assert_eq!(
            (&serde_json::json!(pair), &serde_json::json!(basis)),
            (&case["pair"], &case["basis"]),
            "{case}"
        );
        assert_eq!(
            tools::scene(&cursor, LayoutLimits::whole(40.0)).parts.len(),
            case["parts"],
            "{case}"
        );
    }
}

#[test]
fn a_version_1_file_opens_whole() {
    let file = file::read(
        include_bytes!("../../../fixtures/frozen/problem-v1.txt"),
        CATALOG,
    )
    .unwrap();
    let settings = "vars=y,x&order=grlex&field=GF(7)&strategy=manual&criteria=chain&autoreduce=no&picks=1-2&title=Week 3: <b>&note=Watch y.&step=1.2";
    assert_eq!(
        (file.problem, file.notes),
        (problem("x^2 - y\nxy = 1", settings), Vec::new())
    );
}

#[test]
fn a_version_1_playlist_opens_whole() {
    let file = file::read(
        include_bytes!("../../../fixtures/frozen/playlist-v1.txt"),
        CATALOG,
    )
    .unwrap();
    let problems = vec![
        problem("x^2 - y\nx^3 - z", "order=lex&title=Cubic&note=Watch z."),
        problem("x - 6, y", "#/basis?field=GF(5)&title=A point"),
    ];
    assert_eq!(
        Playlist::of(&file.problem, CATALOG),
        Playlist {
            name: "Week 3".into(),
            problems
        }
    );
}

/// Each line is a link, then the title that its step once had. Titles may be reworded, so the
/// command's frozen test pins what these links mean.
#[test]
fn frozen_links_of_the_other_tools_show_their_steps() {
    for line in include_str!("../../../fixtures/frozen/tools-v1.txt").lines() {
        let (address, _) = line.split_once(' ').unwrap();
        let (problem, notes) = link::read(address, CATALOG);
        assert_eq!(notes, [], "{line}");
        let cursor = cursor(&solve(&problem), problem.get(Key::Step));
        let scene = tools::scene(&cursor, LayoutLimits::whole(40.0));
        assert_ne!(scene.title.text(), "", "{line}");
    }
}
