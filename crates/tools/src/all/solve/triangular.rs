//! What a lex basis says before any root is taken: which element brings in which variable, and where extending may fail.

use algebra::factor::factor;
use algebra::monomial_ideal::free_variables;
use algebra::{Hilbert, Polynomial, Rationals, Ring};
use document::{
    Block, DisplayPolynomial, Formula, Item, Scene, Sentence, TableRow, math, prose, to_rational,
};

use crate::context::DynContext;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, factored, item, items, variables};
use crate::trace::RenderedStep;

/// The largest variable in it.
fn level(g: &DisplayPolynomial) -> Option<usize> {
    g.leading_monomial()
        .exponents()
        .iter()
        .position(|&exponent| exponent > 0)
}

impl DynContext<'_> {
    pub(super) fn triangular_system(&self, basis: &[DisplayPolynomial]) -> StepResult {
        basis.iter().try_for_each(|g| self.add_element(g, 0))?;
        self.record_scene(RenderedStep::new("A triangular system"), &|n| {
            let line = |place: usize| {
                let element = basis.len() - 1 - place;
                let is_first = place == 0 || level(&basis[element + 1]) != level(&basis[element]);
                let remark = level(&basis[element]).filter(|_| is_first).map(|variable| prose!("brings in {}", n.variable(variable)));
                Item { remark: remark.unwrap_or_default(), ..Naming::Elements.item(n, element, &basis[element]) }
            };
            let mut blocks = if basis.is_empty() { vec![Block::text("It is empty: there are no equations.")] } else { items(n, basis.len(), &line) };
            blocks.push(self.offer_own_steps(basis));
            let lead = "The reduced basis for lex has the same solutions as the input, and brings in the variables one at a time, smallest first.";
            Scene::new("Make the system triangular", lead).part("The lex basis", prose!("With {}.", n.ranking()), blocks)
        })
    }

    /// For a basis whose last element is in the last variable alone.
    pub(super) fn eliminant(&self, basis: &[DisplayPolynomial]) -> StepResult {
        let (element, last) = (basis.len() - 1, self.ring.variables() - 1);
        let ring = Ring::new(Rationals, self.ring.variables(), self.ring.order().clone());
        let rational = to_rational(&basis[element]).filter(|_| self.ring.field().is_rational());
        let factors = rational
            .map(|eliminant| factor(&ring, &eliminant, self.meter))
            .transpose()?;
        self.record_scene(
            RenderedStep {
                in_use: vec![element],
                ..RenderedStep::new("The eliminant")
            },
            &|n| {
                let lead = prose!(
                    "{} holds only {}, so its roots are the values that {} takes at the solutions.",
                    n.element(element),
                    n.variable(last),
                    n.variable(last)
                );
                let scene = Scene::new(prose!("Solve for {} first", n.variable(last)), lead);
                let scene = scene.part(
                    "The eliminant",
                    "",
                    vec![Block::List(vec![Naming::Elements.item(
                        n,
                        element,
                        &basis[element],
                    )])],
                );
                let Some(factors) = &factors else {
                    return scene;
                };
                let aside = if matches!(factors[..], [(_, 1)]) {
                    "It is irreducible."
                } else {
                    "Each factor is irreducible."
                };
                scene.part(
                    "Factored over the rational numbers",
                    aside,
                    vec![Block::Formula(math!("{} = 0", factored(n, factors)))],
                )
            },
        )
    }

    pub(super) fn extension_theorem(&self, basis: &[DisplayPolynomial]) -> StepResult {
        let count = self.ring.variables();
        if count == 1 {
            return Ok(());
        }
        self.record_scene(RenderedStep::new("The extension theorem"), &|n| {
            let row = |variable: usize| {
                let own: Vec<usize> = (0..basis.len()).filter(|&element| level(&basis[element]) == Some(variable)).collect();
                let coefficient = |&g: &usize| self.ring.coefficient_in(&basis[g], variable, basis[g].degree_in(variable));
                let coefficients: Vec<DisplayPolynomial> = own.iter().map(coefficient).collect();
                let all = |between: Formula| Formula::join(n.abridged(own.len(), 5, |place| n.polynomial(&coefficients[place])), &between);
                let verdict = match coefficients.iter().position(DisplayPolynomial::is_unit) {
                    _ if own.is_empty() => prose!("Always: any value will do."),
                    Some(place) => prose!("Always, thanks to {}.", n.element(own[place])),
                    None => prose!("It could fail where {}.", math!("{} = 0", all(math!(" = ")))),
                };
                let elements = Sentence::listing(own.iter().map(|&element| n.element(element)));
                TableRow::of([n.variable(variable).into(), elements, all(math!("; ")).into(), verdict])
            };
            let lead = prose!(
                "Read each element as a polynomial in its largest variable. A solution for the smaller variables extends to that one, {}, unless all the leading coefficients vanish there.",
                prose!("over {}", self.setup.algebraic_closure())
            );
            let table = Block::table(&["Variable", "Elements", "Leading coefficients", "Does it extend?"], (0..count - 1).rev().map(row));
            Scene::new("Does every partial solution extend?", lead).part("One variable at a time", "", vec![table])
        })
    }

    /// Ends with the dimension, the free variables, and for a linear system its parametric solution.
    pub(super) fn infinitely_many(
        &self,
        basis: &[DisplayPolynomial],
        rendered: RenderedStep,
        more: Option<Sentence>,
    ) -> StepResult {
        let (leads, count) = (Polynomial::leading_monomials(basis), self.ring.variables());
        let dimension = Hilbert::of(&leads, count, self.meter)?.dimension() as usize;
        let free = free_variables(&leads, count, dimension, self.meter)?.unwrap_or_default();
        let names: Vec<&str> = free
            .iter()
            .map(|&variable| self.setup.variables[variable].as_str())
            .collect();
        self.record_scene(rendered.with_json("solutions", ()).with_json("dimension", dimension).with_json("free", names), &|n| {
            let lead = prose!("They form a set of dimension {} {}.", dimension.to_string(), prose!("over {}", self.setup.algebraic_closure()));
            let (scene, free) = (Scene::new("There are infinitely many solutions", lead), variables(n, free.iter().copied()));
            let scene = if basis.iter().all(|g| g.degree() == 1) {
                let solved = |g: &DisplayPolynomial| item(n, n.monomial(g.leading_monomial()), &self.ring.negate(&self.ring.sum(g.terms()[1..].to_vec())));
                let mut blocks = if basis.is_empty() { Vec::new() } else { items(n, basis.len(), &|place| solved(&basis[place])) };
                blocks.push(Block::callout(prose!("Any choice of {} gives exactly one solution.", free)));
                scene.part("The parametric solution", "The basis is linear.", blocks)
            } else {
                let said = prose!(
                    "No leading monomial involves only {}, so the ideal has no equation in {} alone. Almost every choice there extends to a solution.",
                    free,
                    if dimension == 1 { "that variable" } else { "those variables" }
                );
                let equation = |place: usize| Item { formula: math!("{} = 0", n.polynomial(&basis[place])), ..item(n, Formula::default(), &basis[place]) };
                scene.part("Free variables", "", vec![Block::callout(said)]).part("The equations for the rest", "", items(n, basis.len(), &equation))
            };
            more.iter().fold(scene, |scene, said| scene.part("In the field itself", "", vec![Block::text(said.clone())]))
        })
    }
}
