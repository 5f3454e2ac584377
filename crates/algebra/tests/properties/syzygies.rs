use proptest::prelude::*;
use staircase_algebra::syzygies::{Schreyer, Submodule, needed_rows};
use staircase_algebra::{
    Certifier, Meter, Order, Polynomial, Rationals, Ring, ideal, reduced_basis,
};

use crate::random::{self, build_all, seeded};

proptest! {
    #![proptest_config(seeded(60))]

    /// The last entries of the relations are the quotient of the other generators by the last.
    #[test]
    fn the_rows_are_relations_and_generate_all(raw in random::ideal(4, 2, 3)) {
        let ring = &Ring::new(Rationals, 3, Order::Grevlex);
        let meter = &Meter::unlimited();
        let generators = build_all(ring, &raw);
        prop_assume!(generators.len() > 1);
        let mut run = Schreyer::new(ring, generators.clone(), meter).unwrap();
        let mut rows = Vec::new();
        while let Some(relation) = run.step().unwrap() {
            let expected = match run.basis().last() {
                Some(last) if relation.adds_element => last.clone(),
                _ => Polynomial::zero(),
            };
            prop_assert_eq!(&ring.dot(&relation.in_elements, run.basis(), meter).unwrap(), &expected);
            prop_assert_eq!(&ring.dot(&relation.in_generators, &generators, meter).unwrap(), &expected);
            if !relation.adds_element {
                rows.push(relation.in_generators);
            }
        }
        let needed = needed_rows(ring, &rows, meter).unwrap();
        let needed: Vec<_> = needed.into_iter().map(|place| rows[place].clone()).collect();
        let module = Submodule::new(ring, generators.len(), &needed, meter).unwrap();

        let (last, others) = generators.split_last().unwrap();
        let basis = reduced_basis(ring, others, meter).unwrap();
        let certifier = Certifier::new(ring, others.to_vec(), meter).unwrap();
        for h in ideal::quotient(ring, &basis, std::slice::from_ref(last), meter).unwrap() {
            let mut row = certifier.cofactors(&ring.multiply(&h, last, meter).unwrap(), meter).unwrap();
            row.push(ring.negate(&h));
            prop_assert!(module.contains(&row, meter).unwrap());
            row[0] = ring.add(ring.one(), &row[0], meter).unwrap();
            prop_assert!(!module.contains(&row, meter).unwrap());
        }
    }
}
