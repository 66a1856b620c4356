//! What the user can do, whatever the terminal sends for it.

use ratatui::layout::{Position, Size};
use tui_input::InputRequest;

#[derive(Clone, Debug, PartialEq)]
pub enum Event {
    Key(Key),
    /// A chord that only edits text, such as Ctrl-U.
    Edit(InputRequest),
    Paste(String),
    Pointer(Gesture, Position),
    Resize(Size),
    /// Ctrl-C.
    Interrupt,
    /// Ctrl-Z.
    Suspend,
}

/// A key that is pressed without Ctrl or Alt.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Key {
    Char(char),
    Enter,
    Esc,
    Tab,
    BackTab,
    Backspace,
    Delete,
    Left,
    Right,
    Up,
    Down,
    Home,
    End,
    PageUp,
    PageDown,
    F1,
    /// It is bound to nothing, but still counts as "any other key".
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Gesture {
    Click,
    Drag,
    Scroll(Vertical),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Vertical {
    Up,
    Down,
}

impl Vertical {
    /// The index of the row that is this many rows on. It stops at the top, but not at the bottom.
    pub fn moved(self, row: usize, rows: usize) -> usize {
        match self {
            Self::Up => row.saturating_sub(rows),
            Self::Down => row.saturating_add(rows),
        }
    }
}

impl Event {
    pub fn key(&self) -> Option<Key> {
        match self {
            Self::Key(key) => Some(*key),
            _ => None,
        }
    }
}

impl Key {
    /// The name that the footer, the help page and the manual use.
    pub fn name(self) -> String {
        let name = match self {
            Self::Char(' ') => "Space",
            Self::Char(c) => return c.to_string(),
            Self::Enter => "Enter",
            Self::Esc => "Esc",
            Self::Tab => "Tab",
            Self::BackTab => "Shift-Tab",
            Self::Backspace => "Backspace",
            Self::Delete => "Del",
            Self::Left => "←",
            Self::Right => "→",
            Self::Up => "↑",
            Self::Down => "↓",
            Self::Home => "Home",
            Self::End => "End",
            Self::PageUp => "PgUp",
            Self::PageDown => "PgDn",
            Self::F1 => "F1",
            Self::Other => "another key",
        };
        name.to_owned()
    }
}
