//! Helpers for what components pass to one another.

use std::ops::Deref;
use std::rc::Rc;

use yew::Callback;
use yew::html::{ImplicitClone, IntoPropValue};

/// A large value that is compared by address. Holding it keeps that address from being used
/// again.
pub struct Shared<T>(pub Rc<T>);

impl<T> Shared<T> {
    pub fn of(value: &Rc<T>) -> Self {
        Self(value.clone())
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self::of(&self.0)
    }
}

impl<T> ImplicitClone for Shared<T> {}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}

impl<T> IntoPropValue<Shared<T>> for &Rc<T> {
    fn into_prop_value(self) -> Shared<T> {
        Shared::of(self)
    }
}

pub trait When<T> {
    /// Like `reform`, but nothing is emitted for `None`.
    fn when<E>(&self, convert: impl Fn(E) -> Option<T> + 'static) -> Callback<E>;
}

impl<T: 'static> When<T> for Callback<T> {
    fn when<E>(&self, convert: impl Fn(E) -> Option<T> + 'static) -> Callback<E> {
        let callback = self.clone();
        Callback::from(move |event| {
            if let Some(value) = convert(event) {
                callback.emit(value);
            }
        })
    }
}
