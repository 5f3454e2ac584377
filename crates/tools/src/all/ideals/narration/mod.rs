//! What each step says.

mod combine;
mod compare;
mod homogenise;
mod result;
mod split;

pub use combine::{
    GENERATORS_OF_PRODUCT, GENERATORS_OF_SUM, record_generators, record_intersection_variable,
    record_quotient_step, record_saturation_variables,
};
pub use compare::{record_comparison, record_inclusion};
pub use homogenise::record_homogenisation;
pub use result::{Combination, record_result};
pub use split::{WHY_SPLIT_A_BASIS, record_branches, record_pieces};
