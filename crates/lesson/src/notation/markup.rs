//! Polynomials as flat HTML in KaTeX's fonts, with their MathML.
//!
//! KaTeX sets each exponent as a table of ten elements, and a step can have hundreds. This reads the
//! little TeX that polynomials need and declines all else. styles/math.css has the measures.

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

/// Each as TeX and as markup.
const SIGNS: &[(&str, &str, Class)] = &[
    ("+", "+", Class::Binary),
    ("-", "−", Class::Binary),
    (r"\cdot ", "⋅", Class::Binary),
    ("=", "=", Class::Relation),
    (">", "&gt;", Class::Relation),
    ("(", "(", Class::Open),
    (")", ")", Class::Close),
    (r"\langle ", "⟨", Class::Open),
    (r"\rangle ", "⟩", Class::Close),
    (",", ",", Class::Comma),
    (r"\dots ", "…", Class::Dots),
    (r"\cdots ", "⋯", Class::Dots),
    (r"\subsetneq ", "⊊", Class::Relation),
    (r"\operatorname{LT}", "LT", Class::Function),
    (r"\operatorname{LM}", "LM", Class::Function),
    (r"\operatorname{lcm}", "lcm", Class::Function),
];

#[derive(Debug, Default, PartialEq)]
pub struct Markup {
    pub html: String,
    /// The content of an `mrow`.
    pub mathml: String,
}

impl Markup {
    /// Only ASCII letters and digits pass from `tex` into the markup.
    pub fn of(tex: &str) -> Option<Self> {
        let mut writer = Writer {
            rest: tex,
            last: None,
            markup: Self::default(),
        };
        writer.row()?;
        writer.rest.is_empty().then_some(writer.markup)
    }
}

struct Writer<'a> {
    rest: &'a str,
    last: Option<Class>,
    markup: Markup,
}

impl<'a> Writer<'a> {
    fn takes(&mut self, start: &str) -> bool {
        self.rest
            .strip_prefix(start)
            .map(|rest| self.rest = rest)
            .is_some()
    }

