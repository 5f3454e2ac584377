//! The staircase against divisibility, which defines it.

use std::collections::BTreeSet;

use algebra::Monomial;
use document::figure::{Figure, Outline, Paint, Point};
use problem::Problem;
use tools::TraceCursor;

use crate::support::*;

fn draw(problem: &Problem, cursor: &TraceCursor) -> Figure {
    tools::figure(cursor, &tools::view(problem, &cursor.setup().variables))
}

fn is_inside(cursor: &TraceCursor, monomial: &Monomial) -> bool {
    cursor
        .corners()
        .iter()
        .any(|(_, lead)| lead.divides(monomial))
}

fn outlines(figure: &Figure, paint: Paint) -> impl Iterator<Item = &Outline> {
    figure
        .shapes
        .iter()
        .filter(move |shape| shape.paint == paint)
        .map(|shape| &shape.outline)
}

/// By the even-odd rule, just above and to the right of a lattice point.
fn covers(figure: &Figure, paint: Paint, at: Point) -> bool {
    let (x, y) = (at.x + 0.5, at.y - 0.5);
    outlines(figure, paint).any(|outline| {
        let Outline::Polygon(points) = outline else {
            return false;
        };
        let edges = points.iter().zip(points.iter().cycle().skip(1));
        edges
            .filter(|(a, b)| (a.y > y) != (b.y > y) && a.x > x)
            .count()
            % 2
            == 1
    })
}

#[test]
fn the_shaded_and_hatched_regions_hold_the_right_points() {
    for (ideal, settings) in [
        ("x^4 + x^2y - 1, x^2y^2 - x^3 + y", "order=grlex"),
        ("x^6 - 1, x^4 - 1", ""),
        ("ab - cd, a^2c - b, ad^2 - c", "axes=d,a"),
    ] {
        let problem = problem(ideal, settings);
        let trace = solve(&problem);
        for cursor in every_sub_step(&trace) {
            let figure = draw(&problem, &cursor);
            let older = |monomial: &Monomial| {
                cursor
                    .corners()
                    .iter()
                    .any(|(g, lead)| Some(*g) != cursor.added() && lead.divides(monomial))
            };
            let mut points = 0;
            for (paint, expected) in [(Paint::Standard, false), (Paint::Inside, true)] {
                for outline in outlines(&figure, paint) {
                    let Outline::Dots(dots, _) = outline else {
                        unreachable!()
                    };
                    for &dot in dots {
                        let monomial = figure.monomial_at(dot).unwrap();
                        assert_eq!(is_inside(&cursor, &monomial), expected);
                        assert_eq!(covers(&figure, Paint::Ideal, dot), expected);
                        assert_eq!(
                            covers(&figure, Paint::New, dot),
                            expected && !older(&monomial)
                        );
                        points += 1;
                    }
                }
            }
            assert!(points >= 6);
        }
    }
}

#[test]
fn the_cubes_in_sight_are_the_standard_monomials_on_the_surface() {
    let problem = problem("x^3, y^2, z^4, xyz, x^2z^2", "");
    let cursor = cursor(&solve(&problem), "end");
    let figure = draw(&problem, &cursor);
    let pixels = (0..180).flat_map(|x| {
        (0..170).map(move |y| Point {
            x: f64::from(2 * x),
            y: f64::from(2 * y),
        })
    });
    let seen: BTreeSet<Monomial> = pixels
        .filter_map(|pixel| figure.monomial_at(pixel))
        .collect();
    let all = (0..4).flat_map(|a| (0..4).flat_map(move |b| (0..5).map(move |c| [a, b, c])));
    let is_open = |spot: [u32; 3], axis: usize| {
        is_inside(
            &cursor,
            &Monomial::new((0..3).map(|k| spot[k] + u32::from(k == axis))),
        )
    };
    let surface = all.filter(|&spot| {
        !is_inside(&cursor, &Monomial::new(spot)) && (0..3).any(|axis| is_open(spot, axis))
    });
    assert_eq!(seen, surface.map(Monomial::new).collect());
}

#[test]
fn only_endless_directions_fade() {
    for (ideal, is_endless) in [
        ("x^2, y^2, z^2", false),
        ("x^2, y^2, xz", true),
        ("x^50, y^40, z^30, x^9y^9z^9", false),
    ] {
        let problem = problem(ideal, "");
        let figure = draw(&problem, &cursor(&solve(&problem), "end"));
        assert_eq!(
            figure
                .shapes
                .iter()
                .any(|shape| matches!(shape.paint, Paint::Face { fade: 1.., .. })),
            is_endless,
            "{ideal}"
        );
    }
}

#[test]
fn a_huge_degree_draws_few_shapes() {
    for ideal in ["x^100000", "x^100000, y^3", "x^100000, y^99999, z^50"] {
        let problem = problem(ideal, "");
        let figure = draw(&problem, &cursor(&solve(&problem), "end"));
        assert!((1..200).contains(&figure.shapes.len()), "{ideal}");
    }
}

#[test]
fn a_slice_spends_no_axis_on_a_corner_and_says_how_much_it_shows() {
    let problem = problem("a-d^2, b^2-c, c^2-d, d^3-1, e^2-1", "order=lex");
    let end = cursor(&solve(&problem), "end");
    let figure = draw(&problem, &end);
    assert_eq!(figure.axes(), [1, 2, 3]);
    let notation = end.setup().notation(document::Detail::PAGE);
    let words = tools::LeadIdeal::of(&end).describe_slice(&figure, &notation);
    assert!(words.text().contains("shows 12 of them"));

    let chosen = under(&problem, "axes=a,b,c");
    assert_eq!(draw(&chosen, &end).axes(), [0, 1, 2]);
}
