//! The worked solution as a LaTeX article or as Beamer slides.

use std::rc::Rc;

use document::Detail;
use problem::{Key, Problem};
use tools::solution::{Chapter, caveat, chapters, statement, title};
use tools::{LayoutLimits, LeadIdeal, Setup, Trace};

use super::markup::{displayed, sentence, typed_words, user_text};
use super::preamble::{ARTICLE, BEAMER, preamble};
use super::scene;
use crate::pieces::{self, Pieces};
use crate::tikz::tikz;

const PAGE_WIDTH_EMS: f32 = 44.0;
const SLIDE_WIDTH_EMS: f32 = 38.0;

pub fn article<'a>(problem: &'a Problem, trace: &'a Rc<Trace>) -> Pieces<'a> {
    let head = format!(
        "{preamble}\\raggedright\n\\section*{{{title}}}\n{opening}\n",
        preamble = preamble(ARTICLE, &title_and_note(problem)),
        title = user_text(title(problem)),
        opening = opening(problem, &trace.setup),
    );
    let limits = LayoutLimits::whole(PAGE_WIDTH_EMS);
    let sections =
        chapters(trace, 0..trace.steps().len(), limits).map(|chapter| section(&chapter, problem));
    let foot = format!("{}\n\\end{{document}}\n", caveat(trace));
    pieces::framed(head, sections, foot)
}

fn section(chapter: &Chapter, problem: &Problem) -> String {
    let mut tex = format!("\\subsection*{{{}}}\n", sentence(&chapter.scene.title));
    tex += &scene::body(&chapter.scene, chapter.cursor.setup());
    if chapter.has_figure() {
        tex += &format!("\\medskip\n{}\n", figure_with_caption(chapter, problem));
    }
    tex
}

pub fn slides<'a>(problem: &'a Problem, trace: &'a Rc<Trace>) -> Pieces<'a> {
    let mut head = preamble(BEAMER, &title_and_note(problem));
    head += &frame(&user_text(title(problem)), &opening(problem, &trace.setup));

    let limits = LayoutLimits {
        stacked: 3,
        ..LayoutLimits::whole(SLIDE_WIDTH_EMS)
    };
    let body =
        chapters(trace, 0..trace.steps().len(), limits).map(|chapter| frames(&chapter, problem));

    let mut foot = String::new();
    if !trace.is_complete() {
        foot += &frame("Unfinished", caveat(trace));
    }
    foot += "\\end{document}\n";
    pieces::framed(head, body, foot)
}

/// A frame for the step, and another for its figure.
fn frames(chapter: &Chapter, problem: &Problem) -> String {
    let body = scene::body(&chapter.scene, chapter.cursor.setup());
    let mut tex = frame(&sentence(&chapter.scene.title), &body);
    if chapter.has_figure() {
        let title = if chapter.cursor.trace.tool.has_pairs() {
            "The staircase"
        } else {
            "The picture"
        };
        tex += &frame(title, &figure_with_caption(chapter, problem));
    }
    tex
}

fn frame(title: &str, body: &str) -> String {
    format!(
        "\\begin{{frame}}[t,allowframebreaks=0.92]\n\
         \\frametitle{{{title}}}\n\
         {body}\\end{{frame}}\n\n"
    )
}

fn title_and_note(problem: &Problem) -> String {
    [problem.get(Key::Title), problem.get(Key::Note)].concat()
}

/// The user's note, and the problem with its settings.
fn opening(problem: &Problem, setup: &Setup) -> String {
    let (subject, settings) = statement(setup);
    format!(
        "{note}\n\n{subject}{settings}\n",
        note = typed_words(problem.get(Key::Note)),
        subject = displayed(&subject),
        settings = sentence(&settings),
    )
}

fn figure_with_caption(chapter: &Chapter, problem: &Problem) -> String {
    let cursor = &chapter.cursor;
    let setup = cursor.setup();
    let figure = tools::figure(cursor, &tools::view(problem, &setup.variables));
    let caption = LeadIdeal::of(cursor).caption(&figure, &setup.notation(Detail::PAGE));
    format!(
        "\\begin{{minipage}}[c]{{6.6cm}}\n\
         {picture}\\end{{minipage}}\\hfill\n\
         \\begin{{minipage}}[c]{{\\dimexpr\\linewidth-7.2cm}}\\raggedright\n\
         {caption}\n\
         \\end{{minipage}}\n",
        picture = tikz(&figure),
        caption = sentence(&caption),
    )
}
