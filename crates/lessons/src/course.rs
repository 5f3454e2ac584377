//! The lessons that come with the app, and the worksheets that go with them.

pub struct CoursePart {
    pub title: &'static str,
    /// The name and the text of each.
    pub lessons: &'static [(&'static str, &'static str)],
}

macro_rules! lessons {
    ($($name:literal),*) => {
        &[$(($name, include_str!(concat!("../../../static/lessons/", $name, ".md")))),*]
    };
}

/// Links have these names, so none may change. The texts refer to lessons by their number.
pub const COURSE: [CoursePart; 4] = [
    CoursePart {
        title: "Ideals and division",
        lessons: lessons!("why", "gauss-euclid", "staircase", "orders", "division"),
    },
    CoursePart {
        title: "Gröbner bases",
        lessons: lessons!(
            "definition",
            "s-polynomials",
            "algorithm",
            "reduced",
            "saving-work"
        ),
    },
    CoursePart {
        title: "Solutions",
        lessons: lessons!("solving", "counting", "maps"),
    },
    CoursePart {
        title: "Going further",
        lessons: lessons!("nullstellensatz", "applications", "matrices"),
    },
];

/// One for each part.
pub const WORKSHEETS: [&str; COURSE.len()] = [
    include_str!("../../../static/worksheets/division.txt"),
    include_str!("../../../static/worksheets/bases.txt"),
    include_str!("../../../static/worksheets/solutions.txt"),
    include_str!("../../../static/worksheets/further.txt"),
];

fn all() -> impl Iterator<Item = (&'static str, &'static str)> {
    COURSE.iter().flat_map(|part| part.lessons).copied()
}

pub fn names() -> Vec<&'static str> {
    all().map(|(name, _)| name).collect()
}

pub fn text_of(name: &str) -> Option<&'static str> {
    let (_, text) = all().find(|(known, _)| known.eq_ignore_ascii_case(name.trim()))?;
    Some(text)
}
