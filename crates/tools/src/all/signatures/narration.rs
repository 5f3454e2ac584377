//! What is said of signatures, of each candidate, and of the work.

use algebra::macaulay::Multiple;
use algebra::signatures::{Candidate, CandidateOutcome, Signature, SignedPolynomial};
use document::{
    Block, DisplayPolynomial, Formula, Letter, Notation, Scene, Sentence, TableRow, counted,
    formula, sentence,
};

use crate::shared::grids::multiple_name;
use crate::shared::writing::{Naming, item, list};

/// The vector that stands for an input.
const UNIT_VECTOR: Letter = Letter(&["e", "u", "v"]);
const MOST_REDUCERS: usize = 8;

type Basis = [SignedPolynomial<DisplayPolynomial>];

/// One of the two multiples whose difference is an S-polynomial.
pub struct Half<'a> {
    pub multiple: &'a Multiple,
    pub signature: Signature,
}

/// What became of the pairs.
#[derive(Default)]
pub struct PairCounts {
    dropped: usize,
    reduced: usize,
    /// Of those that were reduced.
    zero: usize,
}

impl PairCounts {
    pub fn add(&mut self, outcome: &CandidateOutcome<DisplayPolynomial>) {
        let CandidateOutcome::Reduced { remainder, .. } = outcome else {
            self.dropped += 1;
            return;
        };
        self.reduced += 1;
        if remainder.is_zero() {
            self.zero += 1;
        }
    }

    pub fn in_words(&self) -> Sentence {
        let dropped = sentence!(
            "Signatures dropped {pairs} with no division.",
            pairs = counted(self.dropped, "pair")
        );
        if self.reduced == 0 {
            return dropped;
        }
        let pairs = counted(self.reduced, "pair");
        let reduced = match self.zero {
            0 => sentence!("Of {pairs} reduced, none gave zero.", pairs),
            count => sentence!("Of {pairs} reduced, {count} gave zero.", pairs, count),
        };
        Sentence::paragraph([dropped, reduced])
    }
}

fn unit_vector(notation: &Notation, index: Formula) -> Formula {
    Formula::Bold(notation.letter_name(UNIT_VECTOR)).subscript(index)
}

/// `xy·e₂`
pub fn signature_formula(notation: &Notation, signature: &Signature) -> Formula {
    let unit = unit_vector(notation, Formula::integer(signature.input as u64 + 1));
    if signature.monomial.is_one() {
        return unit;
    }
    notation.monomial(&signature.monomial).times(unit)
}

/// `(g₁, g₂)` or `f₂`
pub fn candidate_name(notation: &Notation, candidate: &Candidate) -> Formula {
    match candidate.pair() {
        Some(pair) => notation.pair(pair),
        None => Naming::Inputs.name(notation, candidate.signature.input),
    }
}

pub fn start(notation: &Notation, inputs: &[DisplayPolynomial]) -> Scene {
    let index = notation.letter(Letter::INDEX);
    let cofactor = notation.letter(Letter::COFACTOR).subscript(index.clone());
    let input = notation.letter(Letter::INPUT).subscript(index.clone());
    let unit = unit_vector(notation, index);
    let lead = sentence!(
        "Most of Buchberger’s work goes into pairs that reduce to zero. A label on each element, \
         its signature, foretells many of them. Every element is a sum of products {product} with \
         the inputs. Take the last input that occurs in that sum: the signature is {signature}, \
         where {unit} only stands for “made from {input}”.",
        unit,
        input,
        product = formula!("{cofactor}·{input}", cofactor, input),
        signature = formula!("LM({cofactor})·{unit}", cofactor, unit)
    );
    let rule = "Of two signatures, that with the later input is larger, and for the same input, \
                that with the larger monomial. Work goes from the smallest signature up, and only \
                multiples of smaller signature may be subtracted. So each signature needs doing \
                once at most, and some are known in advance to give zero.";
    Scene::new("Remember where each element came from", lead)
        .part("The inputs", "", list(notation, inputs, Naming::Inputs))
        .part("The rule", "", vec![Block::callout(rule)])
}

/// A candidate and its signature. An input has no halves.
pub fn introduce(notation: &Notation, candidate: &Candidate, halves: &[Half]) -> Scene {
    let name = candidate_name(notation, candidate);
    let signature = signature_formula(notation, &candidate.signature);
    if halves.is_empty() {
        let lead = sentence!(
            "Its signature is {signature}. All smaller ones are done.",
            signature
        );
        return Scene::new(sentence!("The input {name}", name), lead);
    }
    let lead = sentence!(
        "Its S-polynomial is the difference of two multiples, and takes the larger of their \
         signatures, {signature}. No waiting pair has a smaller one.",
        signature
    );
    let mut rows = Vec::new();
    for half in halves {
        rows.push(TableRow::of([
            multiple_name(notation, Naming::Elements, half.multiple).into(),
            signature_formula(notation, &half.signature).into(),
        ]));
    }
    let table = Block::table(&["Multiple", "Signature"], rows);
    let title = sentence!("The pair {name}", name);
    Scene::new(title, lead).part("The halves of the S-polynomial", "", vec![table])
}

