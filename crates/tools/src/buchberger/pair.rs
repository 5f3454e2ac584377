//! A pair whose S-polynomial is divided.

use algebra::buchberger::Pair;
use algebra::{Scaling, Term};
use document::{Block, Formula, Number, Scene, Sentence, TermMark, counted, math, prose};

use crate::info::ListRole;
use crate::narration::{Draft, Narrator};
use crate::trace::DivisionTable;

impl Narrator<'_> {
    pub(super) fn divided(&self, pair: Pair) -> Scene {
        let cursor = self.cursor;
        let (s, division) = cursor
            .s_polynomial()
            .zip(cursor.division())
            .expect("a divided pair has both ledgers");
        let name = self.notation.pair(pair);
        let is_check = cursor.tool().list_role == ListRole::Tested;
        let fails = cursor.has_failed();
        let title = match cursor.added() {
            Some(_) => prose!("Pair {} uncovers a new leading term", name),
            None if fails => prose!("Pair {} fails the test", name),
            None if cursor.is_finished() => prose!("Pair {} reduces to zero", name),
            None => prose!("Pair {}", name),
        };
        let mut blocks = vec![Block::Formula(self.definition(pair))];
        if cursor.place.part > 1 {
            blocks.extend(self.cancellation(pair, s));
        }
        let mut scene = Scene::new(title, self.lcm_sentence(pair));
        scene = scene.part(
            "S-polynomial",
            "Scale both so that the leading terms cancel.",
            blocks,
        );
        if cursor.place.part > 2 && !division.start.is_empty() {
            scene = scene.part(
                if is_check {
                    "Divide by the list"
                } else {
                    "Divide by the basis"
                },
                "Largest term first.",
                self.division(division, &self.notation.s_polynomial(pair)),
            );
        }
        let nothing_new = |reason: &str| {
            vec![Block::Callout(
                None,
                prose!(
                    "{}, so this pair {}.",
                    reason,
                    if is_check {
                        "passes"
                    } else {
                        "adds nothing new"
                    }
                ),
            )]
        };
        match cursor.added() {
            Some(added) => scene.part(
                "The remainder is not zero",
                "",
                self.addition(added, division),
            ),
            None if fails => scene.part("The remainder is not zero", "", self.failure(division)),
            None if !cursor.is_finished() => scene,
            None if division.start.is_empty() => scene.part(
                "The S-polynomial is zero",
                "",
                nothing_new("Every term cancels"),
            ),
            None => scene.part(
                "The remainder is zero",
                "",
                nothing_new(if is_check {
                    "The list accounts for this S-polynomial"
                } else {
                    "The basis already accounts for this S-polynomial"
                }),
            ),
        }
    }

    pub(super) fn lcm_sentence(&self, pair: Pair) -> Sentence {
        let lcm = self.notation.monomial(&self.cursor.lcm(pair));
        prose!(
            "The leading monomials {} and {} have least common multiple {}.",
            self.lead(pair.i),
            self.lead(pair.j),
            lcm
        )
    }

    /// S = (lcm / LT f)·f − (lcm / LT g)·g, or as the course scales it.
    fn definition(&self, pair: Pair) -> Formula {
        let (notation, lcm) = (
            &self.notation,
            self.notation.monomial(&self.cursor.lcm(pair)),
        );
        let [f, g] = [pair.i, pair.j].map(|element| {
            self.cursor.trace.elements[element]
                .listed
                .polynomial
                .leading_term()
        });
        let over_term = |lead| Formula::fraction(lcm.clone(), notation.term(lead));
        let over_monomial =
            |lead: &Term<Number>| Formula::fraction(lcm.clone(), notation.monomial(&lead.monomial));
        let times = |lead: &Term<Number>, fraction: Formula| match &lead.coefficient {
            one if one.is_one() => fraction,
            negative if negative.is_negative() => {
                math!("({})·{}", notation.number(negative), fraction)
            }
            positive => math!("{}·{}", notation.number(positive), fraction),
        };
        let (left, right) = match self.cursor.setup().course.arithmetic.scaling {
            Scaling::Monic => (over_term(f), over_term(g)),
            Scaling::Cross => (times(g, over_monomial(f)), times(f, over_monomial(g))),
            Scaling::First => (over_monomial(f), times(f, over_term(g))),
        };
        math!(
            "{} = {}·{} − {}·{}",
            notation.s_polynomial(pair),
            left,
            notation.element(pair.i),
            right,
            notation.element(pair.j)
        )
    }

    fn cancellation(&self, pair: Pair, s: &DivisionTable) -> Vec<Block> {
        let factor = s.factor.as_ref().expect("an S-polynomial has a factor");
        let mark = |column: usize| {
            if column == 0 {
                TermMark::Cancelled
            } else {
                TermMark::Plain
            }
        };
        let first = Draft {
            terms: s
                .start
                .iter()
                .map(|(column, number)| (*column, number, mark(*column)))
                .collect(),
            label: self
                .notation
                .multiple(factor, &self.notation.element(pair.i), true)
                .into(),
            is_sum: false,
        };
        let sum = Draft {
            terms: s
                .after(1)
                .into_iter()
                .map(|(column, number)| (column, number, TermMark::Plain))
                .collect(),
            label: self.notation.s_polynomial(pair).into(),
            is_sum: true,
        };
        self.lay_out(s, &[first, self.added_row(&s.lines[0]), sum], 3)
    }

    fn addition(&self, added: usize, division: &DivisionTable) -> Vec<Block> {
        let (name, element) = (
            self.notation.element(added),
            &self.cursor.trace.elements[added].listed.polynomial,
        );
        let coefficient = division.remainder().swap_remove(0).coefficient;
        let adding = match coefficient.is_one() {
            _ if self.cursor.setup().course.arithmetic.keeps_coefficients => {
                prose!("Add the remainder as {}", name)
            }
            true => prose!("The remainder is already monic: add it as {}", name),
            false => prose!(
                "Divide the remainder by {} to make it monic, add it as {}",
                self.notation.number(&coefficient),
                name
            ),
        };
        let sentence = match element.is_unit() {
            true => prose!(
                "It is a nonzero constant, so the ideal contains {}. {}.",
                math!("1"),
                adding
            ),
            false => prose!(
                "No leading monomial so far divides {}, so the basis was incomplete. {}, and queue its {}.",
                self.lead(added),
                adding,
                counted(added, "pair")
            ),
        };
        vec![
            Block::Callout(Some(added), sentence),
            Block::Formula(math!(
                "{} = {}",
                name,
                self.notation.with_lead_marked(element)
            )),
        ]
    }
}

impl Narrator<'_> {
    pub(super) fn failure(&self, division: &DivisionTable) -> Vec<Block> {
        let lead = self.notation.monomial(&division.remainder()[0].monomial);
        vec![Block::Callout(
            None,
            prose!(
                "The remainder lies in the ideal, but no leading monomial of the list divides its leading monomial, {}.",
                lead
            ),
        )]
    }
}
