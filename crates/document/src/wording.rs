//! For books that swap the words "term" and "monomial".

use crate::formula::{Formula, Sign};
use crate::scene::{Block, Scene};
use crate::sentence::{Piece, Sentence};

/// "Leading-term ideal" stays, since both kinds of book say so.
fn swap_words(words: &str) -> String {
    let mut swapped = String::new();
    for piece in words.split_inclusive(' ') {
        let word = piece.trim_end_matches(|c: char| !c.is_alphabetic());
        let singular = word.strip_suffix('s').unwrap_or(word);
        swapped += match singular {
            "term" => "monomial",
            "Term" => "Monomial",
            "monomial" => "term",
            "Monomial" => "Term",
            other => other,
        };
        swapped += &piece[singular.len()..];
    }
    swapped
}

fn swap_operators(formula: &mut Formula) {
    formula.for_each_sign(|sign| match sign {
        Sign::LeadingTerm => *sign = Sign::LeadingMonomial,
        Sign::LeadingMonomial => *sign = Sign::LeadingTerm,
        _ => {}
    });
}

impl Sentence {
    fn swap_words(&mut self) {
        for piece in &mut self.0 {
            match piece {
                Piece::Words(words) => *words = swap_words(words),
                Piece::Formula(formula) => swap_operators(formula),
            }
        }
    }

    /// In the words of a book that swaps them, or else as it is.
    #[must_use]
    pub fn worded(mut self, swaps_words: bool) -> Self {
        if swaps_words {
            self.swap_words();
        }
        self
    }
}

impl Scene {
    pub fn swap_words(&mut self) {
        self.title.swap_words();
        self.lead.swap_words();
        for part in &mut self.parts {
            part.heading = swap_words(&part.heading);
            part.aside.swap_words();
            for block in &mut part.blocks {
                block.swap_words();
            }
        }
    }
}

impl Block {
    fn swap_words(&mut self) {
        let sentences: Vec<&mut Sentence> = match self {
            Self::Text(sentence) | Self::Callout(_, sentence) | Self::Offer(sentence, _) => {
                vec![sentence]
            }
            Self::Formula(formula) => return swap_operators(formula),
            Self::Tableau(tableau) => tableau.rows.iter_mut().map(|row| &mut row.label).collect(),
            Self::Table(table) | Self::Matrix(table) => {
                let cells = table.rows.iter_mut().flat_map(|row| &mut row.cells);
                table.head.iter_mut().chain(cells).collect()
            }
            Self::List(items) => items.iter_mut().map(|item| &mut item.remark).collect(),
            Self::Tree(lines) => lines.iter_mut().map(|(_, line)| line).collect(),
            Self::Pattern(_) | Self::Basis(_) => return,
        };
        for sentence in sentences {
            sentence.swap_words();
        }
    }
}
