//! The quotient ring: its standard monomials, its multiplication, and how it grows with the degree.

use algebra::monomial_ideal::{count_standard, free_variables};
use algebra::quotient::Quotient;
use algebra::{Hilbert, Interrupt, Monomial, Order, Polynomial, Rationals, Ring, reduced_basis};
use document::figure::Growth;
use document::{
    Block, DisplayPolynomial, Formula, Label, Letter, Notation, Scene, Sentence, Table, TableRow,
    math, prose, to_display,
};
use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use crate::context::DynContext;
use crate::field::DynField;
use crate::shared::grids::{Grid, GridRow};
use crate::shared::offers::NamedRing;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, lead_ideal, list, monomials, solutions_counted, variables};
use crate::trace::{Picture, RenderedStep, Stairs};

/// Letters for the argument of the Hilbert function.
const DEGREE: Letter = Letter(&["s", "d", "k", "m"]);
const LARGEST_TABLE: usize = 12;
/// The most standard monomials that are listed, and for which each variable's matrix is found.
const LARGEST_SPACE: usize = 200;

impl DynContext<'_> {
    pub(super) fn quotient(&self) -> StepResult {
        let basis = self.start_from_basis(
            "In the quotient ring, two polynomials are equal if their difference is in the ideal. A Gröbner basis gives each class one normal form.",
        )?;
        let (leads, size) = (Polynomial::leading_monomials(&basis), self.ring.variables());
        let count = count_standard(&leads, size, self.meter)?;
        let mut quotient = Quotient::new(self.ring, &basis, LARGEST_SPACE);
        let standard = quotient
            .as_ref()
            .map(|quotient| quotient.standard().to_vec());
        let span = |n: &Notation| match (&count, &standard) {
            (Some(count), _) if count.is_zero() => {
                vec![Block::text(prose!(
                    "There are none. The ideal holds {}, so the quotient is the zero ring.",
                    math!("1")
                ))]
            }
            (Some(count), Some(standard)) => {
                vec![
                    Block::Formula(monomials(n, standard, 40)),
                    Block::text(prose!(
                        "As a vector space, the quotient has dimension {}.",
                        count.to_string()
                    )),
                ]
            }
            (Some(count), None) => vec![Block::text(prose!(
                "There are {}, which is the dimension of the quotient as a vector space.",
                count.to_string()
            ))],
            (None, _) => vec![Block::text(prose!(
                "They are the monomials outside {}, and there are infinitely many.",
                lead_ideal(n, &basis)
            ))],
        };
        self.record_scene(RenderedStep::new("Standard monomials"), &|n| {
            let lead = "A normal form has only monomials that no leading monomial divides. Each class is a combination of these in exactly one way.";
            Scene::new("The standard monomials are a basis", lead).part("The standard monomials", "Smallest first.", span(n))
        })?;
        if let Some(quotient) = quotient
            .as_mut()
            .filter(|quotient| !quotient.standard().is_empty())
        {
            self.multiplication_table(quotient.standard(), &basis)?;
            self.multiplication_matrices(quotient)?;
        }
        let (hilbert, values) = self.count_by_degree(&basis)?;
        let polynomial = self.growth(&hilbert, &values)?;

        let dimension = hilbert.dimension();
        let free = if dimension > 0 {
            free_variables(&leads, size, dimension as usize, self.meter)?
        } else {
            None
        };
        let sweep = if self.is_graded() {
            values.iter().cloned().map(Formula::Number).collect()
        } else {
            Vec::new()
        };
        let rendered = (RenderedStep::answer()
            .showing(Picture::Stairs(Stairs {
                sweep,
                ..Stairs::default()
            }))
            .with_json("dimension", dimension))
        .with_json_text(
            "count",
            count.as_ref().map_or("null".to_owned(), BigUint::to_string),
        )
        .with_json_text("hilbert", format!("[{}]", values.join(",")))
        .with_json("basis", self.notation.texts(&basis));
        self.record_scene(rendered, &|n| {
            let title = match &count {
                Some(count) => format!("The quotient has dimension {count} as a vector space"),
                None => "The quotient has infinite dimension as a vector space".to_owned(),
            };
            let lead = prose!("So the equations have {} {}.", solutions_counted(count.as_ref()).replace("multiplicity", "multiplicity,"), prose!("over {}", self.setup.algebraic_closure()));
            let shape = match (dimension, &free) {
                (-1, _) => prose!("The set of solutions is empty. By convention, its dimension is {}.", math!("−1")),
                (_, None) => prose!("The solutions are isolated points: they form a set of dimension 0."),
                (_, Some(free)) => prose!(
                    "The solutions form a set of dimension {}: every monomial in {} alone is standard, and no larger set of variables has that property.",
                    dimension.to_string(),
                    variables(n, free.iter().copied())
                ),
            };
            Scene::new(title, lead)
                .part("The standard monomials", "", span(n).into_iter().take(1).collect())
                .part("The dimension of the solutions", "", vec![Block::callout(shape)])
                .part("The Hilbert function", prose!("The dimension of the part of degree at most {}.", n.letter(DEGREE)), vec![function_table(n, &values), Block::text(agreement(n, &hilbert, &polynomial))])
        })
    }

    fn is_graded(&self) -> bool {
        self.ring
            .order()
            .grading(self.ring.variables())
            .is_some_and(|weights| weights.iter().all(|&weight| weight == weights[0]))
    }

    fn multiplication_table(
        &self,
        standard: &[Monomial],
        basis: &[DisplayPolynomial],
    ) -> StepResult {
        if standard.len() > LARGEST_TABLE {
            return Ok(());
        }
        let product = |a: &Monomial, b: &Monomial| {
            Ok(self
                .ring
                .divide(&self.ring.monomial(a.times(b)?), basis, self.meter)?
                .remainder)
        };
        let products = standard
            .iter()
            .map(|a| standard.iter().map(|b| product(a, b)).collect());
        let products: Vec<Vec<DisplayPolynomial>> = products.collect::<Result<_, Interrupt>>()?;
        self.record_scene(RenderedStep::new("Multiplication table"), &|n| {
            let row = |(a, row): (&Monomial, &Vec<DisplayPolynomial>)| {
                TableRow::of(
                    [n.monomial(a)].into_iter().chain(row.iter().map(|entry| n.polynomial(entry))).map(Sentence::from),
                )
            };
            let head = [Sentence::default()].into_iter().chain(standard.iter().map(|b| n.monomial(b).into())).collect();
            let table = Block::Matrix(Table { head, rows: standard.iter().zip(&products).map(row).collect() });
            let lead =
                "To multiply two classes, multiply their normal forms and take the remainder on division by the basis.";
            Scene::new("Multiply in the quotient", lead).part(
                "Products of standard monomials",
                "",
                vec![table],
            )
        })
    }

    fn multiplication_matrices(&self, quotient: &mut Quotient<DynField>) -> StepResult {
        let find = |meter: &algebra::Meter| {
            (0..self.ring.variables())
                .map(|variable| quotient.matrix(variable, meter))
                .collect::<Result<Vec<_>, _>>()
        };
        let Some(matrices) = self.optional(find) else {
            return Ok(());
        };
        let standard = quotient.standard();
        self.record_scene(RenderedStep::new("Each variable’s matrix"), &|n| {
            let lead = "Multiplying by a variable is a linear map of the quotient. These matrices commute, and the eigenvalues of each are the values of its variable at the solutions.";
            let matrices = matrices.iter().enumerate().take(n.count_to_show(matrices.len(), 6));
            matrices.fold(Scene::new("A matrix for each variable", lead), |scene, (variable, columns)| {
                let row = |(place, monomial): (usize, &Monomial)| {
                    let entries = columns.iter().map(|column| &column[place]).enumerate().filter(|(_, entry)| !entry.is_zero());
                    GridRow { name: n.monomial(monomial), label: Label::Formula(n.monomial(monomial)), entries: entries.collect(), has_pivot: false, is_marked: false }
                };
                let grid = Grid { columns: standard, rows: standard.iter().enumerate().map(row).collect() };
                let aside = prose!("Each column is {} times the monomial above it.", n.variable(variable));
                scene.part(&format!("Multiplication by {}", self.setup.variables[variable]), aside, vec![grid.block(n)])
            })
        })
    }

    /// The series, and the first values of the function.
    fn count_by_degree(
        &self,
        basis: &[DisplayPolynomial],
    ) -> Result<(Hilbert, Vec<String>), Interrupt> {
        let (grevlex, generators) = (self.ring.reordered(Order::Grevlex), &self.setup.generators);
        let other = (!self.is_graded())
            .then(|| reduced_basis(&grevlex, &grevlex.adopt(generators), self.meter))
            .transpose()?;
        let leads = Polynomial::leading_monomials(other.as_deref().unwrap_or(basis));
        let hilbert = Hilbert::of(&leads, self.ring.variables(), self.meter)?;
        let values: Vec<String> = (0..=(hilbert.regular_from() + 2).clamp(10, 30))
            .map(|degree| hilbert.value(degree).to_string())
            .collect();
        let own = if other.is_some() {
            Stairs::of_leads("The staircase for grevlex", leads)
        } else {
            Stairs::default()
        };
        let picture = Picture::Stairs(Stairs {
            sweep: values.iter().cloned().map(Formula::Number).collect(),
            ..own
        });
        self.record_scene(RenderedStep::new("The Hilbert function").showing(picture), &|n| {
            let lead = prose!(
                "The affine Hilbert function {} is the dimension of the space of classes of polynomials of degree at most {}. For an order that compares degrees first, it counts the standard monomials up to that degree.",
                function(n),
                n.letter(DEGREE)
            );
            let mut scene = Scene::new("Count degree by degree", lead);
            if let Some(other) = &other {
                let blocks = [list(n, other, Naming::Nameless), vec![self.offer_steps(NamedRing { ring: &grevlex, names: &self.setup.variables }, generators, other)]];
                scene = scene.part("The basis for grevlex", "The chosen order does not compare degrees first.", blocks.concat());
            }
            scene.part("Its values", "", vec![function_table(n, &values)])
        })?;
        Ok((hilbert, values))
    }

    /// Gives the Hilbert polynomial.
    fn growth(&self, hilbert: &Hilbert, values: &[String]) -> Result<DisplayPolynomial, Interrupt> {
        let (line, coefficients) = (
            Ring::new(Rationals, 1, Order::Lex),
            hilbert.polynomial(self.meter)?,
        );
        let polynomial = to_display(&line.univariate(0, &coefficients));
        let numerator = to_display(
            &line.univariate(
                0,
                &hilbert
                    .numerator
                    .iter()
                    .map(|c| c.clone().into())
                    .collect::<Vec<_>>(),
            ),
        );
        let growth = Growth {
            values: values
                .iter()
                .map(|value| value.parse().unwrap_or(0.0))
                .collect(),
            polynomial: coefficients
                .iter()
                .map(|c| c.to_f64().unwrap_or(0.0))
                .collect(),
        };
        self.record_scene(RenderedStep::new("Polynomial and series").showing(Picture::Growth(growth)), &|n| {
            let t = n.letter(Letter(&["t", "u", "v", "w"]));
            let rising: Vec<_> = numerator.terms().iter().rev().cloned().collect();
            let above = n.renamed(std::slice::from_ref(&t.text())).sum(&rising);
            let series = match hilbert.poles {
                0 => above,
                1 => Formula::fraction(above, math!("1 − {}", t)),
                poles => Formula::fraction(above, math!("(1 − {})", t).power(Formula::integer(poles as u64))),
            };
            let degree = match hilbert.dimension() {
                -1 => prose!("It is zero, since there are no solutions."),
                0 => prose!(
                    "It is constant, since the solutions are finitely many, and it counts them with multiplicity."
                ),
                dimension => prose!("Its degree, {}, is the dimension of the set of solutions.", dimension.to_string()),
            };
            let aside = prose!("Its coefficient of {} is {}.", t.clone().power(n.letter(DEGREE)), function(n));
            Scene::new(
                "How the count grows",
                "From some degree on, the Hilbert function is a polynomial.",
            )
            .part("The Hilbert polynomial", "", vec![Block::text(agreement(n, hilbert, &polynomial)), Block::callout(degree)])
            .part("The Hilbert series", aside, vec![Block::Formula(math!("HS({}) = {}", t, series))])
        })?;
        Ok(polynomial)
    }
}

fn function(n: &Notation) -> Formula {
    math!("HF({})", n.letter(DEGREE))
}

fn agreement(n: &Notation, hilbert: &Hilbert, polynomial: &DisplayPolynomial) -> Sentence {
    let polynomial = n.renamed(&[n.letter(DEGREE).text()]).polynomial(polynomial);
    prose!(
        "{} for all {}.",
        math!("{} = {}", function(n), polynomial),
        math!(
            "{} ≥ {}",
            n.letter(DEGREE),
            Formula::integer(hilbert.regular_from() as u64)
        )
    )
}

fn function_table(n: &Notation, values: &[String]) -> Block {
    let head = [n.letter(DEGREE)]
        .into_iter()
        .chain((0..values.len() as u64).map(Formula::integer))
        .map(Sentence::from)
        .collect();
    let row = [function(n)]
        .into_iter()
        .chain(values.iter().cloned().map(Formula::Number))
        .map(Sentence::from);
    Block::Matrix(Table {
        head,
        rows: vec![TableRow::of(row)],
    })
}
