//! The keys of the line that the polynomial is typed on, and of the examples under it.

use super::state::App;
use crate::explorer::input::action::GeneralAction;
use crate::explorer::input::editor::Recall;
use crate::explorer::input::event::{Event, Key};
use crate::explorer::input::formula_editor::Progress;
use crate::explorer::state::change::Change;
use crate::explorer::state::scene::Pane;

impl App {
    pub(super) fn edit(&mut self) {
        let scene = &self.context.scene;
        let mut needed = self.context.model.given_values();
        needed.retain(|name, _| {
            let formula = scene.formula.as_ref();
            formula.is_some_and(|formula| formula.options.values.contains_key(name))
        });
        self.formula_editor.begin(scene);
        self.formula_editor.needed_values = needed;
        self.context.navigator.sweep = None;
    }

    /// Whether the examples stand in place of the panes.
    pub(super) fn shows_welcome(&self) -> bool {
        let Some(editing) = &self.formula_editor.editing else {
            return false;
        };
        let has_nothing = editing.draft.is_none() || self.context.model.subject().is_none();
        editing.before.formula.is_none() && has_nothing
    }

    pub(super) fn event_in_editor(&mut self, event: &Event) {
        let can_pick = self.shows_welcome();
        let offers_lesson = self.offers_first_lesson();
        let last = self.last_item();
        let Some(editing) = &mut self.formula_editor.editing else {
            return;
        };
        let is_blank = editing.draft.is_none();
        match (event.key(), editing.picked) {
            (Some(Key::Enter), Some(picked)) => self.open_item(picked),
            (Some(Key::Enter), None) if offers_lesson => self.start_first_lesson(),
            (Some(Key::Enter), None) => self.formula_editor.accept(),
            (Some(Key::Esc), _) if editing.before.formula.is_none() => {
                self.formula_editor.replace_text("");
            }
            (Some(Key::Esc), _) => self.abandon_editing(),
            (Some(Key::Down), picked) if can_pick => {
                editing.picked = Some(picked.map_or(0, |row| (row + 1).min(last)));
            }
            (Some(Key::Up), picked) if can_pick => {
                editing.picked = picked.and_then(|row| row.checked_sub(1));
            }
            (Some(Key::Up), _) => self.formula_editor.recall(Recall::Older),
            (Some(Key::Down), _) => self.formula_editor.recall(Recall::Newer),
            (Some(Key::F1), _) => self.act_in_general(GeneralAction::Help),
            (Some(Key::Char('?')), _) if is_blank => self.act_in_general(GeneralAction::Help),
            (Some(Key::Char(':')), _) if is_blank => self.act_in_general(GeneralAction::Commands),
            _ => {
                if editing.editor.handle(event) {
                    self.formula_editor.redraft();
                }
            }
        }
    }

    fn abandon_editing(&mut self) {
        if let Some(editing) = self.formula_editor.editing.take() {
            self.change(Change::Restore(Box::new(editing.before)));
        }
        self.context.navigator.halt();
    }

    /// Acts on Enter once it is known whether the text could be read.
    pub(super) fn finish_editing(&mut self) {
        let Some(editing) = &mut self.formula_editor.editing else {
            return;
        };
        if editing.progress != Progress::Accepting {
            return;
        }
        let note = match self.context.model.read.get().map(|result| &**result) {
            None => return,
            Some(Err(_)) => {
                editing.progress = Progress::Refused;
                return;
            }
            Some(Ok(parsed)) => parsed.remarks().note.clone(),
        };
        if editing.draft == editing.before.formula {
            self.formula_editor.editing = None;
            return;
        }
        // The user's own chain still fits a polynomial that has been typed back to what it was.
        if let Some(before) = &editing.before.formula
            && before.chain.is_some()
            && before.text.trim() == editing.editor.text().trim()
        {
            self.abandon_editing();
            return self.derive_model();
        }
        self.change(Change::ForgetPlans);
        self.adopt_scene();
        if let Some(note) = note {
            self.tell(note);
        }
        if !self.context.scene.display.hidden.contains(&Pane::Plot) {
            self.change(Change::Focus(Pane::Plot));
        }
    }
}
