//! An answer as plain text, for a terminal.

use std::rc::Rc;

use super::Pieces;
use super::document::{Chapter, chapters, with_stop};
use crate::answer::Setup;
use crate::notation::Detail;
use crate::problem::Tool;
use crate::scene::{Block, LayoutLimits, Sentence, Tableau};
use crate::trace::Trace;

/// About a hundred characters.
const WIDTH: f32 = 46.0;

/// The worked solution; for the `basis` tool, only its polynomials, one a line.
pub(super) fn text(trace: &Rc<Trace>) -> Pieces<'_> {
    if let (Tool::Basis, Some(conclusion)) = (trace.setup.tool, trace.conclusion()) {
        return Box::new(conclusion.basis.iter().map(|g| format!("{}\n", g.text)));
    }
    Box::new(
        chapters(trace, 0..trace.steps().len(), LayoutLimits::whole(WIDTH)).map(
            |Chapter { cursor, scene }| {
                let mut lines = vec![
                    format!("[{}] {}", trace.position(cursor.place), scene.title.text()),
                    format!("  {}", scene.lead.text()),
                ];
                for part in &scene.parts {
                    lines.push(format!(
                        "  {} {}",
                        with_stop(&part.heading),
                        part.aside.text()
                    ));
                    lines.extend(
                        part.blocks
                            .iter()
                            .flat_map(|block| plain_lines(block, &trace.setup))
                            .map(|line| format!("    {line}")),
                    );
                }
                lines
                    .iter()
                    .map(|line| format!("{}\n", line.trim_end()))
                    .collect::<String>()
                    + "\n"
            },
        ),
    )
}

pub(crate) fn plain_lines(block: &Block, setup: &Setup) -> Vec<String> {
    let notation = setup.notation(Detail::WHOLE);
    match block {
        Block::List(items) => items.iter().map(|item| item.prose().text()).collect(),
        Block::Tree(lines) => lines
            .iter()
            .map(|(depth, line)| "    ".repeat(*depth) + &line.text())
            .collect(),
        Block::Pattern(pattern) => vec![pattern.summary()],
        Block::Text(prose) | Block::Callout(_, prose) | Block::Offer(prose, _) => {
            vec![prose.text()]
        }
        Block::Table(table) | Block::Matrix(table) => {
            let rows: Vec<Vec<String>> = [&table.head]
                .into_iter()
                .chain(table.rows.iter().map(|row| &row.cells))
                .map(|cells| cells.iter().map(Sentence::text).collect())
                .collect();
            aligned(&rows)
        }
        Block::Formula(math) => vec![math.text.clone()],
        Block::Tableau(tableau) => columns(tableau),
        Block::Basis(members) => members
            .iter()
            .map(|member| {
                format!(
                    "{} = {}",
                    notation.element(member.number).text,
                    member.listed.text
                )
            })
            .collect(),
    }
}

/// Rows of equally many cells, in columns.
pub(super) fn aligned(rows: &[Vec<String>]) -> Vec<String> {
    let width = |column: usize| {
        rows.iter()
            .map(|row| row[column].chars().count() + 2)
            .max()
            .unwrap_or(0)
            .min(200)
    };
    let widths: Vec<usize> = (0..rows.first().map_or(0, Vec::len)).map(width).collect();
    let line = |row: &Vec<String>| {
        row.iter()
            .zip(&widths)
            .map(|(cell, width)| format!("{cell:width$}"))
            .collect::<String>()
    };
    rows.iter()
        .map(|row| line(row).trim_end().to_owned())
        .collect()
}

fn columns(tableau: &Tableau) -> Vec<String> {
    let cell = |row: usize, column: usize| {
        tableau.rows[row].cells[column]
            .as_ref()
            .map_or("", |cell| cell.math.text.trim())
    };
    let widest = |column: usize| {
        (0..tableau.rows.len())
            .map(|row| cell(row, column).len() + 1)
            .max()
            .unwrap_or(0)
    };
    let widths: Vec<usize> = (0..tableau.widths.len()).map(widest).collect();
    let mut lines = Vec::new();
    for (place, row) in tableau.rows.iter().enumerate() {
        lines.extend(row.is_sum.then(|| "-".repeat(widths.iter().sum())));
        let cells: String = widths
            .iter()
            .enumerate()
            .map(|(column, width)| format!("{:>width$}", cell(place, column)))
            .collect();
        lines.push(if row.label.is_empty() {
            cells
        } else {
            format!("{cells}    [{}]", row.label.text())
        });
    }
    lines.push(String::new());
    lines
}
