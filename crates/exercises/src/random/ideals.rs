//! Random ideals whose run of Buchberger's algorithm is short.

use algebra::buchberger::{Buchberger, Criteria, Pair, PairStep, Skip, Strategy};
use algebra::{Polynomial, reduced_basis};

use super::generator::{Generator, RationalPolynomial, all_differ, is_small};

const MOST_DIVISIONS: usize = 7;
/// In one division.
pub const MOST_SUBTRACTIONS: usize = 3;

/// A run with the coprime criterion, as a student would do it.
#[derive(Default)]
pub struct HandRun {
    pub basis: Vec<RationalPolynomial>,
    pub pairs: Vec<TakenPair>,
    /// How many elements were added.
    pub added: usize,
    pub divisions: usize,
    /// Whether some S-polynomial had to be divided before its remainder was added.
    has_divided_before_adding: bool,
}

pub struct TakenPair {
    pub pair: Pair,
    /// How many elements there were when it was taken.
    pub basis_size: usize,
}

impl HandRun {
    /// `None` if it gets long, or needs more than so many elements.
    pub fn of(
        generator: &Generator,
        ideal: &[RationalPolynomial],
        most_elements: usize,
    ) -> Option<Self> {
        let mut buchberger = Buchberger::new(
            &generator.ring,
            ideal.to_vec(),
            Strategy::First,
            Criteria::Coprime,
            &generator.meter,
        )
        .ok()?;
        let mut run = Self {
            basis: ideal.to_vec(),
            ..Self::default()
        };
        while let Some(step) = buchberger.step().ok()? {
            let (PairStep::Skipped { pair, .. } | PairStep::Reduced { pair, .. }) = step;
            let basis_size = run.basis.len();
            run.pairs.push(TakenPair { pair, basis_size });
            match step {
                PairStep::Skipped { reason, .. } => {
                    if matches!(reason, Skip::Unneeded { .. }) {
                        return None;
                    }
                }
                PairStep::Reduced {
                    s, division, added, ..
                } => {
                    run.divisions += 1;
                    if let Some(element) = added {
                        run.basis.push(element);
                        run.added += 1;
                        run.has_divided_before_adding |= !division.subtractions.is_empty();
                    }
                    let is_easy = division.subtractions.len() <= MOST_SUBTRACTIONS
                        && is_small(&s.value)
                        && is_small(&division.remainder);
                    if !is_easy || !run.is_short(most_elements) {
                        return None;
                    }
                }
            }
        }
        Some(run)
    }

    fn is_short(&self, most_elements: usize) -> bool {
        self.divisions <= MOST_DIVISIONS
            && self.basis.len() <= most_elements
            && self.basis.iter().all(is_small)
    }
}

/// Monic polynomials of degree at most 3 with so many terms each, and no leading monomial a
/// multiple of another.
pub fn draw_generators(
    generator: &mut Generator,
    term_counts: &[usize],
) -> Option<Vec<RationalPolynomial>> {
    let mut list = Vec::new();
    for &count in term_counts {
        list.push(generator.polynomial_led_by(1, count, 3, 2));
    }
    let leads = Polynomial::leading_monomials(&list);
    if !all_differ(&leads, |a, b| a.divides(b) || b.divides(a)) {
        return None;
    }
    Some(list)
}

/// `None` unless it is short, with small numbers, and not all monomials.
pub fn small_reduced_basis(
    generator: &Generator,
    list: &[RationalPolynomial],
) -> Option<Vec<RationalPolynomial>> {
    let basis = reduced_basis(&generator.ring, list, &generator.meter).ok()?;
    if !basis.iter().all(is_small) || basis.iter().all(|g| g.terms().len() <= 1) {
        return None;
    }
    Some(basis)
}

/// The reduced basis of some small ideal, if it has so many elements.
pub fn draw_reduced_basis(
    generator: &mut Generator,
    size: usize,
) -> Option<Vec<RationalPolynomial>> {
    let ideal = draw_generators(generator, &[2, 2])?;
    let run = HandRun::of(generator, &ideal, 5)?;
    let basis = small_reduced_basis(generator, &run.basis)?;
    if basis.len() != size {
        return None;
    }
    Some(basis)
}

/// Generators that are no Gröbner basis, and what comes of them.
pub struct IncompleteBasis {
    pub generators: Vec<RationalPolynomial>,
    /// The list at the end of Buchberger's algorithm.
    pub completed: Vec<RationalPolynomial>,
    pub reduced: Vec<RationalPolynomial>,
}

/// The higher the level, the more there is to add.
pub fn draw_incomplete_basis(generator: &mut Generator) -> Option<IncompleteBasis> {
    let term_counts = generator.by_level([[2, 2], [2, 2], [3, 2]]);
    let generators = draw_generators(generator, &term_counts)?;
    let run = HandRun::of(generator, &generators, generator.by_level([3, 4, 5]))?;
    let suits_level = match generator.level {
        1 => run.added == 1 && run.basis.iter().all(is_very_simple),
        2 => run.added == 2,
        _ => run.added >= 2 && run.has_divided_before_adding,
    };
    if !suits_level {
        return None;
    }
    let reduced = small_reduced_basis(generator, &run.basis)?;
    if reduced.len() < 2 {
        return None;
    }
    Some(IncompleteBasis {
        generators,
        completed: run.basis,
        reduced,
    })
}

/// Whether it has a low degree and no fractions.
fn is_very_simple(f: &RationalPolynomial) -> bool {
    f.degree() <= 4 && f.terms().iter().all(|term| term.coefficient.is_integer())
}
