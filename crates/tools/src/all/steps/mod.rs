//! The stepper: Buchberger's algorithm, one pair at a time.

use document::figure::{Figure, View};
use document::{Letter, Scene, Sentence};
use problem::settings::{CRITERIA, STRATEGIES, YES_OR_NO, read_choice, read_picks};
use problem::{Fix, InputError, Key, Note, Problem};
use serde_json::Value;
use syntax::{Choice, choice_of};

use crate::budget::Ending;
use crate::context::DynContext;
use crate::info::{ListRole, SidePanes, ToolInfo};
use crate::narration::Narrator;
use crate::pair_options::PairOptions;
use crate::pictures::arm_figure;
use crate::setup::Setup;
use crate::tool::{Specialised, Tool};
use crate::trace::TraceCursor;
use crate::{buchberger, names};

pub struct Steps;

impl Tool for Steps {
    const INFO: ToolInfo = ToolInfo {
        name: names::STEPS,
        label: "Buchberger",
        summary: "Buchberger’s algorithm, one pair at a time",
        example: include_str!("../../../../../static/examples/first-minute.txt"),
        settings: &[
            Key::Ideal,
            Key::Strategy,
            Key::Criteria,
            Key::Autoreduce,
            Key::Picks,
            Key::Picture,
            Key::Target,
        ],
        conventions: &["cross", "first", "raw", "lead", "swap"],
        has_turns: true,
        list_role: ListRole::Growing,
        generator_letter: Letter::ELEMENT,
        side_panes: SidePanes::PairQueue,
        question: "What is the reduced Gröbner basis of {ideal}? Use Buchberger’s algorithm.",
        ..ToolInfo::METHOD
    };

    type Options = PairOptions;

    fn read_options(problem: &Problem, setup: &mut Setup) -> Result<PairOptions, InputError> {
        let mut picks = read_picks(problem.get(Key::Picks))?;
        let strategy = match problem.get(Key::Strategy) {
            "" if !picks.is_empty() => None,
            strategy => read_choice(Key::Strategy, STRATEGIES, strategy)?,
        };
        if strategy.is_some() && !picks.is_empty() {
            picks.clear();
            setup.notes.push(Note {
                message: "The chosen pairs are ignored, since the strategy is not manual.".into(),
                fix: Some(Fix::new("Use them", Key::Strategy, "manual")),
            });
        }
        Ok(PairOptions {
            strategy,
            picks,
            criteria: read_choice(Key::Criteria, CRITERIA, problem.get(Key::Criteria))?,
            autoreduce: read_choice(Key::Autoreduce, YES_OR_NO, problem.get(Key::Autoreduce))?,
        })
    }

    fn write_options(options: &PairOptions, _: &Setup) -> Vec<(Key, String)> {
        vec![
            (Key::Strategy, name_of(STRATEGIES, &options.strategy)),
            (Key::Criteria, name_of(CRITERIA, &options.criteria)),
            (Key::Autoreduce, name_of(YES_OR_NO, &options.autoreduce)),
        ]
    }

    const SPECIALISED: Option<Specialised<Self::Options>> = Some(Specialised {
        rational: buchberger::find_reduced_basis,
        modular: buchberger::find_reduced_basis,
    });

    fn run(context: &DynContext, options: &Self::Options) -> Ending {
        buchberger::find_reduced_basis(context, options)
    }

    fn scene(narrator: &Narrator) -> Scene {
        buchberger::scene(narrator)
    }

    fn figure(cursor: &TraceCursor, view: &View) -> Option<Figure> {
        arm_figure(cursor, view)
    }

    fn question(cursor: &TraceCursor) -> Option<Sentence> {
        Some(buchberger::question(cursor))
    }

    fn json(last: &TraceCursor) -> Vec<(&'static str, Value)> {
        let mut keys = buchberger::result_as_json(&last.trace);
        keys.push(buchberger::elements_as_json(&last.trace));
        keys
    }
}

fn name_of<T: PartialEq>(choices: &'static [Choice<T>], value: &T) -> String {
    choice_of(choices, value)
        .map_or("", |choice| choice.name)
        .to_owned()
}
