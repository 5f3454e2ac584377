//! Polynomials as flat HTML in KaTeX's fonts, with their MathML.
//!
//! KaTeX sets each exponent as a table of ten elements, and a step can have hundreds. This writes
//! the few kinds of formula that polynomials need, and leaves all others to KaTeX.
//! styles/math.css has the measures, and tests/browser/typesetting.spec.js compares the two.

use super::name::Name;
use super::sign::Sign;
use super::tree::{Formula, TONES};

#[derive(Debug, Default, PartialEq)]
pub struct Markup {
    pub html: String,
    /// The content of an `mrow`.
    pub mathml: String,
}

impl Markup {
    /// `None` for a formula that needs KaTeX. Only ASCII letters and digits pass from its names
    /// and numbers into the markup.
    pub fn of(formula: &Formula) -> Option<Self> {
        let mut writer = MarkupWriter::default();
        writer.formula(formula)?;
        Some(writer.markup)
    }
}

/// TeX's classes of atoms, which decide the space between them.
#[derive(Clone, Copy, PartialEq)]
enum Class {
    Ordinary,
    Binary,
    Relation,
    Open,
    Close,
    Comma,
    Dots,
    Function,
}

fn character_and_class(sign: Sign) -> Option<(&'static str, Class)> {
    Some(match sign {
        Sign::Plus => ("+", Class::Binary),
        Sign::Minus => ("−", Class::Binary),
        Sign::Dot => ("⋅", Class::Binary),
        Sign::Equal => ("=", Class::Relation),
        Sign::Greater => ("&gt;", Class::Relation),
        Sign::ProperSubset => ("⊊", Class::Relation),
        Sign::OpenParenthesis => ("(", Class::Open),
        Sign::CloseParenthesis => (")", Class::Close),
        Sign::OpenAngle => ("⟨", Class::Open),
        Sign::CloseAngle => ("⟩", Class::Close),
        Sign::Comma | Sign::ListComma => (",", Class::Comma),
        Sign::Ellipsis => ("…", Class::Dots),
        Sign::CentredEllipsis => ("⋯", Class::Dots),
        Sign::LeadingTerm | Sign::LeadingTermsOfIdeal => ("LT", Class::Function),
        Sign::LeadingMonomial => ("LM", Class::Function),
        Sign::Lcm => ("lcm", Class::Function),
        _ => return None,
    })
}

fn only_digits(text: &str) -> Option<&str> {
    text.bytes().all(|b| b.is_ascii_digit()).then_some(text)
}

fn natural_number(formula: &Formula) -> Option<&str> {
    match formula {
        Formula::Number(digits) => only_digits(digits),
        _ => None,
    }
}

/// Each method that returns an `Option` gives `None` for what it cannot set.
#[derive(Default)]
struct MarkupWriter {
    last: Option<Class>,
    markup: Markup,
}

impl MarkupWriter {
    fn html(&mut self, pieces: &[&str]) {
        self.markup.html.extend(pieces.iter().copied());
    }

    fn mathml(&mut self, pieces: &[&str]) {
        self.markup.mathml.extend(pieces.iter().copied());
    }

    fn formula(&mut self, formula: &Formula) -> Option<()> {
        match formula {
            Formula::Row(parts) | Formula::Product(parts) => {
                for part in parts {
                    self.formula(part)?;
                }
            }
            Formula::Sign(Sign::Space) => {}
            Formula::Sign(sign) => self.sign(*sign)?,
            Formula::Number(digits) => {
                let digits = only_digits(digits)?;
                self.space_before(Class::Ordinary);
                self.html(&[digits]);
                self.mathml(&["<mn>", digits, "</mn>"]);
            }
            Formula::Name(name) => self.letter(name, "")?,
            Formula::Monomial(powers) => {
                for (name, exponent) in powers {
                    match exponent {
                        1 => self.letter(name, "")?,
                        _ => self.letter(name, &exponent.to_string())?,
                    }
                }
            }
            Formula::Power { base, exponent } => match &**base {
                Formula::Name(name) => self.letter(name, natural_number(exponent)?)?,
                _ => return None,
            },
            Formula::Coefficient {
                numerator,
                denominator,
                is_small: true,
            } => self.fraction(natural_number(numerator)?, natural_number(denominator)?),
            Formula::Summand(body) => {
                self.space_before(Class::Ordinary);
                self.formula(body)?;
            }
            Formula::Leading(body) => self.span("class=lead", body)?,
            Formula::OfElement { element, body } => {
                let attributes = format!("data-tone={} data-el={}", element % TONES, element + 1);
                self.span(&attributes, body)?;
            }
            _ => return None,
        }
        Some(())
    }

    fn fraction(&mut self, above: &str, below: &str) {
        self.space_before(Class::Ordinary);
        self.html(&["<span class=ratio><span>", above, "</span>"]);
        self.html(&["<span>", below, "</span></span>"]);
        self.mathml(&["<mfrac><mn>", above, "</mn><mn>", below, "</mn></mfrac>"]);
    }

