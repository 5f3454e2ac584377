//! The picture of a step.

mod arm;
mod ascent;
mod board;
mod chart;
mod dial;
mod subject;

pub use arm::Arm;
pub use ascent::ascent;
pub use board::Board;
pub use dial::{angle_at, dial, weight_towards};

use document::figure::{Figure, Plot, Spot, Subject, Turn, View};
use document::{Detail, Name, Notation, Sentence, prose};

use crate::problem::settings::order_name;
use crate::problem::{Key, Problem, Tool};
use crate::scene::LeadIdeal;
use crate::trace::{Event, Picture, TraceCursor};

pub fn view_of(problem: &Problem, variables: &[String]) -> View {
    let list = |key: Key| problem.get(key).split(',').map(str::trim);
    let axes: Option<Vec<usize>> = list(Key::Axes)
        .map(|name| variables.iter().position(|known| known == name))
        .collect();
    let is_usable = |axes: &Vec<usize>| {
        (2..=3).contains(&axes.len()) && (1..axes.len()).all(|k| !axes[..k].contains(&axes[k]))
    };
    let slice: Option<Vec<u32>> = list(Key::Slice)
        .map(|exponent| exponent.parse().ok())
        .collect();
    let angles: Option<Vec<i32>> = list(Key::Turn).map(|angle| angle.parse().ok()).collect();
    let numbers = |key: Key| {
        let read = list(key).map(|number| {
            number
                .parse()
                .ok()
                .filter(|number: &f64| number.abs() <= 1e12)
        });
        read.collect::<Option<Vec<f64>>>().unwrap_or_default()
    };
    View {
        sweep: problem
            .get(Key::Sweep)
            .trim()
            .parse()
            .map_or(2, |degree: u32| degree.min(View::LONGEST_SWEEP)),
        window: numbers(Key::Window),
        shows_basis: problem.get(Key::Curves).trim() == "basis",
        at: numbers(Key::At).first().copied().unwrap_or(0.5),
        target: numbers(Key::Target),
        is_shaded: false,
        axes: axes
            .filter(is_usable)
            .unwrap_or_else(|| (0..variables.len().min(3)).collect()),
        slice: slice.filter(|slice| slice.len() == variables.len()),
        turn: match angles.as_deref() {
            Some(&[around, above]) => Turn {
                around: 0,
                above: 0,
            }
            .by(around, above),
            _ => Turn::default(),
        },
    }
}

pub fn figure_of(cursor: &TraceCursor, view: &View) -> Figure {
    let (setup, notation) = (cursor.setup(), cursor.setup().notation(Detail::PAGE));
    let draw = |subject: &Subject| Figure::of_lattice(subject, &notation, view);
    let (figure, heading, caption) = match (setup.tool, cursor.event()) {
        (_, Event::Result(conclusion)) if setup.is_arm => {
            let (figure, caption) = Arm::of(view).draw(&cursor.trace, conclusion, &notation);
            (figure, "The arm", caption)
        }
        _ if let Some(Picture::Growth(growth)) = cursor.picture() => (
            Figure::of_growth(growth),
            "The Hilbert function",
            prose!("The bars are the Hilbert function, and the line is its polynomial."),
        ),
        _ if let Some(plot) = cursor.plot() => {
            let caption = plot_caption(plot, view, setup.tool);
            (
                Figure::of_plot(plot, view).described(caption.text()),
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
                draw(&ascent::subject(cursor, view)).described(caption.text()),
                "The lattice of monomials",
                caption,
            )
        }
        _ => {
            let subject = subject::subject_of(cursor, view);
            let figure = draw(&subject);
            let slice_note = figure
                .slice_in_words(&notation)
                .map(|slice| format!("Slice: {}", slice.text()))
                .unwrap_or_default();
            let mut figure = figure.described(describe(cursor, &subject, &notation).text());
            figure.slice_note = slice_note;
            return figure;
        }
    };
    let mut figure = figure;
    figure.topic = Some((heading, caption.worded(setup.course.swaps_words)));
    figure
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
            document::Formula::from(Name::new(&only.name).clone())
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
