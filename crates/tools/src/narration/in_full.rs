//! The polynomials of a step as plain text with nothing left out, for reading and copying.

use document::{Block, Detail, EntryState, Notation, Scene};

use crate::trace::TraceCursor;

/// The name and the text of each polynomial that the step shows.
pub fn in_full(cursor: &TraceCursor) -> Vec<(String, String)> {
    let notation = cursor.setup().notation(Detail::WHOLE);
    if let Some(rendered) = cursor.rendered() {
        return of_scene(rendered.scene_in(Detail::WHOLE), &notation);
    }
    let mut all = of_division(cursor, &notation);
    for member in cursor.entries() {
        if cursor.division().is_none() || member.state != EntryState::Unused {
            let name = cursor.name(&notation, member.number).text();
            all.push((name, member.listed.text.clone()));
        }
    }
    all
}

fn of_scene(scene: &Scene, notation: &Notation) -> Vec<(String, String)> {
    let mut all = Vec::new();
    for part in &scene.parts {
        for block in &part.blocks {
            match block {
                Block::Offer(..) | Block::Pattern(_) => {}
                Block::List(items) => {
                    for item in items {
                        all.push((item.name.clone(), item.text.clone()));
                    }
                }
                _ => all.push((part.heading.clone(), block.plain_lines(notation).join("\n"))),
            }
        }
    }
    all
}

/// The dividend, the quotients so far, and what is left.
fn of_division(cursor: &TraceCursor, notation: &Notation) -> Vec<(String, String)> {
    let (Some(table), Some(shown)) = (cursor.division(), cursor.subtractions_shown()) else {
        return Vec::new();
    };
    let dividend = match cursor.pair() {
        Some(pair) => notation.s_polynomial(pair).text(),
        None => "dividend".to_owned(),
    };
    let mut all = vec![(dividend, notation.sum(&table.terms_after(0)).text())];
    for (divisor, terms) in table.quotients(shown) {
        let divisor = cursor.name(notation, divisor).text();
        let name = format!("quotient of {divisor}");
        all.push((name, notation.sum(&terms).text()));
    }
    let name = if shown == table.lines.len() {
        "remainder"
    } else {
        "what is left"
    };
    let left = notation.sum(&table.terms_after(shown));
    all.push((name.to_owned(), left.text()));
    all
}
