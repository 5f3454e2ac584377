//! The mistakes that have a name.

use serde::{Deserialize, Serialize};

macro_rules! mistakes {
    ($($mistake:ident $name:literal $title:literal $advice:literal,)*) => {
        /// Tables list mistakes in this order.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
        pub enum Mistake { $(#[doc = $title] $mistake,)* }

        impl Mistake {
            /// What JSON and CSV call it.
            pub fn name(self) -> &'static str {
                match self { $(Self::$mistake => $name,)* }
            }

            pub fn title(self) -> &'static str {
                match self { $(Self::$mistake => $title,)* }
            }

            pub(crate) fn advice(self) -> &'static str {
                match self { $(Self::$mistake => $advice,)* }
            }
        }
    };
}

// Each with its name, its title and its advice.
mistakes! {
    OtherOrder "other-order" "Another order"
        "Check which order is asked for, and which variable is largest, before you compare.",
    ReversedGrlex "reversed-grlex" "Grevlex is not grlex backwards"
        "In a tie of degrees, read the exponents from the right. At the first difference, the \
         lower exponent wins.",
    MonomialForTerm "monomial-for-term" "The coefficient belongs to it"
        "A term keeps its coefficient, sign and all. A monomial has none.",
    FirstWritten "first-written" "The first term need not lead"
        "How a polynomial is written makes no difference. Compare all its monomials in the order.",
    Unfinished "unfinished" "The division is not finished"
        "Go on until no divisor’s leading term divides any term that is left.",
    OnePass "one-pass" "Only one pass through the divisors"
        "A subtraction can bring in terms that an earlier divisor fits, so go back to the top \
         of the list each time.",
    StoppedEarly "stopped-early" "Stopped too early"
        "When nothing divides a term, set it aside for the remainder and look at the next one.",
    OtherDivisorOrder "other-divisor-order" "Remainders are not unique"
        "Only a Gröbner basis always leaves the same remainder, and leaves 0 for everything in \
         the ideal.",
    Rescaled "rescaled" "Rescaled on the way"
        "Multiplying by a number on the way changes the polynomial that you divide, and so the \
         remainder.",
    TailNotMultiplied "tail-not-multiplied" "Only the leading term was multiplied"
        "Write each polynomial in brackets, and multiply every term inside.",
    SignSlip "sign-slip" "Sign slip"
        "Write the second product in brackets, and change the sign of each term inside.",
    ProductForLcm "product-for-lcm" "Product instead of lcm"
        "The lcm has each variable to the higher of its two powers, not to their sum.",
    CoefficientsIgnored "coefficients-ignored" "Leading coefficients ignored"
        "Scale each polynomial by a number too, so that the two leading terms become equal.",
    InputLeads "input-leads" "The generators’ leading terms are not enough"
        "Leading terms can cancel and uncover a new one. The S-polynomials show where.",
    PairMissed "pair-missed" "A new pair was missed"
        "Every element that you add has a pair with each element before it.",
    NotDivided "not-divided" "The S-polynomial was not divided"
        "What joins the list is the remainder of the S-polynomial, and only if that is not 0.",
    ZeroOrOne "zero-or-one" "0 or a constant"
        "0 never joins a basis. Any other constant does, and then the reduced basis is just 1.",
    NotMonic "not-monic" "Not monic"
        "Divide each element by its leading coefficient.",
    NotMinimal "not-minimal" "Not minimal"
        "From a Gröbner basis, drop each element whose leading monomial is a multiple of one \
         that stays.",
    NotReduced "not-reduced" "Not reduced"
        "Replace each element by its remainder on division by the others.",
    IdealChanged "ideal-changed" "The ideal has changed"
        "Add only combinations of what you have, and drop a polynomial only if the others leave \
         it no remainder.",
    WrongStaircase "wrong-staircase" "Wrong monomials under the staircase"
        "Cross out each leading monomial and all its multiples. What is left is standard.",
    CountedMultiplicity "counted-multiplicity" "Counted with multiplicity"
        "A repeated root takes several places under the staircase, but it is one point.",
    ProductForIntersection "product-for-intersection" "Product instead of intersection"
        "The product lies inside the intersection, but is often smaller. For two monomials, take \
         their lcm.",
}
