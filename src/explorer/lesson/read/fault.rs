//! What is wrong with a lesson file, and where.

use std::ops::Range;

use toml::Spanned;

/// A cause, and the bytes of the file that it is about.
pub struct Fault {
    pub span: Range<usize>,
    pub cause: String,
}

pub type Checked<T> = Result<T, Fault>;

pub fn at<T, E: ToString>(place: &Spanned<T>) -> impl Fn(E) -> Fault + use<T, E> {
    let span = place.span();
    move |cause| Fault {
        span: span.clone(),
        cause: cause.to_string(),
    }
}

impl From<toml::de::Error> for Fault {
    fn from(error: toml::de::Error) -> Self {
        Self {
            span: error.span().unwrap_or(0..0),
            cause: error.message().replace(
                "string values must be quoted, expected literal string",
                "text and fractions need quotes, as in \"1/2\"",
            ),
        }
    }
}
