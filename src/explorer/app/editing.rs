//! The keys of the line that the polynomial is typed on, and of the examples under it.

use crate::explorer::input::event::{Event, Key};

use super::state::App;
use crate::explorer::input::commands::Action;
use crate::explorer::input::editor::Recall;
use crate::explorer::input::formula_editor::Progress;
use crate::explorer::state::scene::Pane;

impl App {
    pub(super) fn edit(&mut self) {
        self.formula_editor.begin(&self.context.scene);
        self.formula_editor.needed_values = self
            .context
            .scene
            .formula
            .as_ref()
            .map(|formula| formula.options.values.clone())
            .unwrap_or_default();
        self.formula_editor
            .needed_values
            .retain(|name, _| self.context.model.is_given(name));
        self.context.navigator.sweep = None;
    }

    /// Whether the examples stand in place of the panes.
    pub(super) fn shows_welcome(&self) -> bool {
        self.formula_editor.editing.as_ref().is_some_and(|editing| {
            editing.before.formula.is_none()
                && (editing.draft.is_none() || self.context.model.subject().is_none())
        })
    }

    pub(super) fn event_in_editor(&mut self, event: &Event, key: Option<Key>) {
        let (can_pick, last) = (
            self.shows_welcome(),
            self.menu().map_or(0, |menu| menu.items.len() - 1),
        );
        let Some(editing) = &mut self.formula_editor.editing else {
            return;
        };
        match (key, editing.picked) {
            (Some(Key::Enter), Some(picked)) => self.open_item(picked),
            (Some(Key::Enter), None) => self.formula_editor.accept(),
            (Some(Key::Esc), _) if editing.before.formula.is_none() => {
                self.formula_editor.replace_text("")
            }
            (Some(Key::Esc), _) => {
                (self.context.scene, self.formula_editor.editing) = (editing.before.clone(), None);
                self.context.navigator.halt();
            }
            (Some(Key::Down), picked) if can_pick => {
                editing.picked = Some(picked.map_or(0, |row| (row + 1).min(last)))
            }
            (Some(Key::Up), picked) if can_pick => {
                editing.picked = picked.and_then(|row| row.checked_sub(1))
            }
            (Some(Key::Up), _) => self.formula_editor.recall(Recall::Older),
            (Some(Key::Down), _) => self.formula_editor.recall(Recall::Newer),
            (Some(Key::F1), _) => self.act(Action::Help),
            (Some(Key::Char('?')), _) if editing.draft.is_none() => self.act(Action::Help),
            (Some(Key::Char(':')), _) if editing.draft.is_none() => self.act(Action::Commands),
            _ if editing.editor.handle(event) => self.formula_editor.redraft(),
            _ => {}
        }
    }

    /// Acts on Enter once it is known whether the text could be read.
    pub(super) fn settle_edit(&mut self) {
        let Some(editing) = self
            .formula_editor
            .editing
            .as_mut()
            .filter(|editing| editing.progress == Progress::Accepting)
        else {
            return;
        };
        match self.context.model.read.get().map(|result| {
            result
                .as_ref()
                .map(|parsed_formula| parsed_formula.remarks().note.clone())
        }) {
            None => {}
            Some(Err(_)) => editing.progress = Progress::Refused,
            Some(Ok(_)) if editing.draft == editing.before.formula => {
                self.formula_editor.editing = None
            }
            Some(Ok(note)) => {
                self.show(self.context.scene.clone());
                if let Some(note) = note {
                    self.context.tell(note);
                }
                if !self.context.scene.display.hidden.contains(&Pane::Plot) {
                    self.context.scene.display.focus = Pane::Plot;
                }
            }
        }
    }
}
