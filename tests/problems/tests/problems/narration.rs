//! The formulas that are shown are read back and checked as mathematics.

use algebra::Scaling;
use document::{Block, Detail, Tableau, TableauRow, TermMark};
use problem::{Key, Problem};
use tools::{LayoutLimits, TraceCursor};

use crate::support::*;

fn blocks(cursor: &TraceCursor, limits: LayoutLimits) -> Vec<Block> {
    tools::scene(cursor, limits)
        .parts
        .into_iter()
        .flat_map(|part| part.blocks)
        .collect()
}

fn assert_zero(problem: &Problem, expression: &str) {
    let setup = read(&problem.clone().with(Key::Ideal, expression))
        .unwrap_or_else(|error| panic!("{expression}: {error}"));
    assert_eq!(written(&setup), "", "{expression}");
}

/// Replaces each S(gi, gj) by its definition, and each name by its polynomial.
fn spell_out(formula: &str, cursor: &TraceCursor) -> String {
    let (notation, mut formula) = (cursor.setup().notation(Detail::WHOLE), formula.to_owned());
    // A member that has just been replaced still has its old value in the identity.
    let members = match cursor.dividend() {
        Some(_) => TraceCursor::new(
            cursor.trace.clone(),
            cursor.trace.previous_step(cursor.place).unwrap(),
        )
        .entries(),
        None => cursor.entries(),
    };
    while let Some(start) = formula.find("S(g") {
        let end = start + formula[start..].find(')').unwrap();
        let pair: Vec<_> = formula[start + 2..end]
            .split(", ")
            .map(|g| &members[g[1..].parse::<usize>().unwrap() - 1].listed)
            .collect();
        let lcm = pair[0]
            .polynomial
            .leading_monomial()
            .lcm(pair[1].polynomial.leading_monomial());
        let scaled = |side: usize| {
            let lead = pair[side].polynomial.leading_term();
            let cofactor = notation
                .monomial(&lcm.checked_div(&lead.monomial).unwrap())
                .text();
            let [first, second] = [0, 1].map(|side| {
                pair[side]
                    .polynomial
                    .leading_term()
                    .coefficient
                    .rational()
                    .unwrap()
            });
            let factor = match cursor.setup().course.arithmetic.scaling {
                Scaling::Monic => "1".to_owned(),
                Scaling::Cross => (first * second).to_string(),
                Scaling::First => first.to_string(),
            };
            format!(
                "({factor})*{cofactor}*({})/({})",
                pair[side].text,
                lead.coefficient.rational().unwrap()
            )
        };
        formula.replace_range(start..=end, &format!("({} - {})", scaled(0), scaled(1)));
    }
    for member in members.iter().rev() {
        formula = formula.replace(
            &cursor.name(&notation, member.number).text(),
            &format!("({})", member.listed.text),
        );
    }
    formula
}

fn sum_of(row: &TableauRow, is_counted: impl Fn(TermMark) -> bool) -> String {
    let cells = row
        .cells
        .iter()
        .flatten()
        .filter(|cell| is_counted(cell.mark));
    format!(
        "(0{})",
        cells
            .map(|cell| format!(" + ({})", cell.formula.text()))
            .collect::<String>()
    )
}

fn check_tableau(tableau: &Tableau, problem: &Problem, cursor: &TraceCursor) {
    for rows in tableau.rows.windows(3).step_by(2) {
        let (above, added, sum) = (
            sum_of(&rows[0], |mark| mark != TermMark::Remainder),
            sum_of(&rows[1], |_| true),
            sum_of(&rows[2], |_| true),
        );
        assert_zero(problem, &format!("{above} + {added} - {sum}"));
        assert_zero(
            problem,
            &format!("{added} - ({})", spell_out(&rows[1].label.text(), cursor)),
        );
        let cancelled = |row: &TableauRow| sum_of(row, |mark| mark == TermMark::Cancelled);
        assert_zero(
            problem,
            &format!("{} + {}", cancelled(&rows[0]), cancelled(&rows[1])),
        );
    }
    for column in 0..tableau.widths.len() {
        let mut monomials: Vec<_> = tableau
            .rows
            .iter()
            .filter_map(|row| row.cells[column].as_ref()?.monomial.as_ref())
            .collect();
        monomials.dedup();
        assert!(monomials.len() <= 1, "unlike terms share a column");
    }
}

