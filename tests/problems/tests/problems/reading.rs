//! What people type and paste, and what it means. docs/input.md is the reference.

use problem::Key;

use crate::support::*;

fn assert_reads(settings: &str, cases: &[(&str, &str)]) {
    let wrong: Vec<String> = cases
        .iter()
        .filter_map(|(text, meaning)| {
            let found = read(&problem(text, settings))
                .map_or_else(|error| format!("error: {error}"), |setup| written(&setup));
            (found != *meaning).then(|| format!("{text:?} gave {found}"))
        })
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn arithmetic() {
    assert_reads(
        "order=lex",
        &[
            ("2xy", "2*x*y"),
            ("3(x+y)^2", "3*x^2 + 6*x*y + 3*y^2"),
            ("(x-1)(x+1)", "x^2 - 1"),
            ("x**2 - y/2", "x^2 - 1/2*y"),
            ("-x^2", "-x^2"),
            ("2^3^2 x", "512*x"),
            ("x + x + y - y", "2*x"),
            ("x^2 = y, xy == 1", "x^2 - y, x*y - 1"),
            ("x = y = 1", "x - y, y - 1"),
            ("0.1x + .25", "1/10*x + 1/4"),
            ("1e-3x - 2.5E2", "1/1000*x - 250"),
            ("5c[1] + c[2]", "5*c1 + c2"),
            ("x_1 + x_{1} + x[1] + x₁ + x1", "5*x1"),
            ("x10 + x2 + x1", "x1 + x2 + x10"),
            ("x, 0, y", "x, y"),
        ],
    );
}

#[test]
fn text_from_documents() {
    assert_reads(
        "order=lex",
        &[
            ("⟨x² − y, x³ – z⟩", "x^2 - y, x^3 - z"),
            ("2·x × y — ½", "2*x*y - 1/2"),
            ("𝑥²\u{a0}+\u{2009}𝑦¹⁰", "x^2 + y^10"),
            ("αβ − 1", "alpha*beta - 1"),
            (
                r"$I = \left\langle \frac{1}{2}x^{2} - y,\; x \cdot y \right\rangle$",
                "1/2*x^2 - y, x*y",
            ),
            (
                "\\begin{aligned} x^2 + y &= 1 \\\\\n xy &= \\tfrac34 \\end{aligned}",
                "x^2 + y - 1, x*y - 3/4",
            ),
            ("f1 = x^2 +\n  y  # first\nf2 = x - 1", "x^2 + y, x - 1"),
            ("1. x^2 - y\n2. xy - 1", "x^2 - y, x*y - 1"),
        ],
    );
}

#[test]
fn code_from_other_systems() {
    let meaning = "x^2 - y, x*y - 1";
    assert_reads("order=lex", &[
        "R = QQ[x,y]\nI = ideal(x^2-y, x*y-1) -- comment\ngens gb I",
        "ring r = 0,(x,y),lp;\nideal i = x2-y, xy-1; // comment\nstd(i);",
        "sage: R.<x,y> = PolynomialRing(QQ, order='lex')\nsage: I = R.ideal([x^2-y, x*y-1])\nsage: I.groebner_basis()",
        "from sympy import *\nx, y = symbols('x y')\ngroebner([x**2-y, x*y-1], x, y, order='lex')",
        "with(Groebner):\nF := [x^2-y, x*y-1];\nBasis(F, plex(x,y));",
        "GroebnerBasis[{x^2 == y, x y - 1}, {x, y}] (* comment *)",
    ].map(|text| (text, meaning)));
}

#[test]
fn pasted_code_states_its_ring() {
    let setup = read(&problem("ring r = 7,(b,a),Dp; ideal i = a2+8b;", "")).unwrap();
    let pinned = setup.pin(&problem("", ""));
    assert_eq!(
        [Key::Vars, Key::Order, Key::Field].map(|key| pinned.get(key)),
        ["b,a", "grlex", "GF(7)"]
    );
    assert_eq!(written(&setup), "a^2 + b");
}

#[test]
fn declared_variables_decide() {
    assert_reads("vars=xy,x,alpha", &[("xy + x alpha", "x*alpha + xy")]);
    assert_reads("vars=a,h,l,p", &[("alpha", "a^2*h*l*p")]);
    assert_reads("vars=x", &[("x2", "x^2")]);
    assert_reads("vars=Width,x", &[("Width\nx - 1", "Width, x - 1")]);
    assert_reads("vars=x1,x2", &[("x2", "x2")]);
}

#[test]
fn a_doubtful_reading_offers_the_other() {
    for (text, taken, other) in [
        ("1/2x + y", "1/2*x + y", None),
        ("0,5x + y", "1/2*x + y", Some("5*x + y")),
        ("x2 + y", "x^2 + y", Some("x2 + y")),
    ] {
        let typed = problem(text, "");
        let setup = read(&typed).unwrap();
        assert_eq!(written(&setup), taken);
        let fix = setup
            .notes
            .iter()
            .find_map(|note| note.fix.as_ref())
            .unwrap_or_else(|| panic!("{text}: {:?}", setup.notes));
        assert_eq!(
            read(&typed.fixed(fix))
                .ok()
                .map(|setup| written(&setup))
                .as_deref(),
            other,
            "{text}"
        );
    }
}

#[test]
fn settings_under_other_names() {
    for (key, theirs, ours) in [
        (Key::Order, "deglex", "grlex"),
        (Key::Order, "Dp", "grlex"),
        (Key::Order, "dp", "grevlex"),
        (Key::Order, "DegRevLex", "grevlex"),
        (Key::Order, "lp", "lex"),
        (Key::Order, "plex", "lex"),
        (Key::Field, "ZZ/5", "GF(5)"),
        (Key::Field, "𝔽₇", "GF(7)"),
        (Key::Field, "Q", "QQ"),
    ] {
        let typed = problem("x", "").with(key, theirs);
        assert_eq!(read(&typed).unwrap().pin(&typed).get(key), ours);
    }
    for doubtful in ["revlex", "tdeg"] {
        assert_eq!(
            read(&problem("x", "").with(Key::Order, doubtful))
                .unwrap_err()
                .fixes
                .len(),
            2
        );
    }
}

#[test]
fn a_mistake_is_named_and_located() {
    for (text, settings, culprit, words) in [
        ("y + sin x", "", "sin", "function"),
        ("x - sqrt(y)", "", "sqrt", "s^2 - "),
        ("y + x^-1", "", "x^-1", "negative exponent"),
        ("y + 1/x", "", "x", "denominator"),
        ("x^2 < 1", "", "<", "inequalities"),
        ("x + (y", "", "(", "("),
        ("x + w", "vars=x,y", "w", "not one of the variables"),
        ("x/7", "field=GF(7)", "7", "zero in GF(7)"),
    ] {
        let error = read(&problem(text, settings)).unwrap_err();
        assert!(error.message.contains(words), "{text}: {error}");
        assert_eq!(&text[error.span.unwrap()], culprit);
    }
    let text = "x² − y\r\nx + ?";
    assert_eq!(
        read(&problem(text, "")).unwrap_err().line_and_column(text),
        Some((2, 5))
    );
}

#[test]
fn a_name_whose_plain_spelling_is_a_product_is_refused() {
    assert!(
        read(&problem("l_anₑ", ""))
            .unwrap_err()
            .message
            .contains("l_an_e")
    );
}
