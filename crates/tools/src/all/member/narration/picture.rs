//! The picture beside the division and the answer.

use document::DisplayPolynomial;

use crate::shared::writing::monomials_of;
use crate::trace::{Picture, Stairs};

/// The staircase of the basis, with the terms of the normal form marked.
pub fn normal_form_picture(normal_form: &DisplayPolynomial) -> Picture {
    Picture::Stairs(Stairs {
        squares: (monomials_of(normal_form), "term of the normal form".into()),
        ..Stairs::default()
    })
}