/// Adds the part that says what became of the candidate. `basis` has any element that it gave.
pub fn with_outcome(
    scene: Scene,
    notation: &Notation,
    basis: &Basis,
    candidate: &Candidate,
    outcome: &CandidateOutcome<DisplayPolynomial>,
) -> Scene {
    let signature = &candidate.signature;
    match outcome {
        CandidateOutcome::Singular => {
            let reason = "Both halves have the same signature. Such a pair is never needed: \
                          whatever it could give, a pair with unequal halves gives too.";
            scene.part(
                "Dropped: equal signatures",
                "",
                vec![Block::callout(reason)],
            )
        }
        CandidateOutcome::Syzygy(element) => {
            let reason = f5_criterion(notation, basis, *element, signature);
            scene.part("Dropped by the F5 criterion", "", vec![reason])
        }
        CandidateOutcome::KnownZero(zero) => {
            let reason = known_zero(notation, zero, signature);
            scene.part("Dropped: a known zero", "", vec![reason])
        }
        CandidateOutcome::Rewritten(element) => {
            let reason = rewrite_criterion(notation, basis, *element, signature);
            scene.part("Dropped by the rewrite criterion", "", vec![reason])
        }
        CandidateOutcome::Reduced {
            start,
            reducers,
            remainder,
        } => {
            let blocks = vec![
                dividend(notation, candidate, start),
                reducers_in_words(notation, reducers),
                remainder_in_words(notation, basis, remainder, signature),
            ];
            scene.part("Reduce it", "", blocks)
        }
    }
}

fn f5_criterion(
    notation: &Notation,
    basis: &Basis,
    element: usize,
    signature: &Signature,
) -> Block {
    let f = Naming::Inputs.name(notation, signature.input);
    let g = notation.element(element);
    let trivial = Signature {
        monomial: basis[element].polynomial.leading_monomial().clone(),
        input: signature.input,
    };
    Block::callout(sentence!(
        "{g} comes from earlier inputs, so the trivial relation {relation} has the signature \
         {trivial}. That divides {signature}, so this pair would reduce to zero.",
        g,
        relation = formula!("{g}·{f} − {f}·{g} = 0", f, g),
        trivial = signature_formula(notation, &trivial),
        signature = signature_formula(notation, signature)
    ))
}

fn known_zero(notation: &Notation, zero: &Signature, signature: &Signature) -> Block {
    Block::callout(sentence!(
        "The signature {zero} has reduced to zero, and it divides {signature}. So this pair \
         would too.",
        zero = signature_formula(notation, zero),
        signature = signature_formula(notation, signature)
    ))
}

fn rewrite_criterion(
    notation: &Notation,
    basis: &Basis,
    element: usize,
    signature: &Signature,
) -> Block {
    Block::callout(sentence!(
        "The newer element {g} has the signature {divisor}, which divides {signature}. Its \
         multiple covers this signature, and once is enough.",
        g = notation.element(element),
        divisor = signature_formula(notation, &basis[element].signature),
        signature = signature_formula(notation, signature)
    ))
}

fn dividend(notation: &Notation, candidate: &Candidate, start: &DisplayPolynomial) -> Block {
    let name = match candidate.pair() {
        Some(pair) => notation.s_polynomial(pair),
        None => candidate_name(notation, candidate),
    };
    Block::List(vec![item(notation, name, start)])
}

fn reducers_in_words(notation: &Notation, reducers: &[Multiple]) -> Block {
    if reducers.is_empty() {
        return Block::text("No multiple of smaller signature cancels any of its terms.");
    }
    let multiples = notation.list(reducers.len(), MOST_REDUCERS, |place| {
        multiple_name(notation, Naming::Elements, &reducers[place])
    });
    Block::text(sentence!(
        "Cancel terms with {multiples}. Only multiples of smaller signature may be used.",
        multiples
    ))
}

fn remainder_in_words(
    notation: &Notation,
    basis: &Basis,
    remainder: &DisplayPolynomial,
    signature: &Signature,
) -> Block {
    let signature = signature_formula(notation, signature);
    if remainder.is_zero() {
        return Block::callout(sentence!(
            "Nothing is left. From now on, every multiple of {signature} can be dropped.",
            signature
        ));
    }
    let newest = basis.len() - 1;
    let element = formula!(
        "{name} = {g}",
        name = notation.element(newest),
        g = notation.with_lead_marked(&basis[newest].polynomial)
    );
    let conclusion = sentence!(
        "Made monic, what is left joins with the signature {signature}: {element}.",
        signature,
        element
    );
    Block::Callout(Some(newest), conclusion)
}
