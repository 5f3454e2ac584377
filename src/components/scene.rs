//! A step's narration on the page.

use document::{
    Block, Detail, Item, Part, Scene, Sentence, TONES, Tableau, TableauCell, TableauRow, TermMark,
};
use tools::Setup;
use yew::prelude::*;

use super::glossary::explained_prose;
use super::pattern::PatternView;
use super::pointing::monomial_key;
use super::table::{OfferButton, matrix, table};
use super::{PolynomialList, prose, tex};
use crate::hooks::use_style;
use crate::props::Shared;

#[derive(Properties, PartialEq)]
pub struct SceneViewProps {
    pub scene: Shared<Scene>,
    pub setup: Shared<Setup>,
    /// Whether technical terms open their definitions, each where it first occurs.
    pub explains: bool,
    /// Whether a basis is written out at once and in full, as for paper.
    #[prop_or_default]
    pub is_whole: bool,
}

#[component]
pub fn SceneView(props: &SceneViewProps) -> Html {
    let (scene, mut explained) = (&props.scene, Vec::new());
    // The glossary has our meanings of the two words.
    let explains = props.explains && !props.setup.course.swaps_words;
    let mut say = |text: &Sentence| {
        if explains {
            explained_prose(text, &mut explained)
        } else {
            prose(text)
        }
    };
    let lead = say(&scene.lead);
    let part = |(number, part): (usize, &Part)| {
        html! {
            <div class="part" key={number}>
                <div class="part-heading" data-number={number.to_string()}>
                    <h3>{ say(&part.heading.as_str().into()) }</h3>{ " " }<span class="aside">{ say(&part.aside) }</span>
                </div>
                <>{ for keys(&part.blocks).zip(&part.blocks).map(|(key, each)| html! { <key={key}>{ block(each, props, &mut say) }</> }) }</>
            </div>
        }
    };
    html! {
        <>
            <h2 class="scene-title">{ prose(&scene.title) }</h2>
            <p class="scene-lead">{ lead }</p>
            <div class="parts">{ for (1..).zip(&scene.parts).map(part) }</div>
        </>
    }
}

/// Yew matches a list without keys from its end, so one more line would redraw all the others.
/// A tableau is known by its first row, since earlier ones drop out as a division goes on.
fn keys(blocks: &[Block]) -> impl Iterator<Item = String> {
    let mut names = Vec::new();
    blocks.iter().map(move |block| {
        let name: String = match block {
            Block::Tableau(Tableau { rows, .. }) => rows
                .iter()
                .take(1)
                .flat_map(|row| row.cells.iter().flatten())
                .map(|cell| cell.formula.text())
                .collect(),
            _ => String::new(),
        };
        let key = format!(
            "{} {name}",
            names.iter().filter(|earlier| **earlier == name).count()
        );
        names.push(name);
        key
    })
}

fn block(
    block: &Block,
    SceneViewProps {
        setup, is_whole, ..
    }: &SceneViewProps,
    say: &mut impl FnMut(&Sentence) -> Html,
) -> Html {
    match block {
        Block::Text(text) => html! { <p>{ say(text) }</p> },
        Block::Offer(text, offer) => {
            html! { <p>{ say(text) }<OfferButton offer={offer.clone()} /></p> }
        }
        Block::Table(rows) => table(rows),
        Block::Matrix(rows) => matrix(rows),
        Block::Pattern(pattern) => html! { <PatternView pattern={pattern.clone()} /> },
        Block::List(items) => {
            html! { <ul class="polynomials told">{ for items.iter().enumerate().map(item) }</ul> }
        }
        Block::Tree(lines) => tree(lines),
        Block::Formula(math) => html! { <p class="display">{ tex(math.clone()) }</p> },
        Block::Tableau(tableau) => html! { <TableauView tableau={tableau.clone()} /> },
        Block::Callout(element, text) => {
            html! { <p class="callout" data-tone={element.map(|element| (element % TONES).to_string())}>{ say(text) }</p> }
        }
        Block::Basis(members) => {
            let detail = if *is_whole {
                Detail::PAPER
            } else {
                Detail::PAGE
            };
            html! { <PolynomialList {setup} members={members.clone()} {detail} /> }
        }
    }
}

fn item(
    (
        place,
        Item {
            formula: math,
            text,
            element,
            remark,
            is_marked,
            ..
        },
    ): (usize, &Item),
) -> Html {
    html! {
        <li key={place} class={is_marked.then_some("in-use")} data-text={text.clone()} data-el={element.map(|element| (element + 1).to_string())}
            data-tone={element.map(|element| (element % TONES).to_string())}>
            <span class="formula">{ tex(math.clone()) }</span>
            if !remark.is_empty() { <span class="remark aside">{ prose(remark) }</span> }
        </li>
    }
}

/// The lines begin with one of the least depth.
fn tree(lines: &[(usize, Sentence)]) -> Html {
    let branches = lines.chunk_by(|_, (depth, _)| *depth > lines[0].0);
    html! {
        <ul class="tree">
            for branch in branches {
                <li><span>{ prose(&branch[0].1) }</span>{ (branch.len() > 1).then(|| tree(&branch[1..])) }</li>
            }
        </ul>
    }
}

#[derive(Properties, PartialEq)]
struct TableauProps {
    tableau: Tableau,
}

#[component]
fn TableauView(TableauProps { tableau }: &TableauProps) -> Html {
    let node = use_node_ref();
    let columns = tableau
        .widths
        .iter()
        .map(|width| format!("minmax(calc({width:.2} * var(--math-em)), max-content) "));
    use_style(&node, "--columns", columns.collect());
    use_style(&node, "--share", tableau.share.to_string());
    html! {
        <div class="tableau" ref={node} role="table" aria-label="Like terms in columns" tabindex={(tableau.share > 1.2).then_some("0")}>{ for tableau.rows.iter().enumerate().map(row) }</div>
    }
}

fn row((place, row): (usize, &TableauRow)) -> Html {
    let cell = |cell: &Option<TableauCell>| {
        let Some(TableauCell {
            formula: math,
            mark,
            monomial,
        }) = cell
        else {
            return html! { <span class="cell" role="cell" /> };
        };
        let (class, remark) = match mark {
            TermMark::Plain => (None, None),
            TermMark::Cancelled => (
                Some("cancelled"),
                Some(html! { <span class="unseen">{ "cancels" }</span> }),
            ),
            TermMark::Remainder => (Some("to-remainder"), None),
        };
        html! {
            <span class="cell" role="cell">
                <span {class} data-at={monomial.as_ref().map(monomial_key)}>{ tex(math.clone()) }</span>{ remark }
            </span>
        }
    };
    html! {
        <div key={place} class={classes!("row", row.is_sum.then_some("sum"))} role="row">
            { for row.cells.iter().map(cell) }
            <span class="row-label" role="cell"><span>{ prose(&row.label) }</span></span>
        </div>
    }
}
