//! For every task, identities turn the key into other right answers, and into wrong ones.
//! That the keys themselves are right is for `generated` and for Singular, in scripts/cross-check.

use exercises::{Exercise, Form, LEVELS, Task};
use problem::Key;

use super::generated::generated;
use super::mark;

const SEEDS: usize = 8;

struct Rewriter<'a> {
    exercise: &'a Exercise,
    /// A number other than 0 and 1.
    number: &'static str,
    /// One that the answer may contain.
    variable: &'a str,
    multiplier: String,
}

fn entries(list: &str) -> Vec<String> {
    list.split(", ").map(str::to_owned).collect()
}

/// The insides of `(a, b), (c)`.
fn tuples(key: &str) -> Vec<Vec<String>> {
    key[1..key.len() - 1].split("), (").map(entries).collect()
}

fn each(list: &[String], change: impl Fn(&String) -> String) -> Vec<String> {
    list.iter().map(change).collect()
}

fn backwards<T: Clone>(list: &[T]) -> Vec<T> {
    list.iter().rev().cloned().collect()
}

fn bracketed(lists: &[Vec<String>], [open, close]: [&str; 2], between: &str) -> String {
    let lists: Vec<String> = lists
        .iter()
        .map(|list| format!("{open}{}{close}", list.join(", ")))
        .collect();
    lists.join(between)
}

/// With 23 added to the first entry. No proper ideal contains both that and the entry.
fn shifted(list: &[String]) -> Vec<String> {
    [&[format!("{} + 23", list[0])], &list[1..]].concat()
}

