//! A line of text being typed. It keeps exactly what was pasted; only its display is made safe.

use std::ops::Range;

use ratatui::layout::{Position, Rect};
use ratatui::style::Modifier;
use tui_input::{Input, InputRequest};

use super::event::{Event, Key};
use crate::explorer::screen::canvas::{Canvas, Piece};
use crate::explorer::screen::theme::STRONG;

/// This many columns stay in sight to the right of the caret.
const LOOKAHEAD: usize = 8;

#[derive(Clone, Default)]
pub struct Editor(Input);

impl Editor {
    pub fn new(text: &str) -> Self {
        Self(Input::new(text.to_owned()))
    }

    pub fn text(&self) -> &str {
        self.0.value()
    }

    /// The caret as a byte offset.
    pub fn caret(&self) -> usize {
        self.text()
            .char_indices()
            .nth(self.0.cursor())
            .map_or(self.text().len(), |(offset, _)| offset)
    }

    /// Returns whether the text changed.
    pub fn handle(&mut self, event: &Event) -> bool {
        let request = match event {
            Event::Paste(pasted) => {
                self.paste(pasted);
                return true;
            }
            Event::Edit(request) => *request,
            Event::Key(Key::Char(c)) => InputRequest::InsertChar(*c),
            Event::Key(Key::Backspace) => InputRequest::DeletePrevChar,
            Event::Key(Key::Delete) => InputRequest::DeleteNextChar,
            Event::Key(Key::Left) => InputRequest::GoToPrevChar,
            Event::Key(Key::Right) => InputRequest::GoToNextChar,
            Event::Key(Key::Home) => InputRequest::GoToStart,
            Event::Key(Key::End) => InputRequest::GoToEnd,
            _ => return false,
        };
        self.0.handle(request).is_some_and(|change| change.value)
    }

    fn paste(&mut self, pasted: &str) {
        // Terminals send the line ends of a paste as carriage returns.
        let pasted = pasted.replace("\r\n", "\n").replace('\r', "\n");
        let (before, after) = self.text().split_at(self.caret());
        let inserted = if after.is_empty() {
            pasted.trim_end()
        } else {
            &pasted
        };
        let cursor = self.0.cursor() + inserted.chars().count();
        self.0 = Input::new([before, inserted, after].concat()).with_cursor(cursor);
    }

    /// Shows the part of the text around the caret, with the bytes of a `fault` marked in place.
    pub fn draw(&self, canvas: &mut Canvas, area: Rect, fault: Option<Range<usize>>) {
        let text = self.text();
        let room = usize::from(area.width);
        // Characters without width could be endless, so only so many are looked at.
        let most_characters = 4 * room;

        let mut start = self.caret();
        let mut before_caret = 0;
        for (offset, c) in text[..start].char_indices().rev().take(most_characters) {
            let width = canvas.width(&glyph(canvas, c));
            if before_caret + width + LOOKAHEAD > room.max(LOOKAHEAD + 1) {
                break;
            }
            start = offset;
            before_caret += width;
        }

        let lead = if start > 0 { "…" } else { "" };
        before_caret += canvas.width(lead);
        let mut pieces: Vec<Piece> = vec![(lead, canvas.theme.faint()).into()];
        let marked = canvas.theme.error().add_modifier(Modifier::REVERSED);
        let shown = text[start..].char_indices().take(most_characters);
        // A fault at the very end is marked on a space.
        for (offset, c) in shown.chain([(text.len() - start, ' ')]) {
            let offset = start + offset;
            let is_faulty = fault
                .as_ref()
                .is_some_and(|fault| fault.contains(&offset) || fault.start == offset);
            pieces.push((glyph(canvas, c), if is_faulty { marked } else { STRONG }).into());
        }
        canvas.line(area, pieces);
        canvas.caret = if area.is_empty() {
            None
        } else {
            Some(Position::new(
                area.x + before_caret.min(room - 1) as u16,
                area.y,
            ))
        };
    }
}

fn glyph(canvas: &Canvas, c: char) -> String {
    let shown = if c == '\n' { '¶' } else { c };
    canvas.spell(&shown.to_string())
}

#[derive(Clone, Copy)]
pub enum Recall {
    Older,
    Newer,
}

/// Earlier texts, for ↑ and ↓ to bring back.
#[derive(Default)]
pub struct History {
    texts: Vec<String>,
    /// How far back the recalled text is.
    depth: usize,
    /// What had been typed before recalling.
    typed: String,
}

impl History {
    pub fn remember(&mut self, text: &str) {
        self.texts.retain(|earlier| earlier != text);
        self.texts.push(text.to_owned());
        self.rewind();
    }

    pub fn rewind(&mut self) {
        self.depth = 0;
    }

    pub fn is_recalling(&self) -> bool {
        self.depth > 0
    }

    /// The text to show in place of `shown`.
    pub fn recall(&mut self, shown: &str, recall: Recall) -> String {
        if !self.is_recalling() {
            shown.clone_into(&mut self.typed);
        }
        let earlier = self
            .texts
            .iter()
            .rev()
            .filter(|text| text.trim() != self.typed.trim());
        let texts: Vec<&String> = std::iter::once(&self.typed).chain(earlier).collect();
        let depth = match recall {
            Recall::Older => self.depth + 1,
            Recall::Newer => self.depth.saturating_sub(1),
        };
        self.depth = depth.min(texts.len() - 1);
        texts[self.depth].clone()
    }
}
