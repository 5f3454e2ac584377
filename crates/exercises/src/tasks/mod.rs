//! The tasks. To add one, give it a file here, declare its module, and put it in the list.

mod count;
mod eliminate;
mod groebner;
mod is_groebner;
mod lead;
mod lt_ideal;
mod member;
mod reduced;
mod remainder;
mod skip;
mod solve;
mod sort;
mod spoly;
mod standard;

use tools::DisplayField;

use crate::definition::TaskDefinition;
use crate::dispatch::{DrawFunctions, TaskFunctions};
use crate::info::TaskInfo;

macro_rules! tasks {
    ($($task:ty,)*) => {
        pub const ALL: &[&TaskInfo] = &[$(&<$task>::INFO,)*];
        const DRAW_FUNCTIONS: &[DrawFunctions] = &[$(DrawFunctions::of::<$task>(),)*];

        pub fn functions<F: DisplayField>(task: &TaskInfo) -> TaskFunctions<F> {
            let all = [$(TaskFunctions::of::<$task>,)*];
            all[place_of(task)]()
        }
    };
}

// In the order of the Practice page, with the tasks of a group together.
tasks! {
    lead::Lead,
    sort::Sort,
    remainder::Remainder,
    spoly::Spoly,
    is_groebner::IsGroebner,
    groebner::Groebner,
    skip::Skip,
    reduced::Reduced,
    lt_ideal::LtIdeal,
    member::Member,
    standard::Standard,
    count::Count,
    eliminate::Eliminate,
    solve::Solve,
}

pub fn place_of(task: &TaskInfo) -> usize {
    let place = ALL.iter().position(|listed| *listed == task);
    place.expect("every task comes from the list")
}

pub fn draw_functions(task: &TaskInfo) -> &'static DrawFunctions {
    &DRAW_FUNCTIONS[place_of(task)]
}