impl Rewriter<'_> {
    fn respelt(&self, list: &[String]) -> Vec<String> {
        let Self {
            number, multiplier, ..
        } = self;
        each(list, |f| {
            format!("({number}*({f}) + {multiplier} − {multiplier})/{number}").replace('^', "**")
        })
    }

    fn scaled(&self, list: &[String]) -> Vec<String> {
        each(list, |f| format!("{}*({f})", self.number))
    }

    /// They generate less, by Nakayama's lemma.
    fn raised(&self, list: &[String]) -> Vec<String> {
        each(list, |f| format!("{}*({f})", self.variable))
    }

    fn with_needless(&self, list: &[String]) -> Vec<String> {
        [backwards(list), self.raised(&list[..1])].concat()
    }

    /// A triangular change of generators.
    fn mixed(&self, list: &[String]) -> Vec<String> {
        let mut mixed = self.scaled(list);
        for (f, next) in mixed.iter_mut().zip(&list[1..]) {
            *f += &format!(" + {}*({next})", self.multiplier);
        }
        self.with_needless(&mixed)
    }

    /// Right answers and wrong ones, each a list of polynomials.
    fn lists(&self, key: &[String]) -> [Vec<Vec<String>>; 2] {
        let given = entries(self.exercise.problem.get(Key::Ideal));
        let (scaled, raised, shifted) = (self.scaled(key), self.raised(key), shifted(key));
        let [mut right, wrong] = match self.exercise.task.name() {
            "lead" | "remainder" | "normal-form" | "resultant" | "hilbert" => {
                [vec![], vec![scaled, shifted]]
            }
            "sort" => [vec![], vec![backwards(key), key[1..].to_vec()]],
            "standard" => [vec![backwards(key)], vec![raised, key[1..].to_vec()]],
            "spoly" => [vec![scaled], vec![raised, shifted]],
            "witness" => [vec![scaled], vec![given[..1].to_vec(), shifted]],
            "groebner" => [
                vec![self.with_needless(&scaled)],
                vec![given, raised, shifted],
            ],
            "reduced" => [
                vec![backwards(key)],
                vec![self.with_needless(key), scaled, shifted],
            ],
            "lt-ideal" => [
                vec![self.with_needless(&scaled)],
                vec![raised, key[1..].to_vec()],
            ],
            "eliminate" | "image" | "intersect" | "colon" | "radical" => {
                [vec![self.mixed(key)], vec![raised, shifted]]
            }
            "divide" => {
                let mut adds_up = shifted.clone();
                *adds_up.last_mut().unwrap() += &format!(" - 23*({})", given[0]);
                [vec![], vec![adds_up, shifted]]
            }
            "cofactors" => {
                let plus = |sign, own: usize| {
                    format!(
                        "{} {sign} {}*({})",
                        key[own],
                        self.multiplier,
                        given[1 - own]
                    )
                };
                [
                    vec![vec![plus('+', 0), plus('-', 1)]],
                    vec![vec![plus('+', 0), plus('+', 1)], shifted],
                ]
            }
            other => panic!("{other} has no rewriting yet"),
        };
        right.push(self.respelt(key));
        [right, wrong]
    }

    /// The same, each a list of lists.
    fn lists_of_lists(&self, key: &[Vec<String>]) -> [Vec<Vec<Vec<String>>>; 2] {
        let all = |change: &dyn Fn(&[String]) -> Vec<String>| {
            key.iter().map(|list| change(list)).collect::<Vec<_>>()
        };
        let (rewritten, damaged) = match self.exercise.question.form {
            Form::Ideals => (
                all(&|list| self.mixed(list)),
                all(&|list| self.raised(list)),
            ),
            Form::Rows => {
                let mut mixed = all(&|row| self.scaled(row));
                for (entry, other) in mixed[0].iter_mut().zip(key.get(1).into_iter().flatten()) {
                    *entry += &format!(" + {}*({other})", self.multiplier);
                }
                (mixed, all(&|row| self.raised(row)))
            }
            _ => (
                all(&|point| each(point, |value| format!("(2*({value}) + √4)/2 - 1"))),
                all(&|point| each(point, |value| format!("{value} + 1/1000"))),
            ),
        };
        [
            vec![backwards(&rewritten)],
            vec![damaged, key[1..].to_vec(), all(&shifted)],
        ]
    }

    fn answers(&self) -> [Vec<String>; 2] {
        let (key, form) = (&self.exercise.question.key, self.exercise.question.form);
        let or_none = |text: String| {
            if text.is_empty() {
                "none".to_owned()
            } else {
                text
            }
        };
        match form {
            Form::Ideals | Form::Rows | Form::Points => {
                self.lists_of_lists(&tuples(key)).map(|answers| {
                    let spellings = |lists: &Vec<_>| {
                        [
                            bracketed(lists, ["(", ")"], ", "),
                            bracketed(lists, [r"\left[", r"\right]"], "; "),
                        ]
                    };
                    answers.iter().flat_map(spellings).map(or_none).collect()
                })
            }
            Form::Count | Form::Exponent | Form::Dimension => {
                let next = key.parse().map_or(1, |number: u32| number + 1);
                [vec![format!("k = {key}.")], vec![next.to_string()]]
            }
            Form::Order => {
                // Ten times the weights make the same order. No problem is drawn that lex solves.
                let same = if key.starts_with("weights") {
                    key.replace(',', "0, ").replace(')', "0)")
                } else {
                    key.replace(" with", ",")
                };
                [vec![same], vec!["lex".to_owned()]]
            }
            _ if form.choices().is_empty() => self.lists(&entries(key)).map(|answers| {
                answers
                    .iter()
                    .map(|list| or_none(list.join(", ")))
                    .collect()
            }),
            _ => {
                let others = form.choices().iter().map(|(name, _)| name.to_string());
                [
                    vec![key.to_uppercase()],
                    others.filter(|name| name != key).collect(),
                ]
            }
        }
    }
}

#[test]
fn rewritten_answers_are_right_and_damaged_ones_are_wrong() {
    for &task in Task::ALL {
        for (level, seed) in
            (1..=LEVELS).flat_map(|level| (0..SEEDS).map(move |seed| (level, seed)))
        {
            let exercise = generated(task, level, 1000 + seed);
            let variable = exercise.symbols.last().map_or("", String::as_str);
            let number = ["2", "(-1)", "(3/5)", "(-7)"][seed % 4];
            let multiplier = format!("({variable}^{} - {level})", 1 + seed % 3);
            let rewriter = Rewriter {
                exercise: &exercise,
                number,
                variable,
                multiplier,
            };
            let [mut right, wrong] = rewriter.answers();
            right.push(exercise.question.key.clone());
            for (answers, is_right) in [(right, true), (wrong, false)] {
                for answer in answers {
                    let marking = mark(&exercise.problem, &answer);
                    assert_eq!(
                        marking.is_correct, is_right,
                        "{answer} for {:?}",
                        exercise.problem
                    );
                    assert_ne!(marking.feedback.text(), "");
                }
            }
        }
    }
}
