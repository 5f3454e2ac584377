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
    let exponents: Vec<String> = monomial.exponents().iter().map(u32::to_string).collect();
    exponents.join(",")
}

pub fn pair_key(pair: Pair) -> String {
    format!("{}-{}", pair.i + 1, pair.j + 1)
}

/// The value of an attribute, on an event's target or on the nearest element around it.
fn attribute_at(event: &Event, name: &str) -> Option<String> {
    target_within(event, &format!("[{name}]"))?.get_attribute(name)
}

/// Attributes count elements from 1.
fn read_element(text: &str) -> Option<usize> {
    text.parse::<usize>().ok()?.checked_sub(1)
}

impl Pointed {
    pub fn at(event: &Event) -> Option<Self> {
        if let Some(pair) = attribute_at(event, "data-pair")
            && let Some((i, j)) = pair.split_once('-')
        {
            return Some(Self::Pair(Pair::new(read_element(i)?, read_element(j)?)));
        }
        if let Some(element) = attribute_at(event, "data-el") {
            return read_element(&element).map(Self::Element);
        }
        let key = attribute_at(event, "data-at")?;
        let exponents = key.split(',').filter_map(|exponent| exponent.parse().ok());
        Some(Self::Monomial(Monomial::new(exponents)))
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
        let mut selectors = Vec::new();
        let mut elements = Vec::new();
        match self {
            Self::Element(element) => return format!("[data-el='{}']", element + 1),
            Self::Pair(pair) => {
                selectors.push(format!("[data-pair='{}']", pair_key(*pair)));
                elements.extend([pair.i, pair.j]);
            }
            Self::Monomial(monomial) => {
                selectors.push(format!("[data-at='{}']", monomial_key(monomial)));
                for (element, lead) in cursor.corners() {
                    if lead.divides(monomial) {
                        elements.push(element);
                    }
                }
            }
        }
        // In the queue, only the very thing lights up: its elements are in almost every row.
        for element in elements {
            selectors.push(format!("[data-el='{}']:not(.queue *)", element + 1));
        }
        selectors.join(",")
    }

    /// Lights it up under `root`, and gives back what was lit.
    pub fn light(&self, root: &Element, cursor: &TraceCursor) -> Vec<Element> {
        let lit = select_all(root, &self.selector(cursor));
        for element in &lit {
            let _ = element.set_attribute("data-lit", "");
        }
        lit
    }
}
