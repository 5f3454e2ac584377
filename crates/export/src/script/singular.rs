//! The script for Singular.

use algebra::Order;
use document::Notation;

use super::input::{Coefficients, ScriptInput, with_commas};

pub fn script(input: &ScriptInput) -> String {
    let mut minpoly = String::new();
    if let Coefficients::Algebraic {
        names, relations, ..
    } = input.coefficients()
    {
        match &relations[..] {
            [only] => minpoly = format!("minpoly = {only};\n"),
            _ => return with_numbers_as_variables(input, &names, &relations),
        }
    }
    let mut order = order(input);
    // Singular's exponents are short unless the ring asks for long ones.
    if input.generators.iter().any(|f| f.degree() > 1000) {
        order = format!("({order}, L(100000000))");
    }
    format!(
        "{comments}\
         ring theRing = {field}, ({variables}), {order};\n\
         {minpoly}\
         ideal theIdeal =\n  {generators};\n\
         option(redSB);\n\
         short = 0;\n\
         ideal theBasis = simplify(std(theIdeal), 3);\n\
         for (int place = 1; place <= size(theBasis); place++) {{ theBasis[place]; }}\n",
        comments = input.comments("//"),
        field = field(input),
        variables = input.variables.join(", "),
        generators = input.generator_list(Notation::text),
    )
}

fn with_numbers_as_variables(input: &ScriptInput, names: &str, relations: &[String]) -> String {
    format!(
        "{comments}\
         // Singular adjoins only one number, so these are the last variables: {names}.\n\
         ring theRing = 0, ({variables}, {names}), M({rows});\n\
         ideal theField = {relations};\n\
         ideal theIdeal = theField,\n  {generators};\n\
         option(redSB);\n\
         short = 0;\n\
         ideal theBasis = simplify(reduce(std(theIdeal), std(theField)), 3);\n\
         for (int place = 1; place <= size(theBasis); place++) {{ theBasis[place]; }}\n",
        comments = input.comments("//"),
        variables = input.variables.join(", "),
        rows = input.joint_matrix_rows().join(", "),
        relations = relations.join(", "),
        generators = input.generator_list(Notation::text),
    )
}

fn field(input: &ScriptInput) -> String {
    match input.coefficients() {
        Coefficients::Rationals => "0".to_owned(),
        Coefficients::Prime(prime) => prime.to_string(),
        Coefficients::RationalFunctions { parameters } => format!("(0, {parameters})"),
        Coefficients::Algebraic {
            characteristic,
            names,
            ..
        } => format!("({characteristic}, {names})"),
    }
}

fn order(input: &ScriptInput) -> String {
    match input.order {
        Order::Lex => "lp".to_owned(),
        Order::Grlex => "Dp".to_owned(),
        Order::Grevlex => "dp".to_owned(),
        Order::Weights(weights) => format!("wp({})", with_commas(weights)),
        _ => format!("M({})", input.matrix_rows().join(", ")),
    }
}
