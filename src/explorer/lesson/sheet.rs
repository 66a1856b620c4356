//! The text of a lesson, with the places of its steps and fields. An edit leaves every other byte as it is.

use std::ops::Range;

use toml::de::{DeTable, DeValue};
use toml::{Spanned, Value};
use toml_parser::lexer::TokenKind;

use super::fields::Fields;
use super::format::Header;
use super::literal::literal;
use super::outline::{Entry, Outline, Place, entry, line_end, line_start};
use crate::files::{Piece, TextFile};

#[derive(Clone)]
pub struct Sheet(pub TextFile);

impl Sheet {
    fn text(&self) -> &str {
        &self.0.text
    }

    /// The text is known to be TOML.
    fn outline(&self) -> Outline {
        let (text, document) = (self.text(), DeTable::parse(self.text()).ok());
        let steps = document
            .as_ref()
            .and_then(|document| document.get_ref().get("step"));
        let array = steps
            .map(Spanned::span)
            .filter(|span| !text[span.clone()].starts_with("[["));
        let place = |step: &Spanned<DeValue>| {
            let (span, table) = (step.span(), step.get_ref().as_table());
            let entries = table
                .into_iter()
                .flatten()
                .map(|(key, value)| entry(text, key, value))
                .collect();
            if array.is_some() {
                return Place {
                    opening: span.start..span.start + 1,
                    whole: span,
                    entries,
                };
            }
            let opening = span.start
                ..text[span.start..]
                    .find("]]")
                    .map_or(span.end, |end| span.start + end + 2);
            Place {
                whole: line_start(text, span.start)..text.len(),
                opening,
                entries,
            }
        };
        let mut steps: Vec<Place> = steps
            .and_then(|steps| steps.get_ref().as_array())
            .into_iter()
            .flatten()
            .map(place)
            .collect();
        let comments = self.comments(0..text.len());
        for index in (0..steps.len()).filter(|_| array.is_none()) {
            let mut start = steps[index].whole.start;
            while let Some(above) = start.checked_sub(1).map(|end| line_start(text, end))
                && comments.iter().any(|comment| {
                    (above..start).contains(&comment.start)
                        && text[above..comment.start].trim().is_empty()
                })
            {
                start = above;
            }
            steps[index].whole.start = start;
            steps[..index]
                .last_mut()
                .into_iter()
                .for_each(|before| before.whole.end = start);
        }
        Outline { array, steps }
    }

    fn comments(&self, within: Range<usize>) -> Vec<Range<usize>> {
        let tokens = toml_parser::Source::new(self.text())
            .lex()
            .filter(|token| token.kind() == TokenKind::Comment);
        tokens
            .map(|token| token.span().start()..token.span().end())
            .filter(|comment| within.contains(&comment.start))
            .collect()
    }

    fn new_text(&self, text: &str) -> Piece {
        Piece::New(if self.text().contains("\r\n") {
            text.replace('\n', "\r\n")
        } else {
            text.to_owned()
        })
    }

    /// Puts pieces in place of stretches of the text, which must not overlap.
    fn spliced(&self, mut changes: Vec<(Range<usize>, Vec<Piece>)>) -> Self {
        changes.sort_by_key(|(range, _)| range.start);
        let (mut pieces, mut done) = (Vec::new(), 0);
        for (range, new) in changes {
            pieces.push(Piece::Kept(done..range.start.max(done)));
            pieces.extend(new);
            done = range.end.max(done);
        }
        pieces.push(Piece::Kept(done..self.text().len()));
        Self(self.0.edited(&pieces))
    }

    fn inserted(&self, at: usize, text: &str) -> Self {
        self.spliced(vec![(at..at, vec![self.new_text(text)])])
    }

    /// Takes stretches out, each with a comma after it and with its line if that is then empty. Their comments stay.
    fn without(&self, parts: Vec<Range<usize>>) -> Self {
        let text = self.text();
        let change = |part: Range<usize>| {
            let tokens = toml_parser::Source::new(&text[part.end..]).lex();
            let is_trivial = |kind| {
                matches!(
                    kind,
                    TokenKind::Whitespace | TokenKind::Newline | TokenKind::Comment
                )
            };
            let comma = tokens
                .into_iter()
                .find(|token| !is_trivial(token.kind()))
                .filter(|token| token.kind() == TokenKind::Comma);
            let part = part.start..part.end + comma.map_or(0, |comma| comma.span().end());
            let lines = line_start(text, part.start)..line_end(text, part.end);
            let is_alone = text[lines.start..part.start].trim().is_empty()
                && text[part.end..lines.end].trim().is_empty();
            let kept = self
                .comments(part.clone())
                .into_iter()
                .flat_map(|comment| [Piece::Kept(comment), self.new_text("\n")]);
            (if is_alone { lines } else { part }, kept.collect())
        };
        self.spliced(parts.into_iter().map(change).collect())
    }

