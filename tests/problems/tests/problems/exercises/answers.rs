//! Answers as students type them, to problems that can be checked by hand. They are model-labelled.

use exercises::make_exercise;
use problem::Key;

use super::{asked, mark, verdict};
use crate::support::{problem, read};

/// A line with `task=` states a problem. Each after it is a verdict, an answer and perhaps some
/// words of the feedback, with ` | ` between.
fn check(table: &str) {
    let mut problem = asked("");
    let mut faults = Vec::new();
    for line in table.lines().map(str::trim).filter(|line| !line.is_empty()) {
        if line.starts_with("task=") {
            problem = asked(line);
            continue;
        }
        let cells: Vec<&str> = line.split(" | ").collect();
        let (found, words) = match exercises::mark(&problem.clone().with(Key::Answer, cells[1])) {
            Ok(marking) => (verdict(&marking), marking.feedback.text()),
            Err(error) if error.key == Key::Answer => ("unreadable", error.message),
            Err(error) => ("refused", error.message),
        };
        if found != cells[0] || !words.contains(cells.get(2).unwrap_or(&"")) {
            faults.push(format!("{line} is {found}: {words}"));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn points_are_compared_exactly() {
    check(
        r"
        task=solve&ideal=x^2-2,y-x
        right | ±(√2, √2)
        right | (±√2, ±√2)
        right | x = y = ±sqrt(2)
        right | (2^(1/2), 2/√2) and (-2^0.5, -sqrt 2)
        right | V(I) = {(√2, √2), (-√2, -√2)}
        right | x1 = √2, y1 = √2, x2 = -√2, y2 = -√2
        right | {{x -> Sqrt[2], y -> Sqrt[2]}, {x -> -Sqrt[2], y -> -Sqrt[2]}}
        right | \left\{ (\sqrt{2}, \sqrt2), (-\sqrt{2}, -\frac{\sqrt{8}}{2}) \right\}
        wrong | (±√2, ∓√2) | is not a solution
        wrong | (√2, √2) | missing
        wrong | ±(1.414, 1.414) | 1.414) is close
        wrong | ±(1.41421356237309504880, 1.41421356237309504880) | not exact
        unreadable | (2^1/2, √2) | exponent in brackets
        unreadable | (√2, 1/0) | divides by zero
        unreadable | (√2, √2, √2) | 2 coordinates
        task=solve&ideal=x^2-5x+6,x+y-2
        right | x = 2, y = 0 or x = 3, y = -1
        right | y = 0 and x = 2; y = −1 and x = 3
        right | (y, x) = (0, 2), (-1, 3)
        wrong | (0, 2), (-1, 3) | order of its coordinates
        wrong | (2, 0), (3, -1), (1, 1) | f1 = 2
        unreadable | x = 2 or x = 3, y = -1 | no value for y
        task=solve&ideal=x^2+x+1
        right | (-1 ± i√3)/2
        right | x_{1,2} = \frac{-1 \pm \sqrt{-3}}{2}
        right | -1/2 + sqrt(3)*I/2, -1/2 - sqrt(3)*I/2
        wrong | none | not real count too
        wrong | -0.5 ± 0.866i | 0.866
        task=solve&ideal=x^3-2
        right | ∛2, \sqrt[3]{2}(-1 ± √3 i)/2
        unreadable | √2 + √3 + √5 + √7 + √11 + √13 | too many roots
        task=solve&ideal=x^3-x-1
        right | 1.325, -0.662 ± 0.562i
        right | 1.3247179, -0.6623590 ± 0.5622795i
        right | ∛(1/2 + √69/18) + ∛(1/2 - √69/18), -0.662 ± 0.562i
        wrong | 1.32, -0.66 ± 0.56i | 3 decimal places
        task=solve&ideal=x^2-2&field=GF(7)
        right | 3, 4
        right | ±3
        wrong | 3, 5
        task=critical&f=x^3-3x+y^2
        right | (±1, 0)
        wrong | (1, 0) | x = -1
        wrong | (1, 1) | = 2
        task=critical&f=x^3+3x+y^2
        right | none
        wrong | (±i, 0) | not a real point
        task=critical&f=x+y&ideal=x^2+y^2-1
        right | ±(1/√2, √2/2)
        task=critical&f=x&ideal=y^2-x^3
        right | (0, 0)
    ",
    );
}

#[test]
fn a_yes_or_no_needs_its_reason() {
    check(
        "
        task=member&f=x-y&ideal=xy-1,y^2-1&reason=yes
        right | yes: 0
        right | Yes, the normal form is 0
        wrong | no: 0 | proves the opposite
        wrong | no: x - y
        unreadable | yes | normal form
        task=member&f=x&ideal=xy-1,y^2-1&reason=yes
        right | no: y
        wrong | no: 1
        wrong | yes: 0
        task=is-groebner&ideal=x^2-y,xy-1&reason=yes
        right | no: f1, f2: x - y^2
        right | No. S(f_2, f_1) = 3y^2 - 3x
        wrong | no: 1, 2: x
        wrong | no: 1, 2: 0
        wrong | yes
        unreadable | no | a pair that fails
        unreadable | no: f1, f3: x
        task=is-groebner&ideal=x-1,y-1&reason=yes
        right | yes
        not-divided | no: f1, f2: x - y
    ",
    );
}

#[test]
fn quotients_and_cofactors_may_be_listed_named_or_multiplied_in() {
    check(
        "
        task=divide&f=x^2y+xy^2+y^2&ideal=xy-1,y^2-1
        right | x+y, 1, x+y+1
        right | r = x+y+1, q_{2} = 1 and q1 = x+y
        right | f = (x+y)f1 + f2 + x+y+1
        other-divisor-order | x, x+1, 2x+1 | does add up
        wrong | x+y, 1, 0 | Look at r
        unreadable | x+y, 1 | 3 are asked for
        task=divide&f=y&ideal=x,y
        right | 0,1,0
        task=cofactors&f=x-y&ideal=xy-1,y^2-1
        right | h2 = -x, h1 = y
        right | f = yf_1 - xf₂
        right | f_{1}*y - x*f2 = f
        wrong | x f1 - y f2
        wrong | y, 0 | still need -x*y^2 + x
        unreadable | 0*f1 + x - y | exactly one
        unreadable | y f1 - x f2 + f1 f2 | exactly one
    ",
    );
}

#[test]
fn a_wrong_ideal_gets_a_witness() {
    check(
        "
        task=intersect&ideal=x^2y&other=xy^2
        right | I ∩ J = <x^2y^2>
        product-for-intersection | x^3y^3 | x^2*y^2 is in
        wrong | x^2y | not in J
        task=colon&ideal=x^2,xy&other=x
        right | I : J = (x + y, y)
        wrong | x | y is in I : J
        wrong | 1 | x is not in I
        task=radical&ideal=x^2,y^3
        right | rad I = <x, y>
        wrong | x, y^2 | y^3 is in I
        wrong | x, y - 1 | No power
        task=image&map=t^2,t^3&to=x,y
        right | y^2 = x^3
        wrong | y - x | t^3 - t^2
        task=components&ideal=xy,xz
        right | V(x) U V(y, z)
        right | <y + z, z> ∩ <x>
        wrong | (x) | one is missing
        wrong | (x), (y, z), (x, y) | not minimal
        wrong | (xy, xz) | not prime
        task=syzygies&ideal=x,y,z
        right | y, -x, 0; z, 0, -x; 0, z, -y
        wrong | (y, -x, 0), (z, 0, -x) | do not generate
        wrong | (y, x, 0) | 2*x*y
        task=syzygies&ideal=x,y,-y
        right | (0,1,1), (y,0,x)
        task=compare&ideal=x&other=x,y
        right | smaller
        wrong | equal | y is in J
        task=standard&ideal=xy,x^2
        right | x^2, xy
        wrong | xy | contains x^2
        task=reduced&ideal=x-1,y-1
        right | f2, f1
    ",
    );
}

#[test]
fn numbers_orders_and_other_fields() {
    check(
        "
        task=count&ideal=x^3-x
        right | 3 solutions
        unreadable | 3 or 4
        task=power&f=x+y&ideal=x^2,y^2
        right | f^3
        wrong | 2 | 2*x*y
        wrong | 4 | not the least
        wrong | none
        task=dimension&ideal=xy&vars=x,y,z
        right | dim V(I) = 2
        wrong | 3 | smaller
        task=hilbert&ideal=xy
        right | HP(s) = 1 + 2s
        wrong | 2 | degree exactly s
        task=resultant&ideal=x^2-y,xy-1
        right | 1 - y^3
        wrong | y^3 - 1 | -1 times
        task=find-order&ideal=x^2+y^3+xy&other=y^3
        right | graded lex
        right | lexicographic with x < y
        right | w = (1, 2)
        right | weights 1, 2 with x > y
        wrong | weights(2, 1) | is x^2
        unreadable | weights(0, 1)
        unreadable | weights(2, 1) with y > x
        task=normal-form&f=x^2&ideal=ax-1&params=a
        right | 1/a^2
        wrong | 1
        task=radical&ideal=x^2-2ix-1&field=QQ(i)
        right | ix + 1
        wrong | x + i
    ",
    );
}

#[test]
fn a_mistake_is_named_only_if_it_gives_the_answer() {
    check(
        "
        task=spoly&ideal=x^2y-1,xy^2-x
        tail-not-multiplied | x^2 - 1
        sign-slip | -x^2 - y
        wrong | x^2 + 2y
        task=lead&f=y^3+xy+x^2+y^4
        first-written | y^3
        task=remainder&f=x^2&ideal=x-y^2
        unfinished | xy^2
        wrong | -y^4
    ",
    );
}

/// The line is worked out again by the reader of polynomials.
#[test]
fn the_line_of_a_named_slip_gives_exactly_the_answer() {
    let (f, g) = ("(2x^2y - y + 1)", "(3xy^2 - x)");
    let value = |text: &str| read(&problem(text, "vars=x,y")).unwrap().generators;
    for answer in [
        format!("y*{f}/2 + x*{g}/3"),
        format!("y*{f}/2 + x*{g}/3 - 2x^2y^2"),
        format!("3y*{f} + 2x*{g}"),
        format!("xy^2*{f}/2 - x^2y*{g}/3"),
        format!("x*{g} - y*{f}"),
        format!("y*{f}/2 - (x^2y^2 - x)"),
    ] {
        let marking = mark(&asked(&format!("task=spoly&ideal={f},{g}")), &answer);
        let feedback = marking.feedback.text();
        let (working, _) = feedback
            .strip_prefix("Your answer is ")
            .unwrap()
            .split_once(" = ")
            .unwrap();
        assert!(marking.mistake.is_some());
        assert_eq!(
            value(&working.replace("f1", f).replace("f2", g)),
            value(&answer),
            "{feedback}"
        );
    }
}

#[test]
fn each_part_is_its_own_task_on_the_same_ideal() {
    let question = "task=reduced&then=eliminate,solve,standard&ideal=x^2-y,xy-8";
    check(&format!(
        "
        {question}
        right | x - y^2/8, y^3 - 64
        {question}&part=2
        right | 64 - y^3
        {question}&part=3
        right | (2, 4), (-1 ± i√3, -2 ∓ 2i√3)
        {question}&part=4
        right | 1, y, y^2
    "
    ));
    let ideal_of = |part: u8| {
        let exercise = make_exercise(&asked(&format!(
            "task=reduced&then=eliminate,solve&level=2&seed=5&part={part}"
        )))
        .unwrap();
        exercise.problem.get(Key::Ideal).to_owned()
    };
    assert!(ideal_of(1) == ideal_of(2) && ideal_of(2) == ideal_of(3));
}

#[test]
fn a_generated_question_with_parts_leaves_work_for_the_first() {
    for seed in 1..=10 {
        let exercise =
            make_exercise(&asked(&format!("task=groebner&then=count&seed={seed}"))).unwrap();
        assert!(!mark(&exercise.problem, "f1, f2").is_correct);
    }
}
