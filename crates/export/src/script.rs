//! The problem as a script for another system. Each prints the reduced basis, one polynomial a line.

use algebra::Order;
use document::{Detail, Notation, greek};
use num_bigint::BigInt;
use problem::file::one_line;
use problem::{Key, Problem};
use syntax::FieldName;
use tools::Setup;

pub(super) struct Script<'a> {
    setup: &'a Setup,
    names: Vec<String>,
    parameters: Vec<String>,
    /// Plain text in `names`; a lone 0 for the zero ideal.
    polynomials: Vec<String>,
    comments: Vec<String>,
}

/// Whether every one of the systems takes it as a variable.
fn is_safe(name: &str) -> bool {
    let letters = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let is_greek =
        greek::letter_of(letters).is_some() && !["lambda", "pi", "zeta", "Gamma"].contains(&name);
    // Macaulay2 names its outputs o1, o2, ….
    (letters.len() == 1 && (letters != "o" || name == "o")) || is_greek
}

impl<'a> Script<'a> {
    pub fn new(problem: &Problem, setup: &'a Setup) -> Self {
        // Python reads an encoding from the first two lines, so those are ours.
        let mut comments = vec![
            "Written by Staircase.".to_owned(),
            "It prints the reduced Groebner basis.".to_owned(),
        ];
        let typed = [Key::Title, Key::Note].map(|key| one_line(problem.get(key)));
        // In some systems a backslash at the end would join the next line to the comment.
        comments.extend(
            typed
                .into_iter()
                .filter(|text| !text.is_empty())
                .map(|text| {
                    if text.ends_with('\\') {
                        text + " ."
                    } else {
                        text
                    }
                }),
        );
        let mut rename = |(place, name): (usize, &String)| {
            if is_safe(name) {
                return name.clone();
            }
            let safe = format!("{}{}v", name.replace('_', "x"), place + 1);
            comments.push(format!("{safe} stands for {name}."));
            safe
        };
        let mut names: Vec<String> = setup
            .variables
            .iter()
            .chain(&setup.parameters)
            .enumerate()
            .map(&mut rename)
            .collect();
        let parameters = names.split_off(setup.variables.len());
        let notation = Notation::new(&names, Detail::WHOLE).with_parameters(&parameters);
        let mut polynomials: Vec<String> = setup
            .generators
            .iter()
            .map(|f| notation.polynomial(f).text())
            .collect();
        polynomials.extend(polynomials.is_empty().then(|| "0".to_owned()));
        Self {
            setup,
            names,
            parameters,
            polynomials,
            comments,
        }
    }

    fn head(&self, mark: &str) -> String {
        self.comments
            .iter()
            .map(|comment| format!("{mark} {comment}\n"))
            .collect()
    }

    fn list(&self) -> String {
        self.polynomials.join(",\n  ")
    }

    /// The system's names for lex, grlex and grevlex, what goes round a list of weights, and how it writes a matrix.
    fn order(
        &self,
        [lex, grlex, grevlex, before, after]: [&str; 5],
        matrix: fn(&[String]) -> String,
    ) -> String {
        let list = |weights: &Vec<i32>| {
            weights
                .iter()
                .map(i32::to_string)
                .collect::<Vec<_>>()
                .join(", ")
        };
        match &self.setup.order {
            Order::Lex => lex.to_owned(),
            Order::Grlex => grlex.to_owned(),
            Order::Grevlex => grevlex.to_owned(),
            Order::Weights(weights) => format!("{before}{}{after}", list(weights)),
            other => matrix(
                &other
                    .square_matrix(self.names.len())
                    .iter()
                    .map(list)
                    .collect::<Vec<_>>(),
            ),
        }
    }

    fn field(
        &self,
        rationals: &str,
        modulo: fn(u32) -> String,
        fractions: fn(String) -> String,
    ) -> String {
        match self.setup.field {
            _ if !self.parameters.is_empty() => fractions(self.parameters.join(", ")),
            FieldName::Rationals => rationals.to_owned(),
            FieldName::Prime(prime) => modulo(prime),
        }
    }
}

