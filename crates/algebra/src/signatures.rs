//! A signature-based run: the idea of Faugère's F5, in the form of Eder and Roune's rewrite bases.
//!
//! Each element is a combination Σ hᵢ·fᵢ of the inputs. Its signature is LM(hᵢ)·eᵢ for the last i
//! that occurs. Work goes in order of signature, and no subtraction may change one.
//!
//! ```text
//! G := ∅;  the candidates are the inputs
//! while a candidate waits:
//!     take the one of least signature
//!     if a criterion rules it out: continue
//!     r := its remainder, using only multiples of G that have a smaller signature
//!     if r = 0: remember the signature
//!     else: add r to G, and its pairs to the candidates
//! ```
//!
//! See Eder and Faugère, "A survey on signature-based algorithms for computing Gröbner bases".

use std::cmp::Ordering;

use crate::buchberger::Pair;
use crate::macaulay::Multiple;
use crate::{Field, Interrupt, Meter, Monomial, Order, Poly, Ring};

/// A monomial times eᵢ.
#[derive(Clone, Debug, PartialEq)]
pub struct Signature {
    /// The monomial.
    pub monomial: Monomial,
    /// i, counted from 0.
    pub input: usize,
}

impl Signature {
    fn compare(&self, other: &Self, order: &Order) -> Ordering {
        self.input
            .cmp(&other.input)
            .then_with(|| order.compare(&self.monomial, &other.monomial))
    }

    fn divides(&self, other: &Self) -> bool {
        self.input == other.input && self.monomial.divides(&other.monomial)
    }
}

/// An element of the basis.
#[derive(Clone, Debug, PartialEq)]
pub struct SignedPolynomial<P> {
    /// Its signature.
    pub signature: Signature,
    /// The polynomial, which is monic.
    pub polynomial: P,
}

/// An input or a pair that waits.
#[derive(Clone, Debug, PartialEq)]
pub struct Candidate {
    /// For a pair, that of its larger half.
    pub signature: Signature,
    /// For a pair, the two halves of its S-polynomial, the one of larger signature first.
    pub halves: Option<[Multiple; 2]>,
}

impl Candidate {
    /// Its two elements, unless it is an input.
    pub fn pair(&self) -> Option<Pair> {
        let [larger, smaller] = self.halves.as_ref()?;
        Some(Pair::new(larger.element, smaller.element))
    }
}

/// What becomes of a [`Candidate`].
#[derive(Clone, Debug, PartialEq)]
pub enum CandidateOutcome<P> {
    /// Both halves have the same signature. The pairs with unequal halves are enough.
    Singular,
    /// The F5 criterion: the leading monomial of this element, which comes from earlier inputs,
    /// divides the signature.
    Syzygy(usize),
    /// This signature, which has reduced to zero, divides it.
    KnownZero(Signature),
    /// The signature of this element, which is newer than the larger half, divides it.
    Rewritten(usize),
    /// It was reduced. Unless the remainder is zero, it is now the last element, made monic.
    Reduced {
        /// The input or the S-polynomial.
        start: P,
        /// The multiples that were subtracted, up to their coefficients.
        reducers: Vec<Multiple>,
        /// What was left.
        remainder: P,
    },
}

/// A run.
pub struct Signatures<'a, F: Field> {
    ring: &'a Ring<F>,
    inputs: &'a [Poly<F>],
    /// The elements so far. They are a Gröbner basis once nothing waits.
    pub basis: Vec<SignedPolynomial<Poly<F>>>,
    /// The next is last.
    pub waiting: Vec<Candidate>,
    /// The signatures that have reduced to zero.
    zeros: Vec<Signature>,
}

type Settled<F> = (Candidate, CandidateOutcome<Poly<F>>);

impl<'a, F: Field> Signatures<'a, F> {
    /// Starts from nonzero inputs.
    pub fn new(ring: &'a Ring<F>, inputs: &'a [Poly<F>]) -> Self {
        let mut waiting = Vec::new();
        for input in (0..inputs.len()).rev() {
            let monomial = Monomial::one(ring.variables());
            waiting.push(Candidate {
                signature: Signature { monomial, input },
                halves: None,
            });
        }
        Self {
            ring,
            inputs,
            basis: Vec::new(),
            waiting,
            zeros: Vec::new(),
        }
    }

    /// Settles the candidate of least signature. A constant ends the run.
    pub fn step(&mut self, meter: &Meter) -> Result<Option<Settled<F>>, Interrupt> {
        let Some(candidate) = self.waiting.pop() else {
            return Ok(None);
        };
        meter.spend(8 + (2 * self.basis.len() + self.zeros.len()) as u64)?;
        if let Some(reason) = self.reason_to_drop(&candidate)? {
            return Ok(Some((candidate, reason)));
        }
        let start = self.polynomial_of(&candidate, meter)?;
        let (reducers, remainder) = self.reduce(start.clone(), &candidate.signature, meter)?;
        let signature = candidate.signature.clone();
        if remainder.is_zero() {
            self.zeros.push(signature);
        } else {
            let monic = self.ring.monic(&remainder, meter)?;
            self.add_to_basis(signature, monic, meter)?;
        }
        let outcome = CandidateOutcome::Reduced {
            start,
            reducers,
            remainder,
        };
        Ok(Some((candidate, outcome)))
    }

