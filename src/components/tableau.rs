//! A subtraction or a division, with like terms in columns.

use document::{Tableau, TableauCell, TableauRow, TermMark};
use yew::prelude::*;

use super::pointing::monomial_key;
use super::{formula_view, sentence_view};
use crate::hooks::{use_after_layout, use_style};

#[derive(Properties, PartialEq)]
pub struct TableauProps {
    pub tableau: Tableau,
}

#[component]
pub fn TableauView(TableauProps { tableau }: &TableauProps) -> Html {
    let node = use_node_ref();
    let mut columns = String::new();
    for width in &tableau.widths {
        columns += &format!("minmax(calc({width:.2} * var(--math-em)), max-content) ");
    }
    use_style(&node, "--columns", columns);
    use_style(&node, "--share", tableau.share.to_string());
    let layout = (tableau.widths.clone(), tableau.rows.len(), tableau.share);
    use_after_layout(&node, layout, |element| {
        let overflows = element.scroll_width() > element.client_width() + 1;
        let _ = element.toggle_attribute_with_force("data-overflows", overflows);
    });
    let scrolls = tableau.share > 1.2;
    html! {
        <div
            class="tableau"
            ref={node}
            role="table"
            aria-label="Like terms in columns"
            tabindex={scrolls.then_some("0")}
        >
            { for tableau.rows.iter().enumerate().map(|(place, row)| row_view(place, row)) }
        </div>
    }
}

fn row_view(place: usize, row: &TableauRow) -> Html {
    html! {
        <div key={place} class={classes!("row", row.is_sum.then_some("sum"))} role="row">
            { for row.cells.iter().map(|cell| cell_view(cell.as_ref())) }
            <span class="row-label" role="cell"><span>{ sentence_view(&row.label) }</span></span>
        </div>
    }
}

fn cell_view(cell: Option<&TableauCell>) -> Html {
    let Some(cell) = cell else {
        return html! { <span class="cell" role="cell" /> };
    };
    let class = match cell.mark {
        TermMark::Plain => None,
        TermMark::Cancelled => Some("cancelled"),
        TermMark::Remainder => Some("to-remainder"),
    };
    let is_cancelled = cell.mark == TermMark::Cancelled;
    let remark = is_cancelled.then(|| html! { <span class="unseen">{ "cancels" }</span> });
    html! {
        <span class="cell" role="cell">
            <span {class} data-at={cell.monomial.as_ref().map(monomial_key)}>
                { formula_view(cell.formula.clone()) }
            </span>
            { remark }
        </span>
    }
}
