//! A signature-based run: the idea of Faugère's F5, in the form of Eder and Roune's rewrite bases.
//!
//! Each element is a combination Σ hᵢ·fᵢ of the inputs. Its signature is LM(hᵢ)·eᵢ for the last i that
//! occurs. Work goes in order of signature, and no subtraction may change one.

use std::cmp::Ordering;

use crate::buchberger::Pair;
use crate::macaulay::Multiple;
use crate::{Field, Interrupt, Meter, Monomial, Poly, Ring};

/// A monomial times eᵢ.
#[derive(Clone, Debug, PartialEq)]
pub struct Signature {
    /// The monomial.
    pub monomial: Monomial,
    /// i, counted from 0.
    pub input: usize,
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
        self.halves
            .as_ref()
            .map(|[a, b]| Pair::new(a.element, b.element))
    }
}

/// What becomes of a [`Candidate`].
#[derive(Clone, Debug, PartialEq)]
pub enum Outcome<P> {
    /// Both halves have the same signature. The pairs with unequal halves are enough.
    Singular,
    /// The F5 criterion: the leading monomial of this element, which comes from earlier inputs, divides the signature.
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
    pub basis: Vec<(Signature, Poly<F>)>,
    /// The next is last.
    pub waiting: Vec<Candidate>,
    zeros: Vec<Signature>,
}

type Settled<F> = (Candidate, Outcome<Poly<F>>);

impl<'a, F: Field> Signatures<'a, F> {
    /// Starts from nonzero inputs.
    pub fn new(ring: &'a Ring<F>, inputs: &'a [Poly<F>]) -> Self {
        let candidate = |input| Candidate {
            signature: Signature {
                monomial: Monomial::one(ring.variables()),
                input,
            },
            halves: None,
        };
        Self {
            ring,
            inputs,
            basis: Vec::new(),
            waiting: (0..inputs.len()).rev().map(candidate).collect(),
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
        let start = match &candidate.halves {
            Some([a, b]) => {
                self.ring
                    .s_polynomial(&self.basis[a.element].1, &self.basis[b.element].1, meter)?
                    .value
            }
            None => self.inputs[candidate.signature.input].clone(),
        };
        let (reducers, remainder) = self.reduce(start.clone(), &candidate.signature, meter)?;
        match remainder.is_zero() {
            true => self.zeros.push(candidate.signature.clone()),
            false => self.adjoin(
                candidate.signature.clone(),
                self.ring.monic(&remainder, meter)?,
                meter,
            )?,
        }
        Ok(Some((
            candidate,
            Outcome::Reduced {
                start,
                reducers,
                remainder,
            },
        )))
    }

    /// The signature of a multiple of an element.
    pub fn signature_of(&self, multiple: &Multiple) -> Result<Signature, Interrupt> {
        let Signature { monomial, input } = &self.basis[multiple.element].0;
        Ok(Signature {
            monomial: monomial.times(&multiple.multiplier)?,
            input: *input,
        })
    }

    fn compare(ring: &Ring<F>, a: &Signature, b: &Signature) -> Ordering {
        a.input
            .cmp(&b.input)
            .then_with(|| ring.order().compare(&a.monomial, &b.monomial))
    }

    fn reason_to_drop(
        &self,
        Candidate { signature, halves }: &Candidate,
    ) -> Result<Option<Outcome<Poly<F>>>, Interrupt> {
        let Some([larger, smaller]) = halves else {
            return Ok(None);
        };
        let divides = |other: &Signature| {
            other.input == signature.input && other.monomial.divides(&signature.monomial)
        };
        let is_syzygy = |(own, g): &(Signature, Poly<F>)| {
            own.input < signature.input && g.leading_monomial().divides(&signature.monomial)
        };
        let is_singular = self.signature_of(smaller)? == *signature;
        Ok((self.basis.iter().position(is_syzygy).map(Outcome::Syzygy))
            .or_else(|| {
                self.zeros
                    .iter()
                    .find(|zero| divides(zero))
                    .cloned()
                    .map(Outcome::KnownZero)
            })
            .or(is_singular.then_some(Outcome::Singular))
            .or_else(|| {
                (larger.element + 1..self.basis.len())
                    .rfind(|&newer| divides(&self.basis[newer].0))
                    .map(Outcome::Rewritten)
            }))
    }

    /// Divides by those multiples alone whose signature is smaller.
    fn reduce(
        &self,
        mut f: Poly<F>,
        signature: &Signature,
        meter: &Meter,
    ) -> Result<(Vec<Multiple>, Poly<F>), Interrupt> {
        let (mut reducers, mut place) = (Vec::new(), 0);
        'terms: while let Some(term) = f.terms().get(place).cloned() {
            meter.spend(1 + self.basis.len() as u64)?;
            for (element, (_, g)) in self.basis.iter().enumerate() {
                let Some(factor) = self.ring.divide_terms(&term, g.leading_term()) else {
                    continue;
                };
                let reducer = Multiple {
                    multiplier: factor.monomial.clone(),
                    element,
                };
                if Self::compare(self.ring, &self.signature_of(&reducer)?, signature).is_lt() {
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

    fn adjoin(&mut self, signature: Signature, g: Poly<F>, meter: &Meter) -> Result<(), Interrupt> {
        let (new, ring) = (self.basis.len(), self.ring);
        meter.keep(ring.bytes(&g) + 200 * new as u64)?;
        meter.spend((16 * new + 2 * self.waiting.len()) as u64)?;
        self.basis.push((signature, g));
        for old in 0..new {
            let lead = |element: usize| self.basis[element].1.leading_monomial();
            let lcm = lead(old).lcm(lead(new));
            let mut halves = [new, old].map(|element| Multiple {
                multiplier: lcm
                    .checked_div(lead(element))
                    .expect("an lcm is a multiple"),
                element,
            });
            if Self::compare(
                ring,
                &self.signature_of(&halves[0])?,
                &self.signature_of(&halves[1])?,
            )
            .is_lt()
            {
                halves.reverse();
            }
            self.waiting.push(Candidate {
                signature: self.signature_of(&halves[0])?,
                halves: Some(halves),
            });
        }
        self.waiting.retain(|_| !self.basis[new].1.is_unit());
        self.waiting
            .sort_by(|a, b| Self::compare(ring, &b.signature, &a.signature));
        Ok(())
    }
}