pub(super) fn macaulay2(script: &Script) -> String {
    format!(
        "{}theRing = {}[{}, MonomialOrder => {}];\ntheIdeal = ideal(0_theRing,\n  {});\n\
         scan(flatten entries gens gb theIdeal, each1 -> print toString((1 / leadCoefficient each1) * each1));\n",
        script.head("--"),
        script.field(
            "QQ",
            |prime| format!("(ZZ/{prime})"),
            |names| format!("(frac(QQ[{names}]))")
        ),
        script.names.join(", "),
        script.order(
            ["Lex", "GLex", "GRevLex", "{GRevLex => {", "}}"],
            |rows| format!("{{Weights => {{{}}}}}", rows.join("}, Weights => {"))
        ),
        script.list()
    )
}

pub(super) fn singular(script: &Script) -> String {
    // Singular's exponents are short unless it is told otherwise.
    let has_high_degree = script.setup.generators.iter().any(|f| f.degree() > 1000);
    let order = script.order(["lp", "Dp", "dp", "wp(", ")"], |rows| {
        format!("M({})", rows.join(", "))
    });
    format!(
        "{}ring theRing = {}, ({}), {};\nideal theIdeal =\n  {};\noption(redSB);\nshort = 0;\n\
         ideal theBasis = simplify(std(theIdeal), 3);\nfor (int place = 1; place <= size(theBasis); place++) {{ theBasis[place]; }}\n",
        script.head("//"),
        script.field(
            "0",
            |prime| prime.to_string(),
            |names| format!("(0, {names})")
        ),
        script.names.join(", "),
        if has_high_degree {
            format!("({order}, L(100000000))")
        } else {
            order
        },
        script.list()
    )
}

pub(super) fn sage(script: &Script) -> String {
    format!(
        "{}the_ring.<{}> = PolynomialRing({}, {}, order={})\nthe_ideal = the_ring.ideal([\n  {}])\n\
         for element in the_ideal.groebner_basis():\n    if element != 0:\n        print(element)\n",
        script.head("#")
            + &script.field(
                "",
                |_| String::new(),
                |names| format!(
                    "the_field = PolynomialRing(QQ, '{names}').fraction_field()\n[{names}] = the_field.gens()\n"
                )
            ),
        script.names.join(", "),
        script.field("QQ", |prime| format!("GF({prime})"), |_| "the_field".into()),
        script.names.len(),
        script.order(["'lex'", "'deglex'", "'degrevlex'", "TermOrder('wdegrevlex', [", "])"], |rows| format!(
            "TermOrder(matrix([[{}]]))",
            rows.join("], [")
        )),
        script.list()
    )
}

pub(super) fn sympy(script: &Script) -> String {
    // In Python 3/4 is a floating-point number.
    let exact = |word: &str| match word.split_once('/') {
        Some((above, rest))
            if above.parse::<BigInt>().is_ok()
                && rest.starts_with(|c: char| c.is_ascii_digit()) =>
        {
            let (below, monomial) = rest.split_at(
                rest.find(|c: char| !c.is_ascii_digit())
                    .unwrap_or(rest.len()),
            );
            format!("Rational({above}, {below}){monomial}")
        }
        _ => word.to_owned(),
    };
    let polynomials: Vec<String> = script
        .polynomials
        .iter()
        .map(|f| {
            f.split(' ')
                .map(exact)
                .collect::<Vec<_>>()
                .join(" ")
                .replace('^', "**")
        })
        .collect();
    let (names, symbols) = (
        script.names.join(", "),
        [&script.names[..], &script.parameters].concat().join(", "),
    );
    let weighted = [
        "lambda m: (sum(w * e for w, e in zip([",
        "], m)), tuple(-e for e in reversed(m)))",
    ];
    format!(
        "{}from sympy import GF, QQ, Rational, groebner, symbols\n\n[{symbols}] = symbols(\"{symbols}\", seq=True)\npolynomials = [\n  {}]\n\
         for element in groebner(polynomials, {names}, order={}, domain={}).exprs:\n    print(element)\n",
        script.head("#"),
        polynomials.join(",\n  "),
        script.order(
            [
                "\"lex\"",
                "\"grlex\"",
                "\"grevlex\"",
                weighted[0],
                weighted[1]
            ],
            |rows| {
                format!(
                    "lambda m: tuple(sum(w * e for w, e in zip(row, m)) for row in [[{}]])",
                    rows.join("], [")
                )
            }
        ),
        script.field(
            "QQ",
            |prime| format!("GF({prime})"),
            |names| format!("QQ.frac_field({names})")
        )
    )
}
