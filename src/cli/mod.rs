//! The command line. Each subcommand turns its arguments into a question, and prints the answer
//! that `report` gives.

mod arguments;
mod cases;
mod chain;
mod check;
mod count;
mod excerpt;
mod explore;
mod failure;
mod flags;
mod handout;
mod input;
mod inspect;
mod manual;
mod output;
mod practice;
mod progress;
mod roots;
mod signs;
mod solve;
mod source;
mod steps;

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::report::answer::statement::Goal;
use crate::report::document::Charset;
use arguments::{Arguments, Command};
use failure::Failure;
use flags::{Format, GlobalFlags};
use output::{Output, Status};

/// Runs the program on these arguments, the first of which is its name.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let arguments = arguments.into_iter().map(arguments::without_escape_codes);
    match Arguments::try_parse_from(arguments) {
        Ok(arguments) => exit_code(execute_and_print(&arguments), arguments.flags.charset()),
        Err(usage) if usage.use_stderr() => usage.exit(),
        Err(help) => exit_code(print_help(&help), Charset::Ascii),
    }
}

/// Explains a failure on standard error, and turns either outcome into an exit code.
fn exit_code(outcome: Result<Status, Failure>, charset: Charset) -> ExitCode {
    let status = match outcome {
        Ok(status) => status,
        Err(failure) => {
            // With standard error closed too, the exit status is all that can be said.
            let _ = io::stderr().write_all(failure.render(charset).as_bytes());
            Status::BadInput
        }
    };
    ExitCode::from(status as u8)
}

fn print_help(help: &clap::Error) -> Result<Status, Failure> {
    finish_printing(help.print())?;
    Ok(Status::Done)
}

fn execute_and_print(arguments: &Arguments) -> Result<Status, Failure> {
    let output = execute(arguments)?;
    finish_printing(io::stdout().write_all(&output.bytes))?;
    Ok(output.status)
}

/// Fails if standard output did not take what was written. A reader that left early is no failure.
fn finish_printing(written: io::Result<()>) -> Result<(), Failure> {
    match written.and_then(|()| io::stdout().flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::io("cannot write the output", &error))
        }
        _ => Ok(()),
    }
}

fn execute(arguments: &Arguments) -> Result<Output, Failure> {
    let flags = &arguments.flags;
    if arguments.command.is_some() && arguments.explore.is_used() {
        return Err(Failure::new(
            "a subcommand comes before its polynomial, as in: sturm roots x^2-2",
        ));
    }
    let is_handout = matches!(arguments.command, Some(Command::Handout(_)));
    if flags.format == Some(Format::Html) && !is_handout {
        return Err(Failure::new("only a handout is written as html")
            .with_fix("use text, json, markdown or latex"));
    }
    match &arguments.command {
        // Practice may start the explorer, and no line of progress may be written over that.
        Some(command @ Command::Practice(_)) => run_subcommand(command, flags),
        Some(command) => progress::watch(|| run_subcommand(command, flags)),
        None => arguments.explore.run(flags),
    }
}

fn run_subcommand(command: &Command, flags: &GlobalFlags) -> Result<Output, Failure> {
    match command {
        Command::Chain(command) => command.run(flags),
        Command::Signs(command) => command.run(flags),
        Command::Count(command) => command.run(flags),
        Command::Roots(command) => command.run(flags),
        Command::Inspect(command) => command.run(flags),
        Command::Steps(command) => command.run(flags),
        Command::Check(command) => command.run(flags),
        Command::Cases(command) => command.run(flags),
        Command::Solve(command) => command.run(flags, Goal::Solve),
        Command::Prove(command) => command.run(flags, Goal::Prove),
        Command::Practice(command) => command.run(flags),
        Command::Handout(command) => command.run(flags),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "sturm", &mut script);
            Ok(Output::done(script))
        }
        Command::Man => match manual::page() {
            Ok(page) => Ok(Output::done(page)),
            Err(error) => Err(Failure::io("cannot write the manual", &error)),
        },
    }
}
