//! What every task works with: the problem's polynomials, and ways to compute and write with them.

use algebra::buchberger::Pair;
use algebra::{
    Budget, Field, Interrupt, Meter, Monomial, Order, Polynomial, Ring, SPolynomial, Term,
    reduced_basis,
};
use document::{
    Detail, DisplayPolynomial, Formula, Letter, Notation, Number, Sentence, formula, sentence,
};
use itertools::Itertools;
use problem::settings::{YES_OR_NO, read_choice};
use problem::{InputError, Key, Problem};
use syntax::{FieldName, order_name};
use tools::{DynField, Setup, Stop};

use crate::named_list::NamedList;

/// Far more than any problem that can be done by hand, and little enough to need no Cancel.
const BUDGET: Budget = Budget {
    work: 60_000_000,
    bytes: 96 << 20,
};

const DETAIL: Detail = Detail {
    terms: 40,
    digits: 30,
};

pub struct TaskContext {
    pub ring: Ring<DynField>,
    /// The nonzero polynomials of `ideal`.
    pub generators: Vec<DisplayPolynomial>,
    /// Zero if the problem has none.
    pub f: DisplayPolynomial,
    /// The nonzero generators of the second ideal, if there is one.
    pub other: Vec<DisplayPolynomial>,
    pub setup: Setup,
    /// With every setting spelt out.
    pub problem: Problem,
    pub notation: Notation,
    pub meter: Meter<'static>,
}

/// Reads a problem, and works on it.
pub fn with_context<T>(
    problem: &Problem,
    work: impl FnOnce(&TaskContext) -> Result<T, Stop>,
) -> Result<T, InputError> {
    work(&TaskContext::read(problem)?).map_err(explain_stop)
}

fn explain_stop(stop: Stop) -> InputError {
    match stop {
        Stop::Refused(error) => error,
        Stop::Interrupted(overflow @ Interrupt::ExponentOverflow) => {
            InputError::of(Key::Ideal, format!("Stopped: {overflow}."))
        }
        Stop::Interrupted(_) => InputError::of(
            Key::Ideal,
            "This takes too much work to mark, and far too much to do by hand.",
        ),
    }
}

// Computing.
impl TaskContext {
    pub fn read(problem: &Problem) -> Result<Self, InputError> {
        Ok(Self::new(problem, tools::preview(problem)?))
    }

    /// Works on the problem with a budget of its own.
    pub fn attempt<T>(&self, work: impl FnOnce(&Self) -> Result<T, Stop>) -> Result<T, InputError> {
        work(&Self::new(&self.problem, self.setup.clone())).map_err(explain_stop)
    }

    fn new(problem: &Problem, setup: Setup) -> Self {
        Self {
            generators: setup.generators.clone(),
            f: setup.f.clone().unwrap_or_else(Polynomial::zero),
            other: setup.other.clone().unwrap_or_default(),
            ring: setup.ring(DynField::new(&setup.field, setup.parameters.len())),
            problem: setup.pin(problem),
            notation: setup.notation(DETAIL),
            meter: Meter::new(BUDGET, &|_| {}),
            setup,
        }
    }

    /// For an answer in other variables than the problem's. It has no polynomials of its own.
    fn in_variables(&self, mut setup: Setup, variables: Vec<String>) -> Self {
        setup.variables = variables;
        setup.targets.clear();
        setup.generators.clear();
        setup.f = None;
        setup.other = None;
        Self::new(&self.problem, setup)
    }

    /// The ring of the target of a map.
    pub fn of_target(&self) -> Self {
        self.in_variables(self.setup.clone(), self.setup.targets.clone())
    }

    /// The ring of Hilbert polynomials, which is over ℚ whatever the problem's field is.
    pub fn of_degrees(&self) -> Self {
        let mut setup = self.setup.clone();
        setup.field = FieldName::Rationals.into();
        setup.parameters.clear();
        setup.order = Order::Lex;
        let letter = self.notation.letter_name(Letter::DEGREE);
        self.in_variables(setup, vec![letter.as_str().to_owned()])
    }

