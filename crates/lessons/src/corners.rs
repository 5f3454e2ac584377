//! The corners of a staircase in the plane, as a student adds and removes them.

use algebra::Monomial;

/// `None` if the monomial is in the ideal already, and is no corner that may be taken away.
pub fn after_pick(chosen: &[Monomial], picked: &Monomial, is_game: bool) -> Option<Vec<Monomial>> {
    let mut after = if is_game {
        chosen.to_vec()
    } else {
        corners_of(chosen)
    };
    if !is_game && after.contains(picked) {
        after.retain(|corner| corner != picked);
    } else if after.iter().any(|corner| corner.divides(picked)) {
        return None;
    } else {
        after.push(picked.clone());
    }
    Some(if is_game { after } else { corners_of(&after) })
}

/// Those that no other divides, from the left.
pub fn corners_of(chosen: &[Monomial]) -> Vec<Monomial> {
    let is_corner = |monomial: &&Monomial| {
        !chosen
            .iter()
            .any(|other| other != *monomial && other.divides(monomial))
    };
    let mut corners: Vec<Monomial> = chosen.iter().filter(is_corner).cloned().collect();
    corners.sort_by_key(|corner| corner.exponents()[0]);
    corners.dedup();
    corners
}

/// `None` for infinitely many. Between two corners lies a rectangle of them.
pub fn count_outside(corners: &[Monomial]) -> Option<u64> {
    if corners.first()?.exponents()[0] > 0 || corners.last()?.exponents()[1] > 0 {
        return None;
    }
    let rectangle = |pair: &[Monomial]| {
        let (left, right) = (pair[0].exponents(), pair[1].exponents());
        u64::from(right[0] - left[0]) * u64::from(left[1])
    };
    Some(corners.windows(2).map(rectangle).sum())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn monomials(exponents: &[[u32; 2]]) -> Vec<Monomial> {
        exponents
            .iter()
            .map(|pair| Monomial::new(pair.to_vec()))
            .collect()
    }

    #[test]
    fn the_count_is_that_of_the_points_that_no_corner_divides() {
        let chosen = monomials(&[[4, 0], [1, 2], [0, 5], [3, 3], [2, 1]]);
        let grid = (0..9).flat_map(|x| (0..9).map(move |y| Monomial::new(vec![x, y])));
        let free = grid.filter(|point| !chosen.iter().any(|corner| corner.divides(point)));
        assert_eq!(
            count_outside(&corners_of(&chosen)),
            Some(free.count() as u64)
        );
        assert_eq!(count_outside(&monomials(&[[0, 0]])), Some(0));
        assert_eq!(count_outside(&monomials(&[[0, 2], [1, 1]])), None);
    }
}
