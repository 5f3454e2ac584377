//! A figure as an SVG file that needs no style sheet or font of ours.

use document::figure::{Figure, Outline, Shape, WIDTH};
use document::{Label, RunStyle};

use super::escape;
use super::ink::Ink;

/// `scale` is the number of pixels for one unit of the figure.
pub fn svg(figure: &Figure, title: &str, scale: u32) -> String {
    let (height, scale) = (figure.height.ceil(), f64::from(scale));
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {WIDTH} {height}\" width=\"{}\" height=\"{}\" role=\"img\" \
         stroke-linejoin=\"round\" stroke-linecap=\"round\" font-family=\"'Latin Modern Roman', 'Times New Roman', serif\" \
         font-size=\"{}\">\n<title>{}</title>\n<desc>{}</desc>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{}<text x=\"4\" y=\"{}\" font-size=\"11\">{}</text>\n</svg>\n",
        WIDTH * scale,
        height * scale,
        Label::SIZE,
        escape::xml(if title.is_empty() { "Staircase" } else { title }),
        escape::xml(&figure.description),
        figure.shapes.iter().filter_map(shape).collect::<String>(),
        height - 2.0,
        escape::xml(&figure.slice_note)
    )
}

fn shape(shape: &Shape) -> Option<String> {
    let ink = Ink::of(shape)?;
    let fill = ink
        .fill
        .map_or("none".to_owned(), |colour| format!("#{colour:06x}"));
    if let Outline::Label(at, anchor, label) = &shape.outline {
        let run = |document::TextRun { style, shift, text }| {
            let style = match style {
                RunStyle::Italic => r#" font-style="italic""#,
                RunStyle::Upright => "",
                RunStyle::Subscript | RunStyle::Superscript => r#" font-size="10.5""#,
            };
            format!(
                r#"<tspan dy="{shift}"{style}>{}</tspan>"#,
                escape::xml(&text)
            )
        };
        let runs: String = label.runs().into_iter().map(run).collect();
        return Some(format!(
            "<text x=\"{:.1}\" y=\"{:.1}\" text-anchor=\"{}\" fill=\"{fill}\" stroke=\"#fff\" stroke-width=\"2.5\" paint-order=\"stroke\">{runs}</text>\n",
            at.x,
            at.y + 4.0,
            anchor.name()
        ));
    }
    let path = Some(shape.outline.path()).filter(|path| !path.is_empty())?;
    let stroke = ink
        .stroke
        .map(|(colour, width)| format!(r##" stroke="#{colour:06x}" stroke-width="{width}""##))
        .unwrap_or_default();
    let dashes = if ink.is_dashed {
        r#" stroke-dasharray="2 3""#
    } else {
        ""
    };
    let opacity = if ink.is_see_through {
        r#" fill-opacity="0.13""#
    } else {
        ""
    };
    // A figure has at most one hatched shape.
    let hatch = ink.hatch.map(|colour| {
        format!(
            "<pattern id=\"hatch\" width=\"7\" height=\"7\" patternUnits=\"userSpaceOnUse\" patternTransform=\"rotate(45)\">\
             <rect width=\"1.6\" height=\"7\" fill=\"#{colour:06x}\"/></pattern>\n<path d=\"{path}\" fill=\"url(#hatch)\"/>\n"
        )
    });
    Some(format!(
        "<path d=\"{path}\" fill=\"{fill}\"{stroke}{dashes}{opacity}/>\n{}",
        hatch.unwrap_or_default()
    ))
}
