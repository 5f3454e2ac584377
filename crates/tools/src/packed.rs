//! A value of one tool's own type, in a form that code for all tools can carry.

use std::any::{Any, type_name};
use std::cell::OnceCell;
use std::rc::Rc;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// It travels from the worker as bytes, and is unpacked when it is first looked at.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Packed {
    type_name: String,
    #[serde(with = "serde_bytes")]
    bytes: Vec<u8>,
    #[serde(skip)]
    unpacked: OnceCell<Rc<dyn Any>>,
}

impl Packed {
    pub fn new<T: Serialize>(value: &T) -> Self {
        Self {
            type_name: type_name::<T>().to_owned(),
            bytes: postcard::to_allocvec(value).expect("it is plain data"),
            unpacked: OnceCell::new(),
        }
    }

    /// `None` if it is of another type.
    pub fn get<T: DeserializeOwned + 'static>(&self) -> Option<&T> {
        if self.type_name != type_name::<T>() {
            return None;
        }
        let unpacked = self.unpacked.get_or_init(|| {
            let value: T = postcard::from_bytes(&self.bytes).expect("this same build packed it");
            Rc::new(value)
        });
        unpacked.downcast_ref()
    }
}

impl PartialEq for Packed {
    fn eq(&self, other: &Self) -> bool {
        self.type_name == other.type_name && self.bytes == other.bytes
    }
}