    /// The signature of a multiple of an element.
    pub fn signature_of(&self, multiple: &Multiple) -> Result<Signature, Interrupt> {
        let signature = &self.basis[multiple.element].signature;
        Ok(Signature {
            monomial: signature.monomial.times(&multiple.multiplier)?,
            input: signature.input,
        })
    }

    /// The input or the S-polynomial.
    fn polynomial_of(&self, candidate: &Candidate, meter: &Meter) -> Result<Poly<F>, Interrupt> {
        let Some([larger, smaller]) = &candidate.halves else {
            return Ok(self.inputs[candidate.signature.input].clone());
        };
        let f = &self.basis[larger.element].polynomial;
        let g = &self.basis[smaller.element].polynomial;
        Ok(self.ring.s_polynomial(f, g, meter)?.value)
    }

    fn reason_to_drop(
        &self,
        candidate: &Candidate,
    ) -> Result<Option<CandidateOutcome<Poly<F>>>, Interrupt> {
        let Some([larger, smaller]) = &candidate.halves else {
            return Ok(None);
        };
        let signature = &candidate.signature;
        let is_singular = self.signature_of(smaller)? == *signature;
        for (element, g) in self.basis.iter().enumerate() {
            let lead = g.polynomial.leading_monomial();
            if g.signature.input < signature.input && lead.divides(&signature.monomial) {
                return Ok(Some(CandidateOutcome::Syzygy(element)));
            }
        }
        if let Some(zero) = self.zeros.iter().find(|zero| zero.divides(signature)) {
            return Ok(Some(CandidateOutcome::KnownZero(zero.clone())));
        }
        if is_singular {
            return Ok(Some(CandidateOutcome::Singular));
        }
        for newer in (larger.element + 1..self.basis.len()).rev() {
            if self.basis[newer].signature.divides(signature) {
                return Ok(Some(CandidateOutcome::Rewritten(newer)));
            }
        }
        Ok(None)
    }

    /// Divides by those multiples alone whose signature is smaller. Gives them and the remainder.
    fn reduce(
        &self,
        mut f: Poly<F>,
        signature: &Signature,
        meter: &Meter,
    ) -> Result<(Vec<Multiple>, Poly<F>), Interrupt> {
        let mut reducers = Vec::new();
        let mut place = 0;
        'terms: while let Some(term) = f.terms().get(place).cloned() {
            meter.spend(1 + self.basis.len() as u64)?;
            for element in 0..self.basis.len() {
                let g = &self.basis[element].polynomial;
                let Some(factor) = self.ring.divide_terms(&term, g.leading_term()) else {
                    continue;
                };
                let reducer = Multiple {
                    multiplier: factor.monomial.clone(),
                    element,
                };
                if self.is_smaller(&self.signature_of(&reducer)?, signature) {
                    f = self.ring.subtract_multiple(f, &factor, g, meter)?;
                    meter.make_room(64 * reducers.len() as u64)?;
                    reducers.push(reducer);
                    continue 'terms;
                }
            }
            place += 1;
        }
        Ok((reducers, f))
    }

    fn is_smaller(&self, first: &Signature, second: &Signature) -> bool {
        first.compare(second, self.ring.order()).is_lt()
    }

    fn add_to_basis(
        &mut self,
        signature: Signature,
        polynomial: Poly<F>,
        meter: &Meter,
    ) -> Result<(), Interrupt> {
        let new = self.basis.len();
        meter.keep(self.ring.bytes(&polynomial) + 200 * new as u64)?;
        meter.spend((16 * new + 2 * self.waiting.len()) as u64)?;
        self.basis.push(SignedPolynomial {
            signature,
            polynomial,
        });
        for old in 0..new {
            self.waiting.push(self.candidate_for(new, old)?);
        }
        if self.basis[new].polynomial.is_unit() {
            self.waiting.clear();
        }
        let order = self.ring.order();
        self.waiting
            .sort_by(|a, b| b.signature.compare(&a.signature, order));
        Ok(())
    }

    fn candidate_for(&self, new: usize, old: usize) -> Result<Candidate, Interrupt> {
        let lead = |element: usize| self.basis[element].polynomial.leading_monomial();
        let lcm = lead(old).lcm(lead(new));
        let mut halves = [new, old].map(|element| {
            Multiple::with_lead(&lcm, element, lead(element)).expect("an lcm is a multiple")
        });
        let mut signature = self.signature_of(&halves[0])?;
        let other = self.signature_of(&halves[1])?;
        if self.is_smaller(&signature, &other) {
            halves.reverse();
            signature = other;
        }
        Ok(Candidate {
            signature,
            halves: Some(halves),
        })
    }
}
