//! The degree bounds that hold for every input of a given shape, and the matrices they ask for.

use algebra::buchberger::{Buchberger, Criteria, PairStep, Strategy};
use algebra::{Interrupt, Meter};
use document::{
    Block, DisplayPolynomial, Formula, Letter, Notation, Scene, Sentence, TableRow, counted,
    formula, sentence,
};

use super::magnitude::Magnitude;
use crate::context::DynContext;
use crate::shared::rendering::StepResult;
use crate::trace::RenderedStep;

const VARIABLE_COUNT: Letter = Letter(&["n", "m", "k"]);
const GENERATOR_COUNT: Letter = Letter(&["r", "s", "t"]);
const DEGREE: Letter = Letter(&["d", "e", "p"]);
const DUBE_BOUND: Letter = Letter(&["D", "B", "C"]);
const HERMANN_BOUND: Letter = Letter(&["H", "E", "T"]);

/// All that the bounds know of the input.
struct Shape {
    variables: usize,
    generators: usize,
    /// The highest degree of a generator.
    degree: u64,
}

impl Shape {
    /// D = 2(d²/2 + d)^(2^(n − 1))
    fn dube_bound(&self) -> Magnitude {
        let degree = Magnitude::of(self.degree);
        let mut power = degree.squared().times(&Magnitude::one_half()).plus(&degree);
        for _ in 1..self.variables {
            power = power.squared();
        }
        power.times(&Magnitude::of(2))
    }

    /// H = rd + (rd)² + (rd)⁴ + …, with n summands.
    fn hermann_bound(&self) -> Magnitude {
        let mut power = Magnitude::of(self.generators).times(&Magnitude::of(self.degree));
        let mut sum = Magnitude::of(0);
        for _ in 0..self.variables {
            sum = sum.plus(&power);
            power = power.squared();
        }
        sum
    }

    /// The rows and columns of the matrix whose multipliers go up to this degree.
    fn matrix_size(&self, bound: &Magnitude) -> Formula {
        let multipliers = bound.count_monomials(self.variables);
        let rows = Magnitude::of(self.generators).times(&multipliers);
        let highest_degree = bound.plus(&Magnitude::of(self.degree));
        let columns = highest_degree.count_monomials(self.variables);
        formula!(
            "{rows} × {columns}",
            rows = rows.formula(),
            columns = columns.formula()
        )
    }
}

/// Records the bounds beside what this input needs. Constants need none, and get no step.
pub fn record_guarantees(
    context: &DynContext,
    least_degree: Option<u32>,
    step: RenderedStep,
) -> StepResult {
    let generators = &context.setup.generators;
    let degrees = generators.iter().map(DisplayPolynomial::degree);
    let shape = Shape {
        variables: context.ring.variables(),
        generators: generators.len(),
        degree: degrees.max().unwrap_or(0),
    };
    if shape.degree == 0 {
        return Ok(());
    }
    let pair_degree = context
        .optional(|meter| highest_pair_degree(context, meter))
        .flatten();
    let needs = needs_in_words(least_degree, pair_degree);
    context.record_scene(step, &|notation| scene(notation, &shape, &needs))
}

/// The highest degree of a multiple in an S-polynomial that Buchberger's algorithm reduces.
fn highest_pair_degree(context: &DynContext, meter: &Meter) -> Result<Option<u64>, Interrupt> {
    let mut run = Buchberger::new(
        context.ring,
        context.setup.generators.clone(),
        Strategy::Normal,
        Criteria::GebauerMoeller,
        meter,
    )?;
    let mut highest = None;
    while let Some(step) = run.step()? {
        if let PairStep::Reduced { pair, s, .. } = step {
            let left = s.left.monomial.degree() + run.basis()[pair.i].degree();
            let right = s.right.monomial.degree() + run.basis()[pair.j].degree();
            highest = highest.max(Some(left.max(right)));
        }
    }
    Ok(highest)
}

