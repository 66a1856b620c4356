//! A text that has been read as a polynomial, and the parts of a question that come from it.

use super::failure::Failure;
use super::flags::{GlobalFlags, PlaceFlag};
use super::source::{Source, SourceText};
use crate::polynomial::{Polynomial, Unreduced};
use crate::report::answer::roots::RootsQuestion;
use crate::report::answer::{Report, RootKind, Subject, meaningful_place};
use crate::report::clearing::Clearing;
use crate::syntax::{self, Place, Reading, Scope, Wanted};

/// A text that has been read as a polynomial, perhaps with parameters.
pub struct Input {
    pub text: SourceText,
    pub reading: Reading,
}

impl Input {
    /// Reads the polynomial of a subcommand. `other_texts` are the texts of its flags that may use
    /// the value of a letter too.
    pub fn read(
        source: &Source,
        flags: &GlobalFlags,
        wanted: Wanted,
        other_texts: &[String],
    ) -> Result<Self, Failure> {
        let text = source.text(flags)?;
        let reading =
            text.parse_text(|written, options| syntax::read_polynomial(written, options, wanted))?;
        let scope = reading.scope(&text.options.values);
        text.refuse_stray_values(&scope, &reading.remarks, other_texts)?;
        Ok(Self { text, reading })
    }

    pub fn scope(&self) -> Scope {
        self.reading.scope(&self.text.options.values)
    }

    pub fn root_kind(&self) -> RootKind {
        RootKind::of(&self.reading)
    }

    /// Reads `--in`, and keeps the part of it in which the variable has a meaning.
    pub fn place(&self, within: &PlaceFlag) -> Result<Place, Failure> {
        let place = within.place(&self.scope())?;
        Ok(meaningful_place(&self.reading, place)?)
    }

    /// Puts in the given values, and fails if a parameter has none.
    pub fn polynomial(&self) -> Result<Polynomial, Failure> {
        self.unreduced().map(Unreduced::reduced)
    }

    /// Does what [`polynomial`](Self::polynomial) does, short of finding the content.
    pub fn unreduced(&self) -> Result<Unreduced, Failure> {
        self.text
            .parse_text(|_, options| self.reading.bind_unreduced(&options.values))
    }

    /// Puts in the given values, and leaves any other parameters free.
    pub fn subject(&self) -> Result<Subject, Failure> {
        self.text
            .parse_text(|_, options| Subject::new(&self.reading, &options.values))
    }

    /// Asks for the real roots in a place, to the default number of digits.
    pub fn roots_question(&self, place: Place) -> Result<RootsQuestion, Failure> {
        let mut question = RootsQuestion::new(self.unreduced()?, self.root_kind(), place);
        question.period.clone_from(&self.text.period);
        Ok(question)
    }

    /// Adds to an answer what must be said about how this input was read. The input is used up,
    /// so that a long answer can be written in its memory.
    pub fn report<A>(self, answer: A) -> Report<A> {
        Report {
            answer,
            clearing: Clearing::of(&self.reading, &self.text.options.values),
            note: self.text.note(&self.reading.remarks),
        }
    }
}
