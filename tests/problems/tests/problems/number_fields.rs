//! Algebraic numbers as coefficients.

use problem::{Key, link};
use tools::{CATALOG, Stop};

use crate::support::*;

/// The bases are Singular 4.3.1's.
#[test]
fn both_engines_agree_with_singular() {
    for (settings, ideal, basis) in [
        (
            "field=QQ(i)",
            "x^2+i*y,x*y-1-i",
            "x^2+i*y,x*y-i-1,y^2+(1-i)*x",
        ),
        (
            "field=QQ[a]/(a^3-2)&order=lex",
            "a*x^2-y,x*y-a^2+1",
            "x-(a^2/6+a/3+2/3)*y^2,y^3-2*a^2-a+4",
        ),
        (
            "field=GF(2)[g]/(g^2+g+1)",
            "x^2+g*y,x*y+g+1",
            "x^2+g*y,x*y+g+1,y^2+g*x",
        ),
    ] {
        let expected = written(&read(&problem(basis, settings)).unwrap());
        for tool in ["steps", "basis", "f4", "signatures"] {
            let found = answer(&format!("#/{tool}?ideal={ideal}&{settings}"));
            let texts = found["basis"].as_array().unwrap().iter();
            let texts: Vec<&str> = texts.map(|g| g.as_str().unwrap()).collect();
            assert_eq!(texts.join(", "), expected, "{tool} {settings}");
        }
    }
}

#[test]
fn a_root_is_read_in_every_spelling_and_is_no_variable() {
    for text in [
        "x - sqrt(2)",
        "x - √2",
        r"x - \sqrt{2}",
        "x - 2^(1/2)",
        "x - sqrt(8)/2",
        "x - 2/√2",
    ] {
        let setup = read(&problem(text, "")).unwrap();
        assert_eq!(written(&setup), "x - sqrt2", "{text}");
        assert_eq!(setup.variables, ["x"]);
    }
    // √−2·√−3 = −√6
    let setup = read(&problem("x + sqrt(-2)*sqrt(-3) + sqrt(6)", "")).unwrap();
    assert_eq!(written(&setup), "x");
}

#[test]
fn a_bare_i_stays_a_variable_and_its_note_offers_the_number() {
    let setup = read(&problem("x^2 + i", "")).unwrap();
    assert_eq!(setup.variables.len(), 2);
    let mut fixes = setup.notes.iter().flat_map(|note| &note.fix);
    assert!(fixes.any(|fix| fix.key == Key::Field && fix.value == "QQ(i)"));
}

#[test]
fn a_reducible_polynomial_is_refused_with_a_factor() {
    for (field, factor) in [
        ("QQ[a]/(a^4+4)", "2*a + 2"),
        ("GF(5)[a]/(a^2+1)", "2"),
        ("QQ[a]/(a^2)", "a"),
    ] {
        let message = refusal(&format!("#/basis?ideal=x-a&field={field}"));
        assert!(
            message.contains("irreducible") && message.contains(factor),
            "{message}"
        );
    }
}

#[test]
fn every_tool_answers_over_an_extension_or_says_why_not() {
    for field in ["QQ(i)", "QQ(sqrt2,sqrt3)", "QQ[a]/(a^3-2)", "GF(9)"] {
        let mut refusing = Vec::new();
        for tool in tools::ALL {
            let settings = "ideal=x^2+y^2-1,xy&f=x+y&other=x&map=x+y^2,y&vars=x,y";
            let problem = link::read(&format!("#/{}?{settings}", tool.name), CATALOG).0;
            match tools::compute(&problem.with(Key::Field, field), tools::budget(0)) {
                Ok((trace, Ok(()))) => assert!(trace.is_complete()),
                Err(Stop::Refused(_)) | Ok((_, Err(Stop::Refused(_)))) => refusing.push(tool.name),
                _ => panic!("{} over {field}", tool.name),
            }
        }
        let with_a_reason = ["values", "cases", "invert", "solve", "critical"];
        assert!(
            refusing.iter().all(|name| with_a_reason.contains(name)),
            "{field}: {refusing:?}"
        );
    }
}