    /// Whether an answer of yes or no must give its reason.
    pub fn asks_reason(&self) -> Result<bool, InputError> {
        read_choice(Key::Reason, YES_OR_NO, self.problem.get(Key::Reason))
    }

    /// The generators, as f₁, f₂, ….
    pub fn inputs(&self) -> NamedList<'_> {
        NamedList {
            polynomials: &self.generators,
            letter: Letter::INPUT,
            notation: &self.notation,
        }
    }

    /// The reduced basis of the problem's ideal.
    pub fn basis(&self) -> Result<Vec<DisplayPolynomial>, Interrupt> {
        self.basis_of(&self.generators)
    }

    pub fn basis_of(
        &self,
        list: &[DisplayPolynomial],
    ) -> Result<Vec<DisplayPolynomial>, Interrupt> {
        reduced_basis(&self.ring, list, &self.meter)
    }

    pub fn remainder(
        &self,
        f: &DisplayPolynomial,
        divisors: &[DisplayPolynomial],
    ) -> Result<DisplayPolynomial, Interrupt> {
        Ok(self.ring.divide(f, divisors, &self.meter)?.remainder)
    }

    /// Scaled as the course scales it.
    pub fn s_polynomial(
        &self,
        list: &[DisplayPolynomial],
        pair: Pair,
    ) -> Result<SPolynomial<Number>, Interrupt> {
        let scaling = self.setup.course.arithmetic.scaling;
        self.ring
            .scaled_s_polynomial(&list[pair.i], &list[pair.j], scaling, &self.meter)
    }

    /// Whether f is a nonzero number times g.
    pub fn are_proportional(&self, f: &DisplayPolynomial, g: &DisplayPolynomial) -> bool {
        self.ring.ratio(f, g).is_some()
    }

    pub fn as_polynomials(&self, monomials: &[Monomial]) -> Vec<DisplayPolynomial> {
        let monomials = monomials.iter().cloned();
        monomials
            .map(|monomial| self.ring.monomial(monomial))
            .collect()
    }

    /// Each factor times its polynomial of the list, added up.
    pub fn combination(
        &self,
        factors: &[DisplayPolynomial],
        list: &[DisplayPolynomial],
    ) -> Result<DisplayPolynomial, Interrupt> {
        self.ring.dot(factors, list, &self.meter)
    }

    /// For a task whose answer has an entry for each polynomial as it was typed.
    pub fn check_has_no_zeros(&self) -> Result<(), InputError> {
        let Some(place) = self.setup.zeros.first() else {
            return Ok(());
        };
        let message = format!(
            "Polynomial {} is zero. Leave it out for this task.",
            place + 1
        );
        Err(InputError::of(Key::Ideal, message))
    }

    pub fn negated(&self, term: &Term<Number>) -> Term<Number> {
        Term {
            coefficient: self.ring.field().negate(&term.coefficient),
            monomial: term.monomial.clone(),
        }
    }
}

// Writing.
impl TaskContext {
    /// As it would be typed, with nothing left out.
    pub fn text(&self, f: &DisplayPolynomial) -> String {
        self.notation.text(f)
    }

    /// The same for a list. An empty one gives an empty text.
    pub fn list_text(&self, list: &[DisplayPolynomial]) -> String {
        list.iter().map(|f| self.text(f)).join(", ")
    }

    /// A list as the key to a question, where an empty one is "none".
    pub fn list_key(&self, list: &[DisplayPolynomial]) -> String {
        if list.is_empty() {
            return "none".to_owned();
        }
        self.list_text(list)
    }

    /// A list as the setting `ideal`, where an empty one is 0.
    pub fn ideal_text(&self, list: &[DisplayPolynomial]) -> String {
        if list.is_empty() {
            return "0".to_owned();
        }
        self.list_text(list)
    }

    pub fn formula(&self, f: &DisplayPolynomial) -> Formula {
        self.notation.polynomial(f)
    }

