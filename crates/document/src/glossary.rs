//! The technical terms of the narration, each with a definition and an example.

use std::ops::Range;

use crate::Sentence;
use crate::formula::template;

#[derive(Debug, PartialEq)]
pub struct Entry {
    /// Its name, then other wordings that mean it. A plural in -s is found too.
    pub phrases: &'static [&'static str],
    /// Formulas stand between dollar signs, in the spelling of [`formula!`](crate::formula!).
    definition: &'static str,
    example: &'static str,
}

const fn entry(
    phrases: &'static [&'static str],
    definition: &'static str,
    example: &'static str,
) -> Entry {
    Entry {
        phrases,
        definition,
        example,
    }
}

#[rustfmt::skip]
pub const ENTRIES: &[Entry] = &[
    entry(&["algebraic closure"],
        "The smallest field that holds the given one, and in which every non-constant polynomial in one variable has a root.",
        "$x^2 + 1$ has no root in $GF(3)$, but two in its algebraic closure."),
    entry(&["basis"],
        "A list of polynomials that generates the ideal. Unlike a basis in linear algebra, it may hold more than is needed.",
        "$x; y$ and $x; y; x + y$ are both bases of $⟨x; y⟩$."),
    entry(&["Buchberger’s criterion"],
        "A basis is a Gröbner basis exactly when the S-polynomial of every pair leaves remainder zero on division by it.",
        "$S(x^2; xy) = 0$, so $x^2; xy$ is a Gröbner basis."),
    entry(&["chain criterion"],
        "A pair may be skipped if a third leading monomial divides its lcm, and both pairs with that third element are dealt with.",
        "$yz$ divides $lcm(xy; xz) = xyz$. Once $(xy; yz)$ and $(xz; yz)$ are settled, $(xy; xz)$ is too."),
    entry(&["closure"],
        "The smallest set given by polynomial equations that holds a given set.",
        "The closure of a line with one point left out is the whole line."),
    entry(&["congruent"],
        "Two polynomials are congruent modulo an ideal if their difference lies in it.",
        "Modulo $⟨x − 1⟩$, $x^2$ is congruent to $1$."),
    entry(&["contour"],
        "The rows of a matrix in echelon form whose leading monomial is no multiple of another row’s.",
        "Of rows that lead with $x^2y; x^2$ and $y$, the last two are the contour."),
    entry(&["coprime", "coprime criterion"],
        "Monomials are coprime if no variable occurs in both. A pair with coprime leading monomials may be skipped.",
        "$x^2$ and $y^3z$ are coprime; $x^2$ and $xy$ are not."),
    entry(&["corner"],
        "A point of the staircase that is in the ideal, but no multiple of another such point. The corners are the minimal generators.",
        "$⟨x^2; xy; x^3y⟩$ has the corners $x^2$ and $xy$."),
    entry(&["divides", "divisible"],
        "One monomial divides another if none of its exponents is larger. For terms, the coefficients do not matter.",
        "$xy$ divides $5x^2y$, but not $x^3$."),
    entry(&["eliminant"],
        "The monic polynomial of least degree in the ideal that holds only one variable.",
        "For $⟨x − y; x^2 + y^2 − 2⟩$, that in $y$ is $y^2 − 1$."),
    entry(&["elimination ideal", "elimination theorem"],
        "The members of an ideal that are free of some variables. In an order that eliminates those, the elements of a Gröbner basis without them generate it.",
        "Eliminating $x$ from $⟨x^2 − y; x^3 − z⟩$ leaves $⟨y^3 − z^2⟩$."),
    entry(&["field"],
        "The numbers that serve as coefficients: the fractions, or in GF(p) the remainders modulo a prime p.",
        "In $GF(5)$, $2·3 = 1$, so dividing by $2$ is multiplying by $3$."),
    entry(&["generator", "generate"],
        "Polynomials generate an ideal if each of its members is a sum of polynomial multiples of them.",
        "$x^2 − y^2 = (x + y)(x − y)$ lies in the ideal that $x − y$ generates."),
    entry(&["grevlex"],
        "Graded reverse lexicographic order: the higher total degree is larger. In a tie, the last variable whose exponents differ decides, and less of it is larger.",
        "With $x > y > z$: $y^2 > xz > x$."),
    entry(&["grlex"],
        "Graded lexicographic order: the higher total degree is larger, and lex breaks ties.",
        "With $x > y > z$: $xz > y^2 > x$."),
    entry(&["Gröbner basis", "Gröbner bases"],
        "A basis such that the leading term of every nonzero member of the ideal is divisible by the leading term of one of its elements.",
        "In lex, $x + y; x − y$ is not one: their difference $2y$ has a new leading term. $x; y$ is one."),
    entry(&["Hilbert function"],
        "For each degree, the number of standard monomials up to that degree, in an order that compares degrees first.",
        "For $⟨xy⟩$ its values are $1; 3; 5; 7$ and so on."),
    entry(&["ideal"],
        "All sums of polynomial multiples of some given polynomials. Each vanishes wherever the given ones all do.",
        "$⟨x; y⟩$ holds every polynomial in $x$ and $y$ with no constant term."),
    entry(&["lcm", "least common multiple"],
        "The smallest monomial that two monomials both divide. It takes the larger exponent of each variable.",
        "$lcm(x^2y; xy^3) = x^2y^3$."),
    entry(&["leading coefficient"],
        "The number in the leading term. If a polynomial is read in one variable alone, it is the coefficient of the highest power, and may hold the others.",
        "$LC(3x^2 − x) = 3$."),
    entry(&["leading monomial"],
        "The largest monomial of a polynomial in the chosen order: the leading term without its coefficient.",
        "$LM(3x^2 − x) = x^2$."),
    entry(&["leading term"],
        "The term whose monomial is the largest in the chosen order, with its coefficient.",
        "With $x > y$, the leading term of $2x − 5y^2$ is $2x$ in lex and $−5y^2$ in grlex."),
    entry(&["leading-term ideal"],
        "The ideal generated by the leading terms of all nonzero members of an ideal. The staircase shows the part of it found so far.",
        "For $⟨x + y; x − y⟩$ in lex it is $⟨x; y⟩$, though both generators lead with $x$."),
    entry(&["lex"],
        "Lexicographic order: the first variable whose exponents differ decides, and more of it is larger.",
        "With $x > y > z$: $xz > x > y^2$."),
    entry(&["minimal basis", "minimal one"],
        "A Gröbner basis in which no leading monomial divides another. Some books ask that it be monic too.",
        "In lex, $x + y; y$ is minimal but not reduced."),
    entry(&["monic"],
        "With leading coefficient 1.",
        "Dividing $2x^2 − 6$ by $2$ gives the monic $x^2 − 3$."),
    entry(&["monomial"],
        "A product of powers of the variables, with no coefficient.",
        "$x^2y$ and $1$ are monomials; $3x^2y$ is a term."),
    entry(&["monomial order"],
        "A way to rank all monomials, in which 1 is the smallest and multiplying two by the same monomial keeps their ranking.",
        "In lex $x > y^2$, and in grlex $y^2 > x$."),
    entry(&["multiplicity"],
        "How many times a solution counts, as a repeated root does.",
        "$x^2 = 0$ has the one solution $0$, with multiplicity $2$."),
    entry(&["normal form"],
        "The remainder on division by a Gröbner basis. It depends only on the polynomial, the ideal and the order.",
        "Modulo $⟨x^2 − 2⟩$, that of $x^3$ is $2x$."),
    entry(&["pair"],
        "Two elements of the basis. Each pair is tested once, by its S-polynomial.",
        "Three elements form the pairs $(g_1; g_2)$, $(g_1; g_3)$ and $(g_2; g_3)$."),
    entry(&["parameter"],
        "A symbol that is no unknown, but part of the coefficients. A computation may divide by it, and then holds where it is not zero.",
        "With the parameter $a$, $ax − 1$ has the one solution $1/a$, unless $a = 0$."),
    entry(&["pivot"],
        "The first nonzero entry of a row, once elimination has cleared its column. That column is the row’s leading monomial.",
        "The rows $x + y$ and $x − y$ reduce to $x$ and $y$, with a pivot in each column."),
    entry(&["quotient ring"],
        "The polynomials, where two count as equal if their difference lies in the ideal.",
        "Modulo $⟨x^2 + 1⟩$, $x·x = −1$, as in the complex numbers."),
    entry(&["radical"],
        "The polynomials of which some power lies in the ideal.",
        "The radical of $⟨x^2; y⟩$ is $⟨x; y⟩$."),
    entry(&["reduced basis", "reduced Gröbner basis"],
        "A Gröbner basis of monic polynomials in which no leading monomial divides any term of another element. For a given order, an ideal has exactly one.",
        "In lex, $x + y; 2y$ reduces to $x; y$."),
    entry(&["redundant"],
        "An element of a Gröbner basis whose leading monomial is divisible by that of another. The rest is still a Gröbner basis.",
        "In $x; x^2 + x$ the second is redundant."),
    entry(&["remainder"],
        "What division leaves: a polynomial with no term that a divisor’s leading term divides.",
        "$x^2 + y = (x + 1)(x − 1) + (y + 1)$, so dividing by $x − 1$ leaves $y + 1$."),
    entry(&["resultant"],
        "The determinant of the Sylvester matrix of two polynomials. It is zero exactly when they have a common factor that holds the variable.",
        "That of $x − a$ and $x − b$ is $a − b$."),
    entry(&["S-polynomial"],
        "Multiply each of two polynomials by a term, so that both lead with the lcm of their leading monomials, and subtract. The leading terms cancel.",
        "In lex, $S(x^2 − y; xy − 1) = y(x^2 − y) − x(xy − 1) = x − y^2$."),
    entry(&["signature"],
        "The largest part of the way in which an element is made from the inputs. It is a monomial and the number of an input.",
        "$y·f_1 − x·f_2$ has the signature $x𝐞_2$."),
    entry(&["staircase"],
        "The picture of an ideal of monomials. Each monomial is the point of its exponents, and a generator covers all its multiples.",
        "$x^2y$ is the point $(2; 1)$, and covers everything to its right and above."),
    entry(&["standard monomial"],
        "A monomial outside the leading-term ideal. Remainders on division by a Gröbner basis are made of these.",
        "Those of $⟨x^2; y^2⟩$ are $1; x; y$ and $xy$."),
    entry(&["sugar"],
        "The degree that a polynomial would have if the inputs had been padded to be homogeneous. Taking the least first often keeps lex from swelling.",
        "In lex, $x − y^3$ leads with degree $1$ but has sugar $3$."),
    entry(&["tail"],
        "A polynomial without its leading term.",
        "The tail of $x^2 + x − 1$ is $x − 1$."),
    entry(&["term"],
        "A monomial with a nonzero coefficient. Some books swap the two words.",
        "$3x^2y − 1$ has the terms $3x^2y$ and $−1$."),
    entry(&["total degree"],
        "The sum of a monomial’s exponents.",
        "$x^2yz^3$ has total degree $6$."),
    entry(&["weighted degree"],
        "The sum of a monomial’s exponents, each times the weight of its variable.",
        "With weights $1$ and $3$, $x^2y$ has weighted degree $5$."),
];

