//! The names of the settings. They are public: a name never changes, and none is ever removed.

use serde::{Deserialize, Serialize};

/// What a setting is for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// The answer depends on it.
    Mathematics,
    /// Text that travels with the problem.
    Content,
    /// It changes only how the answer is shown.
    View,
    /// The step that is shown.
    Step,
}

/// In whose files a line `name: …` is a setting. In others it is a labelled polynomial.
#[derive(PartialEq)]
enum Scope {
    AnyTool,
    SomeTools,
}

macro_rules! keys {
    ($($key:ident $name:literal $role:ident $scope:ident $help:literal,)*) => {
        /// The name of a setting.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
        pub enum Key { $(#[doc = $help] $key,)* }

        impl Key {
            pub const ALL: &[Self] = &[$(Self::$key,)*];

            pub fn name(self) -> &'static str {
                match self { $(Self::$key => $name,)* }
            }

            pub fn help(self) -> &'static str {
                match self { $(Self::$key => $help,)* }
            }

            pub fn role(self) -> Role {
                match self { $(Self::$key => Role::$role,)* }
            }

            fn scope(self) -> Scope {
                match self { $(Self::$key => Scope::$scope,)* }
            }
        }
    };
}

// A new key may go anywhere. Links list their settings in this order, and stored work is named
// after that list, so the keys that are here keep their order among themselves.
keys! {
    Task "task" Mathematics AnyTool "What an exercise asks for, such as spoly or reduced",
    Level "level" Mathematics AnyTool "How hard a generated exercise is: 1 (default), 2 or 3",
    Seed "seed" Mathematics AnyTool "Any text; the same seed always generates the same exercise",
    Then "then" Mathematics SomeTools
        "Further tasks on the same problem, such as eliminate,solve: the later parts of a question",
    Part "part" Mathematics SomeTools "Which part of such a question, counted from 1",
    Reason "reason" Mathematics SomeTools "yes: an answer of yes or no must give its reason",
    Points "points" Content SomeTools "What a question of a worksheet is worth, for each of its parts",
    Vars "vars" Mathematics AnyTool "The variables, largest first; by default those that occur",
    Params "params" Mathematics AnyTool
        "Symbols that are no unknowns but part of the coefficients, such as a,b",
    Order "order" Mathematics AnyTool
        "lex, grlex, grevlex (default), weights(1,2,3), elim(1), blocks(1,2) or matrix(1,1;1,0)",
    Field "field" Mathematics AnyTool "QQ (default), GF(7), GF(4), QQ(i), QQ(sqrt2,sqrt3) or QQ[a]/(a^3-2)",
    Dialect "dialect" Mathematics AnyTool "What the text is, such as typed, sheet, singular or sage; by default what it looks like",
    Strategy "strategy" Mathematics AnyTool
        "Which pair comes next: first (default), normal, sugar or manual",
    Criteria "criteria" Mathematics AnyTool
        "Which pairs are skipped: none (default), coprime, chain or gm",
    Autoreduce "autoreduce" Mathematics AnyTool
        "yes: divide the inputs by one another first (default no)",
    Exact "exact" Mathematics AnyTool
        "yes: never compute a basis over QQ modulo primes, however large (default no)",
    Conventions "conventions" Mathematics AnyTool
        "standard (default), or any of cross, first, raw, lead, swap",
    F "f" Mathematics SomeTools "One polynomial, to divide, to sort or to test",
    Ideal "ideal" Mathematics AnyTool "The polynomials, split by commas, semicolons or lines",
    Congruent "congruent" Mathematics SomeTools
        "A second polynomial, to compare with f modulo the ideal",
    Other "other" Mathematics SomeTools "The generators of a second ideal",
    Op "op" Mathematics SomeTools
        "compare (default), sum, product, intersect, quotient, saturate, split or homogenize",
    Map "map" Mathematics SomeTools
        "The coordinates of a map: polynomials, or for an image, quotients of them",
    To "to" Mathematics SomeTools "The names of the coordinates of a map’s target, or of the variable that homogenises",
    Drop "drop" Mathematics SomeTools "The variables to eliminate; by default the first",
    Degree "degree" Mathematics SomeTools
        "The largest degree of a multiplier in the matrix (default 1)",
    Values "values" Mathematics SomeTools "Values for the parameters, such as a=1,b=-2/3",
    Arrange "arrange" Mathematics AnyTool "The order of the divisors, such as 2,1",
    Uses "uses" Mathematics AnyTool
        "The divisors for the first subtractions, such as 2,2,1; then the first that fits",
    Between "between" Mathematics AnyTool "Two monomials to compare, such as xz,y^2",
    Picks "picks" Mathematics AnyTool
        "The pairs to take under strategy manual, such as 1-2,2-3; then the oldest",
    Answer "answer" Content AnyTool "The answer to be marked",
    Title "title" Content AnyTool "A name for the problem",
    Note "note" Content AnyTool "A sentence or two shown with the problem",
    Sheet "sheet" Content AnyTool "The text of a worksheet file",
    Lesson "lesson" Content SomeTools "The name of a lesson of the course",
    Markdown "markdown" Content SomeTools "The text of a lesson file",
    Playlist "playlist" Content AnyTool
        "The text of a playlist file, which travels with the problem",
    Item "item" View AnyTool "Which problem of a playlist, counted from 1",
    Mode "mode" View AnyTool "present, embed, or turn to do the steps yourself",
    Moves "moves" View AnyTool "Under mode turn, the steps done so far",
    Look "look" View AnyTool
        "For presenting: a text size in percent, contrast, ask, no-staircase, no-basis, no-queue",
    Axes "axes" View AnyTool
        "With four or more variables, the two or three that the staircase shows",
    Slice "slice" View AnyTool
        "The exponents at which the staircase is cut, one for each variable",
    Turn "turn" View AnyTool "The angles of the three-dimensional staircase, such as 40,25",
    Weight "weight" View AnyTool "Where the arrow of the fan points, such as 3,2",
    Sweep "sweep" View SomeTools "The degree up to which the staircase is counted",
    Window "window" View SomeTools "The centre of a picture, then half its width, such as 0,0,3",
    Curves "curves" View SomeTools "basis: draw the basis in place of the input",
    At "at" View SomeTools "The value of the parameter at the marked point of a curve",
    Target "target" View SomeTools "For the robot arm: its two lengths, then the point to reach",
    Picture "picture" View SomeTools "arm: draw the robot arm in place of the staircase",
    Step "step" Step AnyTool "The step that a link opens at: 3, 3.1 or end",
}

impl Key {
    pub fn named(name: &str) -> Option<Self> {
        let name = name.trim();
        let mut keys = Self::ALL.iter().copied();
        keys.find(|key| key.name().eq_ignore_ascii_case(name))
    }

    /// Whether the answer depends on it, and not only the way it is shown.
    pub fn is_mathematical(self) -> bool {
        self.role() == Role::Mathematics
    }

    /// Whether a file can have it only if its tool lists it.
    pub fn is_tool_specific(self) -> bool {
        self.scope() == Scope::SomeTools
    }
}

impl AsRef<str> for Key {
    fn as_ref(&self) -> &str {
        self.name()
    }
}
