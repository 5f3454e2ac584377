//! Words that have a meaning in other systems. A declared variable always wins over them.

/// Their arguments are the polynomials.
pub(super) const LIST_MAKERS: &[&str] = &[
    "ideal",
    "Ideal",
    "PolynomialIdeal",
    "matrix",
    "Matrix",
    "list",
    "List",
    "gens",
    "toString",
];

/// Their first argument is the polynomials; the rest are variables and options.
pub(super) const COMMANDS: &[&str] = &[
    "groebner",
    "GroebnerBasis",
    "groebnerBasis",
    "groebner_basis",
    "gbasis",
    "Basis",
    "std",
    "slimgb",
    "gb",
    "solve",
    "Solve",
    "solve_poly_system",
];

/// Like [`COMMANDS`], around one polynomial.
pub(super) const POLYNOMIAL_MAKERS: &[&str] = &["Poly"];

/// They leave their argument's value as it is.
pub(super) const TRANSPARENT: &[&str] = &[
    "S", "Integer", "expand", "Expand", "factor", "Factor", "simplify",
];

/// `Rational(1, 2)`
pub(super) const FRACTION_MAKERS: &[&str] = &["Rational", "Fraction", "QQ"];

/// They declare variables, and perhaps a field and an order.
pub(super) const RING_MAKERS: &[&str] = &[
    "PolynomialRing",
    "polynomial_ring",
    "ring",
    "xring",
    "symbols",
    "Symbol",
    "var",
    "polygens",
];

/// `GF(7)`
pub(super) const FIELD_MAKERS: &[&str] = &["GF", "FF", "FiniteField", "Zmod", "Integers"];

/// A statement that begins with one of these says nothing about the problem.
pub(super) const CHATTER: &[&str] = &[
    "from",
    "import",
    "with",
    "restart",
    "LIB",
    "option",
    "needsPackage",
    "loadPackage",
    "print",
    "pprint",
    "use",
    "quit",
    "exit",
];

/// They lead into a formula in a sentence.
pub(super) const OPENERS: &[&str] = &["Let", "let", "Consider", "Given", "Suppose", "where"];

const FUNCTIONS: &[&str] = &[
    "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "asin", "acos", "atan", "sqrt", "cbrt",
    "root", "sin", "cos", "tan", "cot", "sec", "csc", "exp", "log", "abs", "ln", "mod", "min",
    "max",
];

pub(super) fn is_function(name: &str) -> bool {
    FUNCTIONS
        .iter()
        .any(|function| function.eq_ignore_ascii_case(name))
}

/// The function in a word such as `sin`, `sinx`, `xcos` or `sqrt2`.
pub(super) fn function_in(name: &str) -> Option<&'static str> {
    let name = name.to_ascii_lowercase();
    let name = name.trim_end_matches(|ch: char| ch.is_ascii_digit());
    let is_short_argument = |rest: &str| rest.len() <= 1 && (rest != "t" || name != "cost");
    FUNCTIONS.iter().copied().find(|function| {
        let is_common = ["sin", "cos", "tan", "exp", "log", "sqrt", "ln"].contains(function);
        let rest = name
            .strip_prefix(function)
            .or_else(|| name.strip_suffix(function));
        name == *function || (is_common && rest.is_some_and(is_short_argument))
    })
}

/// Whether brackets after this word hold arguments and not an index.
pub(super) fn takes_arguments(name: &str) -> bool {
    let lists = [
        LIST_MAKERS,
        COMMANDS,
        POLYNOMIAL_MAKERS,
        TRANSPARENT,
        FRACTION_MAKERS,
        FIELD_MAKERS,
    ];
    is_function(name) || lists.iter().any(|list| list.contains(&name))
}

/// Whether it is a word of some system's code, and no factor.
pub(super) fn is_keyword(name: &str) -> bool {
    name.len() > 1
        && (takes_arguments(name)
            || [RING_MAKERS, CHATTER, OPENERS, &["poly"]]
                .iter()
                .any(|list| list.contains(&name)))
}

/// Whether `name = …` more likely names a polynomial than states an equation.
pub(super) fn is_label_like(name: &str) -> bool {
    let stem = name.trim_end_matches(|ch: char| ch.is_ascii_digit() || ch == '_');
    let is_numbered = stem.len() < name.len();
    [
        "", "f", "g", "h", "p", "q", "F", "G", "H", "I", "J", "P", "Q", "eq", "Eq", "eqn", "poly",
        "expr", "Out",
    ]
    .contains(&stem)
        || (is_numbered && ["e", "E", "o", "i", "j", "gb"].contains(&stem))
}