impl Entry {
    pub fn name(&self) -> &'static str {
        self.phrases[0]
    }

    pub fn definition(&self) -> Sentence {
        with_formulas(self.definition)
    }

    pub fn example(&self) -> Sentence {
        with_formulas(self.example)
    }
}

fn with_formulas(text: &'static str) -> Sentence {
    let mut prose = Sentence::default();
    for (place, piece) in text.split('$').enumerate() {
        prose.append(if place % 2 == 0 {
            piece.into()
        } else {
            template::read(piece).into()
        });
    }
    prose
}

/// The terms in some words, in order. Of overlapping ones, the longest counts.
pub fn find(words: &str) -> Vec<(Range<usize>, &'static Entry)> {
    let is_inside_word = |c: char| c.is_alphanumeric() || c == '-';
    let (mut found, mut covered) = (Vec::new(), 0);
    for (start, _) in words
        .char_indices()
        .filter(|(start, _)| !words[..*start].ends_with(is_inside_word))
    {
        let end_of = |phrase: &str| {
            let end = start
                + words
                    .get(start..start + phrase.len())
                    .filter(|text| text.eq_ignore_ascii_case(phrase))?
                    .len();
            Some(end + usize::from(words[end..].starts_with('s')))
                .filter(|&end| !words[end..].starts_with(is_inside_word))
        };
        let matches = ENTRIES.iter().flat_map(|entry| {
            entry
                .phrases
                .iter()
                .filter_map(move |phrase| Some((end_of(phrase)?, entry)))
        });
        if let Some((end, entry)) = matches
            .max_by_key(|(end, _)| *end)
            .filter(|_| start >= covered)
        {
            found.push((start..end, entry));
            covered = end;
        }
    }
    found
}
