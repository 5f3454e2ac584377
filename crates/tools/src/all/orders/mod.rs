//! One polynomial under several monomial orders.

use document::figure::{Figure, View};
use document::{Detail, Scene, Sentence};
use problem::{InputError, Key, Problem};
use serde_json::Value;
use syntax::order_name;

use crate::budget::Ending;
use crate::context::DynContext;
use crate::info::{Input, SidePanes, Thumbnail, ToolInfo, groups};
use crate::narration::Narrator;
use crate::setup::Setup;
use crate::tool::{Specialised, Tool};
use crate::trace::TraceCursor;
use crate::{names, suggestions};

mod layers;
mod narration;
mod options;
mod picture;
mod run;
mod steps;

pub use options::Options;
pub use picture::ascent;
pub use steps::sorted_terms;

pub struct Orders;

impl Tool for Orders {
    const INFO: ToolInfo = ToolInfo {
        name: names::ORDERS,
        label: "Orders",
        summary: "One polynomial under several monomial orders",
        group: groups::ORDERS,
        example: "tool: orders\nf: 4xz^2 - 5y^3 + 7x^2 + 2yz",
        inputs: &[Input::required(Key::F, "Polynomial to sort", suggest_f)],
        settings: &[Key::F, Key::Between],
        conventions: &["swap"],
        side_panes: SidePanes::Monomials,
        thumbnail: Thumbnail::OwnPicture,
        question: "What is the leading term of {f} in lex, in grlex and in grevlex?",
        ..ToolInfo::METHOD
    };

    type Options = Options;

    fn read_options(problem: &Problem, setup: &mut Setup) -> Result<Options, InputError> {
        Options::read(problem, &setup.variables)
    }

    const SPECIALISED: Option<Specialised<Options>> = Some(Specialised {
        rational: run::run,
        modular: run::run,
    });

    fn run(context: &DynContext, options: &Options) -> Ending {
        run::run(context, options)
    }

    fn scene(narrator: &Narrator) -> Scene {
        narration::scene(narrator)
    }

    fn figure(cursor: &TraceCursor, view: &View) -> Option<Figure> {
        picture::figure(cursor, view)
    }

    fn question(cursor: &TraceCursor) -> Option<Sentence> {
        narration::question(cursor)
    }

    fn polynomials_in_full(cursor: &TraceCursor) -> Vec<(String, String)> {
        let Some(sorted_terms) = sorted_terms(&cursor.trace) else {
            return Vec::new();
        };
        let notation = cursor.setup().notation(Detail::WHOLE);
        let name = notation.dividend().text();
        let mut all = Vec::new();
        for sorted in &sorted_terms.sorted {
            let order = order_name(&sorted.order);
            all.push((format!("{name} in {order}"), notation.text(&sorted.f)));
        }
        all
    }

    fn json(last: &TraceCursor) -> Vec<(&'static str, Value)> {
        let notation = last.setup().notation(Detail::WHOLE);
        let terms = last.setup().f.iter().flat_map(|f| f.terms());
        let texts = terms.map(|term| notation.term(term).text());
        vec![("terms", texts.collect())]
    }
}

/// The start of the longest polynomial.
fn suggest_f(setup: &Setup, _: &Problem) -> String {
    const MOST_TERMS: usize = 12;
    let polynomials = suggestions::main_polynomials(setup).into_iter().rev();
    let Some(longest) = polynomials.max_by_key(|g| g.terms().len()) else {
        return "0".to_owned();
    };
    let terms = &longest.terms()[..longest.terms().len().min(MOST_TERMS)];
    setup.notation(Detail::WHOLE).sum(terms).text()
}
