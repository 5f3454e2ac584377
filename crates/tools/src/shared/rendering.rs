//! Recording a step as a finished scene, and the steps that most such tools begin with.

use std::rc::Rc;

use algebra::monomial_ideal::{count_standard, minimal_generators};
use algebra::reduction::Interreduction;
use algebra::{Interrupt, Monomial, Polynomial, Ring, reduced_basis};
use document::{Block, Detail, DisplayPolynomial, Notation, Offer, Scene, Sentence, prose};
use num_bigint::BigUint;
use problem::Key;
use serde_json::Value;
use syntax::order_name;

use crate::context::DynContext;
use crate::field::DynField;
use crate::names;
use crate::narration::{checks_as_json, with_checks};
use crate::packed::Packed;
use crate::shared::writing::{Naming, list};
use crate::trace::{Event, Picture, RenderedStep, Stairs};

pub type StepResult = Result<(), Interrupt>;

pub fn step(heading: impl Into<Sentence>) -> RenderedStep {
    RenderedStep {
        heading: heading.into(),
        ..RenderedStep::default()
    }
}

pub fn last_step() -> RenderedStep {
    RenderedStep {
        is_last: true,
        ..step("The answer")
    }
}

/// The staircase of a list that has no pane of its own.
pub fn stairs(heading: impl Into<Sentence>, leads: Vec<Monomial>) -> Stairs {
    Stairs {
        leads: Some(leads),
        heading: Some(heading.into()),
        ..Stairs::default()
    }
}

pub fn stairs_of(heading: impl Into<Sentence>, basis: &[DisplayPolynomial]) -> Picture {
    Picture::Stairs(stairs(heading, Polynomial::leading_monomials(basis)))
}

impl RenderedStep {
    pub fn showing(self, picture: Picture) -> Self {
        Self { picture, ..self }
    }

    pub fn with(self, key: &str, value: impl Into<Value>) -> Self {
        self.with_text(key, value.into().to_string())
    }

    /// For integers of any length.
    pub fn with_text(mut self, key: &str, json: String) -> Self {
        self.keys.push((key.to_owned(), json));
        self
    }
}

impl DynContext<'_> {
    // LEGACY: pass the options as arguments instead.
    pub fn legacy_options<T: serde::de::DeserializeOwned + 'static>(&self) -> &T {
        self.setup.options.get().unwrap()
    }

    pub fn count(&self, basis: &[DisplayPolynomial]) -> Result<Option<BigUint>, Interrupt> {
        count_standard(
            &Polynomial::leading_monomials(basis),
            self.ring.variables(),
            self.meter,
        )
    }

    /// `write` is called for a screen, and again for documents if that left anything out.
    pub fn tell(
        &self,
        mut rendered: RenderedStep,
        write: &dyn Fn(&Notation) -> Scene,
    ) -> StepResult {
        let lifted = if rendered.is_last {
            self.meter.lifted()
        } else {
            Vec::new()
        };
        let scene = |detail: Detail| {
            let notation = self.setup.notation(detail);
            let scene = with_checks(write(&notation), &lifted, self.setup);
            Scene {
                is_shortened: notation.has_shortened(),
                ..scene
            }
        };
        rendered.scene = scene(Detail::PAGE);
        rendered.whole = rendered
            .scene
            .is_shortened
            .then(|| Packed::new(&scene(Detail::WHOLE)));
        if rendered.is_last {
            rendered = rendered.with("modular", checks_as_json(&lifted));
        }
        rendered.bytes =
            postcard::experimental::serialized_size(&rendered).map_or(0, |size| size as u64);
        self.meter.spend(4 * rendered.bytes)?;
        self.meter.keep(3 * rendered.bytes)?;
        self.record(Event::Rendered(Rc::new(rendered)), &[])
    }

    pub fn basis_of(
        &self,
        generators: &[DisplayPolynomial],
    ) -> Result<Vec<DisplayPolynomial>, Interrupt> {
        reduced_basis(self.ring, generators, self.meter)
    }

    /// The first step of most tools.
    pub fn start_from_basis(&self, why: &str) -> Result<Vec<DisplayPolynomial>, Interrupt> {
        let basis = self.basis_of(&self.setup.generators)?;
        basis.iter().try_for_each(|g| self.add_element(g, 0))?;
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
    pub fn tidied(&self, basis: &[DisplayPolynomial]) -> Result<Vec<DisplayPolynomial>, Interrupt> {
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
    pub fn own_stepper(&self, basis: &[DisplayPolynomial]) -> Block {
        offer_steps(
            crate::narration::offer("See the steps", names::STEPS, self.setup)
                .with(Key::Order, order_name(self.ring.order())),
            basis,
        )
    }

    /// The stepper on a list that the tool has made.
    pub fn stepper(
        &self,
        (ring, names): (&Ring<DynField>, &[String]),
        generators: &[DisplayPolynomial],
        basis: &[DisplayPolynomial],
    ) -> Block {
        offer_steps(
            self.offer_on("See the steps", names::STEPS, (ring, names), generators),
            basis,
        )
    }

    pub fn offer_on(
        &self,
        label: &str,
        tool: &str,
        (ring, names): (&Ring<DynField>, &[String]),
        list: &[DisplayPolynomial],
    ) -> Offer {
        let texts = super::writing::texts(&self.notation.renamed(names), list);
        let offer = (crate::narration::offer(label, tool, self.setup)
            .with(Key::Vars, names.join(",")))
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

    pub fn own_ring(&self) -> (&Ring<DynField>, &[String]) {
        (self.ring, &self.setup.variables)
    }

    /// Names for so many new variables.
    pub fn new_names(&self, count: usize) -> Vec<String> {
        let setup = self.setup;
        let taken = [&setup.variables[..], &setup.parameters, &setup.targets].concat();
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
    pub fn closure(&self) -> Sentence {
        match self.ring.field().prime {
            Some(_) => prose!(
                "over the algebraic closure of {}",
                self.setup.field_symbol()
            ),
            None => prose!("over the complex numbers"),
        }
    }
}

pub fn offer_steps(offer: Offer, basis: &[DisplayPolynomial]) -> Block {
    // With no criteria, the run for a basis of this size has hundreds of pairs.
    let is_large = basis.len() > 6 || basis.iter().map(|g| g.terms().len()).sum::<usize>() > 30;
    let offer = if is_large {
        offer.with(Key::Strategy, "sugar").with(Key::Criteria, "gm")
    } else {
        offer
    };
    offer.aside("Buchberger’s algorithm finds this basis.")
}
