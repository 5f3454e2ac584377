//! Splitting the solutions into pieces, by factoring.

use algebra::split::{Branch, BranchOutcome, split};
use algebra::{Hilbert, Interrupt, Polynomial, Rationals, Ring};
use document::{
    Block, DisplayPolynomial, Notation, Scene, Sentence, TableRow, counted, math, prose,
    to_display, to_rational,
};
use problem::{Fix, InputError, Key};

use crate::budget::Ending;
use crate::context::DynContext;
use crate::names;
use crate::shared::writing::{factored, with_rest};
use crate::trace::RenderedStep;

impl DynContext<'_> {
    pub(super) fn split(&self) -> Ending {
        if !self.ring.field().is_rational() {
            let (key, label, value) = if self.setup.parameters.is_empty() {
                (Key::Field, "Use QQ", "QQ")
            } else {
                (Key::Params, "Make them variables", "")
            };
            let refusal = InputError::of(
                key,
                "Splitting factors polynomials over the rational numbers, with no parameters.",
            );
            return Err(refusal.with_fix(Fix::new(label, key, value)).into());
        }
        self.start_from_basis("A product vanishes where one of its factors does. A Gröbner basis often has elements that factor even if the generators do not.")?;
        let ring = Ring::new(Rationals, self.ring.variables(), self.ring.order().clone());
        let branches = split(
            &ring,
            &self
                .setup
                .generators
                .iter()
                .filter_map(to_rational)
                .collect::<Vec<_>>(),
            self.meter,
        )?;
        let basis = |branch: &Branch| {
            branch
                .basis
                .iter()
                .map(to_display)
                .collect::<Vec<DisplayPolynomial>>()
        };
        self.record_scene(RenderedStep::new("Factor and branch"), &|n| {
            let line = |branch: &Branch| {
                let depth = std::iter::successors(branch.origin.as_ref(), |origin| branches[origin.parent].origin.as_ref()).count();
                let start = branch.origin.as_ref().map_or(prose!("At the start"), |origin| prose!("With {}", math!("{} = 0", n.polynomial(&to_display(&origin.factor)))));
                (depth, prose!("{}{}", start, fate(n, branch, &branches)))
            };
            let count = n.count_to_show(branches.len(), 80);
            let lead = "Where an element factors, add each factor in turn, and compute a basis again. Stop when nothing factors.";
            let tree = with_rest(Block::Tree(branches[..count].iter().map(line).collect()), branches.len() - count);
            Scene::new("Follow every factor", lead).part("The branches", "", tree)
        })?;

        let pieces: Vec<Vec<DisplayPolynomial>> = branches
            .iter()
            .filter(|branch| branch.outcome == BranchOutcome::Piece)
            .map(basis)
            .collect();
        let dimension = |piece: &Vec<DisplayPolynomial>| {
            Ok(Hilbert::of(
                &Polynomial::leading_monomials(piece),
                ring.variables(),
                self.meter,
            )?
            .dimension())
        };
        let dimensions = pieces
            .iter()
            .map(dimension)
            .collect::<Result<Vec<_>, Interrupt>>()?;
        let components: Vec<Vec<String>> = pieces
            .iter()
            .map(|piece| self.notation.texts(piece))
            .collect();
        Ok(self.record_scene(RenderedStep::answer().with_json("components", components), &|n| {
            let (title, lead) = match pieces.len() {
                0 => return Scene::new("There is nothing to split", "The equations have no solutions."),
                1 => ("The solutions stay in one piece".to_owned(), "Factoring does not split them."),
                count => (format!("The solutions split into {}", counted(count, "piece")), "Each solution lies in at least one, and no piece lies within another."),
            };
            let row = |(piece, dimension): (&Vec<DisplayPolynomial>, &i32)| TableRow {
                offer: Some(self.offer_on("Solve", names::SOLVE, self.own_ring(), piece)),
                ..TableRow::of([n.ideal(piece, 8).into(), dimension.to_string().into()])
            };
            let count = n.count_to_show(pieces.len(), 60);
            let rows = with_rest(Block::table(&["Reduced basis", "Dimension"], pieces.iter().zip(&dimensions).take(count).map(row)), pieces.len() - count);
            let caution = "No element of these bases factors over the rational numbers. That does not prove them prime: a piece may still split further.";
            Scene::new(title, lead).part("The pieces", "", rows).part("What is not claimed", "", vec![if pieces.len() == 1 { Block::callout(caution) } else { Block::text(caution) }])
        })?)
    }
}

fn fate(n: &Notation, branch: &Branch, all: &[Branch]) -> Sentence {
    let ideal =
        |branch: &Branch| n.ideal(&branch.basis.iter().map(to_display).collect::<Vec<_>>(), 5);
    match &branch.outcome {
        BranchOutcome::Splits(factors) => {
            prose!(", an element factors as {}.", factored(n, factors))
        }
        BranchOutcome::Empty => prose!(", there are no solutions."),
        BranchOutcome::Within(other) if all[*other].basis == branch.basis => {
            prose!(", the ideal {} comes up again.", ideal(branch))
        }
        BranchOutcome::Within(other) => prose!(
            ", the solutions of {} lie within those of {}, so it is dropped.",
            ideal(branch),
            ideal(&all[*other])
        ),
        BranchOutcome::Piece => prose!(", nothing factors: {} is a piece.", ideal(branch)),
    }
}
