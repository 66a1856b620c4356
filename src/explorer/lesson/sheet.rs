//! The text of a lesson, with the places of its steps and fields. An edit leaves every other byte
//! as it is.

use std::ops::Range;

use toml::Value;

use super::fields::Fields;
use super::format::Header;
use super::literal::literal;
use super::outline::{Layout, Outline, comments, line_end, line_start, past_comma};
use crate::files::{Piece, TextFile};

#[derive(Clone)]
pub struct Sheet(pub TextFile);

/// A stretch of the text, and what takes its place.
struct Splice {
    old: Range<usize>,
    new: Vec<Piece>,
}

impl Sheet {
    pub fn has_field(&self, step: usize, key: &str) -> bool {
        self.outline().steps[step].field(key).is_some()
    }

    /// Gives a field of a step this value, or takes the field out.
    pub fn with_field(&self, step: usize, key: &str, value: Option<&Value>) -> Self {
        let outline = self.outline();
        let Some(field) = outline.steps[step].field(key) else {
            return match value {
                Some(value) => self.with_assignment(&outline, step, &self.assignment(key, value)),
                None => self.clone(),
            };
        };
        if let Some(value) = value
            && let Some(old) = &field.value
            && comments(self.text(), old.clone()).is_empty()
        {
            return self.replaced(old.clone(), &literal(value, self.0.is_legacy()));
        }
        self.without(field.parts.clone())
            .with_field(step, key, value)
    }

    /// Copies a field of a step into a comment, if the step has that field.
    pub fn with_copy_as_comment(&self, step: usize, key: &str, value: &Value) -> Self {
        let outline = self.outline();
        let step = &outline.steps[step];
        let Some(field) = step.field(key) else {
            return self.clone();
        };
        let mut comment = String::new();
        for line in self.assignment(key, value).lines() {
            comment += &format!("# {line}\n");
        }
        match outline.layout {
            Layout::Sections => {
                let start = line_start(self.text(), field.parts[0].start);
                self.inserted(start, &comment)
            }
            Layout::Array { .. } => self.inserted(step.whole.start, &format!("{comment}  ")),
        }
    }

    /// Adds a field at the top of a step. In a section it goes below the caption.
    fn with_assignment(&self, outline: &Outline, step: usize, assignment: &str) -> Self {
        let step = &outline.steps[step];
        match outline.layout {
            Layout::Array { .. } => {
                let separator = if step.fields.is_empty() { " " } else { "," };
                self.inserted(step.opening.end, &format!(" {assignment}{separator}"))
            }
            Layout::Sections => {
                let caption = step.field("caption").and_then(|field| field.value.as_ref());
                let above = caption.unwrap_or(&step.opening);
                let sheet = self.with_last_line_ended();
                sheet.inserted(
                    line_end(sheet.text(), above.end),
                    &format!("{assignment}\n"),
                )
            }
        }
    }

    /// Adds a step that then has this index.
    pub fn with_step(&self, index: usize, fields: &Fields) -> Self {
        let Outline { layout, steps } = self.outline();
        let mut assignments = Vec::new();
        for field in fields.iter() {
            if let Some(value) = &field.value {
                assignments.push(self.assignment(field.key, value));
            }
        }
        match layout {
            Layout::Sections => {
                let section = format!("[[step]]\n{}\n", assignments.join("\n"));
                if let Some(next) = steps.get(index) {
                    self.inserted(next.whole.start, &format!("{section}\n"))
                } else {
                    self.with_last_line_ended()
                        .appended(&format!("\n{section}"))
                }
            }
            Layout::Array { bracket } => {
                let table = format!("{{ {} }}", assignments.join(", "));
                if let Some(next) = steps.get(index) {
                    self.inserted(next.whole.start, &format!("{table},\n  "))
                } else if let Some(last) = steps.last() {
                    self.inserted(last.whole.end, &format!(",\n  {table}"))
                } else {
                    self.inserted(bracket + 1, &format!("\n  {table}\n"))
                }
            }
        }
    }