#[test]
fn every_tableau_adds_up_and_every_identity_holds() {
    let (mut tableaux, mut identities) = (0, 0);
    for (reference, variant) in references()
        .iter()
        .step_by(2)
        .flat_map(|reference| VARIANTS.map(|v| (reference, v)))
    {
        let trace = solve(&under(&reference.problem, variant));
        for cursor in every_sub_step(&trace).filter(TraceCursor::is_finished) {
            for block in blocks(&cursor, LayoutLimits::whole(40.0)) {
                match block {
                    Block::Tableau(tableau) => {
                        check_tableau(&tableau, &reference.problem, &cursor);
                        tableaux += 1;
                    }
                    // The definition of S has monomials in denominators, and other formulas are no equations of polynomials.
                    Block::Formula(math)
                        if !math.text().contains(")/(")
                            && math.text().starts_with(['S', 'f', 'g']) =>
                    {
                        assert_zero(
                            &reference.problem,
                            &format!("0 + {}", spell_out(&math.text(), &cursor)),
                        );
                        identities += 1;
                    }
                    _ => {}
                }
            }
        }
    }
    assert!(
        tableaux > 300 && identities > 300,
        "{tableaux}, {identities}"
    );
}

#[test]
fn each_sub_step_of_a_long_division_shows_its_own_subtraction_last() {
    let trace = solve(&problem("x^20 + x^3y - 1, x - y - 2", "order=lex"));
    let limits = LayoutLimits::screen(26.0, 6, Detail::PAGE);
    let subtracting: Vec<TraceCursor> = every_sub_step(&trace)
        .filter(TraceCursor::is_subtracting)
        .collect();
    assert!(subtracting.len() > 100);
    for cursor in subtracting {
        let shown = blocks(&cursor, limits);
        let [.., Block::Tableau(tableau), Block::Text(_)] = &shown[..] else {
            panic!("{shown:?}")
        };
        let division = cursor.division().unwrap();
        let target =
            &division.columns[division.lines[cursor.subtractions_shown().unwrap() - 1].target()];
        let cancelled = tableau.rows[tableau.rows.len() - 2]
            .cells
            .iter()
            .flatten()
            .find(|cell| cell.mark == TermMark::Cancelled);
        assert_eq!(cancelled.unwrap().monomial.as_ref(), Some(target));
    }
}

#[test]
fn the_result_says_how_many_solutions_there_are() {
    for (ideal, settings, words) in [
        ("xy - 1, x", "", "no solutions"),
        ("x^2 - 2, y^3 - x", "", "6 standard monomials"),
        ("x - 1, y", "", "exactly one solution"),
        ("xy", "", "infinitely many"),
        ("0", "vars=x,y", "every point is a solution"),
        (
            "x^2 + 1",
            "field=GF(3)",
            "2 over the algebraic closure of GF(3)",
        ),
    ] {
        let said = tools::scene(
            &cursor(&solve(&problem(ideal, settings)), "end"),
            LayoutLimits::whole(40.0),
        )
        .announcement()
        .text();
        assert!(said.contains(words), "{said}");
    }
}

#[test]
fn elements_take_another_letter_when_a_variable_is_called_g() {
    let trace = solve(&problem("g1^2 - g2, g1*g2 - 1", "vars=g1,g2"));
    assert!(
        tools::scene(&cursor(&trace, "1"), LayoutLimits::whole(40.0))
            .title
            .text()
            .contains("(G1, G2)")
    );
}