    /// `{f, g}`, with at most so many elements.
    pub fn set(&self, list: &[DisplayPolynomial], most: usize) -> Formula {
        let elements = self
            .notation
            .list(list.len(), most, |place| self.formula(&list[place]));
        formula!("⦃{elements}⦄", elements)
    }

    pub fn term(&self, term: &Term<Number>) -> Formula {
        self.notation.term(term)
    }

    pub fn number(&self, number: &Number) -> Formula {
        self.notation.number(number)
    }

    pub fn monomial(&self, monomial: &Monomial) -> Formula {
        self.notation.monomial(monomial)
    }

    pub fn monomials(&self, list: &[Monomial]) -> Formula {
        self.notation
            .list(list.len(), 24, |place| self.monomial(&list[place]))
    }

    /// `2x·g₁`
    pub fn multiple(&self, multiplier: &Term<Number>, name: &Formula) -> Formula {
        self.notation.multiple(multiplier, name, true)
    }

    /// `− 2x·g₁`, to follow another summand.
    pub fn minus_multiple(&self, multiplier: &Term<Number>, name: &Formula) -> Formula {
        let negated = self.negated(multiplier);
        self.notation.multiple(&negated, name, false)
    }

    /// `(f, g)`
    pub fn row(&self, entries: &[DisplayPolynomial]) -> Formula {
        let entries = Formula::list(entries.iter().map(|f| self.formula(f)));
        formula!("({entries})", entries)
    }

    /// Lists in brackets as the key to a question, where none at all is "none".
    pub fn lists_key(&self, lists: &[Vec<DisplayPolynomial>]) -> String {
        if lists.is_empty() {
            return "none".to_owned();
        }
        let mut bracketed = lists
            .iter()
            .map(|list| format!("({})", self.ideal_text(list)));
        bracketed.join(", ")
    }

    /// `⟨f, g⟩`
    pub fn ideal(&self, generators: &[DisplayPolynomial]) -> Formula {
        self.notation.ideal(generators, 8)
    }

    /// `I` and `J`
    pub fn ideal_names(&self) -> [Formula; 2] {
        [Letter::IDEAL, Letter::SECOND_IDEAL].map(|letter| self.notation.letter(letter))
    }

    /// `I = ⟨…⟩`, and `J = ⟨…⟩` if there is a second ideal, with every generator.
    pub fn ideals_in_full(&self) -> Vec<Formula> {
        let lists = [Some(&self.generators), self.setup.other.as_ref()];
        let named = self
            .ideal_names()
            .into_iter()
            .zip(lists.into_iter().flatten());
        let equation = |(name, list): (Formula, &Vec<DisplayPolynomial>)| {
            formula!(
                "{name} = {ideal}",
                name,
                ideal = self.notation.ideal(list, usize::MAX)
            )
        };
        named.map(equation).collect()
    }

    /// `I = ⟨f₁, f₂⟩`
    pub fn ideal_definition(&self) -> Formula {
        let ideal = self.notation.letter(Letter::IDEAL);
        if self.generators.is_empty() {
            return formula!("{ideal} = ⟨0⟩", ideal);
        }
        formula!("{ideal} = ⟨{names}⟩", ideal, names = self.inputs().names())
    }

    /// "lex with x > y"
    pub fn order_in_words(&self) -> Sentence {
        sentence!(
            "{order} with {ranking}",
            order = order_name(&self.setup.order),
            ranking = self.notation.ranking()
        )
    }

    /// `f = …` if the problem has an f, which is written as given; then `f₁ = …`, `f₂ = …`.
    pub fn givens(&self, f: &Formula) -> Vec<Formula> {
        let mut givens = Vec::new();
        if self.setup.f.is_some() {
            givens.push(formula!("{name} = {f}", name = self.notation.dividend(), f));
        }
        for (place, g) in self.generators.iter().enumerate() {
            let name = self.notation.input(place);
            givens.push(formula!("{name} = {g}", name, g = self.formula(g)));
        }
        givens
    }
}
