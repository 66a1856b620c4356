//! `sturm [POLY]`: the explorer, or a plain report when there is no terminal.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::Args;

use super::failure::{Failure, parse_text};
use super::flags::{GlobalFlags, MouseFlag};
use super::handout::open_lesson;
use super::input::Input;
use super::output::Output;
use super::source::{Source, SourceText};
use super::{check, progress};
use crate::notation::counted;
use crate::real::Interval;
use crate::report::answer::check::Demand;
use crate::report::answer::statement::{Goal, StatementAnswer};
use crate::report::answer::summary::SummaryAnswer;
use crate::report::answer::{Report, meaningful_place};
use crate::report::names::DEFAULT_DIGITS;
use crate::syntax::{self, Options, ParseError, Place, Topic, Wanted};

use crate::explorer::{self, Colours, Formula, Medium, Mouse, Opening, Theme};

#[derive(Args)]
#[group(skip)]
pub struct Command {
    #[command(flatten)]
    source: Source,
    /// Play a lesson: a file, or one of theorem, isolation, multiple, mignotte, quintic,
    /// inequality and locus
    #[arg(long, value_name = "FILE", conflicts_with_all = ["text", "file", "chain"])]
    lesson: Option<PathBuf>,
    /// Explore with a chain of your own; a faulty one opens where V first goes wrong
    #[arg(long, value_name = "P0; P1; ...", allow_hyphen_values = true)]
    chain: Option<String>,
    /// Pin and frame an interval, such as "(0, 2]", or a region of the plane, such as "Re < 0"
    #[arg(
        long = "in",
        value_name = "INTERVAL|REGION",
        allow_hyphen_values = true,
        conflicts_with = "lesson"
    )]
    interval: Option<String>,
    #[command(flatten)]
    mouse: MouseFlag,
}

type Reader = fn(&str, &Options, Wanted) -> Result<Topic, ParseError>;

/// A text that has been read, with where it is asked about.
struct Question {
    text: SourceText,
    topic: Topic,
    place: Option<Place>,
    note: Option<String>,
}

impl Command {
    /// Tells whether anything was given that only the explorer takes.
    pub fn is_used(&self) -> bool {
        self.source.text.is_some()
            || self.lesson.is_some()
            || self.chain.is_some()
            || self.interval.is_some()
    }

    pub fn run(&self, flags: &GlobalFlags) -> Result<Output, Failure> {
        let is_interactive = is_interactive(flags);
        if let Some(path) = &self.lesson {
            let (lesson, file) = progress::watch(|| open_lesson(path))?;
            if is_interactive {
                return start_explorer(Opening::Lesson(lesson, file), &self.mouse, flags);
            }
            let steps = counted(lesson.steps.len(), "step");
            return Ok(Output::done(format!(
                "The lesson is sound, and has {steps}. Playing it needs a terminal.\n"
            )));
        }

        let has_source = self.source.text.is_some() || flags.file.is_some();
        let text = if !has_source && !io::stdin().is_terminal() {
            SourceText::from_file(Path::new("-"), flags)?
        } else if !has_source && is_interactive && !self.is_used() {
            return start_explorer(Opening::Blank(flags.options()?), &self.mouse, flags);
        } else {
            self.source.text(flags)?
        };
        // Only a slider can move a value that was chosen for the user.
        let read = if is_interactive && self.chain.is_none() {
            syntax::read_with_starts
        } else {
            syntax::read_topic
        };
        let question = self.question(text, read)?;
        if is_interactive {
            start_explorer(self.opening(question)?, &self.mouse, flags)
        } else {
            progress::watch(|| self.plain_report(question, flags))
        }
    }

