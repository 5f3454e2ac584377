//! The signs and operators that a formula can contain.

use serde::{Deserialize, Serialize};

macro_rules! signs {
    ($($sign:ident $template:literal $tex:literal $text:literal,)*) => {
        /// scripts/site/styles.js keeps only these signs in the fonts.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        pub enum Sign { $($sign,)* }

        impl Sign {
            /// How each is spelt in a template.
            pub(super) const SPELLINGS: &[(&str, Self)] = &[$(($template, Self::$sign),)*];

            pub(super) fn tex(self) -> &'static str {
                match self { $(Self::$sign => $tex,)* }
            }

            pub(super) fn text(self) -> &'static str {
                match self { $(Self::$sign => $text,)* }
            }
        }
    };
}

// Each with its spelling in a template, in TeX and in plain text.
signs! {
    Space " " " " " ",
    Plus "+" "+" "+",
    Minus "−" "-" "-",
    PlusOrMinus "±" r"\pm " "±",
    MinusOrPlus "∓" r"\mp " "∓",
    Dot "·" r"\cdot " "*",
    Times "×" r"\times " "x",
    Slash "/" "/" "/",
    Colon ":" ":" ":",
    Intersection "∩" r"\cap " "∩",
    Union "∪" r"\cup " "∪",

    Equal "=" "=" "=",
    NotEqual "≠" r"\ne " "≠",
    Less "<" "<" "<",
    Greater ">" ">" ">",
    AtMost "≤" r"\le " "<=",
    AtLeast "≥" r"\ge " ">=",
    Approximately "≈" r"\approx " "≈",
    Congruent "≡" r"\equiv " "≡",
    Proportional "∝" r"\propto " "∝",
    In "∈" r"\in " "∈",
    NotIn "∉" r"\notin " "∉",
    Subset "⊆" r"\subseteq " "⊆",
    ProperSubset "⊊" r"\subsetneq " "⊊",
    Arrow "→" r"\to " "->",
    MapsTo "↦" r"\mapsto " "|->",

    OpenParenthesis "(" "(" "(",
    CloseParenthesis ")" ")" ")",
    OpenBracket "[" "[" "[",
    CloseBracket "]" "]" "]",
    OpenAngle "⟨" r"\langle " "<",
    CloseAngle "⟩" r"\rangle " ">",
    OpenBrace "⦃" r"\{" "{",
    CloseBrace "⦄" r"\}" "}",

    Comma "," "," ",",
    // A line may break after this one.
    ListComma "; " r",\allowbreak\ " ", ",
    Ellipsis "…" r"\dots " "…",
    CentredEllipsis "⋯" r"\cdots " "…",

    EmptySet "∅" r"\varnothing " "{}",
    Partial "∂" r"\partial " "∂",
    Gradient "∇" r"\nabla " "∇",
    Infinity "∞" r"\infty " "∞",
    Rationals "ℚ" r"\mathbb{Q}" "QQ",
    ComplexNumbers "ℂ" r"\mathbb{C}" "CC",
    FiniteField "GF" r"\mathrm{GF}" "GF",

    Determinant "det" r"\det " "det",
    Gcd "gcd" r"\gcd " "gcd",
    Lcm "lcm" r"\operatorname{lcm}" "lcm",
    Resultant "Res" r"\operatorname{Res}" "Res",
    HilbertFunction "HF" r"\operatorname{HF}" "HF",
    HilbertPolynomial "HP" r"\operatorname{HP}" "HP",
    HilbertSeries "HS" r"\operatorname{HS}" "HS",
    // The LT of ⟨LT(I)⟩, which stays when a book swaps "term" and "monomial".
    LeadingTermsOfIdeal "LTs" r"\operatorname{LT}" "LT",
    LeadingTerm "LT" r"\operatorname{LT}" "LT",
    LeadingMonomial "LM" r"\operatorname{LM}" "LM",
    LeadingCoefficient "LC" r"\operatorname{LC}" "LC",
}

impl Sign {
    /// Whether it is a name that TeX has no command for.
    pub(super) fn is_operator_name(self) -> bool {
        matches!(
            self,
            Self::Lcm
                | Self::Resultant
                | Self::HilbertFunction
                | Self::HilbertPolynomial
                | Self::HilbertSeries
                | Self::LeadingTermsOfIdeal
                | Self::LeadingTerm
                | Self::LeadingMonomial
                | Self::LeadingCoefficient
        )
    }
}
