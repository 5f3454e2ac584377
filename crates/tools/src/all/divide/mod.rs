//! Division by a list, one subtraction at a time.

use document::{Detail, Scene, Sentence, sentence};
use problem::{InputError, Key, Problem};
use serde_json::{Value, json};

use crate::budget::Ending;
use crate::context::DynContext;
use crate::info::{Input, ListRole, SidePanes, Thumbnail, ToolInfo};
use crate::narration::Narrator;
use crate::setup::Setup;
use crate::tool::{Specialised, Tool};
use crate::trace::{Event, TraceCursor};
use crate::{names, suggestions};

mod choices;
mod narration;
mod options;
mod remainders;
mod run;

pub use choices::{fitting_divisors, using};
pub use narration::quotients_so_far;
pub use options::Options;
pub use remainders::orders_to_try;

pub struct Divide;

impl Tool for Divide {
    const INFO: ToolInfo = ToolInfo {
        name: names::DIVIDE,
        label: "Divide",
        summary: "Division by a list, one subtraction at a time",
        example: "tool: divide\nf: x^2y + xy^2 + y^2\norder: lex\nxy - 1\ny^2 - 1",
        inputs: &[
            Input::required(Key::F, "Dividend", suggestions::dividend),
            Input::IDEAL,
        ],
        settings: &[Key::F, Key::Ideal, Key::Arrange, Key::Uses],
        conventions: &["lead", "swap"],
        has_turns: true,
        list_role: ListRole::Divisors,
        side_panes: SidePanes::Divisors,
        thumbnail: Thumbnail::OwnPicture,
        question: "What are the quotients and the remainder when {f} is divided by this list?",
        ..ToolInfo::METHOD
    };

    type Options = Options;

    fn read_options(problem: &Problem, setup: &mut Setup) -> Result<Options, InputError> {
        let options = Options::read(problem, setup)?;
        let places = options.arrangement.iter();
        setup.generators = places
            .map(|&place| setup.generators[place].clone())
            .collect();
        Ok(options)
    }

    const SPECIALISED: Option<Specialised<Self::Options>> = Some(Specialised {
        rational: run::run,
        modular: run::run,
    });

    fn run(context: &DynContext, options: &Self::Options) -> Ending {
        run::run(context, options)
    }

    fn scene(narrator: &Narrator) -> Scene {
        let event = narrator.cursor.event();
        if let Event::Dividing { shown } = event {
            return narration::dividing(narrator, *shown);
        }
        match (event.data(), Self::options(narrator.cursor.setup())) {
            (Some(remainders), Some(options)) => {
                narration::remainders(narrator, remainders, options)
            }
            _ => narration::division_done(narrator),
        }
    }

    fn question(cursor: &TraceCursor) -> Option<Sentence> {
        Some(if cursor.event().is_end() {
            sentence!("Would another order of the divisors leave the same remainder?")
        } else {
            sentence!("Can a term be cancelled? Which comes first, and by what multiple?")
        })
    }

    fn progress(cursor: &TraceCursor) -> Option<String> {
        match cursor.event() {
            Event::Divided => Some("Divided".to_owned()),
            _ => None,
        }
    }

    fn json(last: &TraceCursor) -> Vec<(&'static str, Value)> {
        let setup = last.setup();
        let (Some(division), Some(options)) = (last.division(), Self::options(setup)) else {
            return Vec::new();
        };
        // One quotient for each input, as it was typed.
        let notation = setup.notation(Detail::WHOLE);
        let mut quotients = vec!["0".to_owned(); setup.generators.len()];
        for (divisor, terms) in division.quotients(division.lines.len()) {
            quotients[options.arrangement[divisor]] = notation.sum(&terms).text();
        }
        for &place in &setup.zeros {
            quotients.insert(place, "0".to_owned());
        }
        let remainder = notation.sum(&division.remainder()).text();
        vec![
            ("quotients", json!(quotients)),
            ("remainder", json!(remainder)),
        ]
    }
}
