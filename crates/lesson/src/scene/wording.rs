//! For books that swap the words "term" and "monomial".

use super::{Block, Piece, Scene, Sentence};
use crate::notation::Formula;

/// The name of the leading-term ideal stays, since both kinds of book use it.
fn swap_words(words: &str) -> String {
    let swap = |piece: &str| {
        let word = piece.trim_end_matches(|c: char| !c.is_alphabetic());
        let (singular, plural) = word
            .strip_suffix('s')
            .map_or((word, ""), |singular| (singular, "s"));
        let other = [("term", "monomial"), ("Term", "Monomial")]
            .into_iter()
            .flat_map(|(a, b)| [(a, b), (b, a)])
            .find(|(own, _)| *own == singular);
        other.map_or_else(
            || piece.to_owned(),
            |(_, other)| [other, plural, &piece[word.len()..]].concat(),
        )
    };
    words.split_inclusive(' ').map(swap).collect()
}

fn swap_operators(math: &mut Formula) {
    let swap = |text: &str, [a, b]: [&str; 2]| {
        text.split(a)
            .map(|piece| piece.replace(b, a))
            .collect::<Vec<_>>()
            .join(b)
    };
    if !math.text.contains("LT(I)")
        && ["{LT}", "{LM}"]
            .iter()
            .any(|operator| math.tex.contains(operator))
    {
        *math = Formula {
            tex: swap(&math.tex, ["name{LT}", "name{LM}"]),
            text: swap(&math.text, ["LT", "LM"]),
        };
    }
}

impl Sentence {
    pub fn swap_words(&mut self) {
        for piece in &mut self.0 {
            match piece {
                Piece::Words(words) => *words = swap_words(words),
                Piece::Formula(math) => swap_operators(math),
            }
        }
    }

    #[must_use]
    pub fn worded(mut self, swaps_words: bool) -> Self {
        if swaps_words {
            self.swap_words();
        }
        self
    }
}

impl Scene {
    pub(super) fn swap_words(&mut self) {
        self.title.swap_words();
        self.lead.swap_words();
        for part in &mut self.parts {
            part.heading = swap_words(&part.heading);
            part.aside.swap_words();
            for block in &mut part.blocks {
                match block {
                    Block::Text(prose) | Block::Callout(_, prose) | Block::Offer(prose, _) => {
                        prose.swap_words()
                    }
                    Block::Formula(math) => swap_operators(math),
                    Block::Tableau(tableau) => tableau
                        .rows
                        .iter_mut()
                        .for_each(|row| row.label.swap_words()),
                    Block::Table(table) => table
                        .head
                        .iter_mut()
                        .chain(table.rows.iter_mut().flat_map(|row| &mut row.cells))
                        .for_each(Sentence::swap_words),
                    // The tools that have the others follow no conventions.
                    _ => {}
                }
            }
        }
    }
}
