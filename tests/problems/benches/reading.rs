//! Is reading linear? Times each kind of input at one size and at ten times that, in one run.

use std::time::Instant;

use problem::{Key, Problem};
use tools::preview;

const BYTES: usize = 50_000;
const REPEATS: usize = 7;

/// A name, a piece of text by its number, and what goes between pieces.
type Kind = (&'static str, fn(usize) -> String, &'static str);

const KINDS: [Kind; 9] = [
    (
        "a sheet",
        |k| format!("Let $x^{} - {k}y$ be given", k % 50),
        ", and ",
    ),
    ("a PDF", |k| format!("Then take x 2 − {k}y"), ".\n"),
    (
        "a session",
        |k| format!("i{k} : R = QQ[x,y]; I = ideal(x^2 - {k}*y)\n\no{k} : Ideal of R"),
        "\n\n",
    ),
    (
        "one long sum",
        |k| format!("{}x^{}y^{}", k % 97 + 1, k / 200, k % 200),
        " + ",
    ),
    (
        "labelled lines",
        |k| format!("f{k} = x^{} - 0.{k}y # note", k % 50),
        "\n",
    ),
    (
        "continued lines",
        |k| format!("x^{}y^{}", k / 200, k % 200),
        " +\n",
    ),
    (
        "LaTeX",
        |k| {
            format!(
                r"\frac{{{}}}{{7}} x_{{1}}^{{{}}} \cdot \alpha^{{{}}}",
                k + 1,
                k / 200,
                k % 200
            )
        },
        " - ",
    ),
    ("Unicode", |k| format!("{k}·𝑥² − ½y₁³"), ", "),
    (
        "nested 200 deep",
        |k| format!("{}x^{k}{}", "(y+".repeat(200), ")".repeat(200)),
        "; ",
    ),
];

fn best_seconds((_, piece, between): Kind, bytes: usize) -> f64 {
    let (mut text, mut number) = (piece(0), 0);
    while text.len() < bytes {
        number += 1;
        text.extend([between, &piece(number)]);
    }
    let problem = Problem::default().with(Key::Ideal, text);
    let time = |_| {
        let start = Instant::now();
        preview(&problem).expect("it is within the limits");
        start.elapsed().as_secs_f64()
    };
    (0..REPEATS).map(time).fold(f64::INFINITY, f64::min)
}

fn main() {
    println!(
        "{:<16} {:>9} {:>9} {:>6}",
        "input", "50 KB", "500 KB", "ratio"
    );
    for kind in KINDS {
        let (small, large) = (best_seconds(kind, BYTES), best_seconds(kind, 10 * BYTES));
        println!(
            "{:<16} {:>6.1} ms {:>6.1} ms {:>6.1}",
            kind.0,
            1000.0 * small,
            1000.0 * large,
            large / small
        );
    }
}
