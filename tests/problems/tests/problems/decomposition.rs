//! Components, syzygies and critical points, against Singular's answers and worked examples.

use serde_json::{Value, json};

use crate::support::*;

fn sorted(list: &Value) -> Vec<String> {
    let mut texts: Vec<String> = list
        .as_array()
        .unwrap()
        .iter()
        .map(Value::to_string)
        .collect();
    texts.sort();
    texts
}

/// The reduced basis of a list, in the ring of `settings`.
fn basis_of(generators: &str, settings: &str) -> Value {
    answer(&format!("#/basis?ideal={generators}&{settings}"))["basis"].clone()
}

/// The first three are from Singular 4.3.1's `primdecGTZ`. The others follow from factoring.
#[test]
fn the_associated_primes_are_the_known_ones() {
    for (ideal, settings, minimal, embedded) in [
        ("xy,xz", "vars=x,y,z", &["x", "y,z"][..], &[][..]),
        (
            "xz-y^2,x^3-yz",
            "vars=x,y,z",
            &["x,y", "y^2-xz,x^2y-z^2,x^3-yz"],
            &[],
        ),
        ("x^2,xy", "vars=x,y", &["x"], &["x,y"]),
        ("(x-y)^2,(x-y)(y^2-2)", "vars=x,y", &["x-y"], &["x-y,y^2-2"]),
        ("x^2-2,y^2-2", "vars=x,y", &["x-y,y^2-2", "x+y,y^2-2"], &[]),
        ("x^2-2,y^2-3", "vars=x,y", &["x^2-2,y^2-3"], &[]),
        ("x^2+y^2", "vars=x,y&field=QQ(i)", &["x+iy", "x-iy"], &[]),
        (
            "x^2+1,y^2+y",
            "vars=x,y&field=GF(2)",
            &["x+1,y", "x+1,y+1"],
            &[],
        ),
        ("x^2+x+1", "vars=x&field=GF(4)", &["x+a", "x+a+1"], &[]),
        ("1", "vars=x", &[], &[]),
    ] {
        let found = answer(&format!("#/decompose?ideal={ideal}&{settings}"));
        let bases = |primes: &[&str]| -> Value {
            primes
                .iter()
                .map(|prime| basis_of(prime, settings))
                .collect()
        };
        assert_eq!(
            sorted(&found["components"]),
            sorted(&bases(minimal)),
            "{ideal}"
        );
        let pieces = found["primary"].as_array().unwrap().iter();
        let found_embedded: Value = pieces
            .filter(|piece| piece["embedded"] == true)
            .map(|piece| piece["prime"].clone())
            .collect();
        assert_eq!(sorted(&found_embedded), sorted(&bases(embedded)), "{ideal}");
    }
}

#[test]
fn an_ideal_is_radical_primary_or_prime() {
    for (ideal, kinds) in [
        ("y-x^2", [true, true, true]),
        ("x^2,y", [false, true, false]),
        ("xy", [true, false, false]),
        // Its radical is prime, and still it is not primary.
        ("x^2,xy", [false, false, false]),
        ("1&vars=x", [true, false, false]),
    ] {
        let found = answer(&format!("#/decompose?ideal={ideal}"));
        let said = ["is_radical", "is_primary", "is_prime"].map(|key| found[key] == true);
        assert_eq!(said, kinds, "{ideal}");
    }
}

#[test]
fn what_cannot_be_decomposed_is_refused_by_name() {
    assert!(refusal("#/decompose?ideal=x^2+y^3+xy&field=GF(5)").contains("finite"));
    assert!(refusal("#/decompose?ideal=ax-1&params=a").contains("parameters"));
}

#[test]
fn splitting_does_not_call_the_textbooks_example_one_piece() {
    let said = narration_of("#/ideals?op=split&ideal=xz-y^2,x^3-yz");
    assert!(!said.contains("stay in one piece"), "{said}");
    assert!(said.contains("does not prove"), "{said}");
}

#[test]
fn every_syzygy_gives_zero_on_the_polynomials_as_typed() {
    for given in [
        &["x^2-y", "x^3-z"][..],
        &["xy", "0", "2xy", "x+y"],
        &["xz-y^2", "x-yz", "y-z^2"],
    ] {
        let found = answer(&format!("#/syzygies?vars=x,y,z&ideal={}", given.join(",")));
        let rows = found["syzygies"].as_array().unwrap();
        assert!(rows.len() >= given.len() - 1);
        for row in rows {
            let entries = row.as_array().unwrap();
            assert_eq!(entries.len(), given.len());
            let products: Vec<String> = entries
                .iter()
                .zip(given)
                .map(|(h, f)| format!("({})*({f})", h.as_str().unwrap()))
                .collect();
            let sum = read(&problem(&products.join(" + "), "vars=x,y,z")).unwrap();
            assert_eq!(written(&sum), "", "{row}");
        }
    }
}

#[test]
fn critical_points_are_those_of_the_calculus() {
    let points = |settings: &str| {
        let found = answer(&format!("#/critical?{settings}"));
        let listed = found["points"].as_array().unwrap().iter();
        listed
            .map(|each| json!([each["point"], each["value"]]))
            .collect::<Value>()
    };
    assert_eq!(
        points("f=x^3-3x+y^2"),
        json!([[[-1.0, 0.0], 2.0], [[1.0, 0.0], -2.0]])
    );
    // The minimum is at the cusp, where Lagrange's equations have no solution.
    assert_eq!(points("f=x&ideal=y^2-x^3"), json!([[[0.0, 0.0], 0.0]]));
    assert_eq!(points("f=x&ideal=x^2+y^2+1"), json!([]));
    assert_eq!(
        answer("#/critical?f=x^2+y^2&ideal=x^2+y^2-1")["points"],
        Value::Null
    );
}

#[test]
fn the_older_tools_give_powers_graded_counts_and_homogenisations() {
    // (x + y)^k has the term x·y² until k = 4.
    assert_eq!(answer("#/member?f=x+y&ideal=x^2,y^3")["power"], 4);
    assert_eq!(answer("#/member?f=x+1&ideal=x^2,y^3")["power"], Value::Null);

    // The twisted cubic has 3s + 1.
    let graded = answer("#/quotient?ideal=xz-y^2,xw-yz,yw-z^2")["graded_hilbert"].clone();
    for degree in 0..=10 {
        assert_eq!(graded[degree], 3 * degree + 1);
    }
    assert_eq!(
        answer("#/quotient?ideal=y-x^2")["graded_hilbert"],
        Value::Null
    );

    assert_eq!(
        answer("#/ideals?op=homogenize&to=w&ideal=y-x^2,z-x^3")["basis"],
        basis_of("x^2-yw,xy-zw,y^2-xz", "vars=x,y,z,w")
    );
}
