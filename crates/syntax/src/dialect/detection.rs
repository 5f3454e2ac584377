//! The clues by which each dialect is known. A system is named only for what nobody would type
//! as mathematics, so `ideal(x^2y, xy - 1)` is still typed polynomials.

use super::data_files::{msolve_head, phcpack_head};
use super::kinds::Dialect;
use crate::sheet;

/// No program has these.
const TYPESETTING: &[&str] = &[
    "⟨", "⊂", "⊆", "∈", "\\langle", "\\frac", "\\mathbb", "\\begin", "\\subset", "\\left", "\\in",
];

/// The likeliest dialect of a text.
pub fn detect(text: &str) -> Dialect {
    if msolve_head(text).is_some() {
        return Dialect::Msolve;
    }
    if phcpack_head(text).is_some() && text.contains(';') {
        return Dialect::Phcpack;
    }
    let code = Code::of(text);
    if !code.has(TYPESETTING)
        && let Some(system) = system_of(&code)
    {
        return system;
    }
    if sheet::is_passage(text) {
        Dialect::Sheet
    } else {
        Dialect::Typed
    }
}

/// A text without its comment lines.
struct Code<'a> {
    /// Each without a leading `>`, and also cut at its semicolons.
    statements: Vec<&'a str>,
    /// All of it, with no spaces.
    compact: String,
}

impl<'a> Code<'a> {
    fn of(text: &'a str) -> Self {
        let mut code = Self {
            statements: Vec::new(),
            compact: String::new(),
        };
        for line in text.split(['\n', '\r']) {
            let line = line.trim_start_matches('\u{FEFF}').trim();
            let line = line.strip_prefix("> ").unwrap_or(line);
            if ["//", "--", "% "].iter().any(|mark| line.starts_with(mark)) {
                continue;
            }
            let line = line.split('#').next().unwrap_or_default();
            code.statements.extend(line.split(';').map(str::trim));
            code.compact.extend(line.split_whitespace());
            code.compact.push('\n');
        }
        code
    }

    fn has(&self, clues: &[&str]) -> bool {
        clues.iter().any(|clue| self.compact.contains(clue))
    }

    fn has_opening(&self, clues: &[&str]) -> bool {
        self.has_statement(|statement| clues.iter().any(|clue| statement.starts_with(clue)))
    }

    fn has_statement(&self, test: impl Fn(&str) -> bool) -> bool {
        self.statements.iter().any(|statement| test(statement))
    }

    /// `ring r = …`
    fn declares(&self, kind: &str) -> bool {
        self.has_statement(|statement| {
            let left = statement.split_once('=').map_or("", |(left, _)| left);
            matches!(left.split_whitespace().collect::<Vec<_>>()[..], [first, _] if first == kind)
        })
    }

    /// `D[f, x]`, but neither `D[1]` nor `ID[x]`.
    fn has_square_call(&self, names: &[&str]) -> bool {
        self.compact.match_indices('[').any(|(place, _)| {
            let before = &self.compact[..place];
            let name = &before[before.trim_end_matches(char::is_alphanumeric).len()..];
            names.contains(&name) && !self.compact[place + 1..].starts_with(char::is_numeric)
        })
    }
}

fn system_of(code: &Code) -> Option<Dialect> {
    if code.has_opening(&["sage:"]) {
        Some(Dialect::Sage)
    } else if code.has_statement(is_macaulay2_input) {
        Some(Dialect::Macaulay2)
    } else if code.declares("ring")
        || code.has_statement(|statement| statement.starts_with("ring ") && statement.len() <= 7)
        || code.has(&["LIB\""])
    {
        Some(Dialect::Singular)
    } else if is_oscar(code) {
        Some(Dialect::Oscar)
    } else if code.has(&[">:=", "ideal<", ":=PolynomialRing("]) {
        Some(Dialect::Magma)
    } else if code.has(&["::=", "GBasis(", "useQQ[", "UseQQ[", "useZZ/", "UseZZ/"]) {
        Some(Dialect::Cocoa)
    } else if code.has(&["(%i", "load(", "_grobner(", "poly_buchberger(", "algsys("])
        && !code.has(&[".<"])
    {
        Some(Dialect::Maxima)
    } else if code.has_opening(&["syms ", ">> "]) || code.has(&["'MonomialOrder'"]) {
        Some(Dialect::Matlab)
    } else if is_mathematica(code) {
        Some(Dialect::Mathematica)
    } else if code.has(&["sympy", "symbols(", "Symbol("]) {
        Some(Dialect::Sympy)
    } else if is_sage(code) {
        Some(Dialect::Sage)
    } else if code.has_statement(assigns_field_or_ring) && code.has(&["["]) {
        Some(Dialect::Macaulay2)
    } else if code.declares("ideal") || code.declares("poly") {
        // With no ring, Singular's `x2y` is for the typed reader to work out.
        None
    } else {
        system_of_command(code)
    }
}

/// `i12 : …`
fn is_macaulay2_input(statement: &str) -> bool {
    let Some((prompt, _)) = statement.split_once(" :") else {
        return false;
    };
    let number = prompt.strip_prefix('i').unwrap_or_default();
    number.parse::<u32>().is_ok() && !statement.contains(":=")
}

fn is_oscar(code: &Code) -> bool {
    let packages = [
        "usingOscar",
        "usingAbstractAlgebra",
        "usingGroebner",
        "usingNemo",
    ];
    code.has(&packages) || code.has(&["julia>", "[:", "=polynomial_ring(", ")=PolynomialRing("])
}

fn is_mathematica(code: &Code) -> bool {
    let commands = ["GroebnerBasis", "Solve", "NSolve", "Reduce", "Eliminate"];
    let constructions = ["D", "Grad", "Det", "Tr", "Minors"];
    code.has_square_call(&commands)
        || code.has_square_call(&constructions)
        || (code.has_opening(&["In["]) && code.has(&["]:="]))
}

fn is_sage(code: &Code) -> bool {
    let rings = [
        ".<",
        "PolynomialRing(",
        "['",
        "[\"",
        "var('",
        "var(\"",
        "polygens(",
    ];
    code.has(&rings) || code.has(&[".ideal(", ".groebner_basis(", ".gens()"])
}

/// `R = QQ[x, y]` or `kk = ZZ/7`.
fn assigns_field_or_ring(statement: &str) -> bool {
    let Some((name, value)) = statement.split_once('=') else {
        return false;
    };
    let value = value.trim_start().trim_start_matches('(');
    let is_field = ["QQ", "ZZ", "RR", "CC", "GF", "frac", "toField"]
        .iter()
        .any(|field| value.starts_with(field));
    is_field && !name.trim().contains(' ')
}

/// Code that declares nothing, and is known only by the command that it calls.
fn system_of_command(code: &Code) -> Option<Dialect> {
    let maple_orders = ["plex(", "tdeg(", "lexdeg(", "wdeg(", "gbasis("];
    let maple_packages = ["with(", "Groebner:-", "Groebner[", "PolynomialIdeal"];
    if code.has(&maple_orders) || code.has(&maple_packages) {
        return Some(Dialect::Maple);
    }
    if !code.has(&[
        "groebner(",
        "Basis(",
        "solve(",
        "solve_poly_system(",
        "eliminate(",
    ]) {
        return None;
    }
    if code.has(&[":=", "({"]) {
        Some(Dialect::Maple)
    } else if code.has(&["$\n", ":["]) {
        Some(Dialect::Maxima)
    } else if code.has(&["=="]) {
        Some(Dialect::Sage)
    } else if code.has(&["**", "],", "=[", "order="]) {
        Some(Dialect::Sympy)
    } else {
        None
    }
}
