//! The staircase as plain shapes, which the page and the exports each paint in their own way.

mod arm;
mod ascent;
mod board;
mod chart;
mod contour;
mod curves;
mod dial;
mod flat;
mod growth;
mod marks;
mod plot;
mod shape;
mod solid;
mod stack;
mod subject;
mod surfaces;
mod view;

use algebra::Monomial;
pub use arm::Arm;
pub use ascent::ascent;
pub use board::Board;
pub use dial::{angle_at, dial, weight_towards};
pub use growth::Growth;
pub use plot::{Layer, Path, Plot, Real, Window};
pub use shape::{Anchor, Label, Outline, Paint, Point, Script, Shape};
use subject::Subject;
pub use surfaces::BALL;
use view::{Slice, Spot};
pub use view::{Turn, View};

use crate::notation::{Detail, Name, Notation};
use crate::problem::Tool;
use crate::problem::settings::order_name;
use crate::prose;
use crate::scene::{LeadIdeal, Sentence};
use crate::trace::{Event, Picture, TraceCursor};

pub const WIDTH: f64 = 360.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    pub height: f64,
    /// From back to front. There are none if the staircase is too intricate to draw.
    pub shapes: Vec<Shape>,
    /// What the figure shows, for those who cannot see it.
    pub description: String,
    /// A heading and a caption, if it is not a staircase.
    pub topic: Option<(&'static str, Sentence)>,
    /// For a picture that travels alone: which monomials it shows, unless all.
    pub slice_note: String,
    slice: Slice,
    picker: Picker,
}

/// Finds the lattice point under the pointer.
#[derive(Clone, Debug, PartialEq)]
enum Picker {
    Plane(flat::Plane),
    Sides(solid::Camera, Vec<(Vec<Point>, Spot)>),
    Nothing,
}

impl Figure {
    pub fn of(cursor: &TraceCursor, view: &View) -> Self {
        let (setup, notation) = (cursor.setup(), cursor.setup().notation(Detail::PAGE));
        let draw = |subject: &Subject| Self::draw(subject, &notation, view);
        let (figure, heading, caption) = match (setup.tool, cursor.event()) {
            (_, Event::Result(conclusion)) if setup.is_arm => {
                let (figure, caption) = view.arm.draw(&cursor.trace, conclusion, &notation);
                (figure, "The arm", caption)
            }
            _ if let Some(Picture::Growth(growth)) = cursor.picture() => (
                growth::draw(growth),
                "The Hilbert function",
                prose!("The bars are the Hilbert function, and the line is its polynomial."),
            ),
            _ if let Some(plot) = cursor.plot() => {
                let draw = if plot.names.len() == 2 {
                    curves::draw
                } else {
                    surfaces::draw
                };
                let caption = plot_caption(plot, view, setup.tool);
                (
                    Self {
                        description: caption.text(),
                        ..draw(plot, view)
                    },
                    "The real picture",
                    caption,
                )
            }
            (Tool::Compare, _) => (
                chart::chart(&cursor.trials()),
                "Pairs reduced",
                prose!(
                    "The dark part of a bar added elements. The pale part reduced to zero, and was wasted."
                ),
            ),
            (_, Event::Fan) => (
                dial(&cursor.trace.cones(), None, &notation),
                "The Gröbner fan",
                prose!("Each sector is a cone of weights. Its walls are computed exactly."),
            ),
            (Tool::Orders, event) => {
                let caption = match event {
                    Event::Path => prose!(
                        "Each arrow leads to the next larger of these monomials in {}.",
                        order_name(&setup.order)
                    ),
                    _ => prose!(
                        "The squares are the monomials in question, and the diamond marks the largest in {}.",
                        order_name(&setup.order)
                    ),
                };
                (
                    Self {
                        description: caption.text(),
                        ..draw(&ascent::subject(cursor, view))
                    },
                    "The lattice of monomials",
                    caption,
                )
            }
            _ => {
                let subject = Subject::of(cursor, view);
                let figure = draw(&subject);
                let slice_note = figure
                    .slice_in_words(&notation)
                    .map(|slice| format!("Slice: {}", slice.text()))
                    .unwrap_or_default();
                return Self {
                    description: describe(cursor, &subject, &notation).text(),
                    slice_note,
                    ..figure
                };
            }
        };
        Self {
            topic: Some((heading, caption.worded(setup.course.swaps_words))),
            ..figure
        }
    }

    fn draw(subject: &Subject, notation: &Notation, view: &View) -> Self {
        match view.axes.len() {
            3 => solid::draw(subject, notation, view.turn),
            _ => flat::draw(subject, notation),
        }
    }

    fn new(height: f64, subject: &Subject, picker: Picker) -> Self {
        Self {
            slice: subject.slice.clone(),
            picker,
            ..Self::plain(height)
        }
    }

    /// With no lattice in it.
    fn plain(height: f64) -> Self {
        Self {
            height,
            shapes: Vec::new(),
            description: String::new(),
            topic: None,
            slice_note: String::new(),
            slice: Slice::through(&[], &[]),
            picker: Picker::Nothing,
        }
    }

