//! The tree of partial solutions, which fixes the last variable first.

use algebra::solve::{Solutions, Value};
use document::{Block, Formula, Notation, Scene, Sentence, formula, sentence};

use crate::context::DynContext;
use crate::shared::rendering::StepResult;
use crate::shared::roots;
use crate::shared::writing::with_rest;
use crate::trace::RenderedStep;

const MOST_LINES: usize = 192;

/// Writes that a variable has a value.
type WriteEquation<V> = fn(&Notation, Formula, &V) -> Formula;

/// A partial solution, by its place among those that fix `variable` and all later ones.
#[derive(Clone, Copy)]
struct Node {
    variable: usize,
    place: usize,
}

pub fn record_complex_tree(context: &DynContext, tree: &Solutions<Value>) -> StepResult {
    record_tree(context, tree, complex_equation)
}

fn complex_equation(notation: &Notation, variable: Formula, value: &Value) -> Formula {
    if let Some(exact) = roots::exactly(notation, value) {
        return formula!("{variable} = {exact}", variable, exact);
    }
    let decimals = roots::in_decimals(notation, value);
    formula!("{variable} ≈ {decimals}", variable, decimals)
}

pub fn record_tree_in_field(context: &DynContext, tree: &Solutions<u32>) -> StepResult {
    record_tree(context, tree, |_, variable, value| {
        formula!("{variable} = {value}", variable, value)
    })
}

fn record_tree<V>(
    context: &DynContext,
    tree: &Solutions<V>,
    write_equation: WriteEquation<V>,
) -> StepResult {
    let step = RenderedStep::new("The tree of solutions")
        .asking("How many solutions lie over each of these values?");
    context.record_scene(step, &|notation| tree_scene(notation, tree, write_equation))
}

fn tree_scene<V>(
    notation: &Notation,
    tree: &Solutions<V>,
    write_equation: WriteEquation<V>,
) -> Scene {
    let last = tree.levels.len() - 1;
    let mut nodes = Vec::new();
    for place in 0..tree.levels[last].len() {
        let variable = last;
        push_subtree(tree, Node { variable, place }, &mut nodes);
    }

    let blocks = if nodes.is_empty() {
        vec![Block::text(sentence!(
            "No value of {variable} in this field leads to a solution.",
            variable = notation.variable(last),
        ))]
    } else {
        let shown = notation.count_to_show(nodes.len(), MOST_LINES);
        let mut lines = Vec::new();
        for &node in &nodes[..shown] {
            let depth = last - node.variable;
            lines.push((depth, line(notation, tree, node, write_equation)));
        }
        with_rest(Block::Tree(lines), nodes.len() - shown)
    };
    let lead = "Put each value into the elements that bring in the next variable. Their common \
                roots are the ways to go on, and each full branch is a solution.";
    Scene::new("Extend each partial solution", lead).part("The tree", "", blocks)
}

fn line<V>(
    notation: &Notation,
    tree: &Solutions<V>,
    node: Node,
    write_equation: WriteEquation<V>,
) -> Sentence {
    let partial = tree.levels[node.variable][node.place];
    let value = &tree.values[node.variable][partial.value];
    let equation = write_equation(notation, notation.variable(node.variable), value);
    let is_complete = node.variable == 0;
    if is_complete && partial.multiplicity > 1 {
        let multiplicity = partial.multiplicity;
        sentence!(
            "{equation} (multiplicity {multiplicity})",
            equation,
            multiplicity
        )
    } else if !is_complete && children(tree, node).is_empty() {
        sentence!("{equation} (it extends only in a larger field)", equation)
    } else {
        equation.into()
    }
}

/// Adds a node, and after it all that extend it.
fn push_subtree<V>(tree: &Solutions<V>, node: Node, nodes: &mut Vec<Node>) {
    nodes.push(node);
    for child in children(tree, node) {
        push_subtree(tree, child, nodes);
    }
}

fn children<V>(tree: &Solutions<V>, node: Node) -> Vec<Node> {
    let Some(variable) = node.variable.checked_sub(1) else {
        return Vec::new();
    };
    let mut children = Vec::new();
    for (place, partial) in tree.levels[variable].iter().enumerate() {
        if partial.parent == node.place {
            children.push(Node { variable, place });
        }
    }
    children
}
