//! A block as lines of plain text, for a terminal and for copying.

use super::block::Block;
use super::table::Table;
use super::tableau::Tableau;
use crate::notation::Notation;
use crate::sentence::Sentence;

impl Block {
    pub fn plain_lines(&self, notation: &Notation) -> Vec<String> {
        match self {
            Self::Text(sentence) | Self::Callout(_, sentence) | Self::Offer(sentence, _) => {
                vec![sentence.text()]
            }
            Self::Formula(formula) => vec![formula.text()],
            Self::List(items) => items.iter().map(|item| item.with_remark().text()).collect(),
            Self::Basis(entries) => {
                let mut lines = Vec::new();
                for entry in entries {
                    let name = notation.element(entry.number).text();
                    lines.push(format!("{name} = {}", entry.listed.text));
                }
                lines
            }
            Self::Tree(lines) => lines
                .iter()
                .map(|(depth, line)| "    ".repeat(*depth) + &line.text())
                .collect(),
            Self::Table(table) | Self::Matrix(table) => table_lines(table),
            Self::Pattern(pattern) => vec![pattern.summary()],
            Self::Tableau(tableau) => tableau_lines(tableau),
        }
    }
}

fn table_lines(table: &Table) -> Vec<String> {
    let texts = |cells: &[Sentence]| cells.iter().map(Sentence::text).collect();
    let mut rows = vec![texts(&table.head)];
    rows.extend(table.rows.iter().map(|row| texts(&row.cells)));
    aligned(&rows)
}

/// Rows of equally many cells, in columns.
pub fn aligned(rows: &[Vec<String>]) -> Vec<String> {
    const WIDEST_COLUMN: usize = 200;
    let mut widths = vec![0; rows.first().map_or(0, Vec::len)];
    for row in rows {
        for (width, cell) in widths.iter_mut().zip(row) {
            *width = (cell.chars().count() + 2).clamp(*width, WIDEST_COLUMN);
        }
    }
    let mut lines = Vec::new();
    for row in rows {
        let mut line = String::new();
        for (cell, width) in row.iter().zip(&widths) {
            line += &format!("{cell:width$}");
        }
        lines.push(line.trim_end().to_owned());
    }
    lines
}

fn tableau_lines(tableau: &Tableau) -> Vec<String> {
    let mut widths = vec![0; tableau.widths.len()];
    let mut texts = Vec::new();
    for row in &tableau.rows {
        let mut cells = Vec::new();
        for (cell, width) in row.cells.iter().zip(&mut widths) {
            let text = match cell {
                Some(cell) => cell.formula.text().trim().to_owned(),
                None => String::new(),
            };
            *width = usize::max(*width, text.len() + 1);
            cells.push(text);
        }
        texts.push(cells);
    }

    let mut lines = Vec::new();
    for (row, cells) in tableau.rows.iter().zip(texts) {
        if row.is_sum {
            lines.push("-".repeat(widths.iter().sum()));
        }
        let mut line = String::new();
        for (cell, width) in cells.iter().zip(&widths) {
            line += &format!("{cell:>width$}");
        }
        if !row.label.is_empty() {
            line += &format!("    [{}]", row.label.text());
        }
        lines.push(line);
    }
    lines.push(String::new());
    lines
}
