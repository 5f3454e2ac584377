//! A cell for each step, under a slider. Steps still to come give nothing away.

use document::TONES;
use tools::{Event, PairOutcome, TraceCursor, progress};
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
    let node = use_node_ref();
    let count = cursor.trace.steps().len();
    let cell_width = use_size(&node).width as usize / count;
    use_style(&node, "--cells", count.to_string());
    let picture = if cell_width >= NARROWEST_CELL {
        cells(cursor, cell_width >= SIGNED_CELL)
    } else {
        bar(cursor)
    };
    let trace = cursor.trace.clone();
    let oninput = go.when(move |event: InputEvent| {
        let step: usize = value_of(&event).parse().ok()?;
        if step >= trace.steps().len() {
            return None;
        }
        Some(Move::To(trace.finished(step)))
    });
    html! {
        <div class="timeline" ref={node}>
            { picture }
            <input
                type="range"
                aria-label="Timeline"
                aria-valuetext={progress(cursor)}
                min="0"
                max={(count - 1).to_string()}
                value={cursor.place.step.to_string()}
                {oninput}
            />
        </div>
    }
}

/// What happened in a step, once the cursor has passed it.
fn past_event(cursor: &TraceCursor, step: usize) -> Option<&Event> {
    let here = cursor.place.step;
    let is_past = step < here || (step == here && cursor.is_finished());
    is_past.then(|| &cursor.trace.steps()[step].event)
}

/// The colour of the element that a past step added, if it added one.
fn added_tone(cursor: &TraceCursor, step: usize) -> Option<String> {
    match past_event(cursor, step)? {
        Event::Pair {
            outcome: PairOutcome::Added(element),
            ..
        } => Some((element % TONES).to_string()),
        _ => None,
    }
}

fn cells(cursor: &TraceCursor, has_signs: bool) -> Html {
    html! {
        <div class="cells" aria-hidden="true">
            for step in 0..cursor.trace.steps().len() {
                { cell(cursor, step, has_signs) }
            }
        </div>
    }
}

fn cell(cursor: &TraceCursor, step: usize, has_sign: bool) -> Html {
    let (class, sign) = match past_event(cursor, step) {
        None => ("coming", ""),
        Some(Event::Pair { outcome, .. }) => match outcome {
            PairOutcome::Added(_) => ("added", "+"),
            PairOutcome::Zero => ("zero", "0"),
            PairOutcome::Fails => ("zero", "✕"),
            _ => ("skipped", "–"),
        },
        Some(Event::Unneeded { .. }) => ("skipped", "–"),
        Some(event) if event.is_end() => ("zero", "✓"),
        Some(_) => ("other", ""),
    };
    let class = classes!(class, (step == cursor.place.step).then_some("here"));
    html! {
        <span {class} data-tone={added_tone(cursor, step)}>{ has_sign.then_some(sign) }</span>
    }
}

fn bar(cursor: &TraceCursor) -> Html {
    let here = cursor.place.step;
    let count = cursor.trace.steps().len() as f64;
    let share = |step: usize| format!("{:.2}%", 100.0 * (step as f64 + 0.5) / count);
    let mut marks = Vec::new();
    for step in 0..=here {
        if let Some(tone) = added_tone(cursor, step) {
            marks.push(html! {
                <rect class="added" x={share(step)} width="2" height="100%" data-tone={tone} />
            });
        }
    }
    html! {
        <svg class="bar" aria-hidden="true">
            <rect class="past" width={share(here)} height="100%" />
            <g>{ for marks }</g>
            <rect class="here" x={share(here)} y="-3" width="5" rx="2" />
        </svg>
    }
}
