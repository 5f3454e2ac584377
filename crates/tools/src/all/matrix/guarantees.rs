//! The degree bounds that hold for every input of a given shape, and the matrices that they ask for.

use algebra::buchberger::{Buchberger, Criteria, PairStep, Strategy};
use algebra::macaulay::count_up_to;
use document::{
    Block, DisplayPolynomial, Formula, Scene, Sentence, TableRow, counted, formula, math, prose,
};
use num_bigint::BigUint;
use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::context::DynContext;
use crate::shared::rendering::StepResult;
use crate::trace::RenderedStep;

/// From so many digits on, only the size of a number is given.
const LONGEST: f64 = 9.0;

#[derive(Clone)]
enum Size {
    Exact(BigRational),
    /// Its logarithm to base 10.
    Huge(f64),
}

impl Size {
    fn of(number: impl Into<num_bigint::BigInt>) -> Self {
        Self::Exact(BigRational::from_integer(number.into()))
    }

    fn log(&self) -> f64 {
        match self {
            Self::Exact(number) => number.to_f64().unwrap_or(f64::MAX).log10(),
            Self::Huge(log) => *log,
        }
    }

    fn times(&self, other: &Self) -> Self {
        match (self, other, self.log() + other.log()) {
            (Self::Exact(a), Self::Exact(b), log) if log < 2.0 * LONGEST => Self::Exact(a * b),
            (.., log) => Self::Huge(log),
        }
    }

    fn plus(&self, other: &Self) -> Self {
        let (low, high) = (self.log().min(other.log()), self.log().max(other.log()));
        if let (Self::Exact(a), Self::Exact(b)) = (self, other) {
            Self::Exact(a + b)
        } else {
            Self::Huge(high + (1.0 + 10f64.powf(low - high)).log10())
        }
    }

    /// Itself, its square, its fourth power, and so on.
    fn squares(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |power| Some(power.times(power)))
    }

    fn rounded_up(&self) -> Option<BigUint> {
        if let Self::Exact(number) = self {
            number.ceil().to_integer().to_biguint()
        } else {
            None
        }
    }

    /// The number of monomials of at most this degree.
    fn monomials(&self, variables: usize) -> Self {
        match self
            .rounded_up()
            .filter(|degree| (degree.bits() as usize + 8) * variables < 900)
        {
            Some(degree) => Self::of(count_up_to(&degree, variables)),
            None => Self::Huge(
                (1..=variables)
                    .map(|k| self.plus(&Self::of(k)).log() - (k as f64).log10())
                    .sum(),
            ),
        }
    }

    fn math(&self) -> Formula {
        let (log, ten) = (self.log(), math!("10"));
        match self.rounded_up() {
            Some(whole) if log < LONGEST => Formula::Number(whole.to_string()),
            _ if log < 1e6 => {
                let scientific = format!("{:.1e}", 10f64.powf(log.fract()));
                let (digits, carry) = scientific.split_once('e').unwrap_or_default();
                math!(
                    "{}·{}",
                    Formula::Number(digits.into()),
                    ten.power(Formula::integer(log as u64 + u64::from(carry == "1")))
                )
            }
            _ => ten.power(Self::Huge(log.log10()).math()),
        }
    }
}

impl DynContext<'_> {
    pub(super) fn guarantees(&self, least: Option<usize>, rendered: RenderedStep) -> StepResult {
        let (generators, variables) = (&self.setup.generators, self.ring.variables());
        let Some(degree) = generators
            .iter()
            .map(DisplayPolynomial::degree)
            .max()
            .filter(|&degree| degree > 0)
        else {
            return Ok(());
        };
        let (d, r) = (Size::of(degree), Size::of(generators.len()));
        let base = d
            .times(&d)
            .times(&Size::Exact(BigRational::new(1.into(), 2.into())))
            .plus(&d);
        let dube = base
            .squares()
            .nth(variables - 1)
            .map_or(Size::of(0), |power| power.times(&Size::of(2)));
        let hermann = r
            .times(&d)
            .squares()
            .take(variables)
            .fold(Size::of(0), |sum, power| sum.plus(&power));
        let highest_lcm = self.optional(|meter| {
            let mut run = Buchberger::new(
                self.ring,
                generators.clone(),
                Strategy::Normal,
                Criteria::GebauerMoeller,
                meter,
            )?;
            let mut highest = None;
            while let Some(step) = run.step()? {
                if let PairStep::Reduced { pair, s, .. } = step {
                    let halves = [(s.left, pair.i), (s.right, pair.j)];
                    highest = highest.max(
                        halves
                            .iter()
                            .map(|(factor, g)| factor.monomial.degree() + run.basis()[*g].degree())
                            .max(),
                    );
                }
            }
            Ok(highest)
        });
        self.record_scene(rendered, &|n| {
            let row = |(name, promise, bound): (Sentence, &str, &Size)| {
                let sides = math!("{} × {}", r.times(&bound.monomials(variables)).math(), bound.plus(&d).monomials(variables).math());
                TableRow::of([name, bound.math().into(), sides.into(), promise.into()])
            };
            let rows = [
                (prose!("Dubé’s {}", math!("D")), "No element of the reduced basis has a higher degree.", &dube),
                (prose!("Hermann’s {}", math!("H")), "These multipliers decide whether 1 is in the ideal.", &hermann),
                (prose!("Wiesinger-Widi’s {}", math!("D + H")), "These multipliers always give a Gröbner basis.", &dube.plus(&hermann)),
            ];
            let two_to = |exponent: Formula| math!("2").power(exponent);
            let hermann_term = |place: usize| match place {
                0 => math!("rd"),
                1..=3 => math!("(rd)").power(Formula::integer(1 << place)),
                _ => math!("(rd)").power(two_to(Formula::integer(place as u64))),
            };
            let formulas = [
                math!("D = 2{}", math!("({}/2 + d)", math!("d").power(math!("2"))).power(two_to(math!("n − 1")))),
                math!("H = {}", Formula::join(n.abridged(variables, 5, hermann_term), &formula!(" + "))),
            ];
            let shape = math!("n = {}; r = {}; d = {}", Formula::integer(variables as u64), Formula::integer(generators.len() as u64), Formula::integer(degree));
            let lead = prose!(
                "Some degree always suffices. These bounds know only the shape of the input: {} and {} of degree at most {}.",
                counted(variables, "variable"),
                counted(generators.len(), "polynomial"),
                degree.to_string()
            );
            let scene = Scene::new("What is guaranteed", lead)
                .part("The formulas", prose!("Here {}.", shape), formulas.map(Block::Formula).into())
                .part("The bounds", "Rounded up. Large numbers are approximate.", vec![Block::table(&["Bound", "Degree", "Matrix", "Promise"], rows.into_iter().map(row))]);
            let facts = [
                least.map(|least| format!("Multipliers of degree {least} suffice.")),
                highest_lcm.flatten().map(|degree| format!("In Buchberger’s algorithm with criteria, no S-polynomial passes degree {degree}.")),
            ];
            let facts: Vec<String> = facts.into_iter().flatten().collect();
            if facts.is_empty() { scene } else { scene.part("What this input needs", "", vec![Block::callout(facts.join(" "))]) }
        })
    }
}
