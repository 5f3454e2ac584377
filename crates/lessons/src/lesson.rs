//! A lesson as a tree, from which the page is drawn.

use document::Formula;
use problem::Problem;

use crate::fence::Fence;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Lesson {
    pub title: String,
    pub summary: String,
    pub body: Vec<Node>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Node {
    /// It is never markup, whatever it looks like.
    Text(String),
    Code(String),
    Formula(Formula),
    DisplayedFormula(Formula),
    /// As it was typed, with its dollar signs.
    UnknownFormula(String),
    LineBreak,
    Element(Element, Vec<Node>),
    Fence(Fence),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Element {
    Paragraph,
    Heading,
    Subheading,
    Quotation,
    List,
    NumberedList,
    Item,
    Table,
    Row,
    HeadingCell,
    Cell,
    Emphasis,
    Strong,
    /// To a page of the app, or of the web.
    Link(String),
    /// Anything else, of which only the words are shown.
    Plain,
}

impl Lesson {
    /// In the order of the text.
    pub fn nodes(&self) -> Vec<&Node> {
        let mut nodes = Vec::new();
        let mut waiting: Vec<&Node> = self.body.iter().rev().collect();
        while let Some(node) = waiting.pop() {
            if let Node::Element(_, children) = node {
                waiting.extend(children.iter().rev());
            }
            nodes.push(node);
        }
        nodes
    }

    pub fn questions(&self) -> Vec<Problem> {
        let question = |node: &Node| match node {
            Node::Fence(Fence::Task(problem, _)) => Some(problem.clone()),
            _ => None,
        };
        self.nodes().into_iter().filter_map(question).collect()
    }
}
