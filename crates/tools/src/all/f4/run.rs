//! F4, a round at a time.

use algebra::Monomial;
use algebra::buchberger::WaitingPair;
use algebra::macaulay::{Row, count_up_to};
use algebra::textbook_f4::{F4, Round};
use document::{
    Block, Detail, DisplayPolynomial, Item, Scene, Sentence, TableRow, counted, grouped, prose,
};
use num_bigint::BigUint;
use problem::{InputError, Key};

use crate::budget::Ending;
use crate::context::DynContext;
use crate::field::DynField;
use crate::shared::grids::{Grid, excess, multiple_name};
use crate::shared::matrix_runs::QUEUE;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, items, list, with_rest};
use crate::trace::{Picture, RenderedStep, Stairs, Waiting};

const MOST_ROWS: usize = 12;

impl DynContext<'_> {
    pub(super) fn f4(&self) -> Ending {
        let mut run = F4::new(self.ring, &self.setup.generators, self.meter)?;
        run.basis()
            .iter()
            .try_for_each(|g| self.add_element(g, 0))?;
        self.record_scene(self.with_queue("Start", &run.waiting()), &|n| {
            let lead = "F4 takes all pairs whose lcm has the least degree, and reduces them together as the rows of one matrix. Gebauer and Möller’s criteria rule out pairs on the way.";
            Scene::new("Many pairs at once", lead).part("The first elements", "", list(n, run.basis(), Naming::Elements))
        })?;
        let (mut rounds, mut rows) = (0, 0);
        loop {
            let (known, mut waiting) = (run.basis().len(), run.waiting());
            let Some(round) = run.round(self.meter)? else {
                break;
            };
            (rounds, rows) = (rounds + 1, rows + round.before.rows.len());
            if let Some(excess) = excess(
                &round.before.rows.len().into(),
                Some(round.before.columns.len()),
            ) {
                return Err(InputError::of(
                    Key::Ideal,
                    format!("In round {rounds}, the matrix {excess}"),
                )
                .into());
            }
            waiting.retain(|own| round.pairs.iter().all(|taken| taken.pair != own.pair));
            self.selection(rounds, &round, &waiting)?;
            self.preprocessing(rounds, &round, (&run.basis()[..known], &waiting))?;
            run.basis()[known..]
                .iter()
                .try_for_each(|g| self.add_element(g, 0))?;
            self.echelon(
                rounds,
                &round,
                RenderedStep {
                    added: (known..run.basis().len()).collect(),
                    ..self.with_queue("", &run.waiting())
                },
            )?;
        }
        let work = format!(
            "It took {} and {} in all. The criteria ruled out {}.",
            counted(rounds, "round"),
            counted(rows, "row"),
            counted(run.skipped, "pair")
        );
        Ok(self.finish_run(
            run.basis(),
            &work,
            RenderedStep {
                queue: self.with_queue("", &[]).queue,
                ..RenderedStep::answer()
            },
        )?)
    }

    fn with_queue(&self, heading: &str, waiting: &[WaitingPair]) -> RenderedStep {
        let (n, mut waiting) = (
            self.setup.notation(Detail::BRIEF),
            waiting.iter().collect::<Vec<_>>(),
        );
        waiting.sort_by_key(|own| own.lcm.degree());
        let first = waiting
            .iter()
            .take(QUEUE)
            .map(|own| [n.pair(own.pair), n.monomial(&own.lcm)])
            .collect();
        RenderedStep {
            is_partial: true,
            queue: Some(Waiting {
                count: waiting.len(),
                measure: "lcm".into(),
                first,
            }),
            ..RenderedStep::new(heading)
        }
    }

    fn selection(
        &self,
        number: usize,
        round: &Round<DynField>,
        waiting: &[WaitingPair],
    ) -> StepResult {
        let lcms: Vec<Monomial> = round.pairs.iter().map(|own| own.lcm.clone()).collect();
        let mut rendered = self
            .with_queue(&format!("Round {number}"), waiting)
            .showing(marking(lcms.clone(), "lcm"));
        rendered.in_use = round
            .pairs
            .iter()
            .flat_map(|own| [own.pair.i, own.pair.j])
            .collect();
        self.record_scene(rendered, &|n| {
            let halves = &round.before.rows[..round.halves];
            let row = |own: &WaitingPair| {
                let half = |element: usize| halves.iter().find(|row| row.origin.element == element && *row.polynomial.leading_monomial() == own.lcm);
                let both = [own.pair.i, own.pair.j].into_iter().filter_map(half).map(|row| multiple_name(n, Naming::Elements, &row.origin));
                TableRow::of([n.pair(own.pair).into(), n.monomial(&own.lcm).into(), Sentence::listing(both)])
            };
            let count = n.count_to_show(round.pairs.len(), MOST_ROWS);
            let lead = prose!(
                "The least degree of an lcm is {}. Each S-polynomial is a combination of two multiples. They become rows, and the elimination will subtract them.",
                lcms[0].degree().to_string()
            );
            let pairs = with_rest(Block::table(&["Pair", "lcm", "Rows"], round.pairs[..count].iter().map(row)), round.pairs.len() - count);
            Scene::new(format!("Round {number}: select {}", counted(round.pairs.len(), "pair")), lead).part("The pairs", "", pairs)
        })
    }

    fn preprocessing(
        &self,
        number: usize,
        round: &Round<DynField>,
        (known, waiting): (&[DisplayPolynomial], &[WaitingPair]),
    ) -> StepResult {
        let added = &round.before.rows[round.halves..];
        let mut rendered = self
            .with_queue("", waiting)
            .showing(marking(round.before.columns.clone(), "column"));
        rendered.in_use = round
            .before
            .rows
            .iter()
            .map(|row| row.origin.element)
            .collect();
        let highest = round
            .before
            .columns
            .iter()
            .map(Monomial::degree)
            .max()
            .unwrap_or(0);
        let multiples = |g: &DisplayPolynomial| {
            Some(count_up_to(
                &highest.checked_sub(g.degree())?.into(),
                self.ring.variables(),
            ))
        };
        let all: BigUint = known.iter().filter_map(multiples).sum();
        self.record_scene(rendered, &|n| {
            let row = |Row { origin: multiple, polynomial: row }: &Row<DisplayPolynomial>| {
                let divisor = prose!("{} of {}", n.monomial(known[multiple.element].leading_monomial()), n.element(multiple.element));
                TableRow::of([n.monomial(row.leading_monomial()).into(), divisor, multiple_name(n, Naming::Elements, multiple).into()])
            };
            let count = n.count_to_show(added.len(), MOST_ROWS);
            let reasons = match count {
                0 => vec![Block::text("None: no leading monomial divides any other column.")],
                _ => with_rest(Block::table(&["Column", "Divisible by", "New row"], added[..count].iter().map(row)), added.len() - count),
            };
            let grid = Grid::of(n, &round.before, Naming::Elements, &|row| row >= round.halves);
            let lead = "If a leading monomial divides a column, division would subtract a multiple there. Add that multiple as a row now, and look at its columns in turn.";
            let saving = format!(
                "The Macaulay matrix of all multiples up to degree {highest} has {all} rows. The pairs pick out the {} that matter.",
                grouped(round.before.rows.len())
            );
            let scene = Scene::new(format!("Round {number}: symbolic preprocessing"), lead).part("The rows added", "", reasons);
            let saving = (all > round.before.rows.len().into()).then(|| Block::text(saving));
            scene.part("The matrix", grid.size(), [grid.block(n)].into_iter().chain(saving).collect())
        })
    }

    fn echelon(
        &self,
        number: usize,
        round: &Round<DynField>,
        rendered: RenderedStep,
    ) -> StepResult {
        let fresh = rendered.added.clone();
        self.record_scene(rendered, &|n| {
            let grid = Grid::of(n, &round.after, Naming::Elements, &|row| round.added.contains(&row));
            let line = |place: usize| -> Item { Naming::Elements.item(n, fresh[place], &round.after.rows[round.added[place]].polynomial) };
            let outcome = if fresh.is_empty() { vec![Block::callout("There are none: every S-polynomial of this round reduces to zero.")] } else { items(n, fresh.len(), &line) };
            let lead = "Gaussian elimination does all the divisions at once. A row that leads with a monomial that no row led with before is a new element.";
            Scene::new(format!("Round {number}: reduce the matrix"), lead)
                .part("The reduced echelon form", "Each row keeps the name that it began with.", vec![grid.block(n)])
                .part("The new elements", "", outcome)
        })
    }
}

fn marking(monomials: Vec<Monomial>, name: &str) -> Picture {
    Picture::Stairs(Stairs {
        squares: (monomials, name.into()),
        ..Stairs::default()
    })
}
