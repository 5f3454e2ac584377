//! Splitting the solutions into pieces, by factoring.

use algebra::split::{Branch, BranchOutcome, Origin};
use document::{
    Block, Formula, Notation, Scene, Sentence, TableRow, counted, formula, sentence, to_display,
};

use crate::all::ideals::compute::{Piece, basis_of_branch};
use crate::context::DynContext;
use crate::names;
use crate::narration::offer;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{factored, with_rest};
use crate::trace::RenderedStep;

const MOST_BRANCHES: usize = 80;
const MOST_PIECES: usize = 60;
const MOST_ELEMENTS_OF_A_BRANCH: usize = 5;
const MOST_ELEMENTS_OF_A_PIECE: usize = 8;

pub const WHY_SPLIT_A_BASIS: &str = "A product vanishes where one of its factors does. A Gröbner \
                                     basis often has elements that factor even if the generators \
                                     do not.";

pub fn record_branches(context: &DynContext, branches: &[Branch]) -> StepResult {
    let step =
        RenderedStep::new("Factor and branch").asking("Does an element of the basis factor?");
    context.record_scene(step, &|notation| branches_scene(notation, branches))
}

fn branches_scene(notation: &Notation, branches: &[Branch]) -> Scene {
    let shown = notation.count_to_show(branches.len(), MOST_BRANCHES);
    let mut lines = Vec::new();
    for branch in &branches[..shown] {
        let line = match &branch.origin {
            None => first_line(notation, branch),
            Some(origin) => later_line(notation, branch, origin, branches),
        };
        lines.push((depth(branch, branches), line));
    }
    let tree = with_rest(Block::Tree(lines), branches.len() - shown);
    let lead = "Where an element factors, add each factor in turn, and compute a basis again. \
                Stop when nothing factors.";
    Scene::new("Follow every factor", lead).part("The branches", "", tree)
}

fn depth(branch: &Branch, branches: &[Branch]) -> usize {
    match &branch.origin {
        None => 0,
        Some(origin) => 1 + depth(&branches[origin.parent], branches),
    }
}

/// What becomes of the ideal as it was given.
fn first_line(notation: &Notation, branch: &Branch) -> Sentence {
    match &branch.outcome {
        BranchOutcome::Splits(factors) => sentence!(
            "At the start, an element factors as {product}.",
            product = factored(notation, factors),
        ),
        BranchOutcome::Empty => sentence!("At the start, there are no solutions."),
        // Unless it splits, there is no other branch for it to lie within.
        BranchOutcome::Piece | BranchOutcome::Within(_) => sentence!(
            "At the start, nothing factors: {ideal} is a piece.",
            ideal = ideal_of(notation, branch),
        ),
    }
}

/// What becomes of a branch that adds a factor to an earlier one.
fn later_line(
    notation: &Notation,
    branch: &Branch,
    origin: &Origin,
    branches: &[Branch],
) -> Sentence {
    let factor = notation.polynomial(&to_display(&origin.factor));
    let equation = formula!("{factor} = 0", factor);
    match &branch.outcome {
        BranchOutcome::Splits(factors) => sentence!(
            "With {equation}, an element factors as {product}.",
            equation,
            product = factored(notation, factors),
        ),
        BranchOutcome::Empty => sentence!("With {equation}, there are no solutions.", equation),
        BranchOutcome::Within(other) if branches[*other].basis == branch.basis => sentence!(
            "With {equation}, the ideal {ideal} comes up again.",
            equation,
            ideal = ideal_of(notation, branch),
        ),
        BranchOutcome::Within(other) => sentence!(
            "With {equation}, the solutions of {ideal} lie within those of {other}, so it is \
             dropped.",
            equation,
            ideal = ideal_of(notation, branch),
            other = ideal_of(notation, &branches[*other]),
        ),
        BranchOutcome::Piece => sentence!(
            "With {equation}, nothing factors: {ideal} is a piece.",
            equation,
            ideal = ideal_of(notation, branch),
        ),
    }
}

fn ideal_of(notation: &Notation, branch: &Branch) -> Formula {
    notation.ideal(&basis_of_branch(branch), MOST_ELEMENTS_OF_A_BRANCH)
}

pub fn record_pieces(context: &DynContext, pieces: &[Piece]) -> StepResult {
    let components: Vec<Vec<String>> = pieces
        .iter()
        .map(|piece| context.notation.texts(&piece.basis))
        .collect();
    let step = RenderedStep::answer().with_json("components", components);
    context.record_scene(step, &|notation| pieces_scene(context, notation, pieces))
}

fn pieces_scene(context: &DynContext, notation: &Notation, pieces: &[Piece]) -> Scene {
    if pieces.is_empty() {
        return Scene::new(
            "There is nothing to split",
            "The equations have no solutions.",
        );
    }
    let caution = "No element of these bases factors over the rational numbers. That does not \
                   prove them prime: a piece may still split further.";
    let further = Block::Offer(
        "A decomposition into primes settles that.".into(),
        offer("Find the components", names::DECOMPOSE, context.setup),
    );
    let scene = match pieces.len() {
        1 => Scene::new(
            "Factoring finds only one piece",
            "The solutions may still have several components.",
        ),
        count => Scene::new(
            sentence!(
                "Factoring splits the solutions into {pieces}",
                pieces = counted(count, "piece")
            ),
            "Each solution lies in at least one, and no piece lies within another.",
        ),
    };
    scene
        .part("The pieces", "", piece_table(context, notation, pieces))
        .part(
            "What is not claimed",
            "",
            vec![Block::callout(caution), further],
        )
}

fn piece_table(context: &DynContext, notation: &Notation, pieces: &[Piece]) -> Vec<Block> {
    let shown = notation.count_to_show(pieces.len(), MOST_PIECES);
    let mut rows = Vec::new();
    for piece in &pieces[..shown] {
        let ideal = notation.ideal(&piece.basis, MOST_ELEMENTS_OF_A_PIECE);
        let mut row = TableRow::of([ideal.into(), piece.dimension.to_string().into()]);
        row.offer = Some(context.offer_on("Solve", names::SOLVE, context.own_ring(), &piece.basis));
        rows.push(row);
    }
    let table = Block::table(&["Reduced basis", "Dimension"], rows);
    with_rest(table, pieces.len() - shown)
}
