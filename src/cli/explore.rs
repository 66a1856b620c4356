//! `sturm [POLY]`: the explorer, or a plain report when there is no terminal.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::Args;

use super::failure::{Failure, parsed};
use super::flags::Shared;
use super::handout::open_lesson;
use super::output::{Cleared, Noted, Output, answer};
use super::source::{Input, Source, Text};
use super::{check, progress, solve, summary};
use crate::real::Interval;
use crate::syntax::{self, Place, Topic, Wanted};

use crate::explorer::{self, Colours, Formula, Mouse, Opening, Theme};

#[derive(Args)]
#[group(skip)]
pub struct Command {
    #[command(flatten)]
    source: Source,
    /// Play a lesson: a file, or one of theorem, isolation, multiple, mignotte, quintic, inequality and locus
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
    /// Leave the mouse to the terminal, for selecting text
    #[arg(long)]
    no_mouse: bool,
}

/// A text that has been read, with where it is asked about.
struct Question {
    text: Text,
    topic: Topic,
    place: Option<Place>,
    note: Option<String>,
}

impl Command {
    /// Whether anything was given that only the explorer takes.
    pub fn is_used(&self) -> bool {
        self.source.text.is_some()
            || self.lesson.is_some()
            || self.chain.is_some()
            || self.interval.is_some()
    }

    pub fn run(&self, shared: &Shared) -> Result<Output, Failure> {
        let is_interactive = io::stdout().is_terminal()
            && shared.format.is_none()
            && std::env::var_os("TERM").is_none_or(|name| name != "dumb");
        let opening = match (&self.lesson, self.text(shared, is_interactive)?) {
            (Some(path), _) => progress::watch(|| open_lesson(path))
                .map(|(lesson, file)| Opening::Lesson(lesson, file))?,
            (None, None) => Opening::Blank(shared.options()?),
            (None, Some(text)) => {
                let question = self.question(text)?;
                if !is_interactive {
                    return self.print(shared, question);
                }
                self.opening(question)?
            }
        };
        if let (Opening::Lesson(lesson, _), false) = (&opening, is_interactive) {
            return Ok(format!(
                "The lesson is sound, and has {}. Playing it needs a terminal.\n",
                crate::notation::counted(lesson.steps.len(), "step")
            )
            .into_bytes()
            .into());
        }
        let colours = if std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty()) {
            Colours::None
        } else {
            Colours::Palette
        };
        let mouse = if self.no_mouse {
            Mouse::Free
        } else {
            Mouse::Captured
        };
        explorer::run(
            opening,
            Theme {
                charset: shared.charset(),
                colours,
            },
            mouse,
        )
        .map_err(|error| Failure::io("cannot use the terminal", &error))?;
        Ok(Vec::new().into())
    }

    fn question(&self, text: Text) -> Result<Question, Failure> {
        let wanted = if self.chain.is_some() {
            Wanted::Polynomial
        } else {
            Wanted::Either
        };
        let topic = progress::watch(|| {
            text.parsed(|written, options| syntax::read_topic(written, options, wanted))
        })?;
        let (scope, remarks) = match &topic {
            Topic::Polynomial(reading) => (reading.scope(&text.options.values), &reading.remarks),
            Topic::Statement(reading) => (reading.scope(&text.options.values), &reading.remarks),
        };
        text.refuse_stray_values(&scope, remarks, self.interval.as_slice())?;
        let read_place =
            |place: &String| parsed("--in", place, |place| syntax::parse_place(place, &scope));
        let place = self.interval.as_ref().map(read_place).transpose()?;
        if let (Topic::Statement(_), Some(Place::Plane(_))) = (&topic, &place) {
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

    /// The plain report, for when there is no terminal.
    fn print(
        &self,
        shared: &Shared,
        Question {
            text,
            topic,
            place,
            note,
        }: Question,
    ) -> Result<Output, Failure> {
        let reading = match topic {
            Topic::Polynomial(reading) => reading,
            Topic::Statement(reading) => {
                let within = if let Some(Place::Line(within)) = place {
                    within
                } else {
                    Interval::whole_line()
                };
                return answer(shared, || {
                    Ok(Noted {
                        report: solve::Answer::new(&text, &reading.statement, within)?,
                        note,
                    })
                });
            }
        };
        let input = Input { text, reading };
        if let Some(chain) = &self.chain {
            return answer(shared, || {
                Ok(Noted {
                    report: check::Answer::new(&input, chain, Interval::whole_line())?,
                    note,
                })
            });
        }
        let place = input.restricted(place.unwrap_or(Place::Line(Interval::whole_line())))?;
        answer(shared, || {
            Cleared::noted(&input, |input| summary::Answer::new(input, place))
        })
    }

    fn opening(
        &self,
        Question {
            text,
            topic,
            place,
            note,
        }: Question,
    ) -> Result<Opening, Failure> {
        let mut formula = Formula {
            text: text.written.clone(),
            options: text.options.clone(),
            chain: self.chain.clone(),
        };
        if let Topic::Polynomial(reading) = topic {
            // What is edited and saved in the explorer must read the same without the flag.
            if formula.options.column.take().is_some() {
                formula.text = reading.family.to_string();
            }
            if let Some(chain) = &self.chain {
                progress::watch(|| {
                    check::Answer::new(&Input { text, reading }, chain, Interval::whole_line())
                })?;
            }
        }
        Ok(Opening::Formula {
            formula,
            place,
            note,
        })
    }

    /// The polynomial, unless the explorer is to open without one.
    fn text(&self, shared: &Shared, is_interactive: bool) -> Result<Option<Text>, Failure> {
        match self.source.text.is_some() || shared.file.is_some() {
            _ if self.lesson.is_some() => Ok(None),
            false if !io::stdin().is_terminal() => {
                Text::from_file(Path::new("-"), shared).map(Some)
            }
            false if is_interactive && self.chain.is_none() && self.interval.is_none() => Ok(None),
            _ => self.source.text(shared).map(Some),
        }
    }
}
