//! What is wrong with a lesson file, and where.

use std::ops::Range;

use toml::Spanned;

use crate::explorer::lesson::steps::Faulty;

/// A cause, and the bytes of the file that it is about.
pub struct Fault {
    span: Range<usize>,
    cause: String,
}

pub type Checked<T> = Result<T, Fault>;

impl Fault {
    pub fn new(span: Range<usize>, cause: impl ToString) -> Self {
        Self {
            span,
            cause: cause.to_string(),
        }
    }

    pub fn at<T>(place: &Spanned<T>, cause: impl ToString) -> Self {
        Self::new(place.span(), cause)
    }

    pub fn with_line_in(self, text: &str) -> Faulty {
        let before = text.bytes().take(self.span.start);
        Faulty {
            line: 1 + before.filter(|&byte| byte == b'\n').count(),
            cause: self.cause,
        }
    }
}

impl From<toml::de::Error> for Fault {
    fn from(error: toml::de::Error) -> Self {
        let cause = error.message().replace(
            "string values must be quoted, expected literal string",
            "text and fractions need quotes, as in \"1/2\"",
        );
        Self::new(error.span().unwrap_or(0..0), cause)
    }
}
