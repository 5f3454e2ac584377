//! Exercises on paper, with an answer key.

use document::{Sentence, prose};
use exercises::{Exercise, Form, make_exercise};
use problem::file::one_line;
use problem::{InputError, Key, Worksheet};
use tools::CATALOG;

use super::latex::{ARTICLE, formula, preamble, prose, typed};

/// The exercises that one student gets. The error names the question at fault.
pub fn exercises(sheet: &Worksheet, student: &str) -> Result<Vec<Exercise>, InputError> {
    let numbered = (1..).zip(sheet.questions_for(student));
    let at_fault = |number: usize, error: InputError| {
        InputError::of(Key::Sheet, format!("Question {number}: {}", error.message))
    };
    numbered
        .map(|(number, question)| make_exercise(&question).map_err(|error| at_fault(number, error)))
        .collect()
}

/// The question as it stands on paper, where there are no buttons to choose from.
pub fn question(exercise: &Exercise) -> Sentence {
    let more = match exercise.question.form {
        Form::Criterion => " If so, by which criterion?",
        Form::YesOrNo => " Give a reason.",
        _ => "",
    };
    prose!("{}{} {}", exercise.question.prompt, more, exercise.ring)
}

/// The teacher's own words on an exercise.
pub fn caption(exercise: &Exercise) -> String {
    one_line(
        &[Key::Title, Key::Note]
            .map(|key| exercise.problem.get(key))
            .join(" "),
    )
}

/// A copy for each student, or one with room for a name; then the keys.
pub fn latex(sheet: &Worksheet, students: &[String]) -> Result<String, InputError> {
    let nobody = [String::new()];
    let students = if students.is_empty() {
        &nobody
    } else {
        students
    };
    let copies: Vec<Vec<Exercise>> = students
        .iter()
        .map(|student| exercises(sheet, student))
        .collect::<Result<_, _>>()?;
    let list = |items: String| {
        if items.is_empty() {
            items
        } else {
            format!("\\begin{{enumerate}}\n{items}\\end{{enumerate}}\n")
        }
    };
    let item = |exercise: &Exercise| {
        let givens: String = exercise.givens.iter().map(formula).collect();
        format!(
            "\\item{{}} {} {}\n{givens}\\vspace{{\\workspace}}\n",
            typed(&caption(exercise)),
            prose(&question(exercise))
        )
    };
    let (title, mut body) = (typed(sheet.title()), String::new());
    for (student, copy) in students.iter().zip(&copies) {
        let name = if student.is_empty() {
            r"\rule{7cm}{0.4pt}".to_owned()
        } else {
            typed(student)
        };
        body += &format!(
            "\\section*{{{title}}}\nName: {name}\n\n\\medskip {}\n{}\\clearpage\n",
            typed(&sheet.note),
            list(copy.iter().map(item).collect())
        );
    }
    body += &format!("\\section*{{Answer key: {title}}}\n");
    for (student, copy) in
        students
            .iter()
            .zip(&copies)
            .take(if sheet.has_variants { usize::MAX } else { 1 })
    {
        body.extend(
            (sheet.has_variants && !student.is_empty())
                .then(|| format!("\\subsection*{{{}}}\n", typed(student))),
        );
        body += &list(
            copy.iter()
                .map(|exercise| format!("\\item{{}} {}\n", prose(&exercise.key_on_paper)))
                .collect(),
        );
    }
    let words = sheet.write(CATALOG) + &students.concat();
    let workspace = "% The room left under each question.\n\\newcommand{\\workspace}{2cm}\n";
    Ok(format!(
        "{}{workspace}\\raggedright\n{body}\\end{{document}}\n",
        preamble(ARTICLE, &words)
    ))
}

/// One exercise in plain text, without its answer.
pub fn text(exercise: &Exercise) -> String {
    let givens: String = exercise
        .givens
        .iter()
        .map(|given| format!("    {}\n", given.text()))
        .collect();
    format!(
        "{}\n{givens}",
        format!("{} {}", caption(exercise), question(exercise).text()).trim()
    )
}
