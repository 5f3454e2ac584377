//! The tasks. To add one, give it a file here, declare its module, and put it in the list.

mod cofactors;
mod colon;
mod compare;
mod components;
mod count;
mod critical;
mod dimension;
mod divide;
mod eliminate;
mod find_order;
mod groebner;
mod hilbert;
mod image;
mod intersect;
mod is_groebner;
mod lead;
mod lt_ideal;
mod member;
mod normal_form;
mod power;
mod radical;
mod reduced;
mod remainder;
mod resultant;
mod skip;
mod solve;
mod sort;
mod spoly;
mod standard;
mod syzygies;
mod witness;

use crate::definition::TaskDefinition;
use crate::dispatch::TaskFunctions;
use crate::info::TaskInfo;

macro_rules! tasks {
    ($($task:ty,)*) => {
        pub const ALL: &[&TaskInfo] = &[$(&<$task>::INFO,)*];
        const FUNCTIONS: &[TaskFunctions] = &[$(TaskFunctions::of::<$task>(),)*];
    };
}

// In the order of the Practice page, with the tasks of a group together.
tasks! {
    lead::Lead,
    sort::Sort,
    find_order::FindOrder,
    remainder::Remainder,
    divide::Divide,
    witness::Witness,
    spoly::Spoly,
    is_groebner::IsGroebner,
    groebner::Groebner,
    skip::Skip,
    reduced::Reduced,
    lt_ideal::LtIdeal,
    normal_form::NormalForm,
    member::Member,
    cofactors::Cofactors,
    compare::Compare,
    standard::Standard,
    count::Count,
    dimension::Dimension,
    hilbert::Hilbert,
    eliminate::Eliminate,
    solve::Solve,
    resultant::Resultant,
    image::Image,
    critical::Critical,
    intersect::Intersect,
    colon::Colon,
    power::Power,
    radical::Radical,
    components::Components,
    syzygies::Syzygies,
}

pub fn place_of(task: &TaskInfo) -> usize {
    let place = ALL.iter().position(|listed| *listed == task);
    place.expect("every task comes from the list")
}

pub fn functions(task: &TaskInfo) -> &'static TaskFunctions {
    &FUNCTIONS[place_of(task)]
}
