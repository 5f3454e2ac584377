//! Monomials and linear factors, from which problems on ideals are built.

use algebra::Monomial;

use super::generator::{Generator, RationalPolynomial, all_differ};

/// So many monomials of at most this degree, none of them 1 or a multiple of another.
pub fn draw_monomials(
    generator: &mut Generator,
    count: usize,
    degree: u32,
) -> Option<Vec<RationalPolynomial>> {
    let monomials: Vec<Monomial> = (0..count).map(|_| generator.monomial(degree)).collect();
    if monomials.iter().any(Monomial::is_one)
        || !all_differ(&monomials, |a, b| a.divides(b) || b.divides(a))
    {
        return None;
    }
    Some(
        monomials
            .into_iter()
            .map(|monomial| generator.ring.monomial(monomial))
            .collect(),
    )
}

pub fn draw_variable(generator: &mut Generator) -> RationalPolynomial {
    let place = generator.random.place(generator.ring.variables());
    generator.ring.variable(place)
}

/// Such as x − 2y or y + 1.
pub fn draw_linear(generator: &mut Generator) -> RationalPolynomial {
    generator.polynomial_led_by(1, 2, 1, 2)
}

/// ⟨xᵏ + cy + d, (y − a)(y − b)⟩ and ⟨y − a⟩: a few points, and a line through some of them.
/// Eliminating t from t·I + (1 − t)·J takes only a few divisions.
pub fn draw_points_and_line(generator: &mut Generator) -> Option<[Vec<RationalPolynomial>; 2]> {
    let [a, b, d] = [(); 3].map(|()| i64::from(generator.random.below(5)) - 2);
    let c = generator.random.integer(2);
    let k = 1 + generator.random.below(2);
    let ring = &generator.ring;
    let [line, other] =
        [a, b].map(|root| ring.integer_polynomial(&[(1, &[0, 1]), (-root, &[0, 0])]));
    let curve = ring.integer_polynomial(&[(1, &[k, 0]), (c, &[0, 1]), (d, &[0, 0])]);
    Some([
        vec![curve, generator.product(&[&line, &other])?],
        vec![line],
    ])
}
