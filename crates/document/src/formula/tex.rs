//! A formula as TeX.

use super::name::Name;
use super::sign::Sign;
use super::symbol::{Fence, Style, Symbol};
use super::tree::{Formula, TONES};

impl Formula {
    /// TeX with two macros, which each renderer defines: `\el{tone}{number}{…}` for what belongs
    /// to a basis element, and `\lead{…}` for a leading term.
    pub fn tex(&self) -> String {
        TexWriter::write(self, false)
    }

    /// TeX for Markdown, whose renderers cannot be given macros. GitHub also refuses
    /// `\operatorname`, and swallows a backslash before punctuation.
    pub fn portable_tex(&self) -> String {
        TexWriter::write(self, true)
    }
}

struct TexWriter {
    tex: String,
    is_portable: bool,
}

impl TexWriter {
    fn write(formula: &Formula, is_portable: bool) -> String {
        let mut writer = Self {
            tex: String::new(),
            is_portable,
        };
        writer.formula(formula);
        writer.tex
    }

    fn formula(&mut self, formula: &Formula) {
        match formula {
            Formula::Row(parts) | Formula::Product(parts) => {
                for part in parts {
                    self.formula(part);
                }
            }
            Formula::Sign(sign) => self.sign(*sign),
            Formula::Number(digits) => self.tex += digits,
            Formula::ShortenedNumber(first, last) => self.tex.extend([first, r"{\dots}", last]),
            Formula::Name(name) => self.name(name),
            Formula::Upright(name) => self.tex.extend([r"\mathrm{", name.as_str(), "}"]),
            Formula::Bold(name) => self.tex.extend([r"\mathbf{", name.as_str(), "}"]),
            Formula::Monomial(powers) => self.monomial(powers),
            Formula::Power { base, exponent } => {
                self.formula(base);
                self.command("^", exponent);
            }
            Formula::Subscript { base, index } => {
                self.formula(base);
                self.command("_", index);
            }
            Formula::Fraction {
                numerator,
                denominator,
            } => {
                self.command(r"\dfrac", numerator);
                self.command("", denominator);
            }
            Formula::Coefficient {
                numerator,
                denominator,
                is_small,
            } => {
                self.command(if *is_small { r"\tfrac" } else { r"\dfrac" }, numerator);
                self.command("", denominator);
            }
            Formula::Root { index: 2, body } => self.command(r"\sqrt", body),
            Formula::Root { index, body } => self.command(&format!(r"\sqrt[{index}]"), body),
            Formula::Matrix { fence, rows } => self.matrix(*fence, rows),
            Formula::Symbol(symbol) => self.symbol(*symbol),
            Formula::Styled {
                style: Style::Operator,
                body,
            } if self.is_portable => self.command(r"\mathrm", body),
            Formula::Styled { style, body } => self.command(style.tex(), body),
            Formula::Words(words) => self.tex.extend([r"\text{", words, "}"]),
            Formula::Summand(body) => {
                self.tex += "{}";
                self.formula(body);
            }
            Formula::Leading(body) if self.is_portable => self.command(r"\underline", body),
            Formula::Leading(body) => self.command(r"\lead", body),
            Formula::OfElement { body, .. } if self.is_portable => self.command("", body),
            Formula::OfElement { element, body } => {
                let command = format!(r"\el{{{}}}{{{}}}", element % TONES, element + 1);
                self.command(&command, body);
            }
            Formula::Braced { body, word } => {
                self.command(r"\underbrace", body);
                self.tex.extend([r"_{\text{", word, "}}"]);
            }
        }
    }

    /// `command{argument}`
    fn command(&mut self, command: &str, argument: &Formula) {
        self.tex.extend([command, "{"]);
        self.formula(argument);
        self.tex += "}";
    }

    fn sign(&mut self, sign: Sign) {
        if !self.is_portable {
            self.tex += sign.tex();
            return;
        }
        match sign {
            Sign::ListComma => self.tex += ", ",
            Sign::OpenBrace => self.tex += r"\lbrace ",
            Sign::CloseBrace => self.tex += r"\rbrace ",
            _ if sign.is_operator_name() => self.tex.extend([r"\mathrm{", sign.text(), "}"]),
            _ => self.tex += sign.tex(),
        }
    }

    fn symbol(&mut self, symbol: Symbol) {
        let tex = symbol.tex();
        if self.is_portable && tex.len() == 2 && symbol.text().trim().is_empty() {
            return self.thin_space();
        }
        self.tex += tex;
        if tex.ends_with(char::is_alphabetic) {
            self.tex += " ";
        }
    }

    fn matrix(&mut self, fence: Fence, rows: &[Vec<Formula>]) {
        self.tex.extend([r"\begin{", fence.environment(), "}"]);
        for (number, row) in rows.iter().enumerate() {
            if number > 0 {
                self.tex += if self.is_portable { r"\cr " } else { r"\\" };
            }
            for (column, entry) in row.iter().enumerate() {
                if column > 0 {
                    self.tex += "&";
                }
                // A bare bracket or star at the start would be taken for an option.
                match column {
                    0 => self.command("", entry),
                    _ => self.formula(entry),
                }
            }
        }
        self.tex.extend([r"\end{", fence.environment(), "}"]);
    }

    fn thin_space(&mut self) {
        self.tex += if self.is_portable {
            r"\thinspace "
        } else {
            r"\,"
        };
    }

    fn name(&mut self, name: &Name) {
        if let Some(radicand) = name.radicand() {
            self.tex.extend([r"\sqrt{", &radicand, "}"]);
            return;
        }
        if name.primes() == 0 {
            return self.name_without_primes(name);
        }
        // In braces, so that an exponent may follow.
        self.tex += "{";
        self.name_without_primes(name);
        self.tex.extend([&"'".repeat(name.primes()), "}"]);
    }

    fn name_without_primes(&mut self, name: &Name) {
        if name.greek_letter().is_some() {
            self.tex.extend([r"{\", name.letters(), "}"]);
        } else if name.is_word() {
            // Upright and spaced, so that it does not read as a product of letters.
            self.thin_space();
            self.tex.extend([r"\mathrm{", name.letters(), "}"]);
        } else {
            self.tex += name.letters();
        }
        let subscript = name.subscript();
        if !subscript.is_empty() {
            self.tex.extend(["_{", &subscript, "}"]);
        }
    }

    fn monomial(&mut self, powers: &[(Name, u32)]) {
        let mut follows_word = false;
        for (name, exponent) in powers {
            if follows_word && !name.is_word() {
                self.thin_space();
            }
            self.name(name);
            if *exponent > 1 {
                self.tex.extend(["^{", &exponent.to_string(), "}"]);
            }
            follows_word = name.is_word();
        }
    }
}
