//! Getting the polynomial from an argument, a file or standard input.

use std::io::Write;
use std::path::Path;

use clap::Args;

use super::failure::{Failure, parsed};
use super::flags::Shared;
use crate::files;
use crate::notation;
use crate::polynomial::{Family, Name, Polynomial};
use crate::real::Interval;
use crate::syntax::{self, Options, ParseError, Place, Reading};

#[derive(Args)]
pub struct Source {
    /// The polynomial, such as "x^3 - 2x + 1", or its coefficients, such as "[1, 0, -2, 1]"
    #[arg(value_name = "POLY", allow_hyphen_values = true)]
    pub text: Option<String>,
}

/// What was given, before it is read.
pub struct Text {
    origin: String,
    pub written: String,
    pub options: Options,
}

/// A text that has been read as a polynomial, perhaps with parameters.
pub struct Input {
    pub text: Text,
    pub reading: Reading,
}

impl Source {
    pub fn text(&self, shared: &Shared) -> Result<Text, Failure> {
        let is_option = |name: &str| name.len() > 2 && name.chars().all(char::is_alphabetic);
        match (&self.text, &shared.file) {
            (Some(text), _) if text.strip_prefix("--").is_some_and(is_option) => {
                Err(Failure::new(format!("there is no option {text}")).with_fix("see --help"))
            }
            (Some(_), Some(_)) => Err(Failure::new("give a polynomial or --file, not both")),
            (Some(text), None) => Text::new(String::new(), text.clone(), shared),
            (None, Some(path)) => Text::from_file(path, shared),
            (None, None) => Err(Failure::new("no polynomial was given").with_fix("add one in quotes, or --file PATH")),
        }
    }

    pub fn read(&self, shared: &Shared) -> Result<Input, Failure> {
        let text = self.text(shared)?;
        Input::new(text.parsed(syntax::read)?, text)
    }
}

impl Text {
    pub fn from_file(path: &Path, shared: &Shared) -> Result<Self, Failure> {
        let is_piped = path == Path::new("-");
        let origin = if is_piped { String::new() } else { path.display().to_string() };
        let text = if is_piped { files::read_text(std::io::stdin()) } else { files::read_file(path) };
        let name = if is_piped { "standard input" } else { &origin };
        let text = text.map_err(|error| Failure::io(&format!("cannot read {name}"), &error))?;
        Self::new(origin, text, shared)
    }

    fn new(origin: String, written: String, shared: &Shared) -> Result<Self, Failure> {
        let written = match shared.content {
            Some(content) => parsed(&origin, &written, |table| syntax::read_sheet(table, content))?,
            None => written,
        };
        Ok(Self { origin, written, options: shared.options()? })
    }

    pub fn parsed<T>(&self, read: impl FnOnce(&str, &Options) -> Result<T, ParseError>) -> Result<T, Failure> {
        parsed(&self.origin, &self.written, |written| read(written, &self.options))
    }

    pub fn refuse_stray_values(&self, variable: &Name, parameters: &[Name]) -> Result<(), Failure> {
        let Some(stray) = self.options.values.keys().find(|name| !parameters.contains(name)) else { return Ok(()) };
        let role = if stray == variable { "is the variable" } else { "does not occur" };
        Err(Failure::new(format!("--set names {}, which {role}", notation::name(stray))))
    }
}

impl Input {
    pub fn new(reading: Reading, text: Text) -> Result<Self, Failure> {
        text.refuse_stray_values(&reading.family.variable, &reading.family.parameters)?;
        if let Some(remark) = &reading.remark {
            // A closed standard error must not stop the answer.
            let _ = writeln!(std::io::stderr(), "note: {}", notation::to_ascii(&remark.to_string()));
        }
        Ok(Self { text, reading })
    }

    /// The part of an interval in which the variable has a meaning.
    pub fn restricted(&self, interval: Interval) -> Interval {
        if self.reading.is_rate { interval.meet(&self.reading.domain()) } else { interval }
    }

    /// Where roots are asked for, as that applies to this text.
    pub fn place(&self, place: Place) -> Place {
        match place {
            Place::Line(interval) => Place::Line(self.restricted(interval)),
            Place::Plane(region) => Place::Plane(self.reading.region(region)),
        }
    }

    /// For work that needs a value for every parameter.
    pub fn polynomial(&self) -> Result<Polynomial, Failure> {
        self.text.parsed(|_, options| self.reading.bind(&options.values))
    }

    /// With the given values put in, if any parameter is then still free.
    pub fn open_family(&self) -> Result<Option<Family>, Failure> {
        if self.reading.family.parameters.is_empty() {
            return Ok(None);
        }
        let family = self.text.parsed(|_, options| self.reading.substitute(&options.values))?;
        Ok((!family.free().is_empty()).then_some(family))
    }
}
