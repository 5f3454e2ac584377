//! The names of the tools that other tools and exercises lead to.

pub const STEPS: &str = problem::DEFAULT_TOOL;
pub const DIVIDE: &str = "divide";
pub const ORDERS: &str = "orders";
pub const BASIS: &str = "basis";
pub const CHECK: &str = "check";
pub const MATRIX: &str = "matrix";
pub const COMPARE: &str = "compare";
pub const F4: &str = "f4";
pub const SIGNATURES: &str = "signatures";
pub const MEMBER: &str = "member";
pub const SOLVE: &str = "solve";
pub const ELIMINATE: &str = "eliminate";
pub const IMAGE: &str = "image";
pub const VALUES: &str = "values";
pub const CASES: &str = "cases";
pub const IDEALS: &str = "ideals";
pub const QUOTIENT: &str = "quotient";
pub const DECOMPOSE: &str = "decompose";
pub const SYZYGIES: &str = "syzygies";
pub const CRITICAL: &str = "critical";