    /// Takes a step out. Its comments stay.
    pub fn without_step(&self, index: usize) -> Self {
        let Outline { layout, mut steps } = self.outline();
        let step = steps.swap_remove(index);
        if layout != Layout::Sections {
            return self.without(vec![step.whole]);
        }
        if comments(self.text(), step.whole.clone()).is_empty() {
            return self.replaced(step.whole, "");
        }
        let mut parts = vec![step.opening];
        for field in step.fields {
            parts.extend(field.parts);
        }
        self.without(parts)
    }

    /// Puts the steps in this order. The blank lines between them stay where they are.
    pub fn rearranged(&self, order: &[usize]) -> Self {
        let sheet = self.with_last_line_ended();
        let mut slots = Vec::new();
        for step in sheet.outline().steps {
            let start = step.whole.start;
            let length = sheet.text()[step.whole].trim_end().len();
            slots.push(start..start + length);
        }
        let splices = slots.iter().zip(order).map(|(slot, &from)| Splice {
            old: slot.clone(),
            new: vec![Piece::Kept(slots[from].clone())],
        });
        sheet.spliced(splices.collect())
    }

    /// Raises the version to `least`, if it is lower. A blank text becomes a lesson without steps.
    pub fn with_version(&self, least: i64) -> Self {
        let header = toml::from_str::<Header>(self.text()).ok();
        match header.and_then(|header| header.version) {
            Some(version) if version.get_ref().0 >= least => self.clone(),
            Some(version) => self.replaced(version.span(), &least.to_string()),
            None => self.appended(&format!(
                "# Play with: sturm --lesson FILE\nversion = {least}\n"
            )),
        }
    }

    fn text(&self) -> &str {
        &self.0.text
    }

    fn outline(&self) -> Outline {
        Outline::of(self.text())
    }

    fn assignment(&self, key: &str, value: &Value) -> String {
        format!("{key} = {}", literal(value, self.0.is_legacy()))
    }

    /// New text gets the kind of line break that the file has.
    fn new_text(&self, text: &str) -> Piece {
        if self.text().contains("\r\n") {
            Piece::New(text.replace('\n', "\r\n"))
        } else {
            Piece::New(text.to_owned())
        }
    }

    /// Puts pieces in place of stretches of the text, which must not overlap.
    fn spliced(&self, mut splices: Vec<Splice>) -> Self {
        splices.sort_by_key(|splice| splice.old.start);
        let mut pieces = Vec::new();
        let mut done = 0;
        for Splice { old, new } in splices {
            pieces.push(Piece::Kept(done..old.start.max(done)));
            pieces.extend(new);
            done = old.end.max(done);
        }
        pieces.push(Piece::Kept(done..self.text().len()));
        Self(self.0.edited(&pieces))
    }

    fn replaced(&self, old: Range<usize>, text: &str) -> Self {
        let new = vec![self.new_text(text)];
        self.spliced(vec![Splice { old, new }])
    }

    fn inserted(&self, at: usize, text: &str) -> Self {
        self.replaced(at..at, text)
    }

    fn appended(&self, text: &str) -> Self {
        self.inserted(self.text().len(), text)
    }

    /// Ends the last line, so that another can follow it.
    fn with_last_line_ended(&self) -> Self {
        if self.text().ends_with('\n') {
            self.clone()
        } else {
            self.appended("\n")
        }
    }

    fn without(&self, parts: Vec<Range<usize>>) -> Self {
        self.spliced(parts.into_iter().map(|part| self.removal(part)).collect())
    }

    /// A stretch goes with the comma after it, and with its line if that is then empty. Its
    /// comments stay.
    fn removal(&self, mut part: Range<usize>) -> Splice {
        let text = self.text();
        part.end = past_comma(text, part.end);
        let mut new = Vec::new();
        for comment in comments(text, part.clone()) {
            new.push(Piece::Kept(comment));
            new.push(self.new_text("\n"));
        }
        let lines = line_start(text, part.start)..line_end(text, part.end);
        let is_alone = text[lines.start..part.start].trim().is_empty()
            && text[part.end..lines.end].trim().is_empty();
        let old = if is_alone { lines } else { part };
        Splice { old, new }
    }
}
