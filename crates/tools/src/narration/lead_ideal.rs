//! The ideal of the leading monomials, in words.

use algebra::monomial_ideal::{count_standard, minimal_generators, unbounded_variables};
use algebra::{Budget, Meter, Monomial};
use document::figure::{Figure, Paint, Slice};
use document::{Formula, Notation, Sentence, formula, sentence};
use num_traits::{One, Zero};

use crate::info::ListRole;
use crate::trace::{Event, PairOutcome, Trace, TraceCursor};

/// Counting on the page must stay well within a frame.
const COUNTING: Budget = Budget {
    work: 100_000,
    bytes: u64::MAX,
};

const MOST_GENERATORS: usize = 14;

/// The ideal that the leading monomials on show generate.
pub struct LeadIdeal<'a> {
    cursor: &'a TraceCursor,
    /// Its minimal generators, largest in lex first as on the staircase.
    corners: Vec<Corner>,
}

struct Corner {
    element: usize,
    monomial: Monomial,
}

/// The end of a chain of ideals, each larger than the one before.
pub struct AscendingChain<'a> {
    /// How many ideals come before these.
    pub left_out: usize,
    pub ideals: Vec<LeadIdeal<'a>>,
}

impl<'a> LeadIdeal<'a> {
    pub fn of(cursor: &'a TraceCursor) -> Self {
        let (elements, leads): (Vec<_>, Vec<_>) = cursor.corners().into_iter().unzip();
        Self::generated(cursor, &leads, |place| elements[place])
    }

    fn generated(
        cursor: &'a TraceCursor,
        leads: &[Monomial],
        element_at: impl Fn(usize) -> usize,
    ) -> Self {
        let mut corners = Vec::new();
        for place in minimal_generators(leads) {
            corners.push(Corner {
                element: element_at(place),
                monomial: leads[place].clone(),
            });
        }
        corners.sort_by(|first, second| second.monomial.cmp(&first.monomial));
        Self { cursor, corners }
    }

    /// `⟨x², xy⟩`, each in the colour of its element.
    pub fn generators(&self, notation: &Notation) -> Formula {
        if self.corners.is_empty() {
            return formula!("⟨0⟩");
        }
        let list = notation.list(self.corners.len(), MOST_GENERATORS, |place| {
            let Corner { element, monomial } = &self.corners[place];
            notation.monomial(monomial).of_element(*element)
        });
        formula!("⟨{list}⟩", list)
    }

    /// The ideal of the generators, then that after each added element: at most the last few.
    pub fn ascending_chain(&self, most: usize) -> AscendingChain<'a> {
        let trace = &self.cursor.trace;
        let count = self.cursor.element_count();
        let generators = first_added(trace).unwrap_or(count).min(count);
        let shortest = generators.max((count + 1).saturating_sub(most));

        let elements = &trace.elements[..count];
        let leads: Vec<Monomial> = elements.iter().map(|g| g.lead().clone()).collect();
        let mut ideals = Vec::new();
        for length in shortest..=count {
            ideals.push(Self::generated(self.cursor, &leads[..length], |place| {
                place
            }));
        }
        AscendingChain {
            left_out: shortest - generators,
            ideals,
        }
    }

    /// The ideal and what lies outside it, for a document.
    pub fn summary(&self, notation: &Notation) -> Sentence {
        let ideal = self.generators(notation);
        let opening = if self.cursor.is_groebner() {
            sentence!("The leading-term ideal is {ideal}.", ideal)
        } else {
            sentence!("The leading monomials so far generate {ideal}.", ideal)
        };
        Sentence::paragraph([self.worded(opening), self.describe_outside(notation)])
    }

    /// The summary, and how to read its figure.
    pub fn caption(&self, figure: &Figure, notation: &Notation) -> Sentence {
        if let Some(topic) = &figure.topic {
            return topic.caption.clone();
        }
        let mut sentences = vec![
            self.summary(notation),
            self.describe_slice(figure, notation),
            self.worded(shading(figure, notation)),
        ];
        if figure.uses(Paint::New) {
            sentences.push(sentence!("The hatched part is newly covered."));
        }
        if figure.uses(Paint::Ghost) {
            sentences.push(sentence!("The tinted cubes have just been covered."));
        }
        if figure.uses(Paint::Lcm) {
            let name = self.cursor.mark_names().diamond;
            sentences.push(sentence!("A diamond marks the {name}.", name));
        }
        if figure.uses(Paint::Counted) {
            sentences.push(sentence!("The yellow ones have been counted so far."));
        }
        Sentence::paragraph(sentences)
    }

    /// How many monomials lie outside, and what that means.
    pub fn describe_outside(&self, notation: &Notation) -> Sentence {
        if !self.counts_outside() {
            return self.worded(sentence!(
                "A term can be cancelled exactly if it lies inside, as a multiple of a leading \
                 monomial."
            ));
        }
        let leads = self.leads();
        let is_final = self.cursor.is_groebner();
        let unbounded = unbounded_variables(&leads, notation.names().len());
        self.worded(match unbounded.first() {
            Some(&variable) => infinitely_many_outside(notation, variable, is_final),
            None => finitely_many_outside(notation, &leads, is_final),
        })
    }

    /// How many of the finitely many monomials outside are in the figure, unless all are.
    pub fn describe_slice(&self, figure: &Figure, notation: &Notation) -> Sentence {
        if figure.slice_in_words(notation).is_none() || !self.counts_outside() {
            return Sentence::default();
        }
        let slice = Slice::through(figure.axes(), figure.base().exponents());
        let leads = self.leads();
        let mut corners = Vec::new();
        for lead in &leads {
            if let Some(at) = slice.least_multiple(lead) {
                corners.push(Monomial::new(at.into_iter().take(slice.axes.len())));
            }
        }
        let meter = Meter::new(COUNTING, &|_| {});
        let all = count_standard(&leads, notation.names().len(), &meter);
        match (all, count_standard(&corners, slice.axes.len(), &meter)) {
            (Ok(Some(all)), Ok(Some(shown))) if shown < all => sentence!(
                "This slice shows {shown} of them; the rest are in other slices.",
                shown
            ),
            _ => Sentence::default(),
        }
    }

    fn leads(&self) -> Vec<Monomial> {
        let corners = self.corners.iter();
        corners.map(|corner| corner.monomial.clone()).collect()
    }

    /// A list that only divides or is only tested says nothing about the solutions.
    fn counts_outside(&self) -> bool {
        let role = self.cursor.tool().list_role;
        self.cursor.is_groebner() || !matches!(role, ListRole::Divisors | ListRole::Tested)
    }

    /// Whether a monomial is in the ideal, and why.
    pub fn describe_monomial(&self, monomial: &Monomial, notation: &Notation) -> Sentence {
        let name = notation.monomial(monomial);
        // Under a heading of its own, the corners belong to no list that is on show.
        if let Some(stairs) = self.cursor.stairs()
            && stairs.heading.is_some()
        {
            let mut corners = self.corners.iter();
            return if corners.any(|corner| corner.monomial.divides(monomial)) {
                sentence!("{name} is inside: a corner divides it.", name)
            } else {
                sentence!("{name} is outside: no corner divides it.", name)
            };
        }
        let mut divisors = Vec::new();
        for (member, lead) in self.cursor.corners() {
            if lead.divides(monomial) {
                divisors.push(self.cursor.name(notation, member));
            }
        }
        self.worded(match &divisors[..] {
            [] => sentence!("{name} is outside: no leading monomial divides it.", name),
            [g] => sentence!(
                "{name} is inside: the leading monomial of {g} divides it.",
                name,
                g
            ),
            _ => sentence!(
                "{name} is inside: the leading monomials of {divisors} divide it.",
                name,
                divisors = Sentence::listing(divisors),
            ),
        })
    }

    /// In the words of the course's book.
    fn worded(&self, sentence: Sentence) -> Sentence {
        sentence.worded(self.cursor.setup().course.swaps_words)
    }
}

