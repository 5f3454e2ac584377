//! A step's narration on the page.

use document::glossary::Entry;
use document::{Block, Detail, Item, Part, Scene, Sentence, TONES};
use tools::Setup;
use yew::prelude::*;

use super::glossary::explained_sentence;
use super::pattern::PatternView;
use super::table::{OfferButton, matrix, table};
use super::tableau::TableauView;
use super::{PolynomialList, formula_view, sentence_view};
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
    let scene = &props.scene;
    let mut writer = SceneWriter {
        props,
        explained: Vec::new(),
    };
    let lead = writer.sentence(&scene.lead);
    let mut parts = Vec::new();
    for (place, part) in scene.parts.iter().enumerate() {
        parts.push(writer.part(place + 1, part));
    }
    html! {
        <>
            <h2 class="scene-title">{ sentence_view(&scene.title) }</h2>
            <p class="scene-lead">{ lead }</p>
            <div class="parts">{ for parts }</div>
        </>
    }
}

/// Goes through a scene in the order in which it is read.
struct SceneWriter<'a> {
    props: &'a SceneViewProps,
    /// The technical terms that have occurred so far.
    explained: Vec<&'static Entry>,
}

impl SceneWriter<'_> {
    fn sentence(&mut self, sentence: &Sentence) -> Html {
        // The glossary has our meanings of the two words.
        if self.props.explains && !self.props.setup.course.swaps_words {
            explained_sentence(sentence, &mut self.explained)
        } else {
            sentence_view(sentence)
        }
    }

    fn part(&mut self, number: usize, part: &Part) -> Html {
        let heading = self.sentence(&part.heading.as_str().into());
        let aside = self.sentence(&part.aside);
        let mut blocks = Vec::new();
        for (key, block) in keys(&part.blocks).into_iter().zip(&part.blocks) {
            blocks.push(html! { <key={key}>{ self.block(block) }</> });
        }
        html! {
            <div class="part" key={number}>
                <div class="part-heading" data-number={number.to_string()}>
                    <h3>{ heading }</h3>{ " " }<span class="aside">{ aside }</span>
                </div>
                <>{ for blocks }</>
            </div>
        }
    }

    fn block(&mut self, block: &Block) -> Html {
        match block {
            Block::Text(text) => html! { <p>{ self.sentence(text) }</p> },
            Block::Offer(text, offer) => html! {
                <p>{ self.sentence(text) }<OfferButton offer={offer.clone()} /></p>
            },
            Block::Table(rows) => table(rows),
            Block::Matrix(rows) => matrix(rows),
            Block::Pattern(pattern) => html! { <PatternView pattern={pattern.clone()} /> },
            Block::List(items) => html! {
                <ul class="polynomials in-scene">
                    { for items.iter().enumerate().map(|(place, item)| list_item(place, item)) }
                </ul>
            },
            Block::Tree(lines) => tree(lines),
            Block::Formula(formula) => html! {
                <p class="display">{ formula_view(formula.clone()) }</p>
            },
            Block::Tableau(tableau) => html! { <TableauView tableau={tableau.clone()} /> },
            Block::Callout(element, text) => html! {
                <p class="callout" data-tone={element.map(tone)}>{ self.sentence(text) }</p>
            },
            Block::Basis(entries) => {
                let setup = &self.props.setup;
                let detail = if self.props.is_whole {
                    Detail::PAPER
                } else {
                    Detail::PAGE
                };
                html! { <PolynomialList {setup} entries={entries.clone()} {detail} /> }
            }
        }
    }
}

/// Yew matches a list without keys from its end, so one more line would redraw all the others.
fn keys(blocks: &[Block]) -> Vec<String> {
    let mut names = Vec::new();
    let mut keys = Vec::new();
    for block in blocks {
        let name = block_name(block);
        let repeats = names.iter().filter(|earlier| **earlier == name).count();
        keys.push(format!("{repeats} {name}"));
        names.push(name);
    }
    keys
}

/// A tableau is known by its first row, since earlier ones drop out as a division goes on.
fn block_name(block: &Block) -> String {
    if let Block::Tableau(tableau) = block
        && let Some(row) = tableau.rows.first()
    {
        let cells = row.cells.iter().flatten();
        return cells.map(|cell| cell.formula.text()).collect();
    }
    String::new()
}

fn tone(element: usize) -> String {
    (element % TONES).to_string()
}

fn list_item(place: usize, item: &Item) -> Html {
    html! {
        <li
            key={place}
            class={item.is_marked.then_some("in-use")}
            data-text={item.text.clone()}
            data-el={item.element.map(|element| (element + 1).to_string())}
            data-tone={item.element.map(tone)}
        >
            <span class="formula">{ formula_view(item.formula.clone()) }</span>
            if !item.remark.is_empty() {
                <span class="remark aside">{ sentence_view(&item.remark) }</span>
            }
        </li>
    }
}

/// The lines begin with one of the least depth.
fn tree(lines: &[(usize, Sentence)]) -> Html {
    let branches = lines.chunk_by(|_, (depth, _)| *depth > lines[0].0);
    html! {
        <ul class="tree">
            for branch in branches {
                <li>
                    <span>{ sentence_view(&branch[0].1) }</span>
                    if branch.len() > 1 {
                        { tree(&branch[1..]) }
                    }
                </li>
            }
        </ul>
    }
}
