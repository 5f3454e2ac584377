//! The tools whose steps arrive ready to be shown. Each computes, and then tells what it found.

mod cases;
mod classical;
mod eliminate;
mod f4;
mod grids;
mod guarantees;
mod ideals;
mod macaulay;
mod maps;
mod member;
mod plots;
mod quotient;
mod roots;
mod signatures;
mod solve;
mod split;
mod triangular;
mod values;
mod writing;

use std::rc::Rc;

use algebra::monomial_ideal::minimal_generators;
use algebra::reduction::Interreduction;
use algebra::{Interrupt, Monomial, Polynomial, Ring, reduced_basis};
use document::{
    Block, Detail, DisplayPolynomial, Formula, ListedPolynomial, Notation, Offer, Scene, Sentence,
    prose,
};
use serde_json::Value;
use writing::{Naming, list};

use super::{DynField, Ending, ToolContext, Update};
use crate::export::json::checks;
use crate::problem::settings::{Operation, order_name};
use crate::problem::{Key, Tool};
use crate::trace::{Element, Event, Picture, RenderedStep, Stairs};

type DynContext<'a> = ToolContext<'a, DynField>;
type StepResult = Result<(), Interrupt>;

pub(super) fn run(teller: &DynContext) -> Ending {
    match teller.setup.tool {
        Tool::Matrix => teller.macaulay(),
        Tool::F4 => teller.f4(),
        Tool::Signatures => Ok(teller.signatures()?),
        Tool::Member => Ok(teller.member()?),
        Tool::Solve => teller.solve(),
        Tool::Quotient => Ok(teller.quotient()?),
        Tool::Eliminate => Ok(teller.eliminate()?),
        Tool::Image => Ok(teller.image()?),
        Tool::Invert => Ok(teller.invert()?),
        Tool::Ideals if teller.setup.particulars.operation == Operation::Split => teller.split(),
        Tool::Ideals => Ok(teller.combine()?),
        Tool::Values => teller.values(),
        Tool::Cases => teller.cases(),
        untold => unreachable!("{untold:?} records events"),
    }
}

fn step(heading: impl Into<Sentence>) -> RenderedStep {
    RenderedStep {
        heading: heading.into(),
        ..RenderedStep::default()
    }
}

fn last_step() -> RenderedStep {
    RenderedStep {
        is_last: true,
        ..step("The answer")
    }
}

/// The staircase of a list that has no pane of its own.
fn stairs(heading: impl Into<Sentence>, leads: Vec<Monomial>) -> Stairs {
    Stairs {
        leads: Some(leads),
        heading: Some(heading.into()),
        ..Stairs::default()
    }
}

fn stairs_of(heading: impl Into<Sentence>, basis: &[DisplayPolynomial]) -> Picture {
    Picture::Stairs(stairs(heading, Polynomial::leading_monomials(basis)))
}

impl RenderedStep {
    fn showing(self, picture: Picture) -> Self {
        Self { picture, ..self }
    }

    fn with(self, key: &str, value: impl Into<Value>) -> Self {
        self.with_text(key, value.into().to_string())
    }

    /// For integers of any length.
    fn with_text(mut self, key: &str, json: String) -> Self {
        self.keys.push((key.to_owned(), json));
        self
    }
}

