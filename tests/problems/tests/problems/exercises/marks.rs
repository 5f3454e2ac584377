//! What answers earn, and what a course site keeps of them.

use std::hash::{DefaultHasher, Hash, Hasher};

use exercises::marks::{percent_earned, points_of, written};
use exercises::progress::Work;
use exercises::{Form, Task, resume};

use super::asked;
use super::generated::generated;

#[test]
fn only_a_guessed_choice_loses_marks() {
    for (form, earlier, answer, percent) in [
        (Form::YesOrNo, &[][..], "yes", 100),
        (Form::YesOrNo, &["no"], "yes", 0),
        (Form::Criterion, &["no", "No."], "chain", 50),
        (
            Form::Comparison,
            &["equal", "larger", "smaller"],
            "neither",
            0,
        ),
        (Form::YesOrNoWithNormalForm, &["no: x"], "no: y", 100),
        (Form::YesOrNoWithPair, &["no: 1, 2: x"], "yes", 50),
        (Form::Polynomial, &["x", "y"], "x + y", 100),
    ] {
        let earlier: Vec<String> = earlier.iter().map(ToString::to_string).collect();
        assert_eq!(
            percent_earned(form, &earlier, answer),
            percent,
            "{earlier:?}"
        );
    }
}

#[test]
fn points_are_read_and_written_as_numbers() {
    let points = |text: &str| points_of(&asked(&format!("points={text}"))).ok();
    assert_eq!(
        ["", "2,5", "0", "NaN", "inf", "1001"].map(points),
        [Some(1.0), Some(2.5), Some(0.0), None, None, None]
    );
    assert_eq!(
        [0.1 + 0.2, 2.0, -0.0, 2.0 / 3.0].map(written),
        ["0.3", "2", "0", "0.67"]
    );
}

#[test]
fn marking_the_same_answer_again_is_no_attempt() {
    let mut work = Work::default();
    work.note_attempt("no", Form::Criterion, false, 1);
    work.note_attempt("no", Form::Criterion, false, 2);
    assert!(!work.is_closed(Some(2)) && work.is_closed(Some(1)));
    work.note_attempt("chain", Form::Criterion, true, 3);
    assert_eq!((work.attempts_made(), work.share()), (2, 0.5));
}

fn solved(answer: String, earlier: Vec<String>, time: usize) -> Work {
    Work {
        attempts: [earlier, vec![answer.clone()]].concat(),
        answer,
        solved: true,
        hints: 2,
        time: time as u64,
        ..Work::default()
    }
}

/// A polynomial that packs badly.
fn noise(seed: usize, terms: usize) -> String {
    let term = |place: usize| {
        let mut hasher = DefaultHasher::new();
        (seed, place).hash(&mut hasher);
        format!("+{}x^{place}", hasher.finish())
    };
    (0..terms).map(term).collect()
}

#[test]
fn twenty_questions_with_three_attempts_each_fit_whole() {
    let work = |(place, &task)| {
        let key = |seed| generated(task, 3, seed).question.key;
        solved(key(1), vec![key(2), key(3)], place)
    };
    let all: Vec<Work> = Task::ALL[11..].iter().enumerate().map(work).collect();
    let packed = resume::write(&all, resume::LONGEST);
    assert!(packed.text.len() <= 4096 && packed.text.is_ascii());
    assert_eq!(resume::read(&packed.text, 20), Some(all));
    assert_eq!(resume::read(&packed.text, 19), None);
    assert_eq!(
        resume::read(&packed.text[..packed.text.len() / 2], 20),
        None
    );
}

#[test]
fn if_work_does_not_fit_the_marks_and_the_latest_answers_survive() {
    let mut all: Vec<Work> = (0..20)
        .map(|place| solved(noise(place, 25), vec![noise(100 + place, 25)], place))
        .collect();
    all[0].lost = 50;
    // The very latest could never fit.
    all[19] = solved(noise(19, 1000), Vec::new(), 19);
    let packed = resume::write(&all, resume::LONGEST);
    assert!(packed.text.len() <= 4096);
    let kept = resume::read(&packed.text, 20).unwrap();
    for (place, (kept, work)) in kept.iter().zip(&all).enumerate() {
        assert_eq!(
            (kept.solved, kept.lost, kept.attempts_made()),
            (true, work.lost, work.attempts_made())
        );
        let survives = (packed.answers_left_out - 1..19).contains(&place);
        assert_eq!(kept.answer, if survives { &work.answer } else { "" });
    }
    assert!(packed.answers_left_out < 16);
}
