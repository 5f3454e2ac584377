//! Why an ideal of which no element factors is prime, or is not.

use algebra::decomposition::{GenericFibre, MinimalPolynomial, Proof};
use algebra::{Order, Ring};
use document::{Block, DisplayPolynomial, Formula, Notation, Offer, formula, sentence};
use problem::Key;

use crate::context::DynContext;
use crate::field::DynField;
use crate::names;
use crate::shared::offers::NamedRing;
use crate::shared::writing::{factored_in_field, variables};

/// Writes about one case of the search.
pub struct Proofs<'a> {
    pub context: &'a DynContext<'a>,
    pub notation: &'a Notation,
    pub ring: NamedRing<'a>,
    pub basis: &'a [DisplayPolynomial],
    pub name: Formula,
}

impl Proofs<'_> {
    pub fn of_prime(&self, proof: &Proof<DynField>) -> Vec<Block> {
        let field = self.context.setup.field_symbol();
        match proof {
            Proof::Linear => vec![Block::callout(
                "Its equations are linear, so they only put some variables in terms of the \
                 others. The quotient ring is a polynomial ring in those, or the field itself, \
                 and has no zero divisors.",
            )],
            Proof::Irreducible => vec![Block::callout(sentence!(
                "Its one generator is irreducible over {field}. If it divides a product, it \
                 divides one of the factors.",
                field
            ))],
            Proof::Rational(fibre) => {
                let mut blocks = self.fibre(fibre);
                blocks.push(Block::callout(sentence!(
                    "So the quotient ring lies inside the field {field}, and has no zero divisors.",
                    field = self.field_of(fibre),
                )));
                blocks
            }
            Proof::Field(fibre, minimal) => {
                let mut blocks = self.fibre(fibre);
                blocks.push(self.minimal_polynomial(fibre, minimal));
                blocks.push(Block::callout(sentence!(
                    "This polynomial is irreducible, and its degree is {degree} too. So over \
                     {field} the quotient ring is the field that one of its roots generates, and \
                     a field has no zero divisors.",
                    degree = fibre.degree,
                    field = self.field_of(fibre),
                )));
                blocks
            }
        }
    }

    pub fn of_zero_divisor(&self, h: &DisplayPolynomial) -> Vec<Block> {
        let reason = sentence!(
            "No element factors, but that does not make it prime. In an elimination order, \
             {h} divides a leading coefficient, and saturating by it gives a larger ideal. So \
             {h} times something outside {name} lies in {name}.",
            h = self.notation.polynomial(h),
            name = self.name,
        );
        vec![Block::Offer(reason, self.saturation(h))]
    }

    pub fn of_reducible(
        &self,
        fibre: &GenericFibre<DynField>,
        minimal: &MinimalPolynomial<DynField>,
    ) -> Vec<Block> {
        let product = factored_in_field(&self.in_new_variable(fibre), &minimal.factors);
        vec![
            Block::text("No element of the basis factors, but another member of the ideal may."),
            self.minimal_polynomial(fibre, minimal),
            Block::text(sentence!(
                "It factors as {product}, so at each solution one of the factors vanishes.",
                product
            )),
        ]
    }

    /// The dimension of the quotient ring, over the independent variables if there are any.
    fn fibre(&self, fibre: &GenericFibre<DynField>) -> Vec<Block> {
        let field = self.field_of(fibre);
        if fibre.independent.is_empty() {
            return vec![Block::text(sentence!(
                "There are {degree} standard monomials, so the quotient ring has dimension \
                 {degree} over {field}.",
                degree = fibre.degree,
                field,
            ))];
        }
        let independent = variables(self.notation, fibre.independent.iter().copied());
        let dimension = sentence!(
            "The ideal has no equation in {independent} alone. Over the field {field} of rational \
             functions, the quotient ring has dimension {degree}.",
            independent,
            field,
            degree = fibre.degree,
        );
        let mut blocks = vec![Block::Offer(
            dimension,
            self.elimination(self.ring, self.basis, fibre),
        )];
        if fibre.denominators.is_empty() {
            blocks.push(Block::text(
                "Nothing is lost by passing to that field, since the leading coefficients there \
                 are constants.",
            ));
        }
        for h in &fibre.denominators {
            let harmless = sentence!(
                "The basis there divides by {h}. That loses nothing, since saturating by it \
                 leaves the ideal as it is.",
                h = self.notation.polynomial(h),
            );
            blocks.push(Block::Offer(harmless, self.saturation(h)));
        }
        blocks
    }

    fn minimal_polynomial(
        &self,
        fibre: &GenericFibre<DynField>,
        minimal: &MinimalPolynomial<DynField>,
    ) -> Block {
        let notation = self.in_new_variable(fibre);
        let statement = sentence!(
            "Put {definition}. Elimination gives its minimal polynomial {polynomial}.",
            definition = formula!(
                "{t} = {element}",
                t = notation.variable(fibre.independent.len()),
                element = self.notation.polynomial(&minimal.element),
            ),
            polynomial = notation.polynomial(&minimal.polynomial),
        );

        let small = self.ring.ring;
        let large = &Ring::new(small.field().clone(), small.variables() + 1, Order::Grevlex);
        let mut graph: Vec<_> = self.basis.iter().map(|g| large.moved(g, Some)).collect();
        let mut terms = large
            .negate(&large.moved(&minimal.element, Some))
            .into_terms();
        terms.extend(large.variable(small.variables()).into_terms());
        graph.push(large.sum(terms));
        let ring = NamedRing {
            ring: large,
            names: &[self.ring.names, &self.context.new_names(1)].concat(),
        };
        Block::Offer(statement, self.elimination(ring, &graph, fibre))
    }

    /// For the independent variables and one more.
    fn in_new_variable(&self, fibre: &GenericFibre<DynField>) -> Notation {
        let mut names = self.names_of(&fibre.independent);
        names.extend(self.context.new_names(1));
        self.notation.renamed(&names)
    }

    fn names_of(&self, variables: &[usize]) -> Vec<String> {
        let names = variables
            .iter()
            .map(|&place| self.ring.names[place].clone());
        names.collect()
    }

    /// ℚ, or ℚ(y, z).
    fn field_of(&self, fibre: &GenericFibre<DynField>) -> Formula {
        let field = self.context.setup.field_symbol();
        if fibre.independent.is_empty() {
            return field;
        }
        let names = Formula::tuple(fibre.independent.iter().map(|&u| self.notation.variable(u)));
        match self.context.setup.field.generator() {
            Some(_) => formula!("({field}){names}", field, names),
            None => formula!("{field}{names}", field, names),
        }
    }

    fn saturation(&self, h: &DisplayPolynomial) -> Offer {
        let h = std::slice::from_ref(h);
        self.context
            .offer_operation("saturate", self.ring, self.basis, h)
    }

    fn elimination(
        &self,
        ring: NamedRing,
        list: &[DisplayPolynomial],
        fibre: &GenericFibre<DynField>,
    ) -> Offer {
        self.context
            .offer_on("See the steps", names::ELIMINATE, ring, list)
            .with(Key::Drop, self.names_of(&fibre.dependent).join(","))
    }
}
