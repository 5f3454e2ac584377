//! Numbers for the parameters: put into the general basis, and put into the input.

use algebra::factor::Exact;
use algebra::parametric::{specialise, value_at};
use algebra::{Interrupt, Polynomial, Rationals, Ring, reduced_basis};
use document::{
    Block, DisplayPolynomial, Formula, Item, Notation, Scene, Sentence, math, prose, to_display,
};
use num_traits::Zero;
use problem::Key;

use super::options::Options;
use crate::budget::Ending;
use crate::context::DynContext;
use crate::field::DisplayField;
use crate::names;
use crate::narration::nonzero;
use crate::shared::writing::{Naming, items, lead_ideal, list, solutions};
use crate::trace::{Picture, RenderedStep, Stairs};

impl DynContext<'_> {
    pub(super) fn values(&self) -> Ending {
        self.require_parameters()?;
        let (field, values) = (self.ring.field(), &self.legacy_options::<Options>().values);
        let general = self.basis_of(&self.setup.generators)?;
        let conditions = field.conditions(self.meter)?;
        self.record_scene(RenderedStep::new("The general basis").showing(Picture::staircase_of("The general staircase", &general)), &|n| {
            let validity = match &conditions[..] {
                [] => prose!("Valid for all values."),
                _ => prose!("Valid when {}.", nonzero(&conditions.iter().collect::<Vec<_>>(), n)),
            };
            let lead = prose!(
                "Over {}, one computation covers almost all values: those at which nothing that it divides by on the way is zero.",
                self.setup.field_symbol()
            );
            Scene::new("The general basis", lead)
                .part(
                    "The reduced basis",
                    "",
                    [list(n, &general, Naming::Elements), vec![self.offer_own_steps(&general)]].concat(),
                )
                .part("When it is valid", "", vec![Block::callout(validity)])
        })?;

        let ring = Ring::new(Rationals, self.ring.variables(), self.ring.order().clone());
        let put_in = |list: &[DisplayPolynomial]| -> Result<Option<Vec<Exact>>, Interrupt> {
            list.iter()
                .map(|f| specialise(&ring, &f.map(|c| field.fraction(c)), values, self.meter))
                .collect()
        };
        let at = |n: &Notation| {
            let equation = |(name, value): (&document::Name, _)| {
                math!("{} = {}", Formula::from(name.clone()), n.rational(value))
            };
            Formula::list(n.parameter_names().iter().zip(values).map(equation))
        };
        let Some(inputs) = put_in(&self.setup.generators)? else {
            return Ok(self.record_scene(
                RenderedStep::answer()
                    .showing(Picture::None)
                    .with_json("basis", ())
                    .with_json("specialised", ()),
                &|n| {
                    Scene::new(
                        prose!("At {}, the input is not defined", at(n)),
                        "One of its denominators is zero there.",
                    )
                },
            )?);
        };
        let all_shown = |list: Vec<Exact>| {
            list.iter()
                .map(to_display)
                .collect::<Vec<DisplayPolynomial>>()
        };
        let afresh = all_shown(reduced_basis(&ring, &inputs, self.meter)?);
        let (specialised, inputs) = (put_in(&general)?.map(all_shown), all_shown(inputs));
        let mut failing = Vec::new();
        for factor in &conditions {
            failing.extend(
                value_at(factor, values, self.meter)?
                    .is_zero()
                    .then_some(factor),
            );
        }
        let counts = [
            self.count_standard(&general)?,
            self.count_standard(&afresh)?,
        ];
        let leads = [&general, &afresh].map(|basis| Polynomial::leading_monomials(basis));
        let mut picture = Stairs::of_leads("The staircase at these values", leads[1].clone());
        picture.squares = (
            leads[0]
                .iter()
                .filter(|lead| !leads[1].contains(lead))
                .cloned()
                .collect(),
            "corner in general".into(),
        );
        let rendered = (RenderedStep::answer()
            .showing(Picture::Stairs(picture))
            .with_json("basis", self.notation.texts(&afresh)))
        .with_json(
            "specialised",
            specialised.as_ref().map(|basis| self.notation.texts(basis)),
        );
        Ok(self.record_scene(rendered, &|n| {
            let is_same = specialised.as_ref() == Some(&afresh);
            let failures = Sentence::listing(failing.iter().map(|factor| math!("{} = 0", n.in_parameters(factor))));
            let (verdict, lead) = match (is_same, failing.is_empty()) {
                (true, true) => {
                    ("holds", prose!("These values meet every condition, so both ways give the same basis."))
                }
                (true, false) => (
                    "still holds",
                    prose!("Here {}, so nothing was promised. But both ways give the same basis.", failures),
                ),
                (false, _) => (
                    "fails",
                    prose!("These values are special: {}, which the general computation took to be nonzero.", failures),
                ),
            };
            let marked = |own: &[DisplayPolynomial], other: Option<&Vec<DisplayPolynomial>>, remark: &str| {
                let line = |place: usize| match (
                    Naming::Nameless.item(n, place, &own[place]),
                    other.is_some_and(|other| !other.contains(&own[place])),
                ) {
                    (item, true) => Item { is_marked: true, remark: remark.into(), ..item },
                    (item, false) => item,
                };
                if own.is_empty() { list(n, own, Naming::Nameless) } else { items(n, own.len(), &line) }
            };
            let first = specialised.as_ref().map_or(vec![Block::text("It is not defined: a denominator is zero.")], |own| {
                marked(own, Some(&afresh), "not in the true basis")
            });
            let mut second = marked(&afresh, specialised.as_ref(), "new");
            let offer = self.offer_on("See the steps", names::STEPS, self.own_ring(), &inputs).with(Key::Params, "");
            second.push(offer.aside("Buchberger’s algorithm finds this basis."));
            let scene = Scene::new(prose!("At {}, the general basis {}", at(n), verdict), lead)
                .part("The general basis, with the values put in", "", first)
                .part("The basis computed afresh", "From the input with the values put in.", second);
            if leads[0] == leads[1] {
                return scene;
            }
            let [before, after] = counts.each_ref().map(|count| solutions(count.as_ref()));
            let said = prose!(
                "In general the staircase is {}, with {}. Here it is {}, with {}.",
                lead_ideal(n, &general),
                before,
                lead_ideal(n, &afresh),
                after
            );
            scene.part("The difference", "Solutions are counted with multiplicity.", vec![Block::callout(said)])
        })?)
    }
}
