//! A Gröbner basis by Gaussian elimination on multiples of the generators.

use algebra::macaulay::{Matrix, Pivot, count_up_to};
use algebra::monomial_ideal::minimal_generators;
use algebra::{Interrupt, Meter, Monomial, Polynomial};
use document::{
    Block, Formula, Notation, Number, Scene, Sentence, TableRow, counted, grouped, prose,
};
use num_bigint::BigUint;
use problem::{Fix, InputError, Key};

use super::options::Options;
use crate::budget::{Ending, Stop};
use crate::context::DynContext;
use crate::field::DynField;
use crate::shared::grids::{Grid, excess, size};
use crate::shared::rendering::StepResult;
use crate::shared::writing::{Naming, list, monomials};
use crate::trace::{Picture, RenderedStep, Stairs};

/// A larger matrix takes several pivots in each step.
const MOST_STEPS: usize = 48;
/// With more generators, their rows come in one step.
const MOST_BATCHES: usize = 6;
const HIGHEST_TRIED: u32 = 40;

/// What the matrix of one degree comes to.
struct Attempt {
    sides: [usize; 2],
    rank: usize,
    /// The corners of the true staircase that are no pivots, largest first.
    missing: Vec<Monomial>,
}

impl Attempt {
    fn of(matrix: &Matrix<DynField>, corners: &[Monomial]) -> Self {
        let pivots = matrix.pivots();
        let missing = corners
            .iter()
            .filter(|corner| !pivots.contains(corner))
            .cloned()
            .collect();
        Self {
            sides: [matrix.rows.len(), matrix.columns.len()],
            rank: matrix.rank,
            missing,
        }
    }
}

fn with_pivots(
    heading: impl Into<Sentence>,
    pivots: Vec<Monomial>,
    diamond: Option<(Monomial, String)>,
) -> RenderedStep {
    let corners = minimal_generators(&pivots)
        .into_iter()
        .map(|place| pivots[place].clone())
        .collect();
    let picture = Stairs {
        squares: (pivots, "pivot".into()),
        diamond,
        ..Stairs::of_leads("The staircase of the pivots", corners)
    };
    RenderedStep {
        is_partial: true,
        ..RenderedStep::new(heading).showing(Picture::Stairs(picture))
    }
}

impl<'a> DynContext<'a> {
    pub(super) fn macaulay(&self) -> Ending {
        let degree = self.legacy_options::<Options>().degree;
        let mut matrix = self.matrix(degree, self.meter)?;
        self.rows(&matrix)?;
        self.pivots(&mut matrix)?;
        let (basis, contour) = (self.basis_of(&self.setup.generators)?, matrix.contour());
        let corners = Polynomial::leading_monomials(&basis);
        let own = Attempt::of(&matrix, &corners);
        let settled = |heading: &str| RenderedStep {
            is_partial: !own.missing.is_empty(),
            ..with_pivots(
                heading,
                matrix.pivots(),
                own.missing
                    .last()
                    .map(|corner| (corner.clone(), "missing corner".into())),
            )
        };
        self.record_scene(settled("The contour"), &|n| {
            let kept = minimal_generators(&matrix.pivots());
            let grid = Grid::of(n, &matrix, Naming::Inputs, &|row| kept.contains(&row));
            let lead = "Keep the rows whose leading monomial is no multiple of another row’s. They are the corners of the staircase.";
            Scene::new("Take the contour", lead)
                .part("The matrix", "The contour is shaded.", vec![grid.block(n)])
                .part("Its rows as polynomials", "", list(n, &contour, Naming::Elements))
        })?;
        self.classical_case(&basis, settled(""))?;
        let attempts = self.attempts(&corners);
        let least = attempts
            .iter()
            .position(|attempt| attempt.missing.is_empty());
        self.guarantees(least, settled("The guarantees"))?;

        let leads: Vec<String> = contour
            .iter()
            .map(|g| self.notation.monomial(g.leading_monomial()).text())
            .collect();
        let rendered = (RenderedStep {
            is_last: true,
            heading: RenderedStep::answer().heading,
            ..settled("")
        }
        .with_json("rows", own.sides[0]))
        .with_json("columns", own.sides[1])
        .with_json("rank", own.rank)
        .with_json("contour", self.notation.texts(&contour))
        .with_json("contour_leads", leads)
        .with_json("is_groebner", own.missing.is_empty())
        .with_json("least_degree", least);
        Ok(self.record_scene(rendered, &|n| {
            let (title, lead) = match &own.missing[..] {
                [] => (
                    "the contour is a Gröbner basis",
                    prose!(
                        "Its leading monomials are all the corners of the input ideal’s staircase."
                    ),
                ),
                [only] => (
                    "the contour is not yet a Gröbner basis",
                    prose!(
                        "The input ideal has the corner {}, and no row leads with it.",
                        n.monomial(only)
                    ),
                ),
                all => (
                    "the contour is not yet a Gröbner basis",
                    prose!(
                        "The input ideal has the corners {}, and no row leads with any of them.",
                        monomials(n, all, 6)
                    ),
                ),
            };
            Scene::new(format!("At degree {degree}, {title}"), lead)
                .part("The contour", "", list(n, &contour, Naming::Elements))
                .part("Degree by degree", "", self.by_degree(n, &attempts, least))
        })?)
    }

