//! The script for SymPy.

use algebra::{Order, Term};
use document::{DisplayPolynomial, Notation, Number};

use super::input::{Coefficients, ScriptInput, with_commas};

pub fn script(input: &ScriptInput) -> String {
    let mut symbols = input.variables.clone();
    let mut imports = "GF, QQ, Rational, groebner, symbols";
    let mut roots = String::new();
    let field = match input.coefficients() {
        Coefficients::Rationals => "QQ".to_owned(),
        Coefficients::Prime(prime) => format!("GF({prime})"),
        Coefficients::RationalFunctions { parameters } => {
            symbols.extend_from_slice(&input.symbols);
            format!("QQ.frac_field({parameters})")
        }
        Coefficients::Algebraic {
            characteristic,
            names,
            relations,
        } => {
            imports = "QQ, Rational, groebner, sqrt, symbols";
            for (number, name) in input.numbers().iter().zip(&input.symbols) {
                let Some(radicand) = number.radicand else {
                    return with_number_as_variable(input, characteristic, name, &relations[0]);
                };
                roots += &format!("{name} = sqrt({radicand})\n");
            }
            format!("QQ.algebraic_field({names})")
        }
    };
    format!(
        "{comments}\
         from sympy import {imports}\n\n\
         [{symbols}] = symbols(\"{symbols}\", seq=True)\n\
         {roots}\
         polynomials = [\n  {generators}]\n\
         for element in groebner(polynomials, {variables}, order={order}, domain={field}).exprs:\
         \n    print(element)\n",
        comments = input.comments("#"),
        symbols = symbols.join(", "),
        generators = input.generator_list(polynomial),
        variables = input.variables.join(", "),
        order = order(input),
    )
}

fn with_number_as_variable(
    input: &ScriptInput,
    characteristic: u32,
    name: &str,
    relation: &str,
) -> String {
    let field = match characteristic {
        0 => "QQ".to_owned(),
        prime => format!("GF({prime})"),
    };
    format!(
        "{comments}\
         # SymPy has no field with a number given by its polynomial, so {name} is the last variable.\n\
         from sympy import GF, QQ, Rational, groebner, symbols, sympify\n\n\
         [{variables}, {name}] = symbols(\"{variables}, {name}\", seq=True)\n\
         minimal_polynomial = sympify(\"{relation}\", locals={{\"{name}\": {name}}})\n\
         polynomials = [minimal_polynomial,\n  {generators}]\n\
         for element in groebner(polynomials, {variables}, {name}, order={order}, domain={field}).exprs:\n\
         \x20   if element.free_symbols != {{{name}}}:\n\
         \x20       print(element)\n",
        comments = input.comments("#"),
        variables = input.variables.join(", "),
        generators = input.generator_list(polynomial),
        order = matrix_order(&input.joint_matrix_rows()),
    )
}

fn matrix_order(rows: &[String]) -> String {
    format!(
        "lambda m: tuple(sum(w * e for w, e in zip(row, m)) for row in [[{}]])",
        rows.join("], [")
    )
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
        _ => matrix_order(&input.matrix_rows()),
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
