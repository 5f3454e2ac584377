//! The terms, in alphabetical order.

use super::entry::Entry;

pub const ENTRIES: &[Entry] = &[
    Entry {
        phrases: &["algebraic closure"],
        definition: "The smallest field that contains the given one, and in which every non-constant \
            polynomial in one variable has a root.",
        example: "$x^2 + 1$ has no root in $GF(3)$, but two in its algebraic closure.",
    },
    Entry {
        phrases: &["basis"],
        definition: "A list of polynomials that generates the ideal. Unlike a basis in linear \
            algebra, it may contain more than is needed.",
        example: "$x; y$ and $x; y; x + y$ are both bases of $⟨x; y⟩$.",
    },
    Entry {
        phrases: &["Buchberger’s criterion"],
        definition: "A basis is a Gröbner basis exactly when the S-polynomial of every pair \
            leaves remainder zero on division by it.",
        example: "$S(x^2; xy) = 0$, so $x^2; xy$ is a Gröbner basis.",
    },
    Entry {
        phrases: &["chain criterion"],
        definition: "A pair may be skipped if a third leading monomial divides its lcm, and both \
            pairs with that third element are dealt with.",
        example: "$yz$ divides $lcm(xy; xz) = xyz$. Once $(xy; yz)$ and $(xz; yz)$ are settled, \
            $(xy; xz)$ is too.",
    },
    Entry {
        phrases: &["characteristic polynomial"],
        definition: "The monic polynomial whose roots are the eigenvalues of a square matrix, \
            each as often as its multiplicity.",
        example: "A diagonal matrix with the entries $2$ and $3$ has $(t − 2)(t − 3)$.",
    },
    Entry {
        phrases: &["closure"],
        definition: "The smallest set given by polynomial equations that contains a given set.",
        example: "The closure of a line with one point left out is the whole line.",
    },
    Entry {
        phrases: &["component"],
        definition: "One of the largest pieces of a set of solutions that polynomial equations \
            cannot split further. Its ideal is a minimal prime.",
        example: "The components of $xy = 0$ are the two axes.",
    },
    Entry {
        phrases: &["cone", "wall"],
        definition: "A cone is a range of weights for the variables that all give the same \
            leading terms. At its edges, the walls, two terms weigh the same or a weight is zero.",
        example: "$x^2 − y$ has two cones. They meet at the wall $(1; 2)$, where $x^2$ and $y$ \
            both weigh $2$.",
    },
    Entry {
        phrases: &["congruent"],
        definition: "Two polynomials are congruent modulo an ideal if their difference lies in it.",
        example: "Modulo $⟨x − 1⟩$, $x^2$ is congruent to $1$.",
    },
    Entry {
        phrases: &["contour"],
        definition: "The rows of a matrix in echelon form whose leading monomial is no multiple \
            of another row’s.",
        example: "Of rows that lead with $x^2y; x^2$ and $y$, the last two are the contour.",
    },
    Entry {
        phrases: &["coprime", "coprime criterion"],
        definition: "Monomials are coprime if no variable occurs in both. A pair with coprime \
            leading monomials may be skipped.",
        example: "$x^2$ and $y^3z$ are coprime; $x^2$ and $xy$ are not.",
    },
    Entry {
        phrases: &["corner"],
        definition: "A point of the staircase that is in the ideal, but no multiple of another \
            such point. The corners are the minimal generators.",
        example: "$⟨x^2; xy; x^3y⟩$ has the corners $x^2$ and $xy$.",
    },
    Entry {
        phrases: &["critical point"],
        definition: "A point where every partial derivative of a function is zero or, under \
            constraints, where its gradient is a combination of theirs.",
        example: "$x^2 + y^2$ has the one critical point $(0; 0)$.",
    },
    Entry {
        phrases: &["divides", "divisible"],
        definition: "One monomial divides another if none of its exponents is larger. For terms, \
            the coefficients do not matter.",
        example: "$xy$ divides $5x^2y$, but not $x^3$.",
    },
    Entry {
        phrases: &["eliminant"],
        definition: "The monic polynomial of least degree in the ideal that has only one \
            variable.",
        example: "For $⟨x − y; x^2 + y^2 − 2⟩$, that in $y$ is $y^2 − 1$.",
    },
    Entry {
        phrases: &["elimination ideal", "elimination theorem"],
        definition: "The members of an ideal that are free of some variables. In an order that \
            eliminates those, the elements of a Gröbner basis without them generate it.",
        example: "Eliminating $x$ from $⟨x^2 − y; x^3 − z⟩$ leaves $⟨y^3 − z^2⟩$.",
    },
    Entry {
        phrases: &["embedded"],
        definition: "A piece of a primary decomposition whose solutions lie inside those of \
            another piece. Its prime is unique, but the piece is not.",
        example: "$⟨x^2; xy⟩ = ⟨x⟩ ∩ ⟨x^2; y⟩$: a line, with an embedded point on it.",
    },
    Entry {
        phrases: &["field"],
        definition: "The numbers that serve as coefficients: the fractions, or in GF(p) the \
            remainders modulo a prime p.",
        example: "In $GF(5)$, $2·3 = 1$, so dividing by $2$ is multiplying by $3$.",
    },
    Entry {
        phrases: &["generator", "generate"],
        definition: "Polynomials generate an ideal if each of its members is a sum of polynomial \
            multiples of them.",
        example: "$x^2 − y^2 = (x + y)(x − y)$ lies in the ideal that $x − y$ generates.",
    },
    Entry {
        phrases: &["grevlex"],
        definition: "Graded reverse lexicographic order: the higher total degree is larger. In a \
            tie, the last variable whose exponents differ decides, and less of it is larger.",
        example: "With $x > y > z$: $y^2 > xz > x$.",
    },
    Entry {
        phrases: &["grlex"],
        definition: "Graded lexicographic order: the higher total degree is larger, and lex \
            breaks ties.",
        example: "With $x > y > z$: $xz > y^2 > x$.",
    },
    Entry {
        phrases: &["Gröbner basis", "Gröbner bases"],
        definition: "A basis such that the leading term of every nonzero member of the ideal is \
            divisible by the leading term of one of its elements.",
        example: "In lex, $x + y; x − y$ is not one: their difference $2y$ has a new leading \
            term. $x; y$ is one.",
    },
    Entry {
        phrases: &["Hilbert function"],
        definition: "For each degree, the number of standard monomials up to that degree, in an \
            order that compares degrees first.",
        example: "For $⟨xy⟩$ its values are $1; 3; 5; 7$ and so on.",
    },
    Entry {
        phrases: &["homogeneous"],
        definition: "A polynomial is homogeneous if all its terms have the same total degree. An \
            ideal is, if such polynomials generate it.",
        example: "$x^2 − yz$ is homogeneous, and $x^2 − y$ is not.",
    },
    Entry {
        phrases: &["ideal"],
        definition: "All sums of polynomial multiples of some given polynomials. Each vanishes \
            wherever the given ones all do.",
        example: "$⟨x; y⟩$ contains every polynomial in $x$ and $y$ with no constant term.",
    },
    Entry {
        phrases: &["lcm", "least common multiple"],
        definition: "The smallest monomial that two monomials both divide. It takes the larger \
            exponent of each variable.",
        example: "$lcm(x^2y; xy^3) = x^2y^3$.",
    },
    Entry {
        phrases: &["leading coefficient"],
        definition: "The number in the leading term. If a polynomial is read in one variable \
            alone, it is the coefficient of the highest power, and may contain the others.",
        example: "$LC(3x^2 − x) = 3$.",
    },
    Entry {
        phrases: &["leading monomial"],
        definition: "The largest monomial of a polynomial in the chosen order: the leading term \
            without its coefficient.",
        example: "$LM(3x^2 − x) = x^2$.",
    },
    Entry {
        phrases: &["leading term"],
        definition: "The term whose monomial is the largest in the chosen order, with its \
            coefficient.",
        example: "With $x > y$, the leading term of $2x − 5y^2$ is $2x$ in lex and $−5y^2$ in \
            grlex.",
    },
    Entry {
        phrases: &["leading-term ideal"],
        definition: "The ideal generated by the leading terms of all nonzero members of an ideal. \
            The staircase shows the part of it found so far.",
        example: "For $⟨x + y; x − y⟩$ in lex it is $⟨x; y⟩$, though both generators lead with \
            $x$.",
    },
    Entry {
        phrases: &["lex"],
        definition: "Lexicographic order: the first variable whose exponents differ decides, and \
            more of it is larger.",
        example: "With $x > y > z$: $xz > x > y^2$.",
    },
    Entry {
        phrases: &["minimal basis", "minimal one"],
        definition: "A Gröbner basis in which no leading monomial divides another. Some books ask \
            that it be monic too.",
        example: "In lex, $x + y; y$ is minimal but not reduced.",
    },
    Entry {
        phrases: &["minimal prime"],
        definition: "A prime ideal that contains the given ideal, with no other prime ideal \
            between the two. There is one for each component.",
        example: "Those of $⟨x^2y⟩$ are $⟨x⟩$ and $⟨y⟩$.",
    },
    Entry {
        phrases: &["monic"],
        definition: "With leading coefficient 1.",
        example: "Dividing $2x^2 − 6$ by $2$ gives the monic $x^2 − 3$.",
    },
    Entry {
        phrases: &["monomial"],
        definition: "A product of powers of the variables, with no coefficient.",
        example: "$x^2y$ and $1$ are monomials; $3x^2y$ is a term.",
    },
    Entry {
        phrases: &["monomial order"],
        definition: "A way to rank all monomials, in which 1 is the smallest and multiplying two \
            by the same monomial keeps their ranking.",
        example: "In lex $x > y^2$, and in grlex $y^2 > x$.",
    },
    Entry {
        phrases: &["multiplicity"],
        definition: "How many times a solution counts, as a repeated root does.",
        example: "$x^2 = 0$ has the one solution $0$, with multiplicity $2$.",
    },
    Entry {
        phrases: &["normal form"],
        definition: "The remainder on division by a Gröbner basis. It depends only on the \
            polynomial, the ideal and the order.",
        example: "Modulo $⟨x^2 − 2⟩$, that of $x^3$ is $2x$.",
    },
    Entry {
        phrases: &["Nullstellensatz"],
        definition: "Hilbert’s theorem that, over an algebraically closed field, a polynomial \
            vanishes at every solution exactly when some power of it lies in the ideal.",
        example: "$x$ vanishes at the one solution of $x^2 = 0$, and its square is in $⟨x^2⟩$.",
    },
    Entry {
        phrases: &["pair"],
        definition: "Two elements of the basis. Each pair is tested once, by its S-polynomial.",
        example: "Three elements form the pairs $(g_1; g_2)$, $(g_1; g_3)$ and $(g_2; g_3)$.",
    },
    Entry {
        phrases: &["parameter"],
        definition: "A symbol that is no unknown, but part of the coefficients. A computation may \
            divide by it, and is then valid where it is not zero.",
        example: "With the parameter $a$, $ax − 1$ has the one solution $1/a$, unless $a = 0$.",
    },
    Entry {
        phrases: &["pivot"],
        definition: "The first nonzero entry of a row, once elimination has cleared its column. \
            That column is the row’s leading monomial.",
        example: "The rows $x + y$ and $x − y$ reduce to $x$ and $y$, with a pivot in each column.",
    },
    Entry {
        phrases: &["primary", "primary decomposition"],
        definition: "An ideal is primary if, whenever it contains a product but not one of the \
            two factors, it contains a power of the other. Every ideal is an intersection of \
            primary ones.",
        example: "$⟨x^2⟩$ is primary, and $⟨x^2y⟩ = ⟨x^2⟩ ∩ ⟨y⟩$.",
    },
    Entry {
        phrases: &["prime ideal"],
        definition: "An ideal other than the whole ring which, whenever it contains a product, \
            contains one of the factors. This can depend on the field.",
        example: "$⟨x^2 + 1⟩$ is prime over $ℚ$, but not once $i$ is a coefficient.",
    },
    Entry {
        phrases: &["projection"],
        definition: "What is left of a set of points when some of their coordinates are forgotten.",
        example: "Forgetting $y$ takes the hyperbola $xy = 1$ to the line without the point $0$.",
    },
    Entry {
        phrases: &["quotient ring"],
        definition: "The polynomials, where two count as equal if their difference lies in the \
            ideal.",
        example: "Modulo $⟨x^2 + 1⟩$, $x·x = −1$, as in the complex numbers.",
    },
    Entry {
        phrases: &["radical"],
        definition: "The polynomials of which some power lies in the ideal.",
        example: "The radical of $⟨x^2; y⟩$ is $⟨x; y⟩$.",
    },
    Entry {
        phrases: &["reduced basis", "reduced Gröbner basis"],
        definition: "A Gröbner basis of monic polynomials in which no leading monomial divides \
            any term of another element. For a given order, an ideal has exactly one.",
        example: "In lex, $x + y; 2y$ reduces to $x; y$.",
    },
    Entry {
        phrases: &["redundant"],
        definition: "An element of a Gröbner basis whose leading monomial is divisible by that of \
            another. The rest is still a Gröbner basis.",
        example: "In $x; x^2 + x$ the second is redundant.",
    },
    Entry {
        phrases: &["remainder"],
        definition: "What division leaves: a polynomial with no term that a divisor’s leading \
            term divides.",
        example: "$x^2 + y = (x + 1)(x − 1) + (y + 1)$, so dividing by $x − 1$ leaves $y + 1$.",
    },
    Entry {
        phrases: &["resultant"],
        definition: "The determinant of the Sylvester matrix of two polynomials. It is zero \
            exactly when they have a common factor that contains the variable.",
        example: "That of $x − a$ and $x − b$ is $a − b$.",
    },
    Entry {
        phrases: &["S-polynomial"],
        definition: "Multiply each of two polynomials by a term, so that both lead with the lcm \
            of their leading monomials, and subtract. The leading terms cancel.",
        example: "In lex, $S(x^2 − y; xy − 1) = y(x^2 − y) − x(xy − 1) = x − y^2$.",
    },
    Entry {
        phrases: &["saturate", "saturating"],
        definition: "To saturate an ideal by a polynomial is to add everything that some power of \
            that polynomial multiplies into the ideal. It removes the components on which the \
            polynomial vanishes.",
        example: "Saturating $⟨x^2y⟩$ by $x$ gives $⟨y⟩$.",
    },
    Entry {
        phrases: &["signature"],
        definition: "A label that says how an element was made from the inputs. It names the last \
            input that was used, and the leading monomial of what that input was multiplied by.",
        example: "$y·f_1 − x·f_2$ has the signature $x𝐞_2$.",
    },
    Entry {
        phrases: &["staircase"],
        definition: "The picture of an ideal of monomials. Each monomial is the point of its \
            exponents, and a generator covers all its multiples.",
        example: "$x^2y$ is the point $(2; 1)$, and covers everything to its right and above.",
    },
    Entry {
        phrases: &["standard monomial"],
        definition: "A monomial outside the leading-term ideal. Remainders on division by a \
            Gröbner basis are made of these.",
        example: "Those of $⟨x^2; y^2⟩$ are $1; x; y$ and $xy$.",
    },
    Entry {
        phrases: &["sugar"],
        definition: "The degree that a polynomial would have if the inputs had been padded to be \
            homogeneous. Taking the least first often keeps lex from swelling.",
        example: "In lex, $x − y^3$ leads with degree $1$ but has sugar $3$.",
    },
    Entry {
        phrases: &["syzygy", "syzygies"],
        definition: "A relation among polynomials: a list of multipliers, one for each, such that \
            the products add up to zero.",
        example: "$(y; −x)$ is a syzygy of $x; y$, since $y·x − x·y = 0$.",
    },
    Entry {
        phrases: &["tail"],
        definition: "A polynomial without its leading term.",
        example: "The tail of $x^2 + x − 1$ is $x − 1$.",
    },
    Entry {
        phrases: &["term"],
        definition: "A monomial with a nonzero coefficient. Some books swap the two words.",
        example: "$3x^2y − 1$ has the terms $3x^2y$ and $−1$.",
    },
    Entry {
        phrases: &["total degree"],
        definition: "The sum of a monomial’s exponents.",
        example: "$x^2yz^3$ has total degree $6$.",
    },
    Entry {
        phrases: &["weighted degree"],
        definition: "The sum of a monomial’s exponents, each times the weight of its variable.",
        example: "With weights $1$ and $3$, $x^2y$ has weighted degree $5$.",
    },
];
