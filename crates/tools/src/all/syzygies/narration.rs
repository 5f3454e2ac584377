//! What each step says.

use algebra::Term;
use algebra::syzygies::Relation;
use document::{
    Block, DisplayPolynomial, Formula, Letter, Notation, Scene, Sentence, counted, formula,
    sentence,
};
use problem::Key;

use crate::context::DynContext;
use crate::field::DynField;
use crate::names;
use crate::narration::offer;
use crate::shared::polynomial_matrix::polynomial_matrix;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, combination, list, with_rest};
use crate::trace::{Picture, RenderedStep, Stairs};

const RELATION: Letter = Letter(&["R", "T", "Y"]);
const MOST_ROWS: usize = 30;

/// Each row has a factor for each generator.
#[derive(Default)]
pub struct Collected {
    /// The rows that give the elements that were added.
    pub new_elements: Vec<Vec<DisplayPolynomial>>,
    /// The rows that give zero.
    pub relations: Vec<Vec<DisplayPolynomial>>,
    /// The places of some relations that generate them all.
    pub needed: Vec<usize>,
    /// Whether none of those can be left out.
    pub is_pruned: bool,
    pub has_pairs_without_step: bool,
}

pub fn record_question(context: &DynContext) -> StepResult {
    context.record_scene(RenderedStep::new("The question"), &|notation| {
        let generators = &context.setup.generators;
        let products = notation.abridged(generators.len().max(1), 4, |place| {
            formula!(
                "{h}·{f}",
                h = notation.indexed(Letter::COFACTOR, place),
                f = Naming::Inputs.name(notation, place)
            )
        });
        let lead = sentence!(
            "A syzygy is a list of polynomials with {equation}. Sums and multiples of syzygies \
             are syzygies again, so a few can generate them all.",
            equation = formula!("{sum} = 0", sum = Formula::join(products, &formula!(" + "))),
        );
        let steps = offer("See the steps", names::STEPS, context.setup)
            .with(Key::Strategy, "sugar")
            .with(Key::Criteria, "chain");
        let plan = vec![
            Block::text(sentence!(
                "Run Buchberger’s algorithm, starting from {first}. Each reduction to zero is a \
                 relation among the elements. By Schreyer’s theorem these generate all relations, \
                 and a pair that the chain criterion skips adds none.",
                first = formula!(
                    "{g} = {f}",
                    g = notation
                        .letter(Letter::ELEMENT)
                        .subscript(notation.letter(Letter::INDEX)),
                    f = notation
                        .dividend()
                        .subscript(notation.letter(Letter::INDEX))
                ),
            )),
            steps.aside("The stepper shows each division of this run."),
        ];
        Scene::new("Which combinations are zero?", lead)
            .part(
                "The generators",
                "",
                list(notation, generators, Naming::Inputs),
            )
            .part("The plan", "", plan)
    })
}

/// `basis` has any element that the pair added. `number` relations came before.
pub fn record_pair(
    context: &DynContext,
    basis: &[DisplayPolynomial],
    relation: &Relation<DynField>,
    number: usize,
) -> StepResult {
    let pair = relation.pair;
    let notation = &context.notation;
    let outcome = match relation.adds_element {
        true => notation.element(basis.len() - 1),
        false => notation.indexed(RELATION, number),
    };
    let lcm = basis[pair.i]
        .leading_monomial()
        .lcm(basis[pair.j].leading_monomial());
    let step = RenderedStep {
        is_partial: true,
        question: sentence!(
            "Does {s} reduce to zero? Which relation does it give?",
            s = notation.s_polynomial(pair)
        ),
        in_use: vec![pair.i, pair.j],
        added: Vec::from_iter(relation.adds_element.then(|| basis.len() - 1)),
        picture: Picture::Stairs(Stairs {
            diamonds: (vec![lcm], "lcm".to_owned()),
            ..Stairs::default()
        }),
        ..RenderedStep::new(sentence!(
            "{pair} gives {outcome}",
            pair = notation.pair(pair),
            outcome
        ))
    };
    context.record_scene(step, &|notation| {
        pair_scene(notation, basis, relation, number)
    })
}

fn pair_scene(
    notation: &Notation,
    basis: &[DisplayPolynomial],
    relation: &Relation<DynField>,
    number: usize,
) -> Scene {
    let pair = notation.pair(relation.pair);
    let sum = combination(notation, &relation.in_elements, Naming::Elements);
    let name = notation.indexed(RELATION, number);
    let found = vec![Block::callout(sentence!(
        "{name}: {equation}",
        name,
        equation = formula!("{sum} = 0", sum)
    ))];
    let Some((s, division)) = &relation.reduction else {
        let lead = "The leading monomials have no variable in common, so nothing needs dividing. \
                    Two polynomials can be multiplied in either order, and that gives a relation.";
        return Scene::new(sentence!("Pair {pair} is coprime", pair), lead).part(
            "The relation",
            "",
            found,
        );
    };

    let left = notation.multiple(&s.left, &notation.element(relation.pair.i), true);
    let negated = Term {
        coefficient: -&s.right.coefficient,
        monomial: s.right.monomial.clone(),
    };
    let right = notation.multiple(&negated, &notation.element(relation.pair.j), false);
    let symbol = notation.s_polynomial(relation.pair);
    let mut working = vec![Block::Formula(formula!(
        "{symbol} = {left}{right} = {value}",
        symbol,
        left,
        right,
        value = notation.polynomial(&s.value)
    ))];
    if !division.subtractions.is_empty() {
        let quotients: Vec<_> = (0..relation.in_elements.len())
            .map(|g| division.quotient(g))
            .collect();
        let mut divided = combination(notation, &quotients, Naming::Elements);
        if relation.adds_element {
            divided = formula!(
                "{divided} + ({remainder})",
                divided,
                remainder = notation.polynomial(&division.remainder)
            );
        }
        working.push(Block::Formula(formula!(
            "{symbol} = {divided}",
            symbol,
            divided
        )));
    }

    if relation.adds_element {
        let new = basis.len() - 1;
        let origin = formula!("{element} = {sum}", element = notation.element(new), sum);
        let lead = "The remainder is not zero, so it joins the basis, made monic. That is no \
                    relation, but it records where the new element came from.";
        return Scene::new(sentence!("Pair {pair} adds an element", pair), lead)
            .part("The S-polynomial", "", working)
            .part(
                "The new element",
                "",
                vec![Block::Callout(Some(new), origin.into())],
            );
    }
    let lead = match division.subtractions.is_empty() {
        true => "The S-polynomial is zero at once, and that is a relation.",
        false => "The S-polynomial is now written in two ways. Their difference is a relation.",
    };
    Scene::new(sentence!("Pair {pair} reduces to zero", pair), lead)
        .part("The S-polynomial", "", working)
        .part("The relation", "", found)
}

