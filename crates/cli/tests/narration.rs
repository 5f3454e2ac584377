//! What the command says about small problems. After a change of wording that is meant, run these
//! tests with `INSTA_UPDATE=always` and read the difference in `snapshots/`.

mod support;

use insta::assert_snapshot;
use support::staircase;

/// The command line, whose arguments contain no spaces, and then what it prints.
fn transcript(line: &str) -> String {
    let arguments: Vec<&str> = line.split(' ').collect();
    format!("$ staircase {line}\n{}", staircase(&arguments))
}

fn snapshot(name: &str, line: &str) {
    assert_snapshot!(name, transcript(line));
}

fn snapshot_exercise(task: &str, problem: &str, wrong_answer: &str) {
    let question = transcript(&format!("practice --task={task} {problem}"));
    let feedback = transcript(&format!(
        "mark --task={task} {problem} --answer={wrong_answer}"
    ));
    assert_snapshot!(format!("task_{task}"), format!("{question}\n{feedback}"));
}

#[test]
fn steps() {
    snapshot("steps", "steps --ideal=x^2-y,xy-1");
}

#[test]
fn divide() {
    snapshot("divide", "divide --f=x^2y+y --ideal=xy-1,y-2");
}

#[test]
fn orders() {
    snapshot("orders", "orders --f=xz+y^2+x --between=xz,y^2");
}

#[test]
fn basis() {
    snapshot("basis", "basis --ideal=x^2-y,xy-1");
}

#[test]
fn check() {
    snapshot("check", "check --ideal=x^2-y,xy-1");
}

#[test]
fn fan() {
    snapshot("fan", "fan --ideal=x^2-y");
}

#[test]
fn compare() {
    snapshot("compare", "compare --ideal=x^2-y,xy-1");
}

#[test]
fn matrix() {
    snapshot("matrix", "matrix --ideal=x^2-y,xy-1 --degree=1");
}

#[test]
fn f4() {
    snapshot("f4", "f4 --ideal=x^2-y,xy-1");
}

#[test]
fn signatures() {
    snapshot("signatures", "signatures --ideal=x^2-y,xy-1");
}

#[test]
fn member() {
    snapshot("member", "member --f=x --ideal=x^2,y-1");
}

#[test]
fn solve() {
    snapshot("solve", "solve --ideal=x^2-2,y-x");
}

#[test]
fn quotient() {
    snapshot("quotient", "quotient --ideal=x^2-y,y^2");
}

#[test]
fn eliminate() {
    snapshot("eliminate", "eliminate --ideal=x^2-y,xy-1");
}

#[test]
fn image() {
    snapshot("image", "image --map=t^2,t^3");
}

#[test]
fn invert() {
    snapshot("invert", "invert --map=x+y^2,y");
}

#[test]
fn values() {
    snapshot("values", "values --ideal=x+ay,x+y --params=a --values=a=1");
}

#[test]
fn cases() {
    snapshot("cases", "cases --ideal=ax-1 --params=a");
}

#[test]
fn ideals_compare() {
    snapshot(
        "ideals_compare",
        "ideals --op=compare --ideal=x^2y,xy^2 --other=x",
    );
}

#[test]
fn ideals_sum() {
    snapshot("ideals_sum", "ideals --op=sum --ideal=x^2y,xy^2 --other=x");
}

#[test]
fn ideals_product() {
    snapshot(
        "ideals_product",
        "ideals --op=product --ideal=x^2y,xy^2 --other=x",
    );
}

#[test]
fn ideals_intersect() {
    snapshot(
        "ideals_intersect",
        "ideals --op=intersect --ideal=x^2y,xy^2 --other=x",
    );
}

#[test]
fn ideals_quotient() {
    snapshot(
        "ideals_quotient",
        "ideals --op=quotient --ideal=x^2y,xy^2 --other=x",
    );
}

#[test]
fn ideals_saturate() {
    snapshot(
        "ideals_saturate",
        "ideals --op=saturate --ideal=x^2y,xy^2 --other=x",
    );
}

#[test]
fn ideals_split() {
    snapshot("ideals_split", "ideals --op=split --ideal=x^2y,xy^2");
}

#[test]
fn ideals_homogenize() {
    snapshot(
        "ideals_homogenize",
        "ideals --op=homogenize --ideal=y-x^2,z-x^3",
    );
}

#[test]
fn decompose() {
    snapshot("decompose", "decompose --ideal=(x-y)^2,(x-y)(y^2-2)");
}

#[test]
fn decompose_monomials() {
    snapshot("decompose_monomials", "decompose --ideal=x^2,xy");
}

#[test]
fn syzygies() {
    snapshot("syzygies", "syzygies --ideal=x^2-y,x^3-z");
}

#[test]
fn critical() {
    snapshot("critical", "critical --f=x+y --ideal=x^2+y^2-1");
}

#[test]
fn steps_with_coprime() {
    snapshot(
        "steps_with_coprime",
        "steps --ideal=x^2-1,y-1 --criteria=coprime",
    );
}

