//! The steps of the fan and of Compare, which each look at one ideal in many ways.

use document::{
    Block, Formula, Offer, Scene, Sentence, Table, TableRow, counted, grouped, math, prose,
};

use super::Narrator;
use crate::answer::{FanCone, Method, Trial};
use crate::problem::settings::{CRITERIA, STRATEGIES, choice_of, order_name};
use crate::problem::{Key, Tool};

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
        crate::scene::offer(label, Tool::Steps, self.cursor.setup())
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
            vec![Block::Basis(self.cursor.members())],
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
        let cones = self.cursor.trace.cones();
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

    pub(super) fn trials(&self) -> Scene {
        let trials = self.cursor.trials();
        let row = |trial: &&Trial| {
            let more = if trial.is_finished { "" } else { "+" };
            let digits = trial.coefficient.to_string();
            let coefficient = if digits.len() <= 5 {
                digits + more
            } else {
                format!("{}{more} digits", grouped(digits.len()))
            };
            let counts = [trial.added + trial.zero, trial.zero, trial.skipped]
                .map(|count| grouped(count) + more);
            let sizes = [
                trial.basis.map_or("?".to_owned(), grouped),
                format!("{}{more}", trial.degree),
                coefficient,
            ];
            let tool = match trial.method {
                Method::Buchberger(..) => Tool::Steps,
                Method::F4 => Tool::F4,
                Method::Signatures => Tool::Signatures,
            };
            let mut offer = crate::scene::offer("Steps", tool, self.cursor.setup())
                .with(Key::Order, order_name(&trial.order));
            if let (Tool::Steps, [strategy, criteria]) = (tool, trial.names()) {
                offer = (offer
                    .with(Key::Strategy, strategy)
                    .with(Key::Criteria, criteria))
                .with(Key::Autoreduce, "no")
                .with(Key::Conventions, "standard");
            }
            let names = [order_name(&trial.order), trial.label()];
            TableRow {
                offer: Some(offer),
                ..TableRow::of(
                    names
                        .into_iter()
                        .chain(counts)
                        .chain(sizes)
                        .map(Sentence::from),
                )
            }
        };
        let head = [
            "Order",
            "Method",
            "Pairs reduced",
            "To zero",
            "Pairs skipped",
            "Basis size",
            "Largest degree",
            "Largest coefficient",
        ];
        let mut key = prose!(
            "The size is that of the reduced basis. Degree and coefficient are the largest in any element on the way."
        );
        if !self.cursor.setup().parameters.is_empty() {
            key.append(prose!(" All this is for general values of the parameters."));
        }
        if trials.iter().any(|trial| !trial.is_finished) {
            key.append(prose!(" A + marks a run that was given up at that point."));
        }
        let table = Table {
            head: head.map(Sentence::from).into(),
            rows: trials.iter().map(row).collect(),
        };
        let lead = prose!(
            "The order can change the basis. The method changes only the work of finding it. Of Buchberger’s strategies, first takes the oldest pair, normal the smallest lcm and sugar the least sugar; gm stands for Gebauer and Möller’s criteria."
        );
        Scene::new(prose!("One ideal, {}", counted(trials.len(), "run")), lead).part(
            "The work",
            key,
            vec![Block::Table(table)],
        )
    }
}

impl Trial {
    /// Its strategy and criteria, or else its tool and nothing, as links name them.
    pub fn names(&self) -> [&'static str; 2] {
        match self.method {
            Method::Buchberger(strategy, criteria) => [
                choice_of(STRATEGIES, &Some(strategy)).map_or("", |choice| choice.name),
                choice_of(CRITERIA, &criteria).map_or("", |choice| choice.name),
            ],
            Method::F4 => [Tool::F4.name(), ""],
            Method::Signatures => [Tool::Signatures.name(), ""],
        }
    }

    pub fn label(&self) -> String {
        match self.method {
            Method::Buchberger(..) => self.names().join(", "),
            Method::F4 => "F4".to_owned(),
            Method::Signatures => "signatures".to_owned(),
        }
    }
}
