//! Linear relations among vectors that arrive one at a time, by Gaussian elimination.

use crate::quotient::Vector;
use crate::{Field, Interrupt, Meter};

/// Finds the first of a sequence of vectors that is a combination of those before it.
pub struct Relations<'a, F: Field> {
    field: &'a F,
    rows: Vec<Independent<F>>,
}

struct Independent<F: Field> {
    /// The place of the first nonzero entry.
    pivot: usize,
    inverse: F::Element,
    /// From the pivot on.
    entries: Vector<F>,
    /// The combination of the vectors given that it is.
    source: Vector<F>,
}

impl<'a, F: Field> Relations<'a, F> {
    pub fn new(field: &'a F) -> Self {
        Self {
            field,
            rows: Vec::new(),
        }
    }

    /// Either keeps `vector`, or gives the coefficients with which the vectors kept and it (last,
    /// with 1) add up to 0.
    pub fn add(
        &mut self,
        mut vector: Vector<F>,
        meter: &Meter,
    ) -> Result<Option<Vector<F>>, Interrupt> {
        let field = self.field;
        let mut source = vec![field.zero(); self.rows.len()];
        source.push(field.one());
        meter.spend(1 + source.len() as u64 / 2)?;
        for row in &self.rows {
            if !field.is_zero(&vector[row.pivot]) {
                let factor = field.negate(&field.multiply(&vector[row.pivot], &row.inverse));
                field.add_multiple(&mut vector[row.pivot..], &factor, &row.entries, meter)?;
                field.add_multiple(&mut source, &factor, &row.source, meter)?;
            }
        }
        let Some(pivot) = vector.iter().position(|entry| !field.is_zero(entry)) else {
            return Ok(Some(source));
        };
        meter.keep(field.bytes(&vector[pivot..]) + field.bytes(&source))?;
        self.rows.push(Independent {
            pivot,
            inverse: field.invert(&vector[pivot]),
            entries: vector.split_off(pivot),
            source,
        });
        Ok(None)
    }
}