    fn digits(&mut self) -> Option<&'a str> {
        let length = self.rest.bytes().take_while(u8::is_ascii_digit).count();
        let digits;
        (digits, self.rest) = self.rest.split_at(length);
        (length > 0).then_some(digits)
    }

    /// `{12}`
    fn braced_digits(&mut self) -> Option<&'a str> {
        self.takes("{")
            .then(|| self.digits())?
            .filter(|_| self.takes("}"))
    }

    fn write(&mut self, html: &[&str], mathml: &[&str]) {
        self.markup.html.extend(html.iter().copied());
        self.markup.mathml.extend(mathml.iter().copied());
    }

    /// Up to the end, or to a closing brace.
    fn row(&mut self) -> Option<()> {
        while let Some(first) = self.rest.chars().next().filter(|&first| first != '}') {
            if self.takes(" ") {
            } else if first.is_ascii_alphabetic() {
                self.letter()?;
            } else if let Some(digits) = self.digits() {
                self.space_before(Class::Ordinary);
                self.write(&[digits], &["<mn>", digits, "</mn>"]);
            } else if self.takes("{}") {
                self.space_before(Class::Ordinary);
            } else if self.takes(r"\allowbreak\ ") {
                self.write(&[" "], &[]);
            } else if self.takes(r"\tfrac") {
                let (above, below) = (self.braced_digits()?, self.braced_digits()?);
                self.space_before(Class::Ordinary);
                self.write(
                    &[
                        "<span class=ratio><span>",
                        above,
                        "</span><span>",
                        below,
                        "</span></span>",
                    ],
                    &["<mfrac><mn>", above, "</mn><mn>", below, "</mn></mfrac>"],
                );
            } else if self.takes(r"\el") {
                let (tone, element) = (self.braced_digits()?, self.braced_digits()?);
                self.group(&["<span data-tone=", tone, " data-el=", element, ">"])?;
            } else if self.takes(r"\lead") {
                self.group(&["<span class=lead>"])?;
            } else {
                self.sign()?;
            }
        }
        Some(())
    }

    fn group(&mut self, opening: &[&str]) -> Option<()> {
        self.takes("{").then_some(())?;
        self.space_before(Class::Ordinary);
        self.write(opening, &[]);
        self.last = None;
        self.row()?;
        self.write(&["</span>"], &[]);
        self.last = Some(Class::Ordinary);
        self.takes("}").then_some(())
    }

    fn sign(&mut self) -> Option<()> {
        let &(_, sign, class) = SIGNS.iter().find(|(tex, ..)| self.takes(tex))?;
        let is_unary = class == Class::Binary
            && !matches!(
                self.last,
                Some(Class::Ordinary | Class::Close | Class::Dots)
            );
        self.space_before(if is_unary { Class::Ordinary } else { class });
        match class {
            Class::Function => self.write(&[sign], &["<mi>", sign, "</mi><mo>\u{2061}</mo>"]),
            Class::Relation if sign == "⊊" => {
                self.write(&["<span class=ams>⊊</span>"], &["<mo>⊊</mo>"])
            }
            _ => self.write(&[sign], &["<mo>", sign, "</mo>"]),
        }
        Some(())
    }

    fn letter(&mut self) -> Option<()> {
        let letter;
        (letter, self.rest) = self.rest.split_at(1);
        let index = if self.takes("_") {
            Some(self.braced_digits()?)
        } else {
            None
        };
        let power = if self.takes("^") {
            Some(self.braced_digits()?)
        } else {
            None
        };
        // How far the letter leans over what follows it. An index tucks in beneath.
        let opening = match letter {
            _ if index.is_some() => "<var>",
            _ if "gjklqrvwyzBDEOS".contains(letter) => "<var class=leans>",
            _ if "fCFHIJKMNPTUVWXYZ".contains(letter) => "<var class=leans-far>",
            _ => "<var>",
        };
        self.space_before(Class::Ordinary);
        let (base, scripts) = (
            ["<mi>", letter, "</mi>"].concat(),
            index.into_iter().chain(power),
        );
        let inside = scripts.fold(base, |inside, script| inside + "<mn>" + script + "</mn>");
        self.write(&[opening, letter, "</var>"], &[]);
        let both = ["<msubsup>", &inside, "</msubsup>"];
        match (index, power) {
            (None, None) => self.write(&[], &[&inside]),
            (Some(index), None) => {
                self.write(&["<sub>", index, "</sub>"], &["<msub>", &inside, "</msub>"])
            }
            (None, Some(power)) => {
                self.write(&["<sup>", power, "</sup>"], &["<msup>", &inside, "</msup>"])
            }
            // The longer is pulled back over the other by the width of one digit.
            (Some(index), Some(power)) if index.len() == 1 => {
                self.write(
                    &[
                        "<sub class=stacked>",
                        index,
                        "</sub><sup class=back>",
                        power,
                        "</sup>",
                    ],
                    &both,
                );
            }
            (Some(index), Some(power)) if power.len() == 1 => {
                self.write(
                    &[
                        "<sup>",
                        power,
                        "</sup><sub class='stacked back'>",
                        index,
                        "</sub>",
                    ],
                    &both,
                );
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

    /// tests/browser/typesetting.spec.js compares what is accepted with KaTeX.
    #[test]
    fn anything_but_plain_polynomials_is_declined() {
        for tex in [
            "x<y",
            "a&b",
            "\"",
            "α",
            r"\sqrt{2}",
            "(x)^{2}",
            "x^{n}",
            "x^2",
            "x}",
            r"\lead{x",
            r"\el{a}{1}{x}",
            "x_{10}^{10}",
        ] {
            assert_eq!(Markup::of(tex), None, "{tex}");
        }
    }
}
