//! Telling what was typed into another system from what it answered.

use super::lines::lines as lines_of;
use super::prompts::{self, Prompt};
use crate::syntax::error::{Cause, ParseError};
use crate::syntax::span::Span;

/// One input and its output.
pub struct Exchange {
    pub input: Span,
    pub output: Span,
    pub subject: Subject,
}

/// Which half holds the polynomial.
pub enum Subject {
    /// The output is only numbers, such as the roots.
    Input,
    /// The input only names it.
    Output,
    /// They have to agree.
    Both,
}

/// Whether the system would have waited for another line after this text.
fn is_unfinished(input: &str) -> bool {
    input
        .trim_end()
        .ends_with(['+', '-', '*', '/', '^', '=', ',', '.', '\\'])
        || input.matches(['(', '[', '{']).count() > input.matches([')', ']', '}']).count()
}

fn is_name(question: &str) -> bool {
    question.starts_with(char::is_alphabetic)
        && question
            .trim_end_matches(';')
            .chars()
            .all(|c| c.is_alphanumeric() || c == '_')
}

/// Whether the text starts with an input that does more than name something.
pub fn starts_with_formula(text: &str) -> bool {
    let line = lines_of(text).next().map_or("", |line| line.text.trim());
    match prompts::prompt(line) {
        Some((Prompt::Input, length)) => !is_name(line[length..].trim()),
        _ => false,
    }
}

/// Whether a line is more than a fence, a comment, or a prompt at which nothing was typed.
fn has_content(line: &str) -> bool {
    if line.starts_with("```") {
        return false;
    }
    match prompts::prompt(line) {
        Some((_, end)) => end < line.len() || !line.starts_with(['>', '?']),
        None => !line.starts_with(['#', '%']),
    }
}

pub fn exchange(text: &str) -> Result<Option<Exchange>, ParseError> {
    let prompt = |line: &str| prompts::prompt(line.trim_start());
    let mut lines = lines_of(text).filter(|line| has_content(line.text.trim()));
    let Some(first) = lines.next() else {
        return Ok(None);
    };
    let opening = prompt(first.text);
    let is_asked = matches!(opening, Some((Prompt::Input, _)));
    let mut answer = None;
    let mut is_prompted = false;
    for (index, line) in lines.enumerate() {
        match prompt(line.text) {
            Some((Prompt::Input | Prompt::Output, _)) if answer.is_some() => {
                return Err(Cause::SecondPolynomial.at(line.span()));
            }
            Some((Prompt::Input, _)) => return Err(Cause::SecondPolynomial.at(line.span())),
            Some((Prompt::Output, _)) => {
                answer = Some(line);
                is_prompted = true;
            }
            None if is_asked && index == 0 && !is_unfinished(first.text) => {
                let continues = line.text.starts_with([' ', '\t', '+', '*', '/', '='])
                    || line.text.starts_with("- ");
                if !continues {
                    answer = Some(line);
                }
            }
            _ => {}
        }
    }
    let Some(answer) = answer else {
        return Ok(None);
    };
    let said = |start: usize, end: usize| {
        let part = text[start..end].trim();
        part[prompt(part).map_or(0, |(_, length)| length)..].trim()
    };
    let question = said(first.start, answer.start);
    let reply = said(answer.start, text.len());
    // A display with a common factor or in blocks is rounded, so the input is the better of the
    // two.
    let is_display = reply.contains("Column")
        || lines_of(reply).any(|line| line.text.trim_end().ends_with(" *"));
    let has_letters = || reply.contains(|c: char| c.is_alphabetic() && !"eEiI".contains(c));
    let subject = if matches!(opening, Some((Prompt::Output, _))) {
        Subject::Both
    } else if is_name(question) {
        Subject::Output
    } else if is_display || is_prompted && !has_letters() {
        Subject::Input
    } else {
        Subject::Both
    };
    Ok(Some(Exchange {
        input: Span::new(0, answer.start),
        output: Span::new(answer.start, text.len()),
        subject,
    }))
}
