//! A quotient ring of finite dimension, as a vector space on the standard monomials.

use std::collections::BTreeMap;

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
    /// The products that are not standard.
    border: Vec<BorderMonomial<F>>,
    places: BTreeMap<Monomial, Product>,
}

struct BorderMonomial<F: Field> {
    monomial: Monomial,
    /// Known once it has been needed.
    normal_form: Option<Vector<F>>,
}

/// The place of a monomial, among the standard ones or in the border.
#[derive(Clone, Copy)]
enum Product {
    Standard(usize),
    Border(usize),
}

impl<'a, F: Field> Quotient<'a, F> {
    /// The quotient by a reduced basis, or `None` if it has more than `most` standard monomials.
    pub fn new(ring: &'a Ring<F>, basis: &'a [Poly<F>], most: usize) -> Option<Self> {
        let variables = ring.variables();
        let leads = Polynomial::leading_monomials(basis);
        let mut standard = standard_monomials(&leads, variables, most)?;
        standard.sort_by(|a, b| ring.order().compare(a, b));
        let mut places = BTreeMap::new();
        for (place, monomial) in standard.iter().enumerate() {
            places.insert(monomial.clone(), Product::Standard(place));
        }
        let mut border = Vec::new();
        let mut products = vec![Vec::new(); variables];
        for (variable, row) in products.iter_mut().enumerate() {
            let x = Monomial::power(variables, variable, 1);
            for monomial in &standard {
                let product = monomial.times(&x).expect("its exponents are below `most`");
                let place = places.entry(product).or_insert_with_key(|product| {
                    border.push(BorderMonomial {
                        monomial: product.clone(),
                        normal_form: None,
                    });
                    Product::Border(border.len() - 1)
                });
                row.push(*place);
            }
        }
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
        let mut class = vec![field.zero(); self.standard.len()];
        // The zero ring has no standard monomial.
        if let Some(entry) = class.get_mut(place) {
            *entry = field.one();
        }
        class
    }

    /// A class times a variable.
    pub fn times(
        &mut self,
        variable: usize,
        class: &[F::Element],
        meter: &Meter,
    ) -> Result<Vector<F>, Interrupt> {
        // A normal form needs only those of smaller monomials, so this stack empties.
        let mut wanted = self.missing_forms(variable, class);
        while let Some(&place) = wanted.last() {
            if self.border[place].normal_form.is_some() {
                wanted.pop();
            } else {
                wanted.extend(self.find_normal_form(place, meter)?);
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
    fn find_normal_form(&mut self, place: usize, meter: &Meter) -> Result<Vec<usize>, Interrupt> {
        let monomial = &self.border[place].monomial;
        let form = if let Some((variable, divisor)) = self.divisor_in_border(monomial) {
            let Some(class) = &self.border[divisor].normal_form else {
                return Ok(vec![divisor]);
            };
            let missing = self.missing_forms(variable, class);
            if !missing.is_empty() {
                return Ok(missing);
            }
            self.combine(variable, class, meter)?
        } else {
            self.normal_form_of_lead(monomial)
        };
        meter.spend(4 * form.len() as u64)?;
        meter.keep(self.ring.field().bytes(&form))?;
        self.border[place].normal_form = Some(form);
        Ok(Vec::new())
    }

    /// A variable and the place of a border monomial whose product is `monomial`.
    fn divisor_in_border(&self, monomial: &Monomial) -> Option<(usize, usize)> {
        let variables = self.ring.variables();
        for variable in 0..variables {
            if let Some(divisor) = monomial.checked_div(&Monomial::power(variables, variable, 1))
                && let Some(&Product::Border(place)) = self.places.get(&divisor)
            {
                return Some((variable, place));
            }
        }
        None
    }

    /// Minus the tail of the basis element that has this leading monomial.
    fn normal_form_of_lead(&self, lead: &Monomial) -> Vector<F> {
        let field = self.ring.field();
        let element = self
            .basis
            .iter()
            .find(|g| g.leading_monomial() == lead)
            .expect("a border monomial with none below it is a corner");
        let mut form = vec![field.zero(); self.standard.len()];
        for term in &element.terms()[1..] {
            let Product::Standard(place) = self.places[&term.monomial] else {
                unreachable!("tails are reduced")
            };
            form[place] = field.negate(&term.coefficient);
        }
        form
    }

    /// The border monomials in a class times a variable whose normal forms are not yet known.
    fn missing_forms(&self, variable: usize, class: &[F::Element]) -> Vec<usize> {
        let mut missing = Vec::new();
        for (product, coefficient) in self.products[variable].iter().zip(class) {
            if let Product::Border(place) = *product
                && self.border[place].normal_form.is_none()
                && !self.ring.field().is_zero(coefficient)
            {
                missing.push(place);
            }
        }
        missing
    }

    /// A class times a variable, once no normal form is missing.
    fn combine(
        &self,
        variable: usize,
        class: &[F::Element],
        meter: &Meter,
    ) -> Result<Vector<F>, Interrupt> {
        let field = self.ring.field();
        let mut sum = vec![field.zero(); class.len()];
        meter.spend(1 + class.len() as u64 / 2)?;
        for (product, coefficient) in self.products[variable].iter().zip(class) {
            if field.is_zero(coefficient) {
                continue;
            }
            match *product {
                Product::Standard(place) => sum[place] = field.add(&sum[place], coefficient),
                Product::Border(place) => {
                    let form = self.border[place].normal_form.as_ref();
                    let form = form.expect("it was found first");
                    field.add_multiple(&mut sum, coefficient, form, meter)?;
                }
            }
        }
        Ok(sum)
    }
}
