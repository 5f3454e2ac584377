//! Variables, order and field, where the text states them.

use crate::token::Token;

/// The order and the field are kept as they were written.
#[derive(Clone, Debug, Default)]
pub(crate) struct Declarations {
    pub variables: Vec<String>,
    pub order: Option<String>,
    pub field: Option<String>,
    pub ring_name: Option<String>,
}

impl Declarations {
    /// Whether the token is the name of the declared ring.
    pub fn is_ring(&self, token: &Token) -> bool {
        self.ring_name
            .as_ref()
            .is_some_and(|name| token.is_named(name))
    }

    /// The order that the pasted code's own system uses when it is given none.
    pub fn assume_order(&mut self, order: &str) {
        if self.order.is_none() {
            self.order = Some(order.to_owned());
        }
    }
}
