//! Getting the polynomial from an argument, a file or standard input.

use std::path::Path;

use clap::Args;

use super::failure::{Failure, parse_text};
use super::flags::GlobalFlags;
use crate::files;
use crate::notation;
use crate::syntax::{self, Options, ParseError, Remarks, Scope};

#[derive(Args)]
pub struct Source {
    /// The polynomial, such as "x^3 - 2x + 1", or its coefficients, such as "[1, 0, -2, 1]"
    #[arg(value_name = "POLY", allow_hyphen_values = true)]
    pub text: Option<String>,
}

/// What was given, before it is read.
pub struct SourceText {
    /// This names the file, and is empty for an argument or a pipe.
    origin: String,
    pub written: String,
    pub options: Options,
    /// This says how a spreadsheet became the text.
    sheet_note: Option<String>,
    /// This is the time from one cash flow to the next, where a spreadsheet gives it.
    pub period: Option<String>,
}

impl Source {
    pub fn text(&self, flags: &GlobalFlags) -> Result<SourceText, Failure> {
        let is_option = |name: &str| name.len() > 2 && name.chars().all(char::is_alphabetic);
        match (&self.text, &flags.file) {
            (Some(text), _) if text.strip_prefix("--").is_some_and(is_option) => {
                Err(Failure::new(format!("there is no option {text}")).with_fix("see --help"))
            }
            (Some(_), Some(_)) => Err(Failure::new("give a polynomial or --file, not both")),
            (Some(text), None) => SourceText::new(String::new(), text.clone(), flags),
            (None, Some(path)) => SourceText::from_file(path, flags),
            (None, None) => Err(Failure::new("no polynomial was given")
                .with_fix("add one in quotes, or --file PATH")),
        }
    }
}

impl SourceText {
    pub fn from_file(path: &Path, flags: &GlobalFlags) -> Result<Self, Failure> {
        if path == Path::new("-") {
            let written = files::read_text(std::io::stdin())
                .map_err(|error| Failure::io("cannot read standard input", &error))?;
            return Self::new(String::new(), written, flags);
        }
        let origin = path.display().to_string();
        let written = files::read_file(path)
            .map_err(|error| Failure::io(&format!("cannot read {origin}"), &error))?;
        Self::new(origin, written, flags)
    }

    fn new(origin: String, written: String, flags: &GlobalFlags) -> Result<Self, Failure> {
        let mut options = flags.options()?;
        let Some(content) = flags.content else {
            return Ok(Self {
                origin,
                written,
                options,
                sheet_note: None,
                period: None,
            });
        };
        let column = options.column.take();
        let sheet = parse_text(&origin, &written, |table| {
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

    /// Says all that was set aside or chosen in reading the text.
    pub fn note(&self, remarks: &Remarks) -> Option<String> {
        let parts: Vec<&str> = self
            .sheet_note
            .iter()
            .chain(&remarks.note)
            .map(String::as_str)
            .collect();
        (!parts.is_empty()).then(|| parts.join(" "))
    }

    pub fn parse_text<T>(
        &self,
        read: impl FnOnce(&str, &Options) -> Result<T, ParseError>,
    ) -> Result<T, Failure> {
        parse_text(&self.origin, &self.written, |written| {
            read(written, &self.options)
        })
    }

    /// Refuses a value for a letter that neither the text nor one of the other texts has.
    pub fn refuse_stray_values(
        &self,
        scope: &Scope,
        remarks: &Remarks,
        other_texts: &[String],
    ) -> Result<(), Failure> {
        for name in self.options.values.keys() {
            let is_used = scope.parameters.contains(name)
                || remarks.given.contains_key(name)
                || other_texts.iter().any(|text| syntax::mentions(text, name));
            let objection = if scope.variable.as_ref() == Some(name) {
                "is the variable"
            } else if !is_used {
                "does not occur"
            } else {
                continue;
            };
            let name = notation::name(name);
            return Err(Failure::new(format!(
                "--set names {name}, which {objection}"
            )));
        }
        Ok(())
    }
}
