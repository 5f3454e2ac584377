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
    /// Keeps the solutions whose last variable has the value in this place, and drops that
    /// variable. It gives the value.
    pub fn fix_last(&mut self, value: usize) -> V {
        let last = self.levels.pop().expect("there is a variable");
        // For each node of the level before, its place among those that are kept.
        let mut places: Vec<Option<usize>> = last
            .iter()
            .map(|node| (node.value == value).then_some(0))
            .collect();
        for level in self.levels.iter_mut().rev() {
            let mut kept = Vec::new();
            let mut new_places = Vec::new();
            for node in level.iter() {
                new_places.push(places[node.parent].map(|parent| {
                    kept.push(Partial { parent, ..*node });
                    kept.len() - 1
                }));
            }
            *level = kept;
            places = new_places;
        }
        self.values
            .pop()
            .expect("there is a variable")
            .swap_remove(value)
    }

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
