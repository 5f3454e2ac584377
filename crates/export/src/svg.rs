//! A figure as an SVG file that needs no style sheet or font of ours.

use document::figure::{Anchor, Figure, Outline, Point, Shape, WIDTH};
use document::{Label, RunStyle, TextRun};

use crate::escape;
use crate::ink::{Colour, Ink, Stroke};

/// `scale` is the number of pixels for one unit of the figure.
pub fn svg(figure: &Figure, title: &str, scale: u32) -> String {
    let height = figure.height.ceil();
    let title = if title.is_empty() { "Staircase" } else { title };
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {WIDTH} {height}\" \
         width=\"{pixel_width}\" height=\"{pixel_height}\" role=\"img\" \
         stroke-linejoin=\"round\" stroke-linecap=\"round\" \
         font-family=\"'Latin Modern Roman', 'Times New Roman', serif\" \
         font-size=\"{font_size}\">\n\
         <title>{title}</title>\n\
         <desc>{description}</desc>\n\
         <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n\
         {shapes}\
         <text x=\"4\" y=\"{note_y}\" font-size=\"11\">{note}</text>\n\
         </svg>\n",
        pixel_width = WIDTH * f64::from(scale),
        pixel_height = height * f64::from(scale),
        font_size = Label::SIZE,
        title = escape::xml(title),
        description = escape::xml(&figure.description),
        shapes = figure.shapes.iter().map(shape).collect::<String>(),
        note_y = height - 2.0,
        note = escape::xml(&figure.slice_note),
    )
}

fn shape(shape: &Shape) -> String {
    let Some(ink) = Ink::of(shape) else {
        return String::new();
    };
    match &shape.outline {
        Outline::Label(place, anchor, label) => text(label, *place, *anchor, &ink),
        outline => path(&outline.path(), &ink),
    }
}

fn text(label: &Label, place: Point, anchor: Anchor, ink: &Ink) -> String {
    format!(
        "<text x=\"{x:.1}\" y=\"{y:.1}\" text-anchor=\"{anchor}\" fill=\"{fill}\" \
         stroke=\"#fff\" stroke-width=\"2.5\" paint-order=\"stroke\">{spans}</text>\n",
        x = place.x,
        y = place.y + 4.0,
        anchor = anchor.name(),
        fill = fill(ink),
        spans = label.runs().iter().map(span).collect::<String>(),
    )
}

fn span(run: &TextRun) -> String {
    let style = match run.style {
        RunStyle::Italic => r#" font-style="italic""#,
        RunStyle::Upright => "",
        RunStyle::Subscript | RunStyle::Superscript => r#" font-size="10.5""#,
    };
    format!(
        r#"<tspan dy="{shift}"{style}>{text}</tspan>"#,
        shift = run.shift,
        text = escape::xml(&run.text),
    )
}

fn path(data: &str, ink: &Ink) -> String {
    if data.is_empty() {
        return String::new();
    }
    let mut svg = format!(r#"<path d="{data}" fill="{}""#, fill(ink));
    if let Some(Stroke { colour, width }) = ink.stroke {
        svg += &format!(r#" stroke="{}" stroke-width="{width}""#, hex(colour));
    }
    if ink.is_dashed {
        svg += r#" stroke-dasharray="2 3""#;
    }
    if ink.is_see_through {
        svg += r#" fill-opacity="0.13""#;
    }
    svg += "/>\n";
    if let Some(colour) = ink.hatch {
        svg += &hatching(data, colour);
    }
    svg
}

/// A figure has at most one hatched shape, so the pattern needs only one id.
fn hatching(data: &str, colour: Colour) -> String {
    format!(
        "<pattern id=\"hatch\" width=\"7\" height=\"7\" patternUnits=\"userSpaceOnUse\" \
         patternTransform=\"rotate(45)\">\
         <rect width=\"1.6\" height=\"7\" fill=\"{colour}\"/></pattern>\n\
         <path d=\"{data}\" fill=\"url(#hatch)\"/>\n",
        colour = hex(colour),
    )
}

fn fill(ink: &Ink) -> String {
    match ink.fill {
        Some(colour) => hex(colour),
        None => "none".to_owned(),
    }
}

fn hex(colour: Colour) -> String {
    format!("#{colour:06x}")
}
