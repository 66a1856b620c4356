//! A lesson as a page: each step's screen, under its caption.

mod html;
mod markdown;
mod screens;

pub use html::html;
pub use markdown::markdown;

use crate::explorer::lesson::Lesson;
use crate::notation::printable;

fn one_line(text: &str) -> String {
    printable(&text.split_whitespace().collect::<Vec<_>>().join(" "))
}

fn title(lesson: &Lesson, name: &str) -> String {
    one_line(lesson.title.as_deref().unwrap_or(name))
}

#[cfg(test)]
mod tests;
