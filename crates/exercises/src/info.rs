//! What is known of a task without a problem.

use problem::Key;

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
    /// What the worksheet editor calls the setting `other`, if the task reads it.
    pub other_label: Option<&'static str>,
    /// Settings of the tool that replace those that the problem states.
    pub fixed: &'static [(Key, &'static str)],
    /// Whether the student is told which order to use.
    pub names_order: bool,
    /// Of the parts of a question, the one whose rank is highest draws the problem. It is 1 for a
    /// short run, 2 for one that adds to the list, 3 if the solutions are whole, and 4 with an f.
    pub rank_for_parts: u8,
    /// The task whose answer its very question gives away.
    pub gives_away: Option<&'static str>,
}

impl TaskInfo {
    pub const DEFAULT: Self = Self {
        name: "",
        label: "",
        group: "",
        tool: "",
        picks_label: None,
        other_label: None,
        fixed: &[],
        names_order: true,
        rank_for_parts: 0,
        gives_away: None,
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
    pub const COUNTING: &str = "Counting and dimension";
    pub const ELIMINATION: &str = "Elimination and solving";
    pub const IDEALS: &str = "Ideals and components";
}
