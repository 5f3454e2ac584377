//! The orders in which a few things can stand.

/// Up to so many things, every order of them is tried; of more, each one first, and the reverse.
pub(crate) const MOST_PERMUTED: usize = 5;

/// Orders of `0..count`, the natural one first.
pub(crate) fn arrangements(count: usize) -> Box<dyn Iterator<Item = Vec<usize>>> {
    if count > MOST_PERMUTED {
        let rotations = (0..count).map(move |first| (first..count).chain(0..first).collect());
        return Box::new(rotations.chain([(0..count).rev().collect()]));
    }
    let mut all = vec![Vec::new()];
    for newest in 0..count {
        let insertions = |order: &Vec<usize>| {
            (0..=newest)
                .rev()
                .map(|at| [&order[..at], &[newest], &order[at..]].concat())
                .collect::<Vec<_>>()
        };
        all = all.iter().flat_map(insertions).collect();
    }
    Box::new(all.into_iter())
}