    fn matrix(&self, degree: u32, meter: &Meter) -> Result<Matrix<'a, DynField>, Stop> {
        let rows = count_up_to(&degree.into(), self.ring.variables()) * self.setup.generators.len();
        let check = |rows: &BigUint, columns| {
            let Some(excess) = excess(rows, columns) else {
                return Ok(());
            };
            let refusal = InputError::of(
                Key::Degree,
                format!(
                    "At degree {}, the matrix {excess}",
                    grouped(degree as usize)
                ),
            );
            Err(if degree > 1 {
                refusal.with_fix(Fix::new("Use degree 1", Key::Degree, "1"))
            } else {
                refusal
            })
        };
        check(&rows, None)?;
        let matrix = Matrix::up_to(self.ring, &self.setup.generators, degree, meter)?;
        check(&rows, Some(matrix.columns.len()))?;
        Ok(matrix)
    }

    fn rows(&self, matrix: &Matrix<DynField>) -> StepResult {
        let (generators, degree) = (
            &self.setup.generators,
            self.legacy_options::<Options>().degree,
        );
        let stride = if generators.len() > MOST_BATCHES {
            generators.len()
        } else {
            1
        };
        for first in (0..generators.len().max(1)).step_by(stride) {
            let is_new = |row: usize| stride == 1 && matrix.rows[row].origin.element == first;
            self.record_scene(with_pivots(if first == 0 { "Build the rows" } else { "" }, Vec::new(), None), &|n| {
                let mut grid = Grid::of(n, matrix, Naming::Inputs, &|row| is_new(row) && first > 0);
                grid.rows.truncate(matrix.rows.partition_point(|row| row.origin.element < first + stride));
                let which = match generators.get(first).filter(|_| stride == 1) {
                    Some(f) => document::math!("{} = {}", Naming::Inputs.name(n, first), n.polynomial(f)).into(),
                    None => prose!("each generator"),
                };
                let how = match degree {
                    0 => prose!("Write the coefficients of {} as a row.", which),
                    _ => prose!(
                        "Multiply {} by every monomial of degree at most {}, and write the coefficients as rows.",
                        which,
                        degree.to_string()
                    ),
                };
                let name = if generators.iter().all(|f| f.degree() <= 1) {
                    " The input is linear, so at degree 0 this is its coefficient matrix."
                } else {
                    ""
                };
                let lead = prose!("{} The columns are the monomials, largest first.{}", how, name);
                let title = if stride == 1 && !generators.is_empty() {
                    prose!("The rows of {}", Naming::Inputs.name(n, first))
                } else {
                    prose!("The rows")
                };
                Scene::new(title, lead).part("The Macaulay matrix", grid.size(), vec![grid.block(n)])
            })?;
        }
        Ok(())
    }

    fn pivots(&self, matrix: &mut Matrix<DynField>) -> StepResult {
        let stride = matrix
            .rows
            .len()
            .min(matrix.columns.len())
            .div_ceil(MOST_STEPS);
        loop {
            let before = matrix.rank;
            let done = (0..stride)
                .map_while(|_| matrix.pivot(self.meter).transpose())
                .collect::<Result<Vec<_>, Interrupt>>()?;
            let Some(last) = matrix.pivots().pop().filter(|_| !done.is_empty()) else {
                return Ok(());
            };
            let rendered = with_pivots(
                if before == 0 { "Find the pivots" } else { "" },
                matrix.pivots(),
                Some((last.clone(), "latest pivot".into())),
            );
            self.record_scene(rendered, &|n| {
                let (title, lead) = match &done[..] {
                    [only] => (prose!("Pivot {}: {}", matrix.rank.to_string(), n.monomial(&last)), pivot_in_words(n, only, &last)),
                    _ => (
                        format!("Pivots {} to {}", before + 1, matrix.rank).into(),
                        prose!("Each time, take a row that starts furthest left and clear the rest of that column. The last is {}.", n.monomial(&last)),
                    ),
                };
                let grid = Grid::of(n, matrix, Naming::Inputs, &|row| (before..matrix.rank).contains(&row));
                Scene::new(title, lead).part("The matrix", "Each row keeps the name that it began with.", vec![grid.block(n)])
            })?;
        }
    }

    /// From degree 0 to the first that suffices, as far as that comes quickly.
    fn attempts(&self, corners: &[Monomial]) -> Vec<Attempt> {
        let mut attempts = Vec::new();
        self.optional(|meter| {
            for degree in 0..=HIGHEST_TRIED {
                let Ok(mut matrix) = meter.with_scratch_memory(|| self.matrix(degree, meter))
                else {
                    break;
                };
                while matrix.pivot(meter)?.is_some() {}
                attempts.push(Attempt::of(&matrix, corners));
                if attempts[degree as usize].missing.is_empty() {
                    break;
                }
            }
            Ok(())
        });
        attempts
    }

    fn by_degree(&self, n: &Notation, attempts: &[Attempt], least: Option<usize>) -> Vec<Block> {
        let row = |(degree, attempt): (usize, &Attempt)| {
            let missing = if attempt.missing.is_empty() {
                "none".into()
            } else {
                monomials(n, &attempt.missing, 4).into()
            };
            let offer = crate::narration::offer("Show", &self.setup.tool, self.setup)
                .with(Key::Degree, degree.to_string())
                .with(Key::Step, "end");
            let is_marked = degree == self.legacy_options::<Options>().degree as usize;
            let cells = [
                Formula::integer(degree as u64).into(),
                size(attempt.sides).into(),
                grouped(attempt.rank).into(),
                missing,
            ];
            TableRow {
                is_marked,
                offer: (!is_marked).then_some(offer),
                ..TableRow::of(cells)
            }
        };
        let verdict = match least {
            Some(least) => Block::callout(format!("The least degree that suffices is {least}.")),
            None => Block::text(format!(
                "No degree below {} suffices. The search stopped there.",
                attempts.len()
            )),
        };
        vec![
            Block::table(
                &["Degree", "Size", "Rank", "Missing corners"],
                attempts.iter().enumerate().map(row),
            ),
            verdict,
        ]
    }
}

fn pivot_in_words(
    n: &Notation,
    Pivot {
        coefficient,
        cleared,
        vanished,
    }: &Pivot<Number>,
    column: &Monomial,
) -> Sentence {
    let mut said = prose!(
        "Of the rows without a pivot, the shaded one starts furthest left, at {}.",
        n.monomial(column)
    );
    if !coefficient.is_one() {
        said.append(prose!(" It is divided by {}.", n.number(coefficient)));
    }
    said.append(match cleared {
        0 => prose!(" The rest of its column is zero already."),
        _ => prose!(
            " Its multiples clear that column in {}.",
            counted(*cleared, "other row")
        ),
    });
    said.append(match vanished {
        0 => Sentence::default(),
        1 => prose!(" One row becomes zero."),
        _ => prose!(" Now {} more rows are zero.", grouped(*vanished)),
    });
    said
}
