//! Deciding who gets an event: an overlay, a prompt, the editor or the panes.

use std::time::Instant;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseEventKind};
use ratatui::layout::Rect;

use super::state::{App, Effect, Line};
use crate::explorer::input::commands;
use crate::explorer::input::formula_editor::Progress;

fn control(event: &Event) -> Option<char> {
    match event {
        Event::Key(KeyEvent {
            code: KeyCode::Char(c),
            modifiers: KeyModifiers::CONTROL,
            ..
        }) => Some(*c),
        _ => None,
    }
}

impl App {
    /// If the event would act on something that is still being worked out, when that work began.
    pub fn blocked_since(&self, event: &Event) -> Option<Instant> {
        let key = event
            .as_key_press_event()
            .filter(|_| control(event).is_none())?;
        let is_typing = self
            .formula_editor
            .editing
            .as_ref()
            .is_some_and(|editing| editing.progress != Progress::Accepting);
        if is_typing || key.code == KeyCode::Esc {
            return None;
        }
        let context = &self.context;
        let always = [
            context.model.read.running_since(),
            context.model.bind.running_since(),
            self.outcome.running_since(),
        ];
        let action = match &self.line {
            Some(Line::Commands(palette)) if key.code == KeyCode::Enter => {
                palette.choice().map(|(command, _)| command.action)
            }
            Some(_) => None,
            None => commands::action(key.code),
        };
        let by_panes = self
            .panes
            .all()
            .map(|component| component.awaited(action?, context));
        always
            .into_iter()
            .chain(by_panes)
            .chain([context.navigator.awaited()])
            .flatten()
            .max()
    }

    /// Applies an event. Returns false if it cannot have changed anything.
    pub fn handle(&mut self, event: &Event) -> bool {
        match (event, control(event)) {
            (
                Event::Key(KeyEvent {
                    kind: KeyEventKind::Release,
                    ..
                })
                | Event::FocusGained
                | Event::FocusLost,
                _,
            ) => {
                return false;
            }
            (Event::Mouse(mouse), _)
                if matches!(mouse.kind, MouseEventKind::Moved | MouseEventKind::Up(_)) =>
            {
                return false;
            }
            (_, Some('c')) => self.effects.push(Effect::Quit),
            (_, Some('z')) => self.effects.push(Effect::Suspend),
            (&Event::Resize(columns, rows), _) => self.resize(Rect::new(0, 0, columns, rows)),
            (Event::Mouse(mouse), _) => self.point(*mouse),
            _ => {
                self.context.notice = None;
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
        let is_plain = |key: &KeyEvent| {
            !key.modifiers
                .intersects(KeyModifiers::CONTROL | KeyModifiers::ALT)
        };
        let key = event.as_key_event().filter(is_plain).map(|key| key.code);
        if self.overlay.is_some() {
            key.into_iter().for_each(|key| self.key_in_overlay(key));
        } else if self.line.is_some() {
            self.event_in_line(event, key);
        } else if self.formula_editor.editing.is_some() {
            self.event_in_editor(event, key);
        } else if let Event::Paste(_) = event {
            self.edit();
            self.formula_editor.replace_text("");
            self.event_in_editor(event, None);
        } else if let Some(action) = key.and_then(commands::action) {
            self.act(action);
        }
    }
}
