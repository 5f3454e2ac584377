//! The orders that tools set side by side.

use algebra::{Field, Order, Ring};

/// The ring under lex, grlex and grevlex, and then under its own order if that is another.
pub fn in_usual_orders<F: Field>(ring: &Ring<F>) -> Vec<Ring<F>> {
    let mut orders = vec![Order::Lex, Order::Grlex, Order::Grevlex];
    if !orders.contains(ring.order()) {
        orders.push(ring.order().clone());
    }
    orders
        .into_iter()
        .map(|order| ring.reordered(order))
        .collect()
}