    fn add(&mut self, shape: Shape) {
        self.shapes.push(shape);
    }

    pub fn uses(&self, paint: Paint) -> bool {
        self.shapes.iter().any(|shape| shape.paint == paint)
    }

    /// The monomial whose multiples by the variables of the axes make up the picture.
    pub fn base(&self) -> &Monomial {
        &self.slice.base
    }

    pub fn axes(&self) -> &[usize] {
        &self.slice.axes
    }

    /// Which monomials are drawn, unless all are.
    pub fn slice_in_words(&self, notation: &Notation) -> Option<Sentence> {
        let axes = Sentence::listing(self.axes().iter().map(|&axis| notation.variable(axis)));
        (1..notation.names().len())
            .contains(&self.axes().len())
            .then(|| match self.base().is_one() {
                true => prose!("monomials in {} alone", axes),
                false => prose!(
                    "{} times monomials in {}",
                    notation.monomial(self.base()),
                    axes
                ),
            })
    }

    pub fn monomial_at(&self, at: Point) -> Option<Monomial> {
        let spot = match &self.picker {
            Picker::Plane(plane) => plane.spot_at(at),
            Picker::Sides(_, sides) => sides
                .iter()
                .rev()
                .find(|(side, _)| solid::encloses(side, at))
                .map(|(_, spot)| *spot),
            Picker::Nothing => None,
        };
        spot.map(|spot| self.slice.monomial(spot))
    }

    /// What marks a monomial: a ring at its point, or in space the sides of its cube if they show.
    pub fn highlight(&self, monomial: &Monomial) -> Vec<Outline> {
        let ring = |at: Point| vec![Outline::Dots(vec![at], 11.0)];
        match (&self.picker, self.slice.spot(monomial)) {
            (Picker::Plane(plane), Some(spot)) => ring(plane.locate(spot)),
            (Picker::Sides(camera, sides), Some(spot)) => {
                let own: Vec<Outline> = sides
                    .iter()
                    .filter(|(_, own)| *own == spot)
                    .map(|(side, _)| Outline::Polygon(side.clone()))
                    .collect();
                if own.is_empty() {
                    ring(camera.project(spot.map(f64::from)))
                } else {
                    own
                }
            }
            _ => Vec::new(),
        }
    }
}

fn plot_caption(plot: &Plot, view: &View, tool: Tool) -> Sentence {
    let shapes = if plot.names.len() == 2 {
        "curve"
    } else {
        "surface"
    };
    let mut caption = match plot.layers_in(view) {
        [only] => prose!(
            "The {} is where {} vanishes.",
            shapes,
            Name::new(&only.name).math
        ),
        _ if view.shows_basis && plot.other.is_some() => {
            prose!(
                "The basis has other {}s, with the same points in common.",
                shapes
            )
        }
        _ => prose!("Each {} is where one polynomial vanishes.", shapes),
    };
    caption.append(match (&plot.path, plot.points.len()) {
        (Some(path), _) => prose!(
            " The dashed line is what the map reaches for real {}.",
            path.name
        ),
        (_, 0) if tool == Tool::Solve => prose!(" Only real points can be seen."),
        (_, 0) => Sentence::default(),
        (_, 1) => prose!(" The dot is the real solution."),
        (_, count) => prose!(" The dots are the {} real solutions.", count.to_string()),
    });
    caption
}

fn describe(cursor: &TraceCursor, subject: &Subject, notation: &Notation) -> Sentence {
    let (ideal, slice) = (LeadIdeal::of(cursor), &subject.slice);
    let axes = Sentence::listing(slice.axes.iter().map(|&axis| notation.variable(axis)));
    let mut words = prose!(
        "The staircase of the ideal {} in {}",
        ideal.generators(notation),
        axes
    );
    if slice.axes.len() < notation.names().len() {
        words.append(prose!(
            ", sliced through {}",
            notation.monomial(&slice.base)
        ));
    }
    words.append(prose!(". {}", ideal.census(notation)));
    let (name, [diamond, full, open]) = (
        |spot: Spot| notation.monomial(&slice.monomial(spot)),
        cursor.marks(),
    );
    for (spot, what) in [
        (subject.lcm, &*format!("The {diamond} is")),
        (subject.new.map(|new| new.at), "The new corner is"),
        (subject.cancelled, "The cancelled term was"),
    ] {
        words.append(
            spot.map(|spot| prose!(" {} at {}.", what, name(spot)))
                .unwrap_or_default(),
        );
    }
    for (is_divisible, what) in [(true, full), (false, open)] {
        let terms = Sentence::listing(
            subject
                .terms
                .iter()
                .filter(|term| term.is_divisible == is_divisible)
                .map(|term| name(term.at)),
        );
        if !terms.is_empty() {
            words.append(prose!(" Marked “{}”: {}.", what, terms));
        }
    }
    words
}
