//! The polynomials of a step as plain text with nothing left out, for reading and copying.

use document::{Block, Detail, EntryState};

use crate::trace::TraceCursor;

/// Each polynomial that the step shows, with a name.
pub fn in_full(cursor: &TraceCursor) -> Vec<(String, String)> {
    if let Some(rendered) = cursor.rendered() {
        let blocks = rendered
            .scene_in(Detail::WHOLE)
            .parts
            .iter()
            .flat_map(|part| part.blocks.iter().map(move |block| (part, block)));
        let named = |(part, block): (&document::Part, &Block)| match block {
            Block::List(items) => items
                .iter()
                .map(|item| (item.name.clone(), item.text.clone()))
                .collect(),
            _ => vec![(
                part.heading.clone(),
                block
                    .plain_lines(&cursor.setup().notation(Detail::WHOLE))
                    .join("\n"),
            )],
        };
        return blocks
            .filter(|(_, block)| !matches!(block, Block::Offer(..) | Block::Pattern(_)))
            .flat_map(named)
            .collect();
    }
    let notation = cursor.setup().notation(Detail::WHOLE);
    let name = |member: usize| cursor.name(&notation, member).text();
    let mut all = Vec::new();
    if let Some((division, shown)) = cursor.division().zip(cursor.subtractions_shown()) {
        let dividend = cursor.pair().map_or("dividend".to_owned(), |pair| {
            notation.s_polynomial(pair).text()
        });
        all.push((dividend, notation.sum(&division.terms_after(0)).text()));
        let quotients = division.quotients(shown).into_iter();
        all.extend(quotients.map(|(divisor, terms)| {
            (
                format!("quotient of {}", name(divisor)),
                notation.sum(&terms).text(),
            )
        }));
        let left = if shown == division.lines.len() {
            "remainder"
        } else {
            "what is left"
        };
        all.push((
            left.to_owned(),
            notation.sum(&division.terms_after(shown)).text(),
        ));
    }
    let members = cursor.entries().into_iter();
    let shown =
        members.filter(|member| cursor.division().is_none() || member.state != EntryState::Unused);
    all.extend(shown.map(|member| (name(member.number), member.listed.text.clone())));
    all
}
