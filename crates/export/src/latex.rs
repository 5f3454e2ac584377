//! The worked solution as a LaTeX article or as Beamer slides.

use std::rc::Rc;

use document::{
    Block, Detail, Formula, Scene, Sentence, TableRow, TableauCell, TableauRow, TermMark,
};
use problem::file::one_line;
use problem::{Key, Problem};
use tools::solution::{Chapter, caveat, chapters, equations, statement, title, with_stop};
use tools::{LayoutLimits, LeadIdeal, Setup, Trace};

use super::ink::TONE_COLOURS;
use super::tikz::tikz;
use super::{Pieces, between, escape};

pub(super) const ARTICLE: &str =
    "\\documentclass[a4paper]{article}\n\\usepackage[margin=22mm]{geometry}\n\\raggedbottom";

pub(super) fn article<'a>(problem: &'a Problem, trace: &'a Rc<Trace>) -> Pieces<'a> {
    let head = format!(
        "{}\\raggedright\n\\section*{{{}}}\n{}\n",
        preamble(ARTICLE, &caption(problem)),
        typed(title(problem)),
        opening(problem, &trace.setup)
    );
    let section = |chapter: Chapter| {
        let figure = staircase(&chapter, problem)
            .map(|figure| format!("\\medskip\n{figure}\n"))
            .unwrap_or_default();
        format!(
            "\\subsection*{{{}}}\n{}{figure}",
            prose(&chapter.scene.title),
            body(&chapter.scene, &trace.setup)
        )
    };
    between(
        head,
        chapters(trace, 0..trace.steps().len(), LayoutLimits::whole(44.0)).map(section),
        format!("{}\n\\end{{document}}\n", caveat(trace)),
    )
}

pub(super) fn slides<'a>(problem: &'a Problem, trace: &'a Rc<Trace>) -> Pieces<'a> {
    let class = "\\documentclass[aspectratio=169,10pt]{beamer}\n\\usefonttheme[onlymath]{serif}\n\
                 \\setbeamertemplate{navigation symbols}{}\n\\setbeamertemplate{frametitle continuation}[from second][(continued)]\n\
                 \\setbeamercolor{frametitle}{fg=black}\n\\setbeamerfont{frametitle}{series=\\bfseries}";
    let frame = |title: &str, body: &str| {
        format!(
            "\\begin{{frame}}[t,allowframebreaks=0.92]\n\\frametitle{{{title}}}\n{body}\\end{{frame}}\n\n"
        )
    };
    let head = preamble(class, &caption(problem))
        + &frame(&typed(title(problem)), &opening(problem, &trace.setup));
    let frames = move |chapter: Chapter| {
        let figure = staircase(&chapter, problem)
            .map(|figure| {
                frame(
                    if trace.tool.has_pairs() {
                        "The staircase"
                    } else {
                        "The picture"
                    },
                    &figure,
                )
            })
            .unwrap_or_default();
        frame(
            &prose(&chapter.scene.title),
            &body(&chapter.scene, &trace.setup),
        ) + &figure
    };
    let last = Some(caveat(trace))
        .filter(|caveat| !caveat.is_empty())
        .map(|caveat| frame("Unfinished", caveat))
        .unwrap_or_default();
    between(
        head,
        chapters(
            trace,
            0..trace.steps().len(),
            LayoutLimits {
                stacked: 3,
                ..LayoutLimits::whole(38.0)
            },
        )
        .map(frames),
        last + "\\end{document}\n",
    )
}

/// `typed` is all the text in the document that a user wrote.
pub(super) fn preamble(class: &str, typed: &str) -> String {
    let colours: String = TONE_COLOURS
        .iter()
        .enumerate()
        .map(|(tone, rgb)| format!("\\definecolor{{tone{tone}}}{{HTML}}{{{rgb:06X}}}\n"))
        .collect();
    let characters = escape::latex_declarations(typed);
    format!(
        "% Written by Staircase. Compile with pdflatex.\n{class}\n{}{colours}{characters}\n\\begin{{document}}\n",
        include_str!("preamble.tex")
    )
}

fn caption(problem: &Problem) -> String {
    [problem.get(Key::Title), problem.get(Key::Note)].concat()
}

pub(super) fn typed(text: &str) -> String {
    escape::latex(&one_line(text))
}

fn opening(problem: &Problem, setup: &Setup) -> String {
    let (ideal, settings) = statement(setup);
    format!(
        "{}\n\n{}{}\n",
        typed(problem.get(Key::Note)),
        formula(&ideal),
        prose(&settings)
    )
}

