//! The tree of solutions.

/// The solutions as a tree, which fixes the last variable first.
#[derive(Clone, Debug, PartialEq)]
pub struct Solutions<V> {
    /// For each variable, the values that it takes.
    pub values: Vec<Vec<V>>,
    /// For each variable, the partial solutions that fix it and all later ones.
    pub levels: Vec<Vec<Partial>>,
}

/// A node of [`Solutions`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Partial {
    /// The one that it extends, in the level of the next variable.
    pub parent: usize,
    /// Its place among the values of its own variable.
    pub value: usize,
    /// The sum of the multiplicities of the solutions that extend it.
    pub multiplicity: u32,
}

impl<V> Solutions<V> {
    /// The places of the values that a partial solution gives to its own variable and to each later
    /// one.
    pub fn path(&self, variable: usize, partial: Partial) -> Vec<usize> {
        let mut path = vec![partial.value];
        let mut parent = partial.parent;
        for level in &self.levels[variable + 1..] {
            path.push(level[parent].value);
            parent = level[parent].parent;
        }
        path
    }
}
