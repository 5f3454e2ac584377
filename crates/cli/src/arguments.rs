//! The command line: a subcommand for each tool, and an option for each setting.

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};
use export::Format;
use problem::Key;
use tools::OrderChoice;

const EXAMPLES: &str = "Examples:
  staircase steps --ideal='x^2-y, x^3-z' --order=lex
  staircase solve --ideal='x^2+y^2=4, xy=1' --format=json
  staircase member --f='y^3-z^2' --ideal='x^2-y, x^3-z' --format=latex

`staircase help COMMAND` lists the settings of one command.
The exit status is 2 for bad input, and 3 when the budget runs out.";

pub fn command() -> Command {
    let file = Arg::new("file")
        .long("file")
        .value_name("PATH")
        .help("A problem file, or - for standard input");
    let link = Arg::new("link")
        .value_name("LINK")
        .required(true)
        .help("An address, or the part of it from # on");
    let student = valued("student", "Whose variant of a worksheet; several for LaTeX")
        .value_name("NAME")
        .action(ArgAction::Append);
    let all: Vec<&str> = Format::ALL
        .into_iter()
        .map(Format::name)
        .chain(["link"])
        .collect();
    let on_problem = |name, about, formats: &[&'static str]| {
        Command::new(name)
            .about(about)
            .args(options(name))
            .arg(format(formats))
    };
    let files = Arg::new("files")
        .value_name("FILE")
        .required(true)
        .num_args(1..)
        .help("The files that the students saved");
    Command::new("staircase")
        .about("Gröbner bases, step by step")
        .version(env!("CARGO_PKG_VERSION"))
        .after_help(EXAMPLES)
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands(
            tools::ALL
                .iter()
                .map(|tool| on_problem(tool.name, tool.summary, &all).arg(&file)),
        )
        .subcommands([
            on_problem(
                "practice",
                "States an exercise, generated or your own",
                &["text", "json", "link"],
            )
            .arg(&file),
            on_problem("mark", "Marks an answer to an exercise", &["text", "json"]).arg(&file),
            on_problem(
                "worksheet",
                "Writes out a worksheet",
                &["text", "json", "link", "latex"],
            )
            .args([&file, &student]),
            Command::new("hand-ins")
                .about("Marks a class’s answers to a worksheet")
                .args([files, format(&["text", "csv", "json"])]),
            on_problem("open", "Answers the problem that a link holds", &all).args([link, student]),
        ])
}

fn valued(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).long(name).value_name("VALUE").help(help)
}

fn format(formats: &[&'static str]) -> Arg {
    valued("format", "How the answer is written")
        .value_parser(formats.to_vec())
        .default_value("text")
}

/// Every command takes every setting, as a link does. Its help lists those that make a difference to it.
fn is_listed(subcommand: &str, key: Key) -> bool {
    let Some(tool) = tools::ALL.iter().find(|tool| tool.name == subcommand) else {
        return match subcommand {
            "practice" | "mark" => {
                let problem = [
                    Key::Task,
                    Key::Level,
                    Key::Seed,
                    Key::Vars,
                    Key::Order,
                    Key::Field,
                    Key::F,
                    Key::Ideal,
                    Key::Drop,
                ];
                problem.contains(&key) || (key == Key::Answer && subcommand == "mark")
            }
            "open" => key == Key::Item,
            _ => false,
        };
    };
    match key {
        Key::Vars | Key::Params | Key::Field => true,
        Key::Order => tool.order == OrderChoice::Any,
        Key::Conventions => !tool.conventions.is_empty(),
        _ => key.is_mathematical() && tool.offers(key),
    }
}

fn options(subcommand: &str) -> impl Iterator<Item = Arg> {
    // A polynomial may begin with a minus sign.
    let settings = Key::ALL.iter().map(move |key| {
        valued(key.name(), key.help())
            .allow_hyphen_values(true)
            .hide(!is_listed(subcommand, *key))
    });
    settings.chain([
        valued(
            "site",
            "The address of your copy of the app, to put before a link",
        ),
        valued(
            "more",
            "Doubles the budget of work and memory so many times",
        )
        .value_name("N")
        .value_parser(value_parser!(u32)),
    ])
}

/// An option's text, empty if it was not given.
pub fn option<'a>(options: &'a ArgMatches, name: &str) -> &'a str {
    options.get_one::<String>(name).map_or("", String::as_str)
}

pub fn values(options: &ArgMatches, name: &str) -> Vec<String> {
    options
        .get_many(name)
        .into_iter()
        .flatten()
        .cloned()
        .collect()
}

/// Known before parsing, so that a mistake in the arguments is reported as JSON too.
pub fn asks_for_json() -> bool {
    let arguments: Vec<_> = std::env::args_os().collect();
    arguments.iter().any(|argument| argument == "--format=json")
        || arguments
            .windows(2)
            .any(|two| two[0] == "--format" && two[1] == "json")
}