fn needs_in_words(least_degree: Option<u32>, pair_degree: Option<u64>) -> Sentence {
    let mut sentences = Vec::new();
    if let Some(degree) = least_degree {
        sentences.push(sentence!("Multipliers of degree {degree} suffice.", degree));
    }
    if let Some(degree) = pair_degree {
        sentences.push(sentence!(
            "In Buchberger’s algorithm with criteria, no S-polynomial passes degree {degree}.",
            degree
        ));
    }
    Sentence::paragraph(sentences)
}

fn scene(notation: &Notation, shape: &Shape, needs: &Sentence) -> Scene {
    let lead = sentence!(
        "Some degree always suffices. These bounds know only the shape of the input: {variables} \
         and {generators} of degree at most {degree}.",
        variables = counted(shape.variables, "variable"),
        generators = counted(shape.generators, "polynomial"),
        degree = shape.degree
    );
    let values = formula!(
        "{n} = {variables}; {r} = {generators}; {d} = {degree}",
        n = notation.letter(VARIABLE_COUNT),
        r = notation.letter(GENERATOR_COUNT),
        d = notation.letter(DEGREE),
        variables = shape.variables,
        generators = shape.generators,
        degree = shape.degree
    );
    let formulas = vec![
        Block::Formula(dube_formula(notation)),
        Block::Formula(hermann_formula(notation, shape.variables)),
    ];
    let rounding = "Rounded up. Large numbers are approximate.";
    let scene = Scene::new("What is guaranteed", lead)
        .part(
            "The formulas",
            sentence!("Here {values}.", values),
            formulas,
        )
        .part("The bounds", rounding, vec![bounds_table(notation, shape)]);
    if needs.is_empty() {
        return scene;
    }
    scene.part(
        "What this input needs",
        "",
        vec![Block::callout(needs.clone())],
    )
}

fn dube_formula(notation: &Notation) -> Formula {
    let degree = notation.letter(DEGREE);
    let square = degree.clone().power(formula!("2"));
    let base = formula!("({square}/2 + {degree})", square, degree);
    let squarings = formula!("{count} − 1", count = notation.letter(VARIABLE_COUNT));
    formula!(
        "{bound} = 2{power}",
        bound = notation.letter(DUBE_BOUND),
        power = base.power(formula!("2").power(squarings))
    )
}

fn hermann_formula(notation: &Notation, variables: usize) -> Formula {
    let product = Formula::row([notation.letter(GENERATOR_COUNT), notation.letter(DEGREE)]);
    let summands = notation.abridged(variables, 5, |place| {
        let exponent = match place {
            0 => return product.clone(),
            1..=3 => Formula::integer(1 << place),
            _ => formula!("2").power(Formula::integer(place as u64)),
        };
        formula!("({product})", product).power(exponent)
    });
    formula!(
        "{bound} = {sum}",
        bound = notation.letter(HERMANN_BOUND),
        sum = Formula::join(summands, &formula!(" + "))
    )
}

fn bounds_table(notation: &Notation, shape: &Shape) -> Block {
    let dube = notation.letter(DUBE_BOUND);
    let hermann = notation.letter(HERMANN_BOUND);
    let sum = formula!("{dube} + {hermann}", dube, hermann);
    let rows = [
        bound_row(
            shape,
            sentence!("Dubé’s {dube}", dube),
            &shape.dube_bound(),
            "No element of the reduced basis has a higher degree.",
        ),
        bound_row(
            shape,
            sentence!("Hermann’s {hermann}", hermann),
            &shape.hermann_bound(),
            "These multipliers decide whether 1 is in the ideal.",
        ),
        bound_row(
            shape,
            sentence!("Wiesinger-Widi’s {sum}", sum),
            &shape.dube_bound().plus(&shape.hermann_bound()),
            "These multipliers always give a Gröbner basis.",
        ),
    ];
    Block::table(&["Bound", "Degree", "Matrix", "Promise"], rows)
}

fn bound_row(shape: &Shape, name: Sentence, bound: &Magnitude, promise: &str) -> TableRow {
    TableRow::of([
        name,
        bound.formula().into(),
        shape.matrix_size(bound).into(),
        promise.into(),
    ])
}
