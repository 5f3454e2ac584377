//! The picture of a step, unless its tool draws another.

use document::figure::{Figure, Lattice, LatticePoint, Plot, View};
use document::{Detail, Formula, Name, Notation, Sentence, prose, sentence};

use super::lattice::lattice_of;
use crate::narration::LeadIdeal;
use crate::trace::{Picture, TraceCursor};

pub fn usual_figure(cursor: &TraceCursor, view: &View) -> Figure {
    match cursor.picture() {
        Some(Picture::Growth(growth)) => {
            let caption =
                sentence!("The bars are the Hilbert function, and the line is its polynomial.");
            Figure::of_growth(growth).about("The Hilbert function", caption)
        }
        Some(Picture::Plot(plot)) => plot_figure(plot, view, false),
        Some(Picture::Solutions(plot)) => plot_figure(plot, view, true),
        _ => staircase(cursor, view),
    }
}

fn plot_figure(plot: &Plot, view: &View, has_solutions: bool) -> Figure {
    let caption = plot_caption(plot, view, has_solutions);
    Figure::of_plot(plot, view)
        .described(caption.text())
        .about("The real picture", caption)
}

fn staircase(cursor: &TraceCursor, view: &View) -> Figure {
    let notation = cursor.setup().notation(Detail::PAGE);
    let subject = lattice_of(cursor, view);
    let mut figure = Figure::of_lattice(&subject, &notation, view);
    if let Some(slice) = figure.slice_in_words(&notation) {
        figure.slice_note = sentence!("Slice: {slice}", slice).text();
    }
    figure.described(describe(cursor, &subject, &notation).text())
}

fn plot_caption(plot: &Plot, view: &View, has_solutions: bool) -> Sentence {
    let shapes = if plot.names.len() == 2 {
        "curve"
    } else {
        "surface"
    };
    let mut caption = match plot.layers_in(view) {
        [only] => prose!(
            "The {} is where {} vanishes.",
            shapes,
            Formula::from(Name::new(&only.name).clone())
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
        (_, 0) if has_solutions => prose!(" Only real points can be seen."),
        (_, 0) => Sentence::default(),
        (_, 1) => prose!(" The dot is the real solution."),
        (_, count) => prose!(" The dots are the {} real solutions.", count.to_string()),
    });
    caption
}

fn describe(cursor: &TraceCursor, subject: &Lattice, notation: &Notation) -> Sentence {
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
    words.append(prose!(". {}", ideal.describe_outside(notation)));
    let (name, [diamond, full, open]) = (
        |spot: LatticePoint| notation.monomial(&slice.monomial(spot)),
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
