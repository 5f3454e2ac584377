//! A figure in TikZ. It needs the library `patterns`.

use document::figure::{Anchor, Figure, Outline, Point, Shape, WIDTH};

use super::ink::{Colour, Ink};

/// Points for one unit of the figure, which makes it 6.3 cm wide.
const UNIT: f64 = 0.5;

pub(super) fn tikz(figure: &Figure) -> String {
    format!(
        "\\begin{{tikzpicture}}[x={UNIT}pt, y=-{UNIT}pt, line join=round, line cap=round, font=\\scriptsize, inner sep=0pt]\n\
         \\useasboundingbox (0,0) rectangle ({WIDTH},{:.0});\n{}\\end{{tikzpicture}}\n",
        figure.height,
        figure.shapes.iter().filter_map(shape).collect::<String>()
    )
}

fn colour(colour: Colour) -> String {
    format!(
        "{{rgb,255:red,{};green,{};blue,{}}}",
        colour >> 16,
        colour >> 8 & 255,
        colour & 255
    )
}

fn at(point: &Point) -> String {
    format!("({:.1},{:.1})", point.x, point.y)
}

fn shape(shape: &Shape) -> Option<String> {
    let ink = Ink::of(shape)?;
    let through = |points: &[Point]| points.iter().map(at).collect::<Vec<_>>().join("--");
    let paths: Vec<String> = match &shape.outline {
        Outline::Polygon(points) => vec![through(points) + "--cycle"],
        Outline::Lines(lines) => lines
            .iter()
            .filter(|line| !line.is_empty())
            .map(|line| through(line))
            .collect(),
        Outline::Dots(centres, radius) => centres
            .iter()
            .map(|centre| format!("{}circle({:.2}pt)", at(centre), radius * UNIT))
            .collect(),
        Outline::Label(place, anchor, label) => {
            let anchor = match anchor {
                Anchor::Start => "mid west",
                Anchor::Middle => "mid",
                Anchor::End => "mid east",
            };
            return Some(format!(
                "\\node[anchor={anchor}, text={}] at {} {{${}$}};\n",
                colour(ink.fill?),
                at(place),
                label.tex()
            ));
        }
    };
    let options = [
        ink.fill.map(|fill| format!("fill={}", colour(fill))),
        ink.stroke.map(|(stroke, width)| {
            format!("draw={}, line width={:.2}pt", colour(stroke), width * UNIT)
        }),
        ink.is_dashed.then(|| "densely dotted".to_owned()),
        ink.is_see_through.then(|| "fill opacity=0.13".to_owned()),
        ink.hatch.map(|hatch| {
            format!(
                "postaction={{pattern=north east lines, pattern color={}}}",
                colour(hatch)
            )
        }),
    ];
    let options = options.into_iter().flatten().collect::<Vec<_>>().join(", ");
    // TeX takes quadratic time over one long path.
    Some(
        paths
            .chunks(12)
            .map(|some| format!("\\path[{options}] {};\n", some.join(" ")))
            .collect(),
    )
}
