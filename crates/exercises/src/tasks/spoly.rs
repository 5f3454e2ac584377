//! The S-polynomial of a pair.

use algebra::{Interrupt, Monomial};
use document::{Sentence, sentence};
use problem::Problem;
use tools::{Stop, names};

use crate::answer::read_polynomial;
use crate::context::TaskContext;
use crate::definition::TaskDefinition;
use crate::info::{TaskInfo, groups};
use crate::marking::Marking;
use crate::question::Question;
use crate::random::{Generator, RationalPolynomial, RingChoice, all_differ, is_small};
use crate::shared::pairs::{check_picks, pair_in_question};
use crate::shared::s_polynomial::PairToCombine;

pub struct Spoly;

impl TaskDefinition for Spoly {
    const INFO: TaskInfo = TaskInfo {
        name: "spoly",
        label: "Find the S-polynomial",
        group: groups::BUCHBERGER,
        tool: names::CHECK,
        picks_label: Some("The pair"),
        ..TaskInfo::DEFAULT
    };

    fn ring(level: u8) -> RingChoice {
        match level {
            3 => RingChoice::grevlex(3),
            _ => RingChoice::lex_or_grlex(2),
        }
    }

    fn draw(generator: &mut Generator) -> Option<Problem> {
        let [f, g] = draw_pair(generator)?;
        let ring = &generator.ring;
        let s = ring.s_polynomial(&f, &g, &generator.meter).ok()?.value;
        if !is_small(&s) || s.terms().len() < 2 {
            return None;
        }
        let mut answers = vec![s];
        answers.extend(wrong_answers(generator, &f, &g).ok()?);
        if !all_differ(&answers, |a, b| ring.ratio(a, b).is_some()) {
            return None;
        }
        Some(generator.problem(&[f, g]))
    }

    fn check(context: &TaskContext) -> Result<(), Stop> {
        Ok(check_picks(&context.setup)?)
    }

    fn question(context: &TaskContext) -> Result<Question, Stop> {
        Ok(pair(context).question()?)
    }

    fn mark(context: &TaskContext, answer: &str) -> Result<Marking, Stop> {
        Ok(pair(context).mark(&read_polynomial(context, answer)?)?)
    }

    fn key_on_paper(key: Sentence, question: &Question) -> Sentence {
        if question.key == "0" {
            return key;
        }
        sentence!("{key}, or a nonzero multiple", key)
    }
}

fn pair(context: &TaskContext) -> PairToCombine<'_> {
    PairToCombine {
        context,
        list: context.inputs(),
        pair: pair_in_question(&context.setup),
    }
}

/// Two polynomials whose lcm is neither of their leading monomials, nor the product of those.
fn draw_pair(generator: &mut Generator) -> Option<[RationalPolynomial; 2]> {
    let f_coefficient = draw_leading_coefficient(generator);
    let g_coefficient = draw_leading_coefficient(generator);
    let degree = generator.by_level([3, 4, 3]);
    let f = generator.polynomial_led_by(f_coefficient, generator.by_level([2, 3, 3]), degree, 3);
    let g = generator.polynomial_led_by(g_coefficient, generator.by_level([2, 2, 3]), degree, 3);

    let f_lead = f.leading_monomial();
    let g_lead = g.leading_monomial();
    if f_lead.is_coprime_to(g_lead) || f_lead.divides(g_lead) || g_lead.divides(f_lead) {
        return None;
    }
    if generator.level > 1 && f_coefficient == g_coefficient {
        return None;
    }
    Some([f, g])
}

fn draw_leading_coefficient(generator: &mut Generator) -> u32 {
    match generator.level {
        1 => 1,
        _ => 1 + generator.random.below(4),
    }
}

/// What the usual mistakes lead to.
fn wrong_answers(
    generator: &Generator,
    f: &RationalPolynomial,
    g: &RationalPolynomial,
) -> Result<Vec<RationalPolynomial>, Interrupt> {
    let Generator { ring, meter, .. } = generator;
    let times = |monomial: &Monomial, f| ring.multiply(&ring.monomial(monomial.clone()), f, meter);
    let s = ring.s_polynomial(f, g, meter)?;
    let left = ring.scale(&s.left, f, meter)?;
    let right = ring.scale(&s.right, g, meter)?;
    let mut answers = vec![
        // The product in place of the lcm.
        times(&f.leading_monomial().gcd(g.leading_monomial()), &s.value)?,
        // The two products are added.
        ring.sum([left.terms(), right.terms()].concat()),
        // The minus reaches only the leading term.
        ring.sum([&left.terms()[1..], &right.terms()[1..]].concat()),
    ];
    // At level 1 both are monic, so there are no coefficients to ignore.
    if generator.level > 1 {
        answers.push(ring.subtract(
            times(&s.left.monomial, f)?,
            &times(&s.right.monomial, g)?,
            meter,
        )?);
    }
    Ok(answers)
}
