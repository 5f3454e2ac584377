//! The part of a first step that finds the leading terms.

use document::{Block, Scene, formula};

use super::narrator::Narrator;
use super::order_words::order_rule;

const MOST_LISTED: usize = 8;

/// Adds the rule of the order, and the leading term of each member of the list.
pub fn with_leading_terms(narrator: &Narrator, scene: Scene) -> Scene {
    let notation = &narrator.notation;
    let rule = order_rule(notation, &narrator.cursor.setup().order);
    let mut blocks = vec![Block::Text(rule)];
    let members = narrator.cursor.entries();
    if !members.is_empty() {
        let equations = notation.list(members.len(), MOST_LISTED, |place| {
            let member = &members[place];
            formula!(
                "LT({f}) = {term}",
                f = narrator.name(member.number),
                term = notation.term(member.listed.polynomial.leading_term()),
            )
        });
        blocks.push(Block::Formula(equations));
    }
    scene.part("Find the leading terms", "", blocks)
}
