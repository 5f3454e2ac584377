//! The work on some questions as one short text, which a course site keeps for the student.

use problem::link::{Unpacked, pack, unpack};
use serde::{Deserialize, Serialize};

use crate::progress::Work;

/// SCORM 1.2 allows no more in `suspend_data`.
pub const LONGEST: usize = 4096;
/// It starts the text, and says how the rest is written.
const VERSION_1: &str = "1:";

/// Whether it is solved and given up; the hints, the attempts left out and the percentage lost;
/// how many questions were attempted before it; the answer; and the attempts.
#[derive(Serialize, Deserialize)]
struct Entry(u8, u8, u8, u8, u8, usize, String, Vec<String>);

pub struct Packed {
    pub text: String,
    /// How many answers did not fit. Their marks are kept.
    pub answers_left_out: usize,
}

/// If all does not fit, earlier attempts go first, and then the oldest answers.
pub fn write(all: &[Work], longest: usize) -> Packed {
    let mut kept = all.to_vec();
    let mut text = packed(&kept);
    if text.len() > longest {
        kept.iter_mut().for_each(forget_long_attempts);
        text = packed(&kept);
    }
    let mut oldest_first: Vec<usize> = (0..all.len())
        .filter(|&place| !all[place].answer.is_empty())
        .collect();
    // One that could never fit must not push out all the others.
    oldest_first.sort_by_key(|&place| {
        (
            pack(&all[place].answer).len() < longest / 2,
            all[place].time,
        )
    });
    let mut answers_left_out = 0;
    for place in oldest_first {
        if text.len() <= longest {
            break;
        }
        let work = &mut kept[place];
        work.answer.clear();
        forget_long_attempts(work);
        answers_left_out += 1;
        text = packed(&kept);
    }
    Packed {
        text,
        answers_left_out,
    }
}

/// What stays is the answer in the box, and the word that begins each other attempt, since a
/// changed choice costs marks.
fn forget_long_attempts(work: &mut Work) {
    let count = work.attempts.len();
    for (place, attempt) in work.attempts.iter_mut().enumerate() {
        if place + 1 < count || *attempt != work.answer {
            *attempt = attempt
                .chars()
                .take_while(char::is_ascii_alphabetic)
                .take(10)
                .collect();
        }
    }
}

fn packed(all: &[Work]) -> String {
    let mut entries = Vec::new();
    for work in all {
        let rank = all.iter().filter(|other| other.time < work.time).count();
        let Work {
            hints,
            forgotten,
            lost,
            ..
        } = *work;
        let (answer, attempts) = (work.answer.clone(), work.attempts.clone());
        entries.push(Entry(
            work.solved.into(),
            work.given_up.into(),
            hints,
            forgotten,
            lost,
            rank,
            answer,
            attempts,
        ));
    }
    let json = serde_json::to_string(&entries).expect("work is plain data");
    format!("{VERSION_1}{}", pack(&json))
}

/// `None` if the text is damaged, or is not of so many questions.
pub fn read(text: &str, count: usize) -> Option<Vec<Work>> {
    let Unpacked::Whole(json) = unpack(text.strip_prefix(VERSION_1)?) else {
        return None;
    };
    let entries: Vec<Entry> = serde_json::from_str(&json).ok()?;
    let as_work = |Entry(solved, given_up, hints, forgotten, lost, rank, answer, attempts)| Work {
        answer,
        attempts,
        hints,
        solved: solved == 1,
        forgotten,
        lost,
        given_up: given_up == 1,
        time: rank as u64,
    };
    (entries.len() == count).then(|| entries.into_iter().map(as_work).collect())
}
