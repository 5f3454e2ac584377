//! A basis for every value of the parameters, case by case.

use algebra::parametric::{Condition, cases};
use algebra::{Fractions, Ring};
use document::{
    Block, DisplayPolynomial, Notation, Scene, Sentence, TableRow, counted, math, prose,
};
use num_bigint::BigUint;
use serde_json::json;

use crate::budget::Ending;
use crate::context::DynContext;
use crate::field::DisplayField;
use crate::narration::nonzero;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, lead_ideal, list, solutions, solutions_counted, with_rest};
use crate::trace::{Picture, RenderedStep};

struct Found {
    path: Vec<Condition>,
    conditions: Vec<Condition>,
    basis: Vec<DisplayPolynomial>,
    count: Option<BigUint>,
}

fn condition(n: &Notation, Condition { factor, is_zero }: &Condition) -> Sentence {
    math!(
        if *is_zero { "{} = 0" } else { "{} ≠ 0" },
        n.in_parameters(factor)
    )
    .into()
}

fn conditions(n: &Notation, case: &Found) -> Sentence {
    if case.conditions.is_empty() {
        "always".into()
    } else {
        Sentence::full_listing(
            case.conditions
                .iter()
                .map(|own| condition(n, own))
                .collect(),
        )
    }
}

impl DynContext<'_> {
    pub(super) fn cases(&self) -> Ending {
        self.require_parameters()?;
        let (field, poles) = (self.ring.field(), self.ring.field().conditions(self.meter)?);
        // A field of its own, since what is divided by within a case is no condition on the whole.
        let ring = Ring::new(
            Fractions::new(self.setup.parameters.len()),
            self.ring.variables(),
            self.ring.order().clone(),
        );
        let generators: Vec<_> = self
            .setup
            .generators
            .iter()
            .map(|f| f.map(|c| field.fraction(c)))
            .collect();
        self.record_scene(RenderedStep::new("The method").showing(Picture::None), &|n| {
            let lead = "Treat the parameters as the smallest variables, and compute a basis. Where the coefficient of a leading monomial may vanish, ask whether it does, and follow both answers.";
            let scene = Scene::new("Ask which coefficients vanish", lead).part("The generators", "", list(n, &self.setup.generators, Naming::Inputs));
            let said = prose!("The input is defined only when {}. All cases take that for granted.", nonzero(&poles.iter().collect::<Vec<_>>(), n));
            if poles.is_empty() { scene } else { scene.part("Denominators", "", vec![Block::text(said)]) }
        })?;
        let mut all: Vec<Found> = Vec::new();
        let mut note = |case: algebra::parametric::Case| {
            let basis: Vec<DisplayPolynomial> = case
                .basis
                .iter()
                .map(|g| g.map(|c| c.clone().into()))
                .collect();
            all.push(Found {
                count: self.count_standard(&basis)?,
                path: case.path,
                conditions: case.conditions,
                basis,
            });
            self.case(all.len(), &all[all.len() - 1])
        };
        cases(&ring, &generators, &poles, &mut note, self.meter)?;

        let entry = |case: &Found| {
            let with = |is_zero: bool| {
                let own = case
                    .conditions
                    .iter()
                    .filter(|own| own.is_zero == is_zero)
                    .map(|own| &own.factor);
                own.chain(poles.iter().filter(|_| !is_zero))
                    .map(|factor| self.notation.in_parameters(factor).text())
                    .collect::<Vec<_>>()
            };
            let count = case.count.as_ref().map(|count| {
                u64::try_from(count).map_or_else(|_| json!(count.to_string()), |count| json!(count))
            });
            json!({ "zero": with(true), "nonzero": with(false), "basis": self.notation.texts(&case.basis), "count": count })
        };
        let rendered = RenderedStep::answer().showing(Picture::staircase_of(
            "The general staircase",
            &all[0].basis,
        ));
        Ok(self.record_scene(rendered.with_json("cases", all.iter().map(entry).collect::<Vec<_>>()), &|n| {
            let (count, mut lines) = (n.count_to_show(all.len(), 60), Vec::new());
            for (place, case) in all[..count].iter().enumerate() {
                let before = place.checked_sub(1).map_or(&[][..], |before| &all[before].path);
                let shared = case.path.iter().zip(before).take_while(|(own, other)| own == other).count();
                lines.extend(
                    case.path.iter().enumerate().skip(shared).map(|(depth, answer)| (depth, condition(n, answer))),
                );
                let (depth, answer) = lines.pop().unwrap_or((0, prose!("Always")));
                let outcome =
                    prose!("{}, and the staircase {}", solutions(case.count.as_ref()), lead_ideal(n, &case.basis));
                lines.push((depth, prose!("{}: case {} has {}.", answer, (place + 1).to_string(), outcome)));
            }
            let title = if all.len() == 1 {
                "One basis serves for all values".to_owned()
            } else {
                format!("There are {}", counted(all.len(), "case"))
            };
            let which = if poles.is_empty() { "" } else { " at which the input is defined" };
            let lead = prose!("Every complex value of the parameters{} falls in exactly one case. The method may draw more distinctions than are needed.", which);
            let tree = with_rest(Block::Tree(lines), all.len() - count);
            let row = |(place, case): (usize, &Found)| {
                TableRow::of([(place + 1).to_string().into(), conditions(n, case), n.ideal(&case.basis, 4).into()])
            };
            (Scene::new(title, lead).part(
                "The tree of conditions",
                "Solutions are counted with multiplicity.",
                tree,
            ))
            .part(
                "The reduced bases",
                "",
                vec![Block::table(&["Case", "When", "Basis"], all[..count].iter().enumerate().map(row))],
            )
        })?)
    }

    fn case(&self, number: usize, case: &Found) -> StepResult {
        let picture = Picture::staircase_of(format!("The staircase in case {number}"), &case.basis);
        self.record_scene(
            RenderedStep::new(format!("Case {number}")).showing(picture),
            &|n| {
                let lead = if case.conditions.is_empty() {
                    prose!("For all values at which the input is defined.")
                } else {
                    prose!("When {}.", conditions(n, case))
                };
                let meaning = prose!(
                    "At each such value, the equations have {}.",
                    solutions_counted(case.count.as_ref())
                );
                Scene::new(
                    format!(
                        "Case {number}{}",
                        if number == 1 { ": the general one" } else { "" }
                    ),
                    lead,
                )
                .part(
                    "The reduced basis",
                    "At each value in this case.",
                    list(n, &case.basis, Naming::Elements),
                )
                .part("What it means", "", vec![Block::callout(meaning)])
            },
        )
    }
}
