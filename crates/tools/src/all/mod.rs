//! The tools. To add one, give it a folder here, declare its module, and put it in the list.

pub mod basis;
pub mod cases;
pub mod check;
pub mod compare;
pub mod critical;
pub mod decompose;
pub mod divide;
pub mod eliminate;
pub mod f4;
pub mod fan;
pub mod ideals;
pub mod image;
pub mod invert;
pub mod matrix;
pub mod member;
pub mod orders;
pub mod quotient;
pub mod signatures;
pub mod solve;
pub mod steps;
pub mod syzygies;
pub mod values;

use problem::Catalog;

use crate::dispatch::{self, Previewer, Runner, Viewer};
use crate::info::ToolInfo;
use crate::tool::Tool;

macro_rules! tools {
    ($($tool:ty,)*) => {
        /// Every tool, in the order of the menus.
        pub const ALL: &[&ToolInfo] = &[$(&<$tool>::INFO,)*];
        /// What links and files need to know of them.
        pub const CATALOG: Catalog = Catalog(&[$(<$tool>::INFO.catalog_entry(),)*]);
        const RUNNERS: &[Runner] = &[$(dispatch::run::<$tool>,)*];
        const PREVIEWERS: &[Previewer] = &[$(dispatch::preview::<$tool>,)*];
        const VIEWERS: &[Viewer] = &[$(Viewer::of::<$tool>(),)*];
    };
}

// The default tool comes first.
tools! {
    steps::Steps,
    divide::Divide,
    orders::Orders,
    check::Check,
    basis::Basis,
    fan::Fan,
    compare::Compare,
    matrix::Matrix,
    f4::F4,
    signatures::Signatures,
    member::Member,
    solve::Solve,
    quotient::Quotient,
    eliminate::Eliminate,
    image::Image,
    invert::Invert,
    critical::Critical,
    ideals::Ideals,
    decompose::Decompose,
    syzygies::Syzygies,
    values::Values,
    cases::Cases,
}

/// Links and files only give names of the catalog, so any other stands for the default tool.
fn place_of(name: &str) -> usize {
    ALL.iter().position(|tool| tool.name == name).unwrap_or(0)
}

pub fn info(name: &str) -> &'static ToolInfo {
    ALL[place_of(name)]
}

pub(crate) fn runner(name: &str) -> Runner {
    RUNNERS[place_of(name)]
}

pub(crate) fn previewer(name: &str) -> Previewer {
    PREVIEWERS[place_of(name)]
}

pub(crate) fn viewer(name: &str) -> &'static Viewer {
    &VIEWERS[place_of(name)]
}
