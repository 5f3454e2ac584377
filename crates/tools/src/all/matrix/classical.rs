//! The matrices that are older than Gröbner bases: Gauss's and Sylvester's.

use algebra::determinant::{determinant, sylvester};
use algebra::factor::factor;
use algebra::{Elimination, Interrupt, Meter, Monomial, Rationals, Ring};
use document::{
    Block, DisplayPolynomial, Formula, Notation, Scene, Sentence, Table, TableRow, math, prose,
    to_rational,
};

use crate::context::DynContext;
use crate::shared::grids::multiple_name;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, factored, with_rest};
use crate::trace::RenderedStep;

/// The largest Sylvester matrix that is written out, and the largest whose determinant is taken.
const LARGEST_SHOWN: usize = 18;
const LARGEST: u32 = 80;

struct Resultant {
    matrix: Vec<Vec<DisplayPolynomial>>,
    value: DisplayPolynomial,
}

impl DynContext<'_> {
    pub(super) fn classical_case(
        &self,
        basis: &[DisplayPolynomial],
        rendered: RenderedStep,
    ) -> StepResult {
        let headed = |heading: &str| RenderedStep {
            heading: heading.into(),
            ..rendered.clone()
        };
        match (&self.setup.generators[..], self.ring.variables()) {
            ([], _) => Ok(()),
            (all, _) if all.iter().all(|f| f.degree() <= 1) => self.record_scene(headed("Gaussian elimination"), &|_| {
                let said = "Degree 0 suffices: the reduced echelon form of the coefficient matrix gives the reduced basis. A pivot in the column of 1 means that there is no solution.";
                Scene::new("This is Gaussian elimination", "Every generator is linear.").part("The classical case", "", vec![Block::callout(said)])
            }),
            ([f, g], variables @ (1 | 2)) if [f, g].iter().all(|p| (1..=LARGEST / 2).contains(&p.degree_in(0))) => {
                let matrix = sylvester(self.ring, f, g, 0);
                let Some(value) = self.optional(|meter| determinant(self.ring, &matrix, meter)) else { return Ok(()) };
                self.assume_lead(&value);
                let rendered = headed("The Sylvester matrix").with_json("resultant", self.notation.polynomial(&value).text());
                let resultant = Resultant { matrix, value };
                if variables == 1 { self.beside_euclid(&resultant, &basis[0], rendered) } else { self.beside_elimination(&resultant, rendered) }
            }
            _ => Ok(()),
        }
    }

    fn sylvester_scene(
        &self,
        n: &Notation,
        Resultant { matrix, .. }: &Resultant,
        lead: Sentence,
    ) -> Scene {
        let scene = Scene::new("The Sylvester matrix and the resultant", lead);
        if matrix.len() > LARGEST_SHOWN {
            return scene;
        }
        let power = |exponent: u32| Monomial::power(self.ring.variables(), 0, exponent);
        let shifts = [0, 1].into_iter().flat_map(|element| {
            (0..self.setup.generators[1 - element].degree_in(0))
                .rev()
                .map(move |shift| (element, shift))
        });
        let row = |((element, shift), row): ((usize, u32), &Vec<DisplayPolynomial>)| {
            let name = multiple_name(
                n,
                Naming::Inputs,
                &algebra::macaulay::Multiple {
                    multiplier: power(shift),
                    element,
                },
            );
            let entries = row.iter().map(|entry| {
                if entry.is_zero() {
                    Sentence::default()
                } else {
                    n.polynomial(entry).into()
                }
            });
            TableRow::of([name.into()].into_iter().chain(entries))
        };
        let head = [Sentence::default()].into_iter().chain(
            (0..matrix.len() as u32)
                .rev()
                .map(|exponent| n.monomial(&power(exponent)).into()),
        );
        scene.part(
            "The matrix",
            "",
            vec![Block::Matrix(Table {
                head: head.collect(),
                rows: shifts.zip(matrix).map(row).collect(),
            })],
        )
    }

    fn beside_euclid(
        &self,
        resultant: &Resultant,
        gcd: &DisplayPolynomial,
        rendered: RenderedStep,
    ) -> StepResult {
        let euclid = |meter: &Meter| -> Result<_, Interrupt> {
            let mut sequence = self.setup.generators.clone();
            sequence.sort_by_key(|f| std::cmp::Reverse(f.degree()));
            while let [.., f, g] = &sequence[..]
                && !g.is_zero()
            {
                sequence.push(
                    self.ring
                        .divide(f, std::slice::from_ref(g), meter)?
                        .remainder,
                );
            }
            Ok(sequence)
        };
        let sequence = self.optional(euclid).unwrap_or_default();
        self.record_scene(rendered, &|n| {
            let lead = prose!("For two polynomials in one variable, just enough multiples make a square matrix. Its determinant is their resultant.");
            let both = math!("{}, {}", Naming::Inputs.name(n, 0), Naming::Inputs.name(n, 1));
            let (value, gcd) = (math!("Res({}) = {}", both, n.polynomial(&resultant.value)), math!("gcd({}) = {}", both, n.polynomial(gcd)));
            let verdict = match resultant.value.is_zero() {
                true => prose!("{}, so they have a common factor. The last nonzero row of the echelon form is {}.", value, gcd),
                false => prose!("{} is not zero, so they have no common factor: {}.", value, gcd),
            };
            let scene = self.sylvester_scene(n, resultant, lead).part("The resultant", "", vec![Block::callout(verdict)]);
            let Some(divisions) = sequence.len().checked_sub(2) else { return scene };
            let count = n.count_to_show(divisions, 12);
            let rows = sequence.windows(3).take(count).map(|three| TableRow::of(three.iter().map(|f| n.polynomial(f).into())));
            let aside = "The last divisor is the gcd, up to a number.";
            scene.part("Euclid’s steps", aside, with_rest(Block::table(&["Dividend", "Divisor", "Remainder"], rows), divisions - count))
        })
    }

    fn beside_elimination(&self, resultant: &Resultant, rendered: RenderedStep) -> StepResult {
        let found = Elimination::of(self.ring, &self.setup.generators, &[0], self.meter)?;
        let generator = found
            .result
            .first()
            .map_or_else(DisplayPolynomial::zero, |g| self.ring.moved(g, |_| Some(1)));
        let both = [&resultant.value, &generator];
        let ring = Ring::new(Rationals, 2, self.ring.order().clone());
        let factors = both.map(|f| {
            let rational =
                to_rational(f).filter(|f| self.ring.field().is_rational() && f.degree() > 0)?;
            self.optional(|meter| factor(&ring, &rational, meter))
                .filter(|factors| !matches!(factors[..], [(_, 1)]))
        });
        let ratio = if generator.is_zero() {
            None
        } else {
            self.ring
                .exact_quotient(&resultant.value, &generator, self.meter)?
        };
        self.record_scene(rendered, &|n| {
            let [x, y] = [0, 1].map(|variable| n.variable(variable));
            let lead = prose!("Read both as polynomials in {}, with coefficients in {}. The determinant of this matrix is free of {} and lies in the ideal.", x, y, x);
            let row = |(place, name): (usize, &str)| {
                let product = factors[place].as_ref().map_or_else(Formula::default, |factors| factored(n, factors));
                TableRow::of([name.into(), n.polynomial(both[place]).into(), if product.text().is_empty() { Sentence::default() } else { product.into() }])
            };
            let rows = ["The resultant", "The generator of the elimination ideal"].into_iter().enumerate().map(row);
            let verdict = match &ratio {
                None => Block::text(prose!("Both are zero: the polynomials have a common factor that holds {}.", x)),
                Some(ratio) if ratio.is_unit() => Block::text("Here they agree, up to a number."),
                Some(ratio) => Block::callout(prose!(
                    "They differ by the factor {}. The resultant counts repeated solutions and those that share a value of {}. It also vanishes where the coefficients of both highest powers do.",
                    n.polynomial(ratio),
                    y
                )),
            };
            self.sylvester_scene(n, resultant, lead).part("Two ways to eliminate", "", vec![Block::table(&["From", "Polynomial", "Factors"], rows), verdict])
        })
    }
}
