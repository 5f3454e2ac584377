//! Keeps a student's work on the course site that this package runs in.

use std::cell::RefCell;
use std::rc::Rc;

use document::counted;
use exercises::progress::{NamedPart, Work};
use exercises::resume;
use export::report::Report;
use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::store;
use super::store::use_store;
use crate::browser::scorm;
use crate::browser::scorm::Api;
use crate::hooks::use_listener;

/// In milliseconds: after typing, and after a failure.
const TYPING_PAUSE: u32 = 2000;
const RETRY_PAUSE: u32 = 3000;

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    Saved {
        answers_left_out: usize,
    },
    /// How many times in a row.
    Failed(u32),
}

/// What the site has been told.
struct Session {
    api: Api,
    /// The work whose attempts have been reported.
    reported: Vec<Work>,
    is_committed: bool,
    /// Whether the site has work that is not of these questions.
    has_other_work: bool,
}

impl Session {
    fn resume(api: Api, parts: &[NamedPart]) -> Self {
        let text = api.get("cmi.suspend_data");
        let resumed = resume::read(&text, parts.len());
        let has_other_work = !text.is_empty() && resumed.is_none();
        let reported = resumed.unwrap_or_else(|| vec![Work::default(); parts.len()]);
        let names = parts.iter().map(|part| part.name.clone());
        store::merge(names.zip(reported.clone()));
        Self {
            api,
            reported,
            is_committed: !parts.is_empty(),
            has_other_work,
        }
    }

    /// `None` if the site has not kept it, and otherwise how many answers did not fit.
    fn save(&mut self, report: &Report) -> Option<usize> {
        let api = &self.api;
        let first = api.get("cmi.interactions._count").parse().unwrap_or(0);
        // A site need not keep interactions, so a refusal of one is no failure.
        for (element, value) in report.scorm_interactions(&self.reported, first) {
            api.set(&element, &value);
        }
        self.reported.clone_from(&report.work);
        let (entries, answers_left_out) = report.scorm_entries();
        let mut is_accepted = true;
        for (element, value) in entries {
            let is_optional = element.ends_with(".min") || element.ends_with(".max");
            is_accepted &= api.set(&element, &value) || is_optional;
        }
        self.is_committed = api.commit() && is_accepted;
        self.is_committed.then_some(answers_left_out)
    }

    fn is_behind(&self, report: &Report) -> bool {
        !self.is_committed || self.reported != report.work
    }

    /// Whether more has changed than the text in a box.
    fn lacks_marks(&self, report: &Report) -> bool {
        let marks = |work: &Work| (work.attempts_made(), work.given_up, work.hints);
        !self
            .reported
            .iter()
            .map(marks)
            .eq(report.work.iter().map(marks))
    }
}

pub fn report_on(parts: &[NamedPart]) -> Report {
    Report {
        parts: parts.to_vec(),
        work: parts.iter().map(|part| store::read(&part.name)).collect(),
    }
}

#[derive(Properties, PartialEq)]
pub struct CourseSiteProps {
    /// They must not change.
    pub parts: Vec<NamedPart>,
}

/// It shows nothing outside a package.
#[component]
pub fn CourseSite(CourseSiteProps { parts }: &CourseSiteProps) -> Html {
    use_store();
    let session = use_state(|| None::<Rc<RefCell<Session>>>);
    let outcome = use_state_eq(|| Outcome::Saved {
        answers_left_out: 0,
    });
    use_effect_with((), {
        let (session, parts) = (session.setter(), parts.clone());
        move |()| {
            let resumed = scorm::course_site().map(|api| Session::resume(api, &parts));
            session.set(resumed.map(|resumed| Rc::new(RefCell::new(resumed))));
        }
    });
    let report = report_on(parts);
    use_effect_with((report.clone(), *outcome, session.is_some()), {
        let (session, set_outcome) = (Option::clone(&session), outcome.setter());
        move |(report, outcome, _)| {
            let timeout =
                session.and_then(|session| plan_save(session, report, *outcome, set_outcome));
            move || drop(timeout)
        }
    });
    use_listener("pagehide", {
        let (session, report) = (Option::clone(&session), report.clone());
        Callback::from(move |_: Event| {
            if let Some(session) = &session {
                finish(&mut session.borrow_mut(), &report);
            }
        })
    });
    if !scorm::is_package() {
        return html! {};
    }
    let Some(session) = &*session else {
        return notice(
            "No course site answers, so your marks are not being sent to one. Your work is kept \
             in this browser.",
        );
    };
    html! {
        <>
            if session.borrow().has_other_work {
                { notice("The course site has earlier work that does not fit these questions.") }
            }
            { outcome_view(*outcome, &report) }
        </>
    }
}

fn plan_save(
    session: Rc<RefCell<Session>>,
    report: &Report,
    outcome: Outcome,
    set_outcome: UseStateSetter<Outcome>,
) -> Option<Timeout> {
    if !session.borrow().is_behind(report) {
        return None;
    }
    let (pause, failures) = match outcome {
        Outcome::Saved { .. } => (TYPING_PAUSE, 0),
        Outcome::Failed(failures) => (RETRY_PAUSE, failures),
    };
    let pause = if session.borrow().lacks_marks(report) {
        0
    } else {
        pause
    };
    let report = report.clone();
    Some(Timeout::new(pause, move || {
        let saved = session.borrow_mut().save(&report);
        set_outcome.set(match saved {
            Some(answers_left_out) => Outcome::Saved { answers_left_out },
            None => Outcome::Failed(failures + 1),
        });
    }))
}

fn finish(session: &mut Session, report: &Report) {
    if session.is_behind(report) {
        session.save(report);
    }
    // Without this, a visit with no answer would end the attempt, and the site may start afresh.
    session.api.set("cmi.core.exit", "suspend");
    session.api.finish();
}

fn notice(words: &str) -> Html {
    html! { <p class="status notice" role="status">{ words }</p> }
}

fn outcome_view(outcome: Outcome, report: &Report) -> Html {
    let Outcome::Saved { answers_left_out } = outcome else {
        return html! {
            <p class="status error site-status" role="alert">
                { "The course site has not saved your last answer. Keep this page open: it is \
                   being sent again." }
            </p>
        };
    };
    let score = (100.0 * report.score()).round();
    html! {
        <p class="status notice site-status" role="status">
            { format!("Score: {score} of 100. The course site keeps your work.") }
            if answers_left_out > 0 {
                { format!(
                    " It has no room for the text of {}, but keeps their marks.",
                    counted(answers_left_out, "answer")
                ) }
            }
        </p>
    }
}
