//! One polynomial under several monomial orders.

use algebra::Monomial;
use document::figure::{Figure, View};
use document::{Detail, Scene, Sentence, sentence};
use problem::{InputError, Key, Problem};
use serde::{Deserialize, Serialize};
use serde_json::Value;
use syntax::order_name;

use self::run::{OrdersStep, read_monomials};
use crate::budget::Ending;
use crate::context::{DynContext, ToolContext};
use crate::field::DisplayField;
use crate::info::{Input, Menu, SidePanes, Thumbnail, ToolInfo};
use crate::narration::Narrator;
use crate::setup::Setup;
use crate::tool::{Specialised, Tool};
use crate::trace::TraceCursor;
use crate::{names, suggestions};

mod narration;
mod picture;
mod run;

pub use picture::ascent;
pub use run::sorted_terms;

pub struct Orders;

#[derive(Serialize, Deserialize)]
pub struct Options {
    /// The two monomials that were chosen for the comparison.
    between: Option<[Monomial; 2]>,
}

impl Tool for Orders {
    const INFO: ToolInfo = ToolInfo {
        name: names::ORDERS,
        label: "Orders",
        summary: "One polynomial under several monomial orders",
        menu: Menu::Header,
        example: "tool: orders\nf: 4xz^2 - 5y^3 + 7x^2 + 2yz",
        inputs: &[Input::required(Key::F, "Polynomial to sort", suggest_f)],
        settings: &[Key::F, Key::Between],
        conventions: &["swap"],
        side_panes: SidePanes::Monomials,
        thumbnail: Thumbnail::OwnPicture,
        ..ToolInfo::METHOD
    };

    type Options = Options;

    fn read_options(problem: &Problem, setup: &mut Setup) -> Result<Options, InputError> {
        Ok(Options {
            between: read_monomials(problem, &setup.variables)?,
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
        let cursor = narrator.cursor;
        match (cursor.event().data(), sorted_terms(&cursor.trace)) {
            (Some(OrdersStep::Sorted(sorted_terms)), _) => narrator.sorted(sorted_terms),
            (Some(OrdersStep::Comparison), Some(sorted_terms)) => narrator.contest(sorted_terms),
            _ => narrator.path(),
        }
    }

    fn figure(cursor: &TraceCursor, view: &View) -> Option<Figure> {
        let setup = cursor.setup();
        let order = order_name(&setup.order);
        let caption = match cursor.event().data()? {
            OrdersStep::Path => sentence!(
                "Each arrow leads to the next larger of these monomials in {order}.",
                order
            ),
            _ => sentence!(
                "The squares are the monomials in question, and the diamond marks the largest in \
                 {order}.",
                order
            ),
        };
        let figure = Figure::of_lattice(
            &picture::subject(cursor, view),
            &setup.notation(Detail::PAGE),
            view,
        );
        Some(
            figure
                .described(caption.text())
                .about("The lattice of monomials", caption),
        )
    }

    fn question(cursor: &TraceCursor) -> Option<Sentence> {
        let Some(OrdersStep::Comparison) = cursor.event().data() else {
            return Some(sentence!("Starting from 1, which monomials come next?"));
        };
        let notation = cursor.setup().notation(Detail::BRIEF);
        let [first, second] = sorted_terms(&cursor.trace)?
            .monomials
            .each_ref()
            .map(|monomial| notation.monomial(monomial));
        Some(sentence!(
            "Which is larger in each order: {first} or {second}?",
            first,
            second
        ))
    }

    fn polynomials_in_full(cursor: &TraceCursor) -> Vec<(String, String)> {
        let Some(sorted_terms) = sorted_terms(&cursor.trace) else {
            return Vec::new();
        };
        let notation = cursor.setup().notation(Detail::WHOLE);
        let name = notation.dividend().text();
        let mut all = Vec::new();
        for (order, f) in &sorted_terms.sorted {
            all.push((format!("{name} in {}", order_name(order)), notation.text(f)));
        }
        all
    }

    fn json(last: &TraceCursor) -> Vec<(&'static str, Value)> {
        let notation = last.setup().notation(Detail::WHOLE);
        let terms = last.setup().f.iter().flat_map(|f| f.terms());
        vec![(
            "terms",
            terms.map(|term| notation.term(term).text()).collect(),
        )]
    }
}

fn run<F: DisplayField>(context: &ToolContext<F>, options: &Options) -> Ending {
    Ok(context.sort(&context.f(), &options.between)?)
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
