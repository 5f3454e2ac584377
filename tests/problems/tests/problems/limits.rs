//! Input at the limits, and past them.

use syntax::limits;

use crate::support::*;

fn nested(depth: usize) -> String {
    format!("{}x{}", "(1+".repeat(depth), ")".repeat(depth))
}

fn sum_of_variables(count: usize) -> String {
    (1..=count)
        .map(|index| format!("x_{index}"))
        .collect::<Vec<_>>()
        .join("+")
}

#[test]
fn input_within_the_limits_is_read() {
    let terms = |text: &str| {
        read(&problem(text, "")).unwrap().generators[0]
            .terms()
            .len()
    };
    assert_eq!(terms(&nested(250)), 2);
    assert_eq!(
        terms(&sum_of_variables(limits::VARIABLES)),
        limits::VARIABLES
    );
    assert_eq!(terms("x^100000"), 1);
    assert_eq!(
        terms(
            &(0..25_000)
                .map(|k| format!("x^{k}*y"))
                .collect::<Vec<_>>()
                .join(" + ")
        ),
        25_000
    );
    // Each of the 18^4 monomials occurs once.
    assert_eq!(terms("(a+1)^17 (b+1)^17 (c+1)^17 (d+1)^17"), 104_976);
}

#[test]
fn input_past_a_limit_is_refused_by_name() {
    for (text, words) in [
        (nested(20_000), "256 levels"),
        (sum_of_variables(65), "limit of 64"),
        ("x^100001".into(), "100,000"),
        ("9^9^9^9 x".into(), "limit"),
        ("1e999999999 x".into(), "limit"),
        ("(a+b+c+d+e+f)^500".into(), "limit"),
        ("x+".repeat(500_001), "1,000,000 bytes"),
        ("7".repeat(20_001), "20,000 digits"),
    ] {
        let message = read(&problem(&text, "")).unwrap_err().message;
        assert!(message.contains(words), "{message}");
    }
}
