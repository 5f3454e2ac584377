//! When two names are those of one student.

/// Only the letters and digits, in lower case.
pub(crate) fn with_accents(name: &str) -> String {
    syntax::composed(name)
        .chars()
        .filter(|character| character.is_alphanumeric())
        .flat_map(char::to_lowercase)
        .collect()
}

/// The same, without the accents of Latin, Greek and Cyrillic letters.
///
/// ```
/// use staircase_problem::plain_name;
///
/// assert_eq!(plain_name("Zoë Müller-Strauß"), plain_name("zoe muller strauss"));
/// ```
pub fn plain_name(name: &str) -> String {
    let mut plain = String::new();
    for character in with_accents(name).chars() {
        for part in syntax::decomposed(character).chars() {
            match part {
                '\u{300}'..='\u{36f}' => {}
                // Unicode does not take these apart.
                'ß' => plain += "ss",
                'æ' => plain += "ae",
                'œ' => plain += "oe",
                'ø' => plain.push('o'),
                'ł' => plain.push('l'),
                'đ' | 'ð' => plain.push('d'),
                'ı' => plain.push('i'),
                other => plain.push(other),
            }
        }
    }
    plain
}