#[test]
fn steps_with_chain() {
    snapshot(
        "steps_with_chain",
        "steps --ideal=xy,yz,xz --criteria=chain",
    );
}

#[test]
fn steps_with_gebauer_moeller() {
    snapshot(
        "steps_with_gebauer_moeller",
        "steps --ideal=x^2-y,xy-1 --criteria=gm --strategy=sugar",
    );
}

#[test]
fn steps_with_autoreduce() {
    snapshot(
        "steps_with_autoreduce",
        "steps --ideal=x+y,2x-y --autoreduce=yes --criteria=coprime",
    );
}

#[test]
fn steps_with_conventions() {
    snapshot(
        "steps_with_conventions",
        "steps --ideal=3x-y,2xy-1 --criteria=gm --conventions=cross,raw,lead,swap",
    );
}

#[test]
fn steps_with_parameters() {
    snapshot(
        "steps_with_parameters",
        "steps --ideal=ax+y,x+y --params=a --criteria=gm",
    );
}

#[test]
fn steps_with_constant_in_a_finite_field() {
    snapshot(
        "steps_with_constant_in_a_finite_field",
        "steps --ideal=xy-1,x --field=GF(5)",
    );
}

#[test]
fn task_lead() {
    snapshot_exercise("lead", "--f=2xz+3y^2", "2xz");
}

#[test]
fn task_sort() {
    snapshot_exercise("sort", "--f=xz+y^2+x", "xz,y^2,x");
}

#[test]
fn task_remainder() {
    snapshot_exercise("remainder", "--f=x^2y+y --ideal=xy-1,y-2", "x+y");
}

#[test]
fn task_spoly() {
    snapshot_exercise("spoly", "--ideal=x^2-y,xy-1 --order=lex", "-x-y^2");
}

#[test]
fn task_is_groebner() {
    snapshot_exercise("is-groebner", "--ideal=x^2-y,xy-1", "yes");
}

#[test]
fn task_groebner() {
    snapshot_exercise("groebner", "--ideal=x^2-y,xy-1", "x^2-y,xy-1");
}

#[test]
fn task_skip() {
    snapshot_exercise("skip", "--ideal=x^2-y,xy-1", "coprime");
}

#[test]
fn task_reduced() {
    snapshot_exercise("reduced", "--ideal=x+y,y-1", "x+y,y-1");
}

#[test]
fn task_lt_ideal() {
    snapshot_exercise("lt-ideal", "--ideal=x^2-y,xy-1", "x^2,xy");
}

#[test]
fn task_member() {
    snapshot_exercise("member", "--f=y^2-x --ideal=x^2-y,xy-1", "no");
}

#[test]
fn task_standard() {
    snapshot_exercise("standard", "--ideal=x^2-y,xy-1", "1,x");
}

#[test]
fn task_count() {
    snapshot_exercise("count", "--ideal=x^2,y-1", "2");
}

#[test]
fn task_eliminate() {
    snapshot_exercise("eliminate", "--ideal=x^2-y,xy-1", "y-1");
}

#[test]
fn task_solve() {
    snapshot_exercise("solve", "--ideal=x^2-1,y-x", "(1,1)");
}

#[test]
fn later_tasks() {
    snapshot_exercise("divide", "--f=x^2y+y --ideal=xy-1,y-2", "x,0,x+y");
    snapshot_exercise(
        "find-order",
        "--ideal=x^3+x^2y^2+y^5 --other=x^2y^2",
        "grlex",
    );
    snapshot_exercise("witness", "--ideal=x^2-y,xy-1", "x^3-1");
    snapshot_exercise("normal-form", "--f=y^2 --ideal=x^2-y,xy-1", "y^2");
    snapshot_exercise("cofactors", "--f=y^2-x --ideal=x^2-y,xy-1", "y,-x");
    snapshot_exercise("compare", "--ideal=x --other=x,y", "equal");
    snapshot_exercise("dimension", "--ideal=xy,xz", "0");
    snapshot_exercise("hilbert", "--ideal=xy", "2");
    snapshot_exercise("resultant", "--ideal=x^2-y,xy-1", "y^3-1");
    snapshot_exercise("image", "--map=t^2,t^3", "y-x");
    snapshot_exercise("critical", "--f=x^3-3x+y^2", "(1,0)");
    snapshot_exercise("intersect", "--ideal=x^2y --other=xy^2", "x^3y^3");
    snapshot_exercise("colon", "--ideal=x^2,xy --other=x", "x");
    snapshot_exercise("power", "--f=x+y --ideal=x^2,y^2", "2");
    snapshot_exercise("radical", "--ideal=x^2,y^3", "x,y^2");
    snapshot_exercise("components", "--ideal=xy,xz", "(x)");
    snapshot_exercise("syzygies", "--ideal=x,y,z", "(y,-x,0)");
}

#[test]
fn latex() {
    snapshot(
        "latex",
        "steps --ideal=2x-y,xy-1 --criteria=gm --format=latex",
    );
}

#[test]
fn markdown() {
    snapshot(
        "markdown",
        "steps --ideal=2x-y,xy-1 --criteria=gm --format=markdown",
    );
}
