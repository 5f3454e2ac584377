//! An answer as plain text, for a terminal.

use std::rc::Rc;

use crate::notation::Detail;
use crate::problem::Tool;
use crate::scene::{Block, Room, Scene, Tableau};
use crate::trace::{Event, Trace};

/// About a hundred characters.
const WIDTH: f32 = 42.0;

/// The worked solution; for the `basis` tool, only its polynomials, one a line.
pub fn text(trace: &Rc<Trace>) -> String {
    if let (Tool::Basis, Some(conclusion)) = (trace.setup.tool, trace.conclusion()) {
        return conclusion.basis.iter().map(|g| format!("{}\n", g.text)).collect();
    }
    let mut lines = Vec::new();
    for moment in super::moments(trace) {
        let scene = Scene::of(&moment, Room::whole(WIDTH));
        lines.extend([
            format!("[{}] {}", trace.position(moment.place), scene.title.text()),
            format!("  {}", scene.lead.text()),
        ]);
        if matches!(moment.event(), Event::Inputs(_) | Event::Start) {
            let notation = trace.setup.notation(Detail::WHOLE);
            lines.extend(
                moment
                    .members()
                    .iter()
                    .map(|m| format!("    {} = {}", moment.name(&notation, m.number).text, m.listed.text)),
            );
        }
        for part in &scene.parts {
            lines.push(format!("  {}. {}", part.heading, part.aside.text()));
            lines.extend(part.blocks.iter().flat_map(block).map(|line| format!("    {line}")));
        }
        lines.push(String::new());
    }
    lines.iter().map(|line| line.trim_end()).collect::<Vec<_>>().join("\n")
}

fn block(block: &Block) -> Vec<String> {
    match block {
        Block::Text(prose) | Block::Callout(_, prose) => vec![prose.text()],
        Block::Formula(math) => vec![math.text.clone()],
        Block::Tableau(tableau) => columns(tableau),
        Block::Basis(members) => members.iter().map(|member| member.listed.text.clone()).collect(),
    }
}

fn columns(tableau: &Tableau) -> Vec<String> {
    let cell =
        |row: usize, column: usize| tableau.rows[row].cells[column].as_ref().map_or("", |cell| cell.math.text.trim());
    let widest = |column: usize| (0..tableau.rows.len()).map(|row| cell(row, column).len() + 1).max().unwrap_or(0);
    let widths: Vec<usize> = (0..tableau.widths.len()).map(widest).collect();
    let mut lines = Vec::new();
    for (place, row) in tableau.rows.iter().enumerate() {
        lines.extend(row.is_sum.then(|| "-".repeat(widths.iter().sum())));
        let cells: String =
            widths.iter().enumerate().map(|(column, width)| format!("{:>width$}", cell(place, column))).collect();
        lines.push(format!("{cells}    {}", row.label.text()));
    }
    lines.push(String::new());
    lines
}
