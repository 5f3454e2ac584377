//! A lesson's text on the page.

use std::vec::IntoIter;

use document::Sentence;
use exercises::progress::NamedPart;
use lessons::{Element, Fence, Node, Play};
use problem::Rules;
use yew::prelude::*;

use super::corners::Corners;
use super::figure::Figure;
use super::sliders::{Combination, Weights};
use crate::components::{formula_view, sentence_view};
use crate::exercises::QuestionView;

/// Goes through a lesson in the order in which it is read.
pub struct LessonWriter<'a> {
    /// The parts of each question that is still to come.
    questions: IntoIter<&'a [NamedPart]>,
    rules: Option<Rules>,
}

impl<'a> LessonWriter<'a> {
    pub fn new(parts: &'a [NamedPart], rules: Option<Rules>) -> Self {
        let questions: Vec<_> = NamedPart::by_question(parts).collect();
        Self {
            questions: questions.into_iter(),
            rules,
        }
    }

    /// Words and formulas go together as a sentence, which keeps a formula with its punctuation.
    pub fn nodes(&mut self, nodes: &[Node]) -> Html {
        let mut views = Vec::new();
        let is_prose = |node: &Node| matches!(node, Node::Text(_) | Node::Formula(_));
        for run in nodes.chunk_by(|one, next| is_prose(one) && is_prose(next)) {
            views.push(match &run[0] {
                Node::Text(_) | Node::Formula(_) => sentence_view(&sentence_of(run)),
                Node::Code(text) | Node::UnknownFormula(text) => html! { <code>{ text }</code> },
                Node::DisplayedFormula(formula) => html! {
                    <span class="displayed" tabindex="0">{ formula_view(formula.clone()) }</span>
                },
                Node::LineBreak => html! { <br /> },
                Node::Element(element, children) => element_view(element, self.nodes(children)),
                Node::Fence(fence) => self.fence(fence),
            });
        }
        Html::from_iter(views)
    }

    fn fence(&mut self, fence: &Fence) -> Html {
        match fence.clone() {
            Fence::Show(pane, problem) => html! { <Figure {pane} {problem} /> },
            Fence::Task(_, hints) => self.question(hints).unwrap_or_default(),
            Fence::Play(Play::Staircase(start)) => html! { <Corners {start} is_game=false /> },
            Fence::Play(Play::Dickson(start)) => html! { <Corners {start} is_game=true /> },
            Fence::Play(Play::Combine {
                first,
                second,
                times,
            }) => {
                html! { <Combination {first} {second} {times} /> }
            }
            Fence::Play(Play::Weights(polynomial)) => html! { <Weights {polynomial} /> },
            Fence::Check(_) => html! {},
            Fence::Listing(text) => html! { <pre tabindex="0">{ text }</pre> },
            Fence::Faulty(reason) => html! { <p class="mistake" role="alert">{ reason }</p> },
        }
    }

    fn question(&mut self, hints: Vec<String>) -> Option<Html> {
        let parts = self.questions.next()?.to_vec();
        let label = format!("Question {}", parts[0].part.question + 1);
        Some(html! {
            <section class="card padded" aria-label={label}>
                <QuestionView {parts} {hints} rules={self.rules} />
            </section>
        })
    }
}

fn sentence_of(prose: &[Node]) -> Sentence {
    let mut sentence = Sentence::default();
    for node in prose {
        match node {
            Node::Text(text) => sentence.append(text.clone().into()),
            Node::Formula(formula) => sentence.append(formula.clone().into()),
            _ => {}
        }
    }
    sentence
}

fn element_view(element: &Element, inside: Html) -> Html {
    let tag = match element {
        Element::Link(address) => {
            return html! { <a href={address.clone()} rel="noopener">{ inside }</a> };
        }
        Element::Table => {
            return html! {
                <div class="table-frame" tabindex="0"><table><tbody>{ inside }</tbody></table></div>
            };
        }
        Element::Paragraph => "p",
        Element::Heading => "h3",
        Element::Subheading => "h4",
        Element::Quotation => "blockquote",
        Element::List => "ul",
        Element::NumberedList => "ol",
        Element::Item => "li",
        Element::Row => "tr",
        Element::HeadingCell => "th",
        Element::Cell => "td",
        Element::Emphasis => "em",
        Element::Strong => "strong",
        Element::Plain => "span",
    };
    html! { <@{tag}>{ inside }</@> }
}
