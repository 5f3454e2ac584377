//! The script for SageMath.

use algebra::Order;
use document::Notation;

use super::input::{Coefficients, ScriptInput, with_commas};

const PRINT_BASIS: &str = "\
for element in the_ideal.groebner_basis():
    if element != 0:
        print(element)
";

pub fn script(input: &ScriptInput) -> String {
    let mut script = input.comments("#");
    let field = match input.coefficients() {
        Coefficients::Rationals => "QQ".to_owned(),
        Coefficients::Prime(prime) => format!("GF({prime})"),
        Coefficients::RationalFunctions { parameters } => {
            script += &format!(
                "the_field = PolynomialRing(QQ, '{parameters}').fraction_field()\n\
                 [{parameters}] = the_field.gens()\n"
            );
            "the_field".to_owned()
        }
        Coefficients::Algebraic {
            characteristic,
            names,
            ..
        } => {
            script += &number_field(input, characteristic, &names);
            "the_field".to_owned()
        }
    };
    script += &format!(
        "the_ring.<{variables}> = PolynomialRing({field}, {count}, order={order})\n\
         the_ideal = the_ring.ideal([\n  {generators}])\n",
        variables = input.variables.join(", "),
        count = input.variables.len(),
        order = order(input),
        generators = input.generator_list(Notation::text),
    );
    script + PRINT_BASIS
}

fn number_field(input: &ScriptInput, characteristic: u32, names: &str) -> String {
    let numbers = input.numbers().iter();
    let relations: Vec<String> = numbers
        .map(|number| number.relation_in("theRoot"))
        .collect();
    let (base, field) = match (characteristic, &relations[..]) {
        (0, [only]) => ("QQ".to_owned(), format!("NumberField({only})")),
        (0, _) => (
            "QQ".to_owned(),
            format!("NumberField([{}])", relations.join(", ")),
        ),
        (prime, _) => {
            let degree = input.numbers()[0].minimal_polynomial.len() - 1;
            let field = format!("GF({prime}^{degree}, modulus={})", relations[0]);
            (format!("GF({prime})"), field)
        }
    };
    format!("the_line.<theRoot> = {base}[]\nthe_field.<{names}> = {field}\n")
}

fn order(input: &ScriptInput) -> String {
    match input.order {
        Order::Lex => "'lex'".to_owned(),
        Order::Grlex => "'deglex'".to_owned(),
        Order::Grevlex => "'degrevlex'".to_owned(),
        Order::Weights(weights) => format!("TermOrder('wdegrevlex', [{}])", with_commas(weights)),
        _ => format!(
            "TermOrder(matrix([[{}]]))",
            input.matrix_rows().join("], [")
        ),
    }
}