impl DynContext<'_> {
    /// `write` is called for a screen, and again for documents if that left anything out.
    fn tell(&self, mut rendered: RenderedStep, write: &dyn Fn(&Notation) -> Scene) -> StepResult {
        let lifted = if rendered.is_last {
            self.meter.lifted()
        } else {
            Vec::new()
        };
        let scene = |detail: Detail| {
            let notation = self.setup.notation(detail);
            let scene = crate::scene::with_checks(write(&notation), &lifted, self.setup);
            Scene {
                is_shortened: notation.has_shortened(),
                ..scene
            }
        };
        rendered.scene = scene(Detail::PAGE);
        rendered.whole = rendered.scene.is_shortened.then(|| scene(Detail::WHOLE));
        if rendered.is_last {
            rendered = rendered.with("modular", checks(&lifted));
        }
        rendered.bytes =
            postcard::experimental::serialized_size(&rendered).map_or(0, |size| size as u64);
        self.meter.spend(4 * rendered.bytes)?;
        self.meter.keep(3 * rendered.bytes)?;
        self.record(Event::Rendered(Rc::new(rendered)), &[])
    }

    /// Puts an element in the pane that lists the basis.
    fn add_element(&self, element: &DisplayPolynomial, signature: Option<Formula>) -> StepResult {
        self.assume_lead(element);
        (self.send)(Update::Element(Element {
            listed: Rc::new(ListedPolynomial {
                signature,
                ..self.list(element)?
            }),
            sugar: 0,
        }));
        Ok(())
    }

    fn basis_of(
        &self,
        generators: &[DisplayPolynomial],
    ) -> Result<Vec<DisplayPolynomial>, Interrupt> {
        reduced_basis(self.ring, generators, self.meter)
    }

    /// The first step of most tools.
    fn start_from_basis(&self, why: &str) -> Result<Vec<DisplayPolynomial>, Interrupt> {
        let basis = self.basis_of(&self.setup.generators)?;
        basis.iter().try_for_each(|g| self.add_element(g, None))?;
        self.tell(step("A Gröbner basis"), &|n| {
            let blocks = [
                list(n, &basis, Naming::Elements),
                vec![self.own_stepper(&basis)],
            ]
            .concat();
            Scene::new("Start from a Gröbner basis", why)
                .part(
                    "The generators",
                    "",
                    list(n, &self.setup.generators, Naming::Inputs),
                )
                .part(
                    "Their reduced basis",
                    if self.ring.variables() == 1 {
                        Sentence::default()
                    } else {
                        prose!(
                            "For {} with {}.",
                            order_name(&self.setup.order),
                            n.ranking()
                        )
                    },
                    blocks,
                )
        })?;
        Ok(basis)
    }

    /// The reduced basis from any Gröbner basis.
    fn tidied(&self, basis: &[DisplayPolynomial]) -> Result<Vec<DisplayPolynomial>, Interrupt> {
        let minimal = minimal_generators(&Polynomial::leading_monomials(basis)).into_iter();
        let monic = minimal
            .map(|place| self.ring.monic(&basis[place], self.meter))
            .collect::<Result<_, _>>()?;
        let mut reduced = Interreduction::new(self.ring, monic).finish(self.meter)?;
        self.ring.sort_by_lead(&mut reduced);
        reduced.reverse();
        Ok(reduced)
    }

    /// The stepper on the problem's own generators, whose basis this is.
    fn own_stepper(&self, basis: &[DisplayPolynomial]) -> Block {
        offer_steps(
            crate::scene::offer("See the steps", Tool::Steps, self.setup)
                .with(Key::Order, order_name(self.ring.order())),
            basis,
        )
    }

    /// The stepper on a list that the tool has made.
    fn stepper(
        &self,
        (ring, names): (&Ring<DynField>, &[String]),
        generators: &[DisplayPolynomial],
        basis: &[DisplayPolynomial],
    ) -> Block {
        offer_steps(
            self.offer_on("See the steps", Tool::Steps, (ring, names), generators),
            basis,
        )
    }

    fn offer_on(
        &self,
        label: &str,
        tool: Tool,
        (ring, names): (&Ring<DynField>, &[String]),
        list: &[DisplayPolynomial],
    ) -> Offer {
        let texts = writing::texts(&self.notation.renamed(names), list);
        let offer = (crate::scene::offer(label, tool, self.setup).with(Key::Vars, names.join(",")))
            .with(Key::Order, order_name(ring.order()))
            .with(
                Key::Ideal,
                if texts.is_empty() {
                    "0".to_owned()
                } else {
                    texts.join("\n")
                },
            );
        let stale = [
            Key::Title,
            Key::Note,
            Key::Map,
            Key::To,
            Key::Drop,
            Key::Other,
            Key::Window,
            Key::At,
        ];
        stale
            .into_iter()
            .fold(offer, |offer, key| offer.with(key, ""))
    }

    fn own_ring(&self) -> (&Ring<DynField>, &[String]) {
        (self.ring, &self.setup.variables)
    }

    /// Names for so many new variables.
    fn new_names(&self, count: usize) -> Vec<String> {
        let setup = self.setup;
        let taken = [
            &setup.variables[..],
            &setup.parameters,
            &setup.particulars.targets,
        ]
        .concat();
        let stems = ["t", "w", "s", "u"]
            .map(String::from)
            .into_iter()
            .chain((2..).map(|length| "t".repeat(length)));
        let named = |stem: String| match count {
            1 => vec![stem],
            _ => (1..=count)
                .map(|number| format!("{stem}{number}"))
                .collect(),
        };
        stems
            .map(named)
            .find(|names| names.iter().all(|name| !taken.contains(name)))
            .unwrap_or_default()
    }

    /// Where solutions are sought.
    fn closure(&self) -> Sentence {
        match self.ring.field().prime {
            Some(_) => prose!(
                "over the algebraic closure of {}",
                self.setup.field_symbol()
            ),
            None => prose!("over the complex numbers"),
        }
    }
}

fn offer_steps(offer: Offer, basis: &[DisplayPolynomial]) -> Block {
    // With no criteria, the run for a basis of this size has hundreds of pairs.
    let is_large = basis.len() > 6 || basis.iter().map(|g| g.terms().len()).sum::<usize>() > 30;
    let offer = if is_large {
        offer.with(Key::Strategy, "sugar").with(Key::Criteria, "gm")
    } else {
        offer
    };
    offer.aside("Buchberger’s algorithm finds this basis.")
}