    fn assignment(&self, key: &str, value: &Value) -> String {
        format!("{key} = {}", literal(value, self.0.is_legacy()))
    }

    /// So that a section can follow.
    fn with_last_line_ended(&self) -> Self {
        if self.text().ends_with('\n') {
            self.clone()
        } else {
            self.inserted(self.text().len(), "\n")
        }
    }

    pub fn has_field(&self, step: usize, key: &str) -> bool {
        self.outline().steps[step]
            .entries
            .iter()
            .any(|entry| entry.key == key)
    }

    /// Gives a field of a step this value, or takes the field out.
    pub fn with_field(&self, step: usize, key: &'static str, value: Option<&Value>) -> Self {
        let Outline { array, mut steps } = self.outline();
        let Place {
            opening,
            mut entries,
            ..
        } = steps.swap_remove(step);
        match (
            entries
                .iter()
                .position(|entry| entry.key == key)
                .map(|index| entries.swap_remove(index)),
            value,
        ) {
            (
                Some(Entry {
                    value: Some(old), ..
                }),
                Some(value),
            ) if self.comments(old.clone()).is_empty() => self.spliced(vec![(
                old,
                vec![Piece::New(literal(value, self.0.is_legacy()))],
            )]),
            (Some(Entry { parts, .. }), _) => self.without(parts).with_field(step, key, value),
            (None, None) => self.clone(),
            (None, Some(value)) if array.is_some() => {
                let comma = if entries.is_empty() { " " } else { "," };
                self.inserted(
                    opening.end,
                    &format!(" {}{comma}", self.assignment(key, value)),
                )
            }
            (None, Some(value)) => {
                let caption = entries
                    .iter()
                    .find(|entry| entry.key == "caption")
                    .and_then(|entry| entry.value.clone());
                let sheet = self.with_last_line_ended();
                let place = line_end(sheet.text(), caption.unwrap_or(opening).end);
                sheet.inserted(place, &(self.assignment(key, value) + "\n"))
            }
        }
    }

    /// With a new step that then has this index.
    pub fn with_step(&self, index: usize, fields: &Fields) -> Self {
        let Outline { array, steps } = self.outline();
        let mut assignments = Vec::new();
        for field in fields.iter() {
            if let Some(value) = &field.value {
                assignments.push(self.assignment(field.key, value));
            }
        }
        let Some(array) = array else {
            let section = format!("[[step]]\n{}\n", assignments.join("\n"));
            let sheet = self.with_last_line_ended();
            return match steps.get(index) {
                Some(next) => self.inserted(next.whole.start, &format!("{section}\n")),
                None => sheet.inserted(sheet.text().len(), &format!("\n{section}")),
            };
        };
        let table = format!("{{ {} }}", assignments.join(", "));
        match (steps.get(index), steps.last()) {
            (Some(next), _) => self.inserted(next.whole.start, &format!("{table},\n  ")),
            (None, Some(last)) => self.inserted(last.whole.end, &format!(",\n  {table}")),
            (None, None) => self.inserted(array.start + 1, &format!("\n  {table}\n")),
        }
    }

    pub fn without_step(&self, index: usize) -> Self {
        let Outline { array, mut steps } = self.outline();
        let Place {
            opening,
            whole,
            entries,
        } = steps.swap_remove(index);
        if array.is_some() {
            return self.without(vec![whole]);
        }
        let is_bare = self.comments(whole.clone()).is_empty();
        let parts = entries
            .into_iter()
            .flat_map(|entry| entry.parts)
            .chain([opening])
            .collect();
        if is_bare {
            self.spliced(vec![(whole, Vec::new())])
        } else {
            self.without(parts)
        }
    }

    /// With the steps in this order. The blank lines between them stay where they are.
    pub fn rearranged(&self, order: &[usize]) -> Self {
        let sheet = self.with_last_line_ended();
        let trimmed = |place: Place| {
            place.whole.start..place.whole.start + sheet.text()[place.whole].trim_end().len()
        };
        let slots: Vec<Range<usize>> = sheet.outline().steps.into_iter().map(trimmed).collect();
        sheet.spliced(
            slots
                .iter()
                .zip(order)
                .map(|(slot, &from)| (slot.clone(), vec![Piece::Kept(slots[from].clone())]))
                .collect(),
        )
    }

    /// With the version raised to `least`, if it is lower. A blank text becomes a lesson without steps.
    pub fn with_version(&self, least: i64) -> Self {
        match toml::from_str::<Header>(self.text())
            .ok()
            .and_then(|header| header.version)
        {
            Some(version) if version.get_ref().0 >= least => self.clone(),
            Some(version) => {
                self.spliced(vec![(version.span(), vec![Piece::New(least.to_string())])])
            }
            None => self.inserted(
                self.text().len(),
                &format!("# Play with: sturm --lesson FILE\nversion = {least}\n"),
            ),
        }
    }
}
