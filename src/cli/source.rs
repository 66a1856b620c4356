//! Getting the polynomial from an argument, a file or standard input.

use std::io::Write;
use std::path::Path;

use clap::Args;

use super::failure::{Failure, parsed};
use super::flags::Shared;
use crate::files;
use crate::notation;
use crate::polynomial::{Family, Polynomial};
use crate::syntax::{self, Options, ParseError, Reading};

#[derive(Args)]
pub struct Source {
    /// The polynomial, such as "x^3 - 2x + 1", or its coefficients, such as "[1, 0, -2, 1]"
    #[arg(value_name = "POLY", allow_hyphen_values = true)]
    pub text: Option<String>,
}

/// A text that has been read as a polynomial, perhaps with parameters.
pub struct Input {
    origin: String,
    pub text: String,
    pub options: Options,
    pub reading: Reading,
}

impl Source {
    pub fn read(&self, shared: &Shared) -> Result<Input, Failure> {
        match (&self.text, &shared.file) {
            (Some(text), _)
                if text
                    .strip_prefix("--")
                    .is_some_and(|name| name.len() > 2 && name.chars().all(char::is_alphabetic)) =>
            {
                Err(Failure::new(format!("there is no option {text}")).with_fix("see --help"))
            }
            (Some(_), Some(_)) => Err(Failure::new("give a polynomial or --file, not both")),
            (Some(text), None) => Input::new(String::new(), text.clone(), shared),
            (None, Some(path)) => Input::from_file(path, shared),
            (None, None) => Err(Failure::new("no polynomial was given").with_fix("add one in quotes, or --file PATH")),
        }
    }

    pub fn polynomial(&self, shared: &Shared) -> Result<Polynomial, Failure> {
        self.read(shared)?.polynomial()
    }
}

impl Input {
    pub fn from_file(path: &Path, shared: &Shared) -> Result<Self, Failure> {
        let is_piped = path == Path::new("-");
        let origin = if is_piped { String::new() } else { path.display().to_string() };
        let text = if is_piped { files::read_text(std::io::stdin()) } else { files::read_file(path) };
        let name = if is_piped { "standard input" } else { &origin };
        let text = text.map_err(|error| Failure::io(&format!("cannot read {name}"), &error))?;
        Self::new(origin, text, shared)
    }

    fn new(origin: String, text: String, shared: &Shared) -> Result<Self, Failure> {
        let options = shared.options()?;
        let reading = parsed(&origin, &text, |text| syntax::read(text, &options))?;
        if let Some(stray) = options.values.keys().find(|name| !reading.family.parameters.contains(name)) {
            let role = if *stray == reading.family.variable { "is the variable" } else { "does not occur" };
            return Err(Failure::new(format!("--set names {}, which {role}", notation::name(stray))));
        }
        if let Some(remark) = &reading.remark {
            // A closed standard error must not stop the answer.
            let _ = writeln!(std::io::stderr(), "note: {}", notation::to_ascii(&remark.to_string()));
        }
        Ok(Self { origin, text, options, reading })
    }

    fn located<T>(&self, result: Result<T, ParseError>) -> Result<T, Failure> {
        parsed(&self.origin, &self.text, |_| result)
    }

    /// For work that needs a value for every parameter.
    pub fn polynomial(&self) -> Result<Polynomial, Failure> {
        self.located(self.reading.bind(&self.options.values))
    }

    /// With the given values put in, if any parameter is then still free.
    pub fn open_family(&self) -> Result<Option<Family>, Failure> {
        if self.reading.family.parameters.is_empty() {
            return Ok(None);
        }
        let family = self.located(self.reading.substitute(&self.options.values))?;
        Ok((!family.free().is_empty()).then_some(family))
    }
}
