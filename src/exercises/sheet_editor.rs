//! Where a teacher makes a worksheet.

use std::rc::Rc;

use lesson::exercise::Task;
use lesson::problem::file::ProblemFile;
use lesson::problem::link::Page;
use lesson::problem::{Key, Problem, Worksheet};
use lesson::{Fix, Note};
use yew::prelude::*;

use super::links::with_playlist;
use super::sheet_exports::SheetExports;
use super::sheet_paper::SheetPaper;
use super::sheet_question::{Edit, Question, select, task_options};
use crate::address::{Address, Go, use_navigator};
use crate::browser::storage::Slot;
use crate::browser::value_of;
use crate::components::{Notes, OpenFile};
use crate::header::Header;
use crate::share::LinkButton;

/// Any seed will do, as long as it is written down. Small ones are what Practice gives.
fn fresh_seed() -> String {
    (1000 + (js_sys::Math::random() * 999_000.0) as u32).to_string()
}

/// A question of the teacher's own starts from the problem that they came from.
fn own_question(task: &str, from: &Problem) -> Problem {
    let keys = [
        Key::Vars,
        Key::Order,
        Key::Field,
        Key::Conventions,
        Key::F,
        Key::Ideal,
    ];
    let question = keys.into_iter().fold(Problem::default(), |question, key| {
        question.with(key, from.get(key))
    });
    let question = if question.has_polynomials() {
        question
    } else {
        question
            .with(Key::Ideal, "x^2 - y, xy - 1")
            .with(Key::Order, "lex")
    };
    let needs_f =
        Task::read(task).is_ok_and(|task| task.tool().has_f()) && question.get(Key::F).is_empty();
    if needs_f {
        question.with(Key::F, " ")
    } else {
        question
    }
    .with(Key::Task, task)
}

#[derive(Properties, PartialEq)]
pub struct WorksheetEditorProps {
    pub address: Address,
}

