//! Pointing at an element, a pair or a monomial lights it up in every pane.
//!
//! Whatever stands for one carries `data-el`, `data-pair` or `data-at`, typeset formulas included,
//! and gets `data-lit` while it is pointed at.

use algebra::Monomial;
use algebra::buchberger::Pair;
use tools::TraceCursor;
use web_sys::{Element, Event};

use crate::browser::{select_all, target_within};

#[derive(Clone, Debug, PartialEq)]
pub enum Pointed {
    Element(usize),
    Pair(Pair),
    Monomial(Monomial),
}

pub fn monomial_key(monomial: &Monomial) -> String {
    monomial
        .exponents()
        .iter()
        .map(u32::to_string)
        .collect::<Vec<_>>()
        .join(",")
}

pub fn pair_key(pair: Pair) -> String {
    format!("{}-{}", pair.i + 1, pair.j + 1)
}

impl Pointed {
    pub fn at(event: &Event) -> Option<Self> {
        let read = |name: &str| target_within(event, &format!("[{name}]"))?.get_attribute(name);
        let number = |text: &str| text.parse::<usize>().ok()?.checked_sub(1);
        if let Some((i, j)) = read("data-pair")
            .as_deref()
            .and_then(|pair| pair.split_once('-'))
        {
            return Some(Self::Pair(Pair::new(number(i)?, number(j)?)));
        }
        match read("data-el") {
            Some(element) => number(&element).map(Self::Element),
            None => Some(Self::Monomial(Monomial::new(
                read("data-at")?
                    .split(',')
                    .filter_map(|exponent| exponent.parse().ok()),
            ))),
        }
    }

    /// Whether it still exists: the pointer may rest while the step or the problem changes.
    pub fn exists_in(&self, cursor: &TraceCursor) -> bool {
        match self {
            Self::Element(_) => true,
            Self::Pair(pair) => pair.j < cursor.element_count(),
            Self::Monomial(monomial) => {
                monomial.exponents().len() == cursor.setup().variables.len()
            }
        }
    }

    pub fn lattice_point(self) -> Option<Monomial> {
        if let Self::Monomial(monomial) = self {
            Some(monomial)
        } else {
            None
        }
    }

    /// The lattice point to mark.
    pub fn monomial(&self, cursor: &TraceCursor) -> Option<Monomial> {
        match self {
            Self::Element(_) => None,
            Self::Pair(pair) => Some(cursor.lcm(*pair)),
            Self::Monomial(monomial) => Some(monomial.clone()),
        }
    }

    fn selector(&self, cursor: &TraceCursor) -> String {
        let (own, elements) = match self {
            Self::Element(element) => (None, vec![*element]),
            Self::Pair(pair) => (
                Some(format!("[data-pair='{}']", pair_key(*pair))),
                vec![pair.i, pair.j],
            ),
            Self::Monomial(monomial) => {
                let dividing = cursor
                    .corners()
                    .into_iter()
                    .filter(|(_, lead)| lead.divides(monomial));
                (
                    Some(format!("[data-at='{}']", monomial_key(monomial))),
                    dividing.map(|(element, _)| element).collect(),
                )
            }
        };
        // In the queue, only the very thing lights up: its elements are in almost every row.
        let scope = if own.is_some() { ":not(.queue *)" } else { "" };
        let elements = elements
            .into_iter()
            .map(|element| format!("[data-el='{}']{scope}", element + 1));
        own.into_iter()
            .chain(elements)
            .collect::<Vec<_>>()
            .join(",")
    }

    /// Lights it up under `root`, and gives back what was lit.
    pub fn light(&self, root: &Element, cursor: &TraceCursor) -> Vec<Element> {
        let lit = select_all(root, &self.selector(cursor));
        lit.iter()
            .for_each(|element| drop(element.set_attribute("data-lit", "")));
        lit
    }
}
