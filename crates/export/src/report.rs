//! What another site is told about a student's work: by SCORM 1.2, or by SPLICE from a frame.

use exercises::marks::{points_of, written};
use exercises::progress::{NamedPart, Work};
use exercises::resume;
use problem::file::one_line;
use serde_json::{Value, json};

/// What SCORM 1.2 allows in the answer of an interaction.
const LONGEST_RESPONSE: usize = 255;
/// SPLICE sets no limit, but a book keeps the state in its database.
const LONGEST_STATE: usize = 1 << 16;
const STATE_REQUEST: &str = "staircase-state";

/// The work on some questions, with an entry of `work` for each part.
#[derive(Clone, Debug, PartialEq)]
pub struct Report {
    pub parts: Vec<NamedPart>,
    pub work: Vec<Work>,
}

/// An element of SCORM's data, and its value.
pub type Entry = (String, String);

impl Report {
    fn points(&self, place: usize) -> f64 {
        points_of(&self.parts[place].part.problem).unwrap_or(1.0)
    }

    /// From 0 to 1. With nothing to earn, as in a lesson with no questions, it is 1.
    pub fn score(&self) -> f64 {
        let places = 0..self.parts.len();
        let most: f64 = places.clone().map(|place| self.points(place)).sum();
        let earned: f64 = places
            .map(|place| self.points(place) * self.work[place].share())
            .sum();
        if most > 0.0 { earned / most } else { 1.0 }
    }

    /// The score and status, and the work to resume from. With them comes the number of answers
    /// that did not fit.
    pub fn scorm_entries(&self) -> (Vec<Entry>, usize) {
        let is_tried = |work: &Work| work.attempts_made() > 0 || work.given_up;
        let status = if self.work.iter().all(is_tried) {
            "completed"
        } else {
            "incomplete"
        };
        let packed = resume::write(&self.work, resume::LONGEST);
        let entries = [
            ("cmi.core.score.min", "0".to_owned()),
            ("cmi.core.score.max", "100".to_owned()),
            ("cmi.core.score.raw", written(100.0 * self.score())),
            ("cmi.core.lesson_status", status.to_owned()),
            ("cmi.core.exit", "suspend".to_owned()),
            ("cmi.suspend_data", packed.text),
        ];
        let entries = entries.map(|(element, value)| (element.to_owned(), value));
        (entries.to_vec(), packed.answers_left_out)
    }

    /// The interactions for the attempts made since `earlier`, numbered from `first`.
    pub fn scorm_interactions(&self, earlier: &[Work], first: usize) -> Vec<Entry> {
        let is_new =
            |&place: &usize| self.work[place].attempts_made() > earlier[place].attempts_made();
        let mut entries = Vec::new();
        for (number, place) in (first..).zip((0..self.work.len()).filter(is_new)) {
            let work = &self.work[place];
            let answer = one_line(work.attempts.last().map_or("", String::as_str));
            let result = if work.solved { "correct" } else { "wrong" };
            let fields = [
                ("id", format!("q{}", self.parts[place].part.label())),
                ("type", "fill-in".to_owned()),
                ("weighting", written(self.points(place))),
                ("student_response", cut_to_fit(&answer)),
                ("result", result.to_owned()),
            ];
            for (field, value) in fields {
                entries.push((format!("cmi.interactions.{number}.{field}"), value));
            }
        }
        entries
    }

    pub fn splice_message(&self, number: u32) -> String {
        json!({
            "subject": "SPLICE.reportScoreAndState",
            "message_id": format!("staircase-{number}"),
            "score": self.score(),
            "state": { "work": resume::write(&self.work, LONGEST_STATE).text },
        })
        .to_string()
    }
}

/// A course site counts in the units of UTF-16.
fn cut_to_fit(answer: &str) -> String {
    let mut length = 0;
    let fits = |character: &char| {
        length += character.len_utf16();
        length <= LONGEST_RESPONSE
    };
    answer.chars().take_while(fits).collect()
}

pub fn splice_request() -> String {
    json!({ "subject": "SPLICE.getState", "message_id": STATE_REQUEST }).to_string()
}

/// The work on so many parts, if the message is the reply to [`splice_request`] and has any.
pub fn splice_state(message: &str, parts: usize) -> Option<Vec<Work>> {
    let message: Value = serde_json::from_str(message).ok()?;
    if message["subject"] != "SPLICE.getState.response" || message["message_id"] != STATE_REQUEST {
        return None;
    }
    resume::read(message["state"]["work"].as_str()?, parts)
}

#[cfg(test)]
mod tests {
    use exercises::Form;
    use problem::{Key, Problem};

    use super::*;

    /// A question of 3 points that is right, and one of 1 point with a long wrong answer.
    fn report() -> Report {
        let question = Problem::default().with(Key::Task, "spoly");
        let questions = vec![question.clone().with(Key::Points, "3"), question];
        let mut work = vec![Work::default(); 2];
        work[0].note_attempt("x", Form::Polynomial, true, 1);
        work[1].note_attempt(&"𝑥+".repeat(200), Form::Polynomial, false, 2);
        Report {
            parts: NamedPart::of_questions(questions),
            work,
        }
    }

    #[test]
    fn the_score_is_weighted_by_the_points() {
        let (entries, left_out) = report().scorm_entries();
        assert!(entries.contains(&("cmi.core.score.raw".into(), "75".into())));
        assert!(entries.contains(&("cmi.core.lesson_status".into(), "completed".into())));
        assert_eq!(left_out, 0);
    }

    #[test]
    fn only_new_attempts_are_interactions_and_they_fit() {
        let report = report();
        let entries = report.scorm_interactions(&[report.work[0].clone(), Work::default()], 4);
        assert_eq!(entries[0], ("cmi.interactions.4.id".into(), "q2".into()));
        assert_eq!(entries.len(), 5);
        assert_eq!(entries[3].1.encode_utf16().count(), 255);
    }

    #[test]
    fn the_state_that_was_reported_comes_back() {
        let sent: Value = serde_json::from_str(&report().splice_message(1)).unwrap();
        let reply = |subject| {
            json!({"subject": subject, "message_id": STATE_REQUEST, "state": sent["state"]})
                .to_string()
        };
        let work = splice_state(&reply("SPLICE.getState.response"), 2).unwrap();
        assert_eq!((work[0].solved, work[1].solved), (true, false));
        assert_eq!(splice_state(&reply("other"), 2), None);
    }
}
