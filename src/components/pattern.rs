//! Where a large matrix is not zero, with zoom. Its labels stay in sight as it scrolls.

use document::figure::{Anchor, Outline, Point};
use document::{Label, Pattern};
use yew::prelude::*;

use super::outline;

/// How many units make an em. The lengths below are in these units.
const EM: f64 = 18.0;
/// The space for the whole matrix.
const FRAME_WIDTH: f64 = 560.0;
const FRAME_HEIGHT: f64 = 430.0;
/// The side of a cell at which every label shows.
const LEGIBLE: f64 = 17.0;

#[derive(Properties, PartialEq)]
pub struct PatternProps {
    pub pattern: Pattern,
}

#[component]
pub fn PatternView(PatternProps { pattern }: &PatternProps) -> Html {
    let zoom = use_state(|| 0);
    let fitting_width = FRAME_WIDTH / pattern.columns.len() as f64;
    let fitting_height = FRAME_HEIGHT / pattern.rows.len() as f64;
    let fitting = fitting_width.min(fitting_height).min(LEGIBLE);
    let cell = (fitting * 2f64.powi(*zoom)).min(LEGIBLE);
    let grid = Grid { pattern, cell };
    let key = if pattern.rows.iter().any(|row| row.has_pivot) {
        "A square is a nonzero entry, and a strong one a pivot."
    } else {
        "A square is a nonzero entry."
    };
    html! {
        <div class="pattern">
            <div class="sheets" role="img" aria-label={pattern.summary()} tabindex="0">
                <span class="corner" />
                { grid.column_labels() }
                { grid.row_labels() }
                { grid.entries() }
            </div>
            <p class="aside">
                <span>{ key }</span>
                if fitting < LEGIBLE {
                    { zoom_button("+", "Zoom in on the matrix", &zoom, 1, cell == LEGIBLE) }
                    { zoom_button("−", "Zoom out of the matrix", &zoom, -1, *zoom == 0) }
                }
            </p>
        </div>
    }
}

fn zoom_button(
    sign: &'static str,
    name: &'static str,
    zoom: &UseStateHandle<i32>,
    change: i32,
    is_at_limit: bool,
) -> Html {
    let zoom = zoom.clone();
    let onclick = move |_| zoom.set(if is_at_limit { *zoom } else { *zoom + change });
    html! {
        <button
            class="small"
            aria-label={name}
            aria-disabled={is_at_limit.then_some("true")}
            {onclick}
        >
            { sign }
        </button>
    }
}

/// A pattern at one zoom.
struct Grid<'a> {
    pattern: &'a Pattern,
    /// The side of a cell.
    cell: f64,
}

impl Grid<'_> {
    fn width(&self) -> f64 {
        self.pattern.columns.len() as f64 * self.cell + LEGIBLE
    }

    fn height(&self) -> f64 {
        self.pattern.rows.len() as f64 * self.cell + LEGIBLE
    }

    /// How many rows or columns there are to a label.
    fn stride(&self) -> usize {
        (LEGIBLE / self.cell).ceil() as usize
    }

    fn label(&self, label: &Label, place: usize, x: f64, anchor: Anchor) -> Html {
        let y = (place as f64 + 0.5) * self.cell + LEGIBLE / 2.0;
        let label = Outline::Label(Point { x, y }, anchor, label.clone());
        outline(&label, "tick".into())
    }

    fn column_labels(&self) -> Html {
        let columns = &self.pattern.columns;
        let height = 8.0 + columns.iter().map(Label::width).fold(0.0, f64::max);
        let labels = html! {
            <g transform="rotate(-90)">
                for (place, label) in columns.iter().enumerate().step_by(self.stride()) {
                    { self.label(label, place, 4.0 - height, Anchor::Start) }
                }
            </g>
        };
        sheet("heads", self.width(), height, labels)
    }

    fn row_labels(&self) -> Html {
        let rows = &self.pattern.rows;
        let width = 8.0 + rows.iter().map(|row| row.label.width()).fold(0.0, f64::max);
        let labels = html! {
            for (place, row) in rows.iter().enumerate().step_by(self.stride()) {
                { self.label(&row.label, place, width - 4.0, Anchor::End) }
            }
        };
        sheet("names", width, self.height(), labels)
    }

    fn entries(&self) -> Html {
        let Pattern { columns, rows } = self.pattern;
        let mut marked_rows = String::new();
        let mut entries = String::new();
        let mut pivots = String::new();
        for (place, row) in rows.iter().enumerate() {
            if row.is_marked {
                marked_rows += &run_path(place, 0, columns.len() as u32);
            }
            for &[first, length] in &row.runs {
                entries += &run_path(place, first, length);
            }
            if row.has_pivot
                && let Some(&[first, _]) = row.runs.first()
            {
                pivots += &run_path(place, first, 1);
            }
        }
        let margin = LEGIBLE / 2.0;
        let body = html! {
            <g transform={format!("translate({margin} {margin}) scale({})", self.cell)}>
                <path class="ground" d={format!("M0 0h{}v{}H0z", columns.len(), rows.len())} />
                <path class="band" d={marked_rows} />
                <path class="entries" d={entries} />
                <path class="pivots" d={pivots} />
            </g>
        };
        sheet("cells", self.width(), self.height(), body)
    }
}

/// The outline of `length` cells in a row, from column `first` on.
fn run_path(row: usize, first: u32, length: u32) -> String {
    format!("M{first} {row}h{length}v1h-{length}z")
}

fn sheet(class: &'static str, width: f64, height: f64, body: Html) -> Html {
    html! {
        <svg
            class={classes!("figure", class)}
            aria-hidden="true"
            viewBox={format!("0 0 {width:.1} {height:.1}")}
            width={format!("{:.2}em", width / EM)}
            height={format!("{:.2}em", height / EM)}
        >
            { body }
        </svg>
    }
}
