//! The robot arm, from the side and from above. Its poses are the real solutions of the basis on show.

use std::rc::Rc;

use algebra::Order;
use algebra::factor::Exact;
use document::figure::{Anchor, Figure, Outline, Paint, Point, Shape, View, point};
use document::{Detail, Label, ListedPolynomial, Name, Notation, Number, Sentence, math, prose};
use num_traits::ToPrimitive;
use problem::{ARM_PARAMETERS, ARM_PICTURE, ARM_VARIABLES};

use crate::trace::{Conclusion, Event, Trace, TraceCursor};

/// Each view's centre, and the radius of the arm's reach in it.
const SIDE: (Point, f64) = (point(112.0, 150.0), 92.0);
const TOP: (Point, f64) = (point(296.0, 150.0), 52.0);
const HEIGHT: f64 = 280.0;

/// The values of the parameters: the two lengths, then the point to reach.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Arm(pub [f64; 5]);

impl Default for Arm {
    fn default() -> Self {
        Self([3.0, 2.0, 2.0, 2.5, 2.0])
    }
}

impl Arm {
    pub fn of(view: &document::figure::View) -> Self {
        view.target[..].try_into().map(Self).unwrap_or_default()
    }

    /// Whether this step is drawn as the arm: the setting `picture` asks for that, and the
    /// reduced basis gives the arm's joints one after another.
    pub fn is_drawn(cursor: &TraceCursor, view: &View) -> bool {
        let setup = cursor.setup();
        let Event::Result(conclusion) = cursor.event() else {
            return false;
        };
        let brings_in = |(variable, g): (usize, &Rc<ListedPolynomial>)| {
            let lead = g.polynomial.leading_monomial();
            lead.degree() == u64::from(lead.exponents()[variable])
                && (1..=2).contains(&lead.degree())
        };
        view.picture == ARM_PICTURE
            && setup.variables == ARM_VARIABLES
            && setup.parameters == ARM_PARAMETERS
            && setup.order == Order::Lex
            && conclusion.basis.len() == ARM_VARIABLES.len()
            && conclusion.basis.iter().enumerate().all(brings_in)
    }

    pub fn setting(self) -> String {
        self.0
            .map(|value| ((value * 100.0).round() / 100.0 + 0.0).to_string())
            .join(",")
    }

    fn reach(self) -> f64 {
        (self.0[0].abs() + self.0[1].abs()).max(0.1)
    }

    /// Whether a point of the figure belongs to the view from above.
    pub fn is_in_top_view(at: Point) -> bool {
        at.x > 232.0
    }

    /// With the target dragged to a point of one view.
    #[must_use]
    pub fn aimed(self, at: Point, from_above: bool) -> Self {
        let ([first, second, x, y, z], (centre, radius)) =
            (self.0, if from_above { TOP } else { SIDE });
        let [across, up] = [at.x - centre.x, centre.y - at.y]
            .map(|part| (part / radius).clamp(-1.2, 1.2) * self.reach());
        let ((sin, cos), out) = (y.atan2(x).sin_cos(), across.max(0.02 * self.reach()));
        Self(if from_above {
            [first, second, across, up, z]
        } else {
            [first, second, out * cos, out * sin, up]
        })
    }

    fn value(self, f: &Exact) -> f64 {
        f.terms()
            .iter()
            .map(|term| {
                term.coefficient.to_f64().unwrap_or(f64::NAN)
                    * power(&self.0, term.monomial.exponents())
            })
            .sum()
    }

    /// The values of c₃, s₃, c₂, s₂, c₁, s₁. Each element has degree 1 or 2 in the variable that it brings in.
    /// `None` where a denominator vanishes.
    fn solutions(self, conclusion: &Conclusion) -> Option<Vec<[f64; 6]>> {
        let mut partial = vec![[0.0; 6]];
        for (variable, g) in conclusion.basis.iter().enumerate().rev() {
            let mut extended = Vec::new();
            for mut known in partial {
                known[variable] = 1.0;
                let mut sums = [0.0; 3];
                for term in g.polynomial.terms() {
                    let coefficient = match &term.coefficient {
                        Number::Rational(number) => number.to_f64()?,
                        Number::Symbolic(fraction) => {
                            self.value(fraction.parts()[0]) / self.value(fraction.parts()[1])
                        }
                    };
                    *sums.get_mut(term.monomial.exponents()[variable] as usize)? +=
                        coefficient * power(&known, term.monomial.exponents());
                }
                let [c, b, a] = Some(sums).filter(|sums| sums.iter().all(|sum| sum.is_finite()))?;
                let roots = match b * b / 4.0 - c {
                    _ if a == 0.0 => vec![-c],
                    ..-1e-12 => vec![],
                    ..1e-12 => vec![-b / 2.0],
                    square => vec![-b / 2.0 + square.sqrt(), -b / 2.0 - square.sqrt()],
                };
                extended.extend(roots.into_iter().map(|root| {
                    std::array::from_fn(|k| if k == variable { root } else { known[k] })
                }));
            }
            partial = extended;
        }
        Some(partial)
    }

