//! The script for SymPy.

use algebra::{Order, Term};
use document::{DisplayPolynomial, Notation, Number};
use itertools::Itertools;

use super::input::{Coefficients, ScriptInput, with_commas};

pub fn script(input: &ScriptInput) -> String {
    format!(
        "{comments}\
         from sympy import GF, QQ, Rational, groebner, symbols\n\n\
         [{symbols}] = symbols(\"{symbols}\", seq=True)\n\
         polynomials = [\n  {generators}]\n\
         for element in groebner(polynomials, {variables}, order={order}, domain={field}).exprs:\
         \n    print(element)\n",
        comments = input.comments("#"),
        symbols = input.variables.iter().chain(&input.parameters).join(", "),
        generators = input.generator_list(polynomial),
        variables = input.variables.join(", "),
        order = order(input),
        field = field(input),
    )
}

fn field(input: &ScriptInput) -> String {
    match input.coefficients() {
        Coefficients::Rationals => "QQ".to_owned(),
        Coefficients::Prime(prime) => format!("GF({prime})"),
        Coefficients::RationalFunctions { parameters } => format!("QQ.frac_field({parameters})"),
    }
}

/// An order that SymPy has no name for is a function from exponents to a sort key.
fn order(input: &ScriptInput) -> String {
    match input.order {
        Order::Lex => "\"lex\"".to_owned(),
        Order::Grlex => "\"grlex\"".to_owned(),
        Order::Grevlex => "\"grevlex\"".to_owned(),
        Order::Weights(weights) => format!(
            "lambda m: (sum(w * e for w, e in zip([{}], m)), tuple(-e for e in reversed(m)))",
            with_commas(weights)
        ),
        _ => format!(
            "lambda m: tuple(sum(w * e for w, e in zip(row, m)) for row in [[{}]])",
            input.matrix_rows().join("], [")
        ),
    }
}

fn polynomial(notation: &Notation, f: &DisplayPolynomial) -> String {
    let Some((lead, tail)) = f.terms().split_first() else {
        return "0".to_owned();
    };
    let mut text = term(notation, lead);
    for summand in tail {
        let is_negative = summand.coefficient.is_negative();
        let unsigned = Term {
            coefficient: summand.coefficient.abs(),
            monomial: summand.monomial.clone(),
        };
        text += if is_negative { " - " } else { " + " };
        text += &term(notation, &unsigned);
    }
    text.replace('^', "**")
}

fn term(notation: &Notation, term: &Term<Number>) -> String {
    let fraction = match term.coefficient.rational() {
        Some(number) if !number.is_integer() => number,
        _ => return notation.term(term).text(),
    };
    // In Python 3/4 is a floating-point number.
    let coefficient = format!("Rational({}, {})", fraction.numer(), fraction.denom());
    if term.monomial.is_one() {
        return coefficient;
    }
    let monomial = notation.monomial(&term.monomial).text();
    format!("{coefficient}*{monomial}")
}
