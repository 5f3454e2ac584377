//! "What are the solutions?"

use algebra::monomial_ideal::count_standard;
use algebra::quotient::Quotient;
use algebra::solve::{Partial, Solutions, Value, points, solve};
use algebra::{Interrupt, Order, Polynomial, PrimeField, Rationals, Ring, reduced_basis};
use document::{
    Block, DisplayPolynomial, Formula, Letter, Notation, Scene, Sentence, Table, TableRow, counted,
    grouped, math, prose, to_display, to_rational,
};
use num_bigint::{BigInt, BigUint};
use num_traits::Zero;
use problem::{Fix, InputError, Key};
use serde_json::json;

use super::roots;
use crate::budget::Ending;
use crate::context::DynContext;
use crate::field::DynField;
use crate::limits::SOLUTIONS;
use crate::names;
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, item, items, with_rest};
use crate::trace::RenderedStep;

const MOST_ROWS: usize = 64;
/// Up to this prime, xᵖ − x is added for each variable where the solutions would otherwise be infinitely many.
const SMALL_PRIME: u32 = 100;
const MINIMAL: Naming = Naming::Letter(Letter(&["p", "m", "P"]));

/// How a value is written, and whether that is exact.
type Writer<'a> = &'a dyn Fn(&Notation, usize, usize) -> (Formula, bool);

