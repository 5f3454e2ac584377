//! Formulas from templates such as `"{f} = {sum} + {remainder}"`.

use num_bigint::BigUint;

use super::name::Name;
use super::sign::Sign;
use super::tree::Formula;

/// A formula from a template with named holes, for formulas and integers.
///
/// ```
/// use staircase_document::{Detail, Notation, formula};
///
/// let notation = Notation::new(&["x".to_owned()], Detail::PAGE);
/// let x = notation.variable(0);
/// assert_eq!(formula!("1 − {x}·{x} ≠ {bound}", x, bound = 3_u32).text(), "1 - x*x ≠ 3");
/// ```
///
/// A template has digits and the spellings in `sign.rs`. `; ` is a comma after which a line may
/// break, and `⦃ ⦄` are the braces of a set. A letter does not compile, since the user may have
/// a variable of that name: ask [`Notation::letter`](crate::Notation::letter) for one.
///
/// ```compile_fail
/// staircase_document::formula!("I + J");
/// ```
#[macro_export]
macro_rules! formula {
    ($template:literal $(, $name:ident $(= $value:expr)?)* $(,)?) => {{
        const _: () = assert!(
            $crate::template::is_valid($template),
            "a formula's template may have only holes, digits and known signs"
        );
        $crate::check_holes!($template $(, $name)*);
        $crate::template::fill(
            $template,
            &[$((stringify!($name), &$crate::hole_value!($name $(= $value)?))),*],
        )
    }};
}

/// Lets the compiler check that every hole has a value, and every value a hole.
#[doc(hidden)]
#[macro_export]
macro_rules! check_holes {
    ($template:literal $(, $name:ident)*) => {
        if false {
            // Through `concat!`, a hole cannot capture a local variable.
            let _ = format_args!(concat!($template) $(, $name = "")*);
        }
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! hole_value {
    ($name:ident) => {
        $name
    };
    ($name:ident = $value:expr) => {
        $value
    };
}

/// What can fill a hole of [`formula!`](crate::formula!).
pub trait ToFormula {
    fn to_formula(&self) -> Formula;
}

impl<T: ToFormula> ToFormula for &T {
    fn to_formula(&self) -> Formula {
        T::to_formula(self)
    }
}

impl ToFormula for Formula {
    fn to_formula(&self) -> Formula {
        self.clone()
    }
}

impl ToFormula for Name {
    fn to_formula(&self) -> Formula {
        self.clone().into()
    }
}

impl ToFormula for BigUint {
    fn to_formula(&self) -> Formula {
        Formula::Number(self.to_string())
    }
}

macro_rules! integers_fill_holes {
    ($($integer:ty),*) => {$(
        impl ToFormula for $integer {
            fn to_formula(&self) -> Formula {
                Formula::integer(*self as i128)
            }
        }
    )*};
}

integers_fill_holes!(i32, u32, u64, usize);

#[doc(hidden)]
pub fn fill(template: &str, holes: &[(&str, &dyn ToFormula)]) -> Formula {
    let mut parts = Vec::new();
    let mut rest = template;
    while let Some((before, after)) = rest.split_once('{') {
        let (name, after) = after.split_once('}').expect("the compiler checked it");
        let (_, value) = holes
            .iter()
            .find(|(hole, _)| *hole == name)
            .expect("the compiler checked it");
        parts.push(read(before));
        parts.push(value.to_formula());
        rest = after;
    }
    parts.push(read(rest));
    Formula::row(parts)
}

/// Reads a template with no holes. For the glossary, whose examples have variables of their own,
/// it also takes letters, `𝐞`, and digits after `^` or `_`.
pub(crate) fn read(template: &str) -> Formula {
    let mut parts: Vec<Formula> = Vec::new();
    let mut rest = template;
    while let Some(first) = rest.chars().next() {
        if let Some((length, sign)) = sign_at_start(rest.as_bytes()) {
            parts.push(sign.into());
            rest = &rest[length..];
            continue;
        }
        if first.is_ascii_digit() {
            parts.push(take_digits(&mut rest));
            continue;
        }
        rest = &rest[first.len_utf8()..];
        let part = match first {
            '^' => parts
                .pop()
                .unwrap_or_default()
                .power(take_digits(&mut rest)),
            '_' => parts
                .pop()
                .unwrap_or_default()
                .subscript(take_digits(&mut rest)),
            '𝐞' => Formula::Bold(Name::new("e")),
            letter => {
                debug_assert!(letter.is_ascii_alphabetic(), "{letter} in {template}");
                Name::new(&letter.to_string()).into()
            }
        };
        parts.push(part);
    }
    Formula::row(parts)
}

fn take_digits(rest: &mut &str) -> Formula {
    let length = rest.bytes().take_while(u8::is_ascii_digit).count();
    let (digits, after) = rest.split_at(length);
    *rest = after;
    Formula::Number(digits.to_owned())
}

// The functions below run in the compiler too, where there are no iterators.

#[doc(hidden)]
pub const fn is_valid(template: &str) -> bool {
    let mut rest = template.as_bytes();
    let mut is_in_hole = false;
    while let [first, ..] = rest {
        let mut length = 1;
        if is_in_hole || *first == b'{' {
            is_in_hole = *first != b'}';
        } else if let Some((sign_length, _)) = sign_at_start(rest) {
            length = sign_length;
        } else if !first.is_ascii_digit() {
            return false;
        }
        rest = rest.split_at(length).1;
    }
    true
}

/// The first sign whose spelling starts `text`, with that spelling's length.
const fn sign_at_start(text: &[u8]) -> Option<(usize, Sign)> {
    let mut candidates = Sign::SPELLINGS;
    while let [(spelling, sign), others @ ..] = candidates {
        if starts_with(text, spelling.as_bytes()) {
            return Some((spelling.len(), *sign));
        }
        candidates = others;
    }
    None
}

const fn starts_with(text: &[u8], start: &[u8]) -> bool {
    match (text, start) {
        (_, []) => true,
        ([a, text @ ..], [b, start @ ..]) => *a == *b && starts_with(text, start),
        ([], _) => false,
    }
}
