//! Bad input, explained on standard error.

use unicode_width::UnicodeWidthStr;

use crate::notation::printable;
use crate::report;
use crate::report::document::Charset;
use crate::syntax::ParseError;

/// How many characters of a long line are shown on each side of the fault.
const CONTEXT: usize = 36;

/// A cause, with the place and a fix where there are any.
pub struct Failure {
    cause: String,
    place: Option<Box<Excerpt>>,
    fix: Option<String>,
}

/// A line of the input, in three parts around the fault.
struct Excerpt {
    label: String,
    before: String,
    fault: String,
    after: String,
}

impl From<report::Error> for Failure {
    fn from(error: report::Error) -> Self {
        Self {
            cause: error.to_string(),
            place: None,
            fix: error.fix(),
        }
    }
}

/// Parses the text of a flag or of the polynomial. `origin` says which.
pub fn parsed<T>(
    origin: &str,
    text: &str,
    parse: impl FnOnce(&str) -> Result<T, ParseError>,
) -> Result<T, Failure> {
    parse(text).map_err(|error| {
        let place = (!text.trim().is_empty()).then(|| Box::new(Excerpt::new(origin, text, &error)));
        Failure {
            cause: error.to_string(),
            fix: error.fix(),
            place,
        }
    })
}

impl Excerpt {
    fn new(origin: &str, text: &str, error: &ParseError) -> Self {
        let ends_line = |c: char| c == '\n' || c == '\r';
        let (head, tail) = text.split_at(error.span().start);
        let (before, line) = (
            head.rsplit(ends_line).next().unwrap_or(""),
            tail.split(ends_line).next().unwrap_or(""),
        );
        let (fault, after) = line.split_at(error.span().len().min(line.len()));
        let opening = |text: &str| match text.char_indices().nth(CONTEXT) {
            Some((cut, _)) => format!("{}…", &text[..cut]),
            None => text.to_owned(),
        };
        let before = match before.char_indices().nth_back(CONTEXT) {
            Some((cut, _)) => format!("…{}", &before[cut..]),
            None => before.to_owned(),
        };
        let number = 1 + head.matches(ends_line).count() - head.matches("\r\n").count();
        let label = match (origin, text.trim_end().contains(ends_line)) {
            (_, false) => origin.to_owned(),
            ("", true) => format!("line {number}"),
            (_, true) => format!("{origin}, line {number}"),
        };
        Self {
            label,
            before,
            fault: opening(fault),
            after: opening(after),
        }
    }
}

impl Failure {
    pub fn new(cause: impl Into<String>) -> Self {
        Self {
            cause: cause.into(),
            place: None,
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
        if let Some(Excerpt {
            label,
            before,
            fault,
            after,
        }) = self.place.as_deref()
        {
            let lead = show(&if label.is_empty() {
                before.clone()
            } else {
                format!("{label}: {before}")
            });
            let (indent, carets) = (
                " ".repeat(lead.width()),
                "^".repeat(show(fault).width().max(1)),
            );
            message += &format!(
                "  {lead}{}{}\n  {indent}{carets}\n",
                show(fault),
                show(after)
            );
        }
        message
            + &self
                .fix
                .as_deref()
                .map(|fix| format!("fix: {}\n", show(fix)))
                .unwrap_or_default()
    }
}
