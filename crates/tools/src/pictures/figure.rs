//! The picture of a step, unless its tool draws another.

use document::figure::{Figure, Lattice, LatticePoint, Plot, View};
use document::{Detail, Formula, Name, Notation, Sentence, sentence};

use super::lattice::lattice_of;
use super::view::with_useful_axes;
use crate::narration::LeadIdeal;
use crate::trace::{Picture, TraceCursor};

pub fn usual_figure(cursor: &TraceCursor, view: &View) -> Figure {
    match cursor.picture() {
        Some(Picture::Growth(growth)) => {
            let caption =
                sentence!("The bars are the Hilbert function, and the line is its polynomial.");
            Figure::of_growth(growth).about("The Hilbert function", caption)
        }
        Some(Picture::Plot(plot)) => plot_figure(plot, view, plot_caption(plot, view, false)),
        Some(Picture::Solutions(plot)) => plot_figure(plot, view, plot_caption(plot, view, true)),
        Some(Picture::CaptionedPlot(plot, caption)) => plot_figure(plot, view, caption.clone()),
        _ => staircase(cursor, view),
    }
}

fn plot_figure(plot: &Plot, view: &View, caption: Sentence) -> Figure {
    Figure::of_plot(plot, view)
        .described(caption.text())
        .about("The real picture", caption)
}

fn staircase(cursor: &TraceCursor, view: &View) -> Figure {
    let notation = cursor.setup().notation(Detail::PAGE);
    let view = &with_useful_axes(cursor, view);
    let lattice = lattice_of(cursor, view);
    let mut figure = Figure::of_lattice(&lattice, &notation, view);
    if let Some(slice) = figure.slice_in_words(&notation) {
        figure.slice_note = sentence!("Slice: {slice}", slice).text();
    }
    figure.described(describe(cursor, &lattice, &notation).text())
}

fn plot_caption(plot: &Plot, view: &View, has_solutions: bool) -> Sentence {
    Sentence::paragraph([
        describe_shapes(plot, view),
        describe_points(plot, has_solutions),
    ])
}

fn describe_shapes(plot: &Plot, view: &View) -> Sentence {
    let (shape, shapes) = match plot.names.len() {
        2 => ("curve", "curves"),
        _ => ("surface", "surfaces"),
    };
    if let [only] = plot.layers_in(view) {
        let polynomial = Formula::from(Name::new(&only.name));
        sentence!(
            "The {shape} is where {polynomial} vanishes.",
            shape,
            polynomial
        )
    } else if view.shows_basis && plot.other.is_some() {
        sentence!(
            "The basis has other {shapes}, with the same points in common.",
            shapes
        )
    } else {
        sentence!("Each {shape} is where one polynomial vanishes.", shape)
    }
}

fn describe_points(plot: &Plot, has_solutions: bool) -> Sentence {
    if let Some(path) = &plot.path {
        return sentence!(
            "The dashed line is what the map reaches for real {parameter}.",
            parameter = path.name
        );
    }
    match plot.points.len() {
        0 if has_solutions => sentence!("Only real points can be seen."),
        0 => Sentence::default(),
        1 => sentence!("The dot is the real solution."),
        count => sentence!("The dots are the {count} real solutions.", count),
    }
}

/// The staircase in words, for those who cannot see it.
fn describe(cursor: &TraceCursor, lattice: &Lattice, notation: &Notation) -> Sentence {
    let lead_ideal = LeadIdeal::of(cursor);
    let ideal = lead_ideal.generators(notation);
    let slice = &lattice.slice;
    let axes = Sentence::listing(slice.axes.iter().map(|&axis| notation.variable(axis)));
    let opening = if slice.axes.len() < notation.names().len() {
        sentence!(
            "The staircase of the ideal {ideal} in {axes}, sliced through {base}.",
            ideal,
            axes,
            base = notation.monomial(&slice.base)
        )
    } else {
        sentence!("The staircase of the ideal {ideal} in {axes}.", ideal, axes)
    };
    let mut sentences = vec![opening, lead_ideal.describe_outside(notation)];
    sentences.extend(describe_marks(cursor, lattice, notation));
    Sentence::paragraph(sentences)
}

fn describe_marks(cursor: &TraceCursor, lattice: &Lattice, notation: &Notation) -> Vec<Sentence> {
    let monomial = |at: LatticePoint| notation.monomial(&lattice.slice.monomial(at));
    let names = cursor.mark_names();
    let mut sentences = Vec::new();
    for &at in &lattice.lcms {
        let name = names.diamond;
        sentences.push(sentence!("The {name} is at {at}.", name, at = monomial(at)));
    }
    if let Some(new) = lattice.new {
        sentences.push(sentence!(
            "The new corner is at {at}.",
            at = monomial(new.at)
        ));
    }
    if let Some(at) = lattice.cancelled {
        sentences.push(sentence!(
            "The cancelled term was at {at}.",
            at = monomial(at)
        ));
    }
    for (is_divisible, name) in [(true, names.full_square), (false, names.open_square)] {
        let marked = lattice
            .terms
            .iter()
            .filter(|term| term.is_divisible == is_divisible);
        let terms = Sentence::listing(marked.map(|term| monomial(term.at)));
        if !terms.is_empty() {
            sentences.push(sentence!("Marked “{name}”: {terms}.", name, terms));
        }
    }
    sentences
}
