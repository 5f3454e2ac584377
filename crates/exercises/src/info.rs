//! What is known of a task without a problem.

/// A task's names and its place. The last fields can be left to [`TaskInfo::DEFAULT`].
#[derive(Debug)]
pub struct TaskInfo {
    /// The value of the setting `task`. Seeds and stored work depend on it, so it never changes.
    pub name: &'static str,
    pub label: &'static str,
    /// The title of its section on the Practice page.
    pub group: &'static str,
    /// The tool that reads the same settings.
    pub tool: &'static str,
    /// What the worksheet editor calls the setting `picks`, if the task reads it.
    pub picks_label: Option<&'static str>,
    /// An order that replaces the one that the problem states.
    pub fixed_order: Option<&'static str>,
}

impl TaskInfo {
    pub const DEFAULT: Self = Self {
        name: "",
        label: "",
        group: "",
        tool: "",
        picks_label: None,
        fixed_order: None,
    };
}

/// Names are unique.
impl PartialEq for TaskInfo {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Eq for TaskInfo {}

/// The titles of the sections that several tasks share.
pub mod groups {
    pub const ORDERS_AND_DIVISION: &str = "Orders and division";
    pub const BUCHBERGER: &str = "Buchberger’s algorithm";
    pub const USING_A_BASIS: &str = "What a basis tells you";
    pub const ELIMINATION: &str = "Elimination and solving";
}
