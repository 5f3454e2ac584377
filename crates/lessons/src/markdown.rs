//! Reads a lesson's Markdown. Any text is a lesson: what cannot be read says so where it stands.

use document::Formula;
use pulldown_cmark::CodeBlockKind::Fenced;
use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag};

use crate::fence::Fence;
use crate::lesson::{Element, Lesson, Node};

/// Deeper elements lose their structure, so that drawing them cannot overflow the stack.
const DEEPEST: usize = 16;
/// Each figure has a worker of its own.
const MOST_FIGURES: usize = 12;
const MOST_QUESTIONS: usize = 50;
const LINK_STARTS: [&str; 3] = ["#/", "https://", "http://"];

impl Lesson {
    pub fn parse(text: &str) -> Self {
        let options = Options::ENABLE_MATH
            | Options::ENABLE_TABLES
            | Options::ENABLE_SMART_PUNCTUATION
            | Options::ENABLE_YAML_STYLE_METADATA_BLOCKS;
        let mut reader = Reader::default();
        for event in Parser::new_ext(text.trim_start_matches('\u{feff}'), options) {
            reader.read(event);
        }
        if reader.lesson.title.is_empty() {
            reader.lesson.title = "Lesson".to_owned();
        }
        reader.lesson
    }
}

#[derive(Default)]
struct Reader<'a> {
    lesson: Lesson,
    /// The elements that have begun, outermost first.
    open: Vec<(Tag<'a>, Vec<Node>)>,
    figures: usize,
    questions: usize,
}

impl<'a> Reader<'a> {
    fn read(&mut self, event: Event<'a>) {
        match event {
            Event::Start(tag) => self.open.push((tag, Vec::new())),
            Event::End(_) => self.close(),
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                self.add(Node::Text(text.into_string()));
            }
            Event::Code(text) => self.add(Node::Code(text.into_string())),
            Event::InlineMath(tex) => self.add(formula(&tex, "$", Node::Formula)),
            Event::DisplayMath(tex) => self.add(formula(&tex, "$$", Node::DisplayedFormula)),
            Event::SoftBreak => self.add(Node::Text(" ".to_owned())),
            Event::HardBreak => self.add(Node::LineBreak),
            _ => {}
        }
    }

    fn add(&mut self, node: Node) {
        match self.open.last_mut() {
            Some((_, children)) => children.push(node),
            None => self.lesson.body.push(node),
        }
    }

    fn close(&mut self) {
        let Some((tag, children)) = self.open.pop() else {
            return;
        };
        match tag {
            Tag::MetadataBlock(_) => {
                let head = words_of(&children);
                let summary = head.lines().find_map(|line| line.strip_prefix("summary:"));
                self.lesson.summary = summary.unwrap_or_default().trim().to_owned();
            }
            Tag::Heading {
                level: HeadingLevel::H1,
                ..
            } if self.lesson.title.is_empty() => {
                self.lesson.title = words_of(&children);
            }
            Tag::CodeBlock(kind) => {
                let label = if let Fenced(label) = &kind { label } else { "" };
                let fence = self.within_limits(Fence::read(label, &words_of(&children)));
                self.add(Node::Fence(fence));
            }
            _ if self.open.len() > DEEPEST => self.add(Node::Text(words_of(&children))),
            tag => self.add(Node::Element(self.element(tag), children)),
        }
    }

    fn within_limits(&mut self, fence: Fence) -> Fence {
        let (count, most, noun) = match fence {
            Fence::Show(..) | Fence::Play(..) => (&mut self.figures, MOST_FIGURES, "figures"),
            Fence::Task(..) => (&mut self.questions, MOST_QUESTIONS, "questions"),
            _ => return fence,
        };
        *count += 1;
        if *count > most {
            return Fence::Faulty(format!("A lesson has at most {most} {noun}."));
        }
        fence
    }

    fn element(&self, tag: Tag) -> Element {
        match tag {
            Tag::Paragraph | Tag::HtmlBlock => Element::Paragraph,
            Tag::Heading { level, .. } if level <= HeadingLevel::H2 => Element::Heading,
            Tag::Heading { .. } => Element::Subheading,
            Tag::BlockQuote(_) => Element::Quotation,
            Tag::List(None) => Element::List,
            Tag::List(Some(_)) => Element::NumberedList,
            Tag::Item => Element::Item,
            Tag::Table(_) => Element::Table,
            Tag::TableHead | Tag::TableRow => Element::Row,
            Tag::TableCell if matches!(self.open.last(), Some((Tag::TableHead, _))) => {
                Element::HeadingCell
            }
            Tag::TableCell => Element::Cell,
            Tag::Emphasis => Element::Emphasis,
            Tag::Strong => Element::Strong,
            Tag::Link { dest_url, .. }
                if LINK_STARTS.iter().any(|start| dest_url.starts_with(start)) =>
            {
                Element::Link(dest_url.into_string())
            }
            _ => Element::Plain,
        }
    }
}

fn formula(tex: &str, dollars: &str, as_node: fn(Formula) -> Node) -> Node {
    match Formula::from_latex(tex) {
        Some(formula) => as_node(formula),
        None => Node::UnknownFormula(format!("{dollars}{tex}{dollars}")),
    }
}

fn words_of(nodes: &[Node]) -> String {
    let words = |node: &Node| match node {
        Node::Text(text) | Node::Code(text) | Node::UnknownFormula(text) => text.clone(),
        Node::Formula(formula) | Node::DisplayedFormula(formula) => formula.text(),
        Node::Element(_, children) => words_of(children),
        Node::LineBreak | Node::Fence(_) => " ".to_owned(),
    };
    nodes.iter().map(words).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn markup_and_unknown_commands_stay_text() {
        let lesson = Lesson::parse("# T\n\n<img src=x> [a](javascript:b) $\\input{c}$ ![d](e.png)");
        assert_eq!(words_of(&lesson.body), "<img src=x> a $\\input{c}$ d");
        let is_link = |node: &&Node| matches!(node, Node::Element(Element::Link(_), _));
        assert!(!lesson.nodes().iter().any(is_link));
    }

    #[test]
    fn a_file_from_windows_has_the_same_lesson() {
        let text = "---\nsummary: S\n---\n# T\n\nWords\n\n```task\ntask: lead\n```\n";
        let lesson = Lesson::parse(&format!("\u{feff}{}", text.replace('\n', "\r\n")));
        assert_eq!(lesson, Lesson::parse(text));
        assert_eq!((&*lesson.title, &*lesson.summary), ("T", "S"));
        assert_eq!(lesson.questions().len(), 1);
    }

    #[test]
    fn deep_nesting_keeps_its_words() {
        let lesson = Lesson::parse(&(">".repeat(50_000) + " deep"));
        assert_eq!(words_of(&lesson.body), "deep");
        assert!(lesson.nodes().len() < 2 * DEEPEST);
    }

    #[test]
    fn a_faulty_block_says_what_is_wrong() {
        let faults = [
            "show cube\nx",
            "play chess\nx",
            "task\nx",
            "play combine\nx",
        ];
        for block in faults {
            let lesson = Lesson::parse(&format!("```{block}\n```"));
            assert!(
                matches!(lesson.body[..], [Node::Fence(Fence::Faulty(_))]),
                "{block}"
            );
        }
    }
}
