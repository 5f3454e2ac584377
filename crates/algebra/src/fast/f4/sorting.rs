//! One sort for the whole engine.

/// Stable, and least rank first. Every sort by a cached `u128` shares one copy of the code, where
/// a browser would otherwise fetch and optimise one for each.
pub fn sort_by_rank<T>(items: &mut [T], rank: impl Fn(&T) -> [u64; 2]) {
    items.sort_by_cached_key(|item| {
        let [major, minor] = rank(item);
        u128::from(major) << 64 | u128::from(minor)
    });
}
