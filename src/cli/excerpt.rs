//! The line of the input that holds a fault, with carets under the fault.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

/// This many characters of a long line are shown on each side of the fault.
const CONTEXT: usize = 36;

const LINE_ENDS: [char; 2] = ['\n', '\r'];

pub struct Excerpt {
    label: String,
    before: String,
    fault: String,
    after: String,
}

impl Excerpt {
    /// Returns `None` for a blank text, which has nothing to point at.
    pub fn new(origin: &str, text: &str, span: Range<usize>) -> Option<Self> {
        if text.trim().is_empty() {
            return None;
        }
        let (head, tail) = text.split_at(span.start);
        let before = head.rsplit(LINE_ENDS).next().unwrap_or("");
        let rest_of_line = tail.split(LINE_ENDS).next().unwrap_or("");
        let (fault, after) = rest_of_line.split_at(span.len().min(rest_of_line.len()));

        let line_number = 1 + head.matches(LINE_ENDS).count() - head.matches("\r\n").count();
        let label = if !text.trim_end().contains(LINE_ENDS) {
            origin.to_owned()
        } else if origin.is_empty() {
            format!("line {line_number}")
        } else {
            format!("{origin}, line {line_number}")
        };
        Some(Self {
            label,
            before: keep_end(before),
            fault: keep_start(fault),
            after: keep_start(after),
        })
    }

    /// Writes the two lines. `show` makes a piece of the input fit for the terminal.
    pub fn render(&self, show: impl Fn(&str) -> String) -> String {
        let lead = if self.label.is_empty() {
            show(&self.before)
        } else {
            show(&format!("{}: {}", self.label, self.before))
        };
        let fault = show(&self.fault);
        let after = show(&self.after);
        let indent = " ".repeat(lead.width());
        let carets = "^".repeat(fault.width().max(1));
        format!("  {lead}{fault}{after}\n  {indent}{carets}\n")
    }
}

fn keep_start(text: &str) -> String {
    match text.char_indices().nth(CONTEXT) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.to_owned(),
    }
}

fn keep_end(text: &str) -> String {
    match text.char_indices().nth_back(CONTEXT) {
        Some((cut, _)) => format!("…{}", &text[cut..]),
        None => text.to_owned(),
    }
}
