//! A figure in TikZ. It needs the library `patterns`.

use document::Label;
use document::figure::{Anchor, Figure, Outline, Point, Shape, WIDTH};
use itertools::Itertools;

use crate::ink::{Colour, Ink};

/// Points for one unit of the figure, which makes it 6.3 cm wide.
const UNIT: f64 = 0.5;
/// TeX takes quadratic time over one long path.
const SUBPATHS_PER_PATH: usize = 12;

pub fn tikz(figure: &Figure) -> String {
    format!(
        "\\begin{{tikzpicture}}[x={UNIT}pt, y=-{UNIT}pt, line join=round, line cap=round, \
         font=\\scriptsize, inner sep=0pt]\n\
         \\useasboundingbox (0,0) rectangle ({WIDTH},{height:.0});\n\
         {shapes}\\end{{tikzpicture}}\n",
        height = figure.height,
        shapes = figure.shapes.iter().map(shape).collect::<String>(),
    )
}

fn shape(shape: &Shape) -> String {
    let Some(ink) = Ink::of(shape) else {
        return String::new();
    };
    let subpaths: Vec<String> = match &shape.outline {
        Outline::Label(place, anchor, label) => return node(label, place, *anchor, &ink),
        Outline::Polygon(points) => vec![polyline(points) + "--cycle"],
        Outline::Lines(lines) => lines
            .iter()
            .filter(|line| !line.is_empty())
            .map(|line| polyline(line))
            .collect(),
        Outline::Dots(centres, radius) => centres
            .iter()
            .map(|centre| format!("{}circle({:.2}pt)", coordinates(centre), radius * UNIT))
            .collect(),
    };
    let options = path_options(&ink);
    let mut tex = String::new();
    for chunk in subpaths.chunks(SUBPATHS_PER_PATH) {
        tex += &format!("\\path[{options}] {};\n", chunk.join(" "));
    }
    tex
}

fn node(label: &Label, place: &Point, anchor: Anchor, ink: &Ink) -> String {
    let Some(colour) = ink.fill else {
        return String::new();
    };
    let anchor = match anchor {
        Anchor::Start => "mid west",
        Anchor::Middle => "mid",
        Anchor::End => "mid east",
    };
    format!(
        "\\node[anchor={anchor}, text={colour}] at {place} {{${label}$}};\n",
        colour = rgb(colour),
        place = coordinates(place),
        label = label.tex(),
    )
}

fn path_options(ink: &Ink) -> String {
    let mut options = Vec::new();
    if let Some(colour) = ink.fill {
        options.push(format!("fill={}", rgb(colour)));
    }
    if let Some(stroke) = ink.stroke {
        options.push(format!("draw={}", rgb(stroke.colour)));
        options.push(format!("line width={:.2}pt", stroke.width * UNIT));
    }
    if ink.is_dashed {
        options.push("densely dotted".to_owned());
    }
    if ink.is_see_through {
        options.push("fill opacity=0.13".to_owned());
    }
    if let Some(colour) = ink.hatch {
        options.push(format!(
            "postaction={{pattern=north east lines, pattern color={}}}",
            rgb(colour)
        ));
    }
    options.join(", ")
}

fn polyline(points: &[Point]) -> String {
    points.iter().map(coordinates).join("--")
}

fn coordinates(point: &Point) -> String {
    format!("({:.1},{:.1})", point.x, point.y)
}

fn rgb(colour: Colour) -> String {
    let [_, red, green, blue] = colour.to_be_bytes();
    format!("{{rgb,255:red,{red};green,{green};blue,{blue}}}")
}
