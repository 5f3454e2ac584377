//! A worksheet as a student sees it.

use std::rc::Rc;

use exercises::progress::{NamedPart, names_before_new_title};
use problem::link::Page;
use problem::{Fix, Key, Problem, Worksheet};
use tools::CATALOG;
use yew::prelude::*;

use super::own_hand_in::OwnHandIn;
use super::parts::QuestionView;
use super::sheet_paper::SheetPaper;
use super::store;
use super::student::{NameForm, use_student};
use super::surroundings::{Surroundings, is_on_another_site};
use crate::address::Address;
use crate::browser::{print, scorm};
use crate::components::{Notes, note_view};
use crate::header::Header;

#[derive(Properties, PartialEq)]
pub struct WorksheetPageProps {
    pub address: Address,
}

#[component]
pub fn WorksheetPage(WorksheetPageProps { address }: &WorksheetPageProps) -> Html {
    let parsed = use_memo(address.problem.clone(), |problem| {
        let (sheet, notes) = Worksheet::parse(problem.get(Key::Sheet), CATALOG)?;
        Some((Rc::new(sheet), notes))
    });
    let Some((sheet, notes)) = &*parsed else {
        return no_worksheet(address);
    };
    let mut address = address.clone();
    address.notes.extend_from_slice(notes);
    html! { <Sheet {address} {sheet} /> }
}

#[derive(Properties, PartialEq)]
struct SheetProps {
    address: Address,
    sheet: Rc<Worksheet>,
}

#[component]
fn Sheet(SheetProps { address, sheet }: &SheetProps) -> Html {
    let entered = use_student(sheet);
    let is_guest = is_on_another_site(&address.problem);
    let student = match scorm::course_site() {
        Some(site) => Some(site.get("cmi.core.student_id")),
        None if is_guest => Some(String::new()),
        None => entered.name.clone(),
    };
    let parts = use_memo((sheet.clone(), student.clone()), |(sheet, student)| {
        student
            .as_ref()
            .map_or(Vec::new(), |student| NamedPart::on_sheet(sheet, student))
    });
    use_effect_with(parts.clone(), |parts| follow_new_title(parts));
    let actions = html! { <button onclick={|_| print()}>{ "Print" }</button> };
    html! {
        <>
            <Surroundings address={address.clone()} parts={&parts} {actions}>
                <div class="typed-text">
                    <h2 class="scene-title">{ sheet.title() }</h2>
                    <p>{ note_view(&sheet.note) }</p>
                </div>
                if !is_guest {
                    <NameForm {sheet} student={entered.clone()} />
                }
                for (number, parts) in (1..).zip(NamedPart::by_question(&parts)) {
                    <section class="card padded" aria-label={format!("Question {number}")}>
                        <h3 class="pane-title">{ format!("Question {number}") }</h3>
                        <QuestionView parts={parts.to_vec()} rules={Some(sheet.rules)} />
                    </section>
                }
                if !is_guest {
                    <OwnHandIn {sheet} parts={&parts} student={entered} />
                }
            </Surroundings>
            <SheetPaper {sheet} student={student.unwrap_or_default()} has_key=false />
        </>
    }
}

fn follow_new_title(parts: &[NamedPart]) {
    let all = store::all();
    let stored: Vec<&str> = all.keys().map(String::as_str).collect();
    if let Some(old_names) = names_before_new_title(parts, &stored) {
        let names = parts.iter().map(|part| part.name.clone());
        store::merge(names.zip(old_names.iter().map(|old| store::read(old))));
    }
}

fn no_worksheet(address: &Address) -> Html {
    let editor = Page::WorksheetEditor.link(&Problem::default(), CATALOG);
    html! {
        <>
            <Header problem={&address.problem} page={Page::Worksheet} />
            <main class="reading narrow" data-state="error">
                <Notes notes={address.notes.clone()} on_fix={Callback::<Fix>::noop()} />
                <p class="mistake">
                    <span role="alert">
                        { "This link has no worksheet. It may have been cut off: ask for it \
                           again." }
                    </span>
                    <a href={editor}>{ "Make a worksheet" }</a>
                </p>
            </main>
        </>
    }
}