impl DynContext<'_> {
    pub(super) fn solve(&self) -> Ending {
        if self.ring.field().has_parameters() {
            let refusal = InputError::of(
                Key::Params,
                "Solutions are found only for equations without parameters.",
            );
            return Err(refusal
                .with_fix(Fix::new("Make them variables", Key::Params, ""))
                .into());
        }
        let grevlex = self.ring.reordered(Order::Grevlex);
        let graded = reduced_basis(&grevlex, &grevlex.adopt(&self.setup.generators), self.meter)?;
        let count = self.count_standard(&graded)?;
        if let Some(count) = count.as_ref().filter(|&count| *count > SOLUTIONS.into()) {
            let message = format!(
                "There are {count} solutions, counted with multiplicity. At most {SOLUTIONS} are listed."
            );
            return Err(InputError::of(Key::Ideal, message).into());
        }
        let basis = self.basis_of(&self.setup.generators)?;
        self.triangular_system(&basis)?;
        let ending = RenderedStep::answer().with_json("basis", self.notation.texts(&basis));
        match &count {
            Some(count) if count.is_zero() => return Ok(self.no_solutions(&basis, ending)?),
            Some(_) => self.eliminant(&basis)?,
            None => {}
        }
        self.extension_theorem(&basis)?;
        Ok(match (self.ring.field().prime, count) {
            (Some(prime), count) => self.solve_modulo(prime, &basis, count.is_some(), ending),
            (None, Some(_)) => self.solve_complex(&graded, &basis, ending),
            (None, None) => self.infinitely_many(
                &basis,
                ending.showing(self.solutions_plot(&basis, Vec::new())),
                None,
            ),
        }?)
    }

    fn no_solutions(&self, basis: &[DisplayPolynomial], ending: RenderedStep) -> StepResult {
        self.record_scene(
            ending
                .showing(self.solutions_plot(basis, Vec::new()))
                .with_json("solutions", json!([])),
            &|_| {
                let lead = prose!("The reduced basis is {}.", math!("⦃1⦄"));
                let said = prose!(
                    "The equations imply {}, so nothing solves them, even {}.",
                    math!("1 = 0"),
                    prose!("over {}", self.setup.algebraic_closure())
                );
                let proof = crate::narration::offer("Show how", names::MEMBER, self.setup)
                    .with(Key::F, "1");
                let proof = Block::Offer(
                    prose!("{} is a combination of the generators.", math!("1")),
                    proof,
                );
                Scene::new("There are no solutions", lead).part(
                    "Why",
                    "",
                    vec![Block::callout(said), proof],
                )
            },
        )
    }

    fn solve_complex(
        &self,
        graded: &[DisplayPolynomial],
        basis: &[DisplayPolynomial],
        ending: RenderedStep,
    ) -> StepResult {
        let (size, graded) = (
            self.ring.variables(),
            graded.iter().filter_map(to_rational).collect::<Vec<_>>(),
        );
        let ring = Ring::new(Rationals, size, Order::Grevlex);
        let found = solve(
            &mut Quotient::new(&ring, &graded, SOLUTIONS).ok_or(Interrupt::Work)?,
            size,
            self.meter,
        )?;
        let write = |n: &Notation, variable: usize, place: usize| {
            let value = &found.values[variable][place];
            roots::exactly(n, value)
                .map_or_else(|| (roots::in_decimals(value), false), |exact| (exact, true))
        };
        self.tree(&found, &write)?;

        let point = |leaf: &Partial| {
            found
                .path(0, *leaf)
                .into_iter()
                .enumerate()
                .map(|(v, place)| &found.values[v][place])
                .collect()
        };
        let mut all: Vec<(&Partial, Vec<&Value>)> = found.levels[0]
            .iter()
            .map(|leaf| (leaf, point(leaf)))
            .collect();
        let is_real = |point: &[&Value]| point.iter().all(|value| roots::is_real(value));
        all.sort_by_key(|(_, point)| !is_real(point));
        let real: Vec<Vec<f64>> = all
            .iter()
            .filter(|(_, point)| is_real(point))
            .map(|(_, point)| point.iter().map(|value| roots::floats(value)[0]).collect())
            .collect();
        let entry = |(leaf, point): &(&Partial, Vec<&Value>)| json!({ "point": point.iter().map(|value| roots::floats(value)).collect::<Vec<_>>(), "multiplicity": leaf.multiplicity, "real": is_real(point) });
        let (real_count, minimal) = (real.len(), without_formula(&found));
        let ending = ending
            .showing(self.solutions_plot(basis, real))
            .with_json("solutions", all.iter().map(entry).collect::<Vec<_>>());
        self.record_scene(ending, &|n| {
            let cell = |variable: usize, value: &Value| {
                let Some(exact) = roots::exactly(n, value) else {
                    let decimals = math!("≈ {}", roots::in_decimals(value));
                    let own = minimal.iter().position(|own| *own == (variable, &value.polynomial[..]));
                    let is_alone = minimal.iter().filter(|(other, _)| *other == variable).count() == 1;
                    return own
                        .filter(|_| !is_alone)
                        .map_or(decimals.clone().into(), |own| prose!("{} ({})", decimals, MINIMAL.name(n, own)));
                };
                Sentence::from(exact)
            };
            let row = |(leaf, point): &(&Partial, Vec<&Value>)| {
                let cells = point
                    .iter()
                    .enumerate()
                    .map(|(variable, value)| cell(variable, value))
                    .chain([leaf.multiplicity.to_string().into()]);
                TableRow { is_marked: is_real(point) && real_count < all.len(), ..TableRow::of(cells) }
            };
            let (reality, aside) = match (real_count, all.len()) {
                (1, 1) => ("It is real".to_owned(), ""),
                (0, _) => ("None is real".to_owned(), ""),
                (real, all) if real == all => ("All are real".to_owned(), ""),
                (1, _) => ("One is real".to_owned(), "The real one comes first, shaded."),
                (real, _) => (format!("{real} are real"), "The real ones come first, shaded."),
            };
            let lead = prose!("{}. {}", reality, total(&found.levels[0]));
            let scene = Scene::new(there_are(all.len()), lead).part(
                "The solutions",
                aside,
                self.solution_table(n, all.len(), &|place| row(&all[place])),
            );
            if minimal.is_empty() {
                return scene;
            }
            let polynomial = |place: usize| {
                let (variable, coefficients) = minimal[place];
                item(
                    n,
                    MINIMAL.name(n, place),
                    &to_display(
                        &ring.univariate(variable, &coefficients.iter().map(|c| c.clone().into()).collect::<Vec<_>>()),
                    ),
                )
            };
            let aside = "Each is a root of an irreducible polynomial in its variable, rounded. The digits are proved.";
            scene.part("The values in decimals", aside, items(n, minimal.len(), &polynomial))
        })
    }

    fn solve_modulo(
        &self,
        prime: PrimeField,
        basis: &[DisplayPolynomial],
        is_finite: bool,
        ending: RenderedStep,
    ) -> StepResult {
        let (size, field) = (self.ring.variables(), self.setup.field_symbol());
        let ring = Ring::new(prime, size, Order::Grevlex);
        let mut generators = ring.adopt(
            &self
                .setup
                .generators
                .iter()
                .map(|f| f.map(|c| DynField::residue(prime, c)))
                .collect::<Vec<_>>(),
        );
        let order = DynField::residue(prime, &(-1).into()) + 1;
        for variable in (0..size).filter(|_| !is_finite && order <= SMALL_PRIME) {
            generators.push(ring.subtract(
                ring.power(&ring.variable(variable), order, self.meter)?,
                &ring.variable(variable),
                self.meter,
            )?);
        }
        let graded = reduced_basis(&ring, &generators, self.meter)?;
        match count_standard(&Polynomial::leading_monomials(&graded), size, self.meter)? {
            Some(count) if count <= SOLUTIONS.into() => {}
            Some(count) => {
                return self.infinitely_many(
                    basis,
                    ending,
                    Some(prose!(
                        "{} of them lie in {}: too many to list.",
                        count.to_string(),
                        field
                    )),
                );
            }
            None => {
                return self.infinitely_many(
                    basis,
                    ending,
                    Some(prose!(
                        "Those in {} are listed only for primes up to {}.",
                        field,
                        grouped(SMALL_PRIME as usize)
                    )),
                );
            }
        }
        let found = points(&ring, &graded, self.meter)?;
        self.tree(&found, &|_, variable, place| {
            (Formula::integer(found.values[variable][place]), true)
        })?;
        let leaves = &found.levels[0];
        let point = |leaf: &Partial| {
            found
                .path(0, *leaf)
                .into_iter()
                .enumerate()
                .map(|(variable, place)| found.values[variable][place])
        };
        let entry = |leaf: &Partial| json!({ "point": point(leaf).map(|value| [value, 0]).collect::<Vec<_>>(), "multiplicity": leaf.multiplicity });
        let (inside, all) = (
            leaves
                .iter()
                .map(|leaf| BigUint::from(leaf.multiplicity))
                .sum::<BigUint>(),
            self.count_standard(basis)?,
        );
        self.record_scene(ending.with_json("solutions", leaves.iter().map(entry).collect::<Vec<_>>()), &|n| {
            let lead = match &all {
                Some(all) if *all == inside => total(leaves),
                Some(all) => prose!("Over larger fields there are {} with multiplicity, one for each standard monomial. This field lacks {} of them.", all.to_string(), (all - &inside).to_string()),
                None => prose!(
                    "Larger fields hold infinitely many. Adding {}, and the like for each variable, leaves only those in this field.",
                    math!("{} = {}", n.variable(0).power(Formula::integer(order)), n.variable(0))
                ),
            };
            let row = |place: usize| TableRow::of(point(&leaves[place]).chain(is_finite.then_some(leaves[place].multiplicity)).map(|number| Formula::integer(number).into()));
            let scene = Scene::new(prose!("{} in {}", there_are(leaves.len()), field), lead);
            if leaves.is_empty() { scene } else { scene.part("The solutions", "", self.solution_table(n, leaves.len(), &row)) }
        })
    }

    fn solution_table(
        &self,
        n: &Notation,
        count: usize,
        row: &dyn Fn(usize) -> TableRow,
    ) -> Vec<Block> {
        let names = (0..self.ring.variables()).map(|variable| n.variable(variable).into());
        // Among infinitely many, a point has no multiplicity.
        let head = names
            .chain(["Multiplicity".into()])
            .take(row(0).cells.len())
            .collect();
        let shown = n.count_to_show(count, MOST_ROWS);
        with_rest(
            Block::Table(Table {
                head,
                rows: (0..shown).map(row).collect(),
            }),
            count - shown,
        )
    }

    fn tree<V>(&self, found: &Solutions<V>, write: Writer) -> StepResult {
        let last = found.levels.len() - 1;
        let mut nodes: Vec<(usize, usize)> = Vec::new();
        let mut open: Vec<(usize, usize)> = (0..found.levels[last].len())
            .rev()
            .map(|place| (last, place))
            .collect();
        while let Some((variable, place)) = open.pop() {
            nodes.push((variable, place));
            let below = variable.checked_sub(1).into_iter().flat_map(|below| {
                (0..found.levels[below].len())
                    .rev()
                    .map(move |child| (below, child))
            });
            open.extend(below.filter(|&(below, child)| found.levels[below][child].parent == place));
        }
        self.record_scene(RenderedStep::new("The tree of solutions"), &|n| {
            let line = |&(variable, place): &(usize, usize)| {
                let node = found.levels[variable][place];
                let (value, is_exact) = write(n, variable, node.value);
                let equation = math!(if is_exact { "{} = {}" } else { "{} ≈ {}" }, n.variable(variable), value);
                let remark = match variable {
                    0 if node.multiplicity > 1 => format!(" (multiplicity {})", node.multiplicity),
                    1.. if found.levels[variable - 1].iter().all(|child| child.parent != place) => " (it extends only in a larger field)".to_owned(),
                    _ => String::new(),
                };
                (last - variable, prose!("{}{}", equation, remark))
            };
            let shown = n.count_to_show(nodes.len(), 3 * MOST_ROWS);
            let blocks = match shown {
                0 => vec![Block::text(prose!("No value of {} in this field leads to a solution.", n.variable(last)))],
                _ => with_rest(Block::Tree(nodes[..shown].iter().map(line).collect()), nodes.len() - shown),
            };
            let lead = "Put each value into the elements that bring in the next variable. Their common roots are the ways to go on, and each full branch is a solution.";
            Scene::new("Extend each partial solution", lead).part("The tree", "", blocks)
        })
    }
}

/// The minimal polynomials of the values that are written in decimals, each with its variable.
fn without_formula(found: &Solutions<Value>) -> Vec<(usize, &[BigInt])> {
    let all = found
        .values
        .iter()
        .enumerate()
        .flat_map(|(variable, values)| {
            values
                .iter()
                .map(move |value| (variable, &value.polynomial[..]))
        });
    let mut distinct = Vec::new();
    for own in all.filter(|(_, polynomial)| polynomial.len() > 3) {
        distinct.extend((!distinct.contains(&own)).then_some(own));
    }
    distinct
}

fn there_are(count: usize) -> String {
    match count {
        0 => "There are no solutions".to_owned(),
        1 => "There is 1 solution".to_owned(),
        _ => format!("There are {}", counted(count, "solution")),
    }
}

fn total(leaves: &[Partial]) -> Sentence {
    let sum: u32 = leaves.iter().map(|leaf| leaf.multiplicity).sum();
    let how = if leaves.len() == 1 {
        "Its multiplicity is"
    } else {
        "The multiplicities add up to"
    };
    prose!(
        "{} {}, the number of standard monomials.",
        how,
        sum.to_string()
    )
}