/// The first element that came from a pair.
fn first_added(trace: &Trace) -> Option<usize> {
    for step in trace.steps() {
        if let Event::Pair { outcome, .. } = step.event
            && let PairOutcome::Added(element) = outcome
        {
            return Some(element);
        }
    }
    None
}

/// How the figure tells the inside from the outside.
fn shading(figure: &Figure, notation: &Notation) -> Sentence {
    let is_solid = figure.axes().len() == 3;
    match figure.slice_in_words(notation) {
        None if is_solid => sentence!("Each solid cube is a monomial outside."),
        None => sentence!("The monomials inside are shaded."),
        Some(slice) if is_solid => sentence!(
            "Each solid cube is a monomial outside; the picture shows only {slice}.",
            slice
        ),
        Some(slice) => sentence!(
            "The monomials inside are shaded; the picture shows only {slice}.",
            slice
        ),
    }
}

/// No power of this variable is inside.
fn infinitely_many_outside(notation: &Notation, variable: usize, is_final: bool) -> Sentence {
    let variable = notation.variable(variable);
    // With more variables the picture is a slice, and the words must not lean on its axes.
    let has_axis = notation.names().len() <= 3;
    match (is_final, has_axis) {
        (true, true) => sentence!(
            "There are infinitely many standard monomials: no corner lies on the \
             {variable}-axis.",
            variable
        ),
        (true, false) => sentence!(
            "There are infinitely many standard monomials: no leading monomial is a power of \
             {variable} alone.",
            variable
        ),
        (false, true) => with_outlook(sentence!(
            "Infinitely many monomials are still outside: no corner lies on the {variable}-axis \
             yet.",
            variable
        )),
        (false, false) => with_outlook(sentence!(
            "Infinitely many monomials are still outside: no leading monomial is a power of \
             {variable} alone yet.",
            variable
        )),
    }
}

fn finitely_many_outside(notation: &Notation, leads: &[Monomial], is_final: bool) -> Sentence {
    let variables = notation.names().len();
    let one = formula!("1");
    let count = match count_standard(leads, variables, &Meter::new(COUNTING, &|_| {})) {
        Ok(Some(count)) if count.is_zero() => {
            return sentence!("This ideal contains {one}, so no monomial is outside.", one);
        }
        Ok(Some(count)) if count.is_one() => {
            return sentence!("Only the monomial {one} is outside.", one);
        }
        Ok(Some(count)) => count.to_string(),
        _ => "finitely many".to_owned(),
    };
    if is_final {
        return sentence!(
            "The {count} monomials outside are the standard monomials.",
            count
        );
    }
    with_outlook(match variables {
        1 => sentence!(
            "Everything from the corner on is covered, so only {count} monomials are still \
             outside.",
            count
        ),
        2 | 3 => sentence!(
            "Every axis has a corner, so only {count} monomials are still outside.",
            count
        ),
        _ => sentence!(
            "Every variable has a power in this ideal, so only {count} monomials are still \
             outside.",
            count
        ),
    })
}

fn with_outlook(so_far: Sentence) -> Sentence {
    let outlook = sentence!("Those left at the end are the standard monomials.");
    Sentence::paragraph([so_far, outlook])
}
