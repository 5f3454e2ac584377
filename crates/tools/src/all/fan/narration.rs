//! What is said of each cone, and of the whole fan.

use document::{Block, Formula, Offer, Scene, Sentence, Table, TableRow, counted, math, prose};
use problem::Key;

use super::run::{FanCone, cones};
use crate::names;
use crate::narration::Narrator;

fn weight([across, up]: [i32; 2]) -> Formula {
    math!("({}, {})", Formula::integer(across), Formula::integer(up))
}

impl Narrator<'_> {
    fn leads_of(&self, cone: &FanCone) -> Formula {
        let basis = &cone.conclusion.basis;
        if basis.is_empty() {
            return math!("⟨0⟩");
        }
        math!(
            "⟨{}⟩",
            self.notation.list(basis.len(), 7, |g| self
                .notation
                .monomial(basis[g].polynomial.leading_monomial()))
        )
    }

    fn stepper_for(&self, cone: &FanCone, label: &'static str) -> Offer {
        let [across, up] = cone.inner_weight();
        crate::narration::offer(label, names::STEPS, self.cursor.setup())
            .with(Key::Order, format!("weights({across},{up})"))
    }

    pub(super) fn cone(&self, cone: &FanCone) -> Scene {
        let [x, y] = [0, 1].map(|variable| self.notation.variable(variable));
        let lead = prose!(
            "The first number weighs {} and the second {}; the heaviest term leads. All weights between these walls give one reduced basis.",
            x,
            y
        );
        let scene = Scene::new(
            prose!(
                "Weights between {} and {}",
                weight(cone.from),
                weight(cone.to)
            ),
            lead,
        )
        .part(
            "The reduced basis",
            counted(cone.conclusion.basis.len(), "polynomial") + ".",
            vec![Block::Basis(self.cursor.entries())],
        );
        let heaviness = |term: &algebra::Term<_>| {
            algebra::Comparison::Weighted(cone.to.to_vec()).score(&term.monomial)
        };
        let tie = cone
            .conclusion
            .basis
            .iter()
            .enumerate()
            .find_map(|(element, g)| {
                let (lead, tail) = g.polynomial.terms().split_first()?;
                Some((
                    element,
                    lead,
                    tail.iter()
                        .find(|term| heaviness(term) == heaviness(lead))?,
                ))
            });
        let count = cone.conclusion.standard.as_ref().map(ToString::to_string);
        let constant = count.map(|count| {
            Block::Callout(
                None,
                prose!(
                    "The count of standard monomials is {} in every cone.",
                    count
                ),
            )
        });
        let wall = match tie.filter(|_| cone.to != [0, 1]) {
            Some((element, lead, rival)) => prose!(
                "At {} the terms {} and {} of {} weigh the same. Beyond it, the leading term changes.",
                weight(cone.to),
                self.notation.term(lead),
                self.notation.term(rival),
                self.name(element)
            ),
            None => prose!(
                "There is none: this is the basis for lex with {}.",
                math!("{} > {}", y, x)
            ),
        };
        scene.part(
            "The next wall",
            "",
            [Block::Offer(
                wall,
                self.stepper_for(cone, "Step through this basis"),
            )]
            .into_iter()
            .chain(constant)
            .collect(),
        )
    }

    pub(super) fn fan(&self) -> Scene {
        let cones = cones(&self.cursor.trace);
        let row = |cone: &&FanCone| {
            let count = cone
                .conclusion
                .standard
                .as_ref()
                .map_or("infinitely many".to_owned(), ToString::to_string);
            let cells = [
                prose!("{} to {}", weight(cone.from), weight(cone.to)),
                self.leads_of(cone).into(),
                count.into(),
            ];
            TableRow {
                offer: Some(self.stepper_for(cone, "Steps")),
                ..TableRow::of(cells)
            }
        };
        let head = ["Weights", "Leading monomials", "Standard monomials"]
            .map(Sentence::from)
            .into();
        let moral = match &cones[0].conclusion.standard {
            Some(count) => prose!(
                "Whatever the shape of the staircase, the count of standard monomials stays {}: it counts the solutions with multiplicity, over the algebraic closure, and no order can change that.",
                count.to_string()
            ),
            None => prose!(
                "There are infinitely many solutions over the algebraic closure, so in every cone the standard monomials never end."
            ),
        };
        let lead = prose!(
            "There are infinitely many monomial orders, but each gives one of these leading-term ideals."
        );
        Scene::new(prose!("The fan has {}", counted(cones.len(), "cone")), lead)
            .part(
                "The cones",
                "",
                vec![Block::Table(Table {
                    head,
                    rows: cones.iter().take(200).map(row).collect(),
                })],
            )
            .part("What stays the same", "", vec![Block::Callout(None, moral)])
    }
}
