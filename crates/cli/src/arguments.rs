//! The command line: a subcommand for each tool, and an option for each setting.

use clap::{Arg, Command, value_parser};
use lesson::export::Format;
use lesson::problem::{Key, Tool};

pub fn command() -> Command {
    let file = Arg::new("file").long("file").value_name("PATH").help("A problem file, or - for standard input");
    let link = Arg::new("link").value_name("LINK").required(true).help("An address, or the part of it from # on");
    let tools = Tool::ALL.iter().map(|tool| Command::new(tool.name()).about(tool.summary()).arg(&file));
    let open = Command::new("open").about("Answers the problem that a link holds").arg(link);
    Command::new("staircase")
        .about("Gröbner bases, step by step")
        .version(env!("CARGO_PKG_VERSION"))
        .subcommand_required(true)
        .arg_required_else_help(true)
        .subcommands(tools.chain([open]).map(|command| command.args(options())))
}

fn options() -> impl Iterator<Item = Arg> {
    let option = |name: &'static str, help: &'static str| Arg::new(name).long(name).value_name("VALUE").help(help);
    let formats: Vec<&str> = Format::ALL.into_iter().map(Format::name).chain(["link"]).collect();
    // A polynomial may begin with a minus sign.
    let settings = Key::ALL.iter().map(move |key| option(key.name(), key.help()).allow_hyphen_values(true));
    settings.chain([
        option("format", "How the answer is written").value_parser(formats).default_value("text"),
        option("site", "The address of your copy of the app, to put before a link"),
        option("more", "Doubles the budget of work and memory so many times")
            .value_name("N")
            .value_parser(value_parser!(u32)),
    ])
}

/// Known before parsing, so that a mistake in the arguments is reported as JSON too.
pub fn asks_for_json() -> bool {
    let arguments: Vec<_> = std::env::args_os().collect();
    arguments.iter().any(|argument| argument == "--format=json")
        || arguments.windows(2).any(|two| two[0] == "--format" && two[1] == "json")
}
