//! Deciding who gets an event: an overlay, a prompt, the editor or the panes.

use std::time::Instant;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseEventKind};
use ratatui::layout::Rect;

use super::{App, Effect, Overlay};
use crate::explorer::commands::{self, Action};
use crate::explorer::examples::ENTRIES;
use crate::explorer::grid::Direction;
use crate::explorer::panes::help_height;
use crate::explorer::worker::Work;

fn control(event: &Event) -> Option<char> {
    match event {
        Event::Key(KeyEvent { code: KeyCode::Char(c), modifiers: KeyModifiers::CONTROL, .. }) => Some(*c),
        _ => None,
    }
}

impl App {
    /// If the event would act on something that is still being worked out, when that work began.
    pub fn blocked_since(&self, event: &Event) -> Option<Instant> {
        let key = event.as_key_press_event().filter(|_| control(event).is_none())?;
        let is_typing = self.editing.as_ref().is_some_and(|editing| !editing.is_accepting);
        if is_typing || key.code == KeyCode::Esc {
            return None;
        }
        let cells = &self.cells;
        let mut awaited: Vec<&dyn Work> = vec![&cells.read, &cells.bind, &cells.errand];
        match commands::action(key.code).filter(|_| self.prompt.is_none()) {
            Some(Action::Slide(_) | Action::Critical(_)) => {
                awaited.extend(cells.surveys.iter().map(|survey| survey as &dyn Work))
            }
            Some(
                Action::Bisect
                | Action::Isolate
                | Action::Select(_)
                | Action::Open
                | Action::Frame
                | Action::Copy
                | Action::RevealNext,
            ) => {
                awaited.extend([&cells.chain as &dyn Work, &cells.tree, &cells.lines]);
            }
            _ => {}
        }
        let motion = self.motion.as_ref().filter(|_| self.sweep.is_none()).map(|&(_, since)| since);
        awaited.into_iter().filter_map(|work| work.activity().running_since()).chain(motion).max()
    }

    /// Applies an event. Returns false if it cannot have changed anything.
    pub fn handle(&mut self, event: &Event) -> bool {
        match (event, control(event)) {
            (Event::Key(KeyEvent { kind: KeyEventKind::Release, .. }) | Event::FocusGained | Event::FocusLost, _) => {
                return false;
            }
            (Event::Mouse(mouse), _) if matches!(mouse.kind, MouseEventKind::Moved | MouseEventKind::Up(_)) => {
                return false;
            }
            (_, Some('c')) => self.effects.push(Effect::Quit),
            (_, Some('z')) => self.effects.push(Effect::Suspend),
            (&Event::Resize(columns, rows), _) => self.resize(Rect::new(0, 0, columns, rows)),
            (Event::Mouse(mouse), _) => self.point(*mouse),
            _ => {
                self.notice = None;
                self.route(event);
            }
        }
        self.refresh();
        true
    }

    fn route(&mut self, event: &Event) {
        // A line feed arrives as Ctrl-J.
        let event = &match control(event) {
            Some('j' | 'm') => Event::Key(KeyCode::Enter.into()),
            _ => event.clone(),
        };
        let is_plain = |key: &KeyEvent| !key.modifiers.intersects(KeyModifiers::CONTROL | KeyModifiers::ALT);
        let key = event.as_key_event().filter(is_plain).map(|key| key.code);
        if self.overlay.is_some() {
            key.into_iter().for_each(|key| self.key_in_overlay(key));
        } else if self.prompt.is_some() {
            self.event_in_prompt(event, key);
        } else if self.editing.is_some() {
            self.event_in_editor(event, key);
        } else if let Event::Paste(_) = event {
            self.edit();
            self.replace_text("");
            self.event_in_editor(event, None);
        } else if let Some(action) = key.and_then(commands::action) {
            self.act(action);
        }
    }

    pub(super) fn scroll_overlay(&mut self, direction: Direction, lines: usize) {
        let page = usize::from(self.layout.detail().height.saturating_sub(2));
        let (position, last) = match &mut self.overlay {
            Some(Overlay::Help { scroll }) => (
                scroll,
                help_height(self.layout.screen)
                    .saturating_sub(usize::from(self.layout.screen.height).saturating_sub(2)),
            ),
            Some(Overlay::Menu { selected }) => (selected, ENTRIES.len() - 1),
            Some(Overlay::Detail { scroll }) => {
                (scroll, self.cells.detail.get().map_or(0, |lines| lines.len().saturating_sub(page)))
            }
            Some(Overlay::Confirm(_)) | None => return,
        };
        *position = direction.choose(position.saturating_sub(lines), position.saturating_add(lines)).min(last);
    }

    fn key_in_overlay(&mut self, key: KeyCode) {
        let page = usize::from(self.layout.screen.height.saturating_sub(5)).max(1);
        match (key, commands::action(key), &self.overlay) {
            (KeyCode::Char('y' | 'Y'), _, Some(Overlay::Confirm(_))) => self.confirm_save(),
            (_, _, Some(Overlay::Confirm(_))) => self.overlay = None,
            (KeyCode::Enter, _, &Some(Overlay::Menu { selected })) => self.open_entry(selected),
            (_, Some(Action::Select(direction)), _) => self.scroll_overlay(direction, 1),
            (_, Some(Action::LessonStep(direction)), _) => self.scroll_overlay(direction, page),
            (KeyCode::Home, ..) => self.scroll_overlay(Direction::Left, usize::MAX),
            (KeyCode::End, ..) => self.scroll_overlay(Direction::Right, usize::MAX),
            (_, Some(Action::Step(direction)), Some(Overlay::Detail { .. })) => {
                self.select_member(direction);
                self.overlay = Some(Overlay::Detail { scroll: 0 });
            }
            (_, Some(action @ (Action::Copy | Action::ToggleForm)), Some(Overlay::Detail { .. })) => self.act(action),
            (_, Some(Action::Cancel | Action::Quit | Action::Help | Action::Open | Action::Menu), _) => {
                self.overlay = None
            }
            _ => {}
        }
    }
}
