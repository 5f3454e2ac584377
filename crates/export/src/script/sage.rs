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
