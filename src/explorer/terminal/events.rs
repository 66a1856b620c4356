//! From crossterm's events to the explorer's own.

use crossterm::event::{
    self as raw, KeyCode, KeyEventKind, KeyModifiers, MouseButton, MouseEventKind,
};
use ratatui::layout::{Position, Size};
use tui_input::backend::crossterm::to_input_request;

use crate::explorer::input::event::{Event, Gesture, Key, Vertical};

/// Events that mean nothing to the explorer are dropped.
pub fn translate(event: raw::Event) -> Option<Event> {
    match event {
        raw::Event::Key(key) => key_event(key),
        raw::Event::Mouse(mouse) => {
            let at = Position::new(mouse.column, mouse.row);
            Some(Event::Pointer(gesture(mouse.kind)?, at))
        }
        raw::Event::Paste(text) => Some(Event::Paste(text)),
        raw::Event::Resize(columns, rows) => Some(Event::Resize(Size::new(columns, rows))),
        raw::Event::FocusGained | raw::Event::FocusLost => None,
    }
}

fn key_event(event: raw::KeyEvent) -> Option<Event> {
    if event.kind == KeyEventKind::Release {
        return None;
    }
    if !event
        .modifiers
        .intersects(KeyModifiers::CONTROL | KeyModifiers::ALT)
    {
        return Some(Event::Key(key(event.code)));
    }
    // Windows reports AltGr as Ctrl and Alt, and many keyboards need it for ^, [, | and \.
    let alt_gr = KeyModifiers::CONTROL | KeyModifiers::ALT;
    if let KeyCode::Char(c) = event.code
        && event.modifiers.contains(alt_gr)
        && !c.is_ascii_alphanumeric()
        && c != ' '
    {
        return Some(Event::Key(Key::Char(c)));
    }
    match (event.modifiers, event.code) {
        (KeyModifiers::CONTROL, KeyCode::Char('c')) => Some(Event::Interrupt),
        (KeyModifiers::CONTROL, KeyCode::Char('z')) => Some(Event::Suspend),
        // A line feed arrives as Ctrl-J.
        (KeyModifiers::CONTROL, KeyCode::Char('j' | 'm')) => Some(Event::Key(Key::Enter)),
        _ => to_input_request(&raw::Event::Key(event)).map(Event::Edit),
    }
}

fn key(code: KeyCode) -> Key {
    match code {
        KeyCode::Char(c) => Key::Char(c),
        KeyCode::Enter => Key::Enter,
        KeyCode::Esc => Key::Esc,
        KeyCode::Tab => Key::Tab,
        KeyCode::BackTab => Key::BackTab,
        KeyCode::Backspace => Key::Backspace,
        KeyCode::Delete => Key::Delete,
        KeyCode::Left => Key::Left,
        KeyCode::Right => Key::Right,
        KeyCode::Up => Key::Up,
        KeyCode::Down => Key::Down,
        KeyCode::Home => Key::Home,
        KeyCode::End => Key::End,
        KeyCode::PageUp => Key::PageUp,
        KeyCode::PageDown => Key::PageDown,
        KeyCode::F(1) => Key::F1,
        _ => Key::Other,
    }
}

fn gesture(kind: MouseEventKind) -> Option<Gesture> {
    match kind {
        MouseEventKind::Down(MouseButton::Left) => Some(Gesture::Click),
        MouseEventKind::Drag(MouseButton::Left) => Some(Gesture::Drag),
        MouseEventKind::ScrollUp => Some(Gesture::Scroll(Vertical::Up)),
        MouseEventKind::ScrollDown => Some(Gesture::Scroll(Vertical::Down)),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use tui_input::InputRequest;

    use super::*;

    #[test]
    fn chords_are_never_taken_for_plain_keys() {
        let chord = |c, modifiers| key_event(raw::KeyEvent::new(KeyCode::Char(c), modifiers));
        assert_eq!(
            chord('Q', KeyModifiers::SHIFT),
            Some(Event::Key(Key::Char('Q')))
        );
        assert_eq!(chord('q', KeyModifiers::ALT), None);
        let alt_gr = KeyModifiers::CONTROL | KeyModifiers::ALT;
        assert_eq!(
            chord('q', alt_gr),
            Some(Event::Edit(InputRequest::InsertChar('q')))
        );
        assert_eq!(chord('[', alt_gr), Some(Event::Key(Key::Char('['))));
        assert_eq!(
            chord('j', KeyModifiers::CONTROL),
            Some(Event::Key(Key::Enter))
        );
        assert_eq!(
            chord('u', KeyModifiers::CONTROL),
            Some(Event::Edit(InputRequest::DeleteLine))
        );
    }
}