    fn span(&mut self, attributes: &str, body: &Formula) -> Option<()> {
        self.space_before(Class::Ordinary);
        self.html(&["<span ", attributes, ">"]);
        self.last = None;
        self.formula(body)?;
        self.html(&["</span>"]);
        self.last = Some(Class::Ordinary);
        Some(())
    }

    fn sign(&mut self, sign: Sign) -> Option<()> {
        let (character, class) = character_and_class(sign)?;
        let follows_operand = matches!(
            self.last,
            Some(Class::Ordinary | Class::Close | Class::Dots)
        );
        if class == Class::Binary && !follows_operand {
            self.space_before(Class::Ordinary);
        } else {
            self.space_before(class);
        }

        match sign {
            Sign::ProperSubset => self.html(&["<span class=ams>", character, "</span>"]),
            Sign::ListComma => self.html(&[character, " "]),
            _ => self.html(&[character]),
        }
        match class {
            Class::Function => self.mathml(&["<mi>", character, "</mi><mo>\u{2061}</mo>"]),
            _ => self.mathml(&["<mo>", character, "</mo>"]),
        }
        Some(())
    }

    /// A Latin letter, perhaps with a number as its index. `power` may be empty.
    fn letter(&mut self, name: &Name, power: &str) -> Option<()> {
        let letter = name.letters();
        if letter.len() != 1 || name.primes() > 0 {
            return None;
        }
        let subscript = name.subscript();
        let index = only_digits(&subscript)?;

        // How far the letter leans over what follows it. An index tucks in beneath.
        let opening = if !index.is_empty() {
            "<var>"
        } else if "gjklqrvwyzBDEOS".contains(letter) {
            "<var class=leans>"
        } else if "fCFHIJKMNPTUVWXYZ".contains(letter) {
            "<var class=leans-far>"
        } else {
            "<var>"
        };
        self.space_before(Class::Ordinary);
        self.html(&[opening, letter, "</var>"]);
        self.scripts(index, power)?;

        let tag = match (index, power) {
            ("", "") => {
                self.mathml(&["<mi>", letter, "</mi>"]);
                return Some(());
            }
            (_, "") => "msub",
            ("", _) => "msup",
            _ => "msubsup",
        };
        self.mathml(&["<", tag, "><mi>", letter, "</mi>"]);
        for script in [index, power] {
            if !script.is_empty() {
                self.mathml(&["<mn>", script, "</mn>"]);
            }
        }
        self.mathml(&["</", tag, ">"]);
        Some(())
    }

    /// Where there are both, the longer is pulled back over the other by the width of one digit.
    fn scripts(&mut self, index: &str, power: &str) -> Option<()> {
        match (index.len(), power.len()) {
            (0, 0) => {}
            (_, 0) => self.html(&["<sub>", index, "</sub>"]),
            (0, _) => self.html(&["<sup>", power, "</sup>"]),
            (1, _) => {
                self.html(&["<sub class=stacked>", index, "</sub>"]);
                self.html(&["<sup class=back>", power, "</sup>"]);
            }
            (_, 1) => {
                self.html(&["<sup>", power, "</sup>"]);
                self.html(&["<sub class='stacked back'>", index, "</sub>"]);
            }
            _ => return None,
        }
        Some(())
    }

    /// A line may break after an operator, but not before it.
    fn space_before(&mut self, next: Class) {
        use Class::{Binary, Close, Comma, Dots, Function, Open, Ordinary, Relation};
        let space = match (self.last, next) {
            (None | Some(Open), _) | (Some(Relation), Relation) | (_, Close) => "",
            (Some(Relation), _) => "<span class=thick> </span>",
            (_, Relation) => "<span class=thick>\u{a0}</span>",
            (Some(Binary), _) => " ",
            (_, Binary) => "\u{a0}",
            (Some(Comma | Dots), _) | (_, Dots | Function) | (Some(Function), Ordinary) => {
                "<span class=thin></span>"
            }
            _ => "",
        };
        self.markup.html += space;
        self.last = Some(next);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn anything_but_plain_polynomials_is_declined() {
        let name = |name: &str| Formula::from(Name::new(name));
        let two = Formula::integer(2);
        for formula in [
            Formula::row([name("x"), Sign::Less.into(), name("y")]),
            name("alpha"),
            name("mass"),
            name("a_b"),
            name("<"),
            Formula::Number("1&2".to_owned()),
            Formula::Number("1.5".to_owned()),
            two.clone().square_root(),
            Formula::tuple([name("x")]).power(two),
            name("x").power(name("n")),
            Formula::Monomial(vec![(Name::new("x10"), 10)]),
        ] {
            assert_eq!(Markup::of(&formula), None, "{formula:?}");
        }
    }
}
