//! The worked solution as Markdown, with formulas between dollar signs.

use std::rc::Rc;

use document::{Block, Detail, Formula, Sentence, Table, Tableau, TableauRow};
use itertools::Itertools;
use problem::{Key, Problem};
use tools::solution::{Chapter, caveat, chapters, equations, statement, title, with_stop};
use tools::{LayoutLimits, LeadIdeal, Setup, Trace};

use crate::escape;
use crate::pieces::{self, Pieces};
use problem::file::one_line;

const WIDTH_EMS: f32 = 44.0;

pub fn solution<'a>(problem: &'a Problem, trace: &'a Rc<Trace>) -> Pieces<'a> {
    let (subject, settings) = statement(&trace.setup);
    let head = join_paragraphs(&[
        format!("# {}", escape::markdown(&one_line(title(problem)))),
        typed_words(problem.get(Key::Note)),
        inline(&subject),
        sentence(&settings),
    ]);
    let limits = LayoutLimits::whole(WIDTH_EMS);
    let sections = chapters(trace, 0..trace.steps().len(), limits).map(|chapter| section(&chapter));
    pieces::framed(head, sections, caveat(trace).to_owned())
}

fn section(chapter: &Chapter) -> String {
    let Chapter { cursor, scene } = chapter;
    let mut paragraphs = vec![
        format!("## {}", sentence(&scene.title)),
        sentence(&scene.lead),
    ];
    for part in &scene.parts {
        let heading = with_stop(&part.heading);
        let aside = sentence(&part.aside);
        paragraphs.push(format!("**{heading}** {aside}"));
        for each in &part.blocks {
            paragraphs.push(block(each, cursor.setup()));
        }
    }
    // Words stand in for the picture of the staircase.
    if chapter.has_figure() && !cursor.corners().is_empty() {
        let notation = cursor.setup().notation(Detail::PAGE);
        paragraphs.push(sentence(&LeadIdeal::of(cursor).summary(&notation)));
    }
    join_paragraphs(&paragraphs)
}

fn join_paragraphs(paragraphs: &[String]) -> String {
    let mut markdown = String::new();
    for paragraph in paragraphs {
        if !paragraph.is_empty() {
            markdown += paragraph.trim_end();
            markdown += "\n\n";
        }
    }
    markdown
}

fn inline(formula: &Formula) -> String {
    format!("${}$", formula.portable_tex().trim())
}

fn typed_words(text: &str) -> String {
    Sentence::typed(&one_line(text)).render(escape::markdown, inline)
}

/// The narration's own words contain no markup, so they are not escaped.
fn sentence(sentence: &Sentence) -> String {
    sentence.render(str::to_owned, inline)
}

fn block(block: &Block, setup: &Setup) -> String {
    match block {
        Block::Text(text) | Block::Offer(text, _) => sentence(text),
        Block::Formula(formula) => inline(formula),
        Block::Callout(_, text) => format!("> {}", sentence(text)),
        Block::List(items) => items
            .iter()
            .map(|item| bullet(0, &sentence(&item.with_remark())))
            .collect(),
        Block::Basis(entries) => equations(entries, setup)
            .iter()
            .map(|equation| bullet(0, &inline(equation)))
            .collect(),
        Block::Tree(lines) => lines
            .iter()
            .map(|(depth, line)| bullet(*depth, &sentence(line)))
            .collect(),
        Block::Table(contents) | Block::Matrix(contents) => table(contents),
        Block::Pattern(pattern) => pattern.summary(),
        Block::Tableau(contents) => tableau(contents),
    }
}

fn bullet(depth: usize, text: &str) -> String {
    let indent = "  ".repeat(depth);
    format!("{indent}- {text}\n")
}

fn table(table: &Table) -> String {
    let mut markdown = table_row(&table.head);
    markdown += &"| --- ".repeat(table.head.len());
    markdown += "|\n";
    for row in &table.rows {
        markdown += &table_row(&row.cells);
    }
    markdown
}

fn table_row(cells: &[Sentence]) -> String {
    format!("| {} |\n", cells.iter().map(sentence).join(" | "))
}

fn tableau(tableau: &Tableau) -> String {
    let columns = "r".repeat(tableau.widths.len()) + "l";
    let rows = tableau.rows.iter().map(tableau_row).join(" \\\\\n");
    format!("$$\n\\begin{{array}}{{{columns}}}\n{rows}\n\\end{{array}}\n$$")
}

fn tableau_row(row: &TableauRow) -> String {
    let mut tex = String::new();
    if row.is_sum {
        tex += r"\hline ";
    }
    for cell in &row.cells {
        if let Some(cell) = cell {
            tex += &cell.formula.portable_tex();
        }
        tex += " & ";
    }
    let label = row
        .label
        .render(|words| format!(r"\text{{{words}}}"), Formula::portable_tex);
    if !label.is_empty() {
        tex += &format!(r"\qquad [{label}]");
    }
    tex
}
