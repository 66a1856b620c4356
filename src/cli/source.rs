//! Getting the polynomial from an argument, a file or standard input.

use std::path::Path;

use clap::Args;

use super::failure::{Failure, parsed};
use super::flags::{Shared, Where};
use crate::files;
use crate::notation;
use crate::polynomial::Polynomial;
use crate::report::answer::roots::RootsQuestion;
use crate::report::answer::{Report, RootKind, Subject, meaningful_place};
use crate::report::clearing::Clearing;
use crate::syntax::{self, Options, ParseError, Place, Reading, Remarks, Scope, Wanted};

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
    /// How a spreadsheet became the text.
    sheet_note: Option<String>,
    /// The time from one cash flow to the next, where a spreadsheet gives it.
    pub period: Option<String>,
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
            (None, None) => Err(Failure::new("no polynomial was given")
                .with_fix("add one in quotes, or --file PATH")),
        }
    }

    /// `flags` are the texts of the other flags that may use a letter's value.
    pub fn read(
        &self,
        shared: &Shared,
        wanted: Wanted,
        flags: &[String],
    ) -> Result<Input, Failure> {
        let text = self.text(shared)?;
        let reading =
            text.parsed(|written, options| syntax::read_polynomial(written, options, wanted))?;
        Input::new(reading, text, flags)
    }
}

impl Text {
    pub fn from_file(path: &Path, shared: &Shared) -> Result<Self, Failure> {
        let is_piped = path == Path::new("-");
        let origin = if is_piped {
            String::new()
        } else {
            path.display().to_string()
        };
        let text = if is_piped {
            files::read_text(std::io::stdin())
        } else {
            files::read_file(path)
        };
        let name = if is_piped { "standard input" } else { &origin };
        let text = text.map_err(|error| Failure::io(&format!("cannot read {name}"), &error))?;
        Self::new(origin, text, shared)
    }

    fn new(origin: String, written: String, shared: &Shared) -> Result<Self, Failure> {
        let mut options = shared.options()?;
        let Some(content) = shared.content else {
            return Ok(Self {
                origin,
                written,
                options,
                sheet_note: None,
                period: None,
            });
        };
        let column = options.column.take();
        let sheet = parsed(&origin, &written, |table| {
            syntax::read_sheet(table, content, column.as_deref())
        })?;
        Ok(Self {
            origin,
            written: sheet.formula,
            options,
            sheet_note: sheet.note,
            period: sheet.period,
        })
    }

    /// All that was set aside or chosen in reading it.
    pub fn note(&self, remarks: &Remarks) -> Option<String> {
        let parts: Vec<&str> = self
            .sheet_note
            .iter()
            .chain(&remarks.note)
            .map(String::as_str)
            .collect();
        (!parts.is_empty()).then(|| parts.join(" "))
    }

    pub fn parsed<T>(
        &self,
        read: impl FnOnce(&str, &Options) -> Result<T, ParseError>,
    ) -> Result<T, Failure> {
        parsed(&self.origin, &self.written, |written| {
            read(written, &self.options)
        })
    }

    /// Refuses a value for a letter that neither the text nor one of these flags has.
    pub fn refuse_stray_values(
        &self,
        scope: &Scope,
        remarks: &Remarks,
        flags: &[String],
    ) -> Result<(), Failure> {
        for name in self.options.values.keys() {
            let is_variable = scope.variable.as_ref() == Some(name);
            let is_used = scope.parameters.contains(name)
                || remarks.given.contains_key(name)
                || flags.iter().any(|flag| syntax::mentions(flag, name));
            if is_variable || !is_used {
                let role = if is_variable {
                    "is the variable"
                } else {
                    "does not occur"
                };
                return Err(Failure::new(format!(
                    "--set names {}, which {role}",
                    notation::name(name)
                )));
            }
        }
        Ok(())
    }
}

impl Input {
    pub fn new(reading: Reading, text: Text, flags: &[String]) -> Result<Self, Failure> {
        text.refuse_stray_values(
            &reading.scope(&text.options.values),
            &reading.remarks,
            flags,
        )?;
        Ok(Self { text, reading })
    }

    pub fn scope(&self) -> Scope {
        self.reading.scope(&self.text.options.values)
    }

    pub fn root_kind(&self) -> RootKind {
        RootKind::of(&self.reading)
    }

    /// Reads `--in`, and keeps the part of it in which the variable has a meaning.
    pub fn place(&self, within: &Where) -> Result<Place, Failure> {
        let place = within.place(&self.scope())?;
        Ok(meaningful_place(&self.reading, place)?)
    }

    /// Puts in the given values, and fails if a parameter has none.
    pub fn polynomial(&self) -> Result<Polynomial, Failure> {
        self.text
            .parsed(|_, options| self.reading.bind(&options.values))
    }

    /// Puts in the given values, and leaves any other parameters free.
    pub fn subject(&self) -> Result<Subject, Failure> {
        self.text
            .parsed(|_, options| Subject::new(&self.reading, &options.values))
    }

    /// Asks for the real roots in a place, to the default number of digits.
    pub fn roots_question(&self, place: Place) -> Result<RootsQuestion, Failure> {
        let mut question = RootsQuestion::new(self.polynomial()?, self.root_kind(), place);
        question.period.clone_from(&self.text.period);
        Ok(question)
    }

    /// Adds to an answer what must be said about how this input was read.
    pub fn report<A>(&self, answer: A) -> Report<A> {
        Report {
            answer,
            clearing: Clearing::of(&self.reading, &self.text.options.values),
            note: self.text.note(&self.reading.remarks),
        }
    }
}
