//! Bad input, explained on standard error.

use super::excerpt::Excerpt;
use crate::notation::printable;
use crate::report;
use crate::report::document::Charset;
use crate::syntax::ParseError;

/// A cause, with the place and a fix where there are any.
pub struct Failure {
    cause: String,
    excerpt: Option<Box<Excerpt>>,
    fix: Option<String>,
}

impl From<report::Error> for Failure {
    fn from(error: report::Error) -> Self {
        Self {
            cause: error.to_string(),
            excerpt: None,
            fix: error.fix(),
        }
    }
}

/// Parses a text, and points at the fault if that fails. The `origin` names the flag or the file
/// that the text came from, and is empty for an argument or a pipe.
pub fn parse_text<T>(
    origin: &str,
    text: &str,
    parse: impl FnOnce(&str) -> Result<T, ParseError>,
) -> Result<T, Failure> {
    parse(text).map_err(|error| Failure {
        cause: error.to_string(),
        excerpt: Excerpt::new(origin, text, error.span()).map(Box::new),
        fix: error.fix(),
    })
}

impl Failure {
    pub fn new(cause: impl Into<String>) -> Self {
        Self {
            cause: cause.into(),
            excerpt: None,
            fix: None,
        }
    }

    pub fn io(what: &str, error: &std::io::Error) -> Self {
        Self::new(format!("{what}: {error}"))
    }

    pub fn with_fix(self, fix: impl Into<String>) -> Self {
        Self {
            fix: Some(fix.into()),
            ..self
        }
    }

    pub fn render(&self, charset: Charset) -> String {
        let show = |text: &str| charset.spell(&printable(text));
        let mut message = format!("error: {}\n", show(&self.cause));
        if let Some(excerpt) = &self.excerpt {
            message += &excerpt.render(show);
        }
        if let Some(fix) = &self.fix {
            message += &format!("fix: {}\n", show(fix));
        }
        message
    }
}