#[component]
pub fn WorksheetEditor(WorksheetEditorProps { address }: &WorksheetEditorProps) -> Html {
    let (problem, navigator) = (&address.problem, use_navigator());
    // The address holds tidied text, so what is being typed is kept here, with the sheet before a removal.
    let sheet = use_state(|| {
        let stored = || Worksheet::parse(&Slot::Sheet.read()?);
        Rc::new(
            Worksheet::parse(problem.get(Key::Sheet))
                .or_else(stored)
                .map(|(sheet, _)| sheet)
                .unwrap_or_default(),
        )
    });
    let (before, notes, task) = (
        use_state(|| None::<Rc<Worksheet>>),
        use_state(|| address.notes.clone()),
        use_state_eq(|| Task::Spoly.name().to_owned()),
    );
    let class = use_state_eq(String::new);
    let set = use_callback(
        (sheet.setter(), before.setter(), navigator),
        |changed: Worksheet, (sheet, before, navigator)| {
            Slot::Sheet.write(&changed.write());
            navigator.dispatch(Go::Adjust(Key::Sheet, changed.write()));
            before.set(None);
            sheet.set(changed.into());
        },
    );
    let changing = |change: fn(&mut Worksheet, String)| {
        let sheet = Rc::clone(&sheet);
        set.reform(move |text: String| {
            let mut changed = Worksheet::clone(&sheet);
            change(&mut changed, text);
            changed
        })
    };
    let replace = {
        let (sheet, set, before) = (Rc::clone(&sheet), set.clone(), before.setter());
        Callback::from(move |changed: Worksheet| {
            set.emit(changed);
            before.set(Some(sheet.clone()));
        })
    };
    let edit = |place: usize| {
        let (sheet, set, replace) = (Rc::clone(&sheet), set.clone(), replace.clone());
        Callback::from(move |edit: Edit| {
            let (mut changed, commit) = (
                Worksheet::clone(&sheet),
                if edit == Edit::Remove { &replace } else { &set },
            );
            match edit {
                Edit::Replace(question) => changed.questions[place] = question,
                Edit::Redraw => changed.questions[place].set(Key::Seed, fresh_seed()),
                Edit::SwapWith(other) => changed.questions.swap(place, other),
                Edit::Remove => drop(changed.questions.remove(place)),
            }
            commit.emit(changed);
        })
    };
    let add = {
        let sheet = Rc::clone(&sheet);
        set.reform(move |question: Problem| Worksheet {
            questions: [&sheet.questions[..], &[question]].concat(),
            ..Worksheet::clone(&sheet)
        })
    };
    let generated = Problem::default()
        .with(Key::Task, task.as_str())
        .with(Key::Level, "1");
    let own = own_question(&task, problem);
    let on_file = {
        let (replace, add, notes, task) = (
            replace.clone(),
            add.clone(),
            notes.setter(),
            String::clone(&task),
        );
        move |file: Result<ProblemFile, String>| {
            notes.set(file.as_ref().map_or_else(
                |message| vec![Note::new(message)],
                |file| file.notes.clone(),
            ));
            match file.map(|file| (Worksheet::parse(file.problem.get(Key::Sheet)), file.problem)) {
                Ok((Some((sheet, _)), _)) => replace.emit(sheet),
                Ok((None, problem)) if problem.get(Key::Task).is_empty() => {
                    add.emit(own_question(&task, &problem))
                }
                Ok((None, problem)) => add.emit(problem),
                Err(_) => {}
            }
        }
    };
    let (count, choose_task, name_class) = (sheet.questions.len(), task.setter(), class.setter());
    let public = (count > 0).then(|| Problem::default().with(Key::Sheet, sheet.write()));
    let typed = |event: InputEvent| value_of(&event);
    html! {
        <>
            <Header {problem} page={Page::WorksheetEditor}>
                <SheetExports sheet={Rc::clone(&sheet)} class={String::clone(&class)} on_error={let notes = notes.setter(); move |message| notes.set(vec![Note::new(message)])} />
                <LinkButton title="Share the worksheet with your class" page={Page::Worksheet} problem={public.clone()} />
            </Header>
            <main class="reading playlist" data-state="done">
                <Notes notes={Vec::clone(&notes)} on_fix={Callback::<Fix>::noop()} />
                <div class="buttons">
                    <input class="name" aria-label="Name of the worksheet" placeholder="Name of the worksheet" value={sheet.name.clone()} oninput={changing(|sheet, name| sheet.name = name).reform(typed)} />
                    <OpenFile label="Open a file" {on_file} />
                    <button class="quiet" disabled={**sheet == Worksheet::default()} onclick={replace.reform(|_| Worksheet::default())}>{ "Start again" }</button>
                </div>
                <input aria-label="Instructions" placeholder="Instructions for the class" value={sheet.note.clone()} oninput={changing(|sheet, note| sheet.note = note).reform(typed)} />
                <label>
                    <input type="checkbox" checked={sheet.has_variants} onchange={changing(|sheet, _| sheet.has_variants ^= true).reform(|_| String::new())} />
                    { " Each student’s name or number gives them their own generated questions" }
                </label>
                if sheet.has_variants {
                    <label class="class-list aside">
                        { "Your class, one to a line. The LaTeX export then has a copy and a key for each. This list is not stored or shared." }
                        <textarea rows="2" value={String::clone(&class)} oninput={move |event: InputEvent| name_class.set(value_of(&event))} />
                    </label>
                }
                if let Some(before) = Option::clone(&before) {
                    <p class="status undo" role="status">
                        <span>{ if before.questions.len() == count + 1 && before.name == sheet.name { "A question was removed." } else { "The worksheet was replaced." } }</span>
                        <button onclick={set.reform(move |_| Worksheet::clone(&before))}>{ "Undo" }</button>
                    </p>
                }
                for (place, question) in sheet.questions.iter().enumerate() {
                    <Question question={question.clone()} {place} {count} edit={edit(place)} />
                }
                <div class="fields adding">
                    { select("New question", task_options(), &task, Callback::from(move |task| choose_task.set(task))) }
                    <button onclick={add.reform(move |_| generated.clone().with(Key::Seed, fresh_seed()))}>{ "Add a generated one" }</button>
                    <button onclick={add.reform(move |_| own.clone())}>{ "Add my own" }</button>
                </div>
                <p class="aside">
                    if let Some(public) = public {
                        <a href={Page::Worksheet.link(&with_playlist(public, problem))}>{ "See it as a student" }</a>{ ". " }
                    }
                    { "Students get their answers marked as they go, and save a file for you to drop on Hand-ins. " }
                    { "The app can solve every question, so this suits practice and not examinations." }
                </p>
            </main>
            <SheetPaper sheet={Rc::clone(&sheet)} student="" has_key=true />
        </>
    }
}
