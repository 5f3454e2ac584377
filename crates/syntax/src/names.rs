//! Names that end in a number, such as `x12`.

/// The `x` of `x12`.
pub(crate) fn stem_of(name: &str) -> &str {
    name.trim_end_matches(|ch: char| ch.is_ascii_digit())
}

/// The 12 of `x12`.
pub(crate) fn index_of(name: &str) -> Option<usize> {
    name[stem_of(name).len()..].parse().ok()
}

/// Alphabetically, with `x` before `X`, and `x2` before `x10`.
pub(crate) fn sort_naturally(names: &mut [String]) {
    names.sort_by_key(|name| {
        let stem = stem_of(name);
        let is_capital = stem.starts_with(char::is_uppercase);
        (
            stem.to_lowercase(),
            is_capital,
            index_of(name),
            name.clone(),
        )
    });
}
