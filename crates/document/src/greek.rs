//! Greek letters. In plain text a variable `α` is spelt `alpha`, as TeX does.

/// Omicron and the capitals that look Latin are left out: TeX has no names for them.
const LETTERS: &str = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
const NAMES: [&str; 34] = [
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
    "lambda", "mu", "nu", "xi", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi",
    "omega", "Gamma", "Delta", "Theta", "Lambda", "Xi", "Pi", "Sigma", "Upsilon", "Phi", "Psi",
    "Omega",
];

pub fn name_of(letter: char) -> Option<&'static str> {
    if letter.is_ascii() {
        return None;
    }
    LETTERS
        .chars()
        .position(|known| known == letter)
        .map(|place| NAMES[place])
}

pub fn letter_of(name: &str) -> Option<char> {
    LETTERS
        .chars()
        .nth(NAMES.iter().position(|known| *known == name)?)
}
