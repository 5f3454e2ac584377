//! A quotient ring of finite dimension, as a vector space on the standard monomials.

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::monomial_ideal::standard_monomials;
use crate::{Field, Interrupt, Meter, Monomial, Poly, Polynomial, Ring};

/// The coefficients of a normal form, one for each standard monomial.
pub type Vector<F> = Vec<<F as Field>::Element>;

/// Multiplies residue classes by variables, with no division of polynomials.
pub struct Quotient<'a, F: Field> {
    ring: &'a Ring<F>,
    basis: &'a [Poly<F>],
    standard: Vec<Monomial>,
    /// For each variable and standard monomial, their product.
    products: Vec<Vec<Product>>,
    /// The products that are not standard, each with its normal form once that has been needed.
    border: Vec<(Monomial, Option<Rc<Vector<F>>>)>,
    places: BTreeMap<Monomial, Product>,
}

#[derive(Clone, Copy)]
enum Product {
    Standard(usize),
    Border(usize),
}

impl<'a, F: Field> Quotient<'a, F> {
    /// The quotient by a reduced basis, or `None` if it has more than `most` standard monomials.
    pub fn new(ring: &'a Ring<F>, basis: &'a [Poly<F>], most: usize) -> Option<Self> {
        let (leads, count) = (Polynomial::leading_monomials(basis), ring.variables());
        let mut standard = standard_monomials(&leads, count, most)?;
        standard.sort_by(|a, b| ring.order().compare(a, b));
        let mut places: BTreeMap<_, _> = standard
            .iter()
            .cloned()
            .zip((0..).map(Product::Standard))
            .collect();
        let mut border = Vec::new();
        let mut product = |monomial: &Monomial, variable: usize| {
            let product = monomial
                .times(&Monomial::power(count, variable, 1))
                .expect("its exponents are below `most`");
            *places.entry(product).or_insert_with_key(|product| {
                border.push((product.clone(), None));
                Product::Border(border.len() - 1)
            })
        };
        let products = (0..count)
            .map(|variable| standard.iter().map(|m| product(m, variable)).collect())
            .collect();
        Some(Self {
            ring,
            basis,
            standard,
            products,
            border,
            places,
        })
    }

    /// The standard monomials, smallest first.
    pub fn standard(&self) -> &[Monomial] {
        &self.standard
    }

    /// The class of the standard monomial in this place.
    pub fn unit(&self, place: usize) -> Vector<F> {
        let field = self.ring.field();
        (0..self.standard.len())
            .map(|each| {
                if each == place {
                    field.one()
                } else {
                    field.zero()
                }
            })
            .collect()
    }

    /// A class times a variable.
    pub fn times(
        &mut self,
        variable: usize,
        class: &[F::Element],
        meter: &Meter,
    ) -> Result<Vector<F>, Interrupt> {
        // A normal form needs only those of smaller monomials, so this stack empties.
        let mut wanted = self.unknown(variable, class);
        while let Some(&place) = wanted.last() {
            match self.border[place].1.is_some() {
                true => drop(wanted.pop()),
                false => wanted.extend(self.settle(place, meter)?),
            }
        }
        self.combine(variable, class, meter)
    }

    /// Multiplication by a variable, as the classes of its products with the standard monomials.
    pub fn matrix(&mut self, variable: usize, meter: &Meter) -> Result<Vec<Vector<F>>, Interrupt> {
        meter.keep(self.ring.field().bytes(&self.unit(0)) * self.standard.len() as u64)?;
        (0..self.standard.len())
            .map(|place| self.times(variable, &self.unit(place), meter))
            .collect()
    }

    /// Finds the normal form of a border monomial, or else says which others it needs first.
    fn settle(&mut self, place: usize, meter: &Meter) -> Result<Vec<usize>, Interrupt> {
        let (monomial, field, count) = (
            &self.border[place].0,
            self.ring.field(),
            self.ring.variables(),
        );
        let below = (0..count).find_map(|variable| {
            match self
                .places
                .get(&monomial.checked_div(&Monomial::power(count, variable, 1))?)
            {
                Some(&Product::Border(below)) => Some((variable, below)),
                _ => None,
            }
        });
        let form =
            match below.map(|(variable, below)| (variable, below, self.border[below].1.clone())) {
                Some((_, below, None)) => return Ok(vec![below]),
                Some((variable, _, Some(class))) => match self.unknown(variable, &class) {
                    unknown if unknown.is_empty() => self.combine(variable, &class, meter)?,
                    unknown => return Ok(unknown),
                },
                None => {
                    let element = self.basis.iter().find(|g| g.leading_monomial() == monomial);
                    let mut form = vec![field.zero(); self.standard.len()];
                    for term in &element
                        .expect("a border monomial with none below it is a corner")
                        .terms()[1..]
                    {
                        let Product::Standard(place) = self.places[&term.monomial] else {
                            unreachable!("tails are reduced")
                        };
                        form[place] = field.negate(&term.coefficient);
                    }
                    form
                }
            };
        meter.spend(4 * form.len() as u64)?;
        meter.keep(field.bytes(&form))?;
        self.border[place].1 = Some(Rc::new(form));
        Ok(Vec::new())
    }

    fn unknown(&self, variable: usize, class: &[F::Element]) -> Vec<usize> {
        let unknown = |(product, c): (&Product, &F::Element)| match *product {
            Product::Border(place)
                if self.border[place].1.is_none() && !self.ring.field().is_zero(c) =>
            {
                Some(place)
            }
            _ => None,
        };
        self.products[variable]
            .iter()
            .zip(class)
            .filter_map(unknown)
            .collect()
    }

    fn combine(
        &self,
        variable: usize,
        class: &[F::Element],
        meter: &Meter,
    ) -> Result<Vector<F>, Interrupt> {
        let field = self.ring.field();
        let mut sum = vec![field.zero(); class.len()];
        meter.spend(1 + class.len() as u64 / 2)?;
        for (product, c) in self.products[variable]
            .iter()
            .zip(class)
            .filter(|(_, c)| !field.is_zero(c))
        {
            match *product {
                Product::Standard(place) => sum[place] = field.add(&sum[place], c),
                Product::Border(place) => {
                    let form = self.border[place].1.as_ref().expect("it was settled first");
                    field.add_multiple(&mut sum, c, form, meter)?;
                }
            }
        }
        Ok(sum)
    }
}

/// Finds the first of a sequence of vectors that is a combination of those before it.
pub(crate) struct Relations<'a, F: Field> {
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

    /// Either keeps `vector`, or gives the coefficients with which the vectors kept and it (last, with 1) add up to 0.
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
