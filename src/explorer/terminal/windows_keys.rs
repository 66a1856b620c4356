//! Mending the keys of a Windows console. It is compiled everywhere, so that it is tested
//! everywhere.
//!
//! That console marks no paste: the text arrives as keys. A character that is not on the keyboard
//! may arrive only as the release of Alt, as if it had been typed by its number.

use std::io;
use std::time::Duration;

use crossterm::event::{self as raw, KeyCode, KeyEventKind, KeyModifiers};

use super::events;
use crate::explorer::input::event::{Event, Key};

/// Keys that follow each other within this time were not typed by hand.
const PASTE_GAP: Duration = Duration::from_millis(8);

/// A hand can hit two keys at once, so a paste has at least this many.
const SHORTEST_PASTE: usize = 3;

#[derive(Default)]
pub struct WindowsKeys {
    /// These keys have been pressed and not yet released.
    held: Vec<KeyCode>,
}

impl WindowsKeys {
    /// Waits for an event, and returns it with those that follow at once.
    pub fn read(&mut self) -> io::Result<Vec<Event>> {
        let mut burst = Vec::new();
        loop {
            burst.extend(self.translate(raw::read()?));
            let is_text = burst.last().is_some_and(|last| character(last).is_some());
            if !is_text || !raw::poll(PASTE_GAP)? {
                return Ok(with_paste_joined(burst));
            }
        }
    }

    fn translate(&mut self, event: raw::Event) -> Option<Event> {
        let raw::Event::Key(key) = event else {
            return events::translate(event);
        };
        let place = self.held.iter().position(|&held| held == key.code);
        if key.kind != KeyEventKind::Release {
            if place.is_none() {
                self.held.push(key.code);
            }
        } else if !self.held.is_empty() {
            // A key is released under another name if Shift was let go first.
            self.held.remove(place.unwrap_or(0));
        } else if let KeyCode::Char(c) = key.code
            && !c.is_ascii()
            && !key.modifiers.contains(KeyModifiers::CONTROL)
        {
            return Some(Event::Key(Key::Char(c)));
        }
        events::translate(event)
    }
}

fn character(event: &Event) -> Option<char> {
    match event.key()? {
        Key::Char(c) => Some(c),
        Key::Enter => Some('\n'),
        Key::Tab => Some('\t'),
        _ => None,
    }
}

/// Joins the characters that a burst starts with, unless they are few or one key is being held.
fn with_paste_joined(mut burst: Vec<Event>) -> Vec<Event> {
    let text: Vec<char> = burst.iter().map_while(character).collect();
    if text.len() >= SHORTEST_PASTE && text.iter().any(|&c| c != text[0]) {
        burst.splice(..text.len(), [Event::Paste(text.iter().collect())]);
    }
    burst
}

#[cfg(test)]
mod tests {
    use super::*;

    fn typed(text: &str) -> Vec<Event> {
        let key = |c| match c {
            '\n' => Key::Enter,
            _ => Key::Char(c),
        };
        text.chars().map(key).map(Event::Key).collect()
    }

    #[test]
    fn a_burst_of_characters_is_a_paste_but_a_held_key_is_not() {
        let column = "1\n0\n-2\n";
        assert_eq!(
            with_paste_joined(typed(column)),
            [Event::Paste(column.to_owned())]
        );
        for keys in ["]]]]]]", "rz"] {
            assert_eq!(with_paste_joined(typed(keys)), typed(keys));
        }
    }

    #[test]
    fn each_character_arrives_once() {
        use KeyEventKind::{Press, Release};
        // The square is not on the keyboard. The 2 is Shift and é, as on a French one.
        let strokes = [
            ('x', Press),
            ('x', Release),
            ('²', Release),
            ('-', Press),
            ('2', Press),
            ('-', Release),
            ('é', Release),
        ];
        let mut keys = WindowsKeys::default();
        let mut events = Vec::new();
        for (c, kind) in strokes {
            let key = raw::KeyEvent::new_with_kind(KeyCode::Char(c), KeyModifiers::NONE, kind);
            events.extend(keys.translate(raw::Event::Key(key)));
        }
        assert_eq!(events, typed("x²-2"));
    }
}
