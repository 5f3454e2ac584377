//! Exercises on paper, with an answer key.

use document::{Sentence, sentence};
use exercises::{Exercise, Form, make_exercise, marks};
use itertools::Itertools;
use problem::file::one_line;
use problem::{InputError, Key, Problem, SheetPart, Worksheet};
use tools::CATALOG;

use crate::latex;

/// A question or a part of one, as a student gets it.
#[derive(Debug, PartialEq)]
pub struct Item {
    pub part: SheetPart,
    pub exercise: Exercise,
}

/// All that one student gets. The error names the question at fault.
pub fn items(sheet: &Worksheet, student: &str) -> Result<Vec<Item>, InputError> {
    let mut items = Vec::new();
    for part in sheet.parts_for(student) {
        match make_exercise(&part.problem) {
            Ok(exercise) => items.push(Item { part, exercise }),
            Err(error) => {
                let message = format!("Question {}: {}", part.label(), error.message);
                return Err(InputError::of(Key::Sheet, message));
            }
        }
    }
    Ok(items)
}

/// "2 points", if the question says what it is worth.
pub fn worth(part: &SheetPart) -> Option<String> {
    let points = marks::points_of(&part.problem)
        .ok()
        .filter(|_| part.problem.has(Key::Points))?;
    let noun = if points == 1.0 { "point" } else { "points" };
    Some(format!("{} {noun}", marks::written(points)))
}

/// The question as it stands on paper, where there are no buttons to choose from.
pub fn question(exercise: &Exercise) -> Sentence {
    let mut sentences = vec![exercise.question.prompt.clone()];
    match exercise.question.form {
        Form::Criterion => sentences.push(sentence!("If so, by which criterion?")),
        Form::Comparison => sentences.push(sentence!("Is it equal, smaller, larger or neither?")),
        Form::YesOrNo => sentences.push(sentence!("Give a reason.")),
        _ => {}
    }
    sentences.push(exercise.ring.clone());
    Sentence::paragraph(sentences)
}

/// The teacher's own words on a question.
pub fn caption(problem: &Problem) -> Sentence {
    let title = one_line(problem.get(Key::Title));
    Sentence::paragraph([
        title.into(),
        Sentence::typed(&one_line(problem.get(Key::Note))),
    ])
}

/// One exercise in plain text, without its answer.
pub fn text(exercise: &Exercise) -> String {
    let first_line = Sentence::paragraph([caption(&exercise.problem), question(exercise)]);
    let mut text = format!("{}\n", first_line.text());
    for given in &exercise.givens {
        text += &format!("    {}\n", given.text());
    }
    text
}

/// The worksheet as one student gets it.
struct StudentCopy<'a> {
    /// Empty for a copy with room for a name.
    student: &'a str,
    items: Vec<Item>,
}

impl<'a> StudentCopy<'a> {
    fn new(sheet: &Worksheet, student: &'a str) -> Result<Self, InputError> {
        let items = items(sheet, student)?;
        Ok(Self { student, items })
    }
}

/// A copy for each student, or one with room for a name; then the keys.
pub fn latex(sheet: &Worksheet, students: &[String]) -> Result<String, InputError> {
    let mut copies = Vec::new();
    for student in students {
        copies.push(StudentCopy::new(sheet, student)?);
    }
    if copies.is_empty() {
        copies.push(StudentCopy::new(sheet, "")?);
    }

    let user_text = sheet.write(CATALOG) + &students.concat();
    let mut tex = latex::preamble(latex::ARTICLE, &user_text);
    tex += "% The room left under each question.\n\\newcommand{\\workspace}{2cm}\n";
    tex += "\\raggedright\n";
    for copy in &copies {
        tex += &question_pages(sheet, copy);
    }
    tex += &answer_key(sheet, &copies);
    Ok(tex + "\\end{document}\n")
}

fn question_pages(sheet: &Worksheet, copy: &StudentCopy) -> String {
    let name = match copy.student {
        "" => r"\rule{7cm}{0.4pt}".to_owned(),
        student => latex::user_text(student),
    };
    format!(
        "\\section*{{{title}}}\nName: {name}\n\n\\medskip {note}\n{questions}\\clearpage\n",
        title = latex::user_text(sheet.title()),
        note = latex::typed_words(&sheet.note),
        questions = numbered_list(&copy.items, question_with_room),
    )
}

fn question_with_room(parts: &[Item]) -> String {
    let mut tex = latex::sentence(&caption(&parts[0].part.problem));
    let write_part = |place: usize| {
        let Item { part, exercise } = &parts[place];
        let worth = worth(part).map_or(String::new(), |worth| format!(" ({worth})"));
        let is_new = place == 0 || exercise.givens != parts[place - 1].exercise.givens;
        let givens: String = exercise
            .givens
            .iter()
            .filter(|_| is_new)
            .map(latex::displayed)
            .collect();
        format!(
            " {}{worth}\n{givens}\\vspace{{\\workspace}}",
            latex::sentence(&question(exercise))
        )
    };
    tex += &lettered(parts.len(), write_part);
    tex
}

fn answer_key(sheet: &Worksheet, copies: &[StudentCopy]) -> String {
    let title = latex::user_text(sheet.title());
    let mut tex = format!("\\section*{{Answer key: {title}}}\n");
    if !sheet.has_variants {
        // Every copy has the same answers.
        return tex + &numbered_list(&copies[0].items, answer);
    }
    for copy in copies {
        if !copy.student.is_empty() {
            tex += &format!("\\subsection*{{{}}}\n", latex::user_text(copy.student));
        }
        tex += &numbered_list(&copy.items, answer);
    }
    tex
}

fn answer(parts: &[Item]) -> String {
    lettered(parts.len(), |place| {
        latex::sentence(&parts[place].exercise.key_on_paper)
    })
}

/// The parts of one question.
fn lettered(count: usize, write_part: impl Fn(usize) -> String) -> String {
    if count == 1 {
        return write_part(0);
    }
    let items = (0..count)
        .map(|place| format!("\\item{{}} {}\n", write_part(place)))
        .join("");
    format!("\\begin{{enumerate}}\n{items}\\end{{enumerate}}")
}

fn numbered_list(items: &[Item], write_question: fn(&[Item]) -> String) -> String {
    // LaTeX stops at an empty list.
    if items.is_empty() {
        return String::new();
    }
    let mut tex = "\\begin{enumerate}\n".to_owned();
    for parts in items.chunk_by(|a, b| a.part.question == b.part.question) {
        tex += &format!("\\item{{}} {}\n", write_question(parts));
    }
    tex + "\\end{enumerate}\n"
}
