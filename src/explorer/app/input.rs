//! Deciding who gets an event: an overlay, a prompt, the editor or the panes.

use ratatui::layout::Rect;

use super::state::{App, Effect, Line};
use crate::explorer::input::action::Action;
use crate::explorer::input::commands;
use crate::explorer::input::event::{Event, Key};
use crate::explorer::input::formula_editor::Progress;
use crate::explorer::jobs::time::Moment;

impl App {
    pub fn handle(&mut self, event: &Event) {
        match event {
            Event::Interrupt => self.effects.push(Effect::Quit),
            Event::Suspend => self.effects.push(Effect::Suspend),
            Event::Resize(size) => self.resize(Rect::new(0, 0, size.width, size.height)),
            Event::Pointer(gesture, at) => self.point(*gesture, *at),
            Event::Key(_) | Event::Edit(_) | Event::Paste(_) => {
                self.notice = None;
                self.route(event);
            }
        }
        self.refresh();
    }

    fn route(&mut self, event: &Event) {
        if self.overlay.is_some() {
            if let Some(key) = event.key() {
                self.key_in_overlay(key);
            }
        } else if self.line.is_some() {
            self.event_in_line(event);
        } else if self.formula_editor.editing.is_some() {
            self.event_in_editor(event);
        } else if self.context.scene.is_try {
            if let Some(key) = event.key() {
                self.key_after_try(key);
            }
        } else if let Event::Paste(_) = event {
            self.edit();
            self.formula_editor.replace_text("");
            self.event_in_editor(event);
        } else if let Some(action) = event.key().and_then(commands::action) {
            self.act(action);
        }
    }

    /// If the event would act on something that is still being worked out, when that work began.
    pub fn blocked_since(&self, event: &Event) -> Option<Moment> {
        let key = event.key()?;
        let editing = self.formula_editor.editing.as_ref();
        let is_typing = editing.is_some_and(|editing| editing.progress != Progress::Accepting);
        if is_typing || key == Key::Esc {
            return None;
        }
        let context = &self.context;
        let mut starts = vec![
            context.model.read.running_since(),
            context.model.reread.running_since(),
            context.model.bind.running_since(),
            context.navigator.awaited(),
            context.model.homework.running_since(),
            self.outcome.running_since(),
        ];
        if let Some(action) = self.action_of(key) {
            starts.extend(
                self.panes
                    .all()
                    .map(|component| component.awaited(action, context)),
            );
        }
        starts.into_iter().flatten().max()
    }

    fn action_of(&self, key: Key) -> Option<Action> {
        match &self.line {
            None => commands::action(key),
            Some(Line::Commands(palette)) if key == Key::Enter => {
                Some(palette.choice()?.command.action)
            }
            Some(_) => None,
        }
    }
}
