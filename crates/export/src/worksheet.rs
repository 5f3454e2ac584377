//! Exercises on paper, with an answer key.

use document::{Sentence, sentence};
use exercises::{Exercise, Form, make_exercise};
use problem::file::one_line;
use problem::{InputError, Key, Worksheet};
use tools::CATALOG;

use crate::latex;

/// The exercises that one student gets. The error names the question at fault.
pub fn exercises(sheet: &Worksheet, student: &str) -> Result<Vec<Exercise>, InputError> {
    let mut exercises = Vec::new();
    for (number, question) in (1..).zip(sheet.questions_for(student)) {
        match make_exercise(&question) {
            Ok(exercise) => exercises.push(exercise),
            Err(error) => {
                let message = format!("Question {number}: {reason}", reason = error.message);
                return Err(InputError::of(Key::Sheet, message));
            }
        }
    }
    Ok(exercises)
}

/// The question as it stands on paper, where there are no buttons to choose from.
pub fn question(exercise: &Exercise) -> Sentence {
    let mut sentences = vec![exercise.question.prompt.clone()];
    match exercise.question.form {
        Form::Criterion => sentences.push(sentence!("If so, by which criterion?")),
        Form::YesOrNo => sentences.push(sentence!("Give a reason.")),
        _ => {}
    }
    sentences.push(exercise.ring.clone());
    Sentence::paragraph(sentences)
}

/// The teacher's own words on an exercise.
pub fn caption(exercise: &Exercise) -> String {
    let title = exercise.problem.get(Key::Title);
    let note = exercise.problem.get(Key::Note);
    one_line(&format!("{title} {note}"))
}

/// One exercise in plain text, without its answer.
pub fn text(exercise: &Exercise) -> String {
    let first_line = format!("{} {}", caption(exercise), question(exercise).text());
    let mut text = format!("{}\n", first_line.trim());
    for given in &exercise.givens {
        text += &format!("    {}\n", given.text());
    }
    text
}

/// The worksheet as one student gets it.
struct StudentCopy<'a> {
    /// Empty for a copy with room for a name.
    student: &'a str,
    exercises: Vec<Exercise>,
}

impl<'a> StudentCopy<'a> {
    fn new(sheet: &Worksheet, student: &'a str) -> Result<Self, InputError> {
        let exercises = exercises(sheet, student)?;
        Ok(Self { student, exercises })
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
        note = latex::user_text(&sheet.note),
        questions = numbered_list(&copy.exercises, question_with_room),
    )
}

fn question_with_room(exercise: &Exercise) -> String {
    let givens: String = exercise.givens.iter().map(latex::displayed).collect();
    format!(
        "{caption} {question}\n{givens}\\vspace{{\\workspace}}",
        caption = latex::user_text(&caption(exercise)),
        question = latex::sentence(&question(exercise)),
    )
}

fn answer_key(sheet: &Worksheet, copies: &[StudentCopy]) -> String {
    let title = latex::user_text(sheet.title());
    let mut tex = format!("\\section*{{Answer key: {title}}}\n");
    if !sheet.has_variants {
        // Every copy has the same answers.
        return tex + &numbered_list(&copies[0].exercises, answer);
    }
    for copy in copies {
        if !copy.student.is_empty() {
            tex += &format!("\\subsection*{{{}}}\n", latex::user_text(copy.student));
        }
        tex += &numbered_list(&copy.exercises, answer);
    }
    tex
}

fn answer(exercise: &Exercise) -> String {
    latex::sentence(&exercise.key_on_paper)
}

fn numbered_list(exercises: &[Exercise], write_item: fn(&Exercise) -> String) -> String {
    // LaTeX stops at an empty list.
    if exercises.is_empty() {
        return String::new();
    }
    let mut tex = "\\begin{enumerate}\n".to_owned();
    for exercise in exercises {
        tex += &format!("\\item{{}} {}\n", write_item(exercise));
    }
    tex + "\\end{enumerate}\n"
}
