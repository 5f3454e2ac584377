//! Pasted text that is easy to misread.

use problem::{Key, Problem, file};
use tools::CATALOG;

use crate::support::*;

/// The polynomials, the variables, the order and the field.
fn summary(problem: &Problem) -> String {
    let summarise = |setup| {
        let pinned = tools::Setup::pin(&setup, problem);
        format!(
            "{} | {}",
            written(&setup),
            [Key::Vars, Key::Order, Key::Field]
                .map(|key| pinned.get(key))
                .join(" ")
        )
    };
    read(problem).map_or_else(|error| format!("error: {error}"), summarise)
}

fn assert_all(cases: &[(&str, &str)], as_problem: fn(&str) -> Problem) {
    let found = cases
        .iter()
        .map(|(text, expected)| (text, expected, summary(&as_problem(text))));
    let wrong: Vec<_> = found
        .filter(|(_, expected, found)| !found.starts_with(*expected))
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn text_is_read_as_it_was_meant() {
    assert_all(
        &[
            ("2λx - μ, ξ + τν", "2*lambda*x - mu, nu*tau + xi |"),
            (r"\mu_1 x + m + u", "mu1*x + m + u |"),
            (r"x^2_1 + x^{3}_{2} + x²₃", "x2^3 + x1^2 + x3^2 |"),
            ("a_{11}a_{22} + x_a x_b", "a11*a22 + x_a*x_b |"),
            ("x+y=1   x-y=2", "x + y - 1, x - y - 2 |"),
            ("x^2+y   xy-1", "x^2 + y, x*y - 1 |"),
            ("x^2 = 1   (2.1)\nxy = 3   (2.2)", "x^2 - 1, x*y - 3 |"),
            ("(a) x^2+y\n(b) xy-1", "x^2 + y, x*y - 1 | x,y "),
            ("a) x^2+y\nb) xy-1", "x^2 + y, x*y - 1 | x,y "),
            ("f = x - 1\ng = y\nh = f*g", "x - 1, y, x*y - y | x,y "),
            ("0,5x+1,5y", "1/2*x + 3/2*y |"),
            ("Let $I = (x^2-y, x^3-z)$.", "x^2 - y, x^3 - z | x,y,z "),
            ("V(x^2-y, x^3-z)", "x^2 - y, x^3 - z | x,y,z "),
            ("x^2 - y, x^3 - z in Q[z,y,x]", "x^2 - y, x^3 - z | z,y,x "),
            (
                r"I = \langle x^2+3y, xy \rangle \subset \mathbb{F}_2[x,y]",
                "x^2 + y, x*y | x,y grevlex GF(2)",
            ),
            (
                "I = (x^2+3y, xy) ⊂ Z/3Z[x,y]",
                "x^2, x*y | x,y grevlex GF(3)",
            ),
            ("I = (x^2, xy) ⊂ k[y,x]", "x^2, y*x | y,x grevlex QQ"),
            ("vars: y, x\norder = lex\nx^2-y", "-y + x^2 | y,x lex QQ"),
        ],
        |text| problem(text, ""),
    );
}

#[test]
fn code_means_what_it_does_in_its_own_system() {
    assert_all(
        &[
            ("Solve[x^2 == 1 && x == y, {x, y}]", "x^2 - 1, x - y |"),
            ("GroebnerBasis[{x^2 - y}, {y, x}]", "-y + x^2 | y,x lex"),
            (
                r"{Subscript[x, 1]^2, \[Alpha] y - 1}",
                "x1^2, alpha*y - 1 |",
            ),
            (
                "groebner([sp.Rational(1,2)*x - y**2], x, y)",
                "1/2*x - y^2 | x,y lex",
            ),
            (
                "Basis([x^2-y], lexdeg([x],[y]));",
                "x^2 - y | x,y blocks(1,1)",
            ),
            (
                "R = QQ[x,y,Degrees=>{1,2}]; ideal(x)",
                "x | x,y weights(1,2)",
            ),
            ("R = QQ[x,y]; I = ideal(x,y); J = I^2", "x^2, x*y, y^2 |"),
            ("groebner(x^2-y, x*y-1)", "x^2 - y, x*y - 1 |"),
            (
                "with(Groebner): F := [x^2-y]: Basis(F, plex(y,x));",
                "-y + x^2 | y,x lex",
            ),
            ("f := x^2-y: g := x*y-1:", "x^2 - y, x*y - 1 |"),
            ("i[1]=x2-y\ni[2]=x3-z", "x^2 - y, x^3 - z | x,y,z "),
            ("gb[1]=x2-y\ngb[2]=x3-z", "x^2 - y, x^3 - z | x,y,z "),
            ("ring r=0,(x,y),(c,lp); ideal i=x-y2;", "x - y^2 | x,y lex"),
            (
                "ring r=0,(x,y),wp(3,1); ideal i=x-y2;",
                "x - y^2 | x,y weights(3,1)",
            ),
            ("o3 = | y2-xz xy-z x2-y |", "y^2 - x*z, x*y - z, x^2 - y |"),
            (
                "kk = ZZ/7\nR = kk[x,y]\nI = ideal\"x2-8y,xy\"",
                "x^2 - y, x*y | x,y grevlex GF(7)",
            ),
            (
                "i1 : R = QQ[x,y]\n\no1 = R\n\ni2 : I = ideal(x^2-y)\n\n            2\no2 = ideal(x  - y)\n\no2 : Ideal of R",
                "x^2 - y |",
            ),
            (
                "Ideal (x^2 - y, y) of Multivariate Polynomial Ring in y, x over Finite Field of size 5",
                "x^2 - y, y | y,x grevlex GF(5)",
            ),
        ],
        |text| problem(text, ""),
    );
}

#[test]
fn what_cannot_be_read_safely_is_refused() {
    assert_all(
        &[
            ("x+y=1 x-y=2", "error: Two equations"),
            ("f1 = x^2-y f2 = xy-1", "error: Two equations"),
            ("x:2 - y", "error: For a division"),
            ("I = (x, y) ⊂ Z[x,y]", "error: The integers are not a field"),
            ("R = QQ[x,y]/(x^2)", "error: For a quotient ring"),
        ],
        |text| problem(text, ""),
    );
    assert!(summary(&problem("μ", "vars=m,u")).starts_with("error: “mu” is not one"));
}

#[test]
fn a_file_may_name_its_settings_loosely() {
    assert_all(
        &[
            ("Ordering: lex\nx-y^2", "x - y^2 | x,y lex"),
            (
                "variables: y x\nchar: 5\nx^2-y",
                "x^2 - y | y,x grevlex GF(5)",
            ),
            ("ordr: lex\nx", "error: “lex” is a monomial order"),
            ("y,x\n7\nx^2-y,\nx*y", "x^2 - y, y*x | y,x grevlex GF(7)"),
        ],
        |text| file::read(text.as_bytes(), CATALOG).unwrap().problem,
    );
}

#[test]
fn a_guess_can_be_undone() {
    for (text, other) in [
        ("I = hx2 − y, x3 − zi", "x^2 - y, x^3 - z"),
        ("h1 = x^2\nr = x+y", "x^2, r - x - y"),
        ("x^2+y  xy-1", "x^2 + y, x*y - 1"),
    ] {
        let typed = problem(text, "");
        let fixes = read(&typed)
            .unwrap()
            .notes
            .into_iter()
            .filter_map(|note| note.fix);
        let readings: Vec<String> = fixes
            .map(|fix| summary(&typed.clone().fixed(&fix)))
            .collect();
        assert!(
            readings
                .iter()
                .any(|reading| reading.starts_with(&format!("{other} |"))),
            "{readings:?}"
        );
    }
}
