//! Deciding who gets an event: an overlay, a prompt, the editor or the panes.

use crate::explorer::jobs::time::Moment;

use ratatui::layout::Rect;

use super::state::{App, Effect, Line};
use crate::explorer::input::commands;
use crate::explorer::input::event::{Event, Key};
use crate::explorer::input::formula_editor::Progress;

impl App {
    /// If the event would act on something that is still being worked out, when that work began.
    pub fn blocked_since(&self, event: &Event) -> Option<Moment> {
        let key = event.key()?;
        let is_typing = self
            .formula_editor
            .editing
            .as_ref()
            .is_some_and(|editing| editing.progress != Progress::Accepting);
        if is_typing || key == Key::Esc {
            return None;
        }
        let context = &self.context;
        let always = [
            context.model.read.running_since(),
            context.model.bind.running_since(),
            self.outcome.running_since(),
        ];
        let action = match &self.line {
            Some(Line::Commands(palette)) if key == Key::Enter => {
                palette.choice().map(|(command, _)| command.action)
            }
            Some(_) => None,
            None => commands::action(key),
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

    pub fn handle(&mut self, event: &Event) {
        match event {
            Event::Interrupt => self.effects.push(Effect::Quit),
            Event::Suspend => self.effects.push(Effect::Suspend),
            Event::Resize(size) => self.resize(Rect::new(0, 0, size.width, size.height)),
            Event::Pointer(gesture, at) => self.point(*gesture, *at),
            Event::Key(_) | Event::Edit(_) | Event::Paste(_) => {
                self.context.notice = None;
                self.route(event);
            }
        }
        self.refresh();
    }

    fn route(&mut self, event: &Event) {
        let key = event.key();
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
