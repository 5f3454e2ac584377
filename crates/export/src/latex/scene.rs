//! What one step says, in LaTeX. The macros are those of preamble.tex.

use document::{Block, Scene, Sentence, Table, Tableau, TableauCell, TableauRow, TermMark};
use itertools::Itertools;
use tools::Setup;
use tools::solution::{equations, with_stop};

use super::markup::{displayed, sentence};
use crate::escape;

const DEEPEST_INDENT: usize = 12;
/// A table cannot be broken across pages, so a long one is written as several.
const ROWS_PER_TABLE: usize = 12;

/// All of a scene but its title.
pub fn body(scene: &Scene, setup: &Setup) -> String {
    let mut tex = sentence(&scene.lead) + "\n\n";
    for part in &scene.parts {
        let heading = escape::latex(&with_stop(&part.heading));
        let aside = sentence(&part.aside);
        tex += &format!("\\stage{{{heading}}}{aside}\n");
        for each in &part.blocks {
            tex += &block(each, setup);
        }
    }
    tex + "\n"
}

fn block(block: &Block, setup: &Setup) -> String {
    match block {
        Block::Text(text) | Block::Callout(_, text) | Block::Offer(text, _) => {
            sentence(text) + "\n\n"
        }
        Block::Formula(formula) => displayed(formula),
        Block::List(items) => items
            .iter()
            .map(|item| indented(0, &item.with_remark()))
            .collect(),
        Block::Basis(entries) => equations(entries, setup).iter().map(displayed).collect(),
        Block::Tree(lines) => lines
            .iter()
            .map(|(depth, line)| indented(*depth, line))
            .collect(),
        Block::Table(contents) | Block::Matrix(contents) => table(contents),
        Block::Pattern(pattern) => pattern.summary() + "\n\n",
        Block::Tableau(contents) => tableau(contents),
    }
}

fn indented(depth: usize, line: &Sentence) -> String {
    let indent = depth.min(DEEPEST_INDENT) + 1;
    format!("\\indented{{{indent}}}{{{line}}}\n", line = sentence(line))
}

fn table(table: &Table) -> String {
    let columns = "l".repeat(table.head.len());
    let head = table_row(&table.head);
    let mut tex = String::new();
    for rows in table.rows.chunks(ROWS_PER_TABLE) {
        let rows: String = rows.iter().map(|row| table_row(&row.cells)).collect();
        tex += &format!("\\listing{{{columns}}}{{\n{head}\\hline\n{rows}}}\n");
    }
    tex
}

fn table_row(cells: &[Sentence]) -> String {
    // The empty group keeps a cell from being read as an option of the `\\` before it.
    let mut cells = cells.iter().map(|cell| format!("{{}}{}", sentence(cell)));
    cells.join(" & ") + " \\\\\n"
}

fn tableau(tableau: &Tableau) -> String {
    let columns = "r".repeat(tableau.widths.len()) + "l";
    let rows: String = tableau.rows.iter().map(tableau_row).collect();
    format!("\\tableau{{{columns}}}{{\n{rows}}}\n")
}

fn tableau_row(row: &TableauRow) -> String {
    let mut tex = String::new();
    if row.is_sum {
        tex += &format!("\\cline{{1-{}}}\n", row.cells.len());
    }
    for cell in &row.cells {
        if let Some(cell) = cell {
            tex += &tableau_cell(cell);
        }
        tex += " & ";
    }
    if !row.label.is_empty() {
        tex += &format!("\\rowlabel{{{}}}", sentence(&row.label));
    }
    tex + " \\\\\n"
}

fn tableau_cell(cell: &TableauCell) -> String {
    let term = cell.formula.tex();
    match cell.mark {
        TermMark::Plain => term,
        TermMark::Cancelled => format!("\\cancelled{{{term}}}"),
        TermMark::Remainder => format!("\\remaining{{{term}}}"),
    }
}
