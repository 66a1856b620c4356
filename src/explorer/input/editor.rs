//! A line of text being typed. It keeps exactly what was pasted; only its display is made safe.

use crossterm::event::Event;
use tui_input::Input;
use tui_input::backend::crossterm::EventHandler;

use crate::explorer::geometry::grid::Direction;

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
        let Event::Paste(pasted) = event else {
            return self
                .0
                .handle_event(event)
                .is_some_and(|change| change.value);
        };
        // Terminals send the line ends of a paste as carriage returns.
        let pasted = pasted.replace("\r\n", "\n").replace('\r', "\n");
        let (before, after) = self.text().split_at(self.caret());
        let inserted = if after.is_empty() {
            pasted.trim_end()
        } else {
            &pasted
        };
        self.0 = Input::new([before, inserted, after].concat())
            .with_cursor(self.0.cursor() + inserted.chars().count());
        true
    }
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

    /// The text to show in place of `shown`. Left is further back.
    pub fn recall(&mut self, shown: &str, direction: Direction) -> String {
        if !self.is_recalling() {
            shown.clone_into(&mut self.typed);
        }
        let earlier = self
            .texts
            .iter()
            .rev()
            .filter(|text| text.trim() != self.typed.trim());
        let texts: Vec<&String> = std::iter::once(&self.typed).chain(earlier).collect();
        self.depth = direction
            .choose(self.depth + 1, self.depth.saturating_sub(1))
            .min(texts.len() - 1);
        texts[self.depth].clone()
    }
}
