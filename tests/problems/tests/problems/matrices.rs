//! The Macaulay matrix, F4 and signatures.

use problem::link;
use serde_json::json;
use tools::CATALOG;

use crate::support::*;

const BINOMIALS: &str = "#/matrix?ideal=xy^2-x,x^2y-x&order=grlex";

#[test]
fn the_missing_corner_and_the_least_degree_are_named() {
    // x·f1 − y·f2 = xy − x², which needs multipliers of degree 1.
    let said = narration_of(&format!("{BINOMIALS}&degree=0"));
    assert!(
        said.contains("has the corner x^2,")
            && said.contains("The least degree that suffices is 1."),
        "{said}"
    );
    assert_eq!(
        answer(&format!("{BINOMIALS}&degree=1"))["is_groebner"],
        true
    );
}

#[test]
fn the_guarantees_follow_their_formulas() {
    // D = 2·7.5² = 112.5 and H = 6 + 36. There are 157·156/2 monomials up to degree 155, and 160·159/2 up to 158.
    let said = narration_of(BINOMIALS);
    for phrase in [
        " 113 ",
        " 42 ",
        " 155 ",
        "24492 x 12720",
        "no S-polynomial passes degree 4",
    ] {
        assert!(said.contains(phrase), "{phrase} is not in {said}");
    }
    // With d = 2 and n = 6, D = 2·4³² = 3.69·10¹⁹.
    assert!(narration_of("#/matrix?ideal=ab+cd+ef&degree=0").contains("3.7*10^19"));
}

#[test]
fn a_matrix_that_is_too_large_is_refused_with_its_size() {
    assert!(refusal(&format!("{BINOMIALS}&degree=155")).contains("24,492 rows"));
}

#[test]
fn the_classical_cases_are_named() {
    assert!(
        narration_of("#/matrix?ideal=x+y-1,x-y&degree=0").contains("This is Gaussian elimination")
    );
    // The product of x² + 1 over the roots of x − 2.
    assert_eq!(answer("#/matrix?ideal=x-2,x^2+1")["resultant"], "5");
    assert!(narration_of("#/matrix?ideal=x^4-1,x^6-1").contains("gcd(f1, f2) = x^2 - 1"));
    assert!(
        narration_of("#/matrix?ideal=x^2+y^2-4,x^2-y-2")
            .contains("They differ by the factor y^2 + y - 2")
    );
}

#[test]
fn f4_and_signatures_agree_with_singular() {
    for (mut reference, tool) in ["f4", "signatures"]
        .into_iter()
        .flat_map(|tool| references().into_iter().map(move |each| (each, tool)))
    {
        reference.problem.tool = tool.to_owned();
        let found: Vec<String> = serde_json::from_value(
            answer(&link::write(&reference.problem, CATALOG))["basis"].clone(),
        )
        .unwrap();
        let expected = read(&reference.problem.with(problem::Key::Ideal, reference.basis)).unwrap();
        assert_eq!(found.join(", "), written(&expected));
    }
}

#[test]
fn signatures_waste_nothing_on_a_regular_sequence() {
    let runs = answer("#/compare?ideal=x^2+y^2+z^2,xy+z^2,x^3+y^3-z^3")["other_runs"].clone();
    let zeros = runs
        .as_array()
        .unwrap()
        .iter()
        .filter(|run| run["method"] == "signatures")
        .map(|run| run["zero"].clone());
    assert_eq!(zeros.collect::<Vec<_>>(), [json!(0), json!(0), json!(0)]);
}
