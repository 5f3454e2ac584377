//! What every task works with: the problem's polynomials, and ways to compute and write with them.

use algebra::buchberger::Pair;
use algebra::{
    Budget, Interrupt, Meter, Monomial, Poly, Polynomial, PrimeField, Rationals, Ring, SPolynomial,
    Term, reduced_basis,
};
use document::{
    Detail, DisplayPolynomial, Formula, Letter, Notation, Number, Sentence, formula, sentence,
};
use itertools::Itertools;
use problem::{Fix, InputError, Key, Problem};
use syntax::{FieldName, order_name};
use tools::{DisplayField, Setup, Stop};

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

pub struct TaskContext<F: DisplayField> {
    pub ring: Ring<F>,
    /// The nonzero polynomials of `ideal`.
    pub generators: Vec<Poly<F>>,
    /// Zero if the problem has none.
    pub f: Poly<F>,
    pub setup: Setup,
    /// With every setting spelt out.
    pub problem: Problem,
    pub notation: Notation,
    pub meter: Meter<'static>,
}

/// Reads a problem, and calls whichever of the two functions is for its field. A closure cannot
/// be generic, so callers give the same one twice.
pub fn with_context<T>(
    problem: &Problem,
    rational: impl FnOnce(&TaskContext<Rationals>) -> Result<T, Stop>,
    modular: impl FnOnce(&TaskContext<PrimeField>) -> Result<T, Stop>,
) -> Result<T, InputError> {
    let setup = tools::preview(problem)?;
    refuse_parameters(&setup)?;
    let result = match setup.field.prime_field {
        FieldName::Rationals => rational(&TaskContext::new(problem, setup, Rationals)),
        FieldName::Prime(prime) => {
            let field = PrimeField::new(prime).expect("it was read as a prime");
            modular(&TaskContext::new(problem, setup, field))
        }
    };
    result.map_err(explain_stop)
}

fn refuse_parameters(setup: &Setup) -> Result<(), InputError> {
    if !setup.field.numbers.is_empty() {
        let message = "Work by hand is marked only over ℚ and GF(p).";
        return Err(InputError::of(Key::Field, message));
    }
    if setup.parameters.is_empty() {
        return Ok(());
    }
    let message = "Work by hand is marked only for problems without parameters.";
    let fix = Fix::new("Make them variables", Key::Params, "");
    Err(InputError::of(Key::Params, message).with_fix(fix))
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
impl<F: DisplayField> TaskContext<F> {
    fn new(problem: &Problem, setup: Setup, field: F) -> Self {
        let generators = setup.generators.iter().map(|g| field.polynomial(g));
        Self {
            generators: generators.collect(),
            f: match &setup.f {
                Some(f) => field.polynomial(f),
                None => Polynomial::zero(),
            },
            ring: setup.ring(field),
            problem: setup.pin(problem),
            notation: setup.notation(DETAIL),
            meter: Meter::new(BUDGET, &|_| {}),
            setup,
        }
    }

    /// The generators, as f₁, f₂, ….
    pub fn inputs(&self) -> NamedList<'_, F> {
        NamedList {
            polynomials: &self.generators,
            letter: Letter::INPUT,
            notation: &self.notation,
        }
    }

    /// The reduced basis of the problem's ideal.
    pub fn basis(&self) -> Result<Vec<Poly<F>>, Interrupt> {
        self.basis_of(&self.generators)
    }

    pub fn basis_of(&self, list: &[Poly<F>]) -> Result<Vec<Poly<F>>, Interrupt> {
        reduced_basis(&self.ring, list, &self.meter)
    }

    pub fn remainder(&self, f: &Poly<F>, divisors: &[Poly<F>]) -> Result<Poly<F>, Interrupt> {
        Ok(self.ring.divide(f, divisors, &self.meter)?.remainder)
    }

    /// Scaled as the course scales it.
    pub fn s_polynomial(
        &self,
        list: &[Poly<F>],
        pair: Pair,
    ) -> Result<SPolynomial<F::Element>, Interrupt> {
        let scaling = self.setup.course.arithmetic.scaling;
        self.ring
            .scaled_s_polynomial(&list[pair.i], &list[pair.j], scaling, &self.meter)
    }

    /// Whether f is a nonzero number times g.
    pub fn are_proportional(&self, f: &Poly<F>, g: &Poly<F>) -> bool {
        self.ring.ratio(f, g).is_some()
    }

    pub fn as_polynomials(&self, monomials: &[Monomial]) -> Vec<Poly<F>> {
        let mut polynomials = Vec::new();
        for monomial in monomials {
            polynomials.push(self.ring.sum(vec![Term {
                coefficient: self.ring.field().one(),
                monomial: monomial.clone(),
            }]));
        }
        polynomials
    }

    pub fn negated(&self, term: &Term<F::Element>) -> Term<F::Element> {
        Term {
            coefficient: self.ring.field().negate(&term.coefficient),
            monomial: term.monomial.clone(),
        }
    }
}

// Writing.
impl<F: DisplayField> TaskContext<F> {
    pub fn show(&self, f: &Poly<F>) -> DisplayPolynomial {
        self.ring.field().show_polynomial(f)
    }

    fn show_term(&self, term: &Term<F::Element>) -> Term<Number> {
        Term {
            coefficient: self.ring.field().show(&term.coefficient),
            monomial: term.monomial.clone(),
        }
    }

    /// As it would be typed, with nothing left out.
    pub fn text(&self, f: &Poly<F>) -> String {
        self.notation.text(&self.show(f))
    }

    /// The same for a list. An empty one gives an empty text.
    pub fn list_text(&self, list: &[Poly<F>]) -> String {
        list.iter().map(|f| self.text(f)).join(", ")
    }

    /// A list as the key to a question, where an empty one is "none".
    pub fn list_key(&self, list: &[Poly<F>]) -> String {
        if list.is_empty() {
            return "none".to_owned();
        }
        self.list_text(list)
    }

    /// A list as the setting `ideal`, where an empty one is 0.
    pub fn ideal_text(&self, list: &[Poly<F>]) -> String {
        if list.is_empty() {
            return "0".to_owned();
        }
        self.list_text(list)
    }

    pub fn formula(&self, f: &Poly<F>) -> Formula {
        self.notation.polynomial(&self.show(f))
    }

    /// `{f, g}`, with at most so many elements.
    pub fn set(&self, list: &[Poly<F>], most: usize) -> Formula {
        let elements = self
            .notation
            .list(list.len(), most, |place| self.formula(&list[place]));
        formula!("⦃{elements}⦄", elements)
    }

    pub fn term(&self, term: &Term<F::Element>) -> Formula {
        self.notation.term(&self.show_term(term))
    }

    pub fn number(&self, number: &F::Element) -> Formula {
        self.notation.number(&self.ring.field().show(number))
    }

    pub fn monomial(&self, monomial: &Monomial) -> Formula {
        self.notation.monomial(monomial)
    }

    pub fn monomials(&self, list: &[Monomial]) -> Formula {
        self.notation
            .list(list.len(), 24, |place| self.monomial(&list[place]))
    }

    /// `2x·g₁`
    pub fn multiple(&self, multiplier: &Term<F::Element>, name: &Formula) -> Formula {
        self.notation
            .multiple(&self.show_term(multiplier), name, true)
    }

    /// `− 2x·g₁`, to follow another summand.
    pub fn minus_multiple(&self, multiplier: &Term<F::Element>, name: &Formula) -> Formula {
        let negated = self.show_term(&self.negated(multiplier));
        self.notation.multiple(&negated, name, false)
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
