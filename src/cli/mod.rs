//! The command line.

mod arguments;
mod cases;
mod chain;
mod check;
mod count;
mod explore;
mod failure;
mod flags;
mod handout;
mod json;
mod output;
mod progress;
mod roots;
mod signs;
mod solve;
mod source;
mod steps;
mod summary;

use std::ffi::OsString;
use std::io::{self, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::report::document::Charset;
use crate::syntax::Wanted;
use arguments::{Arguments, Command};
use failure::Failure;
use flags::Format;
use output::{Output, Status, about, answer};

/// Runs the program on these arguments, the first of which is its name.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let (outcome, charset) = match Arguments::try_parse_from(arguments::harmless(arguments)) {
        Ok(arguments) => {
            let print =
                |output: Output| delivered(io::stdout().write_all(&output.bytes), output.status);
            (
                execute(&arguments).and_then(print),
                arguments.shared.charset(),
            )
        }
        Err(usage) if usage.use_stderr() => usage.exit(),
        Err(help) => (delivered(help.print(), Status::Done), Charset::Ascii),
    };
    let status = outcome.unwrap_or_else(|failure| {
        // With standard error closed too, the exit status is all that can be said.
        let _ = io::stderr().write_all(failure.render(charset).as_bytes());
        Status::BadInput
    });
    ExitCode::from(status as u8)
}

/// The status, unless standard output did not take what was written. A reader may leave early.
fn delivered(written: io::Result<()>, status: Status) -> Result<Status, Failure> {
    match written.and_then(|()| io::stdout().flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Failure::io("cannot write the output", &error))
        }
        _ => Ok(status),
    }
}

fn execute(arguments: &Arguments) -> Result<Output, Failure> {
    let shared = &arguments.shared;
    match &arguments.command {
        Some(_) if arguments.explore.is_used() => Err(Failure::new(
            "a subcommand comes before its polynomial, as in: sturm roots x^2-2",
        )),
        command
            if shared.format == Some(Format::Html)
                && !matches!(command, Some(Command::Handout(_))) =>
        {
            Err(Failure::new("only a handout is written as html")
                .with_fix("use text, json, markdown or latex"))
        }
        Some(Command::Chain(command)) => {
            about(&command.source, shared, Wanted::Polynomial, &[], |input| {
                command.run(input)
            })
        }
        Some(Command::Signs(command)) => about(
            &command.source,
            shared,
            Wanted::Polynomial,
            &command.at,
            |input| command.run(input),
        ),
        Some(Command::Count(command)) => about(
            &command.source,
            shared,
            Wanted::Polynomial,
            command.within.place.as_slice(),
            |input| command.run(input),
        ),
        Some(Command::Roots(command)) => about(
            &command.source,
            shared,
            Wanted::Polynomial,
            command.within.place.as_slice(),
            |input| command.run(input),
        ),
        Some(Command::Steps(command)) => about(
            &command.source,
            shared,
            Wanted::Polynomial,
            command.within.place.as_slice(),
            |input| command.run(input),
        ),
        Some(Command::Check(command)) => about(
            &command.source,
            shared,
            Wanted::Polynomial,
            command.within.interval.as_slice(),
            |input| command.run(input),
        ),
        Some(Command::Cases(command)) => about(
            &command.source,
            shared,
            Wanted::Family,
            command.within.place.as_slice(),
            |input| command.run(input),
        ),
        Some(Command::Solve(command)) => answer(shared, || command.run(shared, solve::Aim::Solve)),
        Some(Command::Prove(command)) => answer(shared, || command.run(shared, solve::Aim::Prove)),
        Some(Command::Handout(command)) => {
            progress::watch(|| command.run(shared)).map(|page| page.into_bytes().into())
        }
        Some(Command::Completions { shell }) => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "sturm", &mut script);
            Ok(script.into())
        }
        Some(Command::Man) => arguments::manual()
            .map(Output::from)
            .map_err(|error| Failure::io("cannot write the manual", &error)),
        None => arguments.explore.run(shared),
    }
}
