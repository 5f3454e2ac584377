//! Where a large matrix is not zero, with zoom. Its labels stay in sight as it scrolls.

use std::fmt::Write;

use document::figure::{Anchor, Outline, Point};
use document::{Label, Pattern, PatternRow};
use yew::prelude::*;

use super::outline;

/// In units of which [`EM`] make an em: the room for the whole matrix, and the side of a cell at which every label shows.
const ROOM: [f64; 2] = [560.0, 430.0];
const LEGIBLE: f64 = 17.0;
const EM: f64 = 18.0;

#[derive(Properties, PartialEq)]
pub struct PatternProps {
    pub pattern: Pattern,
}

#[component]
pub fn PatternView(PatternProps { pattern }: &PatternProps) -> Html {
    let (Pattern { columns, rows }, zoom) = (pattern, use_state(|| 0));
    let fitting = (ROOM[0] / columns.len() as f64)
        .min(ROOM[1] / rows.len() as f64)
        .min(LEGIBLE);
    let cell = (fitting * 2f64.powi(*zoom)).min(LEGIBLE);
    let ([width, height], stride) = (
        [columns.len(), rows.len()].map(|count| count as f64 * cell + LEGIBLE),
        (LEGIBLE / cell).ceil() as usize,
    );
    let left = 8.0 + rows.iter().map(|row| row.label.width()).fold(0.0, f64::max);
    let top = 8.0 + columns.iter().map(Label::width).fold(0.0, f64::max);
    let path = |runs: &dyn Fn(&PatternRow) -> Vec<[u32; 2]>| {
        let mut path = String::new();
        for (place, row) in rows.iter().enumerate() {
            runs(row).into_iter().for_each(|[first, length]| {
                write!(path, "M{first} {place}h{length}v1h-{length}z").unwrap_or(())
            });
        }
        path
    };
    let along = |place: usize| (place as f64 + 0.5) * cell + LEGIBLE / 2.0;
    let label = |x: f64, y: f64, anchor: Anchor, label: &Label| {
        outline(
            &Outline::Label(Point { x, y }, anchor, label.clone()),
            "tick".into(),
        )
    };
    let sheet = |class: &'static str, [width, height]: [f64; 2], body: Html| {
        html! {
            <svg class={classes!("figure", class)} aria-hidden="true" viewBox={format!("0 0 {width:.1} {height:.1}")}
                width={format!("{:.2}em", width / EM)} height={format!("{:.2}em", height / EM)}>{ body }</svg>
        }
    };
    let heads = columns
        .iter()
        .enumerate()
        .step_by(stride)
        .map(|(place, own)| label(4.0 - top, along(place), Anchor::Start, own));
    let names = rows
        .iter()
        .enumerate()
        .step_by(stride)
        .map(|(place, row)| label(left - 4.0, along(place), Anchor::End, &row.label));
    let entries = html! {
        <g transform={format!("translate({0} {0}) scale({cell})", LEGIBLE / 2.0)}>
            <path class="ground" d={format!("M0 0h{}v{}H0z", columns.len(), rows.len())} />
            <path class="band" d={path(&|row| row.is_marked.then_some([0, columns.len() as u32]).into_iter().collect())} />
            <path class="entries" d={path(&|row| row.runs.clone())} />
            <path class="pivots" d={path(&|row| row.runs.iter().take(row.has_pivot.into()).map(|[first, _]| [*first, 1]).collect())} />
        </g>
    };
    let button = |sign: &'static str, name: &'static str, change: i32, is_spent: bool| {
        let zoom = zoom.clone();
        let onclick = move |_| zoom.set(if is_spent { *zoom } else { *zoom + change });
        html! { <button class="small" aria-label={name} aria-disabled={is_spent.then_some("true")} {onclick}>{ sign }</button> }
    };
    html! {
        <div class="pattern">
            <div class="sheets" role="img" aria-label={pattern.summary()} tabindex="0">
                <span class="corner" />
                { sheet("heads", [width, top], html! { <g transform="rotate(-90)">{ for heads }</g> }) }
                { sheet("names", [left, height], names.collect()) }
                { sheet("cells", [width, height], entries) }
            </div>
            <p class="aside">
                <span>{ "A square is a nonzero entry" }{ rows.iter().any(|row| row.has_pivot).then_some(", and a strong one a pivot") }{ "." }</span>
                if fitting < LEGIBLE { { button("+", "Zoom in on the matrix", 1, cell == LEGIBLE) }{ button("−", "Zoom out of the matrix", -1, *zoom == 0) } }
            </p>
        </div>
    }
}
