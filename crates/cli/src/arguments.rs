//! The command line: a subcommand for each tool, and an option for each setting.

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use export::Format;
use problem::Key;
use tools::{OrderChoice, ToolInfo};

const EXAMPLES: &str = "Examples:
  staircase steps --ideal='x^2-y, x^3-z' --order=lex
  staircase solve --ideal='x^2+y^2=4, xy=1' --format=json
  staircase member --f='y^3-z^2' --ideal='x^2-y, x^3-z' --format=latex

`staircase help COMMAND` lists the settings of one command.
The exit status is 2 for bad input, and 3 when the budget runs out.";

/// The settings that the help lists for `practice`.
const EXERCISE_KEYS: [Key; 14] = [
    Key::Task,
    Key::Level,
    Key::Seed,
    Key::Vars,
    Key::Order,
    Key::Field,
    Key::F,
    Key::Ideal,
    Key::Drop,
    Key::Other,
    Key::Map,
    Key::To,
    Key::Params,
    Key::Reason,
];

pub fn command() -> Command {
    Command::new("staircase")
        .about("Gröbner bases, step by step")
        .version(env!("CARGO_PKG_VERSION"))
        .after_help(EXAMPLES)
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands(tools::ALL.iter().map(|tool| tool_command(tool)))
        .subcommand(practice_command())
        .subcommand(mark_command())
        .subcommand(worksheet_command())
        .subcommand(lesson_command())
        .subcommand(hand_ins_command())
        .subcommand(open_command())
}

fn tool_command(tool: &ToolInfo) -> Command {
    Command::new(tool.name)
        .about(tool.summary)
        .args(problem_options(|key| matters_to(tool, key)))
        .arg(format_option(&every_format()))
        .arg(file_option())
}

fn matters_to(tool: &ToolInfo, key: Key) -> bool {
    match key {
        Key::Vars | Key::Params | Key::Field => true,
        Key::Order => tool.order == OrderChoice::Any,
        Key::Conventions => !tool.conventions.is_empty(),
        _ => key.is_mathematical() && tool.offers(key),
    }
}

fn practice_command() -> Command {
    Command::new("practice")
        .about("States an exercise, generated or your own")
        .args(problem_options(|key| EXERCISE_KEYS.contains(&key)))
        .arg(format_option(&["text", "json", "link"]))
        .arg(file_option())
}

fn mark_command() -> Command {
    let is_listed = |key| key == Key::Answer || EXERCISE_KEYS.contains(&key);
    Command::new("mark")
        .about("Marks an answer to an exercise")
        .args(problem_options(is_listed))
        .arg(format_option(&["text", "json"]))
        .arg(file_option())
}

fn worksheet_command() -> Command {
    Command::new("worksheet")
        .about("Writes out a worksheet")
        .args(problem_options(|_| false))
        .arg(format_option(&["text", "json", "link", "latex", "scorm"]))
        .arg(file_option())
        .arg(output_option())
        .arg(student_option())
}

fn lesson_command() -> Command {
    Command::new("lesson")
        .about("Checks a lesson, and writes its questions, its link or its package")
        .args(problem_options(|key| key == Key::Lesson))
        .arg(format_option(&["text", "link", "scorm"]))
        .arg(file_option())
        .arg(output_option())
}

fn hand_ins_command() -> Command {
    let files = Arg::new("files")
        .value_name("FILE")
        .required(true)
        .num_args(1..)
        .help("The files that the students saved, or zips of them");
    Command::new("hand-ins")
        .about("Marks a class’s answers to a worksheet")
        .arg(files)
        .arg(
            long_option("roster")
                .value_name("PATH")
                .help("The class list, as CSV"),
        )
        .arg(format_option(&["text", "gradebook", "csv", "json"]))
}

fn open_command() -> Command {
    let link = Arg::new("link")
        .value_name("LINK")
        .required(true)
        .help("An address, or the part of it from # on");
    Command::new("open")
        .about("Answers the problem that a link contains")
        .args(problem_options(|key| key == Key::Item))
        .arg(format_option(&every_format()))
        .arg(link)
        .arg(student_option())
}

/// A subcommand takes every setting, as a link does. Its help lists only those that matter to it.
fn problem_options(is_listed: impl Fn(Key) -> bool) -> Vec<Arg> {
    let mut options = Vec::new();
    for &key in Key::ALL {
        // A polynomial may begin with a minus sign.
        let setting = long_option(key.name())
            .help(key.help())
            .allow_hyphen_values(true)
            .hide(!is_listed(key));
        options.push(setting);
    }
    let site =
        long_option("site").help("The address of your copy of the app, to put before a link; for a SCORM package, its folder");
    let more = long_option("more")
        .help("Doubles the budget of work and memory so many times")
        .value_name("N")
        .value_parser(value_parser!(u32));
    options.push(site);
    options.push(more);
    options
}

fn every_format() -> Vec<&'static str> {
    let mut names = Format::ALL.map(Format::name).to_vec();
    names.push("link");
    names
}

fn format_option(formats: &[&'static str]) -> Arg {
    long_option("format")
        .help("How the answer is written")
        .value_parser(formats.to_vec())
        .default_value("text")
}

fn file_option() -> Arg {
    long_option("file")
        .help("A problem file, or - for standard input")
        .value_name("PATH")
}

fn output_option() -> Arg {
    long_option("output")
        .help("The file for a SCORM package; by default standard output")
        .value_name("PATH")
}

fn student_option() -> Arg {
    long_option("student")
        .help("Whose variant of a worksheet; several for LaTeX")
        .value_name("NAME")
        .action(ArgAction::Append)
}

/// `--name VALUE`
fn long_option(name: &'static str) -> Arg {
    Arg::new(name).long(name).value_name("VALUE")
}

/// An option's text, empty if it was not given.
pub fn option<'a>(options: &'a ArgMatches, name: &str) -> &'a str {
    options.get_one::<String>(name).map_or("", String::as_str)
}

/// The texts of an option that may be given several times.
pub fn values(options: &ArgMatches, name: &str) -> Vec<String> {
    match options.get_many(name) {
        Some(values) => values.cloned().collect(),
        None => Vec::new(),
    }
}

/// Known before parsing, so that a mistake in the arguments is reported as JSON too.
pub fn asks_for_json() -> bool {
    let mut follows_format = false;
    for argument in std::env::args_os() {
        if argument == "--format=json" || (follows_format && argument == "json") {
            return true;
        }
        follows_format = argument == "--format";
    }
    false
}
