//! Writes a SCORM package, from a site that has been built.

use std::fs;
use std::io::{IsTerminal, Write, stdout};
use std::path::Path;

use clap::ArgMatches;

use crate::arguments::option;
use crate::failure::Failure;

/// The package goes to `--output` or to standard output, so there is no text left to print.
pub fn save_package(title: &str, link: &str, options: &ArgMatches) -> Result<String, Failure> {
    let site = match option(options, "site") {
        "" => Path::new("dist"),
        site => Path::new(site),
    };
    let path = if site.is_dir() {
        site.join("staircase.html")
    } else {
        site.to_owned()
    };
    let advice = "Give --site the folder of a built site, or its staircase.html.";
    let app = fs::read_to_string(&path).map_err(|error| {
        Failure::new(format!("Cannot read {}: {error}. {advice}", path.display()))
    })?;
    let Some(package) = export::scorm::package(title, link, &app) else {
        return Err(Failure::new(format!(
            "{} is not the app of this release. {advice}",
            path.display()
        )));
    };
    let written = match option(options, "output") {
        "" if stdout().is_terminal() => {
            return Err(Failure::new(
                "A package is a zip. Name its file with --output.",
            ));
        }
        "" => stdout().write_all(&package),
        output => fs::write(output, package),
    };
    written.map_err(|error| Failure::new(format!("Cannot write the package: {error}.")))?;
    Ok(String::new())
}
