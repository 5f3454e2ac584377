//! Rows that generate all relations among some polynomials.

use algebra::Interrupt;
use algebra::syzygies::{Schreyer, Submodule, needed_rows};
use document::{DisplayPolynomial, Sentence, formula, sentence};
use problem::Problem;
use tools::{Stop, names};

use crate::answer::{Form, read_rows};
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, RingChoice, draw_monomials, draw_reduced_basis};
use crate::shared::pairs::pairs_among;
use crate::shared::worked;

pub struct Syzygies;

impl TaskDefinition for Syzygies {
    const INFO: TaskInfo = TaskInfo {
        name: "syzygies",
        label: "Find the syzygies",
        group: groups::IDEALS,
        tool: names::SYZYGIES,
        names_order: false,
        ..TaskInfo::DEFAULT
    };

    fn ring(level: u8) -> RingChoice {
        RingChoice::lex_or_grlex(if level == 2 { 3 } else { 2 })
    }

    /// Three monomials in two variables, then in three; then a Gröbner basis of binomials.
    fn draw(generator: &mut Generator) -> Option<Problem> {
        let list = match generator.level {
            1 => draw_monomials(generator, 3, 4)?,
            2 => draw_monomials(generator, 3, 3)?,
            _ => draw_reduced_basis(generator, 3)?,
        };
        Some(generator.problem(&list))
    }

    fn check(context: &TaskContext) -> Result<(), Stop> {
        Ok(context.check_has_no_zeros()?)
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        let inputs = context.inputs();
        let idea = sentence!(
            "Each pair whose S-polynomial reduces to 0 gives a relation. For a Gröbner basis, those \
             generate them all (Schreyer’s theorem)."
        );
        let first_line = match pairs_among(context.generators.len()).next() {
            None => sentence!("A single nonzero polynomial has no relations. Then answer “none”."),
            Some(pair) => {
                let s = context.s_polynomial(&context.generators, pair)?;
                let line = formula!(
                    "{left}{minus_right} = {s}",
                    left = context.multiple(&s.left, &inputs.name(pair.i)),
                    minus_right = context.minus_multiple(&s.right, &inputs.name(pair.j)),
                    s = context.formula(&s.value)
                );
                sentence!(
                    "In {order}, the first pair gives {line}.",
                    order = context.order_in_words(),
                    line
                )
            }
        };
        Ok(Question {
            prompt: sentence!(
                "A syzygy of {names} is a row of polynomials, one for each, whose products with them add up to 0. \
                 Find rows that generate all syzygies.",
                names = inputs.names()
            ),
            form: Form::Rows,
            hints: [idea, first_line],
            solution: worked::from_start(context, names::SYZYGIES),
            key: context.lists_key(&syzygies(context)?),
        })
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        let rows = read_rows(context, answer)?;
        for row in &rows {
            let value = context.combination(row, &context.generators)?;
            if !value.is_zero() {
                let sum = context.inputs().combination(row, false);
                return Ok(Marking::wrong(sentence!(
                    "{row} is no syzygy: {line}, which is not 0.",
                    row = context.row(row),
                    line = formula!("{sum} = {value}", sum, value = context.formula(&value))
                )));
            }
        }
        let generated = Submodule::new(
            &context.ring,
            context.generators.len(),
            &rows,
            &context.meter,
        )?;
        for row in syzygies(context)? {
            if !generated.contains(&row, &context.meter)? {
                return Ok(Marking::wrong(sentence!(
                    "{row} is a syzygy, and your rows do not generate it.",
                    row = context.row(&row)
                )));
            }
        }
        Ok(Marking::right(sentence!(
            "Each row gives 0, and every syzygy is a combination of them."
        )))
    }

    fn key_on_paper(key: Sentence, _question: &Question) -> Sentence {
        sentence!("{key}, or any other rows that generate these", key)
    }
}

/// Of which none can be left out.
fn syzygies(context: &TaskContext) -> Result<Vec<Vec<DisplayPolynomial>>, Interrupt> {
    let TaskContext { ring, meter, .. } = context;
    let mut run = Schreyer::new(ring, context.generators.clone(), meter)?;
    let mut rows = Vec::new();
    while let Some(relation) = run.step()? {
        if !relation.adds_element {
            rows.push(relation.in_generators);
        }
    }
    let needed = needed_rows(ring, &rows, meter)?;
    Ok(needed
        .into_iter()
        .map(|place| rows[place].clone())
        .collect())
}
