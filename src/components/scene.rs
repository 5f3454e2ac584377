//! A step's narration on the page.

use lesson::answer::Setup;
use lesson::notation::{Detail, TONES};
use lesson::scene::{Block, Cell, Mark, Part, Row, Scene, Tableau};
use yew::prelude::*;

use super::{PolynomialList, prose, tex};
use crate::hooks::use_style;
use crate::props::Shared;
use crate::stepper::pointing::monomial_key;

#[derive(Properties, PartialEq)]
pub struct SceneViewProps {
    pub scene: Shared<Scene>,
    pub setup: Shared<Setup>,
}

#[component]
pub fn SceneView(SceneViewProps { scene, setup }: &SceneViewProps) -> Html {
    let part = |part: &Part| {
        html! {
            <div class="part">
                <div class="part-heading"><h3>{ part.heading }</h3>{ " " }<span class="aside">{ prose(&part.aside) }</span></div>
                { for part.blocks.iter().map(|each| block(each, setup)) }
            </div>
        }
    };
    html! {
        <>
            <h2 class="scene-title">{ prose(&scene.title) }</h2>
            <p class="scene-lead">{ prose(&scene.lead) }</p>
            <div class="parts">{ for scene.parts.iter().map(part) }</div>
        </>
    }
}

fn block(block: &Block, setup: &Shared<Setup>) -> Html {
    match block {
        Block::Text(text) => html! { <p>{ prose(text) }</p> },
        Block::Formula(math) => html! { <p class="display">{ tex(math.clone()) }</p> },
        Block::Tableau(tableau) => html! { <TableauView tableau={tableau.clone()} /> },
        Block::Callout(element, text) => {
            html! { <p class="callout" data-tone={element.map(|element| (element % TONES).to_string())}>{ prose(text) }</p> }
        }
        Block::Basis(members) => html! { <PolynomialList {setup} members={members.clone()} detail={Detail::PAGE} /> },
    }
}

#[derive(Properties, PartialEq)]
struct TableauProps {
    tableau: Tableau,
}

#[component]
fn TableauView(TableauProps { tableau }: &TableauProps) -> Html {
    let node = use_node_ref();
    let columns = tableau.widths.iter().map(|width| format!("minmax(calc({width:.2} * var(--math-em)), max-content) "));
    use_style(&node, "--columns", columns.collect());
    html! {
        <div class="tableau" ref={node} role="table" aria-label="Like terms in columns">{ for tableau.rows.iter().map(row) }</div>
    }
}

fn row(row: &Row) -> Html {
    let cell = |cell: &Option<Cell>| {
        let Some(Cell { math, mark, monomial }) = cell else { return html! { <span class="cell" role="cell" /> } };
        let (class, remark) = match mark {
            Mark::Plain => (None, None),
            Mark::Cancelled => (Some("cancelled"), Some(html! { <span class="unseen">{ "cancels" }</span> })),
            Mark::Remainder => (Some("to-remainder"), None),
        };
        html! {
            <span class="cell" role="cell">
                <span {class} data-at={monomial.as_ref().map(monomial_key)}>{ tex(math.clone()) }</span>{ remark }
            </span>
        }
    };
    html! {
        <div class={classes!("row", row.is_sum.then_some("sum"))} role="row">
            { for row.cells.iter().map(cell) }
            <span class="row-label" role="cell"><span>{ prose(&row.label) }</span></span>
        </div>
    }
}
