//! Which lesson helps with a task, or with a term of the glossary.

/// A lesson's name, its tasks, and its terms.
const TOPICS: &[(&str, &[&str], &[&str])] = &[
    ("why", &["cofactors"], &["ideal", "generator"]),
    ("gauss-euclid", &[], &[]),
    (
        "staircase",
        &[],
        &["monomial", "term", "divides", "staircase", "corner"],
    ),
    (
        "orders",
        &["lead", "sort", "find-order"],
        &[
            "monomial order",
            "total degree",
            "lex",
            "grlex",
            "grevlex",
            "leading term",
            "leading monomial",
            "leading coefficient",
        ],
    ),
    ("division", &["divide", "remainder"], &["remainder"]),
    (
        "definition",
        &["lt-ideal", "witness"],
        &["Gröbner basis", "leading-term ideal"],
    ),
    (
        "s-polynomials",
        &["spoly", "is-groebner"],
        &["S-polynomial", "lcm", "Buchberger’s criterion", "pair"],
    ),
    ("algorithm", &["groebner"], &["basis"]),
    (
        "reduced",
        &["reduced", "member", "normal-form", "compare"],
        &["reduced basis", "normal form", "monic"],
    ),
    ("saving-work", &["skip"], &["coprime", "chain criterion"]),
    ("solving", &["eliminate", "solve"], &["elimination ideal"]),
    (
        "counting",
        &["standard", "count", "dimension", "hilbert"],
        &[
            "standard monomial",
            "multiplicity",
            "quotient ring",
            "Hilbert function",
        ],
    ),
    ("maps", &["image"], &["closure"]),
    (
        "nullstellensatz",
        &["radical", "power", "components"],
        &["radical", "component", "Nullstellensatz"],
    ),
    ("applications", &["critical"], &["critical point"]),
    ("matrices", &[], &["pivot"]),
];

pub fn for_task(name: &str) -> Option<&'static str> {
    let (lesson, ..) = TOPICS.iter().find(|(_, tasks, _)| tasks.contains(&name))?;
    Some(lesson)
}

pub fn for_term(name: &str) -> Option<&'static str> {
    let (lesson, ..) = TOPICS.iter().find(|(.., terms)| terms.contains(&name))?;
    Some(lesson)
}

#[cfg(test)]
mod tests {
    use document::glossary::ENTRIES;

    use super::*;

    #[test]
    fn each_term_is_in_the_glossary_and_in_its_lesson() {
        let mut faults = Vec::new();
        for (lesson, _, terms) in TOPICS {
            let text = crate::text_of(lesson)
                .unwrap()
                .to_lowercase()
                .replace('\'', "’");
            for term in *terms {
                let entry = ENTRIES.iter().find(|entry| entry.name() == *term);
                let phrases = entry.map_or(&[][..], |entry| entry.phrases);
                if !phrases
                    .iter()
                    .any(|phrase| text.contains(&phrase.to_lowercase()))
                {
                    faults.push((lesson, term));
                }
            }
        }
        assert_eq!(faults, []);
    }
}