/// TeX reads a line whole and has little room for one, so a long formula is written on several.
fn source(math: &Formula) -> String {
    if math.tex().len() < 2000 {
        math.tex().clone()
    } else {
        math.tex().replace(" + ", "\n+ ").replace(" - ", "\n- ")
    }
}

pub(super) fn prose(prose: &Sentence) -> String {
    prose.render(escape::latex, |math| format!("${}$", source(math)))
}

pub(super) fn formula(math: &Formula) -> String {
    format!("\\formula{{{}}}\n", source(math))
}

fn indented(depth: usize, line: &Sentence) -> String {
    format!("\\indented{{{}}}{{{}}}\n", depth.min(12) + 1, prose(line))
}

fn body(scene: &Scene, setup: &Setup) -> String {
    let mut body = prose(&scene.lead) + "\n\n";
    for part in &scene.parts {
        body += &format!(
            "\\stage{{{}}}{}\n",
            escape::latex(&with_stop(&part.heading)),
            prose(&part.aside)
        );
        for block in &part.blocks {
            body += &match block {
                Block::List(items) => items
                    .iter()
                    .map(|item| indented(0, &item.with_remark()))
                    .collect(),
                Block::Tree(lines) => lines
                    .iter()
                    .map(|(depth, line)| indented(*depth, line))
                    .collect(),
                Block::Pattern(pattern) => pattern.summary() + "\n\n",
                Block::Table(table) | Block::Matrix(table) => {
                    let line = |cells: &[Sentence]| {
                        cells
                            .iter()
                            .map(|cell| format!("{{}}{}", prose(cell)))
                            .collect::<Vec<_>>()
                            .join(" & ")
                            + " \\\\\n"
                    };
                    let head = line(&table.head) + "\\hline\n";
                    let piece = |rows: &[TableRow]| {
                        rows.iter().map(|row| line(&row.cells)).collect::<String>()
                    };
                    // A table cannot be broken across pages, so a long one is written as several.
                    table
                        .rows
                        .chunks(12)
                        .map(|rows| {
                            format!(
                                "\\listing{{{}}}{{\n{head}{}}}\n",
                                "l".repeat(table.head.len()),
                                piece(rows)
                            )
                        })
                        .collect()
                }
                Block::Text(text) | Block::Callout(_, text) | Block::Offer(text, _) => {
                    prose(text) + "\n\n"
                }
                Block::Formula(math) => formula(math),
                Block::Basis(members) => equations(members, setup).iter().map(formula).collect(),
                Block::Tableau(tableau) => {
                    let rows: String = tableau.rows.iter().map(row).collect();
                    format!(
                        "\\tableau{{{}l}}{{\n{rows}}}\n",
                        "r".repeat(tableau.widths.len())
                    )
                }
            };
        }
    }
    body + "\n"
}

fn row(row: &TableauRow) -> String {
    let cell = |cell: &TableauCell| match cell.mark {
        TermMark::Plain => cell.formula.tex().clone(),
        TermMark::Cancelled => format!("\\cancelled{{{}}}", cell.formula.tex()),
        TermMark::Remainder => format!("\\remaining{{{}}}", cell.formula.tex()),
    };
    let cells: String = row
        .cells
        .iter()
        .map(|each| each.as_ref().map(cell).unwrap_or_default() + " & ")
        .collect();
    let rule = if row.is_sum {
        format!("\\cline{{1-{}}}\n", row.cells.len())
    } else {
        String::new()
    };
    let label = if row.label.is_empty() {
        String::new()
    } else {
        format!("\\rowlabel{{{}}}", prose(&row.label))
    };
    format!("{rule}{cells}{label} \\\\\n")
}

/// The picture, with the ideal and its census beside it.
fn staircase(chapter: &Chapter, problem: &Problem) -> Option<String> {
    let cursor = chapter.has_figure().then_some(&chapter.cursor)?;
    let figure = tools::figure(cursor, &tools::view(problem, &cursor.setup().variables));
    let caption = LeadIdeal::of(cursor).caption(&figure, &cursor.setup().notation(Detail::PAGE));
    Some(format!(
        "\\begin{{minipage}}[c]{{6.6cm}}\n{}\\end{{minipage}}\\hfill\n\
         \\begin{{minipage}}[c]{{\\dimexpr\\linewidth-7.2cm}}\\raggedright\n{}\n\\end{{minipage}}\n",
        tikz(&figure),
        prose(&caption)
    ))
}
