//! What is said at each step. The page, the command and the exports all render the same [`Scene`].

mod certainty;
mod check;
mod conditions;
mod divide;
mod division;
mod ending;
mod in_full;
mod margins;
mod offer;
mod opening;
mod order_words;
mod orders;
mod pair;
mod question;
mod skip;
mod surveys;
mod tableau;

pub(crate) use certainty::with_checks;
pub(crate) use conditions::nonzero;
pub use divide::quotients_so_far;
pub use in_full::in_full;
pub use margins::{LeadIdeal, progress, verdict, why_next};
pub use offer::follow;
pub(crate) use offer::offer;
pub(crate) use order_words::{decision, order_rule};
pub use question::question;

use document::{Block, Detail, Formula, Notation, Scene};

use crate::problem::Tool;
use crate::trace::{Event, Outcome, TraceCursor};

/// The space that a scene is laid out for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct LayoutLimits {
    /// In ems of the formulas' font.
    pub width: f32,
    /// A single subtraction may be this wide before columns are left out.
    pub widest: f32,
    /// How many subtractions of a division show at most.
    pub subtractions: usize,
    /// How many of them share one tableau at most, which cannot be broken across pages.
    pub stacked: usize,
    pub detail: Detail,
}

impl LayoutLimits {
    /// For a document, in which nothing is left out.
    pub fn whole(width: f32) -> Self {
        Self {
            width,
            widest: 1.25 * width,
            subtractions: usize::MAX,
            stacked: 8,
            detail: Detail::WHOLE,
        }
    }

    /// For a screen, which shows the latest few subtractions.
    pub fn screen(width: f32, subtractions: usize, detail: Detail) -> Self {
        Self {
            width,
            widest: width,
            subtractions,
            stacked: subtractions,
            detail,
        }
    }
}

pub fn scene_of(cursor: &TraceCursor, limits: LayoutLimits) -> Scene {
    let narrator = Narrator {
        cursor,
        limits,
        notation: cursor.setup().notation(limits.detail),
    };
    let mut scene = match cursor.event() {
        Event::Inputs(_) => narrator.inputs(),
        Event::InputReduced { member, after } => narrator.input_reduced(*member, after),
        Event::Start if cursor.setup().tool == Tool::Check => narrator.check_start(),
        Event::Start => narrator.start(),
        Event::Pair {
            pair,
            outcome: Outcome::Skipped(reason),
        } => narrator.skipped(*pair, *reason),
        Event::Pair { pair, .. } => narrator.divided(*pair),
        Event::Unneeded { unit, pairs } => narrator.unneeded(*unit, pairs),
        Event::Complete => narrator.complete(),
        Event::Minimal { dropped } => narrator.minimal(dropped),
        Event::Monic { scaled } => narrator.monic(scaled),
        Event::TailReduced { member, after } => narrator.tail_reduced(*member, after),
        Event::TailsAlreadyReduced => narrator.tails_already_reduced(),
        Event::Result(conclusion) => narrator.result(conclusion),
        Event::Dividing { shown } => narrator.dividing(*shown),
        Event::Divided => narrator.division_done(),
        Event::Remainders(found) => narrator.remainders(found),
        Event::Verdict(verdict) => narrator.verdict(verdict),
        Event::Sorted(sortings) => narrator.sorted(sortings),
        Event::Contest => {
            narrator.contest(cursor.trace.sortings().expect("the sorting comes first"))
        }
        Event::Path => narrator.path(),
        Event::Cone(cone) => {
            with_checks(narrator.cone(cone), &cone.conclusion.lifted, cursor.setup())
        }
        Event::Rendered(rendered) => rendered
            .whole
            .as_ref()
            .filter(|_| limits.detail == Detail::WHOLE)
            .unwrap_or(&rendered.scene)
            .clone(),
        Event::Fan => narrator.fan(),
        Event::Trial(_) | Event::Compared => narrator.trials(),
    };
    scene = narrator.with_conditions(scene);
    for part in scene
        .parts
        .iter_mut()
        .filter(|_| limits.detail != Detail::PAGE)
    {
        part.blocks
            .retain(|block| !matches!(block, Block::Offer(_, offer) if offer.is_aside));
    }
    if cursor.setup().course.swaps_words {
        scene.swap_words();
    }
    Scene {
        is_shortened: scene.is_shortened || narrator.notation.has_shortened(),
        ..scene
    }
}

/// Its methods, one for each kind of step, are spread over this folder.
struct Narrator<'a> {
    cursor: &'a TraceCursor,
    limits: LayoutLimits,
    notation: Notation,
}

impl Narrator<'_> {
    fn name(&self, member: usize) -> Formula {
        self.cursor.name(&self.notation, member)
    }

    /// An element's leading monomial, in its colour.
    fn lead(&self, element: usize) -> Formula {
        self.notation
            .monomial(self.cursor.lead(element))
            .of_element(element)
    }

    /// One block for each item, or for the first few with a line on the rest.
    fn some_of<T>(&self, items: &[T], block: impl Fn(&T) -> Block) -> Vec<Block> {
        let shown = if items.len() > self.limits.subtractions {
            self.limits.subtractions.max(2) - 1
        } else {
            items.len()
        };
        let rest = (shown < items.len())
            .then(|| Block::Text(format!("Likewise for {} more.", items.len() - shown).into()));
        items[..shown].iter().map(block).chain(rest).collect()
    }
}
