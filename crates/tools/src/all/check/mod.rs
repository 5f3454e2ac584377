//! "Is this a Gröbner basis?"

use document::{Letter, Scene, Sentence, sentence};
use problem::settings::read_picks;
use problem::{InputError, Key, Problem};
use serde_json::{Value, json};

use self::verdict::{Verdict, record_verdict};
use crate::budget::Ending;
use crate::context::{DynContext, ToolContext};
use crate::field::DisplayField;
use crate::info::{ListRole, SidePanes, ToolInfo};
use crate::narration::Narrator;
use crate::pair_options::PairOptions;
use crate::setup::Setup;
use crate::tool::{Specialised, Tool};
use crate::trace::{Event, TraceCursor};
use crate::{buchberger, names};

mod narration;
mod verdict;

pub struct Check;

impl Tool for Check {
    const INFO: ToolInfo = ToolInfo {
        name: names::CHECK,
        label: "Is this a Gröbner basis?",
        summary: "Buchberger’s criterion for a given list, pair by pair",
        conventions: &["cross", "first", "lead", "swap"],
        list_role: ListRole::Tested,
        generator_letter: Letter::ELEMENT,
        side_panes: SidePanes::PairQueue,
        question: "Are these generators a Gröbner basis of {ideal}?",
        ..ToolInfo::METHOD
    };

    type Options = PairOptions;

    /// Every pair is tested, but a click in the queue can choose which comes first.
    fn read_options(problem: &Problem, _: &mut Setup) -> Result<PairOptions, InputError> {
        let picks = read_picks(problem.get(Key::Picks))?;
        if picks.is_empty() {
            return Ok(PairOptions::TEXTBOOK);
        }
        Ok(PairOptions {
            strategy: None,
            picks,
            ..PairOptions::TEXTBOOK
        })
    }

    const SPECIALISED: Option<Specialised<Self::Options>> = Some(Specialised {
        rational: run,
        modular: run,
    });

    fn run(context: &DynContext, options: &Self::Options) -> Ending {
        run(context, options)
    }

    fn scene(narrator: &Narrator) -> Scene {
        let event = narrator.cursor.event();
        match event.data() {
            Some(verdict) => narration::verdict(narrator, verdict),
            None if *event == Event::Start => narration::start(narrator),
            None => buchberger::scene(narrator),
        }
    }

    fn question(cursor: &TraceCursor) -> Option<Sentence> {
        if cursor.event().is_end() {
            return Some(sentence!(
                "Is it a Gröbner basis? If so, is it minimal, and is it reduced?"
            ));
        }
        Some(buchberger::question(cursor))
    }

    fn json(last: &TraceCursor) -> Vec<(&'static str, Value)> {
        let mut keys = vec![buchberger::elements_as_json(&last.trace)];
        if let Some(verdict) = last.event().data::<Verdict>() {
            let witness = verdict.witness.map(|pair| [pair.i + 1, pair.j + 1]);
            keys.extend([
                ("is_groebner", json!(verdict.is_groebner())),
                ("is_minimal", json!(verdict.is_minimal())),
                ("is_reduced", json!(verdict.is_reduced())),
                ("witness", json!(witness)),
            ]);
        }
        keys
    }
}

fn run<F: DisplayField>(context: &ToolContext<F>, options: &PairOptions) -> Ending {
    let list = context.generators();
    let witness = buchberger::find_failing_pair(context, options, list.clone())?;
    Ok(record_verdict(context, &list, witness)?)
}
