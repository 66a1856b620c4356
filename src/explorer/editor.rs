//! A line of text being typed. It keeps exactly what was pasted; only its display is made safe.

use crossterm::event::Event;
use tui_input::Input;
use tui_input::backend::crossterm::EventHandler;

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
        self.text().char_indices().nth(self.0.cursor()).map_or(self.text().len(), |(offset, _)| offset)
    }

    /// Returns whether the text changed.
    pub fn handle(&mut self, event: &Event) -> bool {
        let Event::Paste(pasted) = event else { return self.0.handle_event(event).is_some_and(|change| change.value) };
        // Terminals send the line ends of a paste as carriage returns.
        let pasted = pasted.replace("\r\n", "\n").replace('\r', "\n");
        let (before, after) = self.text().split_at(self.caret());
        let inserted = if after.is_empty() { pasted.trim_end() } else { &pasted };
        self.0 = Input::new([before, inserted, after].concat()).with_cursor(self.0.cursor() + inserted.chars().count());
        true
    }
}
