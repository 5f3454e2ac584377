//! The worked solution as Markdown, with formulas between dollar signs.

use std::rc::Rc;

use document::{Block, Detail, Formula, Sentence, TableauRow};
use problem::{Key, Problem};
use tools::solution::{Chapter, caveat, chapters, equations, statement, title, with_stop};
use tools::{LayoutLimits, LeadIdeal, Setup, Trace};

use super::{Pieces, between, escape};

pub(super) fn markdown<'a>(problem: &'a Problem, trace: &'a Rc<Trace>) -> Pieces<'a> {
    let (ideal, settings) = statement(&trace.setup);
    let head = [
        format!("# {}", escape::markdown(title(problem))),
        escape::markdown(problem.get(Key::Note)),
        inline(&ideal),
        prose(&settings),
    ];
    let section = |chapter: Chapter| {
        let (scene, notation) = (&chapter.scene, trace.setup.notation(Detail::PAGE));
        let mut all = vec![format!("## {}", prose(&scene.title)), prose(&scene.lead)];
        for part in &scene.parts {
            all.push(format!(
                "**{}** {}",
                with_stop(&part.heading),
                prose(&part.aside)
            ));
            all.extend(part.blocks.iter().map(|each| block(each, &trace.setup)));
        }
        all.extend(
            (chapter.has_figure() && !chapter.cursor.corners().is_empty())
                .then(|| prose(&LeadIdeal::of(&chapter.cursor).summary(&notation))),
        );
        paragraphs(&all)
    };
    between(
        paragraphs(&head),
        chapters(trace, 0..trace.steps().len(), LayoutLimits::whole(44.0)).map(section),
        caveat(trace),
    )
}

fn paragraphs(all: &[String]) -> String {
    all.iter()
        .filter(|paragraph| !paragraph.is_empty())
        .map(|paragraph| format!("{}\n\n", paragraph.trim_end()))
        .collect()
}

fn inline(math: &Formula) -> String {
    format!("${}$", math.portable_tex().trim())
}

/// The narration's own words hold no markup.
fn prose(prose: &Sentence) -> String {
    prose.render(str::to_owned, inline)
}

fn block(block: &Block, setup: &Setup) -> String {
    match block {
        Block::Text(text) | Block::Offer(text, _) => prose(text),
        Block::List(items) => items
            .iter()
            .map(|item| format!("- {}\n", prose(&item.with_remark())))
            .collect(),
        Block::Tree(lines) => lines
            .iter()
            .map(|(depth, line)| format!("{}- {}\n", "  ".repeat(*depth), prose(line)))
            .collect(),
        Block::Pattern(pattern) => pattern.summary(),
        Block::Table(table) | Block::Matrix(table) => {
            let line = |cells: &[Sentence]| {
                format!(
                    "| {} |\n",
                    cells.iter().map(prose).collect::<Vec<_>>().join(" | ")
                )
            };
            line(&table.head)
                + &"| --- ".repeat(table.head.len())
                + "|\n"
                + &table
                    .rows
                    .iter()
                    .map(|row| line(&row.cells))
                    .collect::<String>()
        }
        Block::Callout(_, text) => format!("> {}", prose(text)),
        Block::Formula(math) => inline(math),
        Block::Basis(members) => equations(members, setup)
            .iter()
            .map(|math| format!("- {}\n", inline(math)))
            .collect(),
        Block::Tableau(tableau) => {
            let rows: Vec<String> = tableau.rows.iter().map(row).collect();
            format!(
                "$$\n\\begin{{array}}{{{}l}}\n{}\n\\end{{array}}\n$$",
                "r".repeat(tableau.widths.len()),
                rows.join(" \\\\\n")
            )
        }
    }
}

fn row(row: &TableauRow) -> String {
    let cells: String = row
        .cells
        .iter()
        .map(|cell| {
            cell.as_ref()
                .map(|cell| cell.formula.portable_tex())
                .unwrap_or_default()
                + " & "
        })
        .collect();
    let start = if row.is_sum { r"\hline " } else { "" };
    let label = row
        .label
        .render(|words| format!("\\text{{{words}}}"), Formula::portable_tex);
    if label.is_empty() {
        format!("{start}{cells}")
    } else {
        format!("{start}{cells}\\qquad [{label}]")
    }
}
