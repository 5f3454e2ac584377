//! A cell for each step, under a slider. Steps still to come give nothing away.

use document::TONES;
use tools::{Event, PairOutcome as Outcome, TraceCursor, progress};
use yew::prelude::*;

use crate::browser::value_of;
use crate::hooks::{Move, use_size, use_style};
use crate::props::When;

/// In pixels: below these widths a cell loses its sign, and then the cells become one bar.
const SIGNED_CELL: usize = 15;
const NARROWEST_CELL: usize = 5;

#[derive(Properties, PartialEq)]
pub struct TimelineProps {
    pub cursor: TraceCursor,
    pub go: Callback<Move>,
}

#[component]
pub fn Timeline(TimelineProps { cursor, go }: &TimelineProps) -> Html {
    let (node, steps, here) = (use_node_ref(), cursor.trace.steps(), cursor.place.step);
    let cell_width = use_size(&node).width as usize / steps.len();
    use_style(&node, "--cells", steps.len().to_string());
    let is_past = |step: usize| step < here || (step == here && cursor.is_finished());
    let tone = |element: usize| (element % TONES).to_string();

    let picture = if cell_width >= NARROWEST_CELL {
        let cell = |step: usize| {
            let (class, sign, element) = match steps[step].event {
                _ if !is_past(step) => ("coming", "", None),
                Event::Pair {
                    outcome: Outcome::Added(element),
                    ..
                } => ("added", "+", Some(element)),
                Event::Pair {
                    outcome: Outcome::Zero,
                    ..
                } => ("zero", "0", None),
                Event::Pair {
                    outcome: Outcome::Fails,
                    ..
                } => ("zero", "✕", None),
                Event::Pair { .. } | Event::Unneeded { .. } => ("skipped", "–", None),
                ref event if event.is_end() => ("zero", "✓", None),
                _ => ("other", "", None),
            };
            html! { <span class={classes!(class, (step == here).then_some("here"))} data-tone={element.map(tone)}>{ (cell_width >= SIGNED_CELL).then_some(sign) }</span> }
        };
        html! { <div class="cells" aria-hidden="true">{ for (0..steps.len()).map(cell) }</div> }
    } else {
        let share =
            |step: usize| format!("{:.2}%", 100.0 * (step as f64 + 0.5) / steps.len() as f64);
        let added = (0..=here).filter(|&step| is_past(step)).filter_map(|step| match steps[step].event {
            Event::Pair { outcome: Outcome::Added(element), .. } => {
                Some(html! { <rect class="added" x={share(step)} width="2" height="100%" data-tone={tone(element)} /> })
            }
            _ => None,
        });
        html! {
            <svg class="bar" aria-hidden="true">
                <rect class="past" width={share(here)} height="100%" />
                <g>{ for added }</g>
                <rect class="here" x={share(here)} y="-3" width="5" rx="2" />
            </svg>
        }
    };
    let trace = cursor.trace.clone();
    let oninput = go.when(move |event: InputEvent| {
        value_of(&event)
            .parse()
            .ok()
            .filter(|&step| step < trace.steps().len())
            .map(|step| Move::To(trace.finished(step)))
    });
    html! {
        <div class="timeline" ref={node}>
            { picture }
            <input type="range" aria-label="Timeline" aria-valuetext={progress(cursor)} min="0" max={(steps.len() - 1).to_string()} value={here.to_string()} {oninput} />
        </div>
    }
}
