//! The script for Macaulay2.

use algebra::Order;
use document::Notation;

use super::input::{Coefficients, ScriptInput, with_commas};

pub fn script(input: &ScriptInput) -> String {
    format!(
        "{comments}\
         theRing = {field}[{variables}, MonomialOrder => {order}];\n\
         theIdeal = ideal(0_theRing,\n  {generators});\n\
         scan(flatten entries gens gb theIdeal, \
         each1 -> print toString((1 / leadCoefficient each1) * each1));\n",
        comments = input.comments("--"),
        field = field(input),
        variables = input.variables.join(", "),
        order = order(input),
        generators = input.generator_list(Notation::text),
    )
}

fn field(input: &ScriptInput) -> String {
    match input.coefficients() {
        Coefficients::Rationals => "QQ".to_owned(),
        Coefficients::Prime(prime) => format!("(ZZ/{prime})"),
        Coefficients::RationalFunctions { parameters } => format!("(frac(QQ[{parameters}]))"),
        Coefficients::Algebraic {
            characteristic,
            names,
            relations,
        } => {
            let base = match characteristic {
                0 => "QQ".to_owned(),
                prime => format!("ZZ/{prime}"),
            };
            format!("(toField({base}[{names}]/({})))", relations.join(", "))
        }
    }
}

fn order(input: &ScriptInput) -> String {
    match input.order {
        Order::Lex => "Lex".to_owned(),
        Order::Grlex => "GLex".to_owned(),
        Order::Grevlex => "GRevLex".to_owned(),
        Order::Weights(weights) => format!("{{GRevLex => {{{}}}}}", with_commas(weights)),
        _ => {
            let rows = input.matrix_rows().join("}, Weights => {");
            format!("{{Weights => {{{rows}}}}}")
        }
    }
}
