//! Exercises on elimination and solving, in lex.

use super::dice::is_handy;
use super::{Draft, Maker, Polynomial};

impl Maker {
    /// Both generators hold x, and one polynomial without it generates what is left.
    pub fn elimination(&mut self) -> Option<Draft> {
        let ideal = self.generators(&[2, 2], 3)?;
        let run = self
            .run(&ideal, self.by_level([4, 5, 5]))
            .filter(|run| self.level != 2 || run.fruitful.len() == 3)?;
        let left: Vec<Polynomial> = self
            .reduced(&run.basis)?
            .into_iter()
            .filter(|g| g.is_free_of_first(1))
            .collect();
        let is_whole = |g: &Polynomial| {
            g.terms().len() > 1
                && (1..self.ring.variables()).all(|variable| g.degree_in(variable) > 0)
        };
        (matches!(&left[..], [only] if is_whole(only)) && ideal.iter().all(|f| f.degree_in(0) > 0))
            .then(|| Draft::of(ideal))
    }

    /// A triangular system with whole solutions, hidden by adding a multiple of one equation to the other.
    pub fn system(&mut self) -> Option<Draft> {
        let mut roots: [i64; 6] = [-2, -1, 0, 1, 2, 3];
        self.dice.shuffle(&mut roots);
        let [a, b, c] = [1, 2, 2].map(|size| self.dice.integer(size));
        let (ring, meter) = (&self.ring, &self.meter);
        let linear = |x: i64, y: i64, constant: i64| {
            ring.integer_polynomial(&[(x, &[1, 0]), (y, &[0, 1]), (constant, &[0, 0])])
        };
        let eliminant = |count: usize| {
            ring.product(
                &roots[..count]
                    .iter()
                    .map(|root| linear(0, 1, -root))
                    .collect::<Vec<_>>(),
                meter,
            )
            .ok()
        };
        let (first, eliminant, mixer) = match self.level {
            1 => (linear(1, a, b), eliminant(2)?, linear(0, c, 0)),
            2 => (
                ring.integer_polynomial(&[(1, &[1, 0]), (a, &[0, 2]), (b, &[0, 0])]),
                eliminant(3)?,
                linear(0, -a, 0),
            ),
            _ => (
                ring.multiply(&linear(1, 0, b), &linear(1, a, 0), meter)
                    .ok()?,
                eliminant(2)?,
                linear(0, 0, c),
            ),
        };
        let second = ring
            .add(
                eliminant,
                &ring.multiply(&mixer, &first, meter).ok()?,
                meter,
            )
            .ok()?;
        let mut ideal = vec![first, algebra::factor::primitive(&second)];
        self.dice.shuffle(&mut ideal);
        self.run(&ideal, 5)
            .filter(|_| ideal.iter().all(is_handy))
            .map(|_| Draft::of(ideal))
    }
}
