//! Words that have a meaning in other systems. A declared variable always wins over them.

use crate::names::stem_of;

/// Their arguments are the polynomials.
pub(crate) const LIST_MAKERS: &[&str] = &[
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

/// With options they are code, which `program` reads.
pub(crate) const COMMANDS: &[&str] = &[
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
pub(crate) const POLYNOMIAL_MAKERS: &[&str] = &["Poly"];

/// They leave their argument's value as it is.
pub(crate) const TRANSPARENT: &[&str] = &[
    "S", "Integer", "expand", "Expand", "factor", "Factor", "simplify",
];

/// `Rational(1, 2)`
pub(crate) const FRACTION_MAKERS: &[&str] = &["Rational", "Fraction", "QQ"];

/// They build polynomials from others.
pub(crate) const CONSTRUCTIONS: &[&str] = &[
    "diff",
    "derivative",
    "gradient",
    "grad",
    "jacobian",
    "jacob",
    "hessian",
    "det",
    "determinant",
    "trace",
    "tr",
    "minors",
    "minor",
    "transpose",
    "genericMatrix",
    "intersect",
    "intersection",
    "eliminate",
];

/// A line that begins with one of these and a colon is a setting, and no sentence.
pub(crate) const SETTINGS: &[&str] = &[
    "vars",
    "variables",
    "params",
    "parameters",
    "order",
    "ordering",
    "field",
    "char",
    "drop",
    "characteristic",
    "modulus",
    "ideal",
];

/// `GF(7)`
pub(crate) const FIELD_MAKERS: &[&str] = &["GF", "FF", "FiniteField", "Zmod", "Integers"];

/// Fields whose name can stand before `[x, y]`. Over all but ZZ, rational input has the basis that
/// it has over QQ.
pub(crate) const FIELDS: &[&str] = &["QQ", "ZZ", "RR", "CC", "RationalField", "Rationals"];

/// What people call a field that they have declared before, or leave open.
pub(crate) const FIELD_LETTERS: &[&str] = &["k", "K", "kk", "F"];

/// A statement that begins with one of these says nothing about the problem.
pub(crate) const HOUSEKEEPING: &[&str] = &[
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

const FUNCTIONS: &[&str] = &[
    "arcsin", "arccos", "arctan", "sinh", "cosh", "tanh", "asin", "acos", "atan", "sqrt", "cbrt",
    "root", "sin", "cos", "tan", "cot", "sec", "csc", "exp", "log", "abs", "ln", "mod", "min",
    "max",
];

/// The functions that are recognised even when a letter is written against them.
const COMMON_FUNCTIONS: &[&str] = &["sin", "cos", "tan", "exp", "log", "sqrt", "ln"];

/// What people call a polynomial or a list, with or without a number.
const LABELS: &[&str] = &[
    "", "f", "g", "h", "p", "q", "F", "G", "H", "I", "J", "P", "Q", "eq", "Eq", "eqn", "poly",
    "expr", "Out",
];

/// The same, but only with a number.
const NUMBERED_LABELS: &[&str] = &["e", "E", "o", "i", "j", "gb"];

pub(crate) fn is_function(name: &str) -> bool {
    FUNCTIONS
        .iter()
        .any(|function| function.eq_ignore_ascii_case(name))
}

/// The function in a word such as `sin`, `sinx`, `xcos` or `sqrt2`.
pub(crate) fn function_in(name: &str) -> Option<&'static str> {
    let lower_case = name.to_ascii_lowercase();
    let stem = stem_of(&lower_case);
    FUNCTIONS
        .iter()
        .copied()
        .find(|&function| stem == function || is_applied_to_letter(function, stem))
}

fn is_applied_to_letter(function: &str, word: &str) -> bool {
    // `cost` is an ordinary name.
    if !COMMON_FUNCTIONS.contains(&function) || word == "cost" {
        return false;
    }
    let argument = word.strip_prefix(function).or(word.strip_suffix(function));
    argument.is_some_and(|argument| argument.len() <= 1)
}

/// Whether brackets after this word hold arguments and not an index.
pub(crate) fn takes_arguments(name: &str) -> bool {
    let lists = [
        LIST_MAKERS,
        COMMANDS,
        POLYNOMIAL_MAKERS,
        TRANSPARENT,
        FRACTION_MAKERS,
        FIELD_MAKERS,
        CONSTRUCTIONS,
    ];
    is_function(name) || lists.iter().any(|list| list.contains(&name))
}

/// Whether it is a word of some system's code, and no factor.
pub(crate) fn is_keyword(name: &str) -> bool {
    let lists = [HOUSEKEEPING, &["poly"]];
    name.len() > 1 && (takes_arguments(name) || lists.iter().any(|list| list.contains(&name)))
}

/// Whether `name = …` more likely names a polynomial than states an equation.
pub(crate) fn is_label_like(name: &str) -> bool {
    let stem = name.trim_end_matches(|ch: char| ch.is_ascii_digit() || ch == '_');
    let is_numbered = stem.len() < name.len();
    LABELS.contains(&stem) || (is_numbered && NUMBERED_LABELS.contains(&stem))
}