    /// With its caption.
    pub(super) fn draw(
        self,
        trace: &Trace,
        conclusion: &Conclusion,
        notation: &Notation,
    ) -> (Figure, Sentence) {
        let ([first, second, x, y, z], mut figure) = (self.0, Figure::plain(HEIGHT));
        let locate = |(centre, radius): (Point, f64), across: f64, up: f64| {
            centre + point(across, -up) * (radius / self.reach())
        };
        for ((centre, radius), title, names) in [
            (SIDE, "From the side", ["", "z"]),
            (TOP, "From above", ["x", "y"]),
        ] {
            figure.add(Shape::new(
                Paint::Ideal,
                Outline::Dots(vec![centre], radius),
            ));
            let ends = [point(radius + 6.0, 0.0), point(0.0, -radius - 6.0)];
            figure.add(Shape::new(
                Paint::Axis,
                Outline::Lines(ends.map(|end| vec![centre - end, centre + end]).into()),
            ));
            figure.add(Shape::new(
                Paint::Tick,
                Outline::Label(
                    point(centre.x, 12.0),
                    Anchor::Middle,
                    Label::Text(title.into()),
                ),
            ));
            for (name, end) in names
                .into_iter()
                .zip(ends)
                .filter(|(name, _)| !name.is_empty())
            {
                let shift = if end.y == 0.0 {
                    point(-2.0, 10.0)
                } else {
                    point(0.0, -10.0)
                };
                figure.add(Shape::new(
                    Paint::Tick,
                    Outline::Label(
                        centre + end + shift,
                        Anchor::Middle,
                        Label::name(&Name::new(name)),
                    ),
                ));
            }
        }
        figure.add(Shape::new(
            Paint::Sector,
            Outline::Dots(
                vec![SIDE.0],
                SIDE.1 * (first.abs() - second.abs()).abs() / self.reach(),
            ),
        ));
        let (solutions, (sin, cos)) = (self.solutions(conclusion), y.atan2(x).sin_cos());
        // The other half turn the base round and lean over backwards, into the same two shapes.
        let facing = solutions
            .iter()
            .flatten()
            .filter(|[.., c1, s1]| c1 * sin - s1 * cos > 0.0);
        for (pose, &[c3, s3, c2, s2, c1, s1]) in facing.enumerate() {
            let joints = [
                (0.0, 0.0),
                (first * c2, first * s2),
                (first * c2 + second * c3, first * s2 + second * s3),
            ];
            for joints in [
                joints.map(|(out, up)| locate(SIDE, out, up)),
                joints.map(|(out, _)| locate(TOP, -s1 * out, c1 * out)),
            ] {
                let tone = document::figure::tone_without_element(pose);
                figure.add(Shape::new(Paint::Limb, Outline::Lines(vec![joints.into()])).of(tone));
                figure.add(Shape::new(
                    Paint::Standard,
                    Outline::Dots(joints[..2].into(), 3.5),
                ));
            }
        }
        figure.add(Shape::new(
            Paint::Solution,
            Outline::Dots(vec![locate(SIDE, x.hypot(y), z), locate(TOP, x, y)], 6.0),
        ));
        let failing = trace
            .conditions()
            .into_iter()
            .filter(|factor| self.value(factor) == 0.0);
        let failing = Sentence::listing(
            failing.map(|factor| math!("{} = 0", notation.in_parameters(factor))),
        );
        let caption = match solutions.map(|solutions| solutions.len()) {
            None => prose!(
                "The basis says nothing here: it divides by zero, since {}.",
                failing
            ),
            Some(0) => prose!("The target is out of reach: the basis has no real solution."),
            Some(count) => prose!(
                "The basis has {} real solutions. Half of them turn the base round and lean over backwards, into the same {}.",
                count.to_string(),
                if count > 2 { "two shapes" } else { "shape" }
            ),
        };
        figure.description = format!("The arm, aimed at ({x}, {y}, {z}). {}", caption.text());
        (figure, caption)
    }
}

fn power(values: &[f64], exponents: &[u32]) -> f64 {
    values
        .iter()
        .zip(exponents)
        .map(|(value, &exponent)| value.powi(exponent as i32))
        .product()
}

/// The arm, if this step is drawn as that.
pub fn arm_figure(cursor: &TraceCursor, view: &View) -> Option<Figure> {
    if !Arm::is_drawn(cursor, view) {
        return None;
    }
    let notation = cursor.setup().notation(Detail::PAGE);
    let (figure, caption) =
        Arm::of(view).draw(&cursor.trace, cursor.trace.conclusion()?, &notation);
    Some(figure.about("The arm", caption))
}