    fn question(&self, text: SourceText, read: Reader) -> Result<Question, Failure> {
        let wanted = if self.chain.is_some() {
            Wanted::Polynomial
        } else {
            Wanted::Either
        };
        let topic =
            progress::watch(|| text.parse_text(|written, options| read(written, options, wanted)))?;
        let scope = match &topic {
            Topic::Polynomial(reading) => reading.scope(&text.options.values),
            Topic::Statement(reading) => reading.scope(&text.options.values),
        };
        let remarks = match &topic {
            Topic::Polynomial(reading) => &reading.remarks,
            Topic::Statement(reading) => &reading.remarks,
        };
        text.refuse_stray_values(&scope, remarks, self.interval.as_slice())?;
        let place = match &self.interval {
            Some(place) => Some(parse_text("--in", place, |place| {
                syntax::parse_place(place, &scope)
            })?),
            None => None,
        };
        if matches!(topic, Topic::Statement(_)) && matches!(place, Some(Place::Plane(_))) {
            return Err(Failure::new(
                "a statement is about the real line, and --in gives a region of the plane",
            ));
        }
        Ok(Question {
            note: text.note(remarks),
            text,
            topic,
            place,
        })
    }

    /// Answers in print, for when there is no terminal.
    fn plain_report(&self, question: Question, flags: &GlobalFlags) -> Result<Output, Failure> {
        let Question {
            text,
            topic,
            place,
            note,
        } = question;
        let reading = match topic {
            Topic::Polynomial(reading) => reading,
            Topic::Statement(reading) => {
                let interval = match place {
                    Some(Place::Line(interval)) => interval,
                    _ => Interval::whole_line(),
                };
                let answer = StatementAnswer::new(
                    &reading.statement,
                    &text.options.values,
                    interval,
                    Goal::Solve,
                    DEFAULT_DIGITS,
                )?;
                let report = Report {
                    answer,
                    clearing: None,
                    note,
                };
                return Ok(Output::of(&report, flags));
            }
        };
        let input = Input { text, reading };
        if let Some(chain) = &self.chain {
            let answer =
                check::answer(&input, chain, Interval::whole_line(), Demand::AnySturmChain)?;
            let report = Report {
                answer,
                clearing: None,
                note,
            };
            return Ok(Output::of(&report, flags));
        }
        let place = place.unwrap_or(Place::Line(Interval::whole_line()));
        let place = meaningful_place(&input.reading, place)?;
        let answer = SummaryAnswer::new(input.roots_question(place)?);
        Ok(Output::of(&input.report(answer), flags))
    }

    fn opening(&self, question: Question) -> Result<Opening, Failure> {
        let Question {
            text,
            topic,
            place,
            note,
        } = question;
        let mut formula = Formula {
            text: text.written.clone(),
            options: text.options.clone(),
            chain: self.chain.clone(),
        };
        if let Topic::Polynomial(reading) = topic {
            // What is edited and saved in the explorer must read the same without the flag.
            if formula.options.column.is_some() {
                formula.options.column = None;
                formula.text = reading.family.to_string();
            }
            // A chain that cannot be read is refused before the explorer takes the screen.
            if let Some(chain) = &self.chain {
                let input = Input { text, reading };
                progress::watch(|| {
                    check::answer(&input, chain, Interval::whole_line(), Demand::AnySturmChain)
                })?;
            }
        }
        Ok(Opening::Formula {
            formula,
            place,
            note,
        })
    }
}

/// Tells whether the output is a terminal that can show the explorer, and no format was asked for.
pub fn is_interactive(flags: &GlobalFlags) -> bool {
    io::stdout().is_terminal()
        && flags.format.is_none()
        && std::env::var_os("TERM").is_none_or(|name| name != "dumb")
}

/// Runs the explorer until the user leaves it. It fails if there is no terminal to run it in.
pub fn start_explorer(
    opening: Opening,
    mouse: &MouseFlag,
    flags: &GlobalFlags,
) -> Result<Output, Failure> {
    if !is_interactive(flags) {
        return Err(Failure::new(
            "the explorer needs a terminal, and takes no --format",
        ));
    }
    let colours = if std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty()) {
        Colours::None
    } else {
        Colours::Palette
    };
    let theme = Theme {
        charset: flags.charset(),
        colours,
        medium: Medium::Terminal,
    };
    let mouse = if mouse.no_mouse {
        Mouse::Free
    } else {
        Mouse::Captured
    };
    explorer::run(opening, theme, mouse)
        .map_err(|error| Failure::io("cannot use the terminal", &error))?;
    Ok(Output::done(Vec::new()))
}
