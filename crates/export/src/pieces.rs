//! A file that is written a little at a time.

use std::iter::once;

/// A file in short pieces, so that the page can pause between them.
pub type Pieces<'a> = Box<dyn Iterator<Item = String> + 'a>;

pub fn single(text: String) -> Pieces<'static> {
    Box::new(once(text))
}

/// Each piece of the body is written only when it is asked for.
pub fn framed<'a>(
    head: String,
    body: impl Iterator<Item = String> + 'a,
    foot: String,
) -> Pieces<'a> {
    Box::new(once(head).chain(body).chain(once(foot)))
}