pub fn record_carrying_back(context: &DynContext, found: &Collected) -> StepResult {
    let heading = match found.new_elements.is_empty() {
        true => "Drop what is not needed",
        false => "Back to the generators",
    };
    let step = RenderedStep::new(heading)
        .asking("Which of these relations are needed, in terms of the given generators?");
    context.record_scene(step, &|notation| {
        let count = context.setup.generators.len();
        let mut lead = vec![match found.new_elements.is_empty() {
            true => sentence!(
                "The generators were a Gröbner basis already, so the relations are among them."
            ),
            false => sentence!(
                "The relations use elements that were added on the way. Each of those is a \
                 combination of the generators, so put that in its place."
            ),
        }];
        if found.has_pairs_without_step {
            lead.push(sentence!(
                "The later pairs were settled in the same way as those shown."
            ));
        }
        let mut scene = Scene::new(heading, Sentence::paragraph(lead));
        if !found.new_elements.is_empty() {
            let rows = matrix(notation, &found.new_elements, &|place| {
                notation.element(count + place)
            });
            scene = scene.part(
                "The new elements",
                "Multiply each entry by the name above it, and add up.",
                rows,
            );
        }
        if found.relations.is_empty() {
            return scene;
        }
        let mut rows = matrix(notation, &found.relations, &|place| {
            notation.indexed(RELATION, place)
        });
        if found.needed.len() < found.relations.len() {
            rows.push(Block::callout(kept(notation, found)));
        }
        scene.part("The relations", "Each row gives zero.", rows)
    })
}

fn kept(notation: &Notation, found: &Collected) -> Sentence {
    let names = Sentence::listing(
        found
            .needed
            .iter()
            .map(|&place| notation.indexed(RELATION, place)),
    );
    match found.is_pruned {
        true => sentence!(
            "Every other row is a combination of {names}, and is dropped.",
            names
        ),
        false => sentence!("The rows that are zero are dropped."),
    }
}

/// Rows with a column for each generator. There must be one.
fn matrix(
    notation: &Notation,
    rows: &[Vec<DisplayPolynomial>],
    name: &dyn Fn(usize) -> Formula,
) -> Vec<Block> {
    let shown = notation.count_to_show(rows.len(), MOST_ROWS);
    let table = polynomial_matrix(notation, &rows[..shown], name, |place| {
        Naming::Inputs.name(notation, place)
    });
    with_rest(table, rows.len() - shown)
}

/// `json` has the rows for the polynomials as they were typed.
pub fn record_answer(
    context: &DynContext,
    found: &Collected,
    json: Vec<Vec<String>>,
) -> StepResult {
    let rows: Vec<_> = found
        .needed
        .iter()
        .map(|&place| found.relations[place].clone())
        .collect();
    let step = RenderedStep::answer().with_json("syzygies", json);
    context.record_scene(step, &|notation| {
        let mut scene = match rows.len() {
            0 => Scene::new(
                "There is no relation",
                "With fewer than two nonzero generators, only zero factors give zero.",
            ),
            _ => answer_scene(notation, found, &rows),
        };
        if !context.setup.zeros.is_empty() {
            let remark = "Each polynomial that is zero is a relation by itself. Those are left \
                          out here, and the others are numbered without them.";
            scene = scene.part("Zero generators", "", vec![Block::text(remark)]);
        }
        scene.part(
            "The generators",
            "",
            list(notation, &context.setup.generators, Naming::Inputs),
        )
    })
}

fn answer_scene(notation: &Notation, found: &Collected, rows: &[Vec<DisplayPolynomial>]) -> Scene {
    let title = match rows.len() {
        1 => sentence!("One relation generates all syzygies"),
        count => sentence!(
            "{relations} generate all syzygies",
            relations = counted(count, "relation")
        ),
    };
    let lead = Sentence::paragraph([
        sentence!(
            "Every combination of the generators that is zero comes from these, with polynomials as factors."
        ),
        match found.is_pruned {
            true if rows.len() > 1 => sentence!("None of them can be left out."),
            true => Sentence::default(),
            false => sentence!("Some of them may be combinations of the others."),
        },
    ]);
    let shown = notation.count_to_show(rows.len(), MOST_ROWS);
    let mut equations = Vec::new();
    for row in &rows[..shown] {
        equations.push(Block::Formula(formula!(
            "{sum} = 0",
            sum = combination(notation, row, Naming::Inputs)
        )));
    }
    let as_rows = matrix(notation, rows, &|place| {
        notation.indexed(RELATION, found.needed[place])
    });
    Scene::new(title, lead)
        .part("The relations", "Multiply out to check.", equations)
        .part("The same as rows", "", as_rows)
}
